// An application keeps all of its files, and its commands find them.
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { classFor, commandsOf, desktopEntry, filesOf, jarOf, zipOf } from "../../kit/apps.js";
import { expectRefusal, tryDebship } from "../../kit/debship.js";
import { build, buildFlags, compile, fieldOf, greeter, listing, unpack } from "../../kit/packages.js";
import { cleanRoot } from "../../kit/root.js";
import { folder, read, sh } from "../../kit/system.js";
import { script } from "../../kit/trial.js";
import { elfFor, importing, MIT, program, startUpstreams, tarOf } from "../../kit/upstreams.js";

let hub;
let PROGRAM;
beforeAll(async () => {
  hub = await startUpstreams();
  PROGRAM = await program();
});

const imported = async (files, options) =>
  importing(hub, "v1.0", { "seek-linux-amd64.tar": await tarOf(files) }, options);

async function outputOf(deb, command) {
  const root = await cleanRoot("bookworm");
  await root.copy(deb);
  return root.sh(`dpkg -i /tmp/*.deb >/dev/null; ${command}`);
}

describe("a tree is kept whole", () => {
  test("whatever its files are called, with copies of what belongs elsewhere", async () => {
    const files = {
      seek: PROGRAM,
      "script/provider/completion.lua": "return {}",
      "hook.ps1": "x",
      "README.md": "x",
      "doc/guide.md": "x",
      "seek.1": ".TH SEEK 1\n",
      "autocomplete/seek.bash": "_seek() {\n  :\n} && complete -F _seek seek\n",
      "autocomplete/_seek.ps1": "x",
      "resources/completions/zsh/_seek": "#compdef seek\n",
      "jdk/man/man1/java.1": ".TH JAVA 1\n",
    };
    const { deb, stderr } = await imported({ ...files, logs: { type: "directory" } });
    expect((await filesOf(deb)).sort()).toEqual(
      [
        ...Object.keys(files).map((path) => `/usr/lib/seek/${path}`),
        "/usr/bin/seek -> ../lib/seek/seek",
        "/usr/share/bash-completion/completions/seek",
        "/usr/share/doc/seek/README.md",
        "/usr/share/doc/seek/guide.md -> ../../../lib/seek/doc/guide.md",
        "/usr/share/man/man1/seek.1.gz",
        "/usr/share/zsh/vendor-completions/_seek",
      ].sort(),
    );
    expect(await listing(deb)).toHaveProperty(["/usr/lib/seek/logs/"]);
    expect(stderr).not.toContain("Left out");
  });

  test.each([
    ["a file has only a name like a completion's", { "script/completion.lua": "x" }, "script/completion.lua"],
    ["a manifest names a file for Windows", { "plugin.yaml": "hook: hook.ps1\n", "hook.ps1": "x" }, "hook.ps1"],
    ["the program names a file beside it", { "found.png": "x" }, "found.png"],
  ])("where %s", async (_, files, kept) => {
    const { deb } = await imported({ seek: await program("found.png"), ...files });
    expect(await filesOf(deb)).toContain(`/usr/lib/seek/${kept}`);
  });

  test("with damaged and foreign files among its test data", async () => {
    const files = {
      "go/bin/go": PROGRAM,
      "go/src/archive/testdata/broken.a": `!<arch>\n${"not a header".repeat(10)}`,
      "go/src/runtime/cut.a": `!<arch>\n${"not a header".repeat(10)}`,
      "go/src/debug/short.obj": PROGRAM.subarray(0, 100),
      "go/src/windows/tool.exe": "MZ",
      "go/pkg/tool/linux_amd64/vet": PROGRAM,
      "go/pkg/tool/linux_arm64/vet": elfFor("arm64"),
    };
    const assets = { "go1.26.2.linux-amd64.tar.gz": await tarOf(files) };
    for (const name of ["golang/go", "acme/toolchains"]) {
      const { deb, repo } = await importing(hub, "go1.26.2", assets, { name });
      expect(await repo.names()).toEqual(["go 1.26.2-1"]);
      expect(await filesOf(deb)).toEqual(expect.arrayContaining(Object.keys(files).map((path) => `/usr/lib/${path}`)));
    }
  });
});

