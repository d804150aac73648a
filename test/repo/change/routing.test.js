// Where the builds for several distros go.
import { expect, test } from "vitest";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { folder, succeeding } from "../../kit/system.js";

const builds = (version, suffixes = ["~deb12", "~ubuntu24.04"]) =>
  Promise.all(suffixes.map((suffix) => makeDeb("tool", version + suffix)));

async function suitesOf(apt) {
  return (await apt.json(["list", "tool"])).map(({ suite, version }) => `${suite} ${version}`).sort();
}

const publishWith = (apt, config, debs, args = []) =>
  succeeding(apt.attempt(["publish", ...debs, ...args], {}, { cwd: folder({ "debship.yml": config }) }));

test("each distro has its own suite for releases, prereleases and nightly builds", async () => {
  const apt = await folderRepository();
  await apt.publish(await builds("1.0-1"));
  await apt.publish(await builds("1.1~rc1-1"));
  await apt.publish(await builds("1.0+git20260101000000.abc-1"), ["--nightly"]);
  expect(await suitesOf(apt)).toEqual([
    "bookworm 1.0-1~deb12",
    "bookworm-nightly 1.0+git20260101000000.abc-1~deb12",
    "bookworm-testing 1.1~rc1-1~deb12",
    "noble 1.0-1~ubuntu24.04",
    "noble-nightly 1.0+git20260101000000.abc-1~ubuntu24.04",
    "noble-testing 1.1~rc1-1~ubuntu24.04",
  ]);
});

test("one distro's build goes to stable, unless build-in names several", async () => {
  const apt = await folderRepository();
  await publishWith(apt, "build-in: bookworm", await builds("1.0-1", ["~deb12"]));
  const several = "build-in: bookworm noble\nsuite: stable";
  const { stderr } = await publishWith(apt, several, await builds("1.1-1", ["~deb12"]));
  await publishWith(apt, several, await builds("1.2-1"), ["--suite=beta"]);
  expect(await suitesOf(apt)).toEqual([
    "bookworm 1.1-1~deb12",
    "bookworm-beta 1.2-1~deb12",
    "noble-beta 1.2-1~ubuntu24.04",
    "stable 1.0-1~deb12",
  ]);
  expect(stderr).toMatch(/warning: tool now goes to a suite for each distro\. Users who installed it from stable/);
});

test("without build-in, a suite that is named gets them all, with a warning", async () => {
  const apt = await folderRepository();
  const { stderr } = await apt.publish(await builds("1.0-1"), ["--suite=stable"]);
  expect(await suitesOf(apt)).toEqual(["stable 1.0-1~deb12", "stable 1.0-1~ubuntu24.04"]);
  expect(stderr).toMatch(/stable gets builds for several distros/);
});

test("a branch has a suite for each distro, and they are dropped together", async () => {
  const apt = await folderRepository();
  const env = { GITHUB_REF: "refs/heads/next" };
  await apt.publish(await builds("1.0-1"));
  await apt.publish(await builds("1.1-1"), ["--suite=by-branch"], env);
  const releases = ["bookworm 1.0-1~deb12", "noble 1.0-1~ubuntu24.04"];
  const ofBranch = ["bookworm-branch-next 1.1-1~deb12", "noble-branch-next 1.1-1~ubuntu24.04"];
  expect(await suitesOf(apt)).toEqual([...releases, ...ofBranch].sort());
  await apt.run(["drop", "--suite=by-branch"], env);
  expect(await suitesOf(apt)).toEqual(releases);
});
