// What is kept of packages and of snapshots.
import { expect, test } from "vitest";
import { expectRefusal, later } from "../../kit/debship.js";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { contents } from "../../kit/system.js";

test("keep counts upstream versions and their revisions apart, in mirror, prune and publish", async () => {
  const apt = await folderRepository();
  const copy = await folderRepository();
  const versions = ["1:1.0-1", "2.0-10", "2.00-2", "2.0-1", "1.1", "1.0-2", "1.0-1"];
  await apt.publish(await Promise.all(versions.map((version) => makeDeb("app", version))));
  const kept = async (repo) => (await repo.names()).map((name) => name.slice("app ".length));
  await copy.run(["mirror", apt.url, "--from=stable", "--key", apt.key.public, "--suite=stable", "--keep=3/1"]);
  expect(await kept(copy)).toEqual(["1:1.0-1", "2.0-10", "1.1"]);
  expect(Object.keys(contents(copy.path)).filter((path) => path.startsWith("pool/"))).toHaveLength(3);
  await apt.run(["prune", "--keep", "1,app=all/2"]);
  expect(await kept(apt)).toEqual(versions.filter((version) => version !== "2.0-1"));
  await apt.publish(await makeDeb("app", "2.0-11"), ["--keep", "2/all"]);
  expect(await kept(apt)).toEqual(["1:1.0-1", "2.0-11", "2.0-10", "2.00-2"]);
  for (const rule of ["3/0", "3/", "/1", "3/1/1"])
    await expectRefusal(apt.attempt(["prune", "--keep", rule]), /write it like 3\/1/, 2);
});

test("timed snapshots are named after the day and expire by number or age; those named by hand never do", async () => {
  const apt = await folderRepository();
  // Noon, so that the day does not turn meanwhile.
  const noon = new Date().setUTCHours(36, 0, 0, 0);
  const dayOf = (days) => new Date(noon + days * 86_400_000).toISOString().slice(0, 10);
  const on = (days) => later((noon - Date.now()) / 3_600_000 + days * 24);
  const take = (days, ...args) => apt.run(["snapshot", "create", "--suite", "stable", ...args], on(days));
  const snapshots = async () => (await apt.json(["snapshot", "list", "--suite", "stable"])).map(({ name }) => name);
  await apt.publish(await makeDeb("app", "1"), ["--url", apt.url, "--suite", "stable,testing"]);
  await apt.run(["snapshot", "create", "--suite", "testing"]);
  await take(0, "2020-01-01");
  expect((await take(0)).stdout).toContain(`Suites: stable/snapshots/${dayOf(0)}\n`);
  await take(0, "--keep", "2");
  await take(1, "--keep", "2");
  expect(await snapshots()).toEqual(["2020-01-01", `${dayOf(0)}.2`, dayOf(1)]);
  await take(10, "--keep", "228h");
  expect(await snapshots()).toEqual(["2020-01-01", dayOf(1), dayOf(10)]);
  await take(400, "--keep", "1w");
  const all = await apt.json(["snapshot", "list"]);
  expect(all.map(({ suite, timed }) => `${suite} ${timed}`)).toEqual(["stable false", "stable true", "testing true"]);
  await (await apt.client(all[2].path)).install("app");
  await expectRefusal(apt.attempt(["snapshot", "create", "mine", "--suite=stable", "--keep=1"]), /never expire/, 2);
  await expectRefusal(apt.attempt(["snapshot", "create", "--suite=stable", "--keep=0"]), /a number from 1 up/, 2);
});
