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
        description: "Files, folders or globs of `.deb`, `.ddeb`, `.udeb`, `.dsc` and `.changes`. Default in the action:
          this run's build artifacts."
      suite:
        type: string
        description: "Suites to publish to; `by-release` is the release that a package was built in. Default: a `.changes`
          file's, else `stable`, and `testing` for prereleases."
      component:
        type: string
        description: "Component to publish to. Default: `main`."
      if-exists:
        type: string
        description: "What to do with other content under a published version. One of `fail`, `skip`. Default: `fail`."
      keep:
        type: string
        description: "Versions kept for each package and architecture: `all`, a number, or `GLOB=N` lines. Default: `all`."
      uploaders:
        type: string
        description: Public keys, as files or armored text. Only uploads that one of them signed are accepted.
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
      architectures:
        type: string
        description: "Architectures to index. Default: `amd64 arm64`; whatever is published is added."
      origin:
        type: string
        description: The suite's Origin. Remembered; at first the repository's name.
      label:
        type: string
        description: The suite's Label. Remembered; at first its Origin.
      valid-for:
        type: string
        description: How long apt trusts an index, such as `30d`, or `never` to expire. Remembered; needs `refresh` on a schedule.
      not-automatic:
        type: string
        description: apt installs from the suite only when asked to, then keeps those packages up to date. Remembered.
      contents:
        type: string
        description: Write Contents indexes for apt-file. Remembered.
      allow-release-change:
        type: string
        description: "Allow a change of `origin`, `label` or `not-automatic`, which every client must confirm. Default: `false`."
      release-assets:
        type: string
        description: "Also attach the packages to the tag's GitHub release. Default: `false`."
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
        value: ${{ jobs.publish.outputs.url }}
      commit:
        description: The commit that holds the result; empty for a folder or a bucket.
        value: ${{ jobs.publish.outputs.commit }}
      changed:
        description: "`true` if anything was written."
        value: ${{ jobs.publish.outputs.changed }}
      fingerprint:
        description: Fingerprint of the key that signs the packages.
        value: ${{ jobs.publish.outputs.fingerprint }}
      packages:
        description: JSON list of the given packages as published, in the form of `debship list --json`.
        value: ${{ jobs.publish.outputs.packages }}

jobs:
  # Holds the key, and runs nothing of the caller's. It names no permissions, because asking for one that the caller
  # did not grant would fail the whole run. It has no concurrency group, which could cancel it: debship settles races.
  publish:
    runs-on: ubuntu-24.04
    environment: ${{ inputs.environment }}
    outputs:
      url: ${{ steps.publish.outputs.url }}
      commit: ${{ steps.publish.outputs.commit }}
      changed: ${{ steps.publish.outputs.changed }}
      fingerprint: ${{ steps.publish.outputs.fingerprint }}
      packages: ${{ steps.publish.outputs.packages }}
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
      - if: inputs.artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: ${{ inputs.artifact }}
          merge-multiple: true
      - name: Fetch debship, at the commit of this workflow
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .debship
          persist-credentials: false
      - name: Publish
        id: publish
        uses: ./.debship/publish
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
          packages: ${{ inputs.packages }}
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
          sign-packages: ${{ inputs.sign-packages }}
          history: ${{ inputs.history }}
          pool: ${{ inputs.pool }}
          keyring-package: ${{ inputs.keyring-package }}
          keyring-name: ${{ inputs.keyring-name }}
          adopt: ${{ inputs.adopt }}
          dry-run: ${{ inputs.dry-run }}
          wait: ${{ inputs.wait }}
          architectures: ${{ inputs.architectures }}
          origin: ${{ inputs.origin }}
          label: ${{ inputs.label }}
          valid-for: ${{ inputs.valid-for }}
          not-automatic: ${{ inputs.not-automatic }}
          contents: ${{ inputs.contents }}
          allow-release-change: ${{ inputs.allow-release-change }}
          release-assets: ${{ inputs.release-assets }}
