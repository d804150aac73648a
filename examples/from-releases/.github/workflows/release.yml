# Stands for the release workflow that a project already has.
name: Release
on:
  push:
    tags: ["v*"]
jobs:
  release:
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: |
          cc -static -s -o seek seek.c
          tar czf "seek-$GITHUB_REF_NAME-linux-x86_64.tar.gz" seek
          gh release create "$GITHUB_REF_NAME" --generate-notes seek-*.tar.gz
        env:
          GH_TOKEN: ${{ github.token }}
