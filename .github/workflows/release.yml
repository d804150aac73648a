# Written by "npm run generate" from src/options/ and scripts/generate/.
# Builds packages for each distro and architecture; on a tag, publishes them all in one commit.
name: debship release

on:
  workflow_call:
    inputs:
      architectures:
        type: string
        description: The same as `build-for`, which it overrides.
      runners:
        type: string
        description: "`ARCHITECTURE=LABEL` lines. Default: `ubuntu-24.04-arm` for arm64, and for armhf without `cross`;
          `ubuntu-24.04` for the rest."
      container:
        type: string
        description: Image to build in, such as `debian:12`, for an older libc.
      submodules:
        type: string
        description: "Check out git submodules. Private ones need the secret `checkout-token`. One of `true`, `recursive`,
          `false`. Default: `false`."
      lfs:
        type: string
        description: "Fetch the files that are stored with Git LFS. Default: `false`."
      artifact:
        type: string
        description: Name or glob of an earlier job's artifacts to download first. `${architecture}` is filled in.
      name:
        type: string
        description: "Package name. Default: the GitHub repository's name, else the first binary's."
      version:
        type: string
        description: "A tag or a Debian version. Default: the tag, else one made from git that sorts after the last release."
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
      build-command:
        type: string
        description: Bash command that builds the program first. It sees `$ARCHITECTURE`, `$VERSION` and, with `build-in`,
          `$DISTRO`, and no secret.
      debs:
        type: string
        description: Paths or globs of packages that another tool made. Those of this architecture are handed on unchanged.
      source:
        type: string
        description: Folder or tarball to build with Debian's tools. A `debian/` folder is generated if it has none.
      build-depends:
        type: string
        description: Packages that `build-command` or a `source` build needs. Commas or line breaks between them.
      build-in:
        type: string
        description: Debian or Ubuntu releases in a clean root of which `source` is built, or else `build-command` is run,
          with this machine's toolchains. With several, each gets its own packages and suite. `host` means no clean
          root.
      build-for:
        type: string
        description: "Architectures that the reusable workflows build, a job for each; `all` for a script or data. Default:
          `amd64 arm64`."
      cross:
        type: string
        description: "Build another architecture with this machine's compilers. Otherwise it is built natively, or under an
          emulator. Default: `false`."
      setup:
        type: string
        description: "Toolchains that the build needs, such as `go node`: `go`, `rust`, `node`, `python`, `java`, `dotnet`,
          `zig`, `bun`, `deno`. The reusable workflows install them; elsewhere the machine must have them."
      setup-version:
        type: string
        description: "Their versions, such as `go=1.25 node=22`, or `1.25` for a single toolchain. Default: that of
          `go.mod`, `rust-toolchain.toml`, `global.json` or `build.zig.zon`, else the current one."
      lint:
        type: string
        description: "Run lintian on the result; its errors fail the build. Default: `false`."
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
      gate:
        type: string
        description: "What a fault does that the review, `supports` or `test-in` finds: warn, stop the release, or not be
          looked for. One of `warn`, `fail`, `off`. Default: `warn`."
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
      suite:
        type: string
        description: "Suites to publish to; `by-release` is the release that a package was built in, and `by-branch` a suite
          of the branch or pull request. Default: a `.changes` file's, else `stable`, and `testing` for prereleases.
          Where `build-in` names several distros, each has its own: `bookworm` for `stable`, and `bookworm-NAME` for any
          other."
      key:
        type: string
        description: "Public key of that repository: a file, or armored text. In the job that builds, `test-in` installs
          only published packages that it verifies."
      config:
        type: string
        description: "A YAML or JSON file of options, an `nfpm.yaml`, or a `Cargo.toml` with `[package.metadata.deb]`. A
          file of options may itself name one of the other two. Default: `debship.yml` if there is one."
      publish-on:
        type: string
        description: "`push` also publishes the builds of branches, as `nightly` ones. A pull request is never published.
          One of `tags`, `push`. Default: `tags`."
      artifacts:
        type: string
        description: "Globs of the build artifacts to publish, such as `debship-hello_*`. Default: all of this run's; in
          `release.yml`, those that the call built."
      component:
        type: string
        description: "Component to publish to. Default: `main`."
      if-exists:
        type: string
        description: "What to do with other content under a published version. One of `fail`, `skip`. Default: `fail`."
      keep:
        type: string
        description: "Versions kept for each package and architecture: `all`, a number, or `GLOB=N` lines; `3/1` is three
          upstream versions with the last revision of each. Default: `all`."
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
      release-assets:
        type: string
        description: "Also attach the packages to the tag's GitHub release. Default: `false`."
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
      checkout-token:
        description: Token that can read the repository and its private submodules. Only the checkout gets it, and it is not
          stored on the disk.
        required: false
      APT_CHECKOUT_TOKEN:
        description: "The same as `checkout-token`, with `secrets: inherit` or from an `environment`."
        required: false
    outputs:
      version:
        description: The Debian version that was built; with several distros, the version for the first distro.
        value: ${{ jobs.build.outputs.version }}
      artifacts:
        description: Glob of the artifacts that this call built, for the `artifacts` of publish.yml.
        value: ${{ jobs.plan.outputs.artifacts }}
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
  plan:
    # Reads debship.yml and runs none of the caller's code. It gets no secret and a token that can only read.
    runs-on: ubuntu-24.04
    permissions:
      contents: read
    outputs:
      jobs: ${{ steps.plan.outputs.jobs }}
      setup: ${{ steps.plan.outputs.setup }}
      submodules: ${{ steps.plan.outputs.submodules }}
      lfs: ${{ steps.plan.outputs.lfs }}
      group: ${{ steps.plan.outputs.group }}
      artifacts: debship-*-${{ steps.plan.outputs.group }}-*
    steps:
      - name: Fetch the config file
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Plan a job for each distro and architecture
        id: plan
        uses: $/.github/actions/plan
        with:
          architectures: ${{ inputs.architectures }}
          runners: ${{ inputs.runners }}
          submodules: ${{ inputs.submodules }}
          lfs: ${{ inputs.lfs }}
          artifact: ${{ inputs.artifact }}
          publish-on: ${{ inputs.publish-on }}
          config: ${{ inputs.config }}
          build-in: ${{ inputs.build-in }}
          build-for: ${{ inputs.build-for }}
          cross: ${{ inputs.cross }}
          setup: ${{ inputs.setup }}
          setup-version: ${{ inputs.setup-version }}
          supports: ${{ inputs.supports }}
          test-in: ${{ inputs.test-in }}

  build:
    # Runs the caller's code, so its token can only read. Its only secret is the checkout's token, which is not stored.
    name: build (${{ matrix.name }})
    needs: plan
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.plan.outputs.jobs) }}
    runs-on: ${{ matrix.runner }}
    container: ${{ inputs.container }}
    permissions:
      contents: read
    outputs:
      # An empty output does not replace that of another job.
      version: ${{ strategy.job-index == 0 && steps.package.outputs.version || '' }}
      trial: ${{ steps.package.outputs.trial }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          submodules: ${{ needs.plan.outputs.submodules }}
          lfs: ${{ needs.plan.outputs.lfs }}
          token: ${{ secrets.checkout-token || secrets.APT_CHECKOUT_TOKEN || github.token }}
          persist-credentials: false
      - if: inputs.artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: ${{ matrix.artifact }}
          merge-multiple: true
      # Only GitHub's own actions are used: an organisation that allows no others would refuse every run, even with the step skipped.
      - if: fromJSON(needs.plan.outputs.setup).go
        uses: actions/setup-go@4a3601121dd01d1626a1e23e37211e3254c1c06c # v6.4.0
        with:
          go-version: ${{ fromJSON(needs.plan.outputs.setup).go.version }}
          go-version-file: ${{ fromJSON(needs.plan.outputs.setup).go.file }}
          cache: false
      - if: fromJSON(needs.plan.outputs.setup).node
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: ${{ fromJSON(needs.plan.outputs.setup).node.version }}
          node-version-file: ${{ fromJSON(needs.plan.outputs.setup).node.file }}
          package-manager-cache: false
      - name: Set up Python in the container
        id: container-python
        if: fromJSON(needs.plan.outputs.setup).python && inputs.container
        shell: bash
        env:
          WANTED: ${{ fromJSON(needs.plan.outputs.setup).python.version }}
          LABEL: ${{ matrix.runner }}
          GLIBC_BY_LABEL: 20.04=2.31 22.04=2.35 24.04=2.39 26.04=2.43 latest=2.43
          DEFAULT_GLIBC: "2.39"
          ADVISED_DISTRO: bookworm
        run: |
          # The builds of setup-python need the runner's own C library. An older container uses its distro's Python.
          fail() {
            echo "::error::$1"
            exit 1
          }
          install() {
            command -v apt-get >/dev/null && apt-get -qq update &&
              DEBIAN_FRONTEND=noninteractive apt-get -qqy --no-install-recommends install "$@"
          }

          needed=$DEFAULT_GLIBC
          for pair in $GLIBC_BY_LABEL; do
            if [[ $LABEL == *"${pair%=*}"* ]]; then
              needed=${pair#*=}
              break
            fi
          done
          libc=$(getconf GNU_LIBC_VERSION 2>/dev/null || echo 0)
          if printf '%s\n' "$needed" "${libc#* }" | sort -CV; then exit 0; fi

          series=$(echo "${WANTED%.x}" | cut -d. -f1,2)
          advice="Use an image that has it, such as container: python:${series:-3}-$ADVISED_DISTRO"
          python3 -c 'import ensurepip' 2>/dev/null || install python3 python3-dev python3-venv ||
            fail "setup: python cannot be installed in this container. $advice"
          found=$(python3 -c 'import platform; print(platform.python_version())')
          [[ -z $series || $found. == "$series".* ]] ||
            fail "setup: this container is too old for GitHub's Python $WANTED, and the container's own Python is $found. $advice, or leave out setup-version."
          python3 -m venv --system-site-packages "$RUNNER_TEMP/python"
          echo "$RUNNER_TEMP/python/bin" >>"$GITHUB_PATH"
          echo "version=$found" >>"$GITHUB_OUTPUT"
      - if: fromJSON(needs.plan.outputs.setup).python && !steps.container-python.outputs.version
        uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: ${{ fromJSON(needs.plan.outputs.setup).python.version }}
      - name: Set up Rust
        id: rust
        if: fromJSON(needs.plan.outputs.setup).rust
        shell: bash
        env:
          WANTED: ${{ fromJSON(needs.plan.outputs.setup).rust.version }}
          ADVISED_DISTRO: bookworm
        run: |
          # The runner has rustup. A container does not see it.
          fail() {
            echo "::error::$1"
            exit 1
          }
          install() {
            command -v apt-get >/dev/null && apt-get -qq update &&
              DEBIAN_FRONTEND=noninteractive apt-get -qqy --no-install-recommends install "$@"
          }

          if [ -z "$WANTED" ] && command -v cargo >/dev/null; then exit 0; fi
          if ! command -v rustup >/dev/null; then
            problem="setup: rust cannot be installed here. Use an image that has it, such as container: rust:1-$ADVISED_DISTRO"
            { command -v curl && command -v cc; } >/dev/null || install build-essential ca-certificates curl || fail "$problem"
            curl --proto =https -fsSL --retry 3 https://sh.rustup.rs |
              sh -s -- -y --no-modify-path --profile minimal --default-toolchain "${WANTED:-stable}" || fail "$problem"
            PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH
            echo "${PATH%%:*}" >>"$GITHUB_PATH"
          fi
          if [ -n "$WANTED" ]; then
            rustup toolchain install --profile minimal -- "$WANTED"
            rustup override set -- "$WANTED"
          fi
      - if: fromJSON(needs.plan.outputs.setup).java
        uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          distribution: temurin
          java-version: ${{ fromJSON(needs.plan.outputs.setup).java.version }}
          java-version-file: ${{ fromJSON(needs.plan.outputs.setup).java.file }}
      - if: fromJSON(needs.plan.outputs.setup).dotnet
        uses: actions/setup-dotnet@a98b56852c35b8e3190ac28c8c2271da59106c68 # v6.0.0
        with:
          dotnet-version: ${{ fromJSON(needs.plan.outputs.setup).dotnet.version }}
          global-json-file: ${{ fromJSON(needs.plan.outputs.setup).dotnet.file }}
      - name: Set up Zig
        if: fromJSON(needs.plan.outputs.setup).zig
        shell: bash
        env:
          WANTED: ${{ fromJSON(needs.plan.outputs.setup).zig.version }}
        run: |
          # Zig, from its makers' Python package, since they ask that CI does not download from their own site.
          fail() {
            echo "::error::$1"
            exit 1
          }
          install() {
            command -v apt-get >/dev/null && apt-get -qq update &&
              DEBIAN_FRONTEND=noninteractive apt-get -qqy --no-install-recommends install "$@"
          }

          [[ $WANTED =~ ^[0-9]+\.[0-9]+(\.[0-9]+)?$ ]] || fail "setup-version: zig needs a version number, such as 0.15.2."
          python3 -m pip --version >/dev/null 2>&1 || install ca-certificates python3-pip ||
            fail "setup: zig needs pip here. Add python to setup."

          home=$RUNNER_TEMP/zig
          python3 -m pip install --quiet --no-deps --only-binary :all: --target "$home" "ziglang==$WANTED.*" ||
            fail "setup: zig $WANTED cannot be installed. Check that this version exists."
          chmod +x "$home/ziglang/zig"
          "$home/ziglang/zig" version
          echo "$home/ziglang" >>"$GITHUB_PATH"
      - name: Set up Bun
        if: fromJSON(needs.plan.outputs.setup).bun
        shell: bash
        env:
          TOOL: bun
          WANTED: ${{ fromJSON(needs.plan.outputs.setup).bun.version }}
        run: |
          # Bun and Deno, from their makers' npm packages. npm checks the download, and no script of the package is run.
          fail() {
            echo "::error::$1"
            exit 1
          }
          install() {
            command -v apt-get >/dev/null && apt-get -qq update &&
              DEBIAN_FRONTEND=noninteractive apt-get -qqy --no-install-recommends install "$@"
          }

          case $TOOL/$(uname -m) in
            # The other x64 build needs AVX2, and so would every program that it compiles.
            bun/x86_64) package=@oven/bun-linux-x64-baseline ;;
            bun/aarch64) package=@oven/bun-linux-aarch64 ;;
            deno/x86_64) package=@deno/linux-x64-glibc ;;
            deno/aarch64) package=@deno/linux-arm64-glibc ;;
            *) fail "setup: $TOOL needs an amd64 or arm64 runner." ;;
          esac
          [[ $WANTED =~ ^v?[0-9][0-9a-z.-]*$ ]] || fail "setup-version: $TOOL needs a version number, such as 2 or 2.1.0."
          command -v npm >/dev/null || install ca-certificates npm || fail "setup: $TOOL needs npm here. Add node to setup."

          home=$RUNNER_TEMP/$TOOL
          mkdir -p "$home/bin"
          cd "$home" || exit
          npm pack --ignore-scripts --loglevel=error "$package@$WANTED" ||
            fail "setup: $TOOL $WANTED cannot be installed. Check that this version exists."
          tar -xzf ./*.tgz
          find package -type f -name "$TOOL" -exec mv {} bin/ \;
          chmod +x "bin/$TOOL"
          if [ "$TOOL" = bun ]; then ln -s bun bin/bunx; fi
          "bin/$TOOL" --version
          echo "$home/bin" >>"$GITHUB_PATH"
      - name: Set up Deno
        if: fromJSON(needs.plan.outputs.setup).deno
        shell: bash
        env:
          TOOL: deno
          WANTED: ${{ fromJSON(needs.plan.outputs.setup).deno.version }}
        run: |
          # Bun and Deno, from their makers' npm packages. npm checks the download, and no script of the package is run.
          fail() {
            echo "::error::$1"
            exit 1
          }
          install() {
            command -v apt-get >/dev/null && apt-get -qq update &&
              DEBIAN_FRONTEND=noninteractive apt-get -qqy --no-install-recommends install "$@"
          }

          case $TOOL/$(uname -m) in
            # The other x64 build needs AVX2, and so would every program that it compiles.
            bun/x86_64) package=@oven/bun-linux-x64-baseline ;;
            bun/aarch64) package=@oven/bun-linux-aarch64 ;;
            deno/x86_64) package=@deno/linux-x64-glibc ;;
            deno/aarch64) package=@deno/linux-arm64-glibc ;;
            *) fail "setup: $TOOL needs an amd64 or arm64 runner." ;;
          esac
          [[ $WANTED =~ ^v?[0-9][0-9a-z.-]*$ ]] || fail "setup-version: $TOOL needs a version number, such as 2 or 2.1.0."
          command -v npm >/dev/null || install ca-certificates npm || fail "setup: $TOOL needs npm here. Add node to setup."

          home=$RUNNER_TEMP/$TOOL
          mkdir -p "$home/bin"
          cd "$home" || exit
          npm pack --ignore-scripts --loglevel=error "$package@$WANTED" ||
            fail "setup: $TOOL $WANTED cannot be installed. Check that this version exists."
          tar -xzf ./*.tgz
          find package -type f -name "$TOOL" -exec mv {} bin/ \;
          chmod +x "bin/$TOOL"
          if [ "$TOOL" = bun ]; then ln -s bun bin/bunx; fi
          "bin/$TOOL" --version
          echo "$home/bin" >>"$GITHUB_PATH"
      - name: Package
        id: package
        # The runner fetches it from this workflow's own commit, even where the caller's token could not.
        uses: $/.github/actions/build
        env:
          DEBSHIP_TRIAL_JOB: follows
          DEBSHIP_JOB_DISTRO: ${{ matrix.distro }}
          DEBSHIP_ARTIFACT_GROUP: ${{ needs.plan.outputs.group }}
        with:
          architecture: ${{ matrix.architecture }}
          primary-architecture: ${{ matrix.primary }}
          name: ${{ inputs.name }}
          version: ${{ inputs.version }}
          revision: ${{ inputs.revision }}
          epoch: ${{ inputs.epoch }}
          architecture-exempt: ${{ inputs.architecture-exempt }}
          maintainer: ${{ inputs.maintainer }}
          description: ${{ inputs.description }}
          homepage: ${{ inputs.homepage }}
          license: ${{ inputs.license }}
          section: ${{ inputs.section }}
          priority: ${{ inputs.priority }}
          fields: ${{ inputs.fields }}
          depends: ${{ inputs.depends }}
          pre-depends: ${{ inputs.pre-depends }}
          recommends: ${{ inputs.recommends }}
          suggests: ${{ inputs.suggests }}
          enhances: ${{ inputs.enhances }}
          conflicts: ${{ inputs.conflicts }}
          breaks: ${{ inputs.breaks }}
          replaces: ${{ inputs.replaces }}
          provides: ${{ inputs.provides }}
          renamed-from: ${{ inputs.renamed-from }}
          app: ${{ inputs.app }}
          binaries: ${{ inputs.binaries }}
          files: ${{ inputs.files }}
          symlinks: ${{ inputs.symlinks }}
          directories: ${{ inputs.directories }}
          root: ${{ inputs.root }}
          preinst: ${{ inputs.preinst }}
          postinst: ${{ inputs.postinst }}
          prerm: ${{ inputs.prerm }}
          postrm: ${{ inputs.postrm }}
          triggers: ${{ inputs.triggers }}
          conffiles: ${{ inputs.conffiles }}
          transitions: ${{ inputs.transitions }}
          debconf-templates: ${{ inputs.debconf-templates }}
          debconf-config: ${{ inputs.debconf-config }}
          services: ${{ inputs.services }}
          system-user: ${{ inputs.system-user }}
          man-pages: ${{ inputs.man-pages }}
          completions: ${{ inputs.completions }}
          desktop-files: ${{ inputs.desktop-files }}
          icons: ${{ inputs.icons }}
          docs: ${{ inputs.docs }}
          alternatives: ${{ inputs.alternatives }}
          capabilities: ${{ inputs.capabilities }}
          dkms: ${{ inputs.dkms }}
          changelog: ${{ inputs.changelog }}
          copyright: ${{ inputs.copyright }}
          shlibdeps: ${{ inputs.shlibdeps }}
          strip: ${{ inputs.strip }}
          compression: ${{ inputs.compression }}
          build-command: ${{ inputs.build-command }}
          debs: ${{ inputs.debs }}
          source: ${{ inputs.source }}
          build-depends: ${{ inputs.build-depends }}
          build-in: ${{ inputs.build-in }}
          build-for: ${{ inputs.build-for }}
          cross: ${{ inputs.cross }}
          setup: ${{ inputs.setup }}
          setup-version: ${{ inputs.setup-version }}
          lint: ${{ inputs.lint }}
          supports: ${{ inputs.supports }}
          test-in: ${{ inputs.test-in }}
          test-command: ${{ inputs.test-command }}
          mirror: ${{ inputs.mirror }}
          gate: ${{ inputs.gate }}
          repository: ${{ inputs.repository }}
          branch: ${{ inputs.branch }}
          directory: ${{ inputs.directory }}
          url: ${{ inputs.url }}
          suite: ${{ inputs.suite }}
          key: ${{ inputs.key }}
          config: ${{ inputs.config }}

  pin:
    # Any job can replace the run's artifacts, and the trial runs other people's code. So their digests are recorded first.
    needs: [ plan, build ]
    if: needs.build.outputs.trial != 'none'
    runs-on: ubuntu-24.04
    permissions: {}
    outputs:
      artifacts: ${{ steps.pin.outputs.artifacts }}
      if-passed: ${{ steps.pin.outputs.if-passed }}
    steps:
      - name: Record what was built
        id: pin
        uses: $/.github/actions/pin
        with:
          artifacts: ${{ needs.plan.outputs.artifacts }}
          order: ${{ needs.build.outputs.trial }}
          jobs: ${{ needs.plan.outputs.jobs }}

  trial:
    # Runs new and published packages as root, so it gets no secret and a token that can only read. Nothing that it makes is used.
    name: trial (${{ matrix.name }})
    needs: [ plan, build, pin ]
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.plan.outputs.jobs) }}
    runs-on: ${{ matrix.trial-runner }}
    permissions:
      contents: read
    steps:
      - name: Install, start, upgrade and purge
        uses: $/.github/actions/trial
        with:
          order: ${{ needs.build.outputs.trial }}
          artifacts: ${{ needs.pin.outputs.artifacts }}
          architecture: ${{ matrix.architecture }}
          distro: ${{ matrix.distro }}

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
    needs:
      - plan
      - build
      - pin
      - trial
    if: ${{ !cancelled() && needs.build.result == 'success' && (needs.build.outputs.trial == 'none' || needs.trial.result == 'success') && (startsWith(github.ref, 'refs/tags/') || (inputs.publish-on == 'push' && contains(fromJSON('["push", "schedule", "workflow_dispatch"]'), github.event_name))) }}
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
      - name: Publish
        id: debship
        uses: $/publish
        env:
          AWS_ACCESS_KEY_ID: ${{ secrets.aws-access-key-id || secrets.AWS_ACCESS_KEY_ID }}
          AWS_SECRET_ACCESS_KEY: ${{ secrets.aws-secret-access-key || secrets.AWS_SECRET_ACCESS_KEY }}
          AWS_SESSION_TOKEN: ${{ secrets.aws-session-token || secrets.AWS_SESSION_TOKEN }}
          AWS_REGION: ${{ inputs.aws-region }}
          AWS_ENDPOINT_URL: ${{ inputs.aws-endpoint-url }}
          DEBSHIP_BUILD_IN: ${{ inputs.build-in }}
        with:
          signing-key: ${{ secrets.signing-key || secrets.APT_SIGNING_KEY }}
          passphrase: ${{ secrets.passphrase || secrets.APT_PASSPHRASE }}
          token: ${{ secrets.token || secrets.APT_REPOSITORY_TOKEN }}
          ssh-key: ${{ secrets.ssh-key || secrets.APT_SSH_KEY }}
          suite: ${{ inputs.suite }}
          component: ${{ inputs.component }}
          if-exists: ${{ inputs.if-exists }}
          keep: ${{ inputs.keep }}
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
          origin: ${{ inputs.origin }}
          label: ${{ inputs.label }}
          valid-for: ${{ inputs.valid-for }}
          not-automatic: ${{ inputs.not-automatic }}
          contents: ${{ inputs.contents }}
          overrides: ${{ inputs.overrides }}
          allow-release-change: ${{ inputs.allow-release-change }}
          release-assets: ${{ inputs.release-assets }}
          artifacts: ${{ inputs.artifacts || needs.pin.outputs.if-passed || needs.plan.outputs.artifacts }}
          nightly: ${{ !startsWith(github.ref, 'refs/tags/') }}
      - name: Attest the packages as apt downloads them
        if: inputs.attest == 'true' && steps.debship.outputs.checksums
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-checksums: ${{ steps.debship.outputs.checksums }}
