# Reads debship.yml and runs none of the caller's code. It gets no secret and a token that can only read.
runs-on: ubuntu-24.04
permissions:
  contents: read
outputs:
  jobs: ${{ steps.plan.outputs.jobs }}
  setup: ${{ steps.plan.outputs.setup }}
  submodules: ${{ steps.plan.outputs.submodules }}
  lfs: ${{ steps.plan.outputs.lfs }}
  group: ${{ steps.plan.outputs.group }}
  artifacts: debship-*-${{ steps.plan.outputs.group }}-*
steps:
  - name: Fetch the config file
    uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
    with:
      persist-credentials: false
  - name: Plan a job for each distro and architecture
    id: plan
    uses: $/.github/actions/plan
