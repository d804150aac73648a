// Each of the review's faults: real apt goes wrong without the gate, the gate refuses, and the advised line fixes it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { expectRefusal } from "../../kit/debship.js";
import { build } from "../../kit/packages.js";
import { quickDeb } from "../../kit/quick-debs.js";
import { folderRepository } from "../../kit/repository.js";
import { contents, folder, read, sh } from "../../kit/system.js";

const FAIL = ["--gate=fail"];

const built = async (options) => (await build(folder({ text: "text\n" }), { compression: "gzip", ...options })).files;
const upgrade = async (client) => (await client.update()).attempt(["apt-get", "-qy", "--with-new-pkgs", "upgrade"]);
const has = (client, path) => existsSync(join(client.root, path));

/** The user has `first`, and skips a release in between. By then `keep` has removed both. */
async function scenario({ first, between, next, others = [], message, isWell }) {
  const repo = await folderRepository({ args: ["--sign-packages=false"] });
  await repo.publish(first, FAIL);
  const hit = await repo.client();
  const spared = await repo.client();
  for (const client of [hit, spared]) await client.install("hello");
  if (between) await repo.publish(between, ["--keep=1", "--gate=off"]);

  const faulty = [...(await built(next)), ...others];
  const before = contents(repo.path);
  const { stderr } = await expectRefusal(repo.attempt(["publish", ...faulty, ...FAIL]), message);
  expect(contents(repo.path)).toEqual(before);

  expect((await repo.publish(faulty)).stderr).toMatch(/^warning: gate: /m);
  expect(await isWell(hit, await upgrade(hit))).toBe(false);
  await repo.run(["rollback", "--suite=stable", ...FAIL]);

  const advice = parse(/^Add to the options of .*:\n((?: .*\n)+)/m.exec(stderr)[1]);
  const fixed = await built({ ...next, revision: "2", ...advice });
  expect((await repo.publish([...fixed, ...others], FAIL)).stderr).not.toMatch(/gate: .*\b(from|have) (hello )?1\.0/);
  expect(await isWell(spared, await upgrade(spared))).toBe(true);
}

const hello = (version, options) => quickDeb("hello", version, options);

test("a file moves to another package", async () =>
  scenario({
    first: await hello("1.0", { files: { "usr/share/hello/theme": "old" } }),
    between: await hello("1.1"),
    next: { name: "hello-themes", version: "1.2", files: "text -> /usr/share/hello/theme" },
    others: [await hello("1.2", { fields: { Depends: "hello-themes" } })],
    message: /hello-themes 1.2-1, for users who have hello 1.0 \(amd64, arm64; stable\): .*trying to overwrite/,
    isWell: (client, { code }) => code === 0 && read(client.root, "usr/share/hello/theme") === "text\n",
  }));

test("a file moves to another package and into /usr, where Replaces does not reach", async () => {
  const repo = await folderRepository();
  await repo.publish(await hello("1.0", { files: { "bin/tool": "old" } }));
  const clients = [await repo.client(), await repo.client()];
  for (const client of clients) {
    await sh("mkdir -p usr/bin; ln -s usr/bin bin", { cwd: client.root });
    await client.install("hello");
  }
  const tools = (version, fields) =>
    quickDeb("tools", version, { files: { "usr/bin/tool": "new" }, fields: { Replaces: "hello (<< 1.1)", ...fields } });
  const faulty = [await hello("1.1"), await tools("1.1")];
  const { stderr } = await expectRefusal(
    repo.attempt(["publish", ...faulty, ...FAIL]),
    /treats the paths as two different files/,
  );
  const keepsTool = async (client) => {
    await (await client.update()).install("tools");
    await upgrade(client);
    return has(client, "usr/bin/tool");
  };
  await repo.publish(faulty);
  expect(await keepsTool(clients[0])).toBe(false);
  await repo.publish(await tools("1.2", { Conflicts: /^ +conflicts: (.*)/m.exec(stderr)[1] }), FAIL);
  expect(await keepsTool(clients[1])).toBe(true);
});

test("two packages ship one path, as a link", async () =>
  scenario({
    first: await hello("1.0", { files: { "usr/bin/hi": "-> /usr/share/hello/version" } }),
    next: { name: "other", files: "text -> /usr/share/other/", symlinks: "/usr/bin/hi -> /usr/share/other/text" },
    message: /hello also has \/usr\/bin\/hi\. /,
    isWell: async (client) => (await client.attempt(["apt-get", "-qy", "install", "other"])).code === 0,
  }));

