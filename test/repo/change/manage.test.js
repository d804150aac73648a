import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { action, debship, expectRefusal, later, tryAction } from "../../kit/debship.js";
import { startGitHub, TOKEN } from "../../kit/github/index.js";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository, repositoryAt } from "../../kit/repository.js";
import { contents, sh } from "../../kit/system.js";

async function stocked(apt) {
  apt ??= await folderRepository();
  await apt.publish([await makeDeb("app", "1"), await makeDeb("old")], ["--url", apt.url]);
  const app = await makeDeb("app", "2", { fields: { Depends: "libapp (>= 2) | other, libc6" } });
  const libraries = [await makeDeb("libapp", "1"), await makeDeb("libapp", "2", { fields: { Depends: "virtual" } })];
  await apt.publish(
    [
      app,
      ...libraries,
      await makeDeb("provider", "1", { fields: { Provides: "virtual" } }),
      await makeDeb("unrelated"),
    ],
    ["--suite", "testing"],
  );
  return apt;
}

const seenBy = async (client, name) => (await client.update()).versions(name);

test("promote copies with dependencies, moves and replaces, without touching a package", async () => {
  const apt = await stocked();
  const pool = contents(join(apt.path, "pool"));
  const stable = await apt.client();
  const testing = await apt.client("testing");
  await apt.run(["promote", "app", "--from", "testing", "--to", "stable", "--with-deps"]);
  expect(await apt.names()).toEqual(["app 2", "app 1", "libapp 2", "old 1.0-1", "provider 1"]);
  await (await stable.update()).install("app");
  expect(stable.installed("app")).toBe("2");
  await apt.run(["promote", "unrelated", "--from", "testing", "--to", "stable", "--move"]);
  expect([await seenBy(stable, "unrelated"), await seenBy(testing, "unrelated")]).toEqual([["1.0-1"], []]);
  expect((await apt.json(["diff", "stable", "testing"])).added).toMatchObject([{ name: "libapp", version: "1" }]);
  await apt.run(["promote", "--from", "testing", "--to", "stable", "--replace"]);
  expect(await apt.json(["diff", "stable", "testing"])).toEqual({ added: [], removed: [] });
  expect(await seenBy(stable, "app")).toEqual(["2"]);
  expect(contents(join(apt.path, "pool"))).toEqual(pool);
});

test("remove and rollback print the command that downgrades, and it works", async () => {
  const apt = await folderRepository();
  for (const version of ["1", "2"]) await apt.publish(await makeDeb("app", version));
  const client = await apt.client();
  await client.install("app");
  const { stdout } = await apt.run(["remove", "app", "(>= 2)", "--suite", "stable"]);
  expect(stdout).toContain("apt does not downgrade by itself");
  await sh(/sudo .*/.exec(stdout)[0].replaceAll("sudo apt-get", "apt-get -y"), client);
  expect(client.installed("app")).toBe("1");
  await apt.run(["refresh", "--force"]);
  await apt.run(["rollback", "--suite", "stable"], later(0.01 / 60));
  expect(await seenBy(client, "app")).toEqual(["2", "1"]);
  expect((await apt.run(["rollback", "--suite", "stable", "--to", "1"])).stdout).toContain("--allow-downgrades app=1");
  expect((await apt.json(["log"])).map(({ command }) => command).slice(0, 4)).toEqual([
    "rollback --suite stable --to 1",
    "rollback --suite stable",
    "refresh --force",
    "remove app (>= 2) --suite stable",
  ]);
});

test("a snapshot never expires or changes, outlives removal and pruning, and can be restored and deleted", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("app", "1"), ["--valid-for", "30d", "--url", apt.url]);
  expect((await apt.run(["snapshot", "create", "before", "--suite", "stable"])).stdout).toContain(
    "Suites: stable/snapshots/before",
  );
  const frozen = contents(join(apt.path, "dists/stable/snapshots"));
  await expectRefusal(apt.attempt(["snapshot", "create", "before", "--suite", "stable"]), /snapshots never change/);
  await apt.run(["remove", "app", "--suite", "stable"]);
  await apt.publish(await makeDeb("app", "2"), [], later(2));
  await apt.run(["prune", "--keep", "1"], later(4));
  const client = await apt.client("stable/snapshots/before");
  await client.install("app");
  expect(client.installed("app")).toBe("1");
  expect(contents(join(apt.path, "dists/stable/snapshots"))).toEqual(frozen);
  expect((await apt.json(["verify", "--suite", "stable/snapshots/before"], later(24 * 999))).ok).toBe(true);
  expect(await apt.json(["snapshot", "list"])).toMatchObject([{ suite: "stable", name: "before", packages: 2 }]);
  await expectRefusal(apt.attempt(["drop", "--suite", "stable"]), /still has snapshots/);

  await apt.run(["snapshot", "restore", "before", "--suite", "stable"]);
  expect(await apt.names()).toEqual(["app 1"]);
  await apt.run(["snapshot", "delete", "before", "--suite", "stable"]);
  expect(existsSync(join(apt.path, "dists/stable/snapshots"))).toBe(false);
  expect((await apt.json(["verify", "--deep"])).ok).toBe(true);
});

