// Where roots come from, and what is said where one cannot be made.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tryDebshipAfter } from "../kit/cross.js";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { buildFlags, makeDeb } from "../kit/packages.js";
import { serveFolder } from "../kit/repository.js";
import { folder, onCleanUp, PROJECT, sh, write } from "../kit/system.js";

const packageFor = (architecture) => makeDeb("tool", "1", { architecture });
const check = async (architecture, distro, args, options) =>
  tryDebship(["check", await packageFor(architecture), `--test-in=${distro}`, ...args], options);

test("the narrowest line of mirror counts", async () => {
  const { url, requests } = await serveFolder(folder());
  const scopes = ["ubuntu", "debian", "debian/i386", "trixie/amd64"];
  const flags = [url, ...scopes.map((scope) => `${scope}=${url}/${scope}`)].map((line) => `--mirror=${line}`);
  for (const [architecture, distro, scope] of [
    ["amd64", "bookworm", "debian"],
    ["i386", "trixie", "debian/i386"],
    ["amd64", "trixie", "trixie/amd64"],
  ]) {
    await expectRefusal(check(architecture, distro, flags), /cannot be made/);
    expect(requests.splice(0)[0]).toBe(`/${scope}/dists/${distro}/InRelease`);
  }
});

test("a cross build takes each architecture from its own archive", async () => {
  const { url, requests } = await serveFolder(folder());
  const options = { architecture: "armhf", cross: "true", "build-in": "bookworm", "build-command": "true" };
  const flags = buildFlags({ ...options, mirror: `debian/armhf=${url}` });
  const { output } = await expectRefusal(
    tryDebship(flags, { cwd: folder() }),
    /archive of Debian 12 for armhf cannot be read/,
  );
  expect(output).toContain(url);
  expect(requests).toContain("/dists/bookworm/InRelease");
});

test.each([
  [["debain=http://example.org"], /"debain=http:\/\/example.org" is not a mirror/],
  [["debian="], /is not a mirror/],
  [["http://example.org/a", "http://example.org/b"], /two addresses for all distros/],
])("mirror refuses %j", async (lines, message) => {
  const flags = lines.map((line) => `--mirror=${line}`);
  await expectRefusal(check("amd64", "bookworm", flags), message, 2);
});

test("a runner's list of mirrors is used in its order, also inside the root", async () => {
  const failing = await serveFolder(folder());
  const usual = (await sh(["tar", "-xOf", join(PROJECT, ".cache/trixie.tar"), "./etc/apt/sources.list"])).match(
    /http\S+/,
  )[0];
  // A new root's /tmp is emptied.
  const etc = await sh("mktemp -d -p /var/tmp");
  onCleanUp(() => sh(["rm", "-r", etc]));
  chmodSync(etc, 0o755);
  write(etc, {
    "mirrors.txt": `${failing.url}/\tpriority:1\n${usual}\tpriority:2\n`,
    "sources.list": `deb mirror+file:${etc}/mirrors.txt bookworm main\n`,
    "apt.conf": `Dir::Etc::SourceList "${etc}/sources.list"; Dir::Etc::SourceParts "/dev/null";`,
  });
  const env = { GITHUB_ACTIONS: "true", APT_CONFIG: join(etc, "apt.conf"), XDG_CACHE_HOME: folder() };
  const deb = await makeDeb("tool", "1", { fields: { Depends: "tree" } });
  await debship(["check", deb, "--test-in=trixie", "--gate=off", "--test-command=tree --version"], { env });
  expect(failing.requests).toContain("/dists/trixie/InRelease");
  expect(failing.requests.join("\n")).toContain("/pool/main/t/tree/");
});

test("a pair that does not exist, and a distro that has ended, get advice that can be followed", async () => {
  const { url } = await serveFolder(folder());
  await expectRefusal(
    check("amd64", "bullseye", [`--mirror=${url}`]),
    /Debian 11 is no longer supported\. Use bookworm, or name an archive that still has it/,
  );
  await expectRefusal(check("riscv64", "bookworm", []), /Debian 12 has no riscv64\.\n.*that has it is trixie/);
});

async function checkAfter(script, distro, env) {
  return tryDebshipAfter(script, ["check", await packageFor("amd64"), `--test-in=${distro}`], { env });
}

function aptOffering(names) {
  const top = folder({
    "sources.list": "deb [trusted=yes] file:/none ./\n",
    "_none_._Packages": names.map((name) => `Package: ${name}\nVersion: 1\nArchitecture: all\n`).join("\n"),
  });
  const config = `Dir::Etc::SourceList "${top}/sources.list"; Dir::Etc::SourceParts "/dev/null";
Dir::State::Lists "${top}"; Dir::Cache "${top}";`;
  return { APT_CONFIG: join(write(top, { "apt.conf": config }), "apt.conf") };
}

test("ubuntu-keyring is advised only where apt has it", async () => {
  const withoutKeys = "mount -t tmpfs tmpfs /usr/share/keyrings";
  await expectRefusal(
    checkAfter(withoutKeys, "noble", aptOffering(["dpkg", "ubuntu-keyring"])),
    /sudo apt-get install ubuntu-keyring/,
  );
  const { output } = await expectRefusal(
    checkAfter(withoutKeys, "noble", aptOffering(["dpkg"])),
    /Copy \/usr\/share\/keyrings\/ubuntu-archive-keyring\.gpg from a machine that runs Ubuntu/,
  );
  expect(output).not.toContain("install ubuntu-keyring");
});

test("without distro-info-data, Ubuntu is not looked for in Debian's archive", async () => {
  const script = `mount -t tmpfs tmpfs /usr/share/keyrings; : >/usr/share/keyrings/ubuntu-archive-keyring.gpg
mount -t tmpfs tmpfs /usr/share/distro-info`;
  await expectRefusal(checkAfter(script, "noble"), /sudo apt-get install distro-info-data/);
  await expectRefusal(
    checkAfter(`${script}; : >/usr/share/distro-info/ubuntu.csv`, "noble"),
    /distro-info-data does not know Ubuntu 24\.04/,
  );
});