test("a dry run lists what a plain program goes without", async () => {
  const files = { seek: PROGRAM, "seek.exe.sig": "x", "complete/_seek.ps1": "x", "complete/seek.elv": "x" };
  hub.project("acme/dry").release("v1.0", { "seek-linux-amd64.tar": await tarOf(files) });
  const { output } = await tryDebship(["import", "acme/dry", "--dry-run"], { env: hub.env });
  expect(output).toContain("Left out of seek for amd64: complete/ (2 files), seek.exe.sig\n");
});

test("a program that is built for /usr finds its files there", async () => {
  const { deb } = await imported({ "usr/bin/seek": PROGRAM, "usr/share/seek/words.txt": "x" });
  expect(await filesOf(deb)).toEqual(["/usr/bin/seek", "/usr/share/seek/words.txt"]);
});

describe("commands", () => {
  test("are all programs beside a tree, but not helpers and other projects' programs", async () => {
    const programs = ["seek", "sktool", "ffmpeg", "crash-handler"].map((name) => [name, PROGRAM]);
    const { deb, stderr } = await imported([...programs, ["consoles/index.html", "x"]]);
    expect(await commandsOf(deb)).toEqual(["seek", "sktool"]);
    expect(stderr).toContain("helper programs are only in /usr/lib/seek, and not in /usr/bin: crash-handler, ffmpeg");
  });

  test("do not include an updater whose name is one word", async () => {
    const { deb, stderr } = await imported({ seek: PROGRAM, SeekUpdater: PROGRAM, "web/index.html": "x" });
    expect(await commandsOf(deb)).toEqual(["seek"]);
    expect(stderr).toContain("not in /usr/bin: SeekUpdater");
  });

  test("are all of a set of tools, though other projects bundle some of them", async () => {
    const { deb } = await imported({ "bin/java": PROGRAM, "bin/javac": PROGRAM, "lib/modules": "x" });
    expect(await commandsOf(deb)).toEqual(["java", "javac"]);
  });

  test("are all scripts of a set of tools in bin/", async () => {
    const scripts = ["sk.sh", "skadm.sh", "setenv.sh", "ldap-setup.sh"].map((name) => [`bin/${name}`, script("true")]);
    const { deb } = await imported([...scripts, ["lib/common.sh", "x"]]);
    expect(await commandsOf(deb)).toEqual(["sk", "skadm"]);
  });

  test("go through the launcher of a portable build, which then keeps its settings in the user's home", async () => {
    const { deb, stderr } = await imported({
      Seek: script('exec "$(dirname "$0")/bin/seek"'),
      "bin/seek": PROGRAM,
      "bin/seek_updater": PROGRAM,
      "portable.txt": "",
    });
    expect(await commandsOf(deb)).toEqual(["seek"]);
    expect(read(await unpack(deb), "usr/bin/seek")).toContain("exec /usr/lib/seek/Seek");
    expect(stderr).toContain("Left out of seek for amd64: portable.txt\n");
  });

  test("are what the asset's units and menu entries start, also where the options name those", async () => {
    const unit = "[Service]\nExecStart=/opt/seek/seek -d\n[Install]\nWantedBy=multi-user.target\n";
    const files = { seek: PROGRAM, "seek.service": unit, "seek.desktop": desktopEntry("/opt/seek/seek", "seek") };
    const { deb } = await imported(files, { args: ["--services=seek.service", "--desktop-files=*.desktop"] });
    const tree = await unpack(deb);
    expect(read(tree, "usr/lib/systemd/system/seek.service")).toContain("ExecStart=/usr/bin/seek -d");
    expect(read(tree, "usr/share/applications/seek.desktop")).toContain("Exec=/usr/bin/seek\n");
  });

  test("include a program with a stray SONAME", async () => {
    const stray = readFileSync(await compile(greeter("stray"), { flags: ["-Wl,-soname,libseek.so.1"] }));
    expect(await listing((await imported({ seek: stray })).deb)).toMatchObject({
      "/usr/bin/seek": "-rwxr-xr-x root/root",
    });
  });

  test("that look beside $0 find their files, also where a zip has lost the modes", async () => {
    const launcher = script('cat "$(dirname "$0")/words.txt"; exec "$(dirname "$0")/seek.bin" "$@"');
    const { deb } = await imported({
      seek: { content: launcher, mode: 0o644 },
      "seek.bin": { content: PROGRAM, mode: 0o644 },
      "words.txt": "words\n",
    });
    expect([await commandsOf(deb), await outputOf(deb, "seek")]).toEqual([["seek"], "words\nfound"]);
  });
});

