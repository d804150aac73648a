// What is on the tree without a signature does not steer a run.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { expectRefusal } from "../../kit/debship.js";
import { withReprepro } from "../../kit/foreign.js";
import { editBranch, startGitHub } from "../../kit/github/index.js";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository, repositoryAt } from "../../kit/repository.js";
import { contents, folder, read, write } from "../../kit/system.js";
import { edit, expectSound, faultsOf } from "../../kit/tampering.js";

const STATE = "conf/debship/state";

let original, next, firstState;
beforeAll(async () => {
  original = await folderRepository();
  await original.publish(await makeDeb("tool", "1"));
  firstState = read(original.path, STATE);
  await original.publish(await makeDeb("tool", "2"));
  next = await makeDeb("tool", "9");
});

async function copy() {
  const apt = await folderRepository();
  cpSync(original.path, apt.path, { recursive: true });
  return apt;
}

describe("links", () => {
  test("on a branch, one from a pull request's suite to stable is neither published to nor dropped", async () => {
    const apt = await repositoryAt(await (await startGitHub()).location());
    await apt.publish(await makeDeb("tool", "1"));
    await editBranch(apt.repo, (cwd) => symlinkSync("stable", join(cwd, "dists/pr-12")));
    const tip = await apt.repo.tip();
    for (const command of [["publish", next], ["publish", next, "--adopt"], ["drop"]])
      await expectRefusal(apt.attempt([...command, "--suite", "pr-12"]), /dists\/pr-12 is a link that is not signed/);
    expect(await apt.repo.tip()).toBe(tip);
  });

  test("in a folder, one is ignored and reported until adopt signs it", async () => {
    const apt = await copy();
    symlinkSync("stable", join(apt.path, "dists/beta"));
    await expectRefusal(
      apt.attempt(["publish", next, "--suite", "beta"]),
      /is a link that is not signed[^]*refresh --adopt/,
    );
    expect((await apt.run(["refresh"])).stderr).toMatch(/dists\/beta is a link to stable that is not signed/);
    expect((await apt.json(["verify"])).findings).toMatchObject([{ kind: "link" }]);
    const site = folder();
    await apt.run(["export", site]);
    expect(existsSync(join(site, "dists/beta"))).toBe(false);
    expect((await apt.run(["refresh", "--adopt"])).stderr).toMatch(/now signed as another name of stable/);
    await apt.publish(next, ["--suite", "beta"]);
    expect(await apt.names()).toContain("tool 9");
    await expectSound(apt);
  });

  test.each([
    ["dists/pr-12/main", "../stable/main", ["--suite", "pr-12"]],
    ["pool/main/n", "../../dists/stable", []],
    ["changelogs/main/n", "../../dists", []],
  ])("nothing is written through %s", async (link, target, args) => {
    const apt = await copy();
    mkdirSync(join(apt.path, link, ".."), { recursive: true });
    symlinkSync(target, join(apt.path, link));
    const before = contents(join(apt.path, "dists/stable"));
    await expectRefusal(
      apt.attempt(["publish", await makeDeb("new"), ...args]),
      /is a file or link, but it must be a folder/,
    );
    expect(contents(join(apt.path, "dists/stable"))).toEqual(before);
  });

  test("one that was signed when the tree was taken over keeps its meaning, wherever it is pointed later", async () => {
    const apt = await folderRepository();
    const link = join(apt.path, "dists/current");
    await withReprepro(apt.path, apt.key, [await makeDeb("tool", "1")], "Codename: any\n");
    symlinkSync("any", link);
    await apt.publish(await makeDeb("tool", "2"), ["--suite", "current"]);
    await apt.publish(await makeDeb("other"), ["--suite", "lts"]);
    rmSync(link);
    symlinkSync("lts", link);
    await apt.publish(next, ["--suite", "current"]);
    expect([await apt.names("any"), await apt.names("lts")]).toEqual([["tool 9", "tool 2", "tool 1"], ["other 1.0-1"]]);
    expect(await faultsOf(apt.attempt(["verify", "--json"]))).toEqual([expect.stringContaining("link to lts")]);
  });
});

