# What init writes for a Go program: it is built on the runner, with no clean root.
name: greet-go
version: "1.0"
maintainer: Self-test <self-test@example.org>
description: greet the world, in Go
setup: go
cross: true
build-for: amd64 arm64 armhf
build-command: |
  echo 'package main; func main() { println("Hello") }' >greet.go
  CGO_ENABLED=0 go build -o greet greet.go
  ./greet
binaries: greet
supports: bookworm jammy
test-in: bookworm
test-command: greet
gate: fail
