# Tries on github.com what the tests can only assume; see docs/releasing.md. Start it by hand. It uses its own folders
# of the gh-pages branch and its own key, and removes what it made. self-test-import.yml starts when it ends.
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
      # It signs only this run's folders, so it need not be hidden.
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

  c:
    needs: prepare
    uses: ./.github/workflows/build.yml
    permissions: { contents: read }
    with:
      config: .github/self-test/c.yml

  go:
    needs: prepare
    uses: ./.github/workflows/build.yml
    permissions: { contents: read }
    with:
      config: .github/self-test/go.yml

  rust:
    needs: prepare
    uses: ./.github/workflows/build.yml
    permissions: { contents: read }
    with:
      config: .github/self-test/rust.yml

  distros:
    needs: prepare
    uses: ./.github/workflows/release.yml
    permissions: { contents: write, pages: write }
    with:
      config: .github/self-test/distros.yml
      publish-on: push
      directory: ${{ needs.prepare.outputs.folder }}-distros
      wait: true
    secrets:
      signing-key: ${{ needs.prepare.outputs.key }}

  finish:
    needs: [prepare, stray, release, install, stress, c, go, rust, distros]
    if: always()
    runs-on: ubuntu-24.04
    permissions: { contents: write, pages: write }
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - run: bash scripts/self-test.sh finish
        env:
          DISTROS_URL: ${{ needs.distros.outputs.url }}
          FACTS: |
            ${{ needs.prepare.outputs.facts }}
            ${{ needs.stray.result }} A reusable workflow reaches the actions of its own commit.
            ${{ needs.release.result }} Both architectures build, and Pages serves the result after a requested build.
            ${{ needs.install.result }} apt installs from Pages on amd64 and arm64, with + and ~ in the version, and finds no package of another call.
            ${{ needs.stress.outputs.facts }}
            ${{ needs.stress.result }} The job that publishes from the command line runs to its end.
            ${{ needs.c.result }} C is built in a clean root, also with cross compilers, and passes the trial on each architecture.
            ${{ needs.go.result }} Go from setup builds for each architecture, and the packages pass the trial.
            ${{ needs.rust.result }} Rust from setup builds in a clean root, also with cross compilers, and the packages pass the trial.
            ${{ needs.distros.result }} Each Debian and Ubuntu distro gets a build and a trial in its own root, and one job publishes them.
