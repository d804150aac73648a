#!/bin/sh
# Installs the programs that the tests in test/conda/ need into .cache/conda/bin. Debian has none of them in a recent
# enough version, so they come from conda-forge.
set -eu
cd "$(dirname "$0")/.."

# Later versions of Deno cannot compile a program without a download from its own server.
tools="deno=1.41 dotnet-sdk=10 garage=2.2 go goreleaser=2 gradle=9 minio-server openjdk=17 shellcheck zig=0.15 zizmor=1.23"
# A compiled program is a copy of Bun, and conda-forge's runs only beside its libraries. This is Bun's own build.
bun="@oven/bun-linux-x64-baseline@1.3.11"
[ "$(cat .cache/conda/tools 2>/dev/null)" != "$tools $bun" ] || exit 0
# GitHub's runners come with conda, which takes the same arguments.
installer=$(command -v micromamba || command -v conda) || {
  echo "These tests need micromamba or conda, to install from conda-forge: $tools" >&2
  exit 1
}
rm -rf .cache/conda
# shellcheck disable=SC2086
"$installer" create --quiet --yes --prefix "$PWD/.cache/conda" --override-channels --channel conda-forge $tools
npm install --prefix .cache/conda/bun --no-audit --no-fund --silent "bun@npm:$bun"
ln -s ../bun/node_modules/bun/bin/bun ../lib/dotnet/dotnet .cache/conda/bin/
echo "$tools $bun" >.cache/conda/tools
