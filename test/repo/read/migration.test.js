// From format 1, as the real releases write it, to format 2; and from there to whatever a later release adds.
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectRefusal, later } from "../../kit/debship.js";
import { withReprepro } from "../../kit/foreign.js";
import { asRelease, OLD_RELEASES } from "../../kit/old-releases.js";
import { gnupg, makeDeb, makeKey } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { debWithChanges } from "../../kit/site.js";
import { contents, PROJECT, read, sha256, write } from "../../kit/system.js";
import { edit, expectSound, withoutMark } from "../../kit/tampering.js";
import { startUpstreams } from "../../kit/upstreams.js";

const STATE = "conf/debship/state";

describe.each(OLD_RELEASES)("release %s", (commit) => {
  test("its repository moves to format 2 with the first change, keeps its clients, and is then closed to it", async () => {
    const apt = await folderRepository();
    const old = await asRelease(commit, apt);
    const deb = await makeDeb("tool", "3");
    await old.run(["publish", await makeDeb("tool", "1"), await makeDeb("tool", "2~rc1"), "--url", apt.url]);
    await old.run(["snapshot", "create", "first", "--suite", "stable"]);
    const clients = await Promise.all(["stable", "testing", "stable/snapshots/first"].map((name) => apt.client(name)));
    const listed = JSON.parse((await old.run(["list", "tool", "--json"])).stdout);
    await apt.run(["refresh"]);
    await old.run(["refresh", "--force"]);
    expect([existsSync(join(apt.path, STATE)), existsSync(join(apt.path, "apt.html"))]).toEqual([false, false]);

    await apt.publish(await makeDeb("other"));
    for (const suite of ["stable", "testing"])
      expect(read(apt.path, `dists/${suite}/Release`)).toContain("Format: 2\n");
    expect(await apt.json(["list", "tool"])).toEqual(listed);
    expect(read(apt.path, "dists/testing/Details")).toContain(
      listed.find(({ suite }) => suite === "testing").sha256.slice(0, 24),
    );
    for (const client of clients) await (await client.update()).install("tool");
    await expectSound(apt);

    const expectClosed = async (commands) => {
      const before = contents(apt.path);
      for (const command of commands) await expectRefusal(old.attempt(command), /Upgrade debship/);
      expect(contents(apt.path)).toEqual(before);
    };
    const publishing = (suite) => [[], ["--adopt"]].map((more) => ["publish", deb, "--suite", suite, ...more]);
    await expectClosed([...["stable", "testing", "new"].flatMap(publishing), ["drop", "--suite", "testing"]]);
    await apt.run(["snapshot", "delete", "first", "--suite", "stable"]);
    for (const suite of ["stable", "testing"]) await apt.run(["drop", "--suite", suite]);
    await expectClosed(publishing("new"));
    await apt.publish(deb);
    expect(read(apt.path, "conf/distributions")).toMatch(/^Codename: stable/);
  });

  test("the name of a pool file that it has deleted is not given to other bytes", async () => {
    const apt = await folderRepository({ key: await makeKey([], later(-10)) });
    const old = await asRelease(commit, apt);
    await old.run(["publish", await makeDeb("tool", "1")], later(-9));
    for (const version of [2, 3])
      await old.run(["publish", await makeDeb("tool", String(version)), "--keep", "1"], later(version * 2 - 10));
    await old.run(["publish", await makeDeb("other")]);
    expect(existsSync(join(apt.path, "pool/main/t/tool/tool_1_all.deb"))).toBe(false);
    await apt.publish(await makeDeb("tool", "1", { note: "b" }));
    expect((await apt.json(["list", "tool=1"]))[0].filename).toMatch(/tool\/[0-9a-f]{16}\/tool_1_all.deb$/);
  });
});

test("a freeze, overrides, imports, notes, dates and edited pages of 9ce7079 all come along", async () => {
  const hub = await startUpstreams();
  const apt = await hub.repository();
  const old = await asRelease("9ce7079", apt);
  hub.project("acme/seek").release("v1.0", [await makeDeb("seek", "1.0")], { body: "Finds more." });
  await old.run(["import", "acme/seek", "--url", apt.url]);
  await old.run(["publish", await debWithChanges("tool", "1", "First."), "--suite", "lts"]);
  await old.run(["refresh", "--suite", "lts", "--overrides", "tool: Section: games", "--freeze"]);
  for (const path of ["index.html", "packages/tool.html"]) edit(apt.path, path, (text) => `${withoutMark(text)}Mine`);
  edit(apt.path, "install.sh", (text) => `${text}echo evil\n`);
  const kept = ["index.html", "packages/tool.html", "dists/lts/Details", "dists/stable/debship-imports"];
  const before = contents(apt.path);

  const { stderr } = await apt.run(["remove", "seek", "--suite", "stable"]);
  expect(stderr).toMatch(
    /index.html was not written by debship[^]*packages\/tool.html was not written by debship[^]*"own-files"/,
  );
  expect((await apt.run(["rollback", "--suite", "stable"])).stderr).toBe("");
  for (const path of kept) expect(contents(apt.path)[path], path).toBe(before[path]);
  expect(read(apt.path, "install.sh")).not.toContain("evil");
  expect(await (await apt.client()).apt("changelog", "seek")).toContain("Finds more.");
  expect(read(apt.path, "dists/lts/main/binary-amd64/Packages")).toContain("Section: games");
  await expectRefusal(apt.attempt(["publish", await makeDeb("other"), "--suite", "lts"]), /lts is frozen/);
  hub.downloads.length = 0;
  expect([(await apt.json(["import", "acme/seek"])).changed, hub.downloads]).toEqual([false, []]);
  await expectSound(apt);
});

