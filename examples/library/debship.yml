maintainer: Example Team <team@example.org>
homepage: https://example.org
license: CC0-1.0
build-in: bookworm
supports: bookworm jammy
build-command: make
fields:
  Multi-Arch: same
packages:
  - name: libanswer1
    description: |
      library that knows the answer
      The shared library that programs load.
    files: libanswer.so.1.0 -> /usr/lib/${multiarch}/
  - name: libanswer-dev
    description: |
      library that knows the answer (development files)
      The header and the link that a compiler needs.
    depends: libanswer1 (= ${version})
    files: answer.h -> /usr/include/
    symlinks: /usr/lib/${multiarch}/libanswer.so -> libanswer.so.1
