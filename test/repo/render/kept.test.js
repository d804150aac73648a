// Changelogs and the names of pool files are kept for as long as somebody may need them.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { later } from "../../kit/debship.js";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { debWithChanges } from "../../kit/site.js";
import { contents, folder, read, sh, write } from "../../kit/system.js";
import { expectSound } from "../../kit/tampering.js";
import { startUpstreams } from "../../kit/upstreams.js";

test("a snapshot's changelogs outlive keep, and go with the snapshot", async () => {
  const apt = await folderRepository();
  await apt.publish(await debWithChanges("tool", "1", "First."), ["--url", apt.url]);
  await apt.run(["snapshot", "create", "first", "--suite", "stable"]);
  await apt.publish(await debWithChanges("tool", "2", "Second."), ["--keep", "1"]);
  await apt.run(["refresh", "--own-files", "notes.html"]);
  expect(await (await apt.client("stable/snapshots/first")).apt("changelog", "tool")).toContain("First.");
  await apt.run(["snapshot", "delete", "first", "--suite", "stable"]);
  expect(Object.keys(contents(join(apt.path, "changelogs/main/t/tool")))).toEqual(["tool_2.txt"]);
  await expectSound(apt);
});

test("an imported release's notes outlive remove, rollback and an edit, and go with the package's file", async () => {
  const hub = await startUpstreams();
  const apt = await hub.repository();
  const path = "changelogs/main/s/seek/seek_1.0.txt";
  hub.project("acme/seek").release("v1.0", [await makeDeb("seek", "1.0")], { body: "Finds more." });
  await apt.run(["import", "acme/seek", "--url", apt.url]);
  const notes = read(apt.path, path);
  await apt.run(["remove", "seek", "--suite", "stable"]);
  await apt.run(["rollback", "--suite", "stable"]);
  expect(await (await apt.client()).apt("changelog", "seek")).toContain("Finds more.");
  write(apt.path, { [path]: "evil" });
  await apt.run(["refresh"]);
  expect(read(apt.path, path)).toBe(notes);
  expect(read(apt.path, "packages/seek.html")).toContain("Finds more.");
  await apt.run(["drop", "--suite", "stable"]);
  expect(await sh("grep -rl 'Finds more' . || true", { cwd: apt.path })).toBe("");
});

test("versions that differ only in their epoch each keep their changes, though apt asks one address for both", async () => {
  const apt = await folderRepository();
  const path = "changelogs/main/t/tool/tool_2.0-1.txt";
  await apt.publish(await debWithChanges("tool", "2.0-1", "Plain."), ["--url", apt.url]);
  const plain = read(apt.path, path);
  await apt.publish(await debWithChanges("tool", "1:2.0-1", "With an epoch."));
  const client = await apt.client();
  expect(await client.apt("changelog", "tool=1:2.0-1")).toMatch(/\(1:2.0-1\)[^]*With an epoch\./);
  expect(await client.apt("changelog", "tool=2.0-1")).toMatch(/\(2.0-1\)[^]*Plain\./);
  expect(read(apt.path, "packages/tool.html").match(/Plain\.|With an epoch\./g)).toEqual(["With an epoch.", "Plain."]);
  await apt.run(["remove", "tool=1:2.0-1", "--suite", "stable"]);
  expect(read(apt.path, path)).toBe(plain);
  await expectSound(apt);
});

test("an export shows the dates that the branch shows, also where it has to make the pages again", async () => {
  const apt = await folderRepository();
  const deb = await makeDeb("tool", "1");
  await apt.publish(deb, ["--url", apt.url]);
  await apt.run(["snapshot", "create", "first", "--suite", "stable"]);
  await apt.run(["remove", "tool", "--suite", "stable"]);
  await apt.publish(deb, [], later(72));
  const dates = (root) => (read(root, "packages/tool.html") + read(root, "feed.xml")).match(/\d{4}-\d\d-\d\d/g);
  for (const args of [[], ["--url", "https://copy.example.org"]]) {
    const site = folder();
    await apt.run(["export", site, ...args]);
    expect(dates(site)).toEqual(dates(apt.path));
  }
});

const FIRST = "pool/main/t/tool/tool_1_all.deb";

test.each([
  ["every suite was dropped, years ago", (apt) => apt.run(["drop", "--suite", "stable"])],
  [
    "it was pruned, and the unsigned records were deleted",
    async (apt) => {
      for (const version of [2, 3]) await apt.publish(await makeDeb("tool", `${version}`), ["--keep", "1"]);
      await apt.publish(await makeDeb("other"), [], later(2));
      await sh("rm -f conf/log conf/retired", { cwd: apt.path });
    },
  ],
  [
    "it was deleted by hand, and then removed",
    async (apt) => {
      rmSync(join(apt.path, FIRST));
      await apt.run(["remove", "tool", "--suite", "stable"]);
    },
  ],
  ["it was deleted by hand, and is still listed under another epoch", (apt) => rmSync(join(apt.path, FIRST)), "1:1"],
])("a pool file's path gets no other bytes after %s", async (_, lose, version = "1") => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("tool", "1"));
  await lose(apt);
  expect(existsSync(join(apt.path, FIRST))).toBe(false);
  const { packages } = await apt.json(["publish", await makeDeb("tool", version, { note: "b" })], later(3 * 365 * 24));
  expect(packages[0].filename).toMatch(/^pool\/main\/t\/tool\/[0-9a-f]{16}\/tool_1_all.deb$/);
  expect(existsSync(join(apt.path, FIRST))).toBe(false);
});
