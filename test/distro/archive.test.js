// The cache of a distro's indexes, against a small archive on this machine.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { readNeeds } from "../../src/check/supports/read-needs";
import { checkImportedSupport, checkSupport } from "../../src/check/supports/supports";
import { readDeb } from "../../src/debian/deb";
import { Archive } from "../../src/distro/archive";
import { findDistro } from "../../src/distro/distros";
import { debship, later } from "../kit/debship.js";
import { makeDeb } from "../kit/packages.js";
import { folderRepository, serveFolder } from "../kit/repository.js";
import { folder, sha256, write } from "../kit/system.js";

const CLASH = /warning: gate: ours 1, .*theirs also has \/usr\/bin\/tool\. /;
const reporter = { info() {}, warn: (text) => expect.fail(text) };
const distro = findDistro("bookworm");

afterEach(() => vi.unstubAllEnvs());

/** An archive with the package `theirs`. `contents` has the text of each Contents index, by its path. */
async function smallArchive(contents = { "main/Contents-amd64": "usr/bin/tool   utils/theirs\n" }) {
  const path = folder();
  const fill = (lists) => {
    const packages = "Package: theirs\nVersion: 1\nArchitecture: all\nFilename: theirs.deb\nSize: 1\n";
    const indexes = { "main/binary-amd64/Packages": packages, "main/binary-arm64/Packages": packages, ...lists };
    const files = Object.entries(indexes).flatMap(([name, text]) => [
      [name, Buffer.from(text)],
      [`${name}.gz`, gzipSync(text)],
    ]);
    const sums = files.map(([name, bytes]) => ` ${sha256(bytes)} ${bytes.length} ${name}\n`).join("");
    const Release = `Codename: bookworm\nDate: ${new Date().toUTCString()}\nComponents: main\nSHA256:\n${sums}`;
    write(join(path, "dists/bookworm"), { ...Object.fromEntries(files), Release });
  };
  fill(contents);
  let isDown = false;
  const { url, requests } = await serveFolder(path, (_, response) => isDown && response.writeHead(503).end());
  const mirror = `deb [trusted=yes] ${url} bookworm main`;
  const XDG_CACHE_HOME = folder();
  vi.stubEnv("XDG_CACHE_HOME", XDG_CACHE_HOME);
  const deb = await makeDeb("ours", "1", { fields: { Depends: "theirs" }, files: { "usr/bin/tool": "" } });
  const check = async (env, ...flags) =>
    (
      await debship(["check", deb, "--supports=bookworm", `--mirror=${mirror}`, ...flags], {
        env: { XDG_CACHE_HOME, ...env },
      })
    ).stderr;
  return { goDown: () => (isDown = true), fill, mirror, requests, check };
}

test("runs at the same time fetch each index once, and later ones nothing", async () => {
  const { check, requests } = await smallArchive();
  for (const said of await Promise.all([check(), check(), check()])) expect(said).toMatch(CLASH);
  expect(requests.filter((path) => path.includes("Contents"))).toHaveLength(1);
  requests.length = 0;
  expect(await check(later(23))).toMatch(CLASH);
  expect(requests).toEqual([]);
});

test("after a day the indexes are fetched again", async () => {
  const { check, fill } = await smallArchive();
  expect(await check()).toMatch(CLASH);
  fill({ "main/Contents-amd64": "usr/bin/other   utils/theirs\n" });
  expect(await check(later(25))).not.toContain("warning");
});

test("old indexes are used while the archive does not answer", async () => {
  const { check, goDown } = await smallArchive();
  await check();
  goDown();
  const said = await check(later(25));
  expect(said).toMatch(/Using the Contents index of Debian 12 for amd64 from \d{4}-/);
  expect(said).toMatch(CLASH);
});

test("with the gate off, no Contents index is fetched", async () => {
  const { check, requests } = await smallArchive();
  expect(await check({}, "--gate=off")).not.toContain("warning");
  expect(requests.join()).toContain("Packages");
  expect(requests.join()).not.toContain("Contents");
});

test("an archive with no Contents index is one warning, even where the gate fails", async () => {
  const { check } = await smallArchive({});
  expect((await check({}, "--gate=fail")).match(/warning: .*/g)).toEqual([
    "warning: supports: names and files were not compared with those of Debian 12: its archive has no Contents index.",
  ]);
});

test("an archive that the distro's keys did not sign is not believed", async () => {
  const repo = await folderRepository();
  const files = { "usr/bin/tool": "" };
  await repo.publish(await makeDeb("theirs", "1", { files, architecture: "amd64" }), ["--suite=bookworm"]);
  const debs = await Promise.all(["ours", "more"].map((name) => makeDeb(name, "1", { files })));
  const { stderr } = await debship(["check", ...debs, "--supports=bookworm", `--mirror=${repo.url}`]);
  expect(stderr.match(/warning: .*/g)).toEqual([expect.stringMatching(/were not compared.*is not signed/)]);
});

test("owners are found in Ubuntu's layout, for another architecture, in any order and by any name of a path", async () => {
  const filling = Array.from({ length: 40_000 }, (_, at) => `usr/share/many/${at}\t\t    universe/misc/many\n`).join(
    "",
  );
  const { mirror } = await smallArchive({
    "Contents-arm64": `var/lib/é and space\tmisc/first\n${filling}bin/tool\tuniverse/utils/one,admin/two\n`,
  });
  const archive = new Archive({ distro, architecture: "arm64", mirror }, reporter);
  const paths = ["usr/bin/tool", "var/lib/é and space", "usr/share/many/20000", "usr/share/many", "usr/bin/to"];
  expect(Object.fromEntries(await archive.ownersOf(paths))).toEqual({
    "usr/bin/tool": ["one", "two"],
    "var/lib/é and space": ["first"],
    "usr/share/many/20000": ["many"],
  });
});

test("a missing dependency is an error in a build, a fault in an import, and neither once it is published", async () => {
  const { mirror } = await smallArchive();
  const deb = await readDeb(await makeDeb("ours", "1", { fields: { Depends: "theirs, ours-data" } }));
  const all = [{ deb, needs: await readNeeds(deb) }];
  const values = { supports: [distro], mirror, gate: "warn" };
  await expect(checkSupport(all, { ...values, gate: "off" }, reporter)).rejects.toThrow(/needs ours-data/);
  expect((await checkImportedSupport(all, values, reporter)).findings).toMatchObject([
    {
      isFault: true,
      problem: expect.stringContaining("ours needs ours-data, which Debian 12 does not"),
    },
  ]);
  expect(await checkSupport(all, values, reporter, ["ours-data"])).toEqual({
    proven: new Map([[all[0], [distro]]]),
    findings: [],
  });
});
