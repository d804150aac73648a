# What init writes for a C program, with two more architectures. Debian 12 has no riscv64.
name: greet-c
version: "1.0"
maintainer: Self-test <self-test@example.org>
description: greet the world, from a cross build
build-in: bookworm
cross: true
build-for: amd64 arm64 armhf riscv64
build-command: |
  make -C examples/c-tool
  examples/c-tool/greet
binaries: examples/c-tool/greet
supports: bookworm jammy
test-in: bookworm
test-command: greet
gate: fail
