#!/bin/bash
# Zig, from its makers' Python package, since they ask that CI does not download from their own site.
source fail.sh
source install.sh

[[ $WANTED =~ ^[0-9]+\.[0-9]+(\.[0-9]+)?$ ]] || fail "setup-version: zig needs a version number, such as 0.15.2."
python3 -m pip --version >/dev/null 2>&1 || install ca-certificates python3-pip ||
  fail "setup: zig needs pip here. Add python to setup."

home=$RUNNER_TEMP/zig
python3 -m pip install --quiet --no-deps --only-binary :all: --target "$home" "ziglang==$WANTED.*" ||
  fail "setup: zig $WANTED cannot be installed. Check that this version exists."
chmod +x "$home/ziglang/zig"
"$home/ziglang/zig" version
echo "$home/ziglang" >>"$GITHUB_PATH"