describe("in an import", () => {
  const files = () => ({
    "seek-1.0/bin/seek": script("true"),
    "seek-1.0/lib/helper": PROGRAM,
    "seek-1.0/lib/data.txt": "x",
    "seek-1.0/conf/seek.conf": "x",
  });

  test("files alone warn of what they leave out, and the line of the warning brings it back", async () => {
    const args = ["--files=lib/helper -> /usr/lib/seek/lib/helper mode=4755"];
    const { stderr } = await imported(files(), { args });
    const [, option, value] = /and not bin\/seek, conf\/seek.conf, lib\/data.txt\..* line: (\w+): (.+)/.exec(stderr);
    const config = join(folder({ "debship.yml": `${option}: ${value}\n` }), "debship.yml");
    const whole = await imported(files(), { args: [...args, `--config=${config}`] });
    expect(whole.stderr).not.toContain("warning");
    expect(await listing(whole.deb)).toMatchObject({
      "/usr/bin/seek": "-rwxr-xr-x root/root",
      "/usr/lib/seek/lib/data.txt": "-rw-r--r-- root/root",
      "/usr/lib/seek/lib/helper": "-rwsr-xr-x root/root",
    });
  });

  test("binaries add commands to the app, or rename them, and files add files", async () => {
    const args = ["--app=.", "--binaries=lib/helper", "--binaries=bin/seek -> sk", "--files=conf/seek.conf -> /etc/"];
    const { deb } = await imported(files(), { args });
    expect(await commandsOf(deb)).toEqual(["helper", "sk"]);
    expect(await filesOf(deb)).toEqual(
      expect.arrayContaining(["/etc/seek.conf", "/usr/bin/helper -> ../lib/seek/lib/helper"]),
    );
  });

  test("app may name a part of the asset", async () => {
    const both = { "client-1.0/seek": PROGRAM, "server/seekd": PROGRAM };
    const { deb } = await imported(both, { args: ["--app=client-${upstream-version}"] });
    expect(await filesOf(deb)).toEqual(["/usr/bin/seek"]);
  });

  test("no message names a temporary folder", async () => {
    const sandboxed = { "app/seek": PROGRAM, "app/chrome-sandbox": PROGRAM };
    const { stderr } = await imported(sandboxed, { args: ["--files=. -> /usr/lib/seek/"] });
    const [, line] = /add this line to "files": (.+)/.exec(stderr);
    expect(line).toBe("chrome-sandbox -> /usr/lib/seek/chrome-sandbox mode=4755");
    const { deb } = await imported(sandboxed, { args: ["--files=. -> /usr/lib/seek/", `--files=${line}`] });
    expect((await listing(deb))["/usr/lib/seek/chrome-sandbox"]).toBe("-rwsr-xr-x root/root");
  });
});

