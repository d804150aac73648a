# Tries on github.com what the tests can only assume. Start it by hand, in a fork whose Pages site is the gh-pages
# branch. It works in a folder of its own, with a key of its own, and removes what it made.
name: Self-test

on: workflow_dispatch

permissions: {}

# Two runs would wait for each other's Pages builds.
concurrency: self-test

env:
  GH_TOKEN: ${{ github.token }}
  FOLDER: self-test-${{ github.run_id }}

jobs:
  prepare:
    runs-on: ubuntu-24.04
    permissions: { contents: write, pages: write }
    outputs:
      folder: ${{ steps.run.outputs.folder }}
      # It signs nothing but this run's folder, so it need not be hidden.
      key: ${{ steps.run.outputs.key }}
      facts: ${{ steps.run.outputs.facts }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - id: run
        run: bash scripts/self-test.sh prepare

  # Its artifact is in the run, and must not be published by the next job.
  stray:
    needs: prepare
    uses: ./.github/workflows/build.yml
    permissions: { contents: read }
    with:
      name: stray
      version: "1.0"
      architectures: all
      binaries: examples/script/today
      maintainer: Self-test <self-test@example.org>
      description: stay unpublished

  release:
    needs: [prepare, stray]
    uses: ./.github/workflows/release.yml
    permissions: { contents: write, pages: write }
    with:
      publish-on: push
      suite: stable
      directory: ${{ needs.prepare.outputs.folder }}
      wait: true
      name: greet
      version: 1.0+a~b-1
      build-command: ${CC:-cc} -s -o greet examples/c-tool/greet.c
      binaries: greet
      maintainer: Self-test <self-test@example.org>
      description: greet the world
    secrets:
      APT_SIGNING_KEY: ${{ needs.prepare.outputs.key }}

  install:
    needs: release
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, architecture: amd64 }
          - { runner: ubuntu-24.04-arm, architecture: arm64 }
    runs-on: ${{ matrix.runner }}
    permissions: { contents: read }
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - run: bash scripts/self-test.sh from_pages
        env:
          URL: ${{ needs.release.outputs.url }}
          ARCHITECTURE: ${{ matrix.architecture }}

  stress:
    needs: [prepare, release]
    runs-on: ubuntu-24.04
    permissions: { contents: write, pages: write }
    outputs:
      facts: ${{ steps.run.outputs.facts }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - id: run
        run: bash scripts/self-test.sh stress
        env:
          URL: ${{ needs.release.outputs.url }}
          DEBSHIP_SIGNING_KEY: ${{ needs.prepare.outputs.key }}

  import:
    needs: [prepare, stress]
    uses: ./.github/workflows/import.yml
    permissions: { contents: write, pages: write }
    with:
      directory: ${{ needs.prepare.outputs.folder }}
      tag: ${{ needs.prepare.outputs.folder }}-v3.0
      prereleases: true
      name: imported
      wait: true
    secrets:
      signing-key: ${{ needs.prepare.outputs.key }}

  finish:
    needs: [prepare, stray, release, install, stress, import]
    if: always()
    runs-on: ubuntu-24.04
    permissions: { contents: write, pages: write }
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - run: bash scripts/self-test.sh finish
        env:
          URL: ${{ needs.release.outputs.url }}
          FACTS: |
            ${{ needs.prepare.outputs.facts }}
            ${{ needs.stray.result }} A reusable workflow reaches the actions of its own commit.
            ${{ needs.release.result }} Both architectures build, and Pages serves the result after a requested build.
            ${{ needs.install.result }} apt installs from Pages on both, with + and ~ in the version, and finds no other call's package.
            ${{ needs.stress.outputs.facts }}
            ${{ needs.stress.result }} A release can be made as a draft, filled and published.
            ${{ needs.import.result }} import.yml takes a package from a release.
