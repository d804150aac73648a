// From a project with releases to a workflow that imports them: init, doctor and import.yml.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { debship, tryDebship } from "../kit/debship.js";
import { copyExample } from "../kit/examples.js";
import { commitAll, startGitHub, TOKEN } from "../kit/github/index.js";
import { initialised, WORKFLOW } from "../kit/init.js";
import { repositoryAt, testKey } from "../kit/repository.js";
import { folder, PROJECT, read, sh, write } from "../kit/system.js";
import { elfFor, startUpstreams } from "../kit/upstreams.js";
import { diagnostics } from "../kit/validator.js";
import { drive } from "../kit/workflow-driver.js";

const RELEASE = ".github/workflows/release.yml";
const releaseWorkflow = read(PROJECT, "examples/from-releases", RELEASE);

let hub, github;
beforeAll(async () => ([hub, github] = await Promise.all([startUpstreams(), startGitHub()])));

async function initFor(name, files) {
  const cwd = write(folder(), files);
  await commitAll(cwd);
  await sh(["git", "remote", "add", "origin", `https://github.com/${name}`], { cwd });
  const { stdout } = await debship(["init", "--uses=example/debship"], { cwd, env: { HOME: folder(), ...hub.env } });
  return { cwd, stdout, workflow: parse(read(cwd, WORKFLOW)) };
}

async function verdictsIn(cwd) {
  const { checks } = JSON.parse((await tryDebship(["doctor", "--json"], { cwd, env: hub.env })).stdout);
  return checks.flatMap(({ area, status, message }) => (area === "workflow" ? `${status} ${message}` : []));
}

test("init imports where the newest release has Linux builds, and shows them without fetching any", async () => {
  const assets = { "seek-linux-amd64": elfFor("amd64"), "seek-linux-arm64": elfFor("arm64") };
  hub.project("acme/seek").release("4.1.0", { ...assets, "seek-darwin-arm64": Buffer.from("other") });
  const { cwd, stdout, workflow } = await initFor("acme/seek", { "go.mod": "module example.org/seek\n" });
  expect(stdout).toMatch(
    /4\.1\.0 has builds for Linux[^]*seek-linux-amd64 +seek +amd64[^]*seek-linux-arm64 +seek +arm64/,
  );
  expect([workflow.jobs.import.uses, Object.keys(workflow.on), hub.downloads]).toEqual([
    "example/debship/.github/workflows/import.yml@v1",
    ["release", "schedule", "workflow_dispatch"],
    [],
  ]);
  expect(workflow.jobs["stay-scheduled"].steps[0].run).toContain("gh workflow enable apt.yml");
  expect(await verdictsIn(cwd)).toEqual([expect.stringMatching(/^ok/)]);
});

test("with upstreams, init writes a workflow that doctor accepts, and its line commits all that the run needs", async () => {
  const cwd = folder({ "README.md": "A collection\n" });
  await commitAll(cwd);
  write(cwd, {
    "debship.yml": `upstreams:
  - { github: acme/daemon, services: units/daemon.service start=false, test-in: bookworm }
  - { apt: "https://example.org/apt", from: stable, key: keys/example.asc }\n`,
    "units/daemon.service": "[Service]\n",
    "keys/example.asc": "key\n",
    "notes.txt": "not for the repository\n",
  });
  const { stdout } = await debship(["init", "--uses=example/debship"], { cwd, env: { HOME: folder(), ...hub.env } });
  expect(stdout).toContain("It imports other projects' releases, because debship.yml lists 2 upstreams.");
  const workflow = parse(read(cwd, WORKFLOW));
  expect([Object.keys(workflow.on), workflow.jobs.import.with]).toEqual([
    ["schedule", "workflow_dispatch"],
    { gate: "fail" },
  ]);
  expect(await diagnostics(read(cwd, WORKFLOW).replace("example/debship", "OWNER/debship"))).toEqual([]);
  expect(await verdictsIn(cwd)).toEqual([expect.stringMatching(/^ok/)]);
  await sh(/(git add .*) && git push/.exec(stdout)[1], { cwd });
  expect(await sh("git status --porcelain", { cwd })).toBe("?? notes.txt");
});

test("a draft that is published by hand starts what init writes, and doctor misses that trigger", async () => {
  const { cwd, workflow } = await initialised({
    [RELEASE]: releaseWorkflow,
    ".goreleaser.yaml": "builds:\n  - goos: [linux]\nrelease:\n  draft: true\n",
  });
  expect([workflow.on.release, await verdictsIn(cwd)]).toEqual([
    { types: ["released"] },
    [expect.stringMatching(/^ok/)],
  ]);
  write(cwd, { [WORKFLOW]: read(cwd, WORKFLOW).replace(/ {2}release:\n.*\n/, "") });
  expect(await verdictsIn(cwd)).toEqual([expect.stringMatching(/^missing .goreleaser.yaml makes a draft/)]);
});

