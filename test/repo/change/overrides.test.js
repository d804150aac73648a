import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { aptClient } from "../../kit/apt.js";
import { expectRefusal } from "../../kit/debship.js";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { contents, folder, PROJECT, read, write } from "../../kit/system.js";

const packagesOf = (apt, suite = "stable") => read(apt.path, "dists", suite, "main/binary-amd64/Packages");
const fieldsOf = async (apt, query, suite = "stable") => (await apt.json(["show", query, "--suite", suite]))[0].fields;
const overriding = (...lines) => lines.flatMap((line) => ["--overrides", line]);

test("apt sees an overridden field without reinstalling, and lifting it gives back the very same index", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("app", "1:1", { fields: { Section: "misc" } }), ["--url", apt.url]);
  const client = await apt.client();
  const index = packagesOf(apt);
  const pool = contents(join(apt.path, "pool"));
  await client.install("app");
  const lines = ["app (>= 1:1): section: utils", "*: Maintainer: Ünï <ops@example.org>", "app: Priority: extra"];
  await apt.run(["refresh", ...overriding(...lines, "app: Homepage: https://example.org/app")]);
  const { stdout } = await (await client.update()).attempt(["apt-cache", "show", "app"]);
  for (const line of ["Section: utils", "Maintainer: Ünï <ops@example.org>", "Priority: extra"])
    expect(stdout).toContain(`${line}\n`);
  expect(await client.apt("dist-upgrade")).toContain("0 upgraded, 0 newly installed");
  expect(read(apt.path, "packages/app.html")).toContain("https://example.org/app");
  expect((await fieldsOf(apt, "apt-archive-keyring")).Maintainer).not.toContain("ops@");
  expect((await apt.json(["refresh"])).changed).toBe(false);

  expect((await apt.run(["refresh", ...overriding("app: Section:")])).stderr).toContain(
    "removed: app: Priority: extra",
  );
  expect(Object.keys(await fieldsOf(apt, "app")).filter((name) => /Section|Priority/.test(name))).toEqual([]);
  await apt.run(["refresh", ...overriding("none")]);
  expect(packagesOf(apt).split("\n").sort()).toEqual(index.split("\n").sort());
  expect(read(apt.path, "dists/stable/Release")).not.toMatch(/Debship-(Overrides|Frozen|Timed)/);
  expect(contents(join(apt.path, "pool"))).toEqual(pool);
});

test("a staged roll-out holds an upgrade back until its percentage is raised", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("app", "1"));
  const client = await apt.client();
  write(client.root, {
    "etc/apt/apt.conf.d/id": `APT::Machine-ID "${"1".repeat(32)}"; Dir::Bin::ischroot "/bin/false";`,
  });
  await client.install("app");
  const upgraded = async () => (await client.update()).apt("upgrade").then(() => client.installed("app"));
  await apt.publish(await makeDeb("app", "2"), overriding("app=2: Phased-Update-Percentage: 0"));
  expect(await upgraded()).toBe("1");
  await apt.run(["refresh", ...overriding("app=2: Phased-Update-Percentage: 100")]);
  expect(await upgraded()).toBe("2");
});

test("a package has the overrides of the suite that it is in, however it came there", async () => {
  const apt = await folderRepository();
  const copy = await folderRepository();
  const sectionIn = async (suite, repo = apt) => (await fieldsOf(repo, "app", suite)).Section;
  const deb = await makeDeb("app", "1", { fields: { Section: "own", "Debship-Original": '{"Section":"forged"}' } });
  await apt.publish(deb, overriding("Section (= own): Section: stable"));
  await apt.run(["snapshot", "create", "then", "--suite", "stable"]);
  await apt.run(["promote", "--from", "stable", "--to", "plain"]);
  await apt.publish(deb, ["--suite", "testing", ...overriding("*: Section: first", "app: Section: testing")]);
  expect(await Promise.all(["stable", "plain", "testing"].map((suite) => sectionIn(suite)))).toEqual([
    "stable",
    "own",
    "testing",
  ]);

  const from = ["--from", "stable", "--key", apt.key.public];
  await copy.run(["mirror", apt.url, ...from, "--suite", "stable", ...overriding("Section (= own): Section: copy")]);
  expect(await sectionIn("stable", copy)).toBe("copy");
  const site = folder();
  await apt.run(["export", site, "--flat", "--suite", "testing"]);
  const client = await aptClient(`Types: deb\nURIs: copy:${site}\nSuites: ./\n`, join(site, "key.gpg")).update();
  expect((await client.attempt(["apt-cache", "show", "app"])).stdout).toContain("Section: testing");

  await apt.run(["remove", "app", "--suite", "stable"]);
  await apt.run(["refresh", ...overriding("none")]);
  for (const command of [["rollback"], ["snapshot", "restore", "then"]]) {
    await apt.run([...command, "--suite", "stable"]);
    expect(await sectionIn("stable")).toBe("own");
  }
  expect(await sectionIn("stable/snapshots/then")).toBe("stable");
});

