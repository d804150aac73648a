// build-in and test-in
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { build, buildFlags, fieldOf, makeDeb, needingGlibc } from "../kit/packages.js";
import { folderRepository, serveFolder } from "../kit/repository.js";
import { cleanRoot, RELEASES, subscribe } from "../kit/root.js";
import { makeProject } from "../kit/sources.js";
import { contents, folder, run, sh } from "../kit/system.js";

test("a program built in Debian 12 by a user with sudo leaves nothing of root's, and runs in Debian 12 and 13", async () => {
  const cwd = makeProject();
  const TMPDIR = folder();
  const apt = await folderRepository();
  const { file, version } = await build(cwd, { source: ".", "build-in": "debian:12" }, { TMPDIR });
  expect([version, await fieldOf(file, "Depends"), readdirSync(TMPDIR)]).toEqual([
    "1.0-1~deb12",
    "libc6 (>= 2.34)",
    [],
  ]);
  expect(process.getuid()).not.toBe(0);
  expect(await sh("find . -user root -o -group root", { cwd })).toBe("");
  await sh("dpkg --compare-versions 1.0-1~deb12 lt 1.0-1~deb13");
  await apt.publish(join(cwd, "debs"), ["--suite", "by-release", "--url", apt.url]);
  for (const [, release] of RELEASES) {
    const root = await cleanRoot(release);
    await subscribe(root, apt.url, "apt", "bookworm");
    expect(await root.sh("apt-get install -y hello >/dev/null 2>&1; hello")).toBe("from source");
  }
});

test("a program built against a newer libc fails test-in for Debian 12, saying why, and nothing is handed on", async () => {
  const cwd = folder();
  const TMPDIR = folder();
  await needingGlibc("2.38", cwd);
  const message =
    /hello failed on Debian 12, in the step "install"[^]*newer libc: it needs 2\.38, and Debian 12 has 2\.36.*build-in: bookworm/;
  await expectRefusal(
    tryDebship(
      buildFlags({ binaries: "hello", shlibdeps: "false", depends: "libc6 (>= 2.38)", "test-in": "bookworm" }),
      { cwd, env: { TMPDIR } },
    ),
    message,
  );
  expect([contents(join(cwd, "debs")), readdirSync(TMPDIR)]).toEqual([{}, []]);
});

test("check --test-in installs dependencies, runs the test, reports leftovers, and leaves the host alone", async () => {
  const postinst = "#!/bin/sh\ntouch /etc/left-by-untidy\nsetsid sleep 98765 >/dev/null 2>&1 &\n";
  const deb = await makeDeb("untidy", "1", { fields: { Depends: "tree" }, files: { "DEBIAN/postinst": postinst } });
  const { stderr } = await debship([
    "check",
    deb,
    "--test-in",
    "trixie",
    "--test-command",
    "tree /usr/share/untidy >/opt/made-by-the-test",
  ]);
  expect(stderr).toMatch(
    /warning: test-in: left behind on Debian 13 after purging: \/etc\/left-by-untidy\n.*installed, tested, reinstalled, removed and purged untidy/,
  );
  expect([
    existsSync("/etc/left-by-untidy"),
    (await run("grep -l 'sleep.9876[5]' /proc/[0-9]*/cmdline")).stdout,
  ]).toEqual([false, ""]);
});

test("a build that fails in a clean root leaves nothing behind", async () => {
  const cwd = makeProject();
  const TMPDIR = folder();
  const flags = buildFlags({ source: ".", "build-in": "bookworm", "build-depends": "no-such-package" });
  await expectRefusal(tryDebship(flags, { cwd, env: { TMPDIR } }), /the build of hello failed[^]*no-such-package/);
  expect([await sh("find . -user root", { cwd }), readdirSync(TMPDIR)]).toEqual(["", []]);
});

test("a chosen mirror is used", async () => {
  const { url, requests } = await folderRepository();
  await expectRefusal(
    tryDebship(["check", await makeDeb("tool"), "--test-in", "bookworm", "--mirror", url]),
    /A clean root of Debian 12 cannot be made/,
  );
  expect(requests).toContain("/dists/bookworm/InRelease");
});

test("a run that is killed leaves no root and no process behind", async () => {
  // A mirror that never answers.
  const TMPDIR = folder();
  const { url, requests } = await serveFolder(folder(), () => true);
  const running = tryDebship(["check", await makeDeb("tool"), "--test-in", "bookworm", "--mirror", url], {
    env: { TMPDIR },
  });
  await expect.poll(() => requests, { timeout: 120_000 }).not.toEqual([]);
  const leftovers = () =>
    sh(
      `echo ${TMPDIR}/tmp.*/mmdebstrap* | grep -v '[*]' || true; grep -l '${url.replace("http", "[h]ttp")}' /proc/[0-9]*/cmdline || true`,
    );
  expect(await leftovers()).toMatch(/mmdebstrap[^]*cmdline/);
  running.child.kill("SIGKILL");
  await expect.poll(leftovers, { timeout: 120_000, interval: 500 }).toBe("");
});
