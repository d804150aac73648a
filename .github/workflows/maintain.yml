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
        description: "A YAML or JSON file of options, an `nfpm.yaml`, or a `Cargo.toml` with `[package.metadata.deb]`. A
          file of options may itself name one of the other two. Default: `debship.yml` if there is one."
      gpg-key:
        type: string
        description: Fingerprints of keys that `gpg` can sign with (agent, card, HSM or KMS), beside or in place of `signing-key`.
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
      own-files:
        type: string
        description: Paths or globs of the site that are yours, such as `index.html`, and that debship never writes.
          Remembered; a new list replaces the old one, and `none` gives every file back. Files that were there first are
          yours too.
      single-publisher:
        type: string
        description: "Accept a bucket that ignores conditional writes. Two runs at once then lose packages. Default: `false`."
      adopt:
        type: string
        description: "Take over and sign a tree that the signing key cannot verify. Default: `false`."
      gate:
        type: string
        description: "What a fault does that the review, `supports` or `test-in` finds: warn, stop the release, or not be
          looked for. One of `warn`, `fail`, `off`. Default: `warn`."
      check-command:
        type: string
        description: Bash lines that see each package that comes into a suite, and refuse it by failing. They get `$FILE`,
          `$PACKAGE`, `$VERSION`, `$ARCHITECTURE` and `$SUITE`, and no secret.
      dry-run:
        type: string
        description: "Show the change without making it. Default: `false`."
      pages-workflow:
        type: string
        description: "Where a workflow deploys GitHub Pages: its file, such as `docs.yml`, to start after a change. Needs
          `actions: write`."
      wait:
        type: string
        description: "Wait until the public address serves the change. Default: `false`."
      key:
        type: string
        description: "Public key that the repository must be signed with: a file, or armored text."
      environment:
        type: string
        description: GitHub environment of the job that holds the key, for approvals or a protected `APT_SIGNING_KEY`.
      attest:
        type: string
        description: "Attest the provenance of the published packages. The caller must grant `id-token: write` and
          `attestations: write`. Default: `false`."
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
      APT_REPOSITORY_TOKEN:
        description: "The same as `token`, with `secrets: inherit` or from an `environment`."
        required: false
      APT_SSH_KEY:
        description: "The same as `ssh-key`, with `secrets: inherit` or from an `environment`."
        required: false
      APT_SIGNING_KEY:
        description: "The same as `signing-key`, with `secrets: inherit` or from an `environment`."
        required: false
      APT_PASSPHRASE:
        description: "The same as `passphrase`, with `secrets: inherit` or from an `environment`."
        required: false
      AWS_ACCESS_KEY_ID:
        description: "The same as `aws-access-key-id`, with `secrets: inherit` or from an `environment`."
        required: false
      AWS_SECRET_ACCESS_KEY:
        description: "The same as `aws-secret-access-key`, with `secrets: inherit` or from an `environment`."
        required: false
      AWS_SESSION_TOKEN:
        description: "The same as `aws-session-token`, with `secrets: inherit` or from an `environment`."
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
      changes:
        description: JSON list of the suites that changed, each with the packages `added` and `removed`. If there are more
          than 200 packages, `more` is the number of the others.
        value: ${{ jobs.manage.outputs.changes }}
      fingerprint:
        description: Fingerprint of the key that signs the packages.
        value: ${{ jobs.manage.outputs.fingerprint }}
      checksums:
        description: "`sha256sum` lines for the packages that this run published, as apt downloads them."
        value: ${{ jobs.manage.outputs.checksums }}
      result:
        description: The JSON result of the last command that only reads the repository.
        value: ${{ jobs.manage.outputs.result }}

jobs:
  manage:
    # Has the key. The only code of the caller's that it runs is check-command, which does not get the key.
    # It names no permissions, because asking for one that the caller did not grant would fail the whole run.
    # It has no concurrency group, which could cancel it: debship itself handles two runs at once.
    runs-on: ubuntu-24.04
    environment: ${{ inputs.environment }}
    outputs:
      url: ${{ steps.debship.outputs.url }}
      commit: ${{ steps.debship.outputs.commit }}
      changed: ${{ steps.debship.outputs.changed }}
      changes: ${{ steps.debship.outputs.changes }}
      fingerprint: ${{ steps.debship.outputs.fingerprint }}
      checksums: ${{ steps.debship.outputs.checksums }}
      result: ${{ steps.debship.outputs.result }}
      trial: ${{ steps.debship.outputs.trial }}
    steps:
      - name: Check that an attestation can be made
        if: inputs.attest && inputs.attest != 'false'
        env:
          ATTEST: ${{ inputs.attest }}
        shell: bash
        run: |
          fail() {
            echo "::error::$1"
            exit 1
          }
          [ "${ATTEST,,}" = true ] || fail "attest must be true or false."
          [ -n "$ACTIONS_ID_TOKEN_REQUEST_URL" ] ||
            fail "attest needs more permissions. Give the calling job id-token: write and attestations: write."
      # With no ref given, a workflow_run gets the default branch, never the head of the run that started it.
      - name: Fetch the config file and public keys
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Manage
        id: debship
        uses: $/manage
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
          run: ${{ inputs.run }}
          repository: ${{ inputs.repository }}
          branch: ${{ inputs.branch }}
          directory: ${{ inputs.directory }}
          url: ${{ inputs.url }}
          config: ${{ inputs.config }}
          gpg-key: ${{ inputs.gpg-key }}
          sign-packages: ${{ inputs.sign-packages }}
          history: ${{ inputs.history }}
          pool: ${{ inputs.pool }}
          keyring-package: ${{ inputs.keyring-package }}
          keyring-name: ${{ inputs.keyring-name }}
          own-files: ${{ inputs.own-files }}
          single-publisher: ${{ inputs.single-publisher }}
          adopt: ${{ inputs.adopt }}
          gate: ${{ inputs.gate }}
          check-command: ${{ inputs.check-command }}
          dry-run: ${{ inputs.dry-run }}
          pages-workflow: ${{ inputs.pages-workflow }}
          wait: ${{ inputs.wait }}
          key: ${{ inputs.key }}
      - name: Attest the packages as apt downloads them
        if: inputs.attest == 'true' && steps.debship.outputs.checksums
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-checksums: ${{ steps.debship.outputs.checksums }}
