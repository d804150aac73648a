// The files for people are signed: an edit is reported and undone, unless the file is the owner's.
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { times } from "../../kit/bad-input.js";
import { expectRefusal, tryDebship } from "../../kit/debship.js";
import { editBranch, startGitHub } from "../../kit/github/index.js";
import { makeDeb, makeKey } from "../../kit/packages.js";
import { folderRepository, repositoryAt, serveFolder } from "../../kit/repository.js";
import { startS3 } from "../../kit/s3.js";
import { debWithChanges } from "../../kit/site.js";
import { contents, folder, listen, read, sha256, write } from "../../kit/system.js";
import { edit, expectSound, faultsOf, withoutMark } from "../../kit/tampering.js";

const ADDRESS = "https://apt.example.org";
const PAGES = ["install.sh", "feed.xml", "packages/tool.html", "badges/tool.svg", "changelogs/main/t/tool/tool_1.txt"];

let original, other;
beforeAll(async () => {
  original = await folderRepository();
  await original.publish(await debWithChanges("tool", "1", "First."), ["--url", ADDRESS]);
  other = await makeDeb("other");
});

async function copy() {
  const apt = await folderRepository();
  cpSync(original.path, apt.path, { recursive: true });
  return apt;
}

const deface = (root, paths) => paths.forEach((path) => edit(root, path, (text) => `${withoutMark(text)}evil\n`));
const subjects = (messages) => messages.map((message) => message.split(" ")[0]).sort();

test("edited pages are reported, also by web address, and any run restores them and says so", async () => {
  const apt = await copy();
  deface(apt.path, [...PAGES, "index.html"]);
  for (const place of [[apt.url], ["--repository", apt.path]]) {
    const faults = await faultsOf(tryDebship(["verify", ...place, "--key", apt.key.public, "--json"]));
    expect(subjects(faults)).toEqual([...PAGES, "index.html"].sort());
  }
  const { stderr } = await apt.publish(other);
  for (const path of [...PAGES, "index.html"]) {
    expect(stderr).toContain(path);
    expect(read(apt.path, path)).not.toContain("evil");
  }
  expect(stderr).toMatch(/restored.*"own-files"/);
  for (const path of PAGES.slice(2)) expect(read(apt.path, path)).toBe(read(original.path, path));
  await expectSound(apt);
  expect(await apt.run(["refresh"])).toMatchObject({ stderr: "", stdout: expect.stringContaining("Nothing to") });
});

test("swapped keys, sources and keyring package are faults to verify and doctor, and are restored", async () => {
  const apt = await copy();
  const key = await makeKey();
  const swapped = {
    "apt-archive-keyring.deb": readFileSync(other),
    "key.asc": read(key.public),
    "key.gpg": readFileSync(key.keyring),
    "stable.sources": "Types: deb\nURIs: https://evil.example.org\n",
  };
  write(apt.path, swapped);
  const faults = await faultsOf(tryDebship(["verify", apt.url, "--key", apt.key.public, "--json"]));
  expect(subjects(faults)).toEqual(Object.keys(swapped));
  const doctor = await apt.attempt(["doctor"], {}, { cwd: folder() });
  for (const path of Object.keys(swapped)) expect(doctor.output).toContain(path);
  expect((await apt.run(["refresh"])).stderr).toMatch(/restored: .*key\.gpg/);
  for (const path of Object.keys(swapped)) expect(contents(apt.path)[path]).toBe(contents(original.path)[path]);
});

test("a file that is planted where a page, a sources file or a Jekyll site would be does not become the owner's", async () => {
  const apt = await copy();
  write(apt.path, { "packages/other.html": "evil", "beta.sources": "evil", "index.md": "evil", "_config.yml": "" });
  for (const path of ["index.html", "feed.xml"]) rmSync(join(apt.path, path));
  const { stderr } = await apt.publish(other, ["--suite", "beta"]);
  expect(stderr).toMatch(/restored: packages\/other.html, beta.sources[^]*Deleted.*feed.xml, index.html/);
  expect(read(apt.path, "packages/other.html") + read(apt.path, "beta.sources")).not.toContain("evil");
  expect(existsSync(join(apt.path, "apt.html"))).toBe(false);
  await expectSound(apt);
});

test("own-files keeps a page, is remembered, and can be taken back", async () => {
  const apt = await copy();
  write(apt.path, { "index.html": "Mine", "packages/tool.html": "Mine" });
  expect((await apt.run(["refresh", "--own-files", "index.html packages/t*"])).stderr).toBe("");
  expect((await apt.publish(await makeDeb("tool", "2"))).stderr).toBe("");
  expect([read(apt.path, "index.html"), read(apt.path, "packages/tool.html")]).toEqual(["Mine", "Mine"]);
  expect(read(apt.path, "apt.html")).toContain("install.sh");
  await expectSound(apt);
  await apt.run(["refresh", "--own-files", "index.html"]);
  expect([read(apt.path, "index.html"), read(apt.path, "packages/tool.html") === "Mine"]).toEqual(["Mine", false]);
  await apt.run(["refresh", "--own-files", "none"]);
  expect(read(apt.path, "index.html")).toContain("install.sh");
  await expectSound(apt);
  for (const path of ["dists/stable/InRelease", "../x"])
    await expectRefusal(apt.attempt(["refresh", "--own-files", path]), /own-files: /, 2);
});

