name: APT
on:
  push:
    tags: ["v*"]
  pull_request:
jobs:
  release:
    uses: OWNER/debship/.github/workflows/release.yml@v1
    permissions:
      contents: write
      pages: write
    with:
      build-command: make
      name: greet
      binaries: greet
      man-pages: greet.1
      completions: greet.bash
      maintainer: Example Team <team@example.org>
      license: CC0-1.0
      description: |
        say hello to someone
        Prints a greeting for the name that it is given, or for the world.
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
