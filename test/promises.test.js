// What was written against a release keeps working, and so does what it published.
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PRODUCT } from "./kit/debship.js";
import { interfaceOf } from "./kit/interface.js";
import { makeDeb } from "./kit/packages.js";
import { folderRepository } from "./kit/repository.js";
import { contents, PROJECT, read } from "./kit/system.js";

const FIXTURES = join(PROJECT, "test/fixtures");
const RELEASES = readdirSync(FIXTURES).filter((name) => name.startsWith("release-"));

let found;
const today = async () => (await (found ??= interfaceOf(PRODUCT))).lines;

describe.each(RELEASES)("%s", (name) => {
  const fixture = join(FIXTURES, name);

  test("every input, output, flag, config key and JSON field is still there, and nothing more is required", async () => {
    const before = read(fixture, "interface.txt").trim().split("\n");
    const now = await today();
    const isDemand = (line) => line.includes(": requires ");
    const files = new Set(before.map((line) => line.split(":")[0]));
    expect(before.filter((line) => !isDemand(line) && !now.includes(line))).toEqual([]);
    expect(now.filter((line) => isDemand(line) && files.has(line.split(":")[0]) && !before.includes(line))).toEqual([]);
  });

  test("its repository opens whole, gets pages, and keeps its clients", async () => {
    const key = { secret: read(fixture, "test-key.asc"), keyring: join(fixture, "repository/key.gpg") };
    const apt = await folderRepository({ key });
    cpSync(join(fixture, "repository"), apt.path, { recursive: true });
    const pool = contents(join(apt.path, "pool"));
    const client = await apt.client();
    await client.install("hello=1.0-1");
    expect(await apt.json(["list"])).toEqual(JSON.parse(read(fixture, "list.json")));
    expect(await apt.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });

    await apt.publish(await makeDeb("hello", "4.0-1"));
    expect(await apt.names()).toEqual(["hello 4.0-1", "hello 2.0-1", "hello 1.0-1"]);
    expect(existsSync(join(apt.path, "packages/hello.html"))).toBe(true);
    await (await client.update()).apt("upgrade");
    expect(client.installed("hello")).toBe("4.0-1");
    for (const path of Object.keys(pool).filter((each) => /hello_[13]/.test(each)))
      expect(contents(join(apt.path, "pool"))[path]).toBe(pool[path]);
    await (await apt.client("testing")).install("hello=3.0-1");
    await (await apt.client("stable/snapshots/first")).install("hello=1.0-1");
    await apt.run(["rollback", "--suite", "stable"]);
    expect(await (await client.update()).versions("hello")).toEqual(["2.0-1", "1.0-1"]);
    expect(await apt.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });
  });
});