test("files that were there first stay when others are named, and are debship's once they are deleted", async () => {
  const apt = await folderRepository();
  write(apt.path, { "install.sh": "Mine", "key.gpg": "Mine", "packages/other.html": "Mine" });
  await apt.publish(await makeDeb("tool"), ["--url", apt.url]);
  expect((await apt.publish(other, ["--own-files", "feed.xml"])).stderr).toBe("");
  for (const path of ["install.sh", "key.gpg", "packages/other.html"]) expect(read(apt.path, path)).toBe("Mine");
  for (const path of ["install.sh", "key.gpg"]) rmSync(join(apt.path, path));
  await apt.run(["refresh"]);
  for (const path of ["install.sh", "key.gpg"]) expect(read(apt.path, path)).toBe(read(apt.path, `apt-${path}`));
  await expectSound(apt);
});

test("an export verifies, also for another address or inside a site, and an edit to it does not", async () => {
  const site = folder({ "index.html": "Docs" });
  const { url } = await serveFolder(site);
  const verifying = () => tryDebship(["verify", url, "--deep", "--key", original.key.public, "--json"]);
  for (const args of [[], ["--url", url]]) {
    await original.run(["export", site, ...args]);
    const { ok, findings } = JSON.parse((await verifying()).stdout);
    expect([ok, findings]).toMatchObject([true, [{ severity: "warning", message: expect.stringMatching(/^index/) }]]);
  }
  deface(site, ["install.sh"]);
  expect(subjects(await faultsOf(verifying()))).toEqual(["install.sh"]);
});

const many = () => Promise.all(times(8, (at) => debWithChanges(`app${at}`, "1", `Change ${at}.`)));

test("on a branch, one edited page among many is found without fetching the others", async () => {
  const github = await startGitHub();
  const apt = await repositoryAt(await github.location());
  await apt.publish(await many());
  await editBranch(apt.repo, (cwd) => deface(cwd, ["packages/app3.html"]));
  const fetched = [];
  github.onFetch = (request) => fetched.push(request);
  expect((await apt.publish(other)).stderr).toMatch(/restored: packages\/app3.html\./);
  const tree = (await apt.repo.git("ls-tree", "-r", "gh-pages~1", "packages", "badges", "changelogs", "pool")).split(
    "\n",
  );
  const wanted = tree.filter((line) => fetched.join().includes(line.slice(12, 52))).map((line) => line.split("\t")[1]);
  // The keyring package at the root is the same object as that in the pool, and so is a changelog.
  expect(wanted.filter((path) => !path.includes("keyring"))).toEqual([
    "changelogs/main/a/app3/app3_1.txt",
    "packages/app3.html",
    "pool/main/a/app3/app3_1_all.changelog",
  ]);
  await expectSound(apt);
});

test("in a bucket, one edited page among many is found without fetching the others", async () => {
  const location = await (await startS3()).location();
  const { endpoint, paths } = await recordingFront(location.env.AWS_ENDPOINT_URL);
  const apt = await repositoryAt({ ...location, env: { ...location.env, AWS_ENDPOINT_URL: endpoint } });
  await apt.publish(await many(), ["--url", ADDRESS]);
  await fetch(`${location.url}/packages/app3.html`, { method: "PUT", body: "evil" });
  paths.length = 0;
  expect((await apt.publish(other)).stderr).toMatch(/restored: packages\/app3.html\./);
  expect(paths.filter((path) => /app\d/.test(path)).map((path) => path.split("/").at(-1))).toEqual([
    "app3.html",
    "app3_1.txt",
  ]);
  // While the listing is as it was signed, not even the list of pages is needed.
  paths.length = 0;
  await apt.run(["refresh"]);
  expect(paths.filter((path) => /files\.txt/.test(path)).map((path) => path.split("/").at(-1))).toEqual([
    "root-files.txt",
  ]);
  await expectSound(apt);
});

/** Passes requests on to `target`, and notes the path of each GET. */
async function recordingFront(target) {
  const paths = [];
  const server = createServer((incoming, outgoing) => {
    const { method, url, headers } = incoming;
    if (method === "GET") paths.push(url);
    const onAnswer = (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
    incoming.pipe(request(target + url, { method, headers }, onAnswer));
  });
  return { endpoint: await listen(server), paths };
}

test("in a large folder, runs take turns at the pages, and refresh reads them all", async () => {
  const apt = await folderRepository();
  const names = times(120, (at) => `app${at}`);
  const stanza = (name) =>
    `Package: ${name}\nVersion: 1\nArchitecture: all\nFilename: pool/${name}.deb\nSize: 1\nSHA256: ${sha256(name)}\n\n`;
  write(apt.path, { "dists/stable/main/binary-amd64/Packages": names.map(stanza).join("") });
  await apt.run(["refresh", "--adopt"]);
  const pages = names.map((name) => `packages/${name}.html`);
  const defaced = () => pages.filter((path) => read(apt.path, path).includes("evil")).length;
  deface(apt.path, pages);
  await apt.publish(other);
  expect([defaced() > 0, defaced() < pages.length]).toEqual([true, true]);
  await apt.publish(await makeDeb("other", "2"));
  expect(defaced()).toBe(0);
  deface(apt.path, pages);
  await apt.run(["refresh"]);
  expect(defaced()).toBe(0);
});
