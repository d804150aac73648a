name: APT
on:
  push:
    tags: ["v*"]
jobs:
  release:
    uses: OWNER/debship/.github/workflows/release.yml@v1
    permissions:
      contents: write
      pages: write
      actions: write # to start docs.yml
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
