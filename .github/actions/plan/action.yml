# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship plan
description: Plan a job for each distro and architecture. Only for debship's reusable workflows
branding:
  icon: package
  color: red
inputs:
  architectures:
    description: The same as `build-for`. If both are given, this input is used.
  runners:
    description: "The GitHub runner for each architecture, as `ARCHITECTURE=LABEL` lines. Default: `ubuntu-24.04-arm` for
      arm64, and for armhf without `cross`. `ubuntu-24.04` for all others."
  submodules:
    description: "Check out git submodules. Private submodules need the secret `checkout-token`. One of `true`, `recursive`,
      `false`. Default: `false`."
  lfs:
    description: "Fetch the files that are stored with Git LFS. Default: `false`."
  artifact:
    description: The name or glob of artifacts from an earlier job, to download before the build. It can use `${architecture}`.
  publish-on:
    description: "When to publish. `tags` publishes only the builds of tags. `push` also publishes the builds of branches,
      as `nightly` builds. A pull request is never published. One of `tags`, `push`. Default: `tags`."
  config:
    description: "The path of a config file: a YAML or JSON file with debship's options, an `nfpm.yaml`, or a `Cargo.toml`
      with `[package.metadata.deb]`. A file with debship's options can use `config` to name one of the other two.
      Default: `debship.yml`, if it exists."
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
  supports:
    description: The distros that the packages must work on, such as `bookworm jammy`. debship compares the packages'
      dependencies, files and names with the archive of each distro. Use `none` to ignore the value in the config file.
  test-in:
    description: The distros to test the packages in, such as `bookworm` or `ubuntu:24.04`. In a clean root of each distro,
      debship installs the packages, starts their programs, tests the upgrade from the published version, and purges
      them. Use `none` to ignore the value in the config file.
  github-token:
    description: Do not set this. Its default gives the action a value from the runner.
    default: ${{ github.token }}
outputs:
  jobs:
    description: JSON list of the matrix's entries.
  setup:
    description: JSON object of the toolchains to install, each with a `version` or a `file` that states it.
  submodules:
    description: The input `submodules`, in the form that actions/checkout needs.
  lfs:
    description: The input `lfs`, in the form that actions/checkout needs.
  group:
    description: A word in the names of this call's artifacts, which keeps them apart from those of other calls.
runs:
  using: node24
  main: ../../../dist/plan.js