test("init builds where the releases have none", async () => {
  hub.project("acme/today").release("v1.0", { "today-1.0.tar.gz": Buffer.from("source") });
  const { workflow } = await initFor("acme/today", { today: "#!/bin/sh\ndate\n" });
  expect(Object.keys(workflow.jobs)).toEqual(["release"]);
});

test.each([
  [".goreleaser.yaml", "builds:\n  - goos: [linux, darwin]\n"],
  ["dist-workspace.toml", '[dist]\ntargets = ["x86_64-unknown-linux-gnu"]\n'],
  [RELEASE, releaseWorkflow],
])("with no GitHub to ask, %s is enough for init to import", async (path, text) => {
  const { cwd, stdout, workflow } = await initialised({
    [RELEASE]: releaseWorkflow.replace("linux", "any"),
    [path]: text,
  });
  expect(stdout).toContain(`${path} releases builds for Linux`);
  expect(workflow.on.workflow_run).toEqual({ workflows: ["Release"], types: ["completed"] });
  expect(await diagnostics(read(cwd, WORKFLOW).replace("example/debship", "OWNER/debship"))).toEqual([]);
});

const on = (triggers) => (text) => text.replace(/^on:[^]*^jobs:/m, `on: ${triggers}\njobs:`);

test.each([
  ["from-releases", (text) => text, /^ok/],
  ["from-releases", on("release"), /^missing .*does not send that event when .*release.yml makes/],
  ["from-releases", on("{ workflow_run: { workflows: [release.yml] } }"), /^missing .*GitHub compares the "name"/],
  ["from-releases", on("{ workflow_run: { workflows: [Release], types: [requested] } }"), /^missing .*before/],
  ["from-releases", on("{ push: { tags: ['v*'] } }"), /^missing Nothing starts/],
  ["from-releases", on("{ schedule: [{ cron: '1 1 * * *' }] }"), /^partial .*60 days/],
  [
    "from-releases",
    (text) => text.replace("  release:", "  schedule: [{ cron: '1 1 * * *' }]\n$&"),
    /^partial .*60 days/,
  ],
  ["collection", (text) => text, /^ok/],
  ["collection", (text) => text.replace(/ {2}# GitHub disables[^]*/, ""), /^partial .*60 days/],
  ["collection", on("release"), /^missing Nothing starts .* when an upstream/],
])("doctor on the triggers of %s: %$", async (name, edit, verdict) => {
  const cwd = copyExample(name);
  await commitAll(write(cwd, { [WORKFLOW]: edit(read(cwd, WORKFLOW)).replace("OWNER", "example") }));
  expect(await verdictsIn(cwd)).toEqual([expect.stringMatching(verdict)]);
});

test("import.yml publishes what the example's own release workflow attaches, and apt installs it", async () => {
  const project = copyExample("from-releases");
  const location = await github.location();
  const key = await testKey();
  const { repo } = location;
  await commitAll(project);
  const event = { project, github, repo, ref: "refs/heads/main", name: "workflow_run" };
  const run = () => drive(WORKFLOW, event, { secrets: { APT_SIGNING_KEY: key.secret } });
  const early = await run();
  expect([early.jobs?.import.result, early.log]).toEqual(["success", expect.stringContaining("nothing to import yet")]);

  const api = `${github.url}/api/repos/${repo.name}/releases`;
  const post = `curl -fsS -H 'Authorization: token ${TOKEN}'`;
  const gh = `gh() { id=$(${post} -d '{"tag_name":"'$3'"}' ${api} | jq .id); ${post} --data-binary "@$5" "${api}/$id/assets?name=$5"; }`;
  await sh(`${gh}\n${parse(releaseWorkflow).jobs.release.steps[1].run}`, {
    cwd: project,
    env: { GITHUB_REF_NAME: "v1.2" },
  });

  const { jobs, log } = await run();
  expect(jobs?.import.outputs, log).toMatchObject({ changed: "true", url: repo.pagesUrl });
  const client = await (await repositoryAt(location)).client();
  await client.install("seek");
  expect(await sh([join(client.root, "usr/bin/seek")])).toBe("found");
  expect((await run()).jobs.import.outputs.changed).toBe("false");
});

test("a package that is too large for the branch holds no other upstream back", async () => {
  const { url, gitDir } = await github.createRepo().then((repo) => ({ ...repo, url: repo.pagesUrl }));
  const huge = join(folder({ start: elfFor("amd64") }), "start");
  await sh(`head -c 101M /dev/urandom >>${huge}`);
  hub.project("acme/huge").release("v1", { "huge-linux-amd64": huge });
  hub.project("acme/small").release("v1", { "small-linux-amd64": elfFor("amd64") });
  const repo = await hub.repository({ repository: `file://${gitDir}`, url });
  const { code, stderr } = await repo.attempt(["import", "acme/huge", "acme/small"]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/acme\/huge.*100 MiB/)]);
  expect(await repo.names()).toEqual(["small 1-1"]);
});
