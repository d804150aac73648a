# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship pin
description: Note the digests of the build artifacts. Only for debship's reusable workflows
branding:
  icon: package
  color: red
inputs:
  order:
    description: The output `trial` of the job before.
  artifacts:
    description: Globs of the build artifacts.
  jobs:
    description: "The plan's jobs, as JSON. Default: `[]`."
  github-token:
    description: Leave unset. It tells the action what only the runner knows.
    default: ${{ github.token }}
outputs:
  artifacts:
    description: "`NAME@DIGEST` for each artifact."
  if-passed:
    description: The same, and where each package is to be tried. It is true once every trial job has succeeded.
runs:
  using: node24
  main: ../../../dist/pin.js
