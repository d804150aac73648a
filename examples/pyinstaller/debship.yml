name: wordcount
maintainer: Example Team <team@example.org>
homepage: https://example.org
license: CC0-1.0
description: |
  count words
  Counts the words on standard input. It brings its own Python.
binaries: dist/wordcount
man-pages: wordcount.1
