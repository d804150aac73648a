#!/bin/sh
# Installs what the tests need and this machine lacks; with "quick", only what the quick ones need; with "bench", what
# the benchmark needs.
set -eu
cd "$(dirname "$0")/.."

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# Calls take turns, since apt fails while another holds its lock.
install() (
  flock 9
  missing=
  for package; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  as_root apt-get -qq update
  # shellcheck disable=SC2086
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qqy --no-install-recommends install $missing >/dev/null
) 9<scripts/setup.sh

install_modules() {
  [ -f node_modules/.package-lock.json ] && [ ! package-lock.json -nt node_modules/.package-lock.json ] ||
    npm ci --no-audit --no-fund --loglevel=error
}

# The runners' Node for the actions, and the oldest that the command line supports.
install_nodes() {
  for version in 24.21.0 20.20.2; do
    folder=.cache/node${version%%.*}
    [ -x "$folder/node_modules/node/bin/node" ] ||
      npm install --prefix "$folder" --no-audit --no-fund --silent "node@npm:node-linux-$(node -p process.arch)@$version"
  done
}

# make_root NAME DISTRO [OPTION...] makes .cache/NAME.tar with mmdebstrap.
make_root() {
  archive=.cache/$1.tar distro=$2
  shift 2
  [ ! -f "$archive" ] || return 0
  as_root mmdebstrap --quiet --variant=apt --format=tar --skip=output/dev \
    --keyring=/usr/share/keyrings/debian-archive-keyring.gpg "$@" "$distro" - >"$archive.part"
  mv "$archive.part" "$archive"
}

# Each file says what one group of the slow tests needs.
meet_needs() {
  jobs="" failed=0
  for needs in scripts/needs/*.sh; do
    # shellcheck disable=SC1090
    . "$needs" &
    jobs="$jobs $!"
  done
  for job in $jobs; do wait "$job" || failed=1; done
  return $failed
}

peers="aptly debsigs dpkg-dev git gnupg reprepro time xz-utils"
if [ "${1:-}" = bench ]; then
  # shellcheck disable=SC2086
  install $peers build-essential debian-archive-keyring golang-go mmdebstrap piuparts qemu-user-static zlib1g-dev
  install_modules
  exit
fi

# Ubuntu has Chromium only as a snap, and GitHub's runners bring their own.
browser=$(command -v chromium >/dev/null || command -v google-chrome >/dev/null || echo chromium)
# shellcheck disable=SC2086
install $peers $browser apt-file apt-utils build-essential bzip2 cmake curl debhelper debsig-verify debsums \
  desktop-file-utils fakeroot fonts-dejavu-core gcc-aarch64-linux-gnu gpgv libc6-dev-arm64-cross lintian \
  debian-archive-keyring distro-info-data mmdebstrap openssh-client pkg-config qemu-user-static sqv sudo zstd
mkdir -p .cache
[ "${1:-}" = quick ] || meet_needs &
slow=$!
trap wait EXIT
install_modules
install_nodes
wait $slow
