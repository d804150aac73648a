// pool: releases
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { aptClient } from "../kit/apt.js";
import { expectRefusal, later } from "../kit/debship.js";
import { startGitHub } from "../kit/github/index.js";
import { build, makeDeb } from "../kit/packages.js";
import { repositoryAt } from "../kit/repository.js";
import { cleanRoot, RELEASES, subscribe } from "../kit/root.js";
import { folder, sh } from "../kit/system.js";

let github;
beforeAll(async () => (github = await startGitHub()));

const open = async (name) => repositoryAt(await github.location(name), { args: ["--pool", "releases"] });
const assetsOf = ({ repo }) => repo.releases.flatMap(({ assets }) => assets.map(({ name }) => name)).sort();
const clientOf = async (apt) =>
  aptClient(`${await apt.repo.git("show", "gh-pages:stable.sources")}\n`, apt.key.keyring).update();

test("a 300 MB package adds under 1 MB to the branch, and installs on Debian 12 and 13", async () => {
  const apt = await open("example/big");
  const cwd = folder();
  const hash = await sh("head -c 300000000 /dev/urandom | tee data | sha256sum", { cwd });
  await apt.publish((await build(cwd, { name: "big", version: "1.0+ds~1-1", files: "data -> /opt/" })).file, [
    "--suite",
    "stable",
  ]);
  expect(parseInt(await sh(["du", "-sb", join(apt.repo.gitDir, "objects")]))).toBeLessThan(1_000_000);
  expect(apt.repo.releases).toMatchObject([
    { draft: false, prerelease: true, assets: [{ name: "big_1.0.ds.1-1_all.deb" }] },
  ]);
  expect(apt.repo.latest).toBeUndefined();
  expect(await apt.repo.git("show", "gh-pages:index.html")).toContain(
    `${github.url}/example/big/releases/download/apt-pool-`,
  );
  for (const [, release] of RELEASES) {
    const root = await cleanRoot(release);
    await subscribe(root, apt.url, "example-big");
    expect(await root.sh("apt-get update && apt-get install -y big")).not.toMatch(/^[WE]:/m);
    expect(await root.sh("sha256sum </opt/data")).toBe(hash);
  }
});

test.each(RELEASES)("on %s, a plain apt upgrade carries a client over to release assets", async (_, release) => {
  const apt = await repositoryAt(await github.location(`example/${release}`));
  await apt.publish(await makeDeb("tool", "1"));
  const root = await cleanRoot(release);
  await subscribe(root, apt.url, `example-${release}`);
  await root.sh("apt-get install -y tool");
  await apt.publish(await makeDeb("tool", "2"), ["--pool", "releases"]);
  await apt.publish(await makeDeb("tool", "3"));
  expect(
    await root.sh("for round in 1 2; do apt-get update; apt-get upgrade -y; done; cat /usr/share/tool/version"),
  ).toMatch(/^(?![^]*\n[WE]:)[^]*\n3$/);
  expect(await root.sh("apt-get install -y --allow-downgrades tool=1 >/dev/null; cat /usr/share/tool/version")).toMatch(
    /1$/,
  );
  expect(assetsOf(apt)).toEqual(["tool_2_all.deb", "tool_3_all.deb"]);
});

test("a rate limit, a half-finished upload, a damaged one and a lost race are all got over", async () => {
  const apt = await open();
  github.uploads.length = 0;
  github.faults.api.push(
    [403, { message: "You have exceeded a secondary rate limit" }, { "retry-after": "1" }],
    [502, {}],
  );
  github.faults.uploads.push(
    (asset) => Object.assign(asset, { state: "starter" }) && [502, {}],
    (asset) => void (asset.digest = "sha256:0"),
  );
  github.faults.pushes.push(undefined, 503);
  await apt.publish(await makeDeb("tool"));
  expect(github.uploads).toHaveLength(3);
  expect(assetsOf(apt)).toEqual(["tool_1.0-1_all.deb"]);
  expect((await apt.json(["verify", "--deep"])).ok).toBe(true);
});

