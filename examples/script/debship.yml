name: today
maintainer: Example Team <team@example.org>
homepage: https://example.org
license: CC0-1.0
description: |
  print the date
  A shell script, so one package serves every architecture.
binaries: today
man-pages: today.1
build-for: all
test-in: bookworm trixie
test-command: today
