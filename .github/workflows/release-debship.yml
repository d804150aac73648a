# Releases debship itself; docs/releasing.md has the steps. (release.yml is the workflow that other projects call.)
name: Release debship

on:
  push:
    # Not the moving tag, such as v1.
    tags: ["v*.*.*"]

permissions: {}

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions: { contents: read }
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with: { node-version: 24, package-manager-cache: false }
      - run: npm ci --ignore-scripts
      - run: npx --no tsx scripts/release/check-tag.ts
      - run: npm run check

  # Before the release, so that v1 never points at a debship that fails its own gate.
  apt:
    needs: check
    uses: ./.github/workflows/release.yml
    permissions: { contents: write, pages: write }
    with:
      config: .github/debship.yml
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}

  release:
    needs: apt
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions: { contents: write }
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          # The other tags tell whether this is the newest version.
          fetch-depth: 0
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with: { node-version: 24, package-manager-cache: false }
      - run: npm ci --ignore-scripts
      - run: npx --no tsx scripts/release/publish.ts
        env:
          GH_TOKEN: ${{ github.token }}
