name: peek
maintainer: Example Team <team@example.org>
homepage: https://example.org
license: CC0-1.0
description: |
  show a text file
  A program with a menu entry and an icon.
binaries: peek
desktop-files: peek.desktop
icons: icon.svg
man-pages: peek.1
alternatives: /usr/bin/text-viewer -> /usr/bin/peek priority=30
build-for: all
