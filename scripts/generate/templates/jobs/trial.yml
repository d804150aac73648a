# Runs new and published packages as root, so it gets no secret and a token that can only read. Nothing that it makes is used.
name: trial (${{ matrix.name }})
needs: [plan, build, pin]
strategy:
  fail-fast: false
  matrix:
    include: ${{ fromJSON(needs.plan.outputs.jobs) }}
runs-on: ${{ matrix.trial-runner }}
permissions:
  contents: read
steps:
  - name: Install, start, upgrade and purge
    uses: $/.github/actions/trial
    with:
      order: ${{ needs.build.outputs.trial }}
      artifacts: ${{ needs.pin.outputs.artifacts }}
      architecture: ${{ matrix.architecture }}
      distro: ${{ matrix.distro }}