test("a suite for a pull request is made by publishing to it, and drop leaves no trace of it", async () => {
  const apt = await stocked();
  const before = Object.keys(contents(apt.path));
  await apt.publish([await makeDeb("app", "3~pr12"), await makeDeb("old")], ["--suite", "pr-12"]);
  expect(await (await apt.client("pr-12")).versions("app")).toEqual(["3~pr12"]);
  await apt.run(["drop", "--suite", "pr-12"]);
  expect(Object.keys(contents(apt.path))).toEqual(before);
});

describe("with a repository that must not change", () => {
  let apt, before;
  beforeAll(async () => (before = contents((apt = await stocked()).path)));

  test.each([
    [["remove", "absent", "--suite", "stable"], /"absent" matches nothing in stable/, 1],
    [["promote", "absent", "--from", "testing", "--to", "stable"], /matches nothing in testing/, 1],
    [["remove", "app", "--suite", "stabel"], /no suite "stabel"[^]*"stable"/, 1],
    [["remove", "app"], /suite: this option is required/, 2],
    [["remove", "*-keyring", "--suite", "stable"], /keeps the keyring package/, 1],
    [["rollback", "--suite", "stable"], /no earlier state/, 1],
    [["prune", "--keep", "0"], /keep: "0" is not/, 2],
    [["snapshot", "create", "../x", "--suite", "stable"], /cannot be used as a name/, 2],
    [["list", "app (>= "], /malformed at position 9: expected a value/, 2],
  ])("%j is refused", async (args, message, code) => {
    await expectRefusal(apt.attempt(args), message, code);
    expect(contents(apt.path)).toEqual(before);
  });

  test("a dry run shows what the real run does", async () => {
    const args = ["promote", "--from", "testing", "--to", "stable", "--replace"];
    const { changes } = await apt.json([...args, "--dry-run"]);
    expect(contents(apt.path)).toEqual(before);
    const other = await stocked();
    const brief = (all) =>
      all.map(({ suite, added, removed }) => [
        suite,
        added.map(({ filename }) => filename),
        removed.map(({ filename }) => filename),
      ]);
    expect(brief(changes)).toEqual(brief((await other.json(args)).changes));
    expect(changes[0].removed).toHaveLength(2);
  });

  test("list and show need no key, and read a site by its address too", async () => {
    const { stdout } = await debship(["list", "app", "--json", "--repository", apt.url]);
    expect(JSON.parse(stdout)).toEqual([
      {
        suite: "testing",
        component: "main",
        name: "app",
        version: "2",
        architecture: "all",
        filename: "pool/main/a/app/app_2_all.deb",
        size: expect.any(Number),
        sha256: before["pool/main/a/app/app_2_all.deb"],
      },
      expect.objectContaining({ suite: "stable", version: "1" }),
    ]);
    expect((await debship(["show", "app=2", "--repository", apt.path])).stdout).toMatch(
      /^testing\/main\n\n {2}Package: app\n[^]*Depends: libapp/,
    );
  });
});

describe("the manage action", () => {
  let github, apt;
  beforeAll(async () => (apt = await stocked(await repositoryAt(await (github = await startGitHub()).location()))));
  const inputs = (run) => [
    { run, "signing-key": apt.key.secret },
    { token: TOKEN, env: github.runnerEnv(apt.repo, "refs/heads/main") },
  ];
  const commits = () => apt.repo.git("rev-list", "--count", "gh-pages");

  test("makes no commit if any line fails, and gives no line to a shell", async () => {
    await expectRefusal(
      tryAction("manage", ...inputs("remove old --suite stable\nremove absent --suite stable")),
      /"absent" matches nothing/,
    );
    await expectRefusal(tryAction("manage", ...inputs("remove $(echo old) --suite stable")), /query is malformed/);
    await expectRefusal(
      tryAction("manage", ...inputs("remove old --suite stable --branch other")),
      /--branch applies to all lines/,
    );
    expect(await commits()).toBe("2");
  });

  test("makes one commit of several lines", async () => {
    const run = `# Release day\nsnapshot create before --suite stable\ndebship promote "app (>= 2) | lib*" \\\n  --from testing --to stable\nremove old --suite stable\nlist app --suite stable`;
    const { outputs } = await action("manage", ...inputs(run));
    expect([outputs.changed, outputs.commit, await commits()]).toEqual(["true", await apt.repo.tip(), "3"]);
    expect(JSON.parse(outputs.result).map(({ version }) => version)).toEqual(["2", "1"]);
    expect(await apt.names("stable/snapshots/before")).toEqual(["app 1", "old 1.0-1"]);
    expect((await action("manage", ...inputs("refresh\nverify --deep"))).outputs.changed).toBe("false");
  });
});
