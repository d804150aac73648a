// An upload to release assets that is larger than an hour's quota.
import { beforeAll, expect, test } from "vitest";
import { expectRefusal, later } from "../kit/debship.js";
import { startGitHub } from "../kit/github/index.js";
import { makeDeb } from "../kit/packages.js";
import { repositoryAt } from "../kit/repository.js";

let github, debs;
beforeAll(async () => {
  github = await startGitHub();
  debs = await Promise.all(Array.from({ length: 9 }, (_, at) => makeDeb(`tool${at}`)));
});

async function open() {
  Object.assign(github, { quota: Infinity, uploads: [] });
  const apt = await repositoryAt(await github.location(), { args: ["--pool", "releases"] });
  apt.repo.immutable = true;
  return apt;
}

async function runOutOfQuota(apt, files, env) {
  github.quota = 4;
  const result = await expectRefusal(apt.attempt(["publish", ...files], env), /rate limit[^]*Run again in/);
  github.quota = Infinity;
  return result.output;
}

const drafts = ({ repo }) => repo.releases.filter(({ draft }) => draft).map(({ assets }) => assets.length);

test("each run goes on where the last one stopped, and no file is uploaded twice", async () => {
  const apt = await open();
  expect(await runOutOfQuota(apt, debs)).toMatch(/3 of 9 files are uploaded/);
  expect(await runOutOfQuota(apt, debs, later(30))).toMatch(/7 of 9 files are uploaded/);
  expect([drafts(apt), await apt.repo.tip()]).toEqual([[7], ""]);
  await apt.publish(debs);
  expect([apt.repo.releases.length, drafts(apt), github.uploads.length]).toEqual([1, [], 9]);
  expect(await apt.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });
});

test("an idle draft is taken over by a run with other files too, but one that may be in use is not", async () => {
  const apt = await open();
  await runOutOfQuota(apt, debs.slice(0, 5));
  await runOutOfQuota(apt, debs.slice(0, 6));
  expect(drafts(apt)).toEqual([3, 3]);
  github.uploads.length = 0;
  await apt.publish(debs, [], later(1));
  expect(drafts(apt)).toEqual([]);
  expect(github.uploads.length).toBeLessThanOrEqual(6);
  expect((await apt.json(["verify", "--deep"], later(1))).ok).toBe(true);
});

test("our own abandoned draft is cleared away after a day, and nobody else's", async () => {
  const apt = await open();
  apt.repo.releases.push({ id: 0, tag_name: "v9", draft: true, assets: [] });
  await runOutOfQuota(apt, debs.slice(0, 5));
  await apt.publish(debs[7], [], later(1));
  expect(drafts(apt)).toEqual([0, 3]);
  await apt.publish(debs[8], [], later(25));
  expect(drafts(apt)).toEqual([0]);
});
