// Roots are kept between runs, and nothing that runs in one gets out of it.
import { readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { debship, tryDebship } from "../kit/debship.js";
import { buildFlags, makeDeb } from "../kit/packages.js";
import { folder, sh, write } from "../kit/system.js";
import { script } from "../kit/trial.js";

const MAKING = /Making a clean root/g;
const INSTALLING = /Installing the build tools/;

test("a root is made once for a build and its trial, used by later runs side by side, and made again when it is old", async () => {
  const env = { XDG_CACHE_HOME: folder() };
  const roots = join(env.XDG_CACHE_HOME, "debship/roots");
  const options = {
    "build-in": "bookworm",
    "build-command": "test ! -e /opt/built && command -v gcc git && touch note /opt/built",
    files: "note -> /usr/share/hello/",
  };
  const flags = buildFlags({
    ...options,
    "test-in": "bookworm",
    "test-command": "! test -e /opt/built && ! command -v gcc",
  });
  const build = async () => (await debship(flags, { cwd: folder(), env })).stderr;
  const first = await build();
  expect([first.match(MAKING), first]).toEqual([["Making a clean root"], expect.stringMatching(INSTALLING)]);
  expect(await build()).not.toMatch(INSTALLING);

  const deb = await makeDeb("marker", "1", { files: { "DEBIAN/preinst": script("mkdir -p /opt/marked") } });
  const check = () =>
    debship(["check", deb, "--test-in=bookworm", "--gate=off", "--test-command=mkdir /opt/tested"], { env });
  const [name] = readdirSync(roots);
  const { ino } = statSync(join(roots, name));
  for (const { stderr } of [await check(), ...(await Promise.all([check(), check()]))])
    expect(stderr).not.toMatch(MAKING);

  const twoDaysAgo = new Date(Date.now() - 2 * 86_400_000);
  utimesSync(join(roots, name), twoDaysAgo, twoDaysAgo);
  expect((await check()).stderr).toMatch(MAKING);
  expect([readdirSync(roots), statSync(join(roots, name)).ino === ino]).toEqual([[name], false]);
  expect(await build()).toMatch(INSTALLING);
});

test("a package's root has no rights on this machine, and sees none of its files, processes or variables", async () => {
  const outside = write(folder(), { "to-be-signed.deb": "" });
  const command = `test "$(id -u)" = 0
awk '$1 == 0 && $2 == 0 { exit 1 }' /proc/self/uid_map
! test -e ${outside} || exit 1
! grep -q ${outside} /proc/self/mountinfo || exit 1
! grep -qs -e hush-hus[h] /proc/[0-9]*/environ || exit 1
! grep -qs 'cli[.]js' /proc/[0-9]*/cmdline || exit 1`;
  const deb = await makeDeb("curious");
  const args = ["check", deb, "--test-in=bookworm", "--gate=off", `--test-command=${command}`];
  expect((await debship(args, { env: { SOME_VALUE: "hush-hush" } })).stderr).toContain("installed, tested");
});

test("a machine that cannot make a root is told how to go on without", async () => {
  const PATH = folder();
  await sh("ln -s /usr/bin/* .; rm mmdebstrap", { cwd: PATH });
  const flags = buildFlags({ depends: "tree", "test-in": "bookworm" });
  const { stderr, code } = await tryDebship(flags, { cwd: folder(), env: { PATH, XDG_CACHE_HOME: folder() } });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/test-in: mmdebstrap is not installed[^]*--test-in none/)]);
});
