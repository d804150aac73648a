// What would build in silence, and then break or do harm on the user's machine.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { expectRefusal, tryDebship } from "../kit/debship.js";
import { build, buildFlags, compile, greeter, listing, unpack } from "../kit/packages.js";
import { folder, read, sh, write } from "../kit/system.js";

const SCRIPT = "#!/bin/sh\necho hello\n";
const pathsOf = async (deb) => Object.keys(await listing(deb)).filter((path) => !/\/$|\/(doc|lintian)\//.test(path));

test.each([
  [{ files: "a -> /var/run/hello/a" }, /\/run\/hello\/a would be gone after a restart/],
  [{ files: "a -> /tmp/" }, /\/tmp\/a would be gone/],
  [{ files: "a/b -> /opt/" }, /files: "a\/b" does not exist/],
  [{ binaries: "b", changelog: "a/NEWS" }, /changelog: "a\/NEWS" does not exist/],
  [{ root: "a/stage" }, /root: "a\/stage" is not a folder/],
  [{ files: "a -> /dev/a" }, /only the kernel writes to/],
  [{ files: "a -> /etc/environment" }, /machine's own file.*\n.*\/etc\/profile.d/],
  [{ files: "a -> /etc/ssl/certs/ca-certificates.crt" }, /machine's own file/],
  [{ binaries: "b -> sync" }, /\/usr\/bin\/sync is a part of the system.*\n.*another name/],
  [{ files: "a -> /usr/lib/x86_64-linux-gnu/libz.so.1" }, /libz.so.1 is a part of the system/],
  [{ symlinks: "/etc/alternatives/editor -> /usr/bin/a" }, /Use "alternatives"/],
  [{ files: ["a -> /bin/x", "b -> /usr/bin/x"] }, /\/usr\/bin\/x has two sources/],
  [{ symlinks: "/lib64 -> /opt/lib" }, /\/usr\/lib64 is one of the system's folders, and cannot be a symlink/],
  [{ files: "a -> /etc/a", conffiles: "!/etc/b" }, /"!\/etc\/b" names no file/],
  [{ binaries: "a", capabilities: "a -> cap_net_bind" }, /no capability[^]*cap_net_/],
  [{ binaries: "b", capabilities: "b -> cap_net_raw" }, /is a script/],
  [{ binaries: ["a", "b"], alternatives: ["x -> a", "y -> b follows=z"] }, /no alternative "z"/],
  [{ services: "a.service restart=never" }, /restart: "never" is not one of: true, false, stop-first/],
  [{ services: "a.service enabled=false" }, /no setting "enabled"[^]*"enable"/],
])("%j is refused", (options, message) =>
  expectRefusal(
    tryDebship(buildFlags(options), { cwd: folder({ a: "x", b: SCRIPT, "a.service": "[Service]\n" }) }),
    message,
  ),
);

test("a staged tree is fitted to a merged /usr, without what the system makes for itself", async () => {
  const staged = {
    "bin/hello": SCRIPT,
    "lib/hello/data": "x",
    "opt/hello/run": SCRIPT,
    "usr/share/info/dir": "x",
    "usr/share/mime/globs": "x",
    "usr/share/mime/packages/hello.xml": "x",
    "usr/share/applications/mimeinfo.cache": "x",
    "usr/share/man/man1/hello.1": ".TH HELLO 1\n",
    "usr/share/hello/__pycache__/a.cpython-311.pyc": Buffer.alloc(20),
  };
  const cwd = folder(Object.fromEntries(Object.entries(staged).map(([path, text]) => [`stage/${path}`, text])));
  await sh(
    `mkdir -p sbin usr/bin tmp var/run/hello; chmod 700 usr/share/man; ln -s /bin/hello usr/bin/hello; ln -s ../opt/hello/run sbin/run
    ln -s "$PWD/lib/hello/data" usr/share/hello/data; ln -s hello.1 usr/share/man/man1/hi.1`,
    { cwd: `${cwd}/stage` },
  );
  const { file, stderr } = await build(cwd, { root: "stage", "system-user": "hello home=/var/lib" });
  expect(stderr).toBe("");
  const files = await listing(file);
  expect(Object.keys(files).filter((path) => /^\/[^/]+\/$/.test(path))).toEqual(["/opt/", "/usr/", "/var/"]);
  expect((await pathsOf(file)).sort()).toEqual([
    "/opt/hello/run",
    "/usr/bin/hello",
    "/usr/lib/hello/data",
    "/usr/lib/tmpfiles.d/hello-folders.conf",
    "/usr/sbin/run",
    "/usr/share/hello/data",
    "/usr/share/man/man1/hello.1.gz",
    "/usr/share/man/man1/hi.1.gz",
    "/usr/share/mime/packages/hello.xml",
  ]);
  expect(files).toMatchObject({
    "/usr/bin/hello": "-rwxr-xr-x root/root",
    "/usr/sbin/run": "-> /opt/hello/run",
    "/usr/share/hello/data": "-> ../../lib/hello/data",
    "/usr/share/man/": "drwxr-xr-x root/root",
    "/usr/share/man/man1/hi.1.gz": "-> hello.1.gz",
    "/var/lib/": "drwxr-xr-x root/root",
  });
  expect(read(await unpack(file), "usr/lib/tmpfiles.d/hello-folders.conf")).toBe("d /run/hello 0755 root root\n");
});

test("staged manuals are compressed as Debian wants, however the install target left them", async () => {
  const page = ".TH HELLO 1\n.SH NAME\nhello \\- greet\n";
  const packed = ["man/man1/hello.1", "man/de/man1/hello.1", "info/hello.info-1", "doc/hello/changelog"];
  const kept = { "man/man1/damaged.1.gz": "not gzip", "hello/data": page };
  const texts = { ...Object.fromEntries([...packed, "info/hello.info"].map((path) => [path, page])), ...kept };
  const share = write(join(folder(), "stage/usr/share"), texts);
  await sh(["gzip", "-1", ...packed, "hello/data"], { cwd: share });
  const { file } = await build(join(share, "../../.."), { root: "stage" });
  const tree = join(await unpack(file), "usr/share");
  for (const path of [...packed, "info/hello.info"]) {
    const bytes = readFileSync(join(tree, `${path}.gz`));
    expect([String(gunzipSync(bytes)), bytes.toString("hex", 3, 9)], path).toEqual([page, "000000000002"]);
  }
  for (const path of ["man/man1/damaged.1.gz", "hello/data.gz"]) await sh(["cmp", join(share, path), join(tree, path)]);
});

test("a file that the install target brought too is taken from its option", async () => {
  const cwd = folder({
    "stage/usr/share/man/man1/hello.1.gz": gzipSync("staged"),
    "stage/usr/share/bash-completion/completions/hello": "staged",
    "stage/usr/share/applications/hello.desktop": "staged",
    "stage/usr/share/icons/hicolor/scalable/apps/hello.svg": "staged",
    "hello.1": "named",
    "hello.bash": "named",
    "hello.desktop": "[Desktop Entry]\nType=Application\nName=named\nExec=hello\n",
    "hello.svg": "<svg id='named'/>",
  });
  const named = { "man-pages": "hello.1", completions: "hello.bash", "desktop-files": "*.desktop", icons: "*.svg" };
  const share = join(await unpack((await build(cwd, { root: "stage", ...named })).file), "usr/share");
  const texts = await sh("zcat man/man1/*; cat bash-completion/*/* applications/* icons/*/*/*/*", { cwd: share });
  expect(texts.match(/named|staged/g)).toEqual(Array(4).fill("named"));
});

test("a completion in zsh's site-functions is found where Debian's zsh looks", async () => {
  const staged = (name) => [`stage/usr/share/zsh/site-functions/${name}`, `staged ${name}\n`];
  const cwd = folder({ ...Object.fromEntries(["_hello", "_hi", "helper"].map(staged)), _hi: "#compdef hi\n" });
  const tree = await unpack((await build(cwd, { root: "stage", completions: "_hi" })).file);
  expect(await sh("cat usr/share/zsh/vendor-completions/*", { cwd: tree })).toBe("staged _hello\n#compdef hi");
});

test("what will not work where it is put is warned about", async () => {
  const cwd = folder({
    a: "x",
    old: "#!/usr/bin/env python\n",
    crlf: "#!/bin/sh\r\n",
    venv: "#!/home/runner/venv/bin/python\n",
    unit: "[Install]\n",
  });
  await sh("mkdir links; ln -s /home/runner/cache links/cache", { cwd });
  const cases = [
    ["a -> /usr/etc/a", /sysconfdir/],
    ["a -> /usr/lib64/liba.so.1", /loader/],
    ["a -> /usr/lib/python3.12/site-packages/a.txt", /dist-packages/],
    ["a -> /etc/cron.d/a.cron", /contains a dot/],
    ["a -> /etc/sysctl.d/60-a", /end in .conf/],
    ["a -> /usr/lib/udev/rules.d/60-a.rule", /end in .rules/],
    ["a -> /etc/profile.d/a", /end in .sh/],
    ["a -> /snap/bin/a", /mount point/],
    ["a -> /home/me/a", /user's home/],
    ["unit -> /etc/systemd/system/a.service", /cannot be masked/],
    ["unit -> /usr/lib/systemd/system/b.service", /only copied.*services: b.service/],
    ["old -> /usr/bin/old", /Write python3/],
    ["crlf -> /opt/a/bin/crlf", /Windows line endings/],
    ["venv -> /usr/bin/venv", /only this machine has/],
    ["links -> /opt/a/links", /is a link to \/home\/runner\/cache/],
  ];
  const warnings = (await build(cwd, { files: cases.map(([line]) => line) })).stderr.trimEnd().split("\n");
  for (const [line, message] of cases)
    expect(warnings.find((warning) => warning.includes(line.split(" ")[2]))).toMatch(message);
  expect(warnings).toHaveLength(cases.length);
});

test("tables for cron and sudo get the last line end and the mode that their readers demand", async () => {
  const cwd = folder({ cron: "@daily root true", sudo: "nobody ALL=/usr/bin/true\n" });
  const { file } = await build(cwd, { files: ["cron -> /etc/cron.d/hello", "sudo -> /etc/sudoers.d/hello"] });
  expect(read(await unpack(file), "etc/cron.d/hello")).toBe("@daily root true\n");
  expect((await listing(file))["/etc/sudoers.d/hello"]).toBe("-r--r----- root/root");
});

test.each([
  ["--dynamic-linker=/nix/store/abc/lib/ld-linux-x86-64.so.2", /cannot start: its loader is \/nix\/store/],
  ["--dynamic-linker=/lib/ld-musl-x86_64.so.1", /"depends: musl"/],
  ["-rpath,/home/runner/work/build", /looks for libraries in "\/home\/runner\/work\/build"/],
  ["--disable-new-dtags,-rpath,/usr/lib/hello:lib", /looks for libraries in "lib"/],
  ["-rpath,$ORIGIN/../lib/hello:/opt/hello/lib", /^$/],
])("a program linked with %s gives the warning %s", async (flag, warning) => {
  const cwd = folder();
  await compile(greeter("hello"), { cwd, flags: [`-Wl,${flag}`] });
  expect((await build(cwd, { binaries: "hello", shlibdeps: "false" })).stderr).toMatch(warning);
});

test.each([
  ["ExecStart=/usr/local/bin/hello --serve", {}, /runs \/usr\/local\/bin\/hello, but .* as \/usr\/bin\/hello/],
  ["ExecStart=/home/me/app/run", {}, /runs \/home\/me\/app\/run, which is not in the package/],
  ["ExecStart=/bin/hello\nUser=hello", {}, /^[^\n]*"system-user: hello".\n$/],
  ["ExecStart=/bin/sh -c hello\nUser=hello", { "system-user": "hello" }, /^$/],
  ["ExecStart=/usr/bin/hello\nUser=hello\nDynamicUser=yes", {}, /^$/],
])("a unit with %j and %j gives the warning %s", async (lines, options, warning) => {
  const cwd = folder({ hello: SCRIPT, "hello.service": `[Service]\n${lines}\n` });
  expect((await build(cwd, { binaries: "hello", services: "hello.service", ...options })).stderr).toMatch(warning);
});

test("a set-id bit is not lost in silence, and the line in the warning keeps it", async () => {
  const cwd = folder({ "dist/chrome-sandbox": "x", "dist/helper": "x", mailer: "x" });
  await sh("chmod 4755 dist/helper; chmod 2755 mailer", { cwd });
  const options = { binaries: "mailer", files: ["dist/ -> /opt/hello"] };
  const lines = (await build(cwd, options)).stderr.match(/(?<=add this line to "files": ).*/g);
  const { file, stderr } = await build(cwd, { ...options, files: [...options.files, ...lines] });
  expect(stderr).toBe("");
  expect(await listing(file)).toMatchObject({
    "/opt/hello/chrome-sandbox": "-rwsr-xr-x root/root",
    "/opt/hello/helper": "-rwsr-xr-x root/root",
    "/usr/bin/mailer": "-rwxr-sr-x root/root",
  });
});

test("a script that lost its mode in an artifact runs, unless it is only read or has a mode of its own", async () => {
  const cwd = folder({ run: SCRIPT, "lib.rs": "#![no_std]\n" });
  await sh("chmod 644 *", { cwd });
  const run = ["/usr/lib/x/run", "/opt/x/run", "/etc/cron.daily/run"];
  const read = ["/etc/profile.d/run", "/usr/share/doc/hello/run"];
  const files = [
    ...[...run, ...read].map((path) => `run -> ${path}`),
    "run -> /opt/x/chosen mode=644",
    "lib.rs -> /opt/x/",
  ];
  const { file } = await build(cwd, { files, symlinks: "/usr/bin/x -> /usr/lib/x/run" });
  const executable = Object.entries(await listing(file)).flatMap(([path, mode]) =>
    mode.startsWith("-rwx") ? path : [],
  );
  expect(executable).toEqual(run.toSorted());
  expect(await sh("usr/bin/x", { cwd: await unpack(file) })).toBe("hello");
});
