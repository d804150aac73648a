# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship
description: Build a .deb from workflow inputs, ready for debship/publish
branding:
  icon: package
  color: red
inputs:
  name:
    description: "Package name. Default: the GitHub repository's name, else the first binary's."
  version:
    description: "A tag or a Debian version. Default: the tag, else one made from git that sorts after the last release."
  revision:
    description: "Debian revision, after the hyphen; `none` for no revision. Default: `1`."
  epoch:
    description: A number before the version, which lifts it above every version with a lower one.
  architecture:
    description: "Such as `amd64`, `x86_64`, `linux/arm64` or a Rust triple; `=NAME` is taken literally and not checked.
      Default: read from the ELF files, `all` if there are none."
  architecture-exempt:
    description: Globs of installed paths whose ELF files are left out of the architecture and library checks.
  maintainer:
    description: "`Name <address>`. Default: the GitHub repository's owner."
  description:
    description: "A one-line synopsis, then any paragraphs. Default: the GitHub repository's description."
  homepage:
    description: "The project's address. Default: from the GitHub repository."
  license:
    description: "SPDX name of the licence. Default: recognised from the project's licence file."
  section:
    description: "Debian section. Default: `utils`, or `libs` and `libdevel` for libraries."
  priority:
    description: "Debian priority. Default: `optional`. One of `optional`, `standard`, `important`, `required`, `extra`."
  fields:
    description: "Further control fields, as `Name: value` lines."
  depends:
    description: Packages that it needs, such as `curl` or `foo >= 1.2`. Commas or line breaks between them.
  pre-depends:
    description: Packages that must be set up before it is unpacked. Commas or line breaks between them.
  recommends:
    description: Packages that apt installs with it by default. Commas or line breaks between them.
  suggests:
    description: Packages that go well with it. Commas or line breaks between them.
  enhances:
    description: Packages that it improves. Commas or line breaks between them.
  conflicts:
    description: Packages that cannot be installed beside it. Commas or line breaks between them.
  breaks:
    description: Packages that stop working beside it. Commas or line breaks between them.
  replaces:
    description: Packages whose files it may overwrite. Commas or line breaks between them.
  provides:
    description: Other names that it answers to. Commas or line breaks between them.
  renamed-from:
    description: Earlier names of the package. Adds the relations, and builds an empty package of each old name that brings
      its users over.
  app:
    description: A folder, archive, AppImage or jar, whose programs, fonts and other files are recognised and placed.
      `binaries` and `files` add to it. In `import`, `.` is the asset.
  binaries:
    description: "`PATH` or `PATH -> NAME`: programs for `/usr/bin`, made executable."
  files:
    description: "`SOURCE -> DESTINATION [mode=0640] [owner=x] [group=y]`: a file, folder or glob. A destination ending in
      `/` is a folder."
  symlinks:
    description: "`LINK -> TARGET`."
  directories:
    description: "`PATH [mode=0750] [owner=x] [group=y]`: folders to create."
  root:
    description: A staged tree, taken whole, with its `DEBIAN/` if it has one. Other options override its control file.
  preinst:
    description: Path of a script to run before unpacking.
  postinst:
    description: Path of a script to run after unpacking.
  prerm:
    description: Path of a script to run before removal.
  postrm:
    description: Path of a script to run after removal.
  triggers:
    description: Path of a dpkg triggers file.
  conffiles:
    description: Installed paths whose edits survive upgrades, or a file that lists them. Files under `/etc` need no
      mention; `!GLOB` leaves some of those out.
  transitions:
    description: "What an upgrade must do, as dpkg-maintscript-helper means it: `rm_conffile PATH`, `mv_conffile OLD NEW`,
      `dir_to_symlink PATH TARGET` or `symlink_to_dir PATH OLD-TARGET`."
  debconf-templates:
    description: Path of a debconf templates file.
  debconf-config:
    description: Path of a script to run to ask the debconf questions.
  services:
    description: "`PATH [enable=false] [start=false] [restart=false|stop-first] [user=true]`: systemd units, enabled and
      started on install, restarted on upgrade, stopped on removal."
  system-user:
    description: "`NAME [home=/var/lib/NAME] [groups=a,b]`: an account and group, made before any file is unpacked."
  man-pages:
    description: "Manual pages such as `hello.1`: compressed and placed by section."
  completions:
    description: "`PATH` or `PATH -> SHELL`: completions for bash, zsh or fish, told apart by name or content."
  desktop-files:
    description: "`.desktop` files: checked and placed in the menu."
  icons:
    description: "`PATH` or `PATH -> NAME`: PNG or SVG icons, placed by their real size."
  docs:
    description: Files or folders for `/usr/share/doc/NAME`.
  alternatives:
    description: "`LINK -> PATH [priority=50] [name=x] [follows=NAME]`: choices for update-alternatives, and links that follow one."
  capabilities:
    description: "`PROGRAM -> cap_net_bind_service,cap_net_raw`: file capabilities, set on installation."
  dkms:
    description: Folder of a kernel module's source, with its `dkms.conf`.
  changelog:
    description: "Path of a changelog. Default: an entry made from the tag's message or the commits since the last tag."
  copyright:
    description: "Path of a copyright file. Default: made from the project's licence file."
  shlibdeps:
    description: "Add dependencies on shared libraries: `auto` warns where it cannot, `true` fails there. One of `auto`,
      `true`, `false`. Default: `auto`."
  strip:
    description: "Take symbols out of programs and libraries; `dbgsym` keeps them in a package `NAME-dbgsym`. One of
      `false`, `true`, `dbgsym`. Default: `false`."
  compression:
    description: "`auto`, `xz`, `gzip`, `zstd` or `none`, each with an optional `:level`. Default: `auto`."
  build-command:
    description: Bash command that builds the program first. It sees `$ARCHITECTURE`, `$VERSION` and, with `build-in`,
      `$DISTRO`, and no secret.
  debs:
    description: Paths or globs of packages that another tool made. Those of this architecture are handed on unchanged.
  source:
    description: Folder or tarball to build with Debian's tools. A `debian/` folder is generated if it has none.
  build-depends:
    description: Packages that `build-command` or a `source` build needs. Commas or line breaks between them.
  primary-architecture:
    description: "Only the job of this architecture builds the source package and the `all` packages of `source`. Default:
      the first job of a matrix (`amd64` with `build-in`)."
  build-in:
    description: Debian or Ubuntu releases in a clean root of which `source` is built, or else `build-command` is run, with
      this machine's toolchains. With several, each gets its own packages and suite. `host` means no clean root.
  build-for:
    description: "Architectures that the reusable workflows build, a job for each; `all` for a script or data. Default:
      `amd64 arm64`."
  cross:
    description: "Build another architecture with this machine's compilers. Otherwise it is built natively, or under an
      emulator. Default: `false`."
  setup:
    description: "Toolchains that the build needs, such as `go node`: `go`, `rust`, `node`, `python`, `java`, `dotnet`,
      `zig`, `bun`, `deno`. The reusable workflows install them; elsewhere the machine must have them."
  setup-version:
    description: "Their versions, such as `go=1.25 node=22`, or `1.25` for a single toolchain. Default: that of `go.mod`,
      `rust-toolchain.toml`, `global.json` or `build.zig.zon`, else the current one."
  lint:
    description: "Run lintian on the result; its errors fail the build. Default: `false`."
  supports:
    description: Debian or Ubuntu releases that the packages must work on. Their needs, files and names are compared with
      each one's archive. `none` turns the config file's value off.
  test-in:
    description: Debian or Ubuntu releases, such as `bookworm` or `ubuntu:24.04`, to try the packages in. They are
      installed, started, upgraded to and purged in a clean root of each. `none` turns the config file's value off.
  test-command:
    description: Shell command that must succeed in each `test-in` root once the packages are installed.
  mirror:
    description: "Address of the Debian or Ubuntu archive for `build-in`, `supports` and `test-in`. A line may say what it
      is for: `debian=URL`, `bookworm=URL`, `ubuntu/arm64=URL`. Default: a runner's own mirrors, else mmdebstrap's."
  gate:
    description: "What a fault does that the review, `supports` or `test-in` finds: warn, stop the release, or not be looked
      for. One of `warn`, `fail`, `off`. Default: `warn`."
  repository:
    description: "Where the packages that users upgrade from are: `owner/name` on GitHub, a git URL, a folder (`./x`, `/x`)
      or `s3://bucket/prefix`. Default: the current GitHub repository."
  branch:
    description: "Branch that holds the repository. Default: `gh-pages`."
  directory:
    description: "Folder of the branch that holds the repository. Default: its root."
  url:
    description: The public address of that repository, for when it cannot be read directly.
  suite:
    description: "The suites that users upgrade from. Default: `stable`, and for a prerelease `testing` too."
  key:
    description: "Public key of that repository: a file, or armored text. In the job that builds, `test-in` installs only
      published packages that it verifies."
  config:
    description: "A YAML or JSON file of options, an `nfpm.yaml`, or a `Cargo.toml` with `[package.metadata.deb]`. A file of
      options may itself name one of the other two. Default: `debship.yml` if there is one."
  output:
    description: "Folder for the results. Default: `debs`."
  upload-artifact:
    description: "Upload the results for the publish job. Default: `true`."
  release-assets:
    description: "Attach the packages to the tag's GitHub release. Default: `false`."
  token:
    description: "Token for `release-assets`. Default: the workflow's."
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
    description: Its Debian version.
  architecture:
    description: Its architecture.
  sha256:
    description: Its SHA-256.
  artifact:
    description: Name of the uploaded artifact.
  trial:
    description: "Only for the reusable workflows: the instructions for their trial job."
runs:
  using: node24
  main: dist/build.js
