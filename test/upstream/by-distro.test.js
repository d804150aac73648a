// A release that has a file for each distro, or for each kind of ARM.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { namedDistro } from "../../src/upstream/releases/by-distro/named-distro";
import { readAssetName } from "../../src/upstream/releases/choice/asset-name";
import { expectRefusal } from "../kit/debship.js";
import { compile, makeDeb } from "../kit/packages.js";
import { cleanRoot, subscribe } from "../kit/root.js";
import { contents, folder, sh, succeeding } from "../kit/system.js";
import { script } from "../kit/trial.js";
import { startUpstreams, tarOf } from "../kit/upstreams.js";

let hub;
beforeAll(async () => (hub = await startUpstreams()));
afterEach(() => (hub.downloads = []));

/** Its program says `note`. */
const debOf = (name, version, note, Depends) =>
  makeDeb(name, version, {
    architecture: "amd64",
    note,
    fields: Depends ? { Depends } : {},
    files: { [`usr/bin/${name}`]: script(`echo ${note}`) },
  });

/** The note in the package that apt installs from each suite. */
async function notesIn(repo, name, ...suites) {
  const notes = [];
  for (const suite of suites) {
    const client = await repo.client(suite);
    await client.apt("download", name);
    await sh("dpkg-deb --extract *.deb unpacked", { cwd: client.root });
    notes.push(await sh([join(client.root, "unpacked/usr/bin", name)]));
  }
  return notes;
}

const suitesOf = async (repo) =>
  [...new Set((await repo.json(["list", "!*-keyring"])).map(({ suite }) => suite))].sort();

test("Debian 12 and 13 each install their own file, or the newest that installs there", async () => {
  // Each of these libraries is in one of the two alone.
  hub.project("acme/own").release("v1.0", {
    "own_1.0-1.deb12u1_amd64.deb": await debOf("own", "1.0-1+deb12u1", "for 12", "libapt-pkg6.0"),
    "own_1.0-1.deb13u1_amd64.deb": await debOf("own", "1.0-1+deb13u1", "for 13", "libapt-pkg7.0"),
  });
  hub.project("acme/near").release("v1.0", {
    "near-1.0.Ubuntu20.04.deb": await debOf("near", "1.0", "for focal", "libc6 (>= 2.30)"),
    "near-1.0.Ubuntu22.04.deb": await debOf("near", "1.0", "for jammy", "libapt-pkg6.0"),
    "near-1.0.Ubuntu26.04.deb": await debOf("near", "1.0", "for resolute", "libc6 (>= 2.42)"),
  });
  const repo = await hub.repository();
  const args = ["import", "acme/own", "acme/near", "--suite=by-release", "--url", repo.url];
  const { stderr } = await repo.run([...args, "--supports=bookworm trixie", "--test-in=bookworm", "--gate=fail"]);
  expect(stderr).toMatch(/Ubuntu22.04.deb: it does not install on Debian 13: near needs libapt-pkg6.0/);
  expect(await suitesOf(repo)).toEqual(["bookworm", "focal", "jammy", "resolute", "trixie"]);
  for (const [distro, notes] of Object.entries({ bookworm: "for 12\nfor jammy", trixie: "for 13\nfor focal" })) {
    const root = await cleanRoot(distro);
    await subscribe(root, repo.url, "apt", distro);
    expect(await root.sh("apt-get install -y own near >/dev/null 2>&1; own; near")).toBe(notes);
  }
  expect(new Set(hub.downloads).size).toBe(hub.downloads.length);

  const before = contents(repo.path);
  hub.downloads = [];
  await repo.run([...args, "--supports=bookworm trixie"]);
  expect([contents(repo.path), hub.downloads]).toEqual([before, []]);
});

test("every supported distro gets a file that names none, and one that is too old for it gets a warning once", async () => {
  const project = hub.project("acme/plain");
  project.release("v1.0", [await debOf("plain", "1.0", "old", "libc6 (>= 2.37)")]);
  project.release("v1.1-rc1", [await debOf("plain", "1.1~rc1", "new", "libc6 (>= 2.40)")], { prerelease: true });
  const repo = await hub.repository();
  const args = ["import", "acme/plain", "--suite=by-release", "--prereleases"];
  const { stderr } = await repo.run(args);
  expect(stderr).toMatch(
    /warning: acme\/plain v1.0: Debian 12 gets none of the packages of this release.\n.*needs libc6 \(>= 2.37\)/,
  );
  expect(await suitesOf(repo)).toEqual(["noble", "resolute", "resolute-testing", "trixie", "trixie-testing"]);
  const again = await repo.run(args);
  expect([again.stdout, again.stderr.includes("gets none"), hub.downloads.length]).toEqual([
    expect.stringContaining("Nothing to change"),
    false,
    2,
  ]);
  const strict = (await hub.repository()).attempt([...args, "--supports=bookworm", "--gate=fail"]);
  await expectRefusal(
    strict,
    /v1.0: The gate rejected this release. Debian 12 gets none[^]*remove bookworm from "supports"/,
    1,
  );
});

