# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship manage
description: Promote, remove, roll back, snapshot, verify or mirror packages in an APT repository
branding:
  icon: package
  color: red
inputs:
  run:
    description: The commands to run, one on each line, such as `promote hello --from testing --to stable`. All their
      changes go into one commit. If one command fails, nothing changes.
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
  key:
    description: The public key that the repository must be signed with, as a file or as ASCII-armored text.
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
