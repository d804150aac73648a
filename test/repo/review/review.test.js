// Where the review looks, what it remembers, and what it does not take for a fault.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectRefusal, tryAction } from "../../kit/debship.js";
import { asRelease } from "../../kit/old-releases.js";
import { makeDeb, makeKey } from "../../kit/packages.js";
import { helperScripts, quickDeb } from "../../kit/quick-debs.js";
import { folderRepository } from "../../kit/repository.js";
import { folder, read, sh } from "../../kit/system.js";
import { program, startUpstreams, tarOf } from "../../kit/upstreams.js";

const gated = (options) => folderRepository({ args: ["--gate=fail", "--sign-packages=false"], ...options });
const needing = (name, version, Depends, options) => quickDeb(name, version, { fields: { Depends }, ...options });
const shipping = (name, version, path, options) => quickDeb(name, version, { files: { [path]: name }, ...options });
const withScript = (name, postinst) => quickDeb(name, "1", { scripts: { postinst } });

test("what only looks like a fault gets no word", async () => {
  const repo = await gated();
  const divert = "#!/bin/sh\nfor name in one two; do dpkg-divert --rename --add /usr/bin/$name; done\n";
  const conffiles = { "etc/cron.d/moves": "x", "etc/cron.d/by-hand": "x" };
  await repo.publish([
    await shipping("original", "1", "usr/bin/one"),
    await shipping("libsame", "1", "usr/share/same", { architecture: "amd64", fields: { "Multi-Arch": "same" } }),
    await quickDeb("tool", "1", { architecture: "amd64", fields: { "Multi-Arch": "foreign" } }),
    await quickDeb("daemon", "1", { files: { ...conffiles, "lib/daemon/x": "x" } }),
    await quickDeb("mailer", "1", { fields: { Provides: "mail-transport-agent" } }),
    await needing("reader", "1", "mail-transport-agent, gone | tool | libc6"),
    await quickDeb("gone", "1"),
  ]);
  const { stderr } = await repo.publish([
    await shipping("wrapper", "1", "usr/bin/one", { scripts: { preinst: divert } }),
    await shipping("libsame", "1", "usr/share/same", { architecture: "i386", fields: { "Multi-Arch": "same" } }),
    await needing("game", "1", "tool", { architecture: "i386" }),
    await shipping("only-arm", "1", "usr/share/same", { architecture: "arm64" }),
    await needing("tool-doc", "1", "tool (>= 1)"),
    await quickDeb("tool-nightly", "2", {
      architecture: "amd64",
      fields: { Conflicts: "tool", Replaces: "tool", Provides: "tool" },
    }),
    await shipping("daemon", "2", "usr/lib/daemon/x", {
      scripts: { preinst: "#!/bin/sh\nrm -f /etc/cron.d/by-hand\n" },
    }),
    await shipping("daemon-cron", "2", "etc/cron.d/moves", { fields: { Replaces: "daemon (<< 2)" } }),
    await withScript("extglob", "#!/bin/bash\nshopt -s extglob\necho @(a|b)\n"),
    await withScript("payload", "#!/bin/sh\nexit 0\n(( not shell"),
    await withScript("perl", "#!/usr/bin/perl\nprint(1);\n"),
  ]);
  expect(stderr).not.toMatch(/gate/);
  expect((await repo.run(["remove", "gone | mailer", "--suite=stable"])).stderr).toBe("");
});

test("what was already so, or only may be, is a warning", async () => {
  const repo = await folderRepository();
  const files = { "etc/cron.d/hello": "x", "etc/hello.conf": "x" };
  await repo.publish([await quickDeb("hello", "1", { files }), await quickDeb("plugin", "1")]);
  await repo.publish(await shipping("hello", "2", "etc/hello.conf"));
  const next = await shipping("hello", "3", "etc/hello/hello.conf", { fields: { Breaks: "plugin (<< 3)" } });
  const { stderr } = await repo.publish(next, ["--gate=fail"]);
  expect(stderr).toMatch(/transitions: rm_conffile \/etc\/cron.d\/hello\n/);
  expect(stderr).toMatch(/transitions: mv_conffile \/etc\/hello.conf \/etc\/hello\/hello.conf\n/);
  expect(stderr).toMatch(/users who also have plugin .*holds it back/);
});

