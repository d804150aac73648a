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
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
