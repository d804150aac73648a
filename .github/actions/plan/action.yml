# Written by "npm run generate" from src/options/ and scripts/generate/.
name: debship plan
description: Plan a job for each distro and architecture. Only for debship's reusable workflows
branding:
  icon: package
  color: red
inputs:
  architectures:
    description: The same as `build-for`, which it overrides.
  runners:
    description: "`ARCHITECTURE=LABEL` lines. Default: `ubuntu-24.04-arm` for arm64, and for armhf without `cross`;
      `ubuntu-24.04` for the rest."
  submodules:
    description: "Check out git submodules. Private ones need the secret `checkout-token`. One of `true`, `recursive`,
      `false`. Default: `false`."
  lfs:
    description: "Fetch the files that are stored with Git LFS. Default: `false`."
  artifact:
    description: Name or glob of an earlier job's artifacts to download first. `${architecture}` is filled in.
  publish-on:
    description: "`push` also publishes the builds of branches, as `nightly` ones. A pull request is never published. One of
      `tags`, `push`. Default: `tags`."
  config:
    description: "A YAML or JSON file of options, an `nfpm.yaml`, or a `Cargo.toml` with `[package.metadata.deb]`. A file of
      options may itself name one of the other two. Default: `debship.yml` if there is one."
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
  supports:
    description: Debian or Ubuntu releases that the packages must work on. Their needs, files and names are compared with
      each one's archive. `none` turns the config file's value off.
  test-in:
    description: Debian or Ubuntu releases, such as `bookworm` or `ubuntu:24.04`, to try the packages in. They are
      installed, started, upgraded to and purged in a clean root of each. `none` turns the config file's value off.
  github-token:
    description: Do not set this. Its default gives the action a value from the runner.
    default: ${{ github.token }}
outputs:
  jobs:
    description: JSON list of the matrix's entries.
  setup:
    description: JSON object of the toolchains to install, each with a `version` or a `file` that states it.
  submodules:
    description: That input, as actions/checkout takes it.
  lfs:
    description: That input, as actions/checkout takes it.
  group:
    description: A word in the names of this call's artifacts, which keeps them apart from those of other calls.
runs:
  using: node24
  main: ../../../dist/plan.js
