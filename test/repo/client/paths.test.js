// The paths beside the plain one: going back, leaving, offices, small machines and large sites.
import { createServer, request } from "node:http";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { makeDeb, makeKey } from "../../kit/packages.js";
import { quickDeb } from "../../kit/quick-debs.js";
import { COMPLAINT, snippetOf } from "../../kit/site.js";
import { folder, listen, read, sh, write } from "../../kit/system.js";
import { desktop, lineOf, published } from "../../kit/visitor.js";

const COMMANDS = "Commands to paste";
const REMOVING = "Remove with the steps of the script";

let machine;
beforeAll(async () => (machine = await desktop("bookworm")));

const tracesOf = (name) => machine.sh(`find /etc /usr/share/keyrings -name '*${name}*'`);

test("every line of the commands to paste is a line of the script", async () => {
  const apt = await published(
    "same",
    [quickDeb("same", "1~deb12", { architecture: "amd64" })],
    ["--suite", "by-release"],
  );
  const script = read(apt.path, "install.sh").split("\n");
  const ofScript = new Set(script.map((line) => line.trim()));
  for (const label of [COMMANDS, REMOVING]) {
    const lines = snippetOf(apt.path, label)
      .split("\n")
      .map((line) => line.trim().replace(/^\w+\(\) \{ (.*); \}$/, "$1"));
    expect(lines.filter((line) => !ofScript.has(line) && !/^(sh -eu <<'END'|END|\w+='')$/.test(line))).toEqual([]);
    await sh(["shellcheck", "--shell=sh", "--exclude=SC1091,SC2046,SC2086", "-"], {
      input: lines.slice(1, -1).join("\n"),
    });
  }
  // One step to a line, and none that runs off a wide terminal.
  const steps = script.filter((line) => !/^\s*#|sed -n 's|awk '/.test(line));
  expect(steps.filter((line) => line.length > 125 || /[^;]; (?!then$|do$)/.test(line))).toEqual([]);
});

describe("going back", () => {
  let apt;
  beforeAll(async () => {
    apt = await published("back", [
      ...["1.0", "1.1", "1.10"].map((version) => quickDeb("back", version)),
      quickDeb("back-plugin", "5", { fields: { Depends: "back (>= 1.1)" } }),
      quickDeb("back-lost", "1"),
    ]);
  });

  test("a version that is not there, or a file that is not, is not blamed on dependencies", async () => {
    rmSync(join(apt.path, "pool/main/b/back-lost"), { recursive: true });
    const outputs = [
      await machine.refused(
        lineOf(apt, "back=0.9"),
        /no version 0\.9 of back in stable\. There are: 1\.10 1\.1 1\.0\./,
      ),
      await machine.refused(lineOf(apt, "back-lost"), /404[^]*could not download back-lost/),
    ];
    expect(outputs.join()).not.toMatch(/depend|not built for/i);
    expect(await tracesOf("back-archive")).toBe("");
  });

  test("an add-on that needs the newer version stops it, and is not removed", async () => {
    await machine.sh(lineOf(apt, "back back-plugin"));
    expect(await machine.sh(lineOf(apt, "back=1.1"))).toMatch(/back is at version 1\.1\.\n.*apt-mark hold back/);
    await machine.refused(lineOf(apt, "back=1.0"), /back-plugin : Depends: back \(>= 1\.1\)/);
    expect(await machine.versions("back", "back-plugin")).toEqual({ back: "1.1", "back-plugin": "5" });
    expect(await machine.sources("back")).toEqual([`${apt.url} stable`]);
  });

  test("a hold is kept and named, and does not stop the removal", async () => {
    await machine.sh("apt-mark hold back");
    await machine.refused(lineOf(apt, "back"), /sudo apt-mark unhold back/);
    await machine.sh(lineOf(apt, "--undo"));
    expect(await machine.versions("back", "back-plugin")).toEqual({});
  });
});

test.each(["Follow beta", "Commands for beta"])(
  "%s installs the version that the page names, also if the suite is not automatic or a higher one is installed",
  async (label) => {
    const apt = await published("steps", [quickDeb("steps", "1")]);
    await apt.publish(await quickDeb("steps", "2"), ["--suite", "beta", "--not-automatic"]);
    await apt.publish(await quickDeb("steps", "3"), ["--suite", "nightly"]);
    for (const [each, version] of [
      [label, "2"],
      ["Follow nightly", "3"],
      [label, "2"],
    ]) {
      await machine.sh(snippetOf(apt.path, each));
      expect(await machine.versions("steps"), each).toEqual({ steps: version });
    }
    await machine.sh(lineOf(apt, "--undo"));
  },
);

describe("removing", () => {
  let apt;
  beforeAll(async () => (apt = await published("gone", [quickDeb("gone", "1"), quickDeb("extra", "1")])));

  test("a package that is named goes also after the sources have", async () => {
    await machine.sh(`${lineOf(apt, "gone extra")}; ${lineOf(apt, "--undo")}; apt-get update`);
    expect(await machine.versions("gone", "extra")).toEqual({ extra: "1" });
    await machine.sh(lineOf(apt, "--undo extra"));
    expect(await machine.versions("extra")).toEqual({});
  });

  test("the commands by hand keep a repository whose name starts with the same word", async () => {
    const longer = await published("gone-far", [quickDeb("far", "1")]);
    await machine.sh(`${lineOf(apt, "")}; ${lineOf(longer, "")}`);
    await machine.sh(`yes | { ${snippetOf(apt.path, "Remove by hand")}; }`);
    expect([await machine.versions("gone", "far"), await machine.sources("gone")]).toEqual([
      { far: "1" },
      [`${longer.url} stable`],
    ]);
    await machine.sh(lineOf(longer, "--undo"));
  });

  test("a package from elsewhere stays, also where no source has it, and so does what it needs", async () => {
    const fields = { Maintainer: "Distro <distro@example.org>" };
    await machine.copy(
      await makeDeb("gone", "0.5", { fields }),
      await makeDeb("fan", "1", { fields: { ...fields, Depends: "gone" } }),
    );
    await machine.sh("dpkg -i /tmp/gone_0.5_all.deb /tmp/fan_1_all.deb");
    expect(await machine.sh(lineOf(apt, "--undo gone"))).toMatch(
      /gone was not removed, because gone does not seem to come from this repository/,
    );
    await machine.sh(lineOf(apt, ""));
    expect(await machine.sh(snippetOf(apt.path, REMOVING))).toMatch(/fan needs gone\.\ngone was not removed/);
    expect([await machine.versions("gone", "fan"), await tracesOf("gone-")]).toEqual([{ gone: "1", fan: "1" }, ""]);
  });
});

test("on a large site, the line for testing installs nothing, and a package's own line installs that one", async () => {
  const debs = ["aa", "bb", "cc", "dd"].map((name) => quickDeb(name, "1"));
  const apt = await published("large", [...debs, quickDeb("bb", "2~rc1"), quickDeb("ee", "1~rc1")]);
  await machine.sh(snippetOf(apt.path, "Follow testing"));
  await machine.sh(snippetOf(apt.path, "Commands for testing"));
  expect(await machine.versions("aa", "bb", "ee")).toEqual({});
  expect(read(apt.path, "packages/ee.html")).not.toContain("is enough");
  await machine.sh(snippetOf(apt.path, "the install line", "packages/ee.html"));
  await machine.sh(snippetOf(apt.path, "the line for 2~rc1", "packages/bb.html"));
  expect(await machine.versions("aa", "bb", "ee")).toEqual({ bb: "2~rc1", ee: "1~rc1" });
  await machine.sh(snippetOf(apt.path, "the line that leaves testing", "packages/bb.html"));
  expect([await machine.versions("bb"), await machine.sources("large")]).toEqual([{ bb: "1" }, [`${apt.url} stable`]]);
  await machine.sh(snippetOf(apt.path, "the line that removes", "packages/ee.html"));
  expect(await machine.versions("bb", "ee")).toEqual({ bb: "1" });
  await machine.sh(lineOf(apt, "--undo bb"));
});

test("a distro whose first release is a prerelease gets its final suite through apt upgrade", async () => {
  const byRelease = ["--suite", "by-release"];
  const apt = await published(
    "early",
    [quickDeb("early", "1~rc1-1~deb12"), quickDeb("early", "1~rc1-1~deb13")],
    byRelease,
  );
  await machine.sh(snippetOf(apt.path, "the install line"));
  await apt.publish(await quickDeb("early", "1-1~deb12"), byRelease);
  const upgrade = "apt-get update && apt-get -y upgrade";
  expect(await machine.sh(`${upgrade} && ${upgrade}`)).not.toMatch(COMPLAINT);
  expect(await machine.versions("early")).toEqual({ early: "1-1~deb12" });
  await machine.sh(snippetOf(apt.path, REMOVING));
});

describe("on a real desktop", () => {
  let apt, proxy;
  const proxied = [];
  beforeAll(async () => {
    apt = await published("office", [quickDeb("office", "1")]);
    proxy = await listen(
      createServer((asked, answer) => {
        if (!asked.url.startsWith(`${apt.url}/`)) return answer.writeHead(403).end();
        proxied.push(asked.url.slice(apt.url.length));
        request(asked.url, (got) => got.pipe(answer.writeHead(got.statusCode, got.headers))).end();
      }),
    );
  });

  test.each(["the install line", COMMANDS])(
    "%s keeps the user's proxy through sudo, and gives curl no file to write",
    async (label) => {
      proxied.length = 0;
      await machine.put(
        "/snap/bin/curl",
        '#!/bin/sh\ncase " $* " in *" -o "*) exit 23 ;; esac\nexec /usr/bin/curl "$@"\n',
      );
      await machine.sh("chmod 755 /snap/bin/curl; apt-get clean");
      const { code, output } = await machine.asUser(
        `export PATH=/snap/bin:$PATH http_proxy=${proxy}\n${snippetOf(apt.path, label)}`,
      );
      expect(code, output).toBe(0);
      expect(proxied).toEqual(
        expect.arrayContaining(["/key.gpg", "/dists/stable/InRelease", "/pool/main/o/office/office_1_all.deb"]),
      );
      await machine.sh(snippetOf(apt.path, REMOVING));
    },
  );

  test("the line for wget fetches the same script", async () => {
    const line = snippetOf(apt.path, "the install line with wget");
    expect(await sh(line.replace(/\| sh$/, ""))).toBe(read(apt.path, "install.sh").trimEnd());
  });

  test("the lines for unattended upgrades work as root without sudo", async () => {
    await machine.sh("mv /usr/bin/sudo /usr/bin/sudo.away");
    const { code, output } = await machine.attempt(snippetOf(apt.path, "Unattended upgrades"));
    await machine.sh("mv /usr/bin/sudo.away /usr/bin/sudo");
    expect(code, output).toBe(0);
    expect(await machine.sh("apt-config dump Unattended-Upgrade::Origins-Pattern")).toContain('"origin=office"');
    await machine.sh(snippetOf(apt.path, REMOVING));
  });

  test("the commands refuse a key with another fingerprint", async () => {
    write(apt.path, { "key.gpg": readFileSync((await makeKey()).keyring) });
    await machine.refused(
      snippetOf(apt.path, COMMANDS),
      new RegExp(`fingerprint is "\\w{40}", not ${apt.key.fingerprint}`),
    );
    expect(await tracesOf("office")).toBe("");
  });
});

describe("a package that needs ARMv7", () => {
  let apt;
  const onProcessor = async (name, text) => {
    await machine.put("/pi/uname", `#!/bin/sh\necho ${name}\n`);
    return `chmod 755 /pi/uname; export PATH=/pi:$PATH\n${text}`;
  };

  beforeAll(async () => {
    const cwd = folder({ "start.c": "void _start(void) {}" });
    await sh("arm-linux-gnueabihf-gcc -nostdlib -static start.c -o v7", { cwd });
    await sh("arm-linux-gnueabihf-gcc -nostdlib -static -march=armv6+fp -marm start.c -o v6", { cwd });
    const forArm = (name, version, program) =>
      makeDeb(name, version, {
        architecture: "armhf",
        files: { [`usr/bin/${name}`]: readFileSync(join(cwd, program)) },
      });
    apt = await published("robot", [
      forArm("robot", "1", "v6"),
      forArm("robot", "2", "v7"),
      forArm("blink", "1", "v6"),
      makeDeb("robot-ui", "1", { fields: { Depends: "robot" } }),
      makeDeb("manual", "1"),
    ]);
  });

  test("is named so on the site, and no other is", () => {
    for (const page of ["index.html", "packages/robot.html"])
      expect(read(apt.path, page)).toMatch(/needs an ARMv7 processor, so it does not run on a Raspberry Pi 1 or Zero/);
    expect(read(apt.path, "packages/robot.html")).toMatch(
      /robot_2_armhf.deb">armhf \(ARMv7\) [^]*robot_1_armhf.deb">armhf </,
    );
    expect(read(apt.path, "packages/blink.html")).not.toContain("ARMv7");
  });

  test("stops the script and the commands on an ARMv6 machine, before they ask the server or change anything", async () => {
    const before = await machine.sh("find /etc/apt /usr/share/keyrings /var/lib/apt -printf '%p %T@\\n'");
    for (const text of [
      lineOf(apt, ""),
      lineOf(apt, "robot=2"),
      lineOf(apt, "robot-ui"),
      snippetOf(apt.path, COMMANDS),
    ])
      await machine.refused(
        await onProcessor("armv6l", text),
        /^robot\S* needs an ARMv7 processor.*Nothing was changed\.\n$/,
      );
    expect(await machine.sh("find /etc/apt /usr/share/keyrings /var/lib/apt -printf '%p %T@\\n'")).toBe(before);
    expect(apt.requests.filter((path) => path !== "/install.sh")).toEqual([]);
  });

  test("does not stop another package, an earlier version, or an ARMv7 machine", async () => {
    expect(await machine.sh(await onProcessor("armv6l", lineOf(apt, "manual")))).toMatch(
      /would not run on this one: robot robot-ui\.[^]*manual is at version 1/,
    );
    // This root is no ARM machine, so that is as far as these get.
    await machine.refused(await onProcessor("armv6l", lineOf(apt, "robot=1")), /has no package "robot" for the/);
    expect(await machine.refused(await onProcessor("armv7l", lineOf(apt, "")), /has no package "robot"/)).not.toContain(
      "ARMv7",
    );
    await machine.sh(lineOf(apt, "--undo manual"));
  });
});
