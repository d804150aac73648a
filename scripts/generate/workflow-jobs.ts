import { type ActionKey, ACTIONS, BUILD_ACTION_COPY } from "./actions";
import { input, option, secret, yaml } from "./template";
import { TOOLCHAIN_STEPS } from "./toolchain-steps";

const CHECKOUT = "actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1";
const DOWNLOAD = "actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1";
const ATTEST = "actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2";

/** The runner fetches these from this workflow's own commit, even where the caller's token could not. */
const uses = (action: ActionKey) => `$/${action === "build" ? BUILD_ACTION_COPY : action}`;

const IS_TAG = "startsWith(github.ref, 'refs/tags/')";
// pull_request_target and workflow_run have a branch as their ref too, but may act for a pull request.
const IS_OWN_WORK = `contains(fromJSON('["push", "schedule", "workflow_dispatch"]'), github.event_name)`;

const download = (pattern: string) => yaml`
      - if: ${input("artifact")}
        uses: ${DOWNLOAD}
        with:
          pattern: @{ ${pattern} }
          merge-multiple: true
`;

const CHECK_PUBLISH_ON = yaml`
      - name: Check publish-on
        if: ${input("publish-on")} && ${input("publish-on")} != 'tags' && ${input("publish-on")} != 'push'
        run: |
          echo "::error::publish-on must be tags or push."
          exit 1
`;

const CHECK_ATTEST = yaml`
      - name: Check that an attestation can be made
        if: ${input("attest")} && ${input("attest")} != 'false'
        env:
          ATTEST: @{ ${input("attest")} }
        shell: bash
        run: |
          fail() { echo "::error::$1"; exit 1; }
          [ "@(ATTEST,,)" = true ] || fail "attest must be true or false."
          [ -n "$ACTIONS_ID_TOKEN_REQUEST_URL" ] ||
            fail "attest needs more permissions. Give the calling job id-token: write and attestations: write."
`;

export const buildJobs = (inputs: string, { isRelease = false } = {}): string => yaml`
  plan:
    runs-on: ubuntu-24.04
    permissions: {}
    outputs:
      jobs: @{ steps.plan.outputs.jobs }
      primary: @{ steps.plan.outputs.primary }
      group: @{ steps.plan.outputs.group }
      artifacts: debship-*-@{ steps.plan.outputs.group }-*
    steps:
${isRelease ? CHECK_PUBLISH_ON : ""}      - name: Choose a runner for each architecture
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
          # Artifacts belong to the whole run. This tells ours from those of another call.
          echo "group=call$(od -An -N4 -tx4 /dev/urandom | tr -d ' ')" >>"$GITHUB_OUTPUT"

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
${download("matrix.artifact")}${TOOLCHAIN_STEPS}      - name: Package
        id: package
        uses: ${uses("build")}
        env:
          DEBSHIP_ARTIFACT_GROUP: @{ needs.plan.outputs.group }
        with:
          ${option("architecture")}: @{ matrix.architecture }
          ${option("primary-architecture")}: @{ needs.plan.outputs.primary }
${inputs}`;

export function repositoryJob(
  action: ActionKey,
  inputs: string,
  { afterBuild = false, takesArtifact = false, variables = "" } = {},
): string {
  const outputs = Object.keys(ACTIONS[action].outputs).map(
    (name) => `      ${name}: @{ steps.${action}.outputs.${name} }\n`,
  );
  const condition = yaml`
    needs: [plan, build]
    if: ${IS_TAG} || (${input("publish-on")} == 'push' && ${IS_OWN_WORK})
`;
  const ownBuilds = yaml`
          ${option("artifacts")}: @{ ${input("artifacts")} || needs.plan.outputs.artifacts }
          ${option("nightly")}: @{ !${IS_TAG} }
`;
  return yaml`
${afterBuild ? "\n" : ""}  # Holds the key, and runs nothing of the caller's but check-command, which is kept from it. It names no permissions,
  # because asking for one that the caller did not grant would fail the whole run. It has no concurrency group, which
  # could cancel it: debship settles races.
  ${action}:
${afterBuild ? condition : ""}    runs-on: ubuntu-24.04
    environment: @{ ${input("environment")} }
    outputs:
${outputs.join("")}    steps:
${CHECK_ATTEST}      # With no ref given, a workflow_run gets the default branch, never the head of the run that started it.
      - name: Fetch the config file and public keys
        uses: ${CHECKOUT}
        with:
          persist-credentials: false
${takesArtifact ? download(input("artifact")) : ""}      - name: ${action === "publish" ? "Publish" : "Manage"}
        id: ${action}
        uses: ${uses(action)}
        env:
          AWS_ACCESS_KEY_ID: @{ ${secret("aws-access-key-id")} }
          AWS_SECRET_ACCESS_KEY: @{ ${secret("aws-secret-access-key")} }
          AWS_SESSION_TOKEN: @{ ${secret("aws-session-token")} }
          AWS_REGION: @{ ${input("aws-region")} }
          AWS_ENDPOINT_URL: @{ ${input("aws-endpoint-url")} }
${variables}        with:
          ${option("signing-key")}: @{ ${secret("signing-key")} }
          ${option("passphrase")}: @{ ${secret("passphrase")} }
          ${option("token")}: @{ ${secret("token")} }
          ${option("ssh-key")}: @{ ${secret("ssh-key")} }
${afterBuild ? ownBuilds : ""}${inputs}      - name: Attest the packages as apt downloads them
        if: ${input("attest")} == 'true' && steps.${action}.outputs.checksums
        uses: ${ATTEST}
        with:
          subject-checksums: @{ steps.${action}.outputs.checksums }
`;
}
