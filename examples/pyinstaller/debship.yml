name: wordcount
maintainer: Example Team <team@example.org>
homepage: https://example.org
license: CC0-1.0
description: |
  count words
  Counts the words on standard input. It brings its own Python.
binaries: dist/wordcount
man-pages: wordcount.1

# PyInstaller packs the builder's own libraries, so the program runs on no distro older than this one.
build-in: jammy
supports: jammy bookworm
build-depends: python3-venv, python3-dev
build-command: |
  python3 -m venv venv
  venv/bin/pip install pyinstaller
  venv/bin/pyinstaller --onefile wordcount.py
