import { appendFileSync, cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { aptClient, sourcesFor } from "../../kit/apt.js";
import { debship, expectRefusal, tryDebship } from "../../kit/debship.js";
import { startGitHub } from "../../kit/github/index.js";
import { makeDeb, makeKey } from "../../kit/packages.js";
import { folderRepository, repositoryAt, serveFolder } from "../../kit/repository.js";
import { contents, folder, read, write } from "../../kit/system.js";

let apt;
beforeAll(async () => {
  apt = await folderRepository();
  await apt.publish(await makeDeb("tool", "1+a~b"), ["--url", apt.url, "--suite", "stable"]);
  await apt.run(["snapshot", "create", "first", "--suite", "stable"]);
  await apt.publish([await makeDeb("tool", "2"), await makeDeb("tool", "3~rc1")]);
});

const exporting = (from, to, args = []) =>
  tryDebship(["export", to, "--repository", from, "--key", apt.key.public, ...args]);

function copyOfTheTree(files = {}) {
  const path = folder();
  cpSync(apt.path, path, { recursive: true });
  return write(path, files);
}

test("with the public key alone, the copy is the published tree, and apt installs from it", async () => {
  const site = folder();
  expect((await exporting(apt.path, site)).output).toMatch(/^Exported \d+ files/);
  const without = (name, files) => Object.entries(files).filter(([path]) => path !== name);
  expect(without(".debship-export", contents(site))).toEqual(without(".nojekyll", contents(apt.path)));
  const client = await aptClient(sourcesFor((await serveFolder(site)).url), join(site, "key.gpg")).update();
  await client.install("tool=1+a~b");
});

test.each(["pool/main/t/tool/tool_2_all.deb", "dists/stable/main/binary-amd64/Packages", "dists/testing/Release"])(
  "an edit to %s is refused, and nothing is written",
  async (path) => {
    const edited = copyOfTheTree();
    const site = join(folder(), "site");
    appendFileSync(join(edited, path), "Edited: yes\n");
    await expectRefusal(exporting(edited, site), new RegExp(`${path} (does not match|has a bad signature)`));
    expect(existsSync(site)).toBe(false);
  },
);

test("what nobody signed is made afresh or left behind", async () => {
  const other = await makeKey();
  const site = folder();
  const edited = copyOfTheTree({
    "key.asc": read(other.public),
    "key.gpg": readFileSync(other.keyring),
    "install.sh": `${read(apt.path, "install.sh")}\necho edited\n`,
    "pool/stray.deb": "stray",
  });
  expect((await exporting(edited, site)).stderr).toContain(`${other.fingerprint}, which is not exported`);
  const copied = contents(site);
  const original = contents(apt.path);
  for (const path of ["key.asc", "key.gpg", "install.sh", "pool/stray.deb"]) expect(copied[path]).toBe(original[path]);
  await expectRefusal(
    tryDebship(["export", site, "--repository", edited, "--key", other.public]),
    /not by the given key/,
  );
});

test("a site's own files stay, and a second export replaces only the first", async () => {
  const site = folder({ "index.html": "Docs", "pool/swimming.html": "Docs" });
  const source = copyOfTheTree();
  await exporting(source, site);
  await (await repositoryAt({ repository: source })).run(["drop", "--suite", "testing"]);
  expect((await exporting(source, site)).code).toBe(0);
  expect([read(site, "index.html"), read(site, "pool/swimming.html")]).toEqual(["Docs", "Docs"]);
  expect(read(site, "apt.html")).toContain("install.sh");
  expect(Object.keys(contents(site)).filter((path) => /testing|rc1/.test(path))).toEqual([]);
  const taken = folder({ "install.sh": "Docs" });
  await expectRefusal(exporting(source, taken), /already contains install.sh, which was not written by an export/);
  expect(Object.keys(contents(taken))).toEqual(["install.sh"]);
});

test("a flat repository holds a suite's packages, release assets too, under names that a release would keep", async () => {
  const hosted = await repositoryAt(await (await startGitHub()).location());
  const site = folder();
  await hosted.publish(await makeDeb("tool", "1+a"));
  await hosted.publish(await makeDeb("tool", "1~a"), ["--pool", "releases", "--suite", "stable"]);
  await hosted.run(["export", site, "--flat", "--suite", "stable"]);
  expect(Object.keys(contents(site)).filter((name) => !/^[\w.-]+$/.test(name) || /keyring/.test(name))).toEqual([]);
  const { url } = await serveFolder(site);
  const client = await aptClient(`Types: deb\nURIs: ${url}\nSuites: ./\n`, join(site, "key.gpg")).update();
  for (const version of ["1+a", "1~a"])
    expect(await client.install(`tool=${version}`).then(() => client.installed("tool"))).toBe(version);
  await debship(["verify", url, "--suite", "./", "--deep", "--key", hosted.key.public]);
});

test.each([
  [[], /No folder is given/],
  [["site"], /needs a key to verify/],
  [["site", "--flat"], /"flat" and "suite" must be given together/],
  [["site", "--flat", "--suite", "stable"], /No signing key/],
])("export %j is refused", (args, message) =>
  expectRefusal(tryDebship(["export", ...args, "--repository", apt.path], { cwd: folder() }), message, 2),
);
