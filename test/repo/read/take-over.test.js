import { cpSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { aptClient, sourcesFor } from "../../kit/apt.js";
import { expectRefusal, later } from "../../kit/debship.js";
import { withAptly, withFtparchive, withReprepro } from "../../kit/foreign.js";
import { editBranch, startGitHub } from "../../kit/github/index.js";
import { makeDeb, makeKey } from "../../kit/packages.js";
import { folderRepository, repositoryAt } from "../../kit/repository.js";
import { contents, PROJECT, read, write } from "../../kit/system.js";

const oldDebs = () => Promise.all([makeDeb("tool", "1", { architecture: "amd64" }), makeDeb("data", "1")]);
const newDeb = () => makeDeb("tool", "2", { architecture: "amd64" });

async function expectQuietUpgrade(client, publish) {
  await client.install("tool");
  await publish();
  expect(await (await client.update()).apt("upgrade")).not.toMatch(/^[WNE]:/m);
  await client.install("data");
  expect([client.installed("tool"), client.installed("data"), await client.versions("tool")]).toEqual([
    "2",
    "1",
    ["2", "1"],
  ]);
}

test.each([
  [
    "reprepro, with another Codename than Suite",
    "any",
    (path, key, debs) =>
      withReprepro(
        path,
        key,
        debs,
        "Codename: any\nSuite: stable\nOrigin: Old\nLabel: Old label\nDescription: Kept\nTracking: minimal\n",
      ),
  ],
  ["reprepro, with no Origin, Label or Suite", "stable", withReprepro],
  ["aptly", "stable", withAptly],
  ["apt-ftparchive", "stable", withFtparchive],
])("a tree made by %s is taken over, and its client notices nothing", async (_, suite, make) => {
  const apt = await folderRepository();
  await make(apt.path, apt.key, await oldDebs());
  write(apt.path, {
    "pubkey.gpg": read(apt.key.public),
    "key.gpg": read(apt.key.public),
    "index.html": "",
    CNAME: "apt.example.org",
    "rpm/repomd.xml": "<x/>",
  });
  const foreign = Object.entries(contents(apt.path)).filter(([path]) => !/^(dists|conf)\//.test(path));
  await expectQuietUpgrade(await apt.client(suite), async () => apt.publish(await newDeb(), ["--url", apt.url]));
  expect(contents(apt.path)).toMatchObject(Object.fromEntries(foreign));
  expect(await apt.json(["verify", "--deep"])).toMatchObject({ ok: true, findings: [] });
  expect(read(apt.path, "apt.html")).toContain(`${apt.url}/apt-key.gpg`);
  await expectRefusal(apt.attempt(["refresh", "--origin", "Merely added"]), /Origin of \w+ would change/);
  await apt.run(["rollback", "--suite", suite]);
  expect(await apt.names(suite)).toEqual(["data 1", "tool 1"]);
});

test("on a branch, below repo/, a link is another name for a suite, and conf/ keeps what is not ours", async () => {
  const apt = await repositoryAt(await (await startGitHub()).location(), { args: ["--directory", "repo"] });
  await editBranch(apt.repo, async (cwd) => {
    await withReprepro(join(cwd, "repo"), apt.key, await oldDebs(), "Codename: any\nTracking: minimal\n");
    symlinkSync("any", join(cwd, "repo/dists/current"));
  });
  const client = await aptClient(sourcesFor(`${apt.url}/repo`, "any"), apt.key.keyring).update();
  await expectQuietUpgrade(client, async () => apt.publish(await newDeb(), ["--suite", "current"]));
  expect(await apt.repo.git("ls-tree", "gh-pages:repo/dists")).toMatch(/^040000 .*\tany\n120000 .*\tcurrent$/);
  expect(await apt.repo.git("show", "gh-pages:repo/conf/distributions")).toMatch(
    /^# Kept by hand.\nCodename: any\nTracking: minimal\nArchitectures: amd64 i386 source\n/,
  );
});

test("a suite inside another's folder keeps its files when that one is pruned and dropped", async () => {
  const apt = await folderRepository();
  const debs = await oldDebs();
  for (const name of ["stable", "stable/updates"]) {
    await withReprepro(apt.path, apt.key, debs, `Codename: ${name}\n`);
    rmSync(join(apt.path, "db"), { recursive: true });
  }
  await apt.publish(await newDeb(), ["--keep", "1"]);
  await apt.run(["drop", "--suite", "stable"], later(2));
  await (await apt.client("stable/updates")).install("tool", "data");
  expect(await apt.json(["verify", "--deep"])).toMatchObject({ ok: true, suites: ["stable/updates"] });
});

test("a tree signed by another key needs adopt, once", async () => {
  const apt = await folderRepository();
  await withReprepro(apt.path, await makeKey(), await oldDebs());
  await expectRefusal(apt.attempt(["publish", await newDeb()]), /not by the given key[^]*adopt: true/);
  await apt.publish(await newDeb(), ["--adopt"]);
  await apt.publish(await makeDeb("later"));
  await (await apt.client()).install("data", "tool=1", "later");
  expect((await apt.run(["refresh", "--adopt"])).stderr).toMatch(/"adopt" is not needed/);
});

test("the repository that format 1 wrote opens whole, and its clients keep working", async () => {
  const fixture = join(PROJECT, "test/fixtures/format-1");
  const key = { secret: read(fixture, "test-key.asc"), keyring: join(fixture, "repository/key.gpg") };
  const apt = await folderRepository({ key });
  cpSync(join(fixture, "repository"), apt.path, { recursive: true });
  expect(await apt.json(["list"])).toEqual(JSON.parse(read(fixture, "list.json")));
  expect(await apt.json(["verify", "--deep"])).toMatchObject({
    ok: true,
    suites: ["stable", "stable/snapshots/first", "testing"],
    findings: [],
  });
  expect((await apt.json(["refresh", "--dry-run"])).changes).toEqual([]);
  expect(await apt.json(["log"])).toHaveLength(4);
  const client = await apt.client();
  await apt.run(["rollback", "--suite", "stable"]);
  expect(await apt.names()).toEqual(["today 1.0-1", "today 1.0-1"]);
  await apt.publish(await makeDeb("tool"));
  await (await client.update()).install("tool", "today");
  await (await apt.client("stable/snapshots/first")).install("today=1.0-1");
});
