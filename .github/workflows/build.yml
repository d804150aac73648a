# Written by "npm run generate" from src/options/ and scripts/generate/.
# Builds packages for each distro and architecture, and leaves them as artifacts for publish.yml.
name: debship build

on:
  workflow_call:
    inputs:
      architectures:
        type: string
        description: The same as `build-for`. If both are given, this input is used.
      runners:
        type: string
        description: "The GitHub runner for each architecture, as `ARCHITECTURE=LABEL` lines. Default: `ubuntu-24.04-arm`
          for arm64, and for armhf without `cross`. `ubuntu-24.04` for all others."
      container:
        type: string
        description: A container image to build in, such as `debian:12`. Use it to build with an older libc.
      submodules:
        type: string
        description: "Check out git submodules. Private submodules need the secret `checkout-token`. One of `true`,
          `recursive`, `false`. Default: `false`."
      lfs:
        type: string
        description: "Fetch the files that are stored with Git LFS. Default: `false`."
      artifact:
        type: string
        description: The name or glob of artifacts from an earlier job, to download before the build. It can use `${architecture}`.
      name:
        type: string
        description: "The package name, such as `hello`. Default: the GitHub repository's name, or else the name of the
          first of `binaries`."
      version:
        type: string
        description: "The version, as a tag such as `v1.2.3` or as a Debian version. Default: the current tag. Without a
          tag, debship makes a version from git that is higher than the last release."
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
      build-command:
        type: string
        description: A Bash command that builds the program before it is packaged, such as `make`. It gets the variables
          `$ARCHITECTURE`, `$VERSION` and, with `build-in`, `$DISTRO`. It gets no secrets.
      debs:
        type: string
        description: Paths or globs of packages that another tool has built, such as `dist/*.deb`. The packages for this
          job's architecture become the result, unchanged. For `all` packages, see `primary-architecture`.
      source:
        type: string
        description: A source folder or tarball to build with Debian's own tools, such as `.`. If it has no `debian/`
          folder, debship generates one.
      build-depends:
        type: string
        description: Packages that must be installed for `build-command` or a `source` build, such as `libssl-dev`. Separate
          them with commas or line breaks.
      build-in:
        type: string
        description: The distros to build in, such as `bookworm` or `ubuntu:24.04`. The build (`source` or `build-command`)
          runs in a clean root of that distro, which is a fresh, minimal system. `build-command` can still use this
          machine's toolchains there. If you name several distros, each gets its own packages and its own suite. `host`
          builds directly on this machine.
      build-for:
        type: string
        description: "The architectures that the reusable workflows build for, with one job for each. Use `all` for a
          package of scripts or data. Default: `amd64 arm64`."
      cross:
        type: string
        description: "Cross-compile: build for another architecture with compilers that run on this machine. Without this
          option, the build runs on a machine of that architecture, or under an emulator. Default: `false`."
      setup:
        type: string
        description: The toolchains that the build needs, such as `go node`. The choices are `go`, `rust`, `node`, `python`,
          `java`, `dotnet`, `zig`, `bun`, `deno`. The reusable workflows install them. Anywhere else, they must already
          be installed.
      setup-version:
        type: string
        description: "The versions of the `setup` toolchains, such as `go=1.25 node=22`, or `1.25` for a single toolchain.
          Default: the version in `go.mod`, `rust-toolchain.toml`, `global.json` or `build.zig.zon`, or else the current
          version."
      lint:
        type: string
        description: "Run lintian on the packages. The build fails if lintian reports an error. Default: `false`."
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
      gate:
        type: string
        description: "What to do when a check finds a fault: a problem that is certain to affect some users. The checks are
          the review of a change to the repository, `supports` and `test-in`. `warn` prints a warning, `fail` stops the
          release, and `off` does not look for faults. One of `warn`, `fail`, `off`. Default: `warn`."
      repository:
        type: string
        description: "Where the APT repository is stored: `owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or
          `s3://bucket/prefix`. Default: the current GitHub repository. The checks compare the new packages with the
          ones that are published there."
      branch:
        type: string
        description: "The git branch that contains the APT repository. Default: `gh-pages`."
      directory:
        type: string
        description: "The folder on that branch that contains the APT repository, such as `apt`. Default: the top folder."
      url:
        type: string
        description: The public URL of that repository. It is used when `repository` cannot be read directly.
      suite:
        type: string
        description: "The suites that users upgrade from. Default: `stable`, and also `testing` for a prerelease."
      key:
        type: string
        description: The public key of that repository, as a file or as ASCII-armored text. In the job that builds,
          `test-in` installs a published package only if this key verifies it.
      config:
        type: string
        description: "The path of a config file: a YAML or JSON file with debship's options, an `nfpm.yaml`, or a
          `Cargo.toml` with `[package.metadata.deb]`. A file with debship's options can use `config` to name one of the
          other two. Default: `debship.yml`, if it exists."
    secrets:
      checkout-token:
        description: Token that can read the repository and its private submodules. Only the checkout gets it, and it is not
          stored on the disk.
        required: false
      APT_CHECKOUT_TOKEN:
        description: "The same as `checkout-token`, with `secrets: inherit`."
        required: false
    outputs:
      version:
        description: The Debian version that was built; with several distros, the version for the first distro.
        value: ${{ jobs.build.outputs.version }}
      artifacts:
        description: Glob of the artifacts that this call built, for the `artifacts` of publish.yml.
        value: ${{ jobs.plan.outputs.artifacts }}
      tried:
        description: "For the `artifacts` of publish.yml: the artifacts exactly as they were before the trial, and the
          distros in which they passed it."
        value: ${{ (fromJSON(toJSON(jobs.trial)).result == 'success' && jobs.pin.outputs.if-passed) ||
          jobs.pin.outputs.artifacts || jobs.plan.outputs.artifacts }}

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
          token: ${{ secrets.checkout-token || secrets.APT_CHECKOUT_TOKEN || github.token }} # zizmor: ignore[secrets-outside-env] the environment has the signing key, which this job must not get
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