test("a transition that stops short of a version, a path through /bin and CR LF are faults", async () => {
  const repo = await gated();
  await repo.publish([await shipping("hello", "2", "etc/cron.d/hello"), await shipping("first", "1", "bin/tool")]);
  const debs = [
    await quickDeb("hello", "3", { scripts: helperScripts("rm_conffile /etc/cron.d/hello 1") }),
    await shipping("second", "1", "usr/bin/tool"),
    await withScript("windows", "#!/bin/sh\r\ntrue\r\n"),
  ];
  const { stderr } = await expectRefusal(repo.attempt(["publish", ...debs]), /3 faults/);
  for (const part of ["no longer has /etc/cron.d/hello", "treats the paths as two different files", "CR LF"])
    expect(stderr).toContain(part);
});

describe("suites", () => {
  test("a change to stable is reviewed for those who follow testing with it, and so are promote and remove", async () => {
    const repo = await gated();
    await repo.publish(await quickDeb("data", "1"));
    await repo.publish([await needing("hello", "2~rc1", "data (= 1), helper"), await quickDeb("helper", "2~rc1")]);
    await expectRefusal(repo.attempt(["publish", await quickDeb("data", "2")]), /hello 2~rc1, for .*; testing\)/);
    await expectRefusal(repo.attempt(["remove", "data", "--suite=stable"]), /remove hello=2~rc1 in the same change/);
    const promote = ["promote", "hello", "--from=testing", "--to=stable"];
    await expectRefusal(repo.attempt(promote), /; stable\): .*depends on helper.*\nPromote with "--with-deps"/);
    await repo.run([...promote, "--with-deps"]);
    await (await repo.client()).install("hello");
  });

  test("a distro's prereleases go with that distro's suite, and with no other", async () => {
    const repo = await gated();
    await repo.publish(await shipping("old", "1", "usr/bin/x"), ["--suite=bookworm"]);
    const deb = await shipping("new", "1", "usr/bin/x");
    await repo.publish(deb, ["--suite=trixie-testing,trixie"]);
    await expectRefusal(repo.attempt(["publish", deb, "--suite=bookworm-testing"]), /old also has \/usr\/bin\/x\. /);
  });

  test("going back to a generation or a snapshot is never refused", async () => {
    const repo = await gated();
    await repo.publish(await quickDeb("data", "1"));
    await repo.publish(await quickDeb("data", "2"));
    await repo.publish(await needing("hello", "3~rc1", "data (>= 2)"));
    expect((await repo.run(["rollback", "--suite=stable"])).stderr).toMatch(/^warning: gate: hello 3~rc1/);
    expect(await repo.names()).toEqual(["data 1"]);
    await repo.run(["snapshot", "create", "good", "--suite=stable"]);
    const ways = ["snapshot restore good --suite=stable", "promote --from=stable/snapshots/good --to=stable --replace"];
    for (const way of ways) {
      await repo.publish(await quickDeb("data", "2"));
      await repo.run(way.split(" "));
      expect(await repo.names()).toEqual(["data 1"]);
    }
  });
});

