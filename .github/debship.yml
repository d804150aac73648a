# debship's own package. A project usually has this file at its top; here the self-test would read it there.
name: debship
license: MIT
section: devel
description: |
  push a tag, and your users can apt install it
  Builds Debian packages from a short description, tries them in a clean
  system, and publishes them in a signed APT repository.

# dist/ is committed, so there is nothing to compile. Debian 12 and Ubuntu 22.04 and 24.04 have too old a Node, so the
# package carries its own, and is built for each architecture.
setup: node=24
build-for: amd64 arm64
build-command: |
  rm -rf deb-build
  mkdir deb-build
  npm pack --silent --pack-destination deb-build
  tar -xzf deb-build/*.tgz -C deb-build
  node=$(node -p process.execPath)
  install -D "$node" deb-build/package/node_modules/node/bin/node
  [ ! -f "${node%/bin/*}/LICENSE" ] || cp "${node%/bin/*}/LICENSE" deb-build/package/node_modules/node/
app: deb-build/package

depends: git, xz-utils
recommends: binutils, ca-certificates, debian-archive-keyring, distro-info-data, dpkg-dev, mmdebstrap, uidmap, zstd
suggests: lintian, qemu-user-static

supports: bookworm trixie jammy noble
test-in: bookworm trixie
test-command: debship keygen --output /tmp/key.asc
gate: fail

# Each version adds two packages with a Node in them to a branch that holds 1 GB.
keep: 3
history: squash
