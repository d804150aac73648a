// The lines to paste and the keyring package, in whatever order a user takes them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { cleanRoot, RELEASES } from "../../kit/root.js";
import { COMPLAINT, snippetOf } from "../../kit/site.js";

const KEY = "/usr/share/keyrings/apt-archive-keyring.gpg";
const KEYRING = "apt-archive-keyring";

const linesOf = ({ path }, suite = "stable") =>
  snippetOf(path, suite === "stable" ? "Commands to paste" : `Commands for ${suite}`);

async function repositoryOf(...packages) {
  const apt = await folderRepository();
  const debs = packages.map(([name, architecture, fields, version]) =>
    makeDeb(name, version, { architecture, fields }),
  );
  await apt.publish(await Promise.all(debs), ["--url", apt.url]);
  return apt;
}

test.each([
  ["a program and its parts", [["hello"], ["hello-plugins"], ["hello-doc"]], "hello"],
  ["a program and what it needs", [["tool", "all", { Depends: "aux (>= 1), libc6" }], ["aux"]], "tool"],
  ["a package named like the repository", [["apt"], ["aa"], ["bb"], ["cc"]], "apt"],
  ["two that conflict", [["one", "all", { Conflicts: "two" }], ["two"]], ""],
  ["a catalogue", [["aa"], ["bb"], ["cc"], ["dd"]], ""],
])("for %s, the lines name only what a user would want", async (_, packages, names) => {
  expect(/^MAIN_PACKAGES='?([^'\n]*)/m.exec(linesOf(await repositoryOf(...packages)))[1]).toBe(names);
});

describe.each(RELEASES)("on %s", (_, release) => {
  let apt, root;
  const quietly = async (script) => expect(await root.sh(`${script}\napt-get update`), script).not.toMatch(COMPLAINT);
  const leftOver = () => root.sh("find /etc/apt /usr/share/keyrings -name 'apt-*'");
  const startOver = () => root.sh(`dpkg --purge ${KEYRING}; rm -f ${KEY} /etc/apt/sources.list.d/*`);

  beforeAll(async () => {
    [apt, root] = await Promise.all([
      repositoryOf(["pc-tool", "amd64"], ["pi-tool", "arm64"], ["shared"], ["shared", "all", {}, "2~rc1"]),
      cleanRoot(`${release}-desktop`),
    ]);
    await root.put("/tmp/keyring.deb", readFileSync(join(apt.path, `${KEYRING}.deb`)));
    await root.sh("rm /etc/apt/apt.conf.d/50appstream");
  });

  test("under umask 077, the lines leave files that apt reads, and install what exists for this machine", async () => {
    await quietly(`umask 077; echo "Defaults umask=077" >/etc/sudoers.d/strict\n${linesOf(apt)}`);
    expect(
      await root.sh(`stat -c %a ${KEY} /etc/apt/sources.list.d/*; ls -d /usr/share/*-tool /usr/share/shared`),
    ).toBe("644\n644\n/usr/share/pc-tool\n/usr/share/shared");
  });

  test("apt update stays quiet through any order of lines, removal, purge and the package file", async () => {
    const stable = linesOf(apt);
    const testing = linesOf(apt, "testing");
    const remove = `dpkg --remove ${KEYRING}`;
    const purge = `dpkg --purge ${KEYRING}`;
    const file = "dpkg -i /tmp/keyring.deb";
    await startOver();
    for (const step of [file, remove, stable, purge]) await quietly(step);
    expect(await leftOver()).toBe("");
    for (const step of [testing, remove, file, purge, stable, `rm ${KEY}; ${file}`]) await quietly(step);
    expect(await root.sh(`dpkg --verify ${KEYRING}; cat /usr/share/shared/version`)).toBe("2~rc1");
    await quietly(`rm /etc/apt/sources.list.d/*; ${remove}`);
    expect(await leftOver()).toBe("");
  });

  test.each([
    ["another copy of the key", "/etc/apt/old.gpg"],
    ["the same key file", KEY],
  ])("the keyring package disables its source if another was there first, with %s", async (_, key) => {
    await startOver();
    await root.put(key, readFileSync(join(apt.path, "key.gpg")));
    await root.put("/etc/apt/sources.list.d/old.list", `deb [signed-by=${key}] ${apt.url} stable main\n`);
    expect(await root.sh("dpkg -i /tmp/keyring.deb")).toMatch(/apt-stable.sources is disabled/);
    await quietly("");
    await quietly(`dpkg --purge ${KEYRING}`);
    expect(await root.sh("ls /etc/apt/sources.list.d")).toBe("old.list");
  });

  test("lines that cannot fetch the key add no source", async () => {
    await startOver();
    const { code, stderr } = await root.attempt(linesOf(apt).replace("/key.gpg", "/gone.gpg"));
    expect([code, stderr]).toEqual([1, expect.stringMatching(/Cannot download .*gone.gpg/)]);
    expect(await leftOver()).toBe("");
  });
});
