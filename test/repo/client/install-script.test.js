// install.sh, `apt changelog` and AppStream, on clean Debian roots.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { gnupg, makeDeb, makeKey } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { cleanRoot, RELEASES } from "../../kit/root.js";
import { COMPLAINT, debWithChanges, desktopFiles, snippetOf, snippets } from "../../kit/site.js";
import { folder, read, run, write } from "../../kit/system.js";

const METAINFO = `<?xml version="1.0" encoding="UTF-8"?>
<component type="console-application"><id>org.example.abacus</id><name>Abacus</name><summary>Count with beads</summary>
<description><p>Sums &amp; more.</p></description><provides><binary>abacus</binary></provides>
<releases><release version="1.0" date="2026-01-02"/></releases></component>`;

let apt, byRelease;
beforeAll(async () => {
  [apt, byRelease] = await Promise.all([folderRepository(), folderRepository({ args: ["--keyring-name", "pinned"] })]);
  const debs = [
    debWithChanges("greeter", "1:1.0+a-1", "Say hello.", { architecture: "amd64" }),
    debWithChanges("greeter", "1:2.0~rc1-1", "Shout.", { architecture: "amd64" }),
    debWithChanges("libgreet1", "3-1", "Share greetings.", { fields: { Source: "libgreet (2:0.5~x-1)" } }),
    makeDeb("greeter-pi", "1", { architecture: "arm64" }),
    makeDeb("greeter-new", "1", { fields: { Depends: "libc6 (>= 9)" } }),
    makeDeb("sketchpad", "1", { files: desktopFiles("sketchpad", "Sketchpad", "Comment=Doodle freely\n") }),
    makeDeb("abacus", "1", { files: { "usr/share/metainfo/org.example.abacus.metainfo.xml": METAINFO } }),
  ];
  // The repository is named after its main package, as on GitHub.
  await apt.publish(await Promise.all(debs), ["--url", apt.url, "--keyring-name", "example-greeter"]);
  for (const [suite, suffix] of [
    ["bookworm", "~deb12"],
    ["trixie", "~deb13"],
    ["noble", "~ubuntu24.04"],
  ])
    await byRelease.publish(await makeDeb("tool", `1-1${suffix}`, { architecture: "amd64" }), [
      "--url",
      byRelease.url,
      "--suite",
      suite,
    ]);
});

const TRACES = "find /etc /usr/share -name '*greeter*' -o -name '*pinned*'";
const lineOf = ({ path }, words) => snippets(path)[0] + (words ? ` -s -- ${words}` : "");

test("cut off at any line, or in its last ones at any byte, the script runs nothing", async () => {
  const script = read(apt.path, "install.sh").trimEnd();
  const ends = [...script.matchAll(/\n/g)].map(({ index }) => index);
  for (let end = script.length - 60; end < script.length; end++) ends.push(end);
  const cwd = folder(Object.fromEntries(ends.map((end) => [end, script.slice(0, end)])));
  // With -x, the shell reports every command that it runs.
  const { output } = await run('for part in *; do sh -x <"$part" || true; done', { cwd });
  expect(output).toMatch(/Syntax error/);
  expect(output).not.toMatch(/^\+/m);
});

describe.each(RELEASES)("on a bare %s, with neither curl, sudo nor gpg", (_, release) => {
  test("the script installs, twice, and undoes itself", async () => {
    const root = await cleanRoot(release);
    const piped = (words = "") => root.sh(`umask 077; sh -s -- ${words}`, read(apt.path, "install.sh"));
    for (const output of [await piped(), await piped()]) expect(output).not.toMatch(COMPLAINT);
    expect(await root.sh("cat /usr/share/greeter/version; dpkg --verify example-greeter-archive-keyring")).toBe(
      "1:1.0+a-1",
    );
    expect(await root.sh("cat /etc/apt/sources.list.d/*")).toBe(read(apt.path, "stable.sources").trimEnd());
    await piped("--suite testing");
    expect(await root.sh("cat /usr/share/greeter/version")).toBe("1:2.0~rc1-1");

    expect(await root.sh("apt changelog greeter=1:1.0+a-1")).toContain("* Say hello.");
    expect(await root.sh("apt changelog libgreet1")).toContain("* Share greetings.");
    expect(await root.sh("apt changelog abacus")).toContain("abacus (1) stable;");

    for (const output of [await piped("--undo"), await piped("--undo")]) expect(output).toMatch(/is removed/);
    expect(await root.sh(`${TRACES}; apt-get -qq update`)).toBe("");
  });
});

