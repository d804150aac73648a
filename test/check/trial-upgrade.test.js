// The trial upgrades from what is published.
import { join } from "node:path";
import { expect, test } from "vitest";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { build, buildFlags, makeDeb, makeKey, unpack } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { contents, folder, sh } from "../kit/system.js";
import { advised, findingsIn, script, tryOut } from "../kit/trial.js";

async function published(...debs) {
  const repo = await folderRepository();
  await repo.publish(debs, ["--gate=off"]);
  return repo;
}

test("an upgrade that ends with other files than a new installation is a fault, and the advised lines fix it", async () => {
  const repo = await published(
    await makeDeb("hello", "1.0-1", {
      files: {
        "usr/share/hello/themes/dark": "",
        "usr/bin/hello-clean": script("true"),
        "etc/cron.d/hello": "0 3 * * * root /usr/bin/hello-clean\n",
        "DEBIAN/conffiles": "/etc/cron.d/hello\n",
      },
    }),
  );
  const cwd = folder({ dark: "", hello: script("cat /usr/share/hello/themes/dark") });
  const options = {
    version: "1.1",
    binaries: "hello",
    files: "dark -> /usr/share/hello/styles/",
    symlinks: "/usr/share/hello/themes -> styles",
  };
  // As another tool would make it: debship's own scripts would swap the folder.
  const tree = await unpack((await build(cwd, options)).file);
  await sh("rm -f DEBIAN/p*; dpkg-deb --root-owner-group --build . ../plain.deb", { cwd: tree });
  const { faults } = findingsIn(await tryOut(join(tree, "../plain.deb"), ["--repository", repo.url]));
  const ofTrial = faults.filter((fault) => fault.includes("on Debian 12"));
  expect(ofTrial).toEqual([
    expect.stringMatching(/users who upgrade from hello 1\.0-1.*themes is a folder after the upgrade, but a link/),
    expect.stringMatching(/\/etc\/cron\.d\/hello stays.*\/usr\/bin\/hello-clean, which no longer exists/),
  ]);
  const { file } = await build(cwd, { ...options, transitions: advised(ofTrial, "transitions") });
  const fixed = await tryOut(file, ["--repository", repo.url]);
  expect([fixed.code, findingsIn(fixed)], fixed.output).toEqual([0, { faults: [], warnings: [] }]);
  expect(fixed.stdout).toMatch(/upgrade from hello 1\.0-1 +same files as a new installation/);
});

test("a script that fails only on an upgrade is a fault; a dependency comes from the same repository", async () => {
  const fields = { Depends: "hello-data" };
  const repo = await published(await makeDeb("hello", "1.0-1", { fields }), await makeDeb("hello-data"));
  const postinst = script('[ "$2" != 1.0-1 ] || { echo cannot migrate >&2; exit 1; }');
  const deb = await makeDeb("hello", "1.1-1", { fields, files: { "DEBIAN/postinst": postinst } });
  const { faults } = findingsIn(await tryOut(deb, ["--repository", repo.path]));
  expect(faults).toEqual([expect.stringMatching(/The upgrade fails\.[^]*cannot migrate/)]);
});

test("in the job that builds, only published packages that the key verifies are installed", async () => {
  const prerm = script("echo the published script ran >&2; exit 1");
  const repo = await published(await makeDeb("hello", "0.9-1", { files: { "DEBIAN/prerm": prerm } }));
  const cwd = folder({ note: "" });
  const options = { files: "note -> /usr/share/hello/", "test-in": "bookworm", gate: "fail", url: repo.url };
  const building = (more) => tryDebship(buildFlags({ ...options, ...more }), { cwd });

  await expectRefusal(building({ key: repo.key.public }), /The upgrade fails[^]*the published script ran/);
  expect(contents(join(cwd, "debs"))).toEqual({});
  const [withoutKey, otherKey] = await Promise.all([
    building({ output: "a" }),
    building({ key: (await makeKey()).public, output: "b" }),
  ]);
  expect(withoutKey.stdout).toMatch(/upgrade +not tried: a build needs "key"/);
  expect(otherKey.stderr).toMatch(/warning: The published packages cannot be read.*InRelease/);
  expect([withoutKey.code, otherKey.code, withoutKey.output + otherKey.output]).toEqual([
    0,
    0,
    expect.not.stringContaining("script ran"),
  ]);
});

test("test-in: none turns the config file's trial and its command off", async () => {
  const cwd = folder({ "debship.yml": "test-in: bookworm\ntest-command: 'false'\ndepends: tree\n" });
  expect((await debship(buildFlags({ "test-in": "none" }), { cwd })).output).not.toMatch(/trial|root/);
});
