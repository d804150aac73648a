// An upstream is not trusted with the repository, nor with the machine.
import { existsSync, lstatSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { tarHeader } from "../../src/debian/tar-writer";
import { expectRefusal } from "../kit/debship.js";
import { listing, makeDeb, unpack } from "../kit/packages.js";
import { contents, folder, sha256 } from "../kit/system.js";
import { elfFor, importing, packedWith, startUpstreams, tarOf } from "../kit/upstreams.js";

let hub;
beforeAll(async () => (hub = await startUpstreams()));

const NAME = "seek-linux-amd64.tar";
const seek = elfFor("amd64");
const link = (linkname, type = "symlink") => ({ type, linkname });

test("each faulty upstream is named, and none holds back the one that is sound", async () => {
  const outside = folder();
  const header = (path, size) => [
    ...tarHeader({ path, size, type: "file", mode: 0o644, owner: "root", group: "root", time: 0 }),
  ];
  const good = await tarOf({ seek });
  const deb = readFileSync(await makeDeb("cut", "1.0", { files: { "usr/share/cut/data": sha256("a").repeat(99) } }));
  const faults = {
    climbs: [/"..\/..\/x", which leads out/, await tarOf({ seek, "../../x": "a" })],
    "climbs-in-zip": [
      /invalid relative path/,
      await packedWith("cd a; zip -q $OUT seek ../x", { "a/seek": seek, x: "a" }),
    ],
    "through-link": [
      /a folder "out", and a link of the same name/,
      await tarOf({ seek, out: link(outside), "out/x": "a" }),
    ],
    "hard-link": [/leads out/, await tarOf({ seek, x: link("../../etc/passwd", "link") })],
    "line-break": [/a name that dpkg cannot install/, await tarOf({ seek, "a\nb": "a" })],
    huge: [/unpacks to more than the limit of 2 GiB/, gzipSync(Buffer.concat(header("./seek", 3 * 2 ** 30)))],
    crowded: [
      /more than the limit of 200000 entries/,
      gzipSync(Buffer.concat(Array(200_001).fill(header("./._x", 0)[0]))),
    ],
    cut: [/damaged|cannot be unpacked/, gzipSync(good).subarray(0, 60)],
    "cut-tar": [/cannot be unpacked/, (await tarOf({ seek, b: "b".repeat(5000) })).subarray(0, 3000)],
    longer: [/its size is not the 10 bytes/, good, { size: 10 }],
    shorter: [/its size is not the 99999 bytes/, good, { size: 99_999 }],
    digest: [/does not match the digest/, good, { digest: `sha256:${sha256("other")}` }],
    vanished: [/cannot be downloaded/, good, { browser_download_url: `${hub.url}/nowhere` }],
    empty: [/gives no package. seek-linux-amd64.tar: it holds no program/, await tarOf({ README: "a" })],
  };
  for (const [name, [, content, fields]] of Object.entries(faults))
    hub.project(`bad/${name}`).release("v1.0", {}).attach(NAME, content, fields);
  hub
    .project("bad/sums")
    .release("v1.0", { [NAME]: good, "checksums.txt": Buffer.from(`${sha256("other")}  ${NAME}\n`) });
  hub
    .project("bad/deb")
    .release("v1.0", { "cut_1.0_all.deb": Buffer.concat([deb.subarray(0, -40), Buffer.alloc(40, 7)]) });
  hub.project("bad/unreleased");
  hub.project("bad/for-macs").release("v1.0", { "seek-darwin-arm64.tar": good });
  hub
    .project("acme/sound")
    .release("v1.0", { "sound-linux-amd64": seek, SHA256SUMS: Buffer.from(`${sha256(seek)} *sound-linux-amd64`) });
  const more = {
    sums: [/its checksum in checksums.txt/],
    deb: [/damaged/],
    unreleased: [/has no release/],
    "for-macs": [/no build for Linux/],
    gone: [/no such repository/],
  };
  const all = Object.entries({ ...faults, ...more });

  const repo = await hub.repository();
  const TMPDIR = folder();
  const running = repo.attempt(["import", ...all.map(([name]) => `bad/${name}`), "acme/sound"], { TMPDIR });
  const { stderr } = await expectRefusal(running, /Not everything was imported from 19 upstreams/, 1);
  for (const [name, [pattern]] of all)
    expect(
      stderr.split("\n").find((line) => line.startsWith(`bad/${name}: `)),
      name,
    ).toMatch(pattern);
  expect([await repo.names(), readdirSync(outside), readdirSync(TMPDIR)]).toEqual([["sound 1.0-1"], [], []]);
});

test("links that lead out, set-id bits and devices are dropped with a warning, and a name asks for nothing", async () => {
  const secret = join(folder({ secret: "the key" }), "secret");
  const archive = await tarOf([
    ["top/seek", { content: seek, mode: 0o6755 }],
    ["top/LICENSE", link(secret)],
    ["top/README.md", link("../../../secret")],
    ["top/here", link(".")],
    ["top/NOTICE", link("here/../top/seek")],
    ["top/loop", link("loop")],
    ["top/seek.1", link(secret, "link")],
    ["top/null", { type: "character-device", devmajor: 1, devminor: 3 }],
    ["top/x -> sudo mode=4755 .1", ".TH X 1\n"],
    ["top/data", link(secret)],
    ["top/data", "replaces the link"],
  ]);
  const { deb, stderr } = await importing(hub, "v1.0", { [NAME]: archive });
  for (const name of [
    "seek has a set-uid or set-gid bit",
    "LICENSE links",
    "README.md links",
    "NOTICE links",
    "loop links",
    "seek.1 is left out, because it is a hard link",
    "null is a device",
  ])
    expect(stderr).toMatch(new RegExp(`^warning: ${NAME}: .*${name}`, "m"));
  const files = await listing(deb);
  expect(Object.values(files).filter((kind) => /^(\S*[sS]|[cb]|-> (\/|\.\.\/\.\.))/.test(kind))).toEqual([]);
  expect(Object.keys(files).join(" ")).not.toMatch(/LICENSE|README|NOTICE|null|sudo/);
  const named = lstatSync(join(await unpack(deb), "usr/lib/seek/x -> sudo mode=4755 .1"));
  expect(named.mode).toBe(0o100644);
  expect(readFileSync(secret, "utf8")).toBe("the key");
});

describe("names", () => {
  test("an upstream keeps to those that it first published, unless it is given more", async () => {
    const project = hub.project("acme/tool");
    const repo = await hub.repository();
    project.release("v1.0", [await makeDeb("tool", "1.0")]);
    await repo.run(["import", "acme/tool"]);
    project.release("v2.0", [await makeDeb("tool", "2.0"), await makeDeb("tool-doc", "2.0")]);
    await repo.run(["import", "acme/tool"]);
    project.release("v3.0", [await makeDeb("tool", "3.0"), await makeDeb("openssh-server", "99")]);
    const before = contents(repo.path);
    await expectRefusal(
      repo.attempt(["import", "acme/tool"]),
      /openssh-server is not one of the names[^]*"name: openssh-server"/,
      1,
    );
    expect(contents(repo.path)).toEqual(before);
    await repo.run(["import", "acme/tool", "--name", "openssh-server"]);
    expect(await repo.names()).toEqual(["openssh-server 99", "tool 3.0", "tool 2.0", "tool 1.0", "tool-doc 2.0"]);
  });

  test("it never gets one that belongs to somebody else", async () => {
    const repo = await hub.repository();
    await repo.publish(await makeDeb("by-hand"), ["--url", repo.url, "--keyring-name", "ours"]);
    hub.project("acme/first").release("v1.0", [await makeDeb("first", "1.0")]);
    await repo.run(["import", "acme/first"]);
    const refusals = {
      first: /belongs to acme\/first/,
      "by-hand": /belongs to this repository/,
      "ours-archive-keyring": /keyring package/,
    };
    for (const [name, pattern] of Object.entries(refusals)) {
      hub.project("acme/second").release("v9.0", [await makeDeb(name, "9.0")]);
      await expectRefusal(repo.attempt(["import", "acme/second", "--name", name]), pattern, 1);
    }
    hub.project("acme/second").release("v9.0", { "first-plugin-linux-amd64": seek });
    await expectRefusal(repo.attempt(["import", "acme/second"]), /first belongs to acme\/first/, 1);
    expect(await repo.names()).toEqual(["by-hand 1.0-1", "first 1.0"]);

    await repo.run(["remove", "first", "--suite", "stable"]);
    await repo.run(["import", "acme/second", "--name", "first"]);
    hub.projects.get("acme/first").release("v10.0", [await makeDeb("first", "10.0")]);
    await expectRefusal(repo.attempt(["import", "acme/first"]), /belongs to acme\/second/, 1);
  });

  test("they follow a project that moves from building, is renamed, or whose suite is dropped", async () => {
    const project = hub.project("acme/mine");
    const repo = await hub.repository();
    await repo.publish(await makeDeb("mine", "0.9"));
    project.release("v1.0", [await makeDeb("mine", "1.0"), await makeDeb("libmine1", "1.0")]);
    await repo.run(["import", "--suite=incoming", "--name=libmine1"], { GITHUB_REPOSITORY: "acme/mine" });
    await repo.run(["promote", "--from=incoming", "--to=stable"]);
    await repo.run(["drop", "--suite=incoming"]);
    hub.projects.set("neworg/yours", project);
    project.release("v2.0", [await makeDeb("libmine1", "2.0")]);
    await repo.run(["import", "neworg/yours"]);
    expect(await repo.names()).toEqual(["libmine1 2.0", "libmine1 1.0", "mine 1.0", "mine 0.9"]);
  });
});

test("an asset that changes after its import is reported, and replaces nothing", async () => {
  const { project, repo } = await importing(hub, "v1.0", { "seek-linux-amd64": seek });
  const before = contents(repo.path);
  const downloads = hub.downloads.length;
  for (const fields of [{}, { digest: null }]) {
    project.releases[0].attach("seek-linux-amd64", elfFor("amd64", "changed"), fields);
    expect((await repo.run(["import", project.name])).stderr).toMatch(
      /warning: .* v1.0: seek-linux-amd64 has changed since/,
    );
  }
  expect([contents(repo.path), hub.downloads.length]).toEqual([before, downloads]);

  project.release("1.0", { "seek-linux-x64": elfFor("amd64", "again") });
  expect((await repo.run(["import", project.name, "--releases=all"])).stderr).toMatch(/is never replaced/);
  expect(contents(join(repo.path, "pool"))).toEqual(
    Object.fromEntries(
      Object.entries(before)
        .filter(([path]) => path.startsWith("pool/"))
        .map(([path, hash]) => [path.slice(5), hash]),
    ),
  );
});

test("a record of imports that was edited on the branch is refused", async () => {
  const { project, repo } = await importing(hub, "v1.0", { "seek-linux-amd64": seek });
  const path = join(repo.path, "dists/stable/debship-imports");
  const copy = join(repo.path, "dists/stable/by-hash/SHA256", sha256(readFileSync(path)));
  expect(existsSync(copy)).toBe(true);
  for (const file of [path, copy]) writeFileSync(file, readFileSync(file, "utf8").replace("acme/", "evil/"));
  await expectRefusal(repo.attempt(["import", project.name]), /debship-imports does not match its hash/, 1);
});

test("a token goes to the API alone, and opens a private upstream", async () => {
  const project = hub.project("acme/closed", { private: true });
  const repo = await hub.repository();
  Object.assign(project, { token: "ghs_mayReadTheClosedProject" }).release("v1.0", { "seek-linux-amd64": seek });
  await expectRefusal(repo.attempt(["import", "acme/closed"]), /A private one needs a "token"/, 1);
  await repo.run(["import", "acme/closed"], { GITHUB_TOKEN: project.token });
  expect(await repo.names()).toEqual(["seek 1.0-1"]);

  const shownTo = [];
  hub.project("acme/open").release("v1.0", { "open-linux-amd64": seek });
  hub.intercept = (path, { req }) => void (req.headers.authorization && shownTo.push(path));
  await repo.run(["import", "acme/open"], { GITHUB_TOKEN: project.token });
  expect(new Set(shownTo.map((path) => path.slice(0, 5)))).toEqual(new Set(["/api/"]));
});
