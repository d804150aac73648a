// Nothing that was not verified gets signed, and nothing that a client may still want goes away.
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { arMember } from "../../../src/debian/ar";
import { expectRefusal, later } from "../../kit/debship.js";
import { makeDeb } from "../../kit/packages.js";
import { folderLocation, folderRepository, repositoryAt } from "../../kit/repository.js";
import { contents, folder, read, sh, write } from "../../kit/system.js";

const INDEX = "dists/stable/main/binary-amd64/Packages";
const PLANTED = `Package: planted\nVersion: 9\nArchitecture: amd64\nFilename: pool/planted.deb\nSize: 1\nSHA256: ${"0".repeat(64)}\n\n`;
const edit = (root, path, change) => writeFileSync(join(root, path), change(read(root, path)));

async function published() {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("tool", "1"));
  return apt;
}

describe("tampering is refused, with what differs", () => {
  const EDITS = [
    [
      "an index",
      (root) => edit(root, INDEX, (text) => text + PLANTED),
      /Packages does not match its hash[^]*\+ Package: planted/,
    ],
    [
      "a compressed index",
      (root) => write(root, { [`${INDEX}.gz`]: gzipSync(PLANTED) }),
      /Packages.gz does not match its hash[^]*- Package: tool/,
    ],
    [
      "InRelease",
      (root) => edit(root, "dists/stable/InRelease", (text) => text.replace("Label: apt", "Label: evil")),
      /InRelease has a bad signature[^]*\+ Label: evil/,
    ],
    [
      "text before the signed part",
      (root) => edit(root, "dists/stable/InRelease", (text) => `Origin: evil\n\n${text}`),
      /text outside its signature/,
    ],
  ];

  test.each([
    ...EDITS,
    [
      "a suite with its signatures taken off",
      (root) => sh("rm InRelease Release.gpg", { cwd: join(root, "dists/stable") }),
      /Release is not signed/,
    ],
    [
      "an unsigned suite beside ours",
      (root) => write(root, { "dists/extra/main/binary-amd64/Packages": PLANTED }),
      /dists\/extra\/Release is missing/,
    ],
    [
      "one suite copied over another",
      (root) => cpSync(join(root, "dists/stable"), join(root, "dists/lts"), { recursive: true }),
      /was signed for the suite "stable"/,
    ],
  ])("%s", async (_, tamper, message) => {
    const apt = await published();
    await tamper(apt.path);
    const before = contents(apt.path);
    await expectRefusal(apt.attempt(["publish", await makeDeb("tool", "2")]), message);
    expect(contents(apt.path)).toEqual(before);
  });

  test.each(EDITS)("and adopt restores %s from what was signed", async (_, tamper) => {
    const apt = await published();
    await tamper(apt.path);
    await apt.run(["refresh", "--adopt"]);
    expect(await apt.json(["verify"])).toMatchObject({ ok: true, findings: [] });
    expect(read(apt.path, INDEX) + read(apt.path, "dists/stable/InRelease")).not.toMatch(/planted|evil/);
  });
});

test("a file planted in the pool, at the root or in conf/ is not signed", async () => {
  const apt = await published();
  await apt.run(["refresh", "--url", apt.url]);
  const genuine = contents(apt.path);
  const planted = readFileSync(await makeDeb("tool", "2", { note: "evil" }));
  write(apt.path, {
    "pool/main/t/tool/tool_2_all.deb": planted,
    "apt-archive-keyring.deb": planted,
    "key.gpg": "evil",
  });
  edit(apt.path, "conf/distributions", (text) => text.replace("Origin: apt", "Origin: evil"));
  expect((await apt.publish(await makeDeb("tool", "2"))).stderr).toMatch(/edit to Origin of stable is undone/);
  const client = await apt.client();
  await client.install("tool");
  expect(client.installed("tool")).toBe("2");
  for (const path of ["apt-archive-keyring.deb", "key.gpg", "conf/distributions"])
    expect(contents(apt.path)[path]).toBe(genuine[path]);
});

