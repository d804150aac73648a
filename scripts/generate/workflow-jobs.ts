import { type ActionKey, ACTIONS } from "./actions";
import { input, option, secret, yaml } from "./template";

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

const download = (pattern: string) => yaml`
      - if: ${input("artifact")}
        uses: ${DOWNLOAD}
        with:
          pattern: @{ ${pattern} }
          merge-multiple: true
`;

export const buildJobs = (inputs: string): string => yaml`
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
          ARCHITECTURES: @{ ${input("architectures")} || 'amd64 arm64' }
          RUNNERS: @{ ${input("runners")} }
          ARTIFACT: @{ ${input("artifact")} }
          SETUP: @{ ${input("setup")} }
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
    container: @{ ${input("container")} }
    permissions:
      contents: read
    outputs:
      version: @{ steps.package.outputs.version }
    steps:
      - uses: ${CHECKOUT}
        with:
          fetch-depth: 0
          submodules: @{ ${input("submodules")} || 'false' }
          persist-credentials: false
${download("matrix.artifact")}      - if: ${input("setup")} == 'go'
        uses: actions/setup-go@4a3601121dd01d1626a1e23e37211e3254c1c06c # v6.4.0
        with:
          go-version: @{ ${input("setup-version")} }
          go-version-file: @{ !${input("setup-version")} && 'go.mod' || '' }
          cache: false
      - if: ${input("setup")} == 'node'
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: @{ ${input("setup-version")} || 'lts/*' }
          package-manager-cache: false
      - if: ${input("setup")} == 'python'
        uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: @{ ${input("setup-version")} || '3.x' }
      - name: Set up Rust
        if: ${input("setup")} == 'rust' && ${input("setup-version")}
        env:
          TOOLCHAIN: @{ ${input("setup-version")} }
        run: |
          rustup toolchain install --profile minimal -- "$TOOLCHAIN"
          rustup override set -- "$TOOLCHAIN"
      - name: Build
        if: ${input("build-command")}
        shell: bash
        env:
          ARCHITECTURE: @{ matrix.architecture }
        run: @{ ${input("build-command")} }
${FETCH_DEBSHIP}      - name: Package
        id: package
        uses: ./.debship
        with:
          ${option("architecture")}: @{ matrix.architecture }
          ${option("primary-architecture")}: @{ needs.plan.outputs.primary }
${inputs}`;

export function repositoryJob(
  action: ActionKey,
  inputs: string,
  { afterBuild = false, takesArtifact = false } = {},
): string {
  const outputs = Object.keys(ACTIONS[action].outputs).map(
    (name) => `      ${name}: @{ steps.${action}.outputs.${name} }\n`,
  );
  const condition = "    needs: build\n    if: startsWith(github.ref, 'refs/tags/')\n";
  return yaml`
${afterBuild ? "\n" : ""}  # Holds the key, and runs nothing of the caller's. It names no permissions, because asking for one that the caller
  # did not grant would fail the whole run. It has no concurrency group, which could cancel it: debship settles races.
  ${action}:
${afterBuild ? condition : ""}    runs-on: ubuntu-24.04
    environment: @{ ${input("environment")} }
    outputs:
${outputs.join("")}    steps:
${GUARD}      - name: Fetch the config file and public keys
        uses: ${CHECKOUT}
        with:
          persist-credentials: false
${takesArtifact ? download(input("artifact")) : ""}${FETCH_DEBSHIP}      - name: ${action === "publish" ? "Publish" : "Manage"}
        id: ${action}
        uses: ./.debship/${action}
        env:
          AWS_ACCESS_KEY_ID: @{ ${secret("aws-access-key-id")} }
          AWS_SECRET_ACCESS_KEY: @{ ${secret("aws-secret-access-key")} }
          AWS_SESSION_TOKEN: @{ ${secret("aws-session-token")} }
          AWS_REGION: @{ ${input("aws-region")} }
          AWS_ENDPOINT_URL: @{ ${input("aws-endpoint-url")} }
        with:
          ${option("signing-key")}: @{ ${secret("signing-key")} }
          ${option("passphrase")}: @{ ${secret("passphrase")} }
          ${option("token")}: @{ ${secret("token")} }
          ${option("ssh-key")}: @{ ${secret("ssh-key")} }
${inputs}`;
}
