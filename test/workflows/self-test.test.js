// The self-test is for github.com. This shows only that it runs, reports and cleans up, against the stand-in.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { PRODUCT, runActionAt } from "../kit/debship.js";
import { commitAll, editBranch, startGitHub } from "../kit/github/index.js";
import { folder, PROJECT, read, sh, succeeding, write } from "../kit/system.js";
import { drive } from "../kit/workflow-driver.js";

const CONFIGS = ".github/self-test";

/** The tests have no Ubuntu archive, arm64 machine or rustup. Trials under an emulator are in conda/cross.test.js. */
const SMALLER = {
  "c.yml": { "build-for": "i386", supports: "none" },
  "go.yml": { "build-for": "armhf", supports: "none", "test-in": "none", "test-command": undefined },
  "rust.yml": {
    "build-in": "host",
    "build-for": "amd64",
    supports: "none",
    "test-in": "none",
    "test-command": undefined,
  },
  "distros.yml": { "build-in": "bookworm trixie", "build-for": "amd64" },
};

let event;
beforeAll(async () => {
  const github = await startGitHub();
  const repo = await github.createRepo("example/debship");
  await editBranch(repo, (cwd) => write(cwd, { "index.html": "The fork's own page" }));
  const project = folder({ "scripts/self-test.sh": read(PROJECT, "scripts/self-test.sh") });
  for (const path of ["dist", ".github", "examples", "LICENSE"])
    cpSync(join(PRODUCT, path), join(project, path), { recursive: true });
  for (const [name, changes] of Object.entries(SMALLER))
    write(project, { [`${CONFIGS}/${name}`]: stringify({ ...parse(read(project, CONFIGS, name)), ...changes }) });
  await commitAll(project);
  // Or each job's checkout would compress dist/ again.
  await sh(["git", "repack", "-adq", "--window=0"], { cwd: project });
  // As a proxy, the stand-in also answers for github.localhost, which apt cannot look up.
  const runner = { PATIENCE: "1", HOME: folder(), http_proxy: github.url, no_proxy: "127.0.0.1,debian.org" };
  const runners = { "ubuntu-24.04": runner, "ubuntu-24.04-arm": { ...runner, CC: "aarch64-linux-gnu-gcc" } };
  event = { project, github, repo, runners, ref: "refs/heads/main" };
});

async function runPart(workflow, trigger) {
  const { ran, log } = await drive(`.github/workflows/${workflow}`, { ...event, ...trigger });
  const { repo } = event;
  expect([await repo.git("ls-tree", "--name-only", "gh-pages"), await repo.git("tag"), repo.releases], log).toEqual([
    expect.stringMatching(/^(\.nojekyll\n)?index.html$/),
    "",
    [],
  ]);
  const { summary, failed = false } = ran.at(-1);
  const rows = summary.match(/^\| (true|false|not tried) \|.*/gm);
  const result = { rows: rows.length, notTrue: rows.filter((row) => !row.startsWith("| true")), failed };
  return { result, trials: ran.filter(({ id }) => id === "trial").map(({ name }) => name), log };
}

test("the self-test reports each assumption, and leaves nothing behind", async () => {
  const { result, trials, log } = await runPart("self-test.yml", { name: "workflow_dispatch" });
  // The stand-in sends no cache headers, which shows that an assumption can come out false.
  const notTrue = ["| false | Pages lets caches keep a file for ten minutes. |"];
  expect(result, log).toEqual({ rows: 15, notTrue, failed: true });
  expect(trials.sort()).toEqual(["trial (bookworm, amd64)", "trial (i386)", "trial (trixie, amd64)"]);
});

test("its second part imports a release after workflow_run, with a trial, and leaves nothing behind", async () => {
  const payload = { workflow_run: { conclusion: "failure" } };
  const { result, trials, log } = await runPart("self-test-import.yml", { name: "workflow_run", payload });
  expect(result, log).toEqual({ rows: 6, notTrue: [], failed: false });
  expect(trials).toEqual(["trial"]);
});

test("on GitHub it builds and tries on both kinds of runner, and in Ubuntu", async () => {
  const planned = [];
  for (const name of readdirSync(join(PROJECT, CONFIGS))) {
    const planning = runActionAt(
      join(PRODUCT, ".github/actions/plan"),
      { config: join(CONFIGS, name) },
      { cwd: PROJECT },
    );
    const jobs = JSON.parse((await succeeding(planning)).outputs.jobs);
    planned.push(...jobs.map((job) => `${name} ${job.name}: ${job.runner} ${job["trial-runner"]}`));
  }
  expect(planned).toEqual(
    expect.arrayContaining([
      "c.yml riscv64: ubuntu-24.04 ubuntu-24.04",
      "go.yml arm64: ubuntu-24.04-arm ubuntu-24.04-arm",
      "rust.yml armhf: ubuntu-24.04 ubuntu-24.04-arm",
      "distros.yml jammy, amd64: ubuntu-24.04 ubuntu-24.04",
      "distros.yml noble, armhf: ubuntu-24.04-arm ubuntu-24.04-arm",
    ]),
  );
});
