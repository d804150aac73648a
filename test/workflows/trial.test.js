// The trial in the reusable workflows: a job of its own, with no secret, that cannot change what is signed.
import { beforeAll, expect, test } from "vitest";
import { commitAll, READ_TOKEN, startGitHub, TOKEN } from "../kit/github/index.js";
import { MAINTAINER } from "../kit/packages.js";
import { repositoryAt, testKey } from "../kit/repository.js";
import { folder, write } from "../kit/system.js";
import { script } from "../kit/trial.js";
import { program, startUpstreams, tarOf } from "../kit/upstreams.js";
import { drive } from "../kit/workflow-driver.js";

const WORKFLOW = ".github/workflows/apt.yml";

const calling = (name, inputs = "") => `on: push
jobs:
  apt:
    uses: example/debship/.github/workflows/${name}.yml@v1
    permissions: { contents: write, pages: write }
    with: { ${inputs} }
    secrets:
      signing-key: \${{ secrets.APT_SIGNING_KEY }}
`;

const holdsKey = ({ given }) => JSON.stringify(given).includes("PRIVATE KEY");
const overview = (ran) => ran.map((job) => [job.id, job.token, holdsKey(job)]);

let github, secrets;
beforeAll(async () => {
  github = await startGitHub();
  secrets = { APT_SIGNING_KEY: (await testKey()).secret };
});

test("release.yml publishes what has passed, and a pull request shows what a release would do", async () => {
  const apt = await repositoryAt(await github.location("example/hello"));
  const project = folder({
    [WORKFLOW]: calling("release", "architectures: all"),
    "debship.yml": `binaries: hello\nmaintainer: ${MAINTAINER}\ndescription: greets\ntest-in: bookworm\ngate: fail\n`,
    hello: script("echo hello"),
  });
  const trigger = (ref, more) => drive(WORKFLOW, { project, github, repo: apt.repo, ref, ...more }, { secrets });
  await commitAll(project, { tag: "v1.0" });
  const first = await trigger("refs/tags/v1.0");
  expect(overview(first.ran), first.log).toEqual([
    ["plan", READ_TOKEN, false],
    ["build", READ_TOKEN, false],
    ["pin", READ_TOKEN, false],
    ["trial", READ_TOKEN, false],
    ["publish", TOKEN, true],
  ]);
  expect(first.ran.map(({ log }) => log.includes("reinstalled"))).toEqual([false, false, false, true, false]);

  await commitAll(write(project, { hello: script("tree hello") }));
  const preview = await trigger("refs/pull/1/merge", { name: "pull_request" });
  const { summary, failed } = preview.ran.at(-1);
  expect([failed, summary], preview.log).toEqual([
    true,
    expect.stringMatching(/upgrade from hello 1\.0-1[^]*<td>fault<\/td>.*depends: tree/),
  ]);
  await commitAll(project, { tag: "v1.1" });
  expect((await trigger("refs/tags/v1.1")).ran.map(({ id }) => id)).not.toContain("publish");

  // What a package that got out of its root could do with the job's token.
  const afterJob = (id) => id === "trial" && (github.artifacts[0].digest = `sha256:${"0".repeat(64)}`);
  await commitAll(write(project, { hello: script("echo again") }), { tag: "v1.2" });
  expect((await trigger("refs/tags/v1.2", { afterJob })).log).toMatch(
    /::error::artifacts: .* was changed or deleted after it was built/,
  );
  expect(await apt.names()).toEqual(["hello 1.0-1"]);
});

test("publish.yml records a trial only where a fault would have failed it, and none did", async () => {
  const apt = await repositoryAt(await github.location("example/recorded"));
  const permissions = "permissions: { contents: write, pages: write }";
  const workflow = `on: push
jobs:
  build:
    uses: example/debship/.github/workflows/build.yml@v1
    ${permissions}
  publish:
    needs: build
    if: always()
    uses: example/debship/.github/workflows/publish.yml@v1
    ${permissions}
    with: { artifacts: "\${{ needs.build.outputs.tried }}" }
    secrets: inherit
`;
  const recorded = async (name, gate, command) => {
    const config = `name: ${name}\nbinaries: ${name}\nmaintainer: ${MAINTAINER}\ndescription: greets\nbuild-for: all\ntest-in: bookworm\ngate: ${gate}\n`;
    const project = folder({ [WORKFLOW]: workflow, "debship.yml": config, [name]: script(command) });
    await commitAll(project, { tag: "v1.0" });
    const { log } = await drive(WORKFLOW, { project, github, repo: apt.repo, ref: "refs/tags/v1.0" }, { secrets });
    expect(await apt.names(), log).toContain(`${name} 1.0-1`);
    return (await apt.repo.git("show", "gh-pages:dists/stable/Details")).match(/"triedOn":\[.*?\]/g);
  };
  expect(await recorded("only-warned", "warn", "no-such-helper")).toBeNull();
  expect(await recorded("has-failed", "fail", "no-such-helper")).toBeNull();
  expect(await recorded("has-passed", "fail", "echo hello")).toEqual(['"triedOn":["bookworm/all"]']);
});

test("import.yml signs only the bytes that its trial job has passed", async () => {
  const hub = await startUpstreams();
  const apt = await repositoryAt(await github.location("example/collection"));
  const release = async (name, command) =>
    hub.project(`acme/${name}`).release("v1.0", {
      [`${name}-linux-amd64.tar`]: await tarOf({ [`${name}-real`]: await program(), [name]: script(command) }),
    });
  await release("sound", "true");
  await release("flawed", "no-such-helper");
  const swapped = await release("swapped", "true");
  const project = folder({
    [WORKFLOW]: calling("import", "test-in: bookworm, gate: fail"),
    "debship.yml": "upstreams: [acme/sound, acme/flawed, acme/swapped]\n",
  });
  await commitAll(project);
  const other = await tarOf({ swapped: await program("other") });
  const afterJob = (id) => id === "trial" && swapped.attach("swapped-linux-amd64.tar", other);
  const event = {
    project,
    github,
    repo: apt.repo,
    ref: "refs/heads/main",
    runners: { "ubuntu-24.04": hub.env },
    afterJob,
  };
  const { ran, log } = await drive(WORKFLOW, event, { secrets });
  expect(overview(ran), log).toEqual([
    ["manage", TOKEN, true],
    ["trial", READ_TOKEN, false],
    ["import-tried", TOKEN, true],
  ]);
  expect(await apt.names(), log).toEqual(["sound 1.0-1"]);
  expect(ran.at(-1).log).toMatch(
    /acme\/flawed: v1\.0: The gate found.*acme\/swapped: v1\.0: these packages are not the ones that were tried/,
  );
});
