# In each project that feeds the central repository.
name: APT
on:
  push:
    tags: ["v*"]
jobs:
  build:
    uses: OWNER/debship/.github/workflows/build.yml@v1
    permissions:
      contents: read
    with:
      build-command: make
      binaries: greet
      description: say hello to someone
  publish:
    needs: build
    uses: OWNER/debship/.github/workflows/publish.yml@v1
    permissions:
      contents: read
    with:
      artifacts: ${{ needs.build.outputs.tried }}
      repository: example/apt
      suite: testing
    secrets:
      signing-key: ${{ secrets.APT_SIGNING_KEY }}
      # A token with "contents: write" and "pages: write" on example/apt. A deploy key, as ssh-key, works too.
      token: ${{ secrets.APT_REPOSITORY_TOKEN }}
