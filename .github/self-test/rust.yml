# What init writes for a Rust program: the runner's Rust is copied into a clean root.
name: greet-rust
version: "1.0"
maintainer: Self-test <self-test@example.org>
description: greet the world, in Rust
setup: rust
build-in: bookworm
cross: true
build-for: amd64 arm64 armhf
build-command: |
  cargo new --vcs none greet
  cd greet
  cargo build --release
binaries: greet/target/release/greet
supports: bookworm jammy
test-in: bookworm
test-command: greet
gate: fail
