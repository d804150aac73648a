name: year
maintainer: Example Team <team@example.org>
homepage: https://example.org
license: CC0-1.0
description: |
  print the year
  Each branch of this project can be tried with apt.
binaries: year
build-for: all