test("no path in a package or an index leads out of the repository", async () => {
  const apt = await folderRepository();
  const outside = join(apt.path, "../outside");
  write(apt.path, { [INDEX]: PLANTED.replace("pool/planted.deb", "pool/../../outside"), "../outside": "precious" });
  await apt.publish(
    await makeDeb("sly", "1", { fields: { Source: "../../../x", Filename: "../evil.deb", SHA256: "0" } }),
    ["--adopt"],
  );
  expect((await apt.json(["list", "sly"]))[0].filename).toBe("pool/main/s/sly/sly_1_all.deb");
  await apt.run(["drop", "--suite", "stable"]);
  expect(read(outside)).toBe("precious");
});

test("a control member that unpacks past the limit is refused", async () => {
  const members = [
    ["debian-binary", Buffer.from("2.0\n")],
    ["control.tar.gz", gzipSync(Buffer.alloc(70 * 2 ** 20))],
    ["data.tar", Buffer.alloc(1024)],
  ];
  const cwd = folder({
    "bomb.deb": Buffer.concat([
      Buffer.from("!<arch>\n"),
      ...members.map(([name, content]) => arMember(name, content, 0)),
    ]),
  });
  await expectRefusal((await folderRepository()).attempt(["publish", cwd]), /larger than the limit of 64 MiB/);
});

test("a client behind a cache that holds the previous InRelease still updates and installs", async () => {
  let stale;
  const apt = await repositoryAt(
    await folderLocation((path, response) => stale && path.endsWith("InRelease") && response.end(stale)),
  );
  await apt.publish(await makeDeb("tool", "1"));
  stale = read(apt.path, "dists/stable/InRelease");
  await apt.publish(await makeDeb("tool", "2"), ["--keep", "1"], later(100));
  const client = await apt.client();
  await client.install("tool");
  expect(client.installed("tool")).toBe("1");
});

test("generations stay for an hour, the previous one always, and their files go with them", async () => {
  const apt = await folderRepository();
  const kept = (pattern) =>
    Object.keys(contents(apt.path))
      .filter((path) => pattern.test(path))
      .map((path) => path.split("/").at(-1));
  for (const version of ["1", "2", "3"])
    await apt.publish(
      [await makeDeb("tool", version), await makeDeb("libkept", version)],
      ["--keep", "lib*=all", "--keep", "1"],
    );
  expect(await apt.names()).toEqual(["libkept 3", "libkept 2", "libkept 1", "tool 3"]);
  expect(kept(/pool.*tool/)).toHaveLength(3);
  await apt.publish(await makeDeb("tool", "4"), ["--keep", "lib*=all,1"], later(1.1));
  expect([kept(/pool.*tool/), kept(/generations/)]).toEqual([["tool_3_all.deb", "tool_4_all.deb"], ["3"]]);
  expect(kept(/amd64\/by-hash/)).toHaveLength(5);
});

test("a suite's Date never goes backwards", async () => {
  const apt = await published();
  const date = () => Date.parse(/^Date: (.*)/m.exec(read(apt.path, "dists/stable/Release"))[1]);
  await apt.publish(await makeDeb("tool", "2"), [], later(5));
  const ahead = date();
  await apt.publish(await makeDeb("tool", "3"));
  expect(date()).toBeGreaterThanOrEqual(ahead);
});

test("a pool file never changes, even when its version is removed and published anew", async () => {
  const apt = await published();
  const before = contents(join(apt.path, "pool"));
  const other = await makeDeb("tool", "1", { note: "b" });
  expect((await apt.publish(other, ["--if-exists", "skip"])).stderr).toMatch(/different content. It is skipped/);
  await apt.run(["remove", "tool", "--suite", "stable"]);
  await apt.publish(other);
  expect(contents(join(apt.path, "pool"))).toMatchObject(before);
  const client = await apt.client();
  await client.install("tool");
  expect([client.installed("tool"), existsSync(join(apt.path, ".debship"))]).toEqual(["1b", false]);
});

test("a deleted InRelease, and a snapshot's edited one, are restored from the copies that still verify", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("tool"));
  await apt.run(["snapshot", "create", "source", "--suite", "stable"]);
  await sh("rm InRelease; sed -i 's/^Label: .*/Label: edited/' snapshots/source/InRelease", {
    cwd: join(apt.path, "dists/stable"),
  });
  await apt.run(["refresh", "--adopt"]);
  expect(read(apt.path, "dists/stable/snapshots/source/InRelease")).toContain("Label: apt\n");
  expect(await apt.json(["verify"])).toMatchObject({ suites: ["stable", "stable/snapshots/source"], findings: [] });
});