test("suites that are named for distros get the right one of two files that have one version, also later", async () => {
  const project = hub.project("acme/twin");
  const release = project.release("v1.0-rc1", {}, { prerelease: true });
  for (const distro of ["bookworm", "trixie"])
    release.attach(`twin_1.0_${distro}_amd64.deb`, await debOf("twin", "1.0", distro));
  const repo = await hub.repository();
  await repo.run(["import", "acme/twin", "--suite=by-release", "--supports=trixie", "--gate=off", "--prereleases"]);
  release.prerelease = false;
  const { assets } = await repo.json(["import", "acme/twin", "--suite=stable bookworm trixie"]);
  expect(await notesIn(repo, "twin", "bookworm", "trixie", "trixie-testing")).toEqual(["bookworm", "trixie", "trixie"]);
  expect([assets.map(({ detail }) => detail), hub.downloads.length]).toEqual([
    ["twin 1.0 (amd64) for stable, bookworm", "twin 1.0 (amd64) for trixie"],
    2,
  ]);
});

test("a distro's own file that comes late follows the one that it had meanwhile", async () => {
  const release = hub.project("acme/after").release("v1.0", {
    "after_1.0-1.deb12_amd64.deb": await debOf("after", "1.0-1~deb12", "for 12"),
  });
  const repo = await hub.repository();
  await repo.run(["import", "acme/after", "--suite=by-release"]);
  expect(await notesIn(repo, "after", "trixie")).toEqual(["for 12"]);
  release.attach("after_1.0-1.deb13_amd64.deb", await debOf("after", "1.0-1~deb13", "for 13"));
  await repo.run(["import", "acme/after", "--suite=by-release", "--keep=1"]);
  expect(await notesIn(repo, "after", "bookworm", "trixie", "noble")).toEqual(["for 12", "for 13", "for 12"]);
  expect(await repo.names("trixie")).toEqual(["after 1.0-1~deb13"]);
});

test.each([
  ["fooyin_0.8.1-trixie_amd64.deb", "trixie"],
  ["wezterm-20240203-110809-5046fc22.Debian12.arm64.deb", "bookworm"],
  ["wkhtmltox_0.12.6.1-3.jammy_amd64.deb", "jammy"],
  ["sunshine-ubuntu-24.04-amd64.deb", "noble"],
  ["flameshot-12.1.0-1.debian-11.amd64.deb", "bullseye"],
  ["tool_1.0-0ubuntu22.04.1_amd64.deb", "jammy"],
  ["tool-ubuntu2410-x86_64.tar.gz", "oracular"],
  ["tool_1.0_22.04_amd64.deb", "jammy"],
  ["tool_24.04_amd64.deb", undefined],
  ["tool_1.0-0ubuntu1_amd64.deb", undefined],
  ["noble_1.0_amd64.deb", undefined],
])("%s is for %s", (name, codename) => {
  const traits = readAssetName(name, { repo: /^[a-z]+/.exec(name)[0], tag: "v1.0" });
  expect(namedDistro({ ...traits, asset: { name } })?.codename).toBe(codename);
});

describe("an armhf .deb beside an archive", () => {
  const builtFor = async (march) =>
    readFileSync(
      await compile("void _start(void) {}", {
        compiler: "arm-linux-gnueabihf-gcc",
        flags: [`-march=${march}+fp`, "-marm", "-nostdlib", "-static"],
      }),
    );

  async function releaseWith(name, ofDeb, ofArchive, version = "1.2.0") {
    const files = { [`usr/bin/${name}`]: await builtFor(ofDeb) };
    (hub.projects.get(`acme/${name}`) ?? hub.project(`acme/${name}`)).release(`v${version}`, {
      [`${name}_${version}-1_armhf.deb`]: await makeDeb(name, `${version}-1`, { architecture: "armhf", files }),
      [`${name}-${version}-arm-unknown-linux-musleabihf.tar`]: await tarOf({ [name]: await builtFor(ofArchive) }),
    });
  }

  test("gets a warning if it needs ARMv7 and the archive does not, whose line takes the archive from then on", async () => {
    await releaseWith("jump", "armv7-a", "armv6");
    const repo = await hub.repository();
    const { stderr } = await repo.run(["import", "acme/jump"]);
    expect(stderr).toMatch(
      /warning: .*jump_1.2.0-1_armhf.deb needs ARMv7.*Raspberry Pi 1 or Zero.*musleabihf.tar runs there/,
    );
    await releaseWith("jump", "armv7-a", "armv6", "1.3.0");
    const cwd = folder({ "debship.yml": /use: (assets: .*)/.exec(stderr)[1] });
    const { stdout } = await succeeding(repo.attempt(["import", "acme/jump", "--json"], {}, { cwd }));
    const deb = join(repo.path, JSON.parse(stdout).changes[0].added[0].filename);
    expect(await sh(`dpkg-deb --extract ${deb} . && readelf -A usr/bin/jump`, { cwd: folder() })).toMatch(
      /CPU_arch: v6/,
    );
  });

  test("gets none where both are for ARMv6, or both for ARMv7", async () => {
    await releaseWith("six", "armv6", "armv6");
    await releaseWith("seven", "armv7-a", "armv7-a");
    const repo = await hub.repository();
    const { stderr } = await repo.run(["import", "acme/six", "acme/seven"]);
    expect([await repo.names(), stderr]).toEqual([
      ["seven 1.2.0-1", "six 1.2.0-1"],
      expect.not.stringContaining("instead"),
    ]);
  });
});