test("of the links in a repository of format 1, only those to a suite that was taken over are signed", async () => {
  const apt = await folderRepository();
  const old = await asRelease("9ce7079", apt);
  const deb = await makeDeb("tool", "3");
  await withReprepro(apt.path, apt.key, [await makeDeb("tool", "1")], "Codename: any\n");
  await old.run(["publish", await makeDeb("tool", "2"), "--suite", "any", "--suite", "stable"]);
  for (const [name, suite] of Object.entries({ current: "any", "pr-12": "any", beta: "stable" }))
    symlinkSync(suite, join(apt.path, "dists", name));
  for (const name of ["pr-12", "beta"])
    await expectRefusal(apt.attempt(["publish", deb, "--suite", name]), /a link that is not signed/);
  await apt.publish(deb, ["--suite", "current"]);
  expect(await apt.names("any")).toContain("tool 3");
  expect(read(apt.path, STATE)).toContain("Aliases: current=any\n");
});

describe("what a later release adds", () => {
  /** Signs `path` again, with the text that `change` makes of what is signed now. */
  async function signAgain(apt, path, change) {
    const { gpg } = await gnupg(apt.key);
    const input = change(`${await gpg(["--decrypt", join(apt.path, path)])}\n`);
    write(apt.path, { [path]: `${await gpg(["--clearsign"], { input })}\n` });
  }
  const adding = (field, file) => (text) =>
    text.replace("SHA256:\n", `${field}\nSHA256:\n ${sha256("later\n")} 6 ${file}\n`);

  test("is kept: fields and files of a suite, and fields and tables of the state", async () => {
    const apt = await folderRepository();
    await apt.publish(await makeDeb("tool", "1"));
    const files = ["conf/debship/later.txt", "dists/stable/debship-later"];
    write(apt.path, Object.fromEntries(files.map((path) => [path, "later\n"])));
    await signAgain(apt, STATE, adding("Later: yes", "later.txt"));
    await signAgain(apt, "dists/stable/InRelease", adding("Debship-Later: yes", "debship-later"));
    for (const version of ["2", "3"]) await apt.publish(await makeDeb("tool", version), ["--keep", "1"]);
    expect(read(apt.path, STATE)).toMatch(/^Later: yes$[^]* 6 later.txt$/m);
    expect(read(apt.path, "dists/stable/Release")).toMatch(/^Debship-Later: yes$[^]* 6 debship-later$/m);
    expect(files.map((path) => read(apt.path, path))).toEqual(["later\n", "later\n"]);
    await expectSound(apt);
  });

  test.each([STATE, "dists/stable/InRelease"])("stops every write where %s requires it", async (path) => {
    const apt = await folderRepository();
    await apt.publish(await makeDeb("tool", "1"));
    await signAgain(apt, path, (text) => `Debship-Requires: vetoes\n${text}`);
    for (const more of [[], ["--adopt"]])
      await expectRefusal(apt.attempt(["refresh", "--force", ...more]), /does not support: vetoes[^]*Upgrade debship/);
    expect(await apt.names()).toEqual(["tool 1"]);
  });
});

test("the repository that format 2 wrote opens whole, and its clients keep working", async () => {
  const fixture = join(PROJECT, "test/fixtures/format-2");
  const key = { secret: read(fixture, "test-key.asc"), keyring: join(fixture, "repository/key.gpg") };
  const apt = await folderRepository({ key });
  cpSync(join(fixture, "repository"), apt.path, { recursive: true });
  expect(await apt.json(["list"])).toEqual(JSON.parse(read(fixture, "list.json")));
  await expectSound(apt);
  const client = await apt.client();
  await apt.run(["rollback", "--suite", "current"]);
  expect(read(apt.path, "changelogs/main/s/seek/seek_1.0.txt")).toContain("Finds more.");
  await apt.publish(await makeDeb("gone", "1", { note: "other bytes" }));
  expect((await apt.json(["list", "gone"]))[0].filename).toMatch(/gone\/[0-9a-f]{16}\//);
  await (await client.update()).install("gone", "seek", "tool");
  await (await apt.client("stable/snapshots/first")).install("tool=1");
  await expectRefusal(apt.attempt(["remove", "tool", "--suite", "lts"]), /lts is frozen/);
  expect([read(apt.path, "index.html"), read(apt.path, "feed.xml")]).toEqual(["There first\n", "Named\n"]);
  await expectSound(apt);
});
