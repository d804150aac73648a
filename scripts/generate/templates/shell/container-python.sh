#!/bin/bash
# The builds of setup-python need the runner's own C library. An older container uses its distro's Python.
source fail.sh
source install.sh

needed=$DEFAULT_GLIBC
for pair in $GLIBC_BY_LABEL; do
  if [[ $LABEL == *"${pair%=*}"* ]]; then
    needed=${pair#*=}
    break
  fi
done
libc=$(getconf GNU_LIBC_VERSION 2>/dev/null || echo 0)
if printf '%s\n' "$needed" "${libc#* }" | sort -CV; then exit 0; fi

series=$(echo "${WANTED%.x}" | cut -d. -f1,2)
advice="Use an image that has it, such as container: python:${series:-3}-$ADVISED_DISTRO"
python3 -c 'import ensurepip' 2>/dev/null || install python3 python3-dev python3-venv ||
  fail "setup: python cannot be installed in this container. $advice"
found=$(python3 -c 'import platform; print(platform.python_version())')
[[ -z $series || $found. == "$series".* ]] ||
  fail "setup: this container is too old for GitHub's Python $WANTED, and the container's own Python is $found. $advice, or leave out setup-version."
python3 -m venv --system-site-packages "$RUNNER_TEMP/python"
echo "$RUNNER_TEMP/python/bin" >>"$GITHUB_PATH"
echo "version=$found" >>"$GITHUB_OUTPUT"
