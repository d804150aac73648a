# Written by "npm run generate" from src/options/ and scripts/generate/.
# Signs this run's packages and adds them to an APT repository, here or elsewhere.
name: debship publish

on:
  workflow_call:
    inputs:
      artifact:
        type: string
        description: Name or glob of artifacts to download first, for `packages` to name files in.
      packages:
        type: string
        description: "The packages to publish: files, folders or globs of `.deb`, `.ddeb`, `.udeb`, `.dsc` and `.changes`
          files. Default in the action: the build artifacts of this workflow run."
      artifacts:
        type: string
        description: "Globs of the build artifacts to publish, such as `debship-hello_*`. Default: all build artifacts of
          this workflow run. In `release.yml`, only the artifacts that the same call built."
      nightly:
        type: string
        description: "Publish the packages as nightly builds. This changes three defaults: the suite is `nightly`, 5 builds
          are kept, and a version that is already published is skipped. Default: `false`."
      suite:
        type: string
        description: "The suites to publish to, such as `stable`. `by-release` means the distro that a package was built in.
          `by-branch` means a suite for the current branch or pull request. Default: the suite in a `.changes` file, or
          else `stable`, or `testing` for a prerelease. If `build-in` names several distros, each distro has its own
          suites: `bookworm` in place of `stable`, and `bookworm-NAME` in place of any other suite."
      component:
        type: string
        description: "The component to publish to. Default: `main`."
      if-exists:
        type: string
        description: "What to do if this version is already published with different content: `fail`, or `skip` the package.
          One of `fail`, `skip`. Default: `fail`."
      keep:
        type: string
        description: "How many versions of each package to keep, for each architecture: `all`, a number, or `GLOB=N` lines.
          `3/1` keeps three upstream versions, and the last revision of each. Default: `all`."
      uploaders:
        type: string
        description: Accept only uploads that are signed by one of these public keys, given as files or as ASCII-armored
          text. To limit what a key can upload, add `packages=GLOB,...` or `suites=GLOB,...` after its file or
          fingerprint.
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
      architectures:
        type: string
        description: "The architectures that the suite has indexes for. The architecture of every published package is added
          automatically. Default: `amd64 arm64`."
      origin:
        type: string
        description: The suite's `Origin` field. The suite remembers this setting. A new suite uses the repository's name.
      label:
        type: string
        description: The suite's `Label` field. The suite remembers this setting. A new suite uses its `Origin`.
      valid-for:
        type: string
        description: How long apt accepts the suite's signed index, such as `30d`, or `never` for no expiry. With a time
          limit, run `refresh` on a schedule to sign the index again in time. The suite remembers this setting.
      not-automatic:
        type: string
        description: Make apt install a package from this suite only when the user asks for it. apt then keeps that package
          up to date. The suite remembers this setting.
      contents:
        type: string
        description: Write `Contents` indexes, which apt-file uses to search for files. The suite remembers this setting.
      overrides:
        type: string
        description: "Change fields in the index without changing the package, such as `hello: Section: utils`. Each line is
          `QUERY: Field: value`. The suite remembers the list. A new list replaces the old one, and `none` removes all
          overrides."
      allow-release-change:
        type: string
        description: "Allow a change of `origin`, `label` or `not-automatic`. Every user must then confirm the change in
          `apt update`. Default: `false`."
      release-assets:
        type: string
        description: "Also attach the packages to the tag's GitHub release. Default: `false`."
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
        value: ${{ jobs.publish.outputs.url }}
      commit:
        description: The commit that holds the result; empty for a folder or a bucket.
        value: ${{ jobs.publish.outputs.commit }}
      changed:
        description: "`true` if anything was written."
        value: ${{ jobs.publish.outputs.changed }}
      changes:
        description: JSON list of the suites that changed, each with the packages `added` and `removed`. If there are more
          than 200 packages, `more` is the number of the others.
        value: ${{ jobs.publish.outputs.changes }}
      fingerprint:
        description: Fingerprint of the key that signs the packages.
        value: ${{ jobs.publish.outputs.fingerprint }}
      checksums:
        description: "`sha256sum` lines for the packages that this run published, as apt downloads them."
        value: ${{ jobs.publish.outputs.checksums }}
      packages:
        description: JSON list of the given packages as published, in the form of `debship list --json`.
        value: ${{ jobs.publish.outputs.packages }}

jobs:
  publish:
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
      packages: ${{ steps.debship.outputs.packages }}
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
      - if: inputs.artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: ${{ inputs.artifact }}
          merge-multiple: true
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
          packages: ${{ inputs.packages }}
          artifacts: ${{ inputs.artifacts }}
          nightly: ${{ inputs.nightly }}
          suite: ${{ inputs.suite }}
          component: ${{ inputs.component }}
          if-exists: ${{ inputs.if-exists }}
          keep: ${{ inputs.keep }}
          uploaders: ${{ inputs.uploaders }}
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
          architectures: ${{ inputs.architectures }}
          origin: ${{ inputs.origin }}
          label: ${{ inputs.label }}
          valid-for: ${{ inputs.valid-for }}
          not-automatic: ${{ inputs.not-automatic }}
          contents: ${{ inputs.contents }}
          overrides: ${{ inputs.overrides }}
          allow-release-change: ${{ inputs.allow-release-change }}
          release-assets: ${{ inputs.release-assets }}
      - name: Attest the packages as apt downloads them
        if: inputs.attest == 'true' && steps.debship.outputs.checksums
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-checksums: ${{ steps.debship.outputs.checksums }}
