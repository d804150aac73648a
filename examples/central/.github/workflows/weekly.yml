# Signs again where that is due, drops old test builds, and audits the result.
name: Weekly
on:
  schedule:
    - cron: "17 4 * * 1"
jobs:
  maintain:
    uses: OWNER/debship/.github/workflows/maintain.yml@v1
    permissions:
      contents: write
      pages: write
    with:
      run: |
        refresh
        prune --keep 3 --suite testing
        verify --deep
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
