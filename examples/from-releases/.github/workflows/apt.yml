# Publishes the Linux builds of each release that the workflow called "Release" makes.
name: APT
on:
  # GitHub sends no "release" event for a release made with a workflow's token.
  workflow_run: # zizmor: ignore[dangerous-triggers] nothing of the run that ended is checked out or used
    workflows: [Release]
    types: [completed]
  # For a draft that is published by hand.
  release:
    types: [released]
  workflow_dispatch:
jobs:
  import:
    uses: OWNER/debship/.github/workflows/import.yml@v1
    permissions:
      contents: write
      pages: write
    with:
      test-in: trixie
      gate: fail
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
