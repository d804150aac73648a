# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship publish
description: Sign packages and add them to an APT repository
branding:
  icon: package
  color: red
inputs:
  packages:
    description: "The packages to publish: files, folders or globs of `.deb`, `.ddeb`, `.udeb`, `.dsc` and `.changes` files.
      Default in the action: the build artifacts of this workflow run."
  artifacts:
    description: "Globs of the build artifacts to publish, such as `debship-hello_*`. Default: all build artifacts of this
      workflow run. In `release.yml`, only the artifacts that the same call built."
  nightly:
    description: "Publish the packages as nightly builds. This changes three defaults: the suite is `nightly`, 5 builds are
      kept, and a version that is already published is skipped. Default: `false`."
  suite:
    description: "The suites to publish to, such as `stable`. `by-release` means the distro that a package was built in.
      `by-branch` means a suite for the current branch or pull request. Default: the suite in a `.changes` file, or else
      `stable`, or `testing` for a prerelease. If `build-in` names several distros, each distro has its own suites:
      `bookworm` in place of `stable`, and `bookworm-NAME` in place of any other suite."
  component:
    description: "The component to publish to. Default: `main`."
  if-exists:
    description: "What to do if this version is already published with different content: `fail`, or `skip` the package. One
      of `fail`, `skip`. Default: `fail`."
  keep:
    description: "How many versions of each package to keep, for each architecture: `all`, a number, or `GLOB=N` lines.
      `3/1` keeps three upstream versions, and the last revision of each. Default: `all`."
  uploaders:
    description: Accept only uploads that are signed by one of these public keys, given as files or as ASCII-armored text.
      To limit what a key can upload, add `packages=GLOB,...` or `suites=GLOB,...` after its file or fingerprint.
  repository:
    description: "Where the APT repository is stored: `owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or
      `s3://bucket/prefix`. Default: the current GitHub repository."
  branch:
    description: "The git branch that contains the APT repository. Default: `gh-pages`."
  directory:
    description: "The folder on that branch that contains the APT repository, such as `apt`. Default: the top folder."
  token:
    description: "A token with write access to `repository`. Default: the workflow's token, or `GITHUB_TOKEN`."
    default: ${{ github.token }}
  ssh-key:
    description: An SSH deploy key for `repository`, to use in place of a token.
  url:
    description: "The public URL that users install from, such as `https://example.org/apt`. Default: the URL that was last
      given, or else the one from GitHub Pages."
  config:
    description: "The path of a config file: a YAML or JSON file with debship's options, an `nfpm.yaml`, or a `Cargo.toml`
      with `[package.metadata.deb]`. A file with debship's options can use `config` to name one of the other two.
      Default: `debship.yml`, if it exists."
  signing-key:
    description: The OpenPGP secret key that signs the repository. You can give several keys.
  gpg-key:
    description: Fingerprints of keys that `gpg` can sign with (through an agent, card, HSM or KMS). Use them together with
      `signing-key`, or in place of it.
  passphrase:
    description: The passphrase of the signing key. If several keys have different passphrases, give one on each line.
  sign-packages:
    description: "Add a signature to each package, as debsigs does. The value is the signature's role, or `false` for no
      signature. Default: `origin`, but `false` for `mirror`. One of `origin`, `maint`, `archive`, `true`, `false`."
  history:
    description: "What to do with the git history of the branch. `keep` adds a commit for each change. `squash` replaces the
      history with a single commit. One of `keep`, `squash`. Default: `keep`."
  pool:
    description: "Where to store new packages: on the `branch`, or as assets of GitHub `releases`. The repository remembers
      this setting. A new repository uses `branch`. One of `branch`, `releases`."
  keyring-package:
    description: Publish the package `NAME-archive-keyring`, which installs the repository's key and apt source for users.
      The repository remembers this setting. A new repository uses `true` if `url` is known.
  keyring-name:
    description: The `NAME` in the name of the keyring package and of its files. The repository remembers this setting. A
      new repository uses `OWNER-REPOSITORY`.
  own-files:
    description: Paths or globs of website files that you maintain yourself, such as `index.html`. debship never writes
      these files, or files that existed before it first published. The repository remembers the list. A new list
      replaces the old one, and `none` lets debship write every file again.
  single-publisher:
    description: "Allow an S3 bucket that does not support conditional writes. Packages can then be lost if two runs publish
      at the same time. Default: `false`."
  adopt:
    description: "Take over a repository that the signing key cannot verify, and sign its content. Default: `false`."
  gate:
    description: "What to do when a check finds a fault: a problem that is certain to affect some users. The checks are the
      review of a change to the repository, `supports` and `test-in`. `warn` prints a warning, `fail` stops the release,
      and `off` does not look for faults. One of `warn`, `fail`, `off`. Default: `warn`."
  check-command:
    description: A Bash script that checks each package before it is added to a suite. If the script fails, the package is
      refused. It gets the variables `$FILE`, `$PACKAGE`, `$VERSION`, `$ARCHITECTURE` and `$SUITE`. It gets no secrets.
  dry-run:
    description: "Show what would change, but change nothing. Default: `false`."
  pages-workflow:
    description: "If a workflow deploys your GitHub Pages site: the file name of that workflow, such as `docs.yml`. debship
      starts it after each change. This needs the permission `actions: write`."
  wait:
    description: "Wait until the change is visible at the public URL. Default: `false`."
  architectures:
    description: "The architectures that the suite has indexes for. The architecture of every published package is added
      automatically. Default: `amd64 arm64`."
  origin:
    description: The suite's `Origin` field. The suite remembers this setting. A new suite uses the repository's name.
  label:
    description: The suite's `Label` field. The suite remembers this setting. A new suite uses its `Origin`.
  valid-for:
    description: How long apt accepts the suite's signed index, such as `30d`, or `never` for no expiry. With a time limit,
      run `refresh` on a schedule to sign the index again in time. The suite remembers this setting.
  not-automatic:
    description: Make apt install a package from this suite only when the user asks for it. apt then keeps that package up
      to date. The suite remembers this setting.
  contents:
    description: Write `Contents` indexes, which apt-file uses to search for files. The suite remembers this setting.
  overrides:
    description: "Change fields in the index without changing the package, such as `hello: Section: utils`. Each line is
      `QUERY: Field: value`. The suite remembers the list. A new list replaces the old one, and `none` removes all
      overrides."
  allow-release-change:
    description: "Allow a change of `origin`, `label` or `not-automatic`. Every user must then confirm the change in `apt
      update`. Default: `false`."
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
