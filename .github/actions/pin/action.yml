# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship pin
description: Record the digests of the build artifacts. Only for debship's reusable workflows
branding:
  icon: package
  color: red
inputs:
  order:
    description: The `trial` output of the previous job.
  artifacts:
    description: Globs of the build artifacts.
  jobs:
    description: "The plan's jobs, as JSON. Default: `[]`."
  github-token:
    description: Do not set this. Its default gives the action a value from the runner.
    default: ${{ github.token }}
outputs:
  artifacts:
    description: "`NAME@DIGEST` for each artifact."
  if-passed:
    description: The same list, with the distros in which each package is tried. Use it only after every trial job has succeeded.
runs:
  using: node24
  main: ../../../dist/pin.js
