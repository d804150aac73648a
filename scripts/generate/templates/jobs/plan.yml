runs-on: ubuntu-24.04
permissions: {}
outputs:
  jobs: ${{ steps.plan.outputs.jobs }}
  primary: ${{ steps.plan.outputs.primary }}
  group: ${{ steps.plan.outputs.group }}
  artifacts: debship-*-${{ steps.plan.outputs.group }}-*
steps:
  - name: Choose a runner for each architecture
    id: plan
    shell: bash
    env:
      RUNNERS: ${{ inputs.runners }}
      ARTIFACT: ${{ inputs.artifact }}
      SETUP: ${{ inputs.setup }}
    run: plan.sh
