# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship
description: Build a .deb from workflow inputs, ready for debship/publish
branding:
  icon: package
  color: red
inputs:
  name:
    description: "The package name, such as `hello`. Default: the GitHub repository's name, or else the name of the first of
      `binaries`."
  version:
    description: "The version, as a tag such as `v1.2.3` or as a Debian version. Default: the current tag. Without a tag,
      debship makes a version from git that is higher than the last release."
  revision:
    description: "The Debian revision, which is the part after the hyphen in `1.2.3-1`. Use `none` for no revision. Default: `1`."
  epoch:
    description: The epoch, which is the number before the colon in `1:2.0-1`. A version with a higher epoch is always
      newer, so use it when your version numbers start again from a lower number.
  architecture:
    description: "The package's architecture, such as `amd64`, `x86_64`, `linux/arm64` or a Rust target triple. Write
      `=NAME` to use a name exactly as given, without checks. Default: the architecture of the package's ELF files, or
      `all` if it has none."
  architecture-exempt:
    description: Globs of installed paths to skip in the architecture and library checks, such as `/usr/lib/hello/firmware/*`.
  maintainer:
    description: "The package's maintainer, as `Name <email address>`. Default: the owner of the GitHub repository."
  description:
    description: "The package's description. The first line is a short summary, and more paragraphs can follow. Default: the
      GitHub repository's description."
  homepage:
    description: "The URL of the project's website. Default: taken from the GitHub repository."
  license:
    description: "The SPDX name of the licence, such as `MIT`. Default: detected from the project's licence file."
  section:
    description: "The Debian section, such as `net`. Default: `utils`, or `libs` and `libdevel` for libraries."
  priority:
    description: "The Debian priority. Default: `optional`. One of `optional`, `standard`, `important`, `required`, `extra`."
  fields:
    description: "More fields for the control file, as `Name: value` lines, such as `Multi-Arch: foreign`."
  depends:
    description: Packages that this package needs, such as `curl` or `foo >= 1.2`. Separate them with commas or line breaks.
  pre-depends:
    description: Packages that must be installed and configured before this package is unpacked. Separate them with commas
      or line breaks.
  recommends:
    description: Packages that apt installs together with this package by default. Separate them with commas or line breaks.
  suggests:
    description: Packages that are useful with this package, but that apt does not install by default. Separate them with
      commas or line breaks.
  enhances:
    description: Packages that this package adds features to. Separate them with commas or line breaks.
  conflicts:
    description: Packages that cannot be installed at the same time as this package. Separate them with commas or line breaks.
  breaks:
    description: Packages that stop working when this package is installed, such as `foo < 2.0`. Separate them with commas
      or line breaks.
  replaces:
    description: Packages whose files this package is allowed to overwrite. Separate them with commas or line breaks.
  provides:
    description: Other package names that this package provides. It satisfies dependencies on those names. Separate them
      with commas or line breaks.
  renamed-from:
    description: Earlier names of this package. debship adds the relations that a rename needs. For each old name it also
      builds an empty package, which moves users to the new name when they upgrade.
  app:
    description: "An application to package: a folder, archive, AppImage or jar. debship detects its programs, fonts and
      other files, and installs each in the right place. `binaries` and `files` can add more. In `import`, `.` means the
      downloaded asset."
  binaries:
    description: Programs to install in `/usr/bin`, such as `build/hello`. Each line is `PATH`, or `PATH -> NAME` to rename
      the program. They are made executable.
  files:
    description: Files, folders or globs to install, such as `hello.conf -> /etc/hello/`. Each line is `SOURCE ->
      DESTINATION [mode=0640] [owner=x] [group=y]`. A destination that ends in `/` is a folder.
  symlinks:
    description: Symbolic links to create, such as `/usr/bin/hi -> hello`. Each line is `LINK -> TARGET`.
  directories:
    description: Folders to create, such as `/var/lib/hello`. Each line is `PATH [mode=0750] [owner=x] [group=y]`.
  root:
    description: A folder whose files are already laid out as they will be installed, such as the `DESTDIR` of `make
      install`. All of it goes into the package, including `DEBIAN/` if it exists. Other options override the control
      file in it.
  preinst:
    description: The path of a script to run before the package is unpacked.
  postinst:
    description: The path of a script to run after the package is unpacked.
  prerm:
    description: The path of a script to run before the package is removed.
  postrm:
    description: The path of a script to run after the package is removed.
  triggers:
    description: The path of a dpkg triggers file.
  conffiles:
    description: "Configuration files: installed paths where an upgrade keeps the user's changes. You can also name a file
      that lists them. Files under `/etc` are included automatically, and `!GLOB` excludes some of those. The line
      `remove-on-upgrade /etc/old.conf` makes dpkg remove a configuration file that the package no longer has."
  transitions:
    description: "Steps for an upgrade that removes or moves a configuration file, or that changes a folder into a symbolic
      link or back. Each line is a command of dpkg-maintscript-helper: `rm_conffile PATH`, `mv_conffile OLD NEW`,
      `dir_to_symlink PATH TARGET` or `symlink_to_dir PATH OLD-TARGET`."
  debconf-templates:
    description: The path of a debconf templates file.
  debconf-config:
    description: The path of a script to run to ask the debconf questions.
  services:
    description: systemd units to install, such as `hello.service`. They are enabled and started on installation, restarted
      on upgrade, and stopped on removal. Each line is `PATH [enable=false] [start=false] [restart=false|stop-first]
      [user=true]`.
  system-user:
    description: System users to create, each with a group of the same name, before any file is unpacked. Each line is `NAME
      [home=/var/lib/NAME] [groups=a,b]`.
  man-pages:
    description: Manual pages to install, such as `hello.1`. Each is compressed and put in the folder for its section.
  completions:
    description: Completion scripts for bash, zsh or fish. Each line is `PATH` or `PATH -> SHELL`. Without `SHELL`, debship
      detects the shell from the file's name or content.
  desktop-files:
    description: "`.desktop` files, which add the program to the desktop's menu. debship checks and installs them."
  icons:
    description: PNG or SVG icons. Each line is `PATH` or `PATH -> NAME`. Each icon is installed in the folder for its real size.
  docs:
    description: Files or folders to install in `/usr/share/doc/NAME`, such as `README.md`.
  alternatives:
    description: Alternatives to register with update-alternatives, such as `editor -> hello`. Each line is `LINK -> PATH
      [priority=50] [name=x] [follows=NAME]`. With `follows`, the link changes together with the alternative `NAME`.
  capabilities:
    description: Linux capabilities to give to programs on installation. Each line is like `PROGRAM ->
      cap_net_bind_service,cap_net_raw`.
  dkms:
    description: The folder with a kernel module's source and its `dkms.conf`.
  changelog:
    description: "The path of a changelog. Default: an entry made from the tag's message or from the commits since the last tag."
  copyright:
    description: "The path of a copyright file. Default: made from the project's licence file."
  shlibdeps:
    description: "Add dependencies on the shared libraries that the programs use. If debship cannot work out a dependency,
      `auto` warns and `true` fails. One of `auto`, `true`, `false`. Default: `auto`."
  strip:
    description: "Remove symbols from programs and libraries. `dbgsym` saves the symbols in a separate package,
      `NAME-dbgsym`. One of `false`, `true`, `dbgsym`. Default: `false`."
  compression:
    description: "How to compress the package: `auto`, `xz`, `gzip`, `zstd` or `none`. You can add a level, such as `xz:9`.
      Default: `auto`."
  build-command:
    description: A Bash command that builds the program before it is packaged, such as `make`. It gets the variables
      `$ARCHITECTURE`, `$VERSION` and, with `build-in`, `$DISTRO`. It gets no secrets.
  debs:
    description: Paths or globs of packages that another tool has built, such as `dist/*.deb`. The packages for this job's
      architecture become the result, unchanged. For `all` packages, see `primary-architecture`.
  source:
    description: A source folder or tarball to build with Debian's own tools, such as `.`. If it has no `debian/` folder,
      debship generates one.
  build-depends:
    description: Packages that must be installed for `build-command` or a `source` build, such as `libssl-dev`. Separate
      them with commas or line breaks.
  primary-architecture:
    description: "In a matrix of jobs, only one job produces the files that are the same for every architecture. This option
      names the architecture of that job. The files are the source package and the `all` packages of `source`, and the
      `all` packages of `debs`. Default: the first job of the matrix (`amd64` for `source` with `build-in`)."
  build-in:
    description: The distros to build in, such as `bookworm` or `ubuntu:24.04`. The build (`source` or `build-command`) runs
      in a clean root of that distro, which is a fresh, minimal system. `build-command` can still use this machine's
      toolchains there. If you name several distros, each gets its own packages and its own suite. `host` builds
      directly on this machine.
  build-for:
    description: "The architectures that the reusable workflows build for, with one job for each. Use `all` for a package of
      scripts or data. Default: `amd64 arm64`."
  cross:
    description: "Cross-compile: build for another architecture with compilers that run on this machine. Without this
      option, the build runs on a machine of that architecture, or under an emulator. Default: `false`."
  setup:
    description: The toolchains that the build needs, such as `go node`. The choices are `go`, `rust`, `node`, `python`,
      `java`, `dotnet`, `zig`, `bun`, `deno`. The reusable workflows install them. Anywhere else, they must already be
      installed.
  setup-version:
    description: "The versions of the `setup` toolchains, such as `go=1.25 node=22`, or `1.25` for a single toolchain.
      Default: the version in `go.mod`, `rust-toolchain.toml`, `global.json` or `build.zig.zon`, or else the current
      version."
  lint:
    description: "Run lintian on the packages. The build fails if lintian reports an error. Default: `false`."
  supports:
    description: The distros that the packages must work on, such as `bookworm jammy`. debship compares the packages'
      dependencies, files and names with the archive of each distro. Use `none` to ignore the value in the config file.
  test-in:
    description: The distros to test the packages in, such as `bookworm` or `ubuntu:24.04`. In a clean root of each distro,
      debship installs the packages, starts their programs, tests the upgrade from the published version, and purges
      them. Use `none` to ignore the value in the config file.
  test-command:
    description: A shell command that tests the installed packages, such as `hello --version`. It must succeed in each
      `test-in` distro.
  mirror:
    description: "The URL of the Debian or Ubuntu mirror to use for `build-in`, `supports` and `test-in`. A line can apply
      to only some distros: `debian=URL`, `bookworm=URL`, `ubuntu/arm64=URL`. Default: the GitHub runner's mirrors, or
      else mmdebstrap's."
  gate:
    description: "What to do when a check finds a fault: a problem that is certain to affect some users. The checks are the
      review of a change to the repository, `supports` and `test-in`. `warn` prints a warning, `fail` stops the release,
      and `off` does not look for faults. One of `warn`, `fail`, `off`. Default: `warn`."
  repository:
    description: "Where the APT repository is stored: `owner/name` on GitHub, a git URL, a folder (`./x`, `/x`) or
      `s3://bucket/prefix`. Default: the current GitHub repository. The checks compare the new packages with the ones
      that are published there."
  branch:
    description: "The git branch that contains the APT repository. Default: `gh-pages`."
  directory:
    description: "The folder on that branch that contains the APT repository, such as `apt`. Default: the top folder."
  url:
    description: The public URL of that repository. It is used when `repository` cannot be read directly.
  suite:
    description: "The suites that users upgrade from. Default: `stable`, and also `testing` for a prerelease."
  key:
    description: The public key of that repository, as a file or as ASCII-armored text. In the job that builds, `test-in`
      installs a published package only if this key verifies it.
  config:
    description: "The path of a config file: a YAML or JSON file with debship's options, an `nfpm.yaml`, or a `Cargo.toml`
      with `[package.metadata.deb]`. A file with debship's options can use `config` to name one of the other two.
      Default: `debship.yml`, if it exists."
  output:
    description: "The folder that the packages are written to. Default: `debs`."
  upload-artifact:
    description: "Upload the packages as an artifact, so that the publish job can use them. Default: `true`."
  release-assets:
    description: "Attach the packages to the tag's GitHub release. Default: `false`."
  token:
    description: "The GitHub token for `release-assets`. Default: the workflow's token."
    default: ${{ github.token }}
  github-token:
    description: Do not set this. Its default gives the action a value from the runner.
    default: ${{ github.token }}
  job-index:
    description: Do not set this. Its default gives the action a value from the runner.
    default: ${{ strategy.job-index }}
  job-total:
    description: Do not set this. Its default gives the action a value from the runner.
    default: ${{ strategy.job-total }}
outputs:
  file:
    description: Path of the first package.
  files:
    description: JSON list of the paths of all results.
  name:
    description: Name of the first package.
  version:
    description: Debian version of the first package.
  architecture:
    description: Architecture of the first package.
  sha256:
    description: SHA-256 of the first package.
  artifact:
    description: Name of the uploaded artifact.
  trial:
    description: "Only for the reusable workflows: the instructions for their trial job."
runs:
  using: node24
  main: ../../../dist/build.js
