#!/bin/bash
# The runner has rustup. A container does not see it.
source fail.sh
source install.sh

if [ -z "$WANTED" ] && command -v cargo >/dev/null; then exit 0; fi
if ! command -v rustup >/dev/null; then
  problem="setup: rust cannot be installed here. Use an image that has it, such as container: rust:1-$ADVISED_DISTRO"
  { command -v curl && command -v cc; } >/dev/null || install build-essential ca-certificates curl || fail "$problem"
  curl --proto =https -fsSL --retry 3 https://sh.rustup.rs |
    sh -s -- -y --no-modify-path --profile minimal --default-toolchain "${WANTED:-stable}" || fail "$problem"
  PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH
  echo "${PATH%%:*}" >>"$GITHUB_PATH"
fi
if [ -n "$WANTED" ]; then
  rustup toolchain install --profile minimal -- "$WANTED"
  rustup override set -- "$WANTED"
fi
