# The second part of the self-test. It starts as the workflow does that init writes for a project with its own releases:
# when another workflow ends. It makes a release, imports it with a trial, and removes what it made.
name: Self-test of import

on:
  workflow_run: # zizmor: ignore[dangerous-triggers] nothing of the run that ended is checked out or used
    workflows: [Self-test]
    types: [completed]

permissions: {}

concurrency: self-test

env:
  GH_TOKEN: ${{ github.token }}
  FOLDER: self-test-${{ github.run_id }}

jobs:
  prepare:
    if: github.event.workflow_run.conclusion != 'cancelled'
    runs-on: ubuntu-24.04
    permissions: { contents: write, pages: write }
    outputs:
      folder: ${{ steps.run.outputs.folder }}
      # It signs only this run's folder, so it need not be hidden.
      key: ${{ steps.run.outputs.key }}
      facts: ${{ steps.run.outputs.facts }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - id: run
        run: bash scripts/self-test.sh prepare_import

  import:
    needs: prepare
    uses: ./.github/workflows/import.yml
    permissions: { contents: write, pages: write }
    with:
      directory: ${{ needs.prepare.outputs.folder }}
      tag: ${{ needs.prepare.outputs.folder }}-v3.0
      prereleases: true
      name: imported
      test-in: bookworm
      gate: fail
      wait: true
    secrets:
      signing-key: ${{ needs.prepare.outputs.key }}

  finish:
    needs: [prepare, import]
    if: always() && needs.prepare.result != 'skipped'
    runs-on: ubuntu-24.04
    permissions: { contents: write, pages: write }
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - run: bash scripts/self-test.sh finish
        env:
          IMPORT_URL: ${{ needs.import.outputs.url }}
          FACTS: |
            ${{ needs.prepare.outputs.facts }}
            ${{ needs.prepare.result }} After workflow_run, the token can push, and can make a draft release, fill it and publish it.
            ${{ needs.import.result }} After workflow_run, import.yml takes a package from a release, tries it and publishes it.
