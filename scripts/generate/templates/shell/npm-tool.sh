#!/bin/bash
# Bun and Deno, from their makers' npm packages. npm checks the download, and no script of the package is run.
source fail.sh
source install.sh

case $TOOL/$(uname -m) in
  # The other x64 build needs AVX2, and so would every program that it compiles.
  bun/x86_64) package=@oven/bun-linux-x64-baseline ;;
  bun/aarch64) package=@oven/bun-linux-aarch64 ;;
  deno/x86_64) package=@deno/linux-x64-glibc ;;
  deno/aarch64) package=@deno/linux-arm64-glibc ;;
  *) fail "setup: $TOOL needs an amd64 or arm64 runner." ;;
esac
[[ $WANTED =~ ^v?[0-9][0-9a-z.-]*$ ]] || fail "setup-version: $TOOL needs a version number, such as 2 or 2.1.0."
command -v npm >/dev/null || install ca-certificates npm || fail "setup: $TOOL needs npm here. Add node to setup."

home=$RUNNER_TEMP/$TOOL
mkdir -p "$home/bin"
cd "$home" || exit
npm pack --ignore-scripts --loglevel=error "$package@$WANTED" ||
  fail "setup: $TOOL $WANTED cannot be installed. Check that this version exists."
tar -xzf ./*.tgz
find package -type f -name "$TOOL" -exec mv {} bin/ \;
chmod +x "bin/$TOOL"
if [ "$TOOL" = bun ]; then ln -s bun bin/bunx; fi
"bin/$TOOL" --version
echo "$home/bin" >>"$GITHUB_PATH"
