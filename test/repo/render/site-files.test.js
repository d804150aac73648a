// Which files of the site a change writes and takes away.
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { action, later } from "../../kit/debship.js";
import { startGitHub } from "../../kit/github/index.js";
import { MAINTAINER, makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { debWithChanges, feedEntries, snippets } from "../../kit/site.js";
import { contents, folder, PROJECT, read, sh, sha256, write } from "../../kit/system.js";

const OWN_FILES = /^(packages|badges|changelogs)\//;
const ownFiles = ({ path }) => Object.entries(contents(path)).filter(([name]) => OWN_FILES.test(name));
const changelog = async (apt, name, suite) => (await apt.client(suite)).apt("changelog", name);

async function published(...debs) {
  const apt = await folderRepository();
  await apt.publish(await Promise.all(debs), ["--url", apt.url]);
  return apt;
}

test("a publish writes only its own package's files, and needs nothing in the pool", async () => {
  const apt = await published(debWithChanges("one", "1", "First."), debWithChanges("two", "1", "Second."));
  for (const name of ["o", "t"]) rmSync(join(apt.path, "pool/main", name), { recursive: true });
  const inodes = () => sh("find packages badges changelogs -type f -printf '%p %i\n'", { cwd: apt.path });
  const before = (await inodes()).split("\n");
  expect((await apt.publish(await debWithChanges("one", "2", "Better."), [], later(48))).stderr).toBe("");
  const written = (await inodes()).split("\n").filter((line) => !before.includes(line));
  expect(written.map((line) => line.split(" ")[0]).sort()).toEqual([
    "badges/one.svg",
    "changelogs/main/o/one/one_2.txt",
    "packages/one.html",
  ]);
  expect(read(apt.path, "packages/one.html")).toMatch(/Better\.[^]*First\./);
  expect(new Set(read(apt.path, "packages/one.html").match(/datetime="[\d-]+"/g)).size).toBe(2);
  expect(read(apt.path, "badges/one.svg")).toContain(">2</text>");
  expect(feedEntries(apt.path).map(({ title, content }) => `${title}: ${content["#text"]}`)).toEqual([
    "one 2: * Better.",
    "one 1: * First.",
    "two 1: * Second.",
  ]);
  expect((await apt.json(["refresh"], later(48))).changed).toBe(false);
});

test("a package that goes takes its files along, a rollback brings them back, and dropping all leaves none", async () => {
  const fields = { Source: "one" };
  const apt = await published(
    debWithChanges("one", "1", "First."),
    makeDeb("one-doc", "1", { fields }),
    makeDeb("two"),
  );
  const whole = ownFiles(apt);
  await apt.run(["remove", "one*", "--suite", "stable"]);
  expect(ownFiles(apt).filter(([path]) => path.includes("one"))).toEqual([]);
  expect(read(apt.path, "feed.xml") + read(apt.path, "index.html")).not.toContain("packages/one");
  await apt.run(["rollback", "--suite", "stable"], later(30));
  expect(ownFiles(apt)).toEqual(whole);
  await apt.run(["remove", "one", "--suite", "stable"], later(30));
  expect(read(apt.path, "changelogs/main/o/one/one_1.txt")).toContain("First.");
  await apt.run(["drop", "--suite", "stable"], later(30));
  expect(Object.keys(contents(apt.path)).filter((path) => !/^(conf\/|\.nojekyll)/.test(path))).toEqual([]);
});

test("the badge shows what users get, and follows a promotion", async () => {
  const apt = await published(makeDeb("tool", "1.0"), debWithChanges("tool", "2.0~rc1", "Try this."));
  expect(read(apt.path, "badges/tool.svg")).toContain(">1.0</text>");
  await apt.run(["promote", "tool", "--from", "testing", "--to", "stable"]);
  expect(read(apt.path, "badges/tool.svg")).toContain(">2.0~rc1</text>");
  expect(await changelog(apt, "tool")).toContain("Try this.");
});

test("a promotion is news in the feed, once, and a prerelease's entry leads to its line", async () => {
  const apt = await published(makeDeb("tool", "1.0"));
  await apt.publish(await debWithChanges("tool", "2.0", "Try this."), ["--suite", "beta"], later(1));
  const news = () => feedEntries(apt.path).map(({ title, link }) => `${title} ${link["@_href"].slice(apt.url.length)}`);
  expect(news()[0]).toBe("tool 2.0 /packages/tool.html#version-2.0");
  await apt.run(["promote", "tool", "--from", "beta", "--to", "stable"], later(2));
  await apt.publish(await makeDeb("other"), [], later(3));
  expect(news().map((line) => line.replace(/ \/packages\/\w+\.html$/, ""))).toEqual([
    "other 1.0-1",
    "tool 2.0 is now in stable",
    "tool 2.0",
    "tool 1.0",
  ]);
  expect(new Set(feedEntries(apt.path).map(({ id }) => id)).size).toBe(4);
  expect(feedEntries(apt.path)[1].content["#text"]).toBe("* Try this.");
  expect((await apt.json(["refresh"], later(3))).changed).toBe(false);
});

test("Ubuntu's Software Updater finds a changelog beside the package, also in an export, for as long as that is there", async () => {
  const apt = await published(debWithChanges("tool", "1:2.0-1", "Better."), makeDeb("other"));
  const [{ filename }] = await apt.json(["list", "tool"]);
  const beside = filename.replace(/\.deb$/, ".changelog");
  expect(await (await fetch(`${apt.url}/${beside}`)).text()).toMatch(/^tool \(1:2\.0-1\) stable;[^]*Better\./);
  const copy = join(folder(), "copy");
  await apt.run(["export", copy]);
  expect(read(copy, beside)).toBe(read(apt.path, beside));
  await apt.run(["drop", "--suite", "stable"]);
  expect(existsSync(join(apt.path, beside))).toBe(false);
});

test("a page says where the very files were tried, and nothing of any other version", async () => {
  const apt = await published(makeDeb("tool", "1"));
  const github = await startGitHub();
  const project = await github.createRepo("example/tool");
  const job = (name) => ({
    cwd: folder({ tool: "#!/bin/sh\n" }),
    env: github.runnerEnv(project, "refs/tags/v2", name),
  });
  const hashes = {};
  for (const architecture of ["amd64", "arm64"]) {
    const build = job(architecture);
    const identity = { name: "tool", maintainer: MAINTAINER, description: "do a thing" };
    const { outputs } = await action("build", { ...identity, binaries: "tool", architecture }, build);
    hashes[architecture] = sha256(readFileSync(join(build.cwd, outputs.file)));
  }
  const passed = [
    `${hashes.amd64}:bookworm:amd64`,
    `${hashes.amd64}:noble:amd64`,
    `${sha256("other bytes")}:bookworm:arm64`,
  ];
  const artifacts = ["*", ...passed.map((word) => `passed:${word}`)].join(" ");
  await action("publish", { artifacts, repository: apt.path, "signing-key": apt.key.secret }, job("publish"));
  await apt.publish(await makeDeb("tool", "3"));
  const rows = read(apt.path, "packages/tool.html").split('<th scope="row">').slice(1);
  expect(rows.map((row) => /Tried[^<]*/.exec(row)?.[0])).toEqual([
    undefined,
    "Tried before its release on Debian 12 (amd64), Ubuntu 24.04 (amd64).",
    undefined,
  ]);
});

test("a new address reaches every page, and a refresh brings back a page that was deleted", async () => {
  const apt = await published(debWithChanges("tool", "1", "First."));
  await apt.run(["refresh", "--url", "https://apt.example.org/a(b)$c"]);
  expect(snippets(apt.path, "packages/tool.html")).toEqual([
    "curl -fsSL 'https://apt.example.org/a(b)$c/install.sh' | sh -s -- tool",
    "wget -nv -O- 'https://apt.example.org/a(b)$c/install.sh' | sh -s -- tool",
    "curl -fsSL 'https://apt.example.org/a(b)$c/install.sh' | sh -s -- --undo tool",
    expect.stringContaining("(https://apt.example.org/a%28b%29$c/badges/tool.svg)"),
  ]);
  expect(read(apt.path, "dists/stable/Release")).toContain("Changelogs: https://apt.example.org/a(b)$c/changelogs/");
  const whole = ownFiles(apt);
  rmSync(join(apt.path, "packages"), { recursive: true });
  await apt.run(["refresh"]);
  expect(ownFiles(apt)).toEqual(whole);
});

test("files of others stay, when their names are wanted and when they no longer are", async () => {
  const apt = await folderRepository();
  const theirs = ["install.sh", "feed.xml", "packages/one.html", "badges", "changelogs/main/o/one/one_1.txt"];
  write(apt.path, Object.fromEntries(theirs.map((path) => [path, "mine"])));
  const { stdout, stderr } = await apt.publish(await Promise.all([makeDeb("one", "1"), makeDeb("two")]), [
    "--url",
    apt.url,
  ]);
  expect(stdout).toContain(`curl -fsSL ${apt.url}/apt-install.sh | sh`);
  expect(stderr).toMatch(/packages\/one.html was not written by debship/);
  expect(read(apt.path, "packages/two.html")).toMatch(/apt-feed\.xml[^]*apt-install\.sh[^]*apt-badges\/two\.svg/);
  await apt.run(["drop", "--suite", "stable"]);
  const left = Object.keys(contents(apt.path)).filter((path) => !/^(conf\/|\.nojekyll)/.test(path));
  expect(left.map((path) => `${path} ${read(apt.path, path)}`)).toEqual(theirs.sort().map((path) => `${path} mine`));
});

test("changelogs are found however a package keeps them, and a damaged one costs only a warning", async () => {
  const noise = Buffer.from(await sh("head -c 400000 /dev/urandom | base64 -w0"), "base64");
  const apt = await folderRepository();
  const debs = await Promise.all([
    ...["xz", "zstd", "none"].map((compression) =>
      debWithChanges(`big-${compression}`, "1", "Grown.", {
        compression,
        files: { [`opt/noise-${compression}`]: noise },
      }),
    ),
    makeDeb("notes", "1", { files: { "usr/share/doc/notes/CHANGELOG.md": "## 1\r\n\r\n- Caf\u00e9.\r\n" } }),
    makeDeb("damaged", "1", { files: { "usr/share/doc/damaged/changelog.gz": gzipSync("text").subarray(0, 12) } }),
  ]);
  const { stderr } = await apt.publish(debs, ["--url", apt.url, "--component", "extra"]);
  expect(stderr.match(/^warning: .*/gm)).toEqual([
    expect.stringMatching(/damaged 1 \(all\): its changelog cannot be read/),
  ]);
  const client = await apt.client("stable", { components: "extra" });
  for (const name of ["big-xz", "big-zstd", "big-none"])
    expect(await client.apt("changelog", name)).toContain("Grown.");
  expect(await client.apt("changelog", "notes")).toContain("notes (1) stable; urgency=medium\n\n  ## 1\n\n  - Café.\n");
  for (const name of ["n/notes/notes", "d/damaged/damaged"]) {
    const file = join(apt.path, `changelogs/extra/${name}_1.txt`);
    expect(await sh(`dpkg-parsechangelog --all --show-field Version --file ${file} 2>&1`)).toBe("1");
  }
});

test("a repository of the last release gets its pages with no suite signed anew, and the rest with its next publish", async () => {
  const fixture = join(PROJECT, "test/fixtures/format-1");
  const key = { secret: read(fixture, "test-key.asc"), keyring: join(fixture, "repository/key.gpg") };
  const apt = await folderRepository({ key });
  cpSync(join(fixture, "repository"), apt.path, { recursive: true });
  rmSync(join(apt.path, "pool/main/t"), { recursive: true });
  const signed = contents(join(apt.path, "dists"));
  expect(await apt.json(["refresh"])).toMatchObject({ changed: true, changes: [] });
  expect(contents(join(apt.path, "dists"))).toEqual(signed);
  expect(read(apt.path, "packages/today.html")).toMatch(/2\.0~rc\.1-1[^]*2026-12-21[^]*1\.1-1/);
  expect(feedEntries(apt.path)).toHaveLength(3);
  expect(existsSync(join(apt.path, "install.sh"))).toBe(true);

  await apt.publish(await debWithChanges("tool", "1", "New."), ["--url", apt.url]);
  expect(await changelog(apt, "tool")).toContain("New.");
  expect(await changelog(apt, "today", "testing")).toContain("today (2.0~rc.1-1) testing");
});

test("the job summary shows the line, links to the pages, and gives the badge", async () => {
  const apt = await folderRepository();
  const inputs = { packages: await makeDeb("tool"), repository: apt.path, url: apt.url, "signing-key": apt.key.secret };
  const { summary } = await action("publish", inputs, { cwd: folder() });
  expect(summary).toContain(`\`\`\`\ncurl -fsSL ${apt.url}/install.sh | sh\n\`\`\``);
  for (const path of ["", "packages/tool.html"]) expect(summary).toContain(`<a href="${apt.url}/${path}">`);
  expect(summary).toContain(`[![tool on apt](${apt.url}/badges/tool.svg)](${apt.url}/packages/tool.html)`);
});
