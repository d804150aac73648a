# Written by "npm run generate" from src/options/ and scripts/generate/.
# Imports GitHub releases and other APT repositories into an APT repository, as one commit.
name: debship import

on:
  workflow_call:
    inputs:
      releases:
        type: string
        description: "How many of the newest releases to import: a number, or `all`. Default: `1`."
      tag:
        type: string
        description: The tag of the release to import. If a repository releases several products, give a glob such as `cli-v*`.
      prereleases:
        type: string
        description: "Also import the releases that GitHub marks as prereleases. They go into the suite `testing`. Default:
          `false`."
      assets:
        type: string
        description: Globs that select the assets to import, such as `*-linux-*.tar.gz`. A glob that starts with `!`
          excludes assets.
      min-age:
        type: string
        description: "Skip a release until it is this old, such as `3d`. Default: `0`."
      download:
        type: string
        description: URLs to download in place of a release's assets, for projects that keep their files on their own
          server. Each line is `[ARCHITECTURE=]URL`, and can use `${tag}`, `${upstream-version}` and `${architecture}`.
      download-checksums:
        type: string
        description: URLs of checksum files for `download`. Each line is `[ARCHITECTURE=]URL`, and can use the same
          variables. Every download must be listed in one of these files.
      name:
        type: string
        description: "When debship builds the package from an asset: the package name. Default: the asset's name without its
          version, system and architecture, or else the repository's name. When the upstream has its own packages: the
          names or globs of the packages that it is allowed to publish."
      suite:
        type: string
        description: "The suites to import into. `by-release` means one suite for each distro, with the files that were
          built for that distro. Default: `stable`."
      component:
        type: string
        description: "The component to import into. Default: `main`."
      keep:
        type: string
        description: "How many versions of each package to keep, for each architecture: `all`, a number, or `GLOB=N` lines.
          `3/1` keeps three upstream versions, and the last revision of each. Default: `all`."
      architectures:
        type: string
        description: "The architectures to import, such as `amd64 arm64`. Default: all of them."
      supports:
        type: string
        description: The distros that the packages must work on, such as `bookworm jammy`. debship compares the packages'
          dependencies, files and names with the archive of each distro. Use `none` to ignore the value in the config
          file.
      test-in:
        type: string
        description: The distros to test the packages in, such as `bookworm` or `ubuntu:24.04`. In a clean root of each
          distro, debship installs the packages, starts their programs, tests the upgrade from the published version,
          and purges them. Use `none` to ignore the value in the config file.
      test-command:
        type: string
        description: A shell command that tests the installed packages, such as `hello --version`. It must succeed in each
          `test-in` distro.
      mirror:
        type: string
        description: "The URL of the Debian or Ubuntu mirror to use for `build-in`, `supports` and `test-in`. A line can
          apply to only some distros: `debian=URL`, `bookworm=URL`, `ubuntu/arm64=URL`. Default: the GitHub runner's
          mirrors, or else mmdebstrap's."
      revision:
        type: string
        description: "The Debian revision, which is the part after the hyphen in `1.2.3-1`. Use `none` for no revision.
          Default: `1`."
      epoch:
        type: string
        description: The epoch, which is the number before the colon in `1:2.0-1`. A version with a higher epoch is always
          newer, so use it when your version numbers start again from a lower number.
      architecture-exempt:
        type: string
        description: Globs of installed paths to skip in the architecture and library checks, such as `/usr/lib/hello/firmware/*`.
      maintainer:
        type: string
        description: "The package's maintainer, as `Name <email address>`. Default: the owner of the GitHub repository."
      description:
        type: string
        description: "The package's description. The first line is a short summary, and more paragraphs can follow. Default:
          the GitHub repository's description."
      homepage:
        type: string
        description: "The URL of the project's website. Default: taken from the GitHub repository."
      license:
        type: string
        description: "The SPDX name of the licence, such as `MIT`. Default: detected from the project's licence file."
      section:
        type: string
        description: "The Debian section, such as `net`. Default: `utils`, or `libs` and `libdevel` for libraries."
      priority:
        type: string
        description: "The Debian priority. Default: `optional`. One of `optional`, `standard`, `important`, `required`, `extra`."
      fields:
        type: string
        description: "More fields for the control file, as `Name: value` lines, such as `Multi-Arch: foreign`."
      depends:
        type: string
        description: Packages that this package needs, such as `curl` or `foo >= 1.2`. Separate them with commas or line breaks.
      pre-depends:
        type: string
        description: Packages that must be installed and configured before this package is unpacked. Separate them with
          commas or line breaks.
      recommends:
        type: string
        description: Packages that apt installs together with this package by default. Separate them with commas or line breaks.
      suggests:
        type: string
        description: Packages that are useful with this package, but that apt does not install by default. Separate them
          with commas or line breaks.
      enhances:
        type: string
        description: Packages that this package adds features to. Separate them with commas or line breaks.
      conflicts:
        type: string
        description: Packages that cannot be installed at the same time as this package. Separate them with commas or line breaks.
      breaks:
        type: string
        description: Packages that stop working when this package is installed, such as `foo < 2.0`. Separate them with
          commas or line breaks.
      replaces:
        type: string
        description: Packages whose files this package is allowed to overwrite. Separate them with commas or line breaks.
      provides:
        type: string
        description: Other package names that this package provides. It satisfies dependencies on those names. Separate them
          with commas or line breaks.
      renamed-from:
        type: string
        description: Earlier names of this package. debship adds the relations that a rename needs. For each old name it
          also builds an empty package, which moves users to the new name when they upgrade.
      app:
        type: string
        description: "An application to package: a folder, archive, AppImage or jar. debship detects its programs, fonts and
          other files, and installs each in the right place. `binaries` and `files` can add more. In `import`, `.` means
          the downloaded asset."
      binaries:
        type: string
        description: Programs to install in `/usr/bin`, such as `build/hello`. Each line is `PATH`, or `PATH -> NAME` to
          rename the program. They are made executable.
      files:
        type: string
        description: Files, folders or globs to install, such as `hello.conf -> /etc/hello/`. Each line is `SOURCE ->
          DESTINATION [mode=0640] [owner=x] [group=y]`. A destination that ends in `/` is a folder.
      symlinks:
        type: string
        description: Symbolic links to create, such as `/usr/bin/hi -> hello`. Each line is `LINK -> TARGET`.
      directories:
        type: string
        description: Folders to create, such as `/var/lib/hello`. Each line is `PATH [mode=0750] [owner=x] [group=y]`.
      root:
        type: string
        description: A folder whose files are already laid out as they will be installed, such as the `DESTDIR` of `make
          install`. All of it goes into the package, including `DEBIAN/` if it exists. Other options override the
          control file in it.
      preinst:
        type: string
        description: The path of a script to run before the package is unpacked.
      postinst:
        type: string
        description: The path of a script to run after the package is unpacked.
      prerm:
        type: string
        description: The path of a script to run before the package is removed.
      postrm:
        type: string
        description: The path of a script to run after the package is removed.
      triggers:
        type: string
        description: The path of a dpkg triggers file.
      conffiles:
        type: string
        description: "Configuration files: installed paths where an upgrade keeps the user's changes. You can also name a
          file that lists them. Files under `/etc` are included automatically, and `!GLOB` excludes some of those. The
          line `remove-on-upgrade /etc/old.conf` makes dpkg remove a configuration file that the package no longer has."
      transitions:
        type: string
        description: "Steps for an upgrade that removes or moves a configuration file, or that changes a folder into a
          symbolic link or back. Each line is a command of dpkg-maintscript-helper: `rm_conffile PATH`, `mv_conffile OLD
          NEW`, `dir_to_symlink PATH TARGET` or `symlink_to_dir PATH OLD-TARGET`."
      debconf-templates:
        type: string
        description: The path of a debconf templates file.
      debconf-config:
        type: string
        description: The path of a script to run to ask the debconf questions.
      services:
        type: string
        description: systemd units to install, such as `hello.service`. They are enabled and started on installation,
          restarted on upgrade, and stopped on removal. Each line is `PATH [enable=false] [start=false]
          [restart=false|stop-first] [user=true]`.
      system-user:
        type: string
        description: System users to create, each with a group of the same name, before any file is unpacked. Each line is
          `NAME [home=/var/lib/NAME] [groups=a,b]`.
      man-pages:
        type: string
        description: Manual pages to install, such as `hello.1`. Each is compressed and put in the folder for its section.
      completions:
        type: string
        description: Completion scripts for bash, zsh or fish. Each line is `PATH` or `PATH -> SHELL`. Without `SHELL`,
          debship detects the shell from the file's name or content.
      desktop-files:
        type: string
        description: "`.desktop` files, which add the program to the desktop's menu. debship checks and installs them."
      icons:
        type: string
        description: PNG or SVG icons. Each line is `PATH` or `PATH -> NAME`. Each icon is installed in the folder for its
          real size.
      docs:
        type: string
        description: Files or folders to install in `/usr/share/doc/NAME`, such as `README.md`.
      alternatives:
        type: string
        description: Alternatives to register with update-alternatives, such as `editor -> hello`. Each line is `LINK ->
          PATH [priority=50] [name=x] [follows=NAME]`. With `follows`, the link changes together with the alternative
          `NAME`.
      capabilities:
        type: string
        description: Linux capabilities to give to programs on installation. Each line is like `PROGRAM ->
          cap_net_bind_service,cap_net_raw`.
      dkms:
        type: string
        description: The folder with a kernel module's source and its `dkms.conf`.
      changelog:
        type: string
        description: "The path of a changelog. Default: an entry made from the tag's message or from the commits since the
          last tag."
      copyright:
        type: string
        description: "The path of a copyright file. Default: made from the project's licence file."
      shlibdeps:
        type: string
        description: "Add dependencies on the shared libraries that the programs use. If debship cannot work out a
          dependency, `auto` warns and `true` fails. One of `auto`, `true`, `false`. Default: `auto`."
      strip:
        type: string
        description: "Remove symbols from programs and libraries. `dbgsym` saves the symbols in a separate package,
          `NAME-dbgsym`. One of `false`, `true`, `dbgsym`. Default: `false`."
      compression:
        type: string
        description: "How to compress the package: `auto`, `xz`, `gzip`, `zstd` or `none`. You can add a level, such as
          `xz:9`. Default: `auto`."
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
        value: ${{ jobs.import-tried.outputs.url || jobs.manage.outputs.url }}
      commit:
        description: The commit that holds the result; empty for a folder or a bucket.
        value: ${{ jobs.import-tried.outputs.commit || jobs.manage.outputs.commit }}
      changed:
        description: "`true` if anything was written."
        value: ${{ jobs.import-tried.outputs.changed || jobs.manage.outputs.changed }}
      changes:
        description: JSON list of the suites that changed, each with the packages `added` and `removed`. If there are more
          than 200 packages, `more` is the number of the others.
        value: ${{ jobs.import-tried.outputs.changes || jobs.manage.outputs.changes }}
      fingerprint:
        description: Fingerprint of the key that signs the packages.
        value: ${{ jobs.import-tried.outputs.fingerprint || jobs.manage.outputs.fingerprint }}
      checksums:
        description: "`sha256sum` lines for the packages that this run published, as apt downloads them."
        value: ${{ jobs.import-tried.outputs.checksums || jobs.manage.outputs.checksums }}
      result:
        description: The JSON result of the last command that only reads the repository.
        value: ${{ jobs.import-tried.outputs.result || jobs.manage.outputs.result }}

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
          DEBSHIP_RELEASES: ${{ inputs.releases }}
          DEBSHIP_TAG: ${{ inputs.tag }}
          DEBSHIP_PRERELEASES: ${{ inputs.prereleases }}
          DEBSHIP_ASSETS: ${{ inputs.assets }}
          DEBSHIP_MIN_AGE: ${{ inputs.min-age }}
          DEBSHIP_DOWNLOAD: ${{ inputs.download }}
          DEBSHIP_DOWNLOAD_CHECKSUMS: ${{ inputs.download-checksums }}
          DEBSHIP_NAME: ${{ inputs.name }}
          DEBSHIP_SUITE: ${{ inputs.suite }}
          DEBSHIP_COMPONENT: ${{ inputs.component }}
          DEBSHIP_KEEP: ${{ inputs.keep }}
          DEBSHIP_ARCHITECTURES: ${{ inputs.architectures }}
          DEBSHIP_SUPPORTS: ${{ inputs.supports }}
          DEBSHIP_TEST_IN: ${{ inputs.test-in }}
          DEBSHIP_TEST_COMMAND: ${{ inputs.test-command }}
          DEBSHIP_MIRROR: ${{ inputs.mirror }}
          DEBSHIP_REVISION: ${{ inputs.revision }}
          DEBSHIP_EPOCH: ${{ inputs.epoch }}
          DEBSHIP_ARCHITECTURE_EXEMPT: ${{ inputs.architecture-exempt }}
          DEBSHIP_MAINTAINER: ${{ inputs.maintainer }}
          DEBSHIP_DESCRIPTION: ${{ inputs.description }}
          DEBSHIP_HOMEPAGE: ${{ inputs.homepage }}
          DEBSHIP_LICENSE: ${{ inputs.license }}
          DEBSHIP_SECTION: ${{ inputs.section }}
          DEBSHIP_PRIORITY: ${{ inputs.priority }}
          DEBSHIP_FIELDS: ${{ inputs.fields }}
          DEBSHIP_DEPENDS: ${{ inputs.depends }}
          DEBSHIP_PRE_DEPENDS: ${{ inputs.pre-depends }}
          DEBSHIP_RECOMMENDS: ${{ inputs.recommends }}
          DEBSHIP_SUGGESTS: ${{ inputs.suggests }}
          DEBSHIP_ENHANCES: ${{ inputs.enhances }}
          DEBSHIP_CONFLICTS: ${{ inputs.conflicts }}
          DEBSHIP_BREAKS: ${{ inputs.breaks }}
          DEBSHIP_REPLACES: ${{ inputs.replaces }}
          DEBSHIP_PROVIDES: ${{ inputs.provides }}
          DEBSHIP_RENAMED_FROM: ${{ inputs.renamed-from }}
          DEBSHIP_APP: ${{ inputs.app }}
          DEBSHIP_BINARIES: ${{ inputs.binaries }}
          DEBSHIP_FILES: ${{ inputs.files }}
          DEBSHIP_SYMLINKS: ${{ inputs.symlinks }}
          DEBSHIP_DIRECTORIES: ${{ inputs.directories }}
          DEBSHIP_ROOT: ${{ inputs.root }}
          DEBSHIP_PREINST: ${{ inputs.preinst }}
          DEBSHIP_POSTINST: ${{ inputs.postinst }}
          DEBSHIP_PRERM: ${{ inputs.prerm }}
          DEBSHIP_POSTRM: ${{ inputs.postrm }}
          DEBSHIP_TRIGGERS: ${{ inputs.triggers }}
          DEBSHIP_CONFFILES: ${{ inputs.conffiles }}
          DEBSHIP_TRANSITIONS: ${{ inputs.transitions }}
          DEBSHIP_DEBCONF_TEMPLATES: ${{ inputs.debconf-templates }}
          DEBSHIP_DEBCONF_CONFIG: ${{ inputs.debconf-config }}
          DEBSHIP_SERVICES: ${{ inputs.services }}
          DEBSHIP_SYSTEM_USER: ${{ inputs.system-user }}
          DEBSHIP_MAN_PAGES: ${{ inputs.man-pages }}
          DEBSHIP_COMPLETIONS: ${{ inputs.completions }}
          DEBSHIP_DESKTOP_FILES: ${{ inputs.desktop-files }}
          DEBSHIP_ICONS: ${{ inputs.icons }}
          DEBSHIP_DOCS: ${{ inputs.docs }}
          DEBSHIP_ALTERNATIVES: ${{ inputs.alternatives }}
          DEBSHIP_CAPABILITIES: ${{ inputs.capabilities }}
          DEBSHIP_DKMS: ${{ inputs.dkms }}
          DEBSHIP_CHANGELOG: ${{ inputs.changelog }}
          DEBSHIP_COPYRIGHT: ${{ inputs.copyright }}
          DEBSHIP_SHLIBDEPS: ${{ inputs.shlibdeps }}
          DEBSHIP_STRIP: ${{ inputs.strip }}
          DEBSHIP_COMPRESSION: ${{ inputs.compression }}
          DEBSHIP_ORIGIN: ${{ inputs.origin }}
          DEBSHIP_LABEL: ${{ inputs.label }}
          DEBSHIP_VALID_FOR: ${{ inputs.valid-for }}
          DEBSHIP_NOT_AUTOMATIC: ${{ inputs.not-automatic }}
          DEBSHIP_CONTENTS: ${{ inputs.contents }}
          DEBSHIP_OVERRIDES: ${{ inputs.overrides }}
          DEBSHIP_ALLOW_RELEASE_CHANGE: ${{ inputs.allow-release-change }}
          DEBSHIP_TRIAL_JOB: follows
        with:
          signing-key: ${{ secrets.signing-key || secrets.APT_SIGNING_KEY }}
          passphrase: ${{ secrets.passphrase || secrets.APT_PASSPHRASE }}
          token: ${{ secrets.token || secrets.APT_REPOSITORY_TOKEN }}
          ssh-key: ${{ secrets.ssh-key || secrets.APT_SSH_KEY }}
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
          run: import
      - name: Attest the packages as apt downloads them
        if: inputs.attest == 'true' && steps.debship.outputs.checksums
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-checksums: ${{ steps.debship.outputs.checksums }}

  trial:
    # Runs the upstreams' packages as root, so it gets no secret and no rights. Its only output says which of them have passed.
    needs: manage
    if: ${{ !cancelled() && needs.manage.outputs.trial && needs.manage.outputs.trial != 'none' }}
    runs-on: ubuntu-24.04
    permissions: {}
    outputs:
      results: ${{ steps.trial.outputs.results }}
    steps:
      - name: Install, start, upgrade and purge
        id: trial
        uses: $/.github/actions/trial
        with:
          order: ${{ needs.manage.outputs.trial }}

  import-tried:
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
    needs: trial
    if: ${{ !cancelled() && needs.trial.result == 'success' }}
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
          DEBSHIP_RELEASES: ${{ inputs.releases }}
          DEBSHIP_TAG: ${{ inputs.tag }}
          DEBSHIP_PRERELEASES: ${{ inputs.prereleases }}
          DEBSHIP_ASSETS: ${{ inputs.assets }}
          DEBSHIP_MIN_AGE: ${{ inputs.min-age }}
          DEBSHIP_DOWNLOAD: ${{ inputs.download }}
          DEBSHIP_DOWNLOAD_CHECKSUMS: ${{ inputs.download-checksums }}
          DEBSHIP_NAME: ${{ inputs.name }}
          DEBSHIP_SUITE: ${{ inputs.suite }}
          DEBSHIP_COMPONENT: ${{ inputs.component }}
          DEBSHIP_KEEP: ${{ inputs.keep }}
          DEBSHIP_ARCHITECTURES: ${{ inputs.architectures }}
          DEBSHIP_SUPPORTS: ${{ inputs.supports }}
          DEBSHIP_TEST_IN: ${{ inputs.test-in }}
          DEBSHIP_TEST_COMMAND: ${{ inputs.test-command }}
          DEBSHIP_MIRROR: ${{ inputs.mirror }}
          DEBSHIP_REVISION: ${{ inputs.revision }}
          DEBSHIP_EPOCH: ${{ inputs.epoch }}
          DEBSHIP_ARCHITECTURE_EXEMPT: ${{ inputs.architecture-exempt }}
          DEBSHIP_MAINTAINER: ${{ inputs.maintainer }}
          DEBSHIP_DESCRIPTION: ${{ inputs.description }}
          DEBSHIP_HOMEPAGE: ${{ inputs.homepage }}
          DEBSHIP_LICENSE: ${{ inputs.license }}
          DEBSHIP_SECTION: ${{ inputs.section }}
          DEBSHIP_PRIORITY: ${{ inputs.priority }}
          DEBSHIP_FIELDS: ${{ inputs.fields }}
          DEBSHIP_DEPENDS: ${{ inputs.depends }}
          DEBSHIP_PRE_DEPENDS: ${{ inputs.pre-depends }}
          DEBSHIP_RECOMMENDS: ${{ inputs.recommends }}
          DEBSHIP_SUGGESTS: ${{ inputs.suggests }}
          DEBSHIP_ENHANCES: ${{ inputs.enhances }}
          DEBSHIP_CONFLICTS: ${{ inputs.conflicts }}
          DEBSHIP_BREAKS: ${{ inputs.breaks }}
          DEBSHIP_REPLACES: ${{ inputs.replaces }}
          DEBSHIP_PROVIDES: ${{ inputs.provides }}
          DEBSHIP_RENAMED_FROM: ${{ inputs.renamed-from }}
          DEBSHIP_APP: ${{ inputs.app }}
          DEBSHIP_BINARIES: ${{ inputs.binaries }}
          DEBSHIP_FILES: ${{ inputs.files }}
          DEBSHIP_SYMLINKS: ${{ inputs.symlinks }}
          DEBSHIP_DIRECTORIES: ${{ inputs.directories }}
          DEBSHIP_ROOT: ${{ inputs.root }}
          DEBSHIP_PREINST: ${{ inputs.preinst }}
          DEBSHIP_POSTINST: ${{ inputs.postinst }}
          DEBSHIP_PRERM: ${{ inputs.prerm }}
          DEBSHIP_POSTRM: ${{ inputs.postrm }}
          DEBSHIP_TRIGGERS: ${{ inputs.triggers }}
          DEBSHIP_CONFFILES: ${{ inputs.conffiles }}
          DEBSHIP_TRANSITIONS: ${{ inputs.transitions }}
          DEBSHIP_DEBCONF_TEMPLATES: ${{ inputs.debconf-templates }}
          DEBSHIP_DEBCONF_CONFIG: ${{ inputs.debconf-config }}
          DEBSHIP_SERVICES: ${{ inputs.services }}
          DEBSHIP_SYSTEM_USER: ${{ inputs.system-user }}
          DEBSHIP_MAN_PAGES: ${{ inputs.man-pages }}
          DEBSHIP_COMPLETIONS: ${{ inputs.completions }}
          DEBSHIP_DESKTOP_FILES: ${{ inputs.desktop-files }}
          DEBSHIP_ICONS: ${{ inputs.icons }}
          DEBSHIP_DOCS: ${{ inputs.docs }}
          DEBSHIP_ALTERNATIVES: ${{ inputs.alternatives }}
          DEBSHIP_CAPABILITIES: ${{ inputs.capabilities }}
          DEBSHIP_DKMS: ${{ inputs.dkms }}
          DEBSHIP_CHANGELOG: ${{ inputs.changelog }}
          DEBSHIP_COPYRIGHT: ${{ inputs.copyright }}
          DEBSHIP_SHLIBDEPS: ${{ inputs.shlibdeps }}
          DEBSHIP_STRIP: ${{ inputs.strip }}
          DEBSHIP_COMPRESSION: ${{ inputs.compression }}
          DEBSHIP_ORIGIN: ${{ inputs.origin }}
          DEBSHIP_LABEL: ${{ inputs.label }}
          DEBSHIP_VALID_FOR: ${{ inputs.valid-for }}
          DEBSHIP_NOT_AUTOMATIC: ${{ inputs.not-automatic }}
          DEBSHIP_CONTENTS: ${{ inputs.contents }}
          DEBSHIP_OVERRIDES: ${{ inputs.overrides }}
          DEBSHIP_ALLOW_RELEASE_CHANGE: ${{ inputs.allow-release-change }}
          DEBSHIP_TRIAL_RESULTS: ${{ needs.trial.outputs.results }}
        with:
          signing-key: ${{ secrets.signing-key || secrets.APT_SIGNING_KEY }}
          passphrase: ${{ secrets.passphrase || secrets.APT_PASSPHRASE }}
          token: ${{ secrets.token || secrets.APT_REPOSITORY_TOKEN }}
          ssh-key: ${{ secrets.ssh-key || secrets.APT_SSH_KEY }}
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
          run: import
      - name: Attest the packages as apt downloads them
        if: inputs.attest == 'true' && steps.debship.outputs.checksums
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-checksums: ${{ steps.debship.outputs.checksums }}