test("the lines to paste need no curl on a bare machine, even when they are its shell's input", async () => {
  const root = await cleanRoot("trixie");
  const lines = snippetOf(apt.path, "Commands to paste");
  expect(await root.sh("umask 027; sh", lines)).not.toMatch(COMPLAINT);
  expect(await root.sh("cat /usr/share/greeter/version")).toBe("1:1.0+a-1");
});

describe.each(RELEASES)("on a desktop with %s", (_, release) => {
  let root;
  beforeAll(async () => {
    root = await cleanRoot(`${release}-desktop`);
    await root.sh("echo user:*:1000:100::/:/bin/sh >>/etc/passwd; echo 'user ALL=NOPASSWD: ALL' >/etc/sudoers.d/user");
    await root.put("/etc/apt/apt.conf.d/60icons", 'Acquire::IndexTargets::deb::DEP-11-icons::DefaultEnabled "true";\n');
  });
  const refused = async (script, message) => {
    const { code, stderr } = await root.attempt(script);
    expect(stderr).toMatch(message);
    expect([code, await root.sh(TRACES)]).toEqual([1, ""]);
  };

  test("the line works through sudo; software centres find what is not installed; upgrades come unattended", async () => {
    for (let round = 0; round < 2; round++)
      expect(await root.sh("setsid -w su user", `umask 027; ${lineOf(apt)}`)).not.toMatch(COMPLAINT);
    expect(await root.sh("appstreamcli search doodle")).toMatch(
      /Name: Sketchpad\n[^]*Package: sketchpad\nIcon: sketchpad/,
    );
    expect(await root.sh("appstreamcli what-provides bin abacus --details")).toMatch(/Count with beads[^]*Sums & more/);
    expect(await root.sh("ls /var/lib/swcatalog/icons/*/64x64; ! dpkg -s sketchpad 2>/dev/null")).toMatch(
      /^sketchpad_\w+\.png$/,
    );

    await root.sh(`${snippets(apt.path).find((text) => text.includes("Origins-Pattern"))}`);
    await root.put("/etc/apt/sources.list.d/example-greeter-testing.sources", read(apt.path, "testing.sources"));
    await root.sh("apt-get update; unattended-upgrade");
    expect(await root.sh("cat /usr/share/greeter/version")).toBe("1:2.0~rc1-1");
    await root.sh("su user", lineOf(apt, "--undo"));
    expect(await root.sh(TRACES)).toBe("");
  });

  test("it picks the suite of the machine's distro", async () => {
    await root.sh(lineOf(byRelease));
    expect(await root.sh(`cat /usr/share/tool/version; ${lineOf(byRelease, "--undo")} >/dev/null`)).toBe(
      release === "trixie" ? "1-1~deb13" : "1-1~deb12",
    );
  });

  if (release !== "trixie") return;

  test.each([
    ["Linux Mint", "VERSION_CODENAME=wilma\nUBUNTU_CODENAME=noble", "trixie/sid", "1-1~ubuntu24.04"],
    ["LMDE", "VERSION_CODENAME=faye\nDEBIAN_CODENAME=bookworm", "", "1-1~deb12"],
    ["Devuan", 'VERSION_CODENAME="excalibur"', "13.1", "1-1~deb13"],
    ["a distro that has no suite", "VERSION_CODENAME=jammy\nUBUNTU_CODENAME=jammy", "bookworm/sid", undefined],
  ])("it knows what to do on %s", async (_, osRelease, debianVersion, version) => {
    await root.put("/etc/os-release", osRelease);
    await root.put("/etc/debian_version", debianVersion);
    if (!version) return refused(lineOf(byRelease), /no packages for this distro \(jammy\)[^]*bookworm noble trixie/);
    await root.sh(lineOf(byRelease));
    expect(await root.sh(`cat /usr/share/tool/version; ${lineOf(byRelease, "--undo")} >/dev/null`)).toBe(version);
  });

  test("it says plainly what is wrong, and leaves nothing behind", async () => {
    await root.put("/riscv/dpkg", "#!/bin/sh\necho riscv64\n");
    await refused(
      `chmod +x /riscv/dpkg; export PATH=/riscv:$PATH; ${lineOf(byRelease, "--suite noble")}`,
      /no packages for the riscv64 arch/,
    );
    await refused(lineOf(apt, "greeter-pi"), /no package "greeter-pi" for the amd64 arch/);
    await refused(lineOf(apt, "bash"), /no package "bash"/);
    await refused(lineOf(apt, "--suite nightly"), /no suite "nightly". There are: stable testing/);
    await refused(lineOf(apt, "--purge"), /"--purge" is not a package/);
    await root.put("/etc/apt/sources.list.d/old.list", `deb [signed-by=/etc/old.gpg] ${apt.url} stable main\n`);
    await refused(lineOf(apt), /already has this repository from another file/);
    await root.sh("rm /etc/apt/sources.list.d/old.list; mv /usr/bin/sudo /usr/bin/sudo.away");
    await refused(`su user -c '${lineOf(apt)}'`, /as root, or install sudo/);
    expect((await root.attempt(lineOf(apt, "greeter-new"))).stderr).toMatch(/was not built for this distro/);
    await root.sh(lineOf(apt, "--undo"));
  });

  test("a package of the same name and a higher version in the distribution does not take the place of ours", async () => {
    const distribution = await folderRepository({ args: ["--keyring-name", "distribution"] });
    await distribution.publish(await Promise.all([makeDeb("abacus", "9"), makeDeb("sketchpad", "9")]));
    const source = `deb [trusted=yes] ${distribution.url} stable main\n`;
    await root.put("/etc/apt/sources.list.d/distribution.list", source);
    for (const names of ["abacus", "abacus sketchpad"]) await root.sh(lineOf(apt, names));
    const versions = "apt-get -y upgrade >/dev/null 2>&1; cat /usr/share/abacus/version /usr/share/sketchpad/version";
    expect(await root.sh(versions)).toBe("11");
    await root.sh(`${lineOf(apt, "--undo abacus sketchpad")}; apt-get -y install abacus`);
    await refused(lineOf(apt, "abacus"), /would keep or install abacus 9 from another source/);
    await root.sh("dpkg --purge abacus; rm /etc/apt/sources.list.d/distribution.list");
  });

  test("somebody else's broken source does not stop it", async () => {
    await root.put("/etc/apt/sources.list.d/broken.list", `deb ${apt.url}/gone stable main\n`);
    expect(await root.sh(lineOf(apt, "abacus sketchpad"))).toMatch(/set up, and abacus sketchpad installed/);
    await root.sh(`rm /etc/apt/sources.list.d/broken.list; ${lineOf(apt, "--undo abacus sketchpad")}`);
  });

  test("it takes every key that signs, with subkeys and pictures, and no other", async () => {
    const [rsa, other] = await Promise.all([makeKey(["--algorithm", "rsa"]), makeKey()]);
    const { gpg } = await gnupg(rsa);
    const cwd = folder({
      "photo.jpg": Buffer.concat([Buffer.from("ffd8ffe000104a464946", "hex"), Buffer.alloc(9000)]),
    });
    await gpg(["--quick-add-key", rsa.fingerprint, "ed25519", "sign"]);
    await gpg(["--command-fd=0", "--edit-key", rsa.fingerprint], { cwd, input: "addphoto\nphoto.jpg\ny\nsave\n" });
    const secret = `${await gpg(["--armor", "--export-secret-keys"])}\n${apt.key.secret}`;
    const two = await folderRepository({ key: { secret } });
    await two.publish(await makeDeb("tool"), ["--url", two.url, "--keyring-name", "pinned"]);
    const genuine = readFileSync(join(two.path, "key.gpg"));
    const stranger = readFileSync(other.keyring);
    expect(genuine.length).toBeGreaterThan(9000);
    await root.sh(`${lineOf(two)}; test -f /usr/share/tool/version; ${lineOf(two, "--undo")}`);
    for (const served of [
      stranger,
      Buffer.concat([genuine, stranger]),
      Buffer.from("<html>Not found</html>"),
      Buffer.alloc(0),
    ]) {
      write(two.path, { "key.gpg": served });
      await refused(lineOf(two), /fingerprint is ".*", not \w{40} \w{40}/);
    }
  });
});