describe("in a build, app", () => {
  test("takes a folder, and changes nothing in it", async () => {
    const cwd = folder({
      "out/bin/hello": PROGRAM,
      "out/share/hello/words": "x",
      "out/hello.desktop": desktopEntry("/opt/hello/hello", "hello"),
      "hello.conf": "x",
      LICENSE: MIT,
    });
    const state = () => sh("find out -type f -printf '%p %m %s %n\n' | sort", { cwd });
    const before = await state();
    const { file } = await build(cwd, { app: "out", files: "hello.conf -> /etc/" });
    expect([await fieldOf(file, "Architecture"), await fieldOf(file, "Depends"), await state()]).toEqual([
      "amd64",
      "libc6 (>= 2.34)",
      before,
    ]);
    expect(await filesOf(file)).toEqual(
      expect.arrayContaining(["/etc/hello.conf", "/usr/lib/hello/share/hello/words"]),
    );
    expect(read(await unpack(file), "usr/share/applications/hello.desktop")).toContain("Exec=/usr/bin/hello\n");
  });

  test("takes an archive, whose files the other options can name", async () => {
    const archive = await zipOf({ "hello-1.0/hello-1.0-linux-x64": PROGRAM, "hello-1.0/hello.conf": "x" });
    const { file } = await build(folder(), { app: archive, files: "hello.conf -> /etc/" });
    expect(await filesOf(file)).toEqual([
      "/etc/hello.conf",
      "/usr/bin/hello",
      "/usr/share/doc/hello/examples/hello.conf",
    ]);
  });

  test("finds the jar that can be run, with those that it loads", async () => {
    const cwd = folder({
      "target/hello-1.0.jar": await jarOf({}, "Main-Class: app.Main\r\nClass-Path: lib/a.jar lib/g\r\n one.jar\r\n"),
      "target/original-hello-1.0.jar": await jarOf({}),
      "target/hello-1.0-sources.jar": await jarOf({}, ""),
      "target/lib/a.jar": await jarOf({ "a/A.class": classFor(17) }, ""),
    });
    const { file, stderr } = await build(cwd, { app: "target/*.jar" });
    expect(await filesOf(file)).toEqual(["/usr/bin/hello", "/usr/lib/hello/hello-1.0.jar", "/usr/lib/hello/lib/a.jar"]);
    expect([file, await fieldOf(file, "Depends")]).toEqual([
      expect.stringContaining("_all.deb"),
      "default-jre-headless (>= 2:1.17) | java17-runtime-headless",
    ]);
    expect(stderr).toContain("hello-1.0.jar loads lib/gone.jar, which the application does not include");
  });

  test("takes a checkout without its own files, and a staged root as it is", async () => {
    const cwd = folder({ hello: script("true"), "lib/a.sh": "x", ".github/a.yml": "x", ".git/a": "x", "out/a": "x" });
    symlinkSync("a.sh", join(cwd, "lib/b.sh"));
    expect(await filesOf((await build(cwd, { app: ".", output: "out" })).file)).toEqual([
      "/usr/bin/hello",
      "/usr/lib/hello/hello",
      "/usr/lib/hello/lib/a.sh",
      "/usr/lib/hello/lib/b.sh -> a.sh",
    ]);
    const staged = folder({ "out/usr/bin/hello": PROGRAM, "out/etc/hello.conf": "x" });
    expect(await filesOf((await build(staged, { app: "out" })).file)).toEqual(["/etc/hello.conf", "/usr/bin/hello"]);
  });

  test.each([
    ["missing", {}, /app: "missing" does not exist/],
    ["out", { "out/notes.txt": "x" }, /app: no program, font, icon or theme is recognised/],
    ["*.zip", { "a.zip": "x", "b.zip": "x" }, /app: "\*.zip" matches a.zip, b.zip/],
    ["a.jar", { "a.jar": "not a zip" }, /A jar needs a Main-Class/],
    ["out", { "out/hello": script("true"), "out/lib/key.asc": "-----BEGIN PGP PRIVATE KEY" }, /is a secret key/],
  ])("refuses %s with %o", async (app, files, message) => {
    await expectRefusal(tryDebship(buildFlags({ app }), { cwd: folder(files) }), message);
  });
});
