# Written by "npm run generate" from src/options/ and scripts/generate/.
# Runs manage commands on an APT repository, as one commit.
name: debship maintain

on:
  workflow_call:
    inputs:
      run:
        type: string
        description: The commands to run, one on each line, such as `promote hello --from testing --to stable`. All their
          changes go into one commit. If one command fails, nothing changes.
      repository:
        type: string
        description: "Where the APT repository is stored: `owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or
          `s3://bucket/prefix`. Default: the current GitHub repository."
      branch:
        type: string
        description: "The git branch that contains the APT repository. Default: `gh-pages`."
      directory:
        type: string
        description: "The folder on that branch that contains the APT repository, such as `apt`. Default: the top folder."
      url:
        type: string
        description: "The public URL that users install from, such as `https://example.org/apt`. Default: the URL that was
          last given, or else the one from GitHub Pages."
      config:
        type: string
        description: "The path of a config file: a YAML or JSON file with debship's options, an `nfpm.yaml`, or a
          `Cargo.toml` with `[package.metadata.deb]`. A file with debship's options can use `config` to name one of the
          other two. Default: `debship.yml`, if it exists."
      gpg-key:
        type: string
        description: Fingerprints of keys that `gpg` can sign with (through an agent, card, HSM or KMS). Use them together
          with `signing-key`, or in place of it.
      sign-packages:
        type: string
        description: "Add a signature to each package, as debsigs does. The value is the signature's role, or `false` for no
          signature. Default: `origin`, but `false` for `mirror`. One of `origin`, `maint`, `archive`, `true`, `false`."
      history:
        type: string
        description: "What to do with the git history of the branch. `keep` adds a commit for each change. `squash` replaces
          the history with a single commit. One of `keep`, `squash`. Default: `keep`."
      pool:
        type: string
        description: "Where to store new packages: on the `branch`, or as assets of GitHub `releases`. The repository
          remembers this setting. A new repository uses `branch`. One of `branch`, `releases`."
      keyring-package:
        type: string
        description: Publish the package `NAME-archive-keyring`, which installs the repository's key and apt source for
          users. The repository remembers this setting. A new repository uses `true` if `url` is known.
      keyring-name:
        type: string
        description: The `NAME` in the name of the keyring package and of its files. The repository remembers this setting.
          A new repository uses `OWNER-REPOSITORY`.
      own-files:
        type: string
        description: Paths or globs of website files that you maintain yourself, such as `index.html`. debship never writes
          these files, or files that existed before it first published. The repository remembers the list. A new list
          replaces the old one, and `none` lets debship write every file again.
      single-publisher:
        type: string
        description: "Allow an S3 bucket that does not support conditional writes. Packages can then be lost if two runs
          publish at the same time. Default: `false`."
      adopt:
        type: string
        description: "Take over a repository that the signing key cannot verify, and sign its content. Default: `false`."
      gate:
        type: string
        description: "What to do when a check finds a fault: a problem that is certain to affect some users. The checks are
          the review of a change to the repository, `supports` and `test-in`. `warn` prints a warning, `fail` stops the
          release, and `off` does not look for faults. One of `warn`, `fail`, `off`. Default: `warn`."
      check-command:
        type: string
        description: A Bash script that checks each package before it is added to a suite. If the script fails, the package
          is refused. It gets the variables `$FILE`, `$PACKAGE`, `$VERSION`, `$ARCHITECTURE` and `$SUITE`. It gets no
          secrets.
      dry-run:
        type: string
        description: "Show what would change, but change nothing. Default: `false`."
      pages-workflow:
        type: string
        description: "If a workflow deploys your GitHub Pages site: the file name of that workflow, such as `docs.yml`.
          debship starts it after each change. This needs the permission `actions: write`."
      wait:
        type: string
        description: "Wait until the change is visible at the public URL. Default: `false`."
      key:
        type: string
        description: The public key that the repository must be signed with, as a file or as ASCII-armored text.
      environment:
        type: string
        description: The GitHub environment of the job that has the signing key. Use it to require an approval, or to
          protect `APT_SIGNING_KEY`.
      attest:
        type: string
        description: "Create GitHub attestations of where the published packages were built. The calling workflow must grant
          `id-token: write` and `attestations: write`. Default: `false`."
      aws-region:
        type: string
        description: The AWS region, for a repository on S3.
      aws-endpoint-url:
        type: string
        description: The endpoint URL, for a repository on an S3-compatible service.
    secrets:
      token:
        description: "A token with write access to `repository`. Default: the workflow's token, or `GITHUB_TOKEN`."
        required: false
      ssh-key:
        description: An SSH deploy key for `repository`, to use in place of a token.
        required: false
      signing-key:
        description: The OpenPGP secret key that signs the repository. You can give several keys.
        required: false
      passphrase:
        description: The passphrase of the signing key. If several keys have different passphrases, give one on each line.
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
