# A tag is a release. Any branch but main gets a suite of its own, for as long as it exists.
name: APT
on:
  push:
    tags: ["v*"]
    branches-ignore: [main, gh-pages, "dependabot/**"]
  delete:
# Deleting a branch cancels its build, which would bring the suite back.
concurrency:
  group: apt-${{ github.event_name == 'delete' && format('refs/heads/{0}', github.event.ref) || github.ref }}
  cancel-in-progress: ${{ github.event_name == 'delete' }}
jobs:
  release:
    if: github.event_name == 'push'
    uses: OWNER/debship/.github/workflows/release.yml@v1
    permissions:
      contents: write
      pages: write
    with:
      publish-on: push
      suite: by-branch
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
  drop:
    if: github.event_name == 'delete'
    uses: OWNER/debship/.github/workflows/maintain.yml@v1
    permissions:
      contents: write
      pages: write
    with:
      run: drop --suite by-branch
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
