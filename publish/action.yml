# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship publish
description: Sign packages and add them to an APT repository
branding:
  icon: package
  color: red
inputs:
  packages:
    description: "Files, folders or globs of `.deb`, `.ddeb`, `.udeb`, `.dsc` and `.changes`. Default in the action: this
      run's build artifacts."
  artifacts:
    description: "Globs of the build artifacts to publish, such as `debship-hello_*`. Default: all of this run's; in
      `release.yml`, those that the call built."
  nightly:
    description: "These are not releases: unless told otherwise, publish to `nightly`, keep 5 builds, and skip a version
      that is there. Default: `false`."
  suite:
    description: "Suites to publish to; `by-release` is the release that a package was built in, and `by-branch` a suite of
      the branch or pull request. Default: a `.changes` file's, else `stable`, and `testing` for prereleases. Where
      `build-in` names several distros, each has its own: `bookworm` for `stable`, and `bookworm-NAME` for any other."
  component:
    description: "Component to publish to. Default: `main`."
  if-exists:
    description: "What to do with other content under a published version. One of `fail`, `skip`. Default: `fail`."
  keep:
    description: "Versions kept for each package and architecture: `all`, a number, or `GLOB=N` lines; `3/1` is three
      upstream versions with the last revision of each. Default: `all`."
  uploaders:
    description: Public keys, as files or armored text. Only uploads that one of them signed are accepted.
      `packages=GLOB,...` and `suites=GLOB,...` after a file or fingerprint limit that key.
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
  architectures:
    description: "Architectures to index. Default: `amd64 arm64`; whatever is published is added."
  origin:
    description: The suite's Origin. Remembered; at first the repository's name.
  label:
    description: The suite's Label. Remembered; at first its Origin.
  valid-for:
    description: How long apt trusts an index, such as `30d`, or `never` to expire. Remembered; needs `refresh` on a schedule.
  not-automatic:
    description: apt installs from the suite only when asked to, then keeps those packages up to date. Remembered.
  contents:
    description: Write Contents indexes for apt-file. Remembered.
  overrides:
    description: "`QUERY: Field: value` lines that change the index and not the package, such as `hello: Section: utils`.
      Remembered; a new list replaces the old one, and `none` lifts it."
  allow-release-change:
    description: "Allow a change of `origin`, `label` or `not-automatic`, which every client must confirm. Default: `false`."
  release-assets:
    description: "Also attach the packages to the tag's GitHub release. Default: `false`."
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
  packages:
    description: JSON list of the given packages as published, in the form of `debship list --json`.
runs:
  using: node24
  main: ../dist/publish.js
