// release-assets
import { beforeAll, expect, test } from "vitest";
import { action, expectRefusal, tryAction } from "../kit/debship.js";
import { startGitHub, TOKEN } from "../kit/github/index.js";
import { MAINTAINER } from "../kit/packages.js";
import { folder } from "../kit/system.js";

let github;
beforeAll(async () => (github = await startGitHub()));

const INPUTS = { "release-assets": "true", "upload-artifact": "false", binaries: "tool", description: "say hello" };

const job = (repo, tag, name, strategy, run = action) =>
  run(
    "build",
    { ...INPUTS, maintainer: MAINTAINER, name },
    { cwd: folder({ tool: "#!/bin/sh\n" }), token: TOKEN, env: github.runnerEnv(repo, `refs/tags/${tag}`), strategy },
  );
const immutableRepo = async () => Object.assign(await github.createRepo(), { immutable: true });
const stateOf = ({ releases }) =>
  releases.map(({ draft, assets }) => [draft ? "draft" : "published", ...assets.map(({ name }) => name).sort()]);

test("an immutable release is published only when its package is in", async () => {
  const repo = await immutableRepo();
  await job(repo, "v1.0", "one");
  await job(repo, "v1.0", "one");
  expect(stateOf(repo)).toEqual([["published", "one_1.0-1_all.deb"]]);
  await expectRefusal(job(repo, "v1.0", "late", {}, tryAction), /immutable release[^]*publish action/);
});

test("a matrix fills one draft, and its last job publishes it", async () => {
  const repo = await immutableRepo();
  const early = await Promise.all(["one", "two"].map((name, index) => job(repo, "v1.0", name, { index, total: 3 })));
  expect(early[0].output).toMatch(/stays a draft until all 3 jobs/);
  expect(repo.releases.map(({ draft }) => draft)).toEqual([true]);
  await job(repo, "v1.0", "three", { index: 2, total: 3 });
  expect(stateOf(repo)).toEqual([["published", "one_1.0-1_all.deb", "three_1.0-1_all.deb", "two_1.0-1_all.deb"]]);
});

test("somebody else's draft gets the package, and stays a draft", async () => {
  const repo = await immutableRepo();
  const upload_url = `${github.url}/api/repos/${repo.name}/releases/9999/assets`;
  repo.releases.push({ id: 9999, tag_name: "v1.0", draft: true, body: "Notes", assets: [], upload_url });
  await job(repo, "v1.0", "one", { index: 0, total: 2 });
  expect(stateOf(repo)).toEqual([["draft", "one_1.0-1_all.deb"]]);
});

test("a backport does not become the latest release", async () => {
  const repo = await github.createRepo();
  const latest = [];
  for (const tag of ["v1.10.0", "v1.9.1", "v2.0.0-rc.1", "v1.11.0"])
    latest.push((await job(repo, tag, "one")) && repo.latest);
  expect(latest).toEqual(["v1.10.0", "v1.10.0", "v1.10.0", "v1.11.0"]);
});
