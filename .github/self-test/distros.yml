# What init writes where each distro needs its own build. Without `cross`, each root has the architecture of its package.
name: greet-distros
version: "1.0"
maintainer: Self-test <self-test@example.org>
description: greet the world, from a build for each distro
build-in: bookworm trixie jammy noble
build-for: amd64 armhf
build-command: make -C examples/c-tool
binaries: examples/c-tool/greet
test-command: greet
gate: fail