test("a repository that uses no such setting gets the indexes that format 1 wrote", async () => {
  const apt = await folderRepository();
  const before = { path: join(PROJECT, "test/fixtures/format-1/repository") };
  const files = ["1.1-1_all.deb", "1.0-1_amd64.deb", "1.0-1.dsc"].map((end) => `pool/main/t/today/today_${end}`);
  await apt.publish(
    files.map((file) => join(before.path, file)),
    ["--sign-packages=false"],
  );
  expect(packagesOf(apt)).toBe(packagesOf(before).replace(/^Package: example-archive-keyring\n[^]*?\n\n/, ""));
  const sourcesOf = ({ path }) => read(path, "dists/stable/main/source/Sources");
  expect(sourcesOf(apt)).toBe(sourcesOf(before));
  expect(read(apt.path, "dists/stable/Release")).not.toMatch(/Debship-(Overrides|Frozen|Timed)/);
});

describe("in a repository with one package", () => {
  let apt;
  beforeAll(async () => {
    apt = await folderRepository();
    await apt.publish(await makeDeb("app"));
  });

  test.each([
    ["app: Filename: pool/other.deb", /Filename cannot be overridden: it names or verifies a file/],
    ["app: sha256: 00", /names or verifies a file/],
    ["app: Version: 9", /names or verifies a file/],
    ["app: Depends: other", /reinstall it at every upgrade/],
    ["app: Installed-Size:", /reinstall it at every upgrade/],
    ["app: Essential: yes", /dpkg reads this field from the package itself/],
    ["app: Debship-Original: {}", /debship uses this field itself/],
    ["app: Phased-Update-Percentage: 10%", /a whole number from 0 to 100/],
    ["app: Phased-Update-Percent: 10", /Did you mean "Phased-Update-Percentage"/],
    ["app: Sektion: net", /Did you mean "Section"/],
    ["Section: utils", /does not have the form "QUERY: Field: value"/],
    ["app (: Section: utils", /query is malformed/],
  ])("%s is refused", async (line, message) => {
    const before = contents(apt.path);
    await expectRefusal(apt.attempt(["refresh", ...overriding(line)]), message, 2);
    expect(contents(apt.path)).toEqual(before);
  });

  test("a comment is no part of the value, and a field that only resembles a usual one is taken", async () => {
    const fields = {
      "Original-Maintainer": "Team #2 <a@example.org>",
      "X-Section": "own",
      Bugs: "mailto:a@example.org",
    };
    const lines = Object.entries(fields).map(([field, value]) => `app: ${field}: ${value} # why`);
    await apt.run(["refresh", ...overriding(lines.join("\r\n"))]);
    expect(await fieldsOf(apt, "app")).toMatchObject(fields);
  });

  test("the config file takes a mapping, and a line that matches nothing is pointed out", async () => {
    const cwd = folder({ "debship.yml": "overrides:\n  app:\n    Section: net\n  apq:\n    Section: web\n" });
    expect((await apt.attempt(["refresh"], {}, { cwd })).stderr).toMatch(/matches no package in stable yet: apq/);
    expect((await fieldsOf(apt, "app")).Section).toBe("net");
  });
});
