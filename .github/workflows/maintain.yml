# Written by "npm run generate" from src/options/ and scripts/generate/.
# Runs manage commands on an APT repository, as one commit.
name: debship maintain

on:
  workflow_call:
    inputs:
      run:
        type: string
        description: Commands, one to a line, such as `promote hello --from testing --to stable`. Together they make one
          commit, or none.
      repository:
        type: string
        description: "`owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or `s3://bucket/prefix`. Default: the
          current GitHub repository."
      branch:
        type: string
        description: "Branch that holds the repository. Default: `gh-pages`."
      directory:
        type: string
        description: "Folder of the branch that holds the repository. Default: its root."
      url:
        type: string
        description: "The repository's public address. Default: the last one given, else from GitHub Pages."
      config:
        type: string
        description: "A YAML or JSON file of options. Default: `debship.yml` if there is one."
      sign-packages:
        type: string
        description: "Role in which each package is signed, as debsigs would. Default: `origin`, but `false` for `mirror`.
          One of `origin`, `maint`, `archive`, `true`, `false`."
      history:
        type: string
        description: "`squash` leaves the branch with a single commit. One of `keep`, `squash`. Default: `keep`."
      pool:
        type: string
        description: "Where new packages go: the `branch`, or GitHub `releases`. Remembered; at first `branch`. One of
          `branch`, `releases`."
      keyring-package:
        type: string
        description: Publish `NAME-archive-keyring`. Remembered; at first `true` whenever `url` is known.
      keyring-name:
        type: string
        description: The `NAME` of the keyring package and of its files. Remembered; at first `OWNER-REPOSITORY`.
      adopt:
        type: string
        description: "Take over and sign a tree that the signing key cannot verify. Default: `false`."
      dry-run:
        type: string
        description: "Show the change without making it. Default: `false`."
      wait:
        type: string
        description: "Wait until the public address serves the change. Default: `false`."
      key:
        type: string
        description: "Public key that the repository must be signed with: a file, or armored text."
      environment:
        type: string
        description: GitHub environment of the job that holds the key, for approvals or a protected secret.
      aws-region:
        type: string
        description: Region of a repository on S3.
      aws-endpoint-url:
        type: string
        description: Endpoint of an S3-compatible store.
    secrets:
      token:
        description: "Token that may write to `repository`. Default: the workflow's, or `GITHUB_TOKEN`."
        required: false
      ssh-key:
        description: Deploy key for `repository`, in place of a token.
        required: false
      signing-key:
        description: One or several OpenPGP secret keys.
        required: false
      passphrase:
        description: Passphrase of the signing key; one a line if the keys have different ones.
        required: false
      aws-access-key-id:
        description: For a repository on S3.
        required: false
      aws-secret-access-key:
        description: For a repository on S3.
        required: false
      aws-session-token:
        description: For a repository on S3, with temporary credentials.
        required: false
    outputs:
      url:
        description: The repository's public address.
        value: ${{ jobs.manage.outputs.url }}
      commit:
        description: The commit that holds the result; empty for a folder or a bucket.
        value: ${{ jobs.manage.outputs.commit }}
      changed:
        description: "`true` if anything was written."
        value: ${{ jobs.manage.outputs.changed }}
      fingerprint:
        description: Fingerprint of the key that signs the packages.
        value: ${{ jobs.manage.outputs.fingerprint }}
      result:
        description: The JSON result of the last line that only reads.
        value: ${{ jobs.manage.outputs.result }}

jobs:
  # Holds the key, and runs nothing of the caller's. It names no permissions, because asking for one that the caller
  # did not grant would fail the whole run. It has no concurrency group, which could cancel it: debship settles races.
  manage:
    runs-on: ubuntu-24.04
    environment: ${{ inputs.environment }}
    outputs:
      url: ${{ steps.manage.outputs.url }}
      commit: ${{ steps.manage.outputs.commit }}
      changed: ${{ steps.manage.outputs.changed }}
      fingerprint: ${{ steps.manage.outputs.fingerprint }}
      result: ${{ steps.manage.outputs.result }}
    steps:
      - name: Check that this workflow knows where it comes from
        if: "!job.workflow_repository || !job.workflow_sha"
        run: |
          echo "::error::This GitHub does not tell a reusable workflow its own repository and commit. Use debship's actions directly."
          exit 1
      - name: Fetch the config file and public keys
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Fetch debship, at the commit of this workflow
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .debship
          persist-credentials: false
      - name: Manage
        id: manage
        uses: ./.debship/manage
        env:
          AWS_ACCESS_KEY_ID: ${{ secrets.aws-access-key-id }}
          AWS_SECRET_ACCESS_KEY: ${{ secrets.aws-secret-access-key }}
          AWS_SESSION_TOKEN: ${{ secrets.aws-session-token }}
          AWS_REGION: ${{ inputs.aws-region }}
          AWS_ENDPOINT_URL: ${{ inputs.aws-endpoint-url }}
        with:
          signing-key: ${{ secrets.signing-key }}
          passphrase: ${{ secrets.passphrase }}
          token: ${{ secrets.token }}
          ssh-key: ${{ secrets.ssh-key }}
          run: ${{ inputs.run }}
          repository: ${{ inputs.repository }}
          branch: ${{ inputs.branch }}
          directory: ${{ inputs.directory }}
          url: ${{ inputs.url }}
          config: ${{ inputs.config }}
          sign-packages: ${{ inputs.sign-packages }}
          history: ${{ inputs.history }}
          pool: ${{ inputs.pool }}
          keyring-package: ${{ inputs.keyring-package }}
          keyring-name: ${{ inputs.keyring-name }}
          adopt: ${{ inputs.adopt }}
          dry-run: ${{ inputs.dry-run }}
          wait: ${{ inputs.wait }}
          key: ${{ inputs.key }}