test("the name that GitHub returns is the one that is listed, and versions that it would merge stay apart", async () => {
  const apt = await open();
  github.faults.uploads.push((asset) => void (asset.name = `renamed.${asset.name}`));
  await apt.publish(await Promise.all(["1~a", "1+a", "1.a"].map((version) => makeDeb("tool", version))), [
    "--suite",
    "stable",
  ]);
  const client = await clientOf(apt);
  for (const version of ["1~a", "1+a", "1.a"])
    expect(await client.install(`tool=${version}`).then(() => client.installed("tool"))).toBe(version);
});

test.each([false, true])("assets go only when nothing lists them (immutable releases: %s)", async (immutable) => {
  const apt = await open();
  apt.repo.immutable = immutable;
  apt.repo.releases.push({ id: 0, tag_name: "v1.0", assets: [{ name: "own.tar.gz" }] });
  github.pageSize = 2;
  await apt.publish([await makeDeb("tool", "1"), await makeDeb("other")]);
  for (const version of ["2", "3"]) await apt.publish(await makeDeb("tool", version), ["--keep", "1"]);
  expect(assetsOf(apt)).toHaveLength(5);
  await apt.publish(await makeDeb("tool", "4"), ["--keep", "1"], later(2));
  github.pageSize = 100;
  expect(assetsOf(apt)).toEqual([
    "other_1.0-1_all.deb",
    "own.tar.gz",
    ...(immutable ? ["tool_1_all.deb"] : []),
    "tool_3_all.deb",
    "tool_4_all.deb",
  ]);
  expect((await apt.repo.git("tag")).split("\n")).toHaveLength(3);
});

test("clean-up spares what a running publisher is about to list, and sweeps what a failed one left a day ago", async () => {
  const apt = await open();
  await apt.publish(await makeDeb("first"));
  const rival = await makeDeb("rival");
  // The first push is the tag's; the rival runs whole between the upload and the commit.
  github.faults.pushes.push(undefined, () => apt.publish(rival));
  await apt.publish(await makeDeb("slow"));
  await (await clientOf(apt)).install("first", "rival", "slow");

  github.faults.pushes.push(undefined, 403);
  await expectRefusal(apt.attempt(["publish", await makeDeb("failed")]), /Access is denied/);
  await apt.run(["prune", "--keep", "all"]);
  expect(assetsOf(apt)).toContain("failed_1.0-1_all.deb");
  await apt.run(["prune", "--keep", "all"], later(25));
  expect(assetsOf(apt)).toEqual(["first_1.0-1_all.deb", "rival_1.0-1_all.deb", "slow_1.0-1_all.deb"]);
});

test("more than 1,000 packages are spread over releases", async () => {
  const apt = await open();
  const debs = folder();
  const template = readFileSync(await makeDeb("many0000", "1", { compression: "none" }), "latin1");
  for (let at = 0; at <= 1000; at++)
    writeFileSync(
      join(debs, `${at}.deb`),
      template.replace("Package: many0000", `Package: many${String(at).padStart(4, "0")}`),
      "latin1",
    );
  const { stderr } = await apt.publish(debs, ["--sign-packages", "false"]);
  expect(stderr.match(/^Adding: .*/gm)).toEqual([251, 501, 751].map((done) => `Adding: ${done} of 1001`));
  expect(apt.repo.releases.map(({ assets }) => assets.length)).toEqual([1000, 1]);
});

test("a private repository is refused before anything is written", async () => {
  const apt = await open();
  apt.repo.private = true;
  await expectRefusal(apt.attempt(["publish", await makeDeb("tool")]), /is private, so apt could not fetch/);
  expect([apt.repo.releases, await apt.repo.tip()]).toEqual([[], ""]);
});
