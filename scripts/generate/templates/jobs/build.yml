# Runs the caller's code, so its token can only read. Its only secret is the checkout's token, which is not stored.
name: build (${{ matrix.name }})
needs: plan
strategy:
  fail-fast: false
  matrix:
    include: ${{ fromJSON(needs.plan.outputs.jobs) }}
runs-on: ${{ matrix.runner }}
container: ${{ inputs.container }}
permissions:
  contents: read
outputs:
  # An empty output does not replace that of another job.
  version: ${{ strategy.job-index == 0 && steps.package.outputs.version || '' }}
  trial: ${{ steps.package.outputs.trial }}
steps:
  - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
    with:
      fetch-depth: 0
      submodules: ${{ needs.plan.outputs.submodules }}
      lfs: ${{ needs.plan.outputs.lfs }}
      token: ${{ secrets.checkout-token || secrets.APT_CHECKOUT_TOKEN || github.token }} # zizmor: ignore[secrets-outside-env] the environment has the signing key, which this job must not get
      persist-credentials: false
  - if: inputs.artifact
    uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
    with:
      pattern: ${{ matrix.artifact }}
      merge-multiple: true
  - name: Package
    id: package
    # The runner fetches it from this workflow's own commit, even where the caller's token could not.
    uses: $/.github/actions/build
    env:
      DEBSHIP_TRIAL_JOB: follows
      DEBSHIP_JOB_DISTRO: ${{ matrix.distro }}
      DEBSHIP_ARTIFACT_GROUP: ${{ needs.plan.outputs.group }}
    with:
      architecture: ${{ matrix.architecture }}
      primary-architecture: ${{ matrix.primary }}