test("a folder becomes a link", async () =>
  scenario({
    first: await hello("1.0", { files: { "usr/share/hello/my themes/a": "a" } }),
    between: await hello("1.1"),
    next: { version: "1.2", depends: "themes", symlinks: "/usr/share/hello/my themes -> /usr/share/themes" },
    others: [await quickDeb("themes", "1.0", { files: { "usr/share/themes/a": "a" } })],
    message: /from 1.0 .*my themes was a folder and is now a link/,
    isWell: (client) => has(client, "usr/share/hello/my themes/a"),
  }));

test("a link becomes a folder", async () =>
  scenario({
    first: await hello("1.0", { files: { "opt/hello/themes": "-> real", "opt/hello/real/a": "a" } }),
    between: await hello("1.1"),
    next: { version: "1.2", files: ["text -> /opt/hello/themes/a", "text -> /opt/hello/real/b"] },
    message: /from 1.0 .*themes was a link and is now a folder/,
    isWell: (client) => has(client, "opt/hello/themes/a") && !has(client, "opt/hello/real/a"),
  }));

test("a cron job is dropped", async () =>
  scenario({
    first: await hello("1.0", {
      files: { "etc/cron.d/hello": "@daily root hello-clean\n", "etc/cron.daily/hello": "x" },
    }),
    next: { version: "1.2", files: "text -> /opt/hello/" },
    message: /no longer has \/etc\/cron.d\/hello, \/etc\/cron.daily\/hello/,
    isWell: (client) => !has(client, "etc/cron.d/hello") && !has(client, "etc/cron.daily/hello"),
  }));

test.each(["2.0", "0.1"])("a package is renamed with the three relations, at version %s", async (version) =>
  scenario({
    first: await hello("1.0", { files: { "usr/share/greeting": "old" } }),
    between: await hello("1.1", { files: { "usr/share/greeting": "old" } }),
    next: {
      name: "greeter",
      version,
      files: "text -> /usr/share/greeting",
      conflicts: "hello",
      replaces: "hello",
      provides: "hello",
    },
    message: /for users who have hello .*never upgrades a package to one with another name/,
    isWell: (client) => read(client.root, "usr/share/greeting") === "text\n",
  }),
);

test("a release leaves one architecture out", async () => {
  const program = (version, architecture) =>
    hello(version, { architecture, fields: { Depends: `hello-data (= ${version}), libc6` } });
  const repo = await folderRepository();
  await repo.publish(
    [await program("1.0", "amd64"), await program("1.0", "arm64"), await quickDeb("hello-data", "1.0")],
    FAIL,
  );
  const partial = [await program("1.1", "amd64"), await quickDeb("hello-data", "1.1")];
  const { stderr } = await expectRefusal(
    repo.attempt(["publish", ...partial, ...FAIL]),
    /1 fault.\nhello 1.0, for users who install it \(arm64; stable\): .*hello-data \(= 1.0\), but apt considers only hello-data 1.1/,
  );
  expect(stderr).toMatch(
    /Publish a version of hello that works with hello-data 1.1 in the same change, for each architecture/,
  );
  await repo.publish(partial);
  const client = await repo.client("stable", { architecture: "arm64" });
  expect((await client.attempt(["apt-get", "-qy", "install", "hello"])).output).toMatch(/unmet dependencies/);
  await repo.publish(await program("1.1", "arm64"), FAIL);
  await (await client.update()).install("hello");
});

test("a script is written for another shell than its first line names", async () => {
  const body = "set -e\nnames=(a b)\n";
  const faulty = await hello("1.0", { scripts: { postinst: `#!/bin/sh\n${body}` } });
  const repo = await folderRepository();
  const { stderr } = await expectRefusal(
    repo.attempt(["publish", faulty, ...FAIL]),
    /postinst has a syntax error: line 3/,
  );
  await repo.publish(faulty);
  expect((await (await repo.client()).attempt(["apt-get", "-qy", "install", "hello"])).output).toMatch(/Syntax error/);
  const [, start] = /first line:\n +(.*)/.exec(stderr);
  await repo.publish(await hello("1.1", { scripts: { postinst: `${start}\n${body}` } }), FAIL);
  await (await repo.client()).install("hello");
});