describe("conf/distributions", () => {
  test("gives a new suite neither a second name nor its settings", async () => {
    const apt = await copy();
    const seed = "\nCodename: lts\nSuite: beta\nOrigin: evil\nComponents: evil\nValidFor: 1d\n";
    edit(apt.path, "conf/distributions", (text) => text + seed);
    expect((await apt.publish(await makeDeb("other"), ["--suite", "lts"])).stderr).toMatch(
      /Suite, Origin.* is ignored/,
    );
    await apt.publish(next, ["--suite", "beta"]);
    expect([await apt.names("lts"), await apt.names("beta")]).toEqual([["other 1.0-1"], ["tool 9"]]);
    expect(read(apt.path, "dists/lts/Release")).not.toMatch(/evil|Valid-Until/);
  });

  test("gives the first run's suites their settings, but no second name", async () => {
    const apt = await folderRepository();
    write(apt.path, { "conf/distributions": "Codename: stable\nSuite: beta\nOrigin: Example\n" });
    await apt.publish(await makeDeb("other"));
    await apt.publish(next, ["--suite", "beta"]);
    expect(await apt.names()).toEqual(["other 1.0-1"]);
    expect(read(apt.path, "dists/stable/Release")).toContain("Origin: Example\n");
  });
});

test("a planted generation, snapshot or log changes no number, page or date, and a rollback still works", async () => {
  const apt = await copy();
  const forged = read(apt.path, "dists/stable/Release").replace(/Generation: \d+/, "Generation: 5000");
  write(apt.path, { "dists/stable/generations/5000": forged, "dists/stable/snapshots/planted/Release": forged });
  edit(apt.path, "conf/log", (text) => text.replace(/"date":"\d{4}/g, '"date":"2001'));
  await apt.run(["refresh", "--force", "--url", apt.url]);
  expect(read(apt.path, "dists/stable/Release")).toContain("Debship-Generation: 3\n");
  expect(read(apt.path, "index.html") + read(apt.path, "packages/tool.html")).not.toMatch(/planted|2001-/);
  await apt.run(["rollback", "--suite", "stable"]);
  expect(await apt.names()).toEqual(["tool 1"]);
});

test("a suite that was put back or deleted is reported, and the site follows what is there", async () => {
  const apt = await copy();
  await apt.publish(await makeDeb("late"));
  await apt.publish(await makeDeb("other"), ["--suite", "lts"]);
  for (const name of ["stable", "lts"]) rmSync(join(apt.path, "dists", name), { recursive: true });
  cpSync(join(original.path, "dists/stable"), join(apt.path, "dists/stable"), { recursive: true });
  const report = /lts has been deleted[^]*stable has been reverted from generation 3 to 2/;
  expect((await faultsOf(apt.attempt(["verify", "--json"]))).join()).toMatch(report);
  expect((await apt.run(["refresh"])).stderr).toMatch(report);
  expect(Object.keys(contents(join(apt.path, "packages")))).toEqual(["tool.html"]);
  await expectSound(apt);
});

test("a journal that debship did not write gives a clear error", async () => {
  const apt = await copy();
  write(apt.path, { ".debship/journal": '{"writes":7}' });
  await expectRefusal(apt.attempt(["refresh"]), /is not a journal that debship wrote/);
});

describe("the signed state", () => {
  async function fromAnotherRepository(root) {
    const other = await folderRepository();
    await other.publish(next);
    cpSync(join(other.path, "conf/debship"), join(root, "conf/debship"), { recursive: true });
  }
  const claimScript = (text) => text.replace("Site-Stamp:", "Own-Files: install.sh\nSite-Stamp:");

  test.each([
    ["edited", (root) => edit(root, STATE, claimScript), /state has a bad signature/],
    ["deleted", (root) => rmSync(join(root, "conf/debship"), { recursive: true }), /state is missing/],
    ["put back", (root) => write(root, { [STATE]: firstState }), /state is older than dists\/stable/],
    ["another repository's", fromAnotherRepository, /signed for a different repository/],
    ["an InRelease", (root) => write(root, { [STATE]: readFileSync(join(root, "dists/stable/InRelease")) }), /damaged/],
    [
      "with a table edited",
      (root) => edit(root, "conf/debship/root-files.txt", (text) => text.slice(9)),
      /does not match/,
    ],
  ])("is refused when it is %s, and adopt makes it again", async (_, tamper, message) => {
    const apt = await copy();
    await tamper(apt.path);
    const before = contents(apt.path);
    await expectRefusal(apt.attempt(["publish", next]), message);
    expect(contents(apt.path)).toEqual(before);
    expect(await faultsOf(apt.attempt(["verify", "--json"]))).toEqual([expect.stringMatching(message)]);
    expect((await apt.run(["refresh", "--adopt"])).stderr).toMatch(/The state is rebuilt/);
    await expectSound(apt);
    expect(read(apt.path, STATE)).not.toContain("Own-Files");
  });
});
