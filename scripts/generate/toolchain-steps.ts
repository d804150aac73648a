// The steps behind `setup`.
import { input, yaml } from "./template";

const SETUP = input("setup");
const VERSION = input("setup-version");

const HELPERS = yaml`
          fail() { echo "::error::$1"; exit 1; }
          install() {
            command -v apt-get >/dev/null && apt-get -qq update &&
              DEBIAN_FRONTEND=noninteractive apt-get -qqy --no-install-recommends install "$@"
          }
`;

const PYTHON = yaml`
      # The builds of setup-python need the runner's own C library. An older container uses its distro's Python.
      - name: Set up Python in the container
        id: container-python
        if: ${SETUP} == 'python' && ${input("container")}
        shell: bash
        env:
          WANTED: @{ ${VERSION} }
          LABEL: @{ matrix.runner }
        run: |
${HELPERS}          case $LABEL in *22.04*) needed=2.35 ;; *26.04* | *latest*) needed=2.42 ;; *) needed=2.39 ;; esac
          libc=$(getconf GNU_LIBC_VERSION 2>/dev/null || echo 0)
          if printf '%s\n' "$needed" "@(libc#* )" | sort -CV; then exit 0; fi
          series=$(echo "@(WANTED%.x)" | cut -d. -f1,2)
          cure="Use an image that has it, such as container: python:@(series:-3)-bookworm"
          python3 -c 'import ensurepip' 2>/dev/null || install python3 python3-dev python3-venv ||
            fail "setup: python cannot be installed in this container. $cure"
          found=$(python3 -c 'import platform; print(platform.python_version())')
          [[ -z $series || $found. == "$series".* ]] ||
            fail "setup: this container is too old for GitHub's Python $WANTED, and its own is $found. $cure, or leave out setup-version."
          python3 -m venv --system-site-packages "$RUNNER_TEMP/python"
          echo "$RUNNER_TEMP/python/bin" >>"$GITHUB_PATH"
          echo "version=$found" >>"$GITHUB_OUTPUT"
      - if: ${SETUP} == 'python' && !steps.container-python.outputs.version
        uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: @{ ${VERSION} || '3.x' }
`;

const RUST = yaml`
      # The runner has rustup. A container does not see it.
      - name: Set up Rust
        if: ${SETUP} == 'rust'
        shell: bash
        env:
          WANTED: @{ ${VERSION} }
        run: |
${HELPERS}          if [ -z "$WANTED" ] && command -v cargo >/dev/null; then exit 0; fi
          if ! command -v rustup >/dev/null; then
            problem="setup: rust cannot be installed here. Use an image that has it, such as container: rust:1-bookworm"
            { command -v curl && command -v cc; } >/dev/null || install build-essential ca-certificates curl || fail "$problem"
            curl --proto =https -fsSL --retry 3 https://sh.rustup.rs |
              sh -s -- -y --no-modify-path --profile minimal --default-toolchain "@(WANTED:-stable)" || fail "$problem"
            PATH=@(CARGO_HOME:-$HOME/.cargo)/bin:$PATH
            echo "@(PATH%%:*)" >>"$GITHUB_PATH"
          fi
          if [ -n "$WANTED" ]; then
            rustup toolchain install --profile minimal -- "$WANTED"
            rustup override set -- "$WANTED"
          fi
`;

export const TOOLCHAIN_STEPS = yaml`
      - if: ${SETUP} == 'go'
        uses: actions/setup-go@4a3601121dd01d1626a1e23e37211e3254c1c06c # v6.4.0
        with:
          go-version: @{ ${VERSION} }
          go-version-file: @{ !${VERSION} && 'go.mod' || '' }
          cache: false
      - if: ${SETUP} == 'node'
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: @{ ${VERSION} || 'lts/*' }
          package-manager-cache: false
${PYTHON}${RUST}`;
