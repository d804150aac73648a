# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship pin
description: Note the digests of the build artifacts. Only for debship's reusable workflows
branding:
  icon: package
  color: red
inputs:
  artifacts:
    description: Globs of the build artifacts.
  github-token:
    description: Leave unset. It tells the action what only the runner knows.
    default: ${{ github.token }}
outputs:
  artifacts:
    description: "`NAME@DIGEST` for each artifact."
runs:
  using: node24
  main: ../../../dist/pin.js
