# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship manage
description: Promote, remove, roll back, snapshot, verify or mirror packages in an APT repository
branding:
  icon: package
  color: red
inputs:
  run:
    description: Commands, one to a line, such as `promote hello --from testing --to stable`. Together they make one commit,
      or none.
  repository:
    description: "`owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or `s3://bucket/prefix`. Default: the current
      GitHub repository."
  branch:
    description: "Branch that holds the repository. Default: `gh-pages`."
  directory:
    description: "Folder of the branch that holds the repository. Default: its root."
  token:
    description: "Token that may write to `repository`. Default: the workflow's, or `GITHUB_TOKEN`."
    default: ${{ github.token }}
  ssh-key:
    description: Deploy key for `repository`, in place of a token.
  url:
    description: "The repository's public address. Default: the last one given, else from GitHub Pages."
  config:
    description: "A YAML or JSON file of options, an `nfpm.yaml`, or a `Cargo.toml` with `[package.metadata.deb]`. A file of
      options may itself name one of the other two. Default: `debship.yml` if there is one."
  signing-key:
    description: One or several OpenPGP secret keys.
  gpg-key:
    description: Fingerprints of keys that `gpg` can sign with (agent, card, HSM or KMS), beside or in place of `signing-key`.
  passphrase:
    description: Passphrase of the signing key; one a line if the keys have different ones.
  sign-packages:
    description: "Role in which each package is signed, as debsigs would. Default: `origin`, but `false` for `mirror`. One
      of `origin`, `maint`, `archive`, `true`, `false`."
  history:
    description: "`squash` leaves the branch with a single commit. One of `keep`, `squash`. Default: `keep`."
  pool:
    description: "Where new packages go: the `branch`, or GitHub `releases`. Remembered; at first `branch`. One of `branch`,
      `releases`."
  keyring-package:
    description: Publish `NAME-archive-keyring`. Remembered; at first `true` whenever `url` is known.
  keyring-name:
    description: The `NAME` of the keyring package and of its files. Remembered; at first `OWNER-REPOSITORY`.
  own-files:
    description: Paths or globs of the site that are yours, such as `index.html`, and that debship never writes. Remembered;
      a new list replaces the old one, and `none` gives every file back. Files that were there first are yours too.
  single-publisher:
    description: "Accept a bucket that ignores conditional writes. Two runs at once then lose packages. Default: `false`."
  adopt:
    description: "Take over and sign a tree that the signing key cannot verify. Default: `false`."
  gate:
    description: "What a fault does that the review, `supports` or `test-in` finds: warn, stop the release, or not be looked
      for. One of `warn`, `fail`, `off`. Default: `warn`."
  check-command:
    description: Bash lines that see each package that comes into a suite, and refuse it by failing. They get `$FILE`,
      `$PACKAGE`, `$VERSION`, `$ARCHITECTURE` and `$SUITE`, and no secret.
  dry-run:
    description: "Show the change without making it. Default: `false`."
  pages-workflow:
    description: "Where a workflow deploys GitHub Pages: its file, such as `docs.yml`, to start after a change. Needs
      `actions: write`."
  wait:
    description: "Wait until the public address serves the change. Default: `false`."
  key:
    description: "Public key that the repository must be signed with: a file, or armored text."
  github-token:
    description: Do not set this. Its default gives the action a value from the runner.
    default: ${{ github.token }}
outputs:
  url:
    description: The repository's public address.
  commit:
    description: The commit that holds the result; empty for a folder or a bucket.
  changed:
    description: "`true` if anything was written."
  changes:
    description: JSON list of the suites that changed, each with the packages `added` and `removed`. If there are more than
      200 packages, `more` is the number of the others.
  fingerprint:
    description: Fingerprint of the key that signs the packages.
  checksums:
    description: "`sha256sum` lines for the packages that this run published, as apt downloads them."
  result:
    description: The JSON result of the last command that only reads the repository.
  trial:
    description: "Only for the reusable workflows: the instructions for their trial job."
runs:
  using: node24
  main: ../dist/manage.js
