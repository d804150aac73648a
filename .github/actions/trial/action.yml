# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship trial
description: Try packages in clean roots. Only for debship's reusable workflows
branding:
  icon: package
  color: red
inputs:
  order:
    description: The `trial` output of the previous job.
  artifacts:
    description: Globs of the build artifacts.
  architecture:
    description: "The architecture whose packages this job tests. Default: `all`."
  distro:
    description: The distro whose packages this job tests, if each distro has its own packages.
  github-token:
    description: Do not set this. Its default gives the action a value from the runner.
    default: ${{ github.token }}
  job-index:
    description: Do not set this. Its default gives the action a value from the runner.
    default: ${{ strategy.job-index }}
outputs:
  results:
    description: Which releases of an import have passed.
runs:
  using: node24
  main: ../../../dist/trial.js
