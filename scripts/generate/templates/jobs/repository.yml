# Has the key. The only code of the caller's that it runs is check-command, which does not get the key.
# It names no permissions, because asking for one that the caller did not grant would fail the whole run.
# It has no concurrency group, which could cancel it: debship itself handles two runs at once.
runs-on: ubuntu-24.04
environment: ${{ inputs.environment }}
steps:
  - name: Check that an attestation can be made
    if: inputs.attest && inputs.attest != 'false'
    env:
      ATTEST: ${{ inputs.attest }}
    shell: bash
    run: check-attest.sh
  # With no ref given, a workflow_run gets the default branch, never the head of the run that started it.
  - name: Fetch the config file and public keys
    uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
    with:
      persist-credentials: false
  - name: Publish
    id: debship
    uses: $/publish
    env:
      AWS_ACCESS_KEY_ID: ${{ secrets.aws-access-key-id || secrets.AWS_ACCESS_KEY_ID }}
      AWS_SECRET_ACCESS_KEY: ${{ secrets.aws-secret-access-key || secrets.AWS_SECRET_ACCESS_KEY }}
      AWS_SESSION_TOKEN: ${{ secrets.aws-session-token || secrets.AWS_SESSION_TOKEN }}
      AWS_REGION: ${{ inputs.aws-region }}
      AWS_ENDPOINT_URL: ${{ inputs.aws-endpoint-url }}
    with:
      signing-key: ${{ secrets.signing-key || secrets.APT_SIGNING_KEY }}
      passphrase: ${{ secrets.passphrase || secrets.APT_PASSPHRASE }}
      token: ${{ secrets.token || secrets.APT_REPOSITORY_TOKEN }}
      ssh-key: ${{ secrets.ssh-key || secrets.APT_SSH_KEY }}
  - name: Attest the packages as apt downloads them
    if: inputs.attest == 'true' && steps.debship.outputs.checksums
    uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
    with:
      subject-checksums: ${{ steps.debship.outputs.checksums }}
