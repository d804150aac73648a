# Written by "npm run generate" from src/options/ and scripts/generate/.
# Builds a package for each architecture, and leaves them as artifacts for publish.yml.
name: debship build

on:
  workflow_call:
    inputs:
      build-command:
        type: string
        description: Shell command that builds the program. `$ARCHITECTURE` holds the job's architecture.
      setup:
        type: string
        description: "Toolchain to set up first: `go`, `rust`, `node` or `python`."
      setup-version:
        type: string
        description: "Version of that toolchain. Default: that of `go.mod` or `rust-toolchain.toml`, else the current one."
      architectures:
        type: string
        description: "Architectures to build, a job for each; `all` for a script or data. Default: `amd64 arm64`."
      runners:
        type: string
        description: "`ARCHITECTURE=LABEL` lines. Default: `ubuntu-24.04-arm` for arm64 and armhf, `ubuntu-24.04` for the rest."
      container:
        type: string
        description: Image to build in, such as `debian:12`, for an older libc.
      submodules:
        type: string
        description: "`true` or `recursive` to check out git submodules."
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
        description: Installed paths whose edits survive upgrades, or a file that lists them. Files under `/etc` need no mention.
      debconf-templates:
        type: string
        description: Path of a debconf templates file.
      debconf-config:
        type: string
        description: Path of a script to run to ask the debconf questions.
      services:
        type: string
        description: "systemd units: enabled and started on install, restarted on upgrade, stopped on removal."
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
        description: "`LINK -> PATH [priority=50] [name=x]`: choices for update-alternatives."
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
      compression:
        type: string
        description: "`auto`, `xz`, `gzip`, `zstd` or `none`, each with an optional `:level`. Default: `auto`."
      source:
        type: string
        description: Folder or tarball to build with Debian's tools. A `debian/` folder is generated if it has none.
      build-depends:
        type: string
        description: Packages that a `source` build needs. Commas or line breaks between them.
      build-in:
        type: string
        description: Debian or Ubuntu release in a clean root of which `source` is built.
      lint:
        type: string
        description: "Run lintian on the result; its errors fail the build. Default: `false`."
      test-in:
        type: string
        description: Debian or Ubuntu releases, such as `bookworm` or `ubuntu:24.04`, in a clean root of which the result is
          installed, tested and purged.
      test-command:
        type: string
        description: Shell command that must succeed in each `test-in` root once the packages are installed.
      mirror:
        type: string
        description: "Address of the Debian or Ubuntu archive for `build-in` and `test-in`. Default: mmdebstrap's."
      config:
        type: string
        description: "A YAML or JSON file of options. Default: `debship.yml` if there is one."
    outputs:
      version:
        description: The Debian version that was built.
        value: ${{ jobs.build.outputs.version }}

jobs:
  plan:
    runs-on: ubuntu-24.04
    permissions: {}
    outputs:
      jobs: ${{ steps.plan.outputs.jobs }}
      primary: ${{ steps.plan.outputs.primary }}
    steps:
      - name: Check that this workflow knows where it comes from
        if: "!job.workflow_repository || !job.workflow_sha"
        run: |
          echo "::error::This GitHub does not tell a reusable workflow its own repository and commit. Use debship's actions directly."
          exit 1
      - name: Choose a runner for each architecture
        id: plan
        shell: bash
        env:
          ARCHITECTURES: ${{ inputs.architectures || 'amd64 arm64' }}
          RUNNERS: ${{ inputs.runners }}
          ARTIFACT: ${{ inputs.artifact }}
          SETUP: ${{ inputs.setup }}
        run: |
          set -f
          fail() { echo "::error::$1"; exit 1; }
          [[ $SETUP =~ ^(go|rust|node|python|)$ ]] || fail "setup must be go, rust, node or python."
          [[ $ARCHITECTURES =~ ^[a-z0-9,[:space:]]*[a-z0-9][,[:space:]]*$ ]] || fail "architectures must be Debian's names, such as: amd64 arm64"
          [[ $ARTIFACT != *[\"\\$'\n']* ]] || fail "artifact must be one name or glob."
          for pair in ${RUNNERS//,/ }; do
            [[ $pair =~ ^[a-z0-9]+=[A-Za-z0-9._-]+$ ]] || fail "runners must be ARCHITECTURE=LABEL lines, such as: arm64=ubuntu-24.04-arm"
          done
          jobs= primary=
          for architecture in ${ARCHITECTURES//,/ }; do
            case $architecture in arm64 | armhf) runner=ubuntu-24.04-arm ;; *) runner=ubuntu-24.04 ;; esac
            for pair in ${RUNNERS//,/ }; do
              if [ "${pair%%=*}" = "$architecture" ]; then runner=${pair#*=}; fi
            done
            variable='$''{architecture}'
            jobs+=$(printf ',{"architecture":"%s","runner":"%s","artifact":"%s"}' "$architecture" "$runner" "${ARTIFACT//"$variable"/$architecture}")
            primary=${primary:-$architecture}
          done
          echo "jobs=[${jobs#,}]" >>"$GITHUB_OUTPUT"
          echo "primary=${primary/#all/amd64}" >>"$GITHUB_OUTPUT"

  # Runs the caller's code, so it gets no secret and a token that can only read.
  build:
    name: build (${{ matrix.architecture }})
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
      version: ${{ steps.package.outputs.version }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          submodules: ${{ inputs.submodules || 'false' }}
          persist-credentials: false
      - if: inputs.artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: ${{ matrix.artifact }}
          merge-multiple: true
      - if: inputs.setup == 'go'
        uses: actions/setup-go@4a3601121dd01d1626a1e23e37211e3254c1c06c # v6.4.0
        with:
          go-version: ${{ inputs.setup-version }}
          go-version-file: ${{ !inputs.setup-version && 'go.mod' || '' }}
          cache: false
      - if: inputs.setup == 'node'
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: ${{ inputs.setup-version || 'lts/*' }}
          package-manager-cache: false
      - if: inputs.setup == 'python'
        uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: ${{ inputs.setup-version || '3.x' }}
      - name: Set up Rust
        if: inputs.setup == 'rust' && inputs.setup-version
        env:
          TOOLCHAIN: ${{ inputs.setup-version }}
        run: |
          rustup toolchain install --profile minimal -- "$TOOLCHAIN"
          rustup override set -- "$TOOLCHAIN"
      - name: Build
        if: inputs.build-command
        shell: bash
        env:
          ARCHITECTURE: ${{ matrix.architecture }}
        run: ${{ inputs.build-command }}
      - name: Fetch debship, at the commit of this workflow
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .debship
          persist-credentials: false
      - name: Package
        id: package
        uses: ./.debship
        with:
          architecture: ${{ matrix.architecture }}
          primary-architecture: ${{ needs.plan.outputs.primary }}
          name: ${{ inputs.name }}
          version: ${{ inputs.version }}
          revision: ${{ inputs.revision }}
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
          dkms: ${{ inputs.dkms }}
          changelog: ${{ inputs.changelog }}
          copyright: ${{ inputs.copyright }}
          shlibdeps: ${{ inputs.shlibdeps }}
          compression: ${{ inputs.compression }}
          source: ${{ inputs.source }}
          build-depends: ${{ inputs.build-depends }}
          build-in: ${{ inputs.build-in }}
          lint: ${{ inputs.lint }}
          test-in: ${{ inputs.test-in }}
          test-command: ${{ inputs.test-command }}
          mirror: ${{ inputs.mirror }}
          config: ${{ inputs.config }}