test("of the packages from before format 2, the newest of each name is read, once", async () => {
  const repo = await folderRepository();
  const old = await asRelease("9ce7079", repo);
  const files = { "usr/bin/hello": "x" };
  await old.run(["publish", await makeDeb("hello", "1", { files }), await makeDeb("hello", "2", { files })]);
  await sh("rm pool/main/h/hello/hello_1_all.deb", { cwd: repo.path });
  const clashing = ["publish", await shipping("other", "1", "usr/bin/hello"), "--gate=fail"];
  await expectRefusal(repo.attempt(clashing), /who have hello 2 \(/);
  expect((await repo.publish(await quickDeb("unrelated", "1"))).stderr).toBe("");
  await sh("rm pool/main/h/hello/hello_2_all.deb", { cwd: repo.path });
  await expectRefusal(repo.attempt(clashing), /who have hello 2 \(/);
});

test("many new names are listed from their md5sums, and one is unpacked when its next version comes", async () => {
  const repo = await gated();
  const debs = [await quickDeb("hello", "1", { files: { "opt/hello/x": "-> real", "opt/hello/real/a": "a" } })];
  for (let at = 0; at < 100; at++) debs.push(await quickDeb(`p${at}`, "1"));
  await repo.publish(debs);
  expect(read(repo.path, "conf/debship/versions.txt")).toMatch(/^hello\t.*"isPartial":true/m);
  const next = [await shipping("hello", "2", "opt/hello/x/a"), await shipping("other", "1", "usr/share/p7/version")];
  await expectRefusal(repo.attempt(["publish", ...next]), /2 faults[^]*p7 also has[^]*was a link/);
});

test("the job summary has the findings when the gate refuses, and with the gate off there are none", async () => {
  const repo = await folderRepository();
  const inputs = { repository: repo.path, "signing-key": repo.key.secret, packages: await withScript("hello", "if\n") };
  const { summary, code } = await tryAction("publish", { ...inputs, gate: "fail" });
  expect(code).toBe(1);
  expect(summary).toMatch(/<td>fault<\/td><td>hello 1<\/td>.*syntax error/);
  const off = await tryAction("publish", { ...inputs, gate: "off" });
  expect([off.code, off.summary + off.output]).toEqual([0, expect.not.stringContaining("syntax")]);
});

describe("import", () => {
  test("a faulty release is held back and named once, and the others land", async () => {
    const hub = await startUpstreams();
    const repo = await hub.repository();
    const seek = hub.project("acme/seek");
    const architecture = "amd64";
    seek.release("v1", [await quickDeb("seek", "1", { architecture, files: { "etc/cron.d/seek": "x" } })]);
    const find = hub.project("acme/find");
    find.release("v1", [await shipping("find", "1", "etc/find.conf", { architecture })]);
    const command = ["import", "acme/seek", "acme/find", "--gate=fail"];
    await repo.run(command);
    seek.release("v2", [await quickDeb("seek", "2", { architecture })]);
    find.release("v2", [await quickDeb("find", "2", { architecture })]);
    const { stderr } = await expectRefusal(repo.attempt(command), /acme\/seek: v2: The gate rejected this release/);
    expect(stderr.match(/no longer has \S+/g)).toEqual([
      "no longer has /etc/find.conf,",
      "no longer has /etc/cron.d/seek,",
    ]);
    expect(await repo.names()).toEqual(["find 2", "find 1", "seek 1"]);
  });

  test("of an APT repository, the packages of one source are held back together", async () => {
    const other = await folderRepository({ key: await makeKey() });
    const ofHello = (name, version, architecture, Depends) =>
      quickDeb(name, version, { architecture, fields: { Source: "hello", Depends } });
    const release = (version, architectures) =>
      Promise.all([
        ofHello("hello-data", version, "all"),
        ...architectures.map((each) => ofHello("hello", version, each, `hello-data (= ${version})`)),
      ]);
    await other.publish(await release("1", ["amd64", "arm64"]));
    const repo = await gated();
    const cwd = folder({
      "debship.yml": `upstreams:\n  - { apt: "${other.url}", from: stable, key: ${other.key.public}, filter: "hello* | tool" }`,
    });
    expect((await repo.attempt(["import"], {}, { cwd })).code).toBe(0);
    await other.publish([...(await release("2", ["amd64"])), await quickDeb("tool", "1")]);
    await expectRefusal(repo.attempt(["import"], {}, { cwd }), /rejected this release.\nhello 1, .*\(arm64; stable\)/);
    expect(await repo.names()).toEqual(["hello 1", "hello 1", "hello-data 1", "tool 1"]);
  });

  test("renamed-from brings the users of an imported program over", async () => {
    const hub = await startUpstreams();
    const repo = await hub.repository();
    const project = hub.project("acme/seek");
    const release = async (tag) =>
      project.release(tag, { [`seek-${tag}-linux-amd64.tar`]: await tarOf({ seek: await program(tag) }) });
    await release("v1.0");
    await repo.run(["import", "acme/seek", "--gate=fail"]);
    const client = await repo.client();
    await client.install("seek");
    await release("v2.0");
    await repo.run(["import", "acme/seek", "--gate=fail", "--name=finder", "--renamed-from=seek"]);
    await (await client.update()).apt("--with-new-pkgs", "upgrade");
    expect(await sh([join(client.root, "usr/bin/seek")])).toBe("v2.0");
    expect(await repo.names()).toEqual(["finder 2.0-1", "seek 2.0-1", "seek 1.0-1"]);
  });
});
