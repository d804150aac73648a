# Written by "npm run generate" from src/options/ and scripts/generate/.
# Imports GitHub releases and other APT repositories into an APT repository, as one commit.
name: debship import

on:
  workflow_call:
    inputs:
      releases:
        type: string
        description: "How many of the newest releases to import, or `all`. Default: `1`."
      tag:
        type: string
        description: One release, or a glob of tags such as `cli-v*` where a repository releases several products.
      prereleases:
        type: string
        description: "Also import what GitHub marks as a prerelease, into `testing`. Default: `false`."
      assets:
        type: string
        description: Globs that choose assets; one that starts with `!` leaves out.
      min-age:
        type: string
        description: "Skip a release until it is this old, such as `3d`. Default: `0`."
      download:
        type: string
        description: "`[ARCHITECTURE=]URL`: files on the vendor's server, in place of a release's assets. `${tag}`,
          `${upstream-version}` and `${architecture}` are filled in."
      download-checksums:
        type: string
        description: "`[ARCHITECTURE=]URL`: checksum files for `download`, with the same variables. Each download must be in one."
      name:
        type: string
        description: "For what debship packages: its name. Default: the asset's without version, system and architecture,
          else the repository's. For an upstream's own packages: the names, or globs, that it may publish."
      suite:
        type: string
        description: "Suites to import into; `by-release` is a suite for each distro, with the files that are made for it.
          Default: `stable`."
      component:
        type: string
        description: "Component to import into. Default: `main`."
      keep:
        type: string
        description: "Versions kept for each package and architecture: `all`, a number, or `GLOB=N` lines; `3/1` is three
          upstream versions with the last revision of each. Default: `all`."
      architectures:
        type: string
        description: "Architectures to import. Default: all."
      supports:
        type: string
        description: Debian or Ubuntu releases that the packages must work on. Their needs, files and names are compared
          with each one's archive. `none` turns the config file's value off.
      test-in:
        type: string
        description: Debian or Ubuntu releases, such as `bookworm` or `ubuntu:24.04`, to try the packages in. They are
          installed, started, upgraded to and purged in a clean root of each. `none` turns the config file's value off.
      test-command:
        type: string
        description: Shell command that must succeed in each `test-in` root once the packages are installed.
      mirror:
        type: string
        description: "Address of the Debian or Ubuntu archive for `build-in`, `supports` and `test-in`. A line may say what
          it is for: `debian=URL`, `bookworm=URL`, `ubuntu/arm64=URL`. Default: a runner's own mirrors, else
          mmdebstrap's."
      revision:
        type: string
        description: "Debian revision, after the hyphen; `none` for no revision. Default: `1`."
      epoch:
        type: string
        description: A number before the version, which lifts it above every version with a lower one.
      architecture-exempt:
        type: string
        description: Globs of installed paths whose ELF files are left out of the architecture and library checks.
      maintainer:
        type: string
        description: "`Name <address>`. Default: the GitHub repository's owner."
      description:
        type: string
        description: "A one-line synopsis, then any paragraphs. Default: the GitHub repository's description."
      homepage:
        type: string
        description: "The project's address. Default: from the GitHub repository."
      license:
        type: string
        description: "SPDX name of the licence. Default: recognised from the project's licence file."
      section:
        type: string
        description: "Debian section. Default: `utils`, or `libs` and `libdevel` for libraries."
      priority:
        type: string
        description: "Debian priority. Default: `optional`. One of `optional`, `standard`, `important`, `required`, `extra`."
      fields:
        type: string
        description: "Further control fields, as `Name: value` lines."
      depends:
        type: string
        description: Packages that it needs, such as `curl` or `foo >= 1.2`. Commas or line breaks between them.
      pre-depends:
        type: string
        description: Packages that must be set up before it is unpacked. Commas or line breaks between them.
      recommends:
        type: string
        description: Packages that apt installs with it by default. Commas or line breaks between them.
      suggests:
        type: string
        description: Packages that go well with it. Commas or line breaks between them.
      enhances:
        type: string
        description: Packages that it improves. Commas or line breaks between them.
      conflicts:
        type: string
        description: Packages that cannot be installed beside it. Commas or line breaks between them.
      breaks:
        type: string
        description: Packages that stop working beside it. Commas or line breaks between them.
      replaces:
        type: string
        description: Packages whose files it may overwrite. Commas or line breaks between them.
      provides:
        type: string
        description: Other names that it answers to. Commas or line breaks between them.
      renamed-from:
        type: string
        description: Earlier names of the package. Adds the relations, and builds an empty package of each old name that
          brings its users over.
      app:
        type: string
        description: A folder, archive, AppImage or jar, whose programs, fonts and other files are recognised and placed.
          `binaries` and `files` add to it. In `import`, `.` is the asset.
      binaries:
        type: string
        description: "`PATH` or `PATH -> NAME`: programs for `/usr/bin`, made executable."
      files:
        type: string
        description: "`SOURCE -> DESTINATION [mode=0640] [owner=x] [group=y]`: a file, folder or glob. A destination ending
          in `/` is a folder."
      symlinks:
        type: string
        description: "`LINK -> TARGET`."
      directories:
        type: string
        description: "`PATH [mode=0750] [owner=x] [group=y]`: folders to create."
      root:
        type: string
        description: A staged tree, taken whole, with its `DEBIAN/` if it has one. Other options override its control file.
      preinst:
        type: string
        description: Path of a script to run before unpacking.
      postinst:
        type: string
        description: Path of a script to run after unpacking.
      prerm:
        type: string
        description: Path of a script to run before removal.
      postrm:
        type: string
        description: Path of a script to run after removal.
      triggers:
        type: string
        description: Path of a dpkg triggers file.
      conffiles:
        type: string
        description: Installed paths whose edits survive upgrades, or a file that lists them. Files under `/etc` need no
          mention; `!GLOB` leaves some of those out.
      transitions:
        type: string
        description: "What an upgrade must do, as dpkg-maintscript-helper means it: `rm_conffile PATH`, `mv_conffile OLD
          NEW`, `dir_to_symlink PATH TARGET` or `symlink_to_dir PATH OLD-TARGET`."
      debconf-templates:
        type: string
        description: Path of a debconf templates file.
      debconf-config:
        type: string
        description: Path of a script to run to ask the debconf questions.
      services:
        type: string
        description: "`PATH [enable=false] [start=false] [restart=false|stop-first] [user=true]`: systemd units, enabled and
          started on install, restarted on upgrade, stopped on removal."
      system-user:
        type: string
        description: "`NAME [home=/var/lib/NAME] [groups=a,b]`: an account and group, made before any file is unpacked."
      man-pages:
        type: string
        description: "Manual pages such as `hello.1`: compressed and placed by section."
      completions:
        type: string
        description: "`PATH` or `PATH -> SHELL`: completions for bash, zsh or fish, told apart by name or content."
      desktop-files:
        type: string
        description: "`.desktop` files: checked and placed in the menu."
      icons:
        type: string
        description: "`PATH` or `PATH -> NAME`: PNG or SVG icons, placed by their real size."
      docs:
        type: string
        description: Files or folders for `/usr/share/doc/NAME`.
      alternatives:
        type: string
        description: "`LINK -> PATH [priority=50] [name=x] [follows=NAME]`: choices for update-alternatives, and links that
          follow one."
      capabilities:
        type: string
        description: "`PROGRAM -> cap_net_bind_service,cap_net_raw`: file capabilities, set on installation."
      dkms:
        type: string
        description: Folder of a kernel module's source, with its `dkms.conf`.
      changelog:
        type: string
        description: "Path of a changelog. Default: an entry made from the tag's message or the commits since the last tag."
      copyright:
        type: string
        description: "Path of a copyright file. Default: made from the project's licence file."
      shlibdeps:
        type: string
        description: "Add dependencies on shared libraries: `auto` warns where it cannot, `true` fails there. One of `auto`,
          `true`, `false`. Default: `auto`."
      strip:
        type: string
        description: "Take symbols out of programs and libraries; `dbgsym` keeps them in a package `NAME-dbgsym`. One of
          `false`, `true`, `dbgsym`. Default: `false`."
      compression:
        type: string
        description: "`auto`, `xz`, `gzip`, `zstd` or `none`, each with an optional `:level`. Default: `auto`."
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
      overrides:
        type: string
        description: "`QUERY: Field: value` lines that change the index and not the package, such as `hello: Section:
          utils`. Remembered; a new list replaces the old one, and `none` lifts it."
      allow-release-change:
        type: string
        description: "Allow a change of `origin`, `label` or `not-automatic`, which every client must confirm. Default: `false`."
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
