# A "Run workflow" button in the central repository.
name: Manage
on:
  workflow_dispatch:
    inputs:
      run:
        description: Command
        default: promote --from testing --to stable
      dry-run:
        description: Only show what would change
        type: boolean
        default: true
jobs:
  manage:
    uses: OWNER/debship/.github/workflows/maintain.yml@v1
    permissions:
      contents: write
      pages: write
    with:
      run: ${{ inputs.run }}
      dry-run: ${{ inputs.dry-run }}
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
