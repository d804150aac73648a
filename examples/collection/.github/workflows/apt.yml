# Looks for new releases of every upstream in debship.yml, once a day.
name: APT
on:
  schedule:
    - cron: "37 5 * * *"
  workflow_dispatch:
jobs:
  import:
    uses: OWNER/debship/.github/workflows/import.yml@v1
    permissions:
      contents: write
      pages: write
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
  # GitHub disables a workflow with a schedule after 60 days without activity. Enabling it starts the count again.
  stay-scheduled:
    runs-on: ubuntu-24.04
    permissions:
      actions: write
    steps:
      - run: gh workflow enable apt.yml --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
