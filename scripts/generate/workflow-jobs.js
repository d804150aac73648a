import { ACTIONS } from "./actions.js";

/** Writes `@{ x }` for GitHub's `${{ x }}` and `@(X)` for the shell's `${X}`, which would both be JavaScript's here. */
const yaml = (parts, ...values) =>
  String.raw(parts, ...values)
    .slice(1)
    .replace(/@\{ (.*?) \}/g, "$${{ $1 }}")
    .replace(/@\((.*?)\)/g, "$${$1}");

const CHECKOUT = "actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1";
const DOWNLOAD = "actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1";

const GUARD = yaml`
      - name: Check that this workflow knows where it comes from
        if: "!job.workflow_repository || !job.workflow_sha"
        run: |
          echo "::error::This GitHub does not tell a reusable workflow its own repository and commit. Use debship's actions directly."
          exit 1
`;

const FETCH_DEBSHIP = yaml`
      - name: Fetch debship, at the commit of this workflow
        uses: ${CHECKOUT}
        with:
          repository: @{ job.workflow_repository }
          ref: @{ job.workflow_sha }
          path: .debship
          persist-credentials: false
`;

const download = (pattern) => yaml`
      - if: inputs.artifact
        uses: ${DOWNLOAD}
        with:
          pattern: @{ ${pattern} }
          merge-multiple: true
`;

export const buildJobs = (inputs) => yaml`
  plan:
    runs-on: ubuntu-24.04
    permissions: {}
    outputs:
      jobs: @{ steps.plan.outputs.jobs }
      primary: @{ steps.plan.outputs.primary }
    steps:
${GUARD}      - name: Choose a runner for each architecture
        id: plan
        shell: bash
        env:
          ARCHITECTURES: @{ inputs.architectures || 'amd64 arm64' }
          RUNNERS: @{ inputs.runners }
          ARTIFACT: @{ inputs.artifact }
          SETUP: @{ inputs.setup }
        run: |
          set -f
          fail() { echo "::error::$1"; exit 1; }
          [[ $SETUP =~ ^(go|rust|node|python|)$ ]] || fail "setup must be go, rust, node or python."
          [[ $ARCHITECTURES =~ ^[a-z0-9,[:space:]]*[a-z0-9][,[:space:]]*$ ]] || fail "architectures must be Debian's names, such as: amd64 arm64"
          [[ $ARTIFACT != *[\"\\$'\n']* ]] || fail "artifact must be one name or glob."
          for pair in @(RUNNERS//,/ ); do
            [[ $pair =~ ^[a-z0-9]+=[A-Za-z0-9._-]+$ ]] || fail "runners must be ARCHITECTURE=LABEL lines, such as: arm64=ubuntu-24.04-arm"
          done
          jobs= primary=
          for architecture in @(ARCHITECTURES//,/ ); do
            case $architecture in arm64 | armhf) runner=ubuntu-24.04-arm ;; *) runner=ubuntu-24.04 ;; esac
            for pair in @(RUNNERS//,/ ); do
              if [ "@(pair%%=*)" = "$architecture" ]; then runner=@(pair#*=); fi
            done
            variable='$''{architecture}'
            jobs+=$(printf ',{"architecture":"%s","runner":"%s","artifact":"%s"}' "$architecture" "$runner" "@(ARTIFACT//"$variable"/$architecture)")
            primary=@(primary:-$architecture)
          done
          echo "jobs=[@(jobs#,)]" >>"$GITHUB_OUTPUT"
          echo "primary=@(primary/#all/amd64)" >>"$GITHUB_OUTPUT"

  # Runs the caller's code, so it gets no secret and a token that can only read.
  build:
    name: build (@{ matrix.architecture })
    needs: plan
    strategy:
      fail-fast: false
      matrix:
        include: @{ fromJSON(needs.plan.outputs.jobs) }
    runs-on: @{ matrix.runner }
    container: @{ inputs.container }
    permissions:
      contents: read
    outputs:
      version: @{ steps.package.outputs.version }
    steps:
      - uses: ${CHECKOUT}
        with:
          fetch-depth: 0
          submodules: @{ inputs.submodules || 'false' }
          persist-credentials: false
${download("matrix.artifact")}      - if: inputs.setup == 'go'
        uses: actions/setup-go@4a3601121dd01d1626a1e23e37211e3254c1c06c # v6.4.0
        with:
          go-version: @{ inputs.setup-version }
          go-version-file: @{ !inputs.setup-version && 'go.mod' || '' }
          cache: false
      - if: inputs.setup == 'node'
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: @{ inputs.setup-version || 'lts/*' }
          package-manager-cache: false
      - if: inputs.setup == 'python'
        uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: @{ inputs.setup-version || '3.x' }
      - name: Set up Rust
        if: inputs.setup == 'rust' && inputs.setup-version
        env:
          TOOLCHAIN: @{ inputs.setup-version }
        run: |
          rustup toolchain install --profile minimal -- "$TOOLCHAIN"
          rustup override set -- "$TOOLCHAIN"
      - name: Build
        if: inputs.build-command
        shell: bash
        env:
          ARCHITECTURE: @{ matrix.architecture }
        run: @{ inputs.build-command }
${FETCH_DEBSHIP}      - name: Package
        id: package
        uses: ./.debship
        with:
          architecture: @{ matrix.architecture }
          primary-architecture: @{ needs.plan.outputs.primary }
${inputs}`;

export function repositoryJob(action, inputs, { afterBuild = false, takesArtifact = false } = {}) {
  const outputs = Object.keys(ACTIONS[action].outputs).map(
    (name) => `      ${name}: @{ steps.${action}.outputs.${name} }\n`,
  );
  const condition = "    needs: build\n    if: startsWith(github.ref, 'refs/tags/')\n";
  return yaml`
${afterBuild ? "\n" : ""}  # Holds the key, and runs nothing of the caller's. It names no permissions, because asking for one that the caller
  # did not grant would fail the whole run. It has no concurrency group, which could cancel it: debship settles races.
  ${action}:
${afterBuild ? condition : ""}    runs-on: ubuntu-24.04
    environment: @{ inputs.environment }
    outputs:
${outputs.join("")}    steps:
${GUARD}      - name: Fetch the config file and public keys
        uses: ${CHECKOUT}
        with:
          persist-credentials: false
${takesArtifact ? download("inputs.artifact") : ""}${FETCH_DEBSHIP}      - name: ${action === "publish" ? "Publish" : "Manage"}
        id: ${action}
        uses: ./.debship/${action}
        env:
          AWS_ACCESS_KEY_ID: @{ secrets.aws-access-key-id }
          AWS_SECRET_ACCESS_KEY: @{ secrets.aws-secret-access-key }
          AWS_SESSION_TOKEN: @{ secrets.aws-session-token }
          AWS_REGION: @{ inputs.aws-region }
          AWS_ENDPOINT_URL: @{ inputs.aws-endpoint-url }
        with:
          signing-key: @{ secrets.signing-key }
          passphrase: @{ secrets.passphrase }
          token: @{ secrets.token }
          ssh-key: @{ secrets.ssh-key }
${inputs}`;
}
