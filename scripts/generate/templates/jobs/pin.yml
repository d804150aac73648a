# Any job can replace the run's artifacts, and the trial runs other people's code. So their digests are recorded first.
needs: [plan, build]
if: needs.build.outputs.trial != 'none'
runs-on: ubuntu-24.04
permissions: {}
outputs:
  artifacts: ${{ steps.pin.outputs.artifacts }}
  if-passed: ${{ steps.pin.outputs.if-passed }}
steps:
  - name: Record what was built
    id: pin
    uses: $/.github/actions/pin
    with:
      artifacts: ${{ needs.plan.outputs.artifacts }}
      order: ${{ needs.build.outputs.trial }}
      jobs: ${{ needs.plan.outputs.jobs }}
