// The script on a machine that has other sources and pins of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, test } from "vitest";
import { quickDeb } from "../../kit/quick-debs.js";
import { snippetOf } from "../../kit/site.js";
import { desktop, lineOf, published } from "../../kit/visitor.js";

const OWN_SOURCE = "/etc/apt/sources.list.d/own.list";
let apt, machine;
beforeAll(async () => {
  machine = await desktop("bookworm");
  const distribution = await published(
    "distribution",
    ["pair", "pair-data", "pair-fonts", "unwanted"].map((name) => quickDeb(name, "9")),
  );
  await machine.put("/etc/apt/distribution.gpg", readFileSync(distribution.key.keyring));
  const source = `deb [signed-by=/etc/apt/distribution.gpg] ${distribution.url} stable main\n`;
  await machine.put("/etc/apt/sources.list.d/distribution.list", source);
  apt = await published("pair", [
    quickDeb("pair", "2", { fields: { Depends: "pair-data (= 2), pair-fonts" } }),
    quickDeb("pair-data", "2"),
    quickDeb("pair-fonts", "2"),
    quickDeb("solo", "1", { fields: { Recommends: "unwanted" } }),
    quickDeb("solo", "2"),
  ]);
});
afterEach(() =>
  machine.sh(`rm -f ${OWN_SOURCE} /etc/apt/preferences; ${lineOf(apt, "--undo pair solo")}; dpkg --purge pair-fonts`),
);

test.each(["the install line", "Commands to paste"])(
  "%s pins what must have the same version, and no more",
  async (label) => {
    await machine.sh(`${snippetOf(apt.path, label)}\napt-get -y dist-upgrade`);
    expect(await machine.versions("pair", "pair-data", "pair-fonts")).toEqual({
      pair: "2",
      "pair-data": "2",
      "pair-fonts": "9",
    });
  },
);

test("going back obeys /etc/apt/preferences", async () => {
  await machine.put("/etc/apt/preferences", "Package: unwanted\nPin: version *\nPin-Priority: -1\n");
  await machine.put("/etc/apt/apt.conf.d/99recommends", 'APT::Install-Recommends "true";\n');
  await machine.sh(`${lineOf(apt, "solo=1")}; rm /etc/apt/apt.conf.d/99recommends`);
  expect(await machine.versions("solo", "unwanted")).toEqual({ solo: "1" });
});

test("the same address with https for http is found, by the script and by the keyring package", async () => {
  const address = apt.url.replace("http:", "https:");
  await machine.put(OWN_SOURCE, `deb [signed-by=/etc/apt/own.gpg] ${address} stable main\n`);
  await machine.refused(lineOf(apt, "solo"), /from another file[^]*own\.list/);
  await machine.copy(join(apt.path, "pair-archive-keyring.deb"));
  expect(await machine.sh("dpkg -i /tmp/pair-archive-keyring.deb; apt-get check")).toMatch(/is disabled/);
});

test("a malformed source is named as the cause", async () => {
  await machine.put(OWN_SOURCE, "dbe nonsense\n");
  const output = await machine.refused(lineOf(apt, "solo"), /own\.list[^]*cannot read its list of sources/);
  expect(output).not.toContain("another source");
});
