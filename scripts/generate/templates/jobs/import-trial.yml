# Runs the upstreams' packages as root, so it gets no secret and no rights. Its only output says which of them have passed.
needs: manage
if: ${{ !cancelled() && needs.manage.outputs.trial && needs.manage.outputs.trial != 'none' }}
runs-on: ubuntu-24.04
permissions: {}
outputs:
  results: ${{ steps.trial.outputs.results }}
steps:
  - name: Install, start, upgrade and purge
    id: trial
    uses: $/.github/actions/trial
    with:
      order: ${{ needs.manage.outputs.trial }}
