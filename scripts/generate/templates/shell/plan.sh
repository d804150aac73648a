#!/bin/bash
set -f
source fail.sh

[[ $SETUP =~ ^(go|rust|node|python|)$ ]] || fail "setup must be go, rust, node or python."
[[ $ARCHITECTURES =~ ^[a-z0-9,[:space:]]*[a-z0-9][,[:space:]]*$ ]] ||
  fail "architectures must be Debian's names, such as: amd64 arm64"
[[ $ARTIFACT != *[\"\\$'\n']* ]] || fail "artifact must be one name or glob."
for pair in ${RUNNERS//,/ }; do
  [[ $pair =~ ^[a-z0-9]+=[A-Za-z0-9._-]+$ ]] ||
    fail "runners must be ARCHITECTURE=LABEL lines, such as: arm64=$DEFAULT_RUNNER-arm"
done

jobs=""
primary=""
placeholder="\${architecture}"
for architecture in ${ARCHITECTURES//,/ }; do
  case $architecture in
    arm64 | armhf) runner=$DEFAULT_RUNNER-arm ;;
    *) runner=$DEFAULT_RUNNER ;;
  esac
  for pair in ${RUNNERS//,/ }; do
    if [ "${pair%%=*}" = "$architecture" ]; then runner=${pair#*=}; fi
  done
  download=${ARTIFACT//"$placeholder"/$architecture}
  jobs+=$(printf ',{"architecture":"%s","runner":"%s","artifact":"%s"}' "$architecture" "$runner" "$download")
  primary=${primary:-$architecture}
done

{
  echo "jobs=[${jobs#,}]"
  echo "primary=${primary/#all/amd64}"
  # Artifacts belong to the whole run. This tells ours from those of another call.
  echo "group=call$(od -An -N4 -tx4 /dev/urandom | tr -d ' ')"
} >>"$GITHUB_OUTPUT"
