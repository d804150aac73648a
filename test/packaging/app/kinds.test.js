// What each kind of application becomes, and when an import takes it.
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { appImageOf, classFor, commandsOf, desktopEntry, filesOf, jarOf, pngOf, zipOf } from "../../kit/apps.js";
import { build, compile, fieldOf, greeter, listing, unpack } from "../../kit/packages.js";
import { cleanRoot } from "../../kit/root.js";
import { folder, read, sh } from "../../kit/system.js";
import { script } from "../../kit/trial.js";
import { elfFor, importing, packedWith, program, startUpstreams, tarOf } from "../../kit/upstreams.js";

let hub;
let PROGRAM;
beforeAll(async () => {
  hub = await startUpstreams();
  PROGRAM = await program();
});

const built = (files, options) => build(folder(files), { app: ".", output: folder(), ...options });
const menuEntryOf = async (deb, name) => read(await unpack(deb), `usr/share/applications/${name}.desktop`);
const java = (version, suffix = "-headless") =>
  `default-jre${suffix} (>= 2:1.${version}) | java${version}-runtime${suffix}`;

async function library(soname, flags = []) {
  const options = { name: soname, flags: ["-shared", "-fPIC", `-Wl,-soname,${soname},--no-as-needed`, ...flags] };
  return compile("int f(void) { return 0; }", options);
}

describe("Java", () => {
  const SWING = "javax/swing/JFrame";
  const JDK = "default-jdk-headless (>= 2:1.17) | java17-sdk-headless";
  test.each([
    ["the newest class", { "app/Main.class": classFor(11), "lib/A.class": classFor(17) }, java(17)],
    [
      "no class that an older Java skips",
      { "app/Main.class": classFor(6), "module-info.class": classFor(9), "META-INF/versions/21/A.class": classFor(21) },
      java(8),
    ],
    ["windows of its own", { "app/Main.class": classFor(11), "app/ui/View.class": classFor(11, SWING) }, java(11, "")],
    ["no windows of a library", { "app/Main.class": classFor(11), "lib/View.class": classFor(11, SWING) }, java(11)],
  ])("is of the kind that a jar needs, counting %s", async (_, classes, depends) => {
    const { file } = await built({ "hello.jar": await jarOf(classes) });
    expect(await fieldOf(file, "Depends")).toBe(depends);
  });

  test("is the user's choice if they name one, and no dependency if the app carries its own", async () => {
    const jar = await jarOf({ "app/Main.class": classFor(21) });
    const chosen = await built({ "hello.jar": jar }, { depends: "temurin-21-jre" });
    expect(await fieldOf(chosen.file, "Depends")).toBe("temurin-21-jre");
    const { file } = await built({ "hello.jar": jar, "jre/bin/java": PROGRAM, "jre/bin/keytool": PROGRAM });
    expect([await commandsOf(file), await fieldOf(file, "Depends")]).toEqual([["hello"], "libc6 (>= 2.34)"]);
    expect(read(await unpack(file), "usr/bin/hello")).toContain("exec /usr/lib/hello/jre/bin/java -jar");
  });

  test("launchers stay for all, and the one with a window is in the menu", async () => {
    const { file } = await built({
      "bin/hello": script("exec java -cp x app.Main"),
      "bin/hello-viewer": script("exec java -cp x app.ui.Viewer"),
      "bin/hello.bat": "x",
      "lib/hello-1.0.jar": await jarOf(
        { "app/Main.class": classFor(11), "app/ui/Viewer.class": classFor(11, SWING) },
        "",
      ),
      "lib/native/x64/libfast.so": elfFor("amd64"),
      "lib/native/arm64/libfast.so": elfFor("arm64"),
    });
    expect([await fieldOf(file, "Architecture"), await fieldOf(file, "Depends")]).toEqual(["all", java(11, "")]);
    expect(await menuEntryOf(file, "hello")).toContain("Exec=/usr/bin/hello-viewer\n");
  });

  test("that the app carries also runs a jar that the user names", async () => {
    const jar = await jarOf({ "app/Main.class": classFor(21) });
    const files = { "hello.jar": jar, "tools/admin.jar": jar, "jre/bin/java": PROGRAM };
    const { file } = await built(files, { binaries: "tools/admin.jar" });
    expect(await commandsOf(file)).toEqual(["admin", "hello"]);
    expect(read(await unpack(file), "usr/bin/admin")).toContain("exec /usr/lib/hello/jre/bin/java -jar");
  });

  test("is needed by a launcher that leaves the work to another script", async () => {
    const { file } = await built({
      helloRun: script('"$(dirname "$0")"/support/launch.sh app.Main'),
      "support/launch.sh": script('exec java "$@"'),
      "Framework/lib/core.jar": await jarOf({ "app/Main.class": classFor(17) }, ""),
    });
    expect(await fieldOf(file, "Depends")).toBe(java(17));
  });

  test.each([
    ['command -v javac || echo "No JDK was found."', JDK],
    ['echo "A JRE is not enough."\ncommand -v javac || echo "Cannot find a JDK."', JDK],
    ['command -v java || echo "No JRE or JDK was found."', java(17)],
    ['echo "Debugging needs a JDK."', java(17)],
    ['# echo "No JDK was found."', java(17)],
  ])("is a JDK only if the launcher looks for one: %j", async (check, depends) => {
    const { file } = await built({
      "bin/hello": script('. "$(dirname "$0")"/../tools/check.sh; exec java app.Main'),
      "tools/check.sh": script(check),
      "lib/core.jar": await jarOf({ "app/Main.class": classFor(17) }, ""),
    });
    expect(await fieldOf(file, "Depends")).toBe(depends);
  });

  test("is read from a jar at the end of a script", async () => {
    const jar = await jarOf({ "app/Main.class": classFor(21) });
    const { file } = await built({ hello: Buffer.concat([Buffer.from(script('exec java -jar "$0"')), jar]) });
    expect([await filesOf(file), await fieldOf(file, "Depends")]).toEqual([["/usr/bin/hello"], java(21)]);
  });
});

describe("a script", () => {
  test.each([
    ["/usr/bin/env -S node --no-warnings", "", "nodejs"],
    ["/usr/bin/ruby", "", "ruby"],
    ["/bin/bash", "", ""],
    ["/bin/sh", 'exec python3 "$HERE/main.py"', "python3"],
  ])("that starts with %s %s depends on '%s'", async (interpreter, body, depends) => {
    const { file } = await built({ "hello.sh": script(body, interpreter) });
    expect([await filesOf(file), await fieldOf(file, "Depends")]).toEqual([["/usr/bin/hello"], depends]);
  });

  test("runs with the interpreter that comes with it", async () => {
    const { file } = await built({ "bin/hello": script("", "/usr/bin/env node"), "bin/node": PROGRAM });
    expect([await commandsOf(file), await fieldOf(file, "Depends")]).toEqual([["hello"], "libc6 (>= 2.34)"]);
    expect(read(await unpack(file), "usr/bin/hello")).toContain(
      "exec /usr/lib/hello/bin/node /usr/lib/hello/bin/hello",
    );
  });

  test("keeps an ending that its interpreter goes by, and may be named without a first line", async () => {
    const { deb } = await importing(hub, "v1.0", { "seek.mjs": Buffer.from(script("", "/usr/bin/env node")) });
    expect(await filesOf(deb)).toEqual(["/usr/bin/seek", "/usr/lib/seek/seek.mjs"]);
    const { file } = await built({ "main.py": "print(1)" }, { binaries: "main.py -> hello" });
    expect(read(await unpack(file), "usr/bin/hello")).toContain("exec python3 /usr/lib/hello/main.py");
    expect(await fieldOf(file, "Depends")).toBe("python3");
  });

  test("that is a .pyz with no first line is found beside its documentation", async () => {
    const { file } = await built({ "hello-1.0.pyz": readFileSync(await zipOf({ "__main__.py": "" })), README: "x" });
    expect(read(await unpack(file), "usr/bin/hello")).toContain("exec python3 /usr/lib/hello/hello-1.0.pyz");
  });

  test("gets the interpreter that Debian has, or a warning", async () => {
    const { file, stderr } = await built({ "hello.py": script("", "/usr/local/bin/python -u") });
    expect(read(await unpack(file), "usr/bin/hello")).toContain('exec python3 -u /usr/lib/hello/hello.py "$@"');
    expect(stderr).not.toContain("warning");
    expect((await built({ hello: script("", "/usr/bin/env raku") })).stderr).toMatch(/hello is run by raku.*"depends"/);
  });
});

describe(".NET", () => {
  const config = (options) => JSON.stringify({ runtimeOptions: options }, null, 2);
  const published = (options, more) => ({
    hello: PROGRAM,
    "hello.dll": "MZ",
    "hello.runtimeconfig.json": config(options),
    ...more,
  });

  test("needs no ICU if it is told to do without, but what its native libraries need", async () => {
    const options = { includedFrameworks: [], configProperties: { "System.Globalization.Invariant": true } };
    const files = published(options, { "libdraw.so": readFileSync(await library("libdraw.so", ["-l:libz.so.1"])) });
    const { deb } = await importing(hub, "v1.0", { "Hello.Binaries.LinuxAMDx64.tar.gz": await tarOf(files) });
    expect([deb, await fieldOf(deb, "Depends")]).toEqual([
      expect.stringContaining("_amd64"),
      "libc6 (>= 2.34), zlib1g",
    ]);
  });

  test("says so if it needs a runtime", async () => {
    const { file, stderr } = await built(published({ framework: { name: "Microsoft.NETCore.App", version: "8.0.0" } }));
    expect(await fieldOf(file, "Depends")).toContain("dotnet-runtime-8.0");
    expect(stderr).toContain("--self-contained");
  });
});

describe("a program with a window", () => {
  function asarOf(files) {
    let offset = 0;
    const entries = Object.entries(files).map(([name, { length }]) => {
      offset += length;
      return [name, { size: length, offset: String(offset - length) }];
    });
    const json = Buffer.from(JSON.stringify({ files: Object.fromEntries(entries) }));
    const sizes = Buffer.from(new Uint32Array([4, json.length + 8, json.length + 4, json.length]).buffer);
    return Buffer.concat([sizes, json, ...Object.values(files).map((content) => Buffer.from(content))]);
  }

  test("of Electron is in the menu, and has a profile wherever AppArmor 4 is or arrives", async () => {
    const archive = await tarOf({
      notes: PROGRAM,
      "chrome-sandbox": { content: PROGRAM, mode: 0o4755 },
      chrome_crashpad_handler: PROGRAM,
      "resources/app.asar": asarOf({ "package.json": '{"productName": "My Notes"}', "icon.png": pngOf(256) }),
    });
    const { deb, stderr } = await importing(hub, "v1.0", { "notes-linux-x64.tar": archive });
    expect(await commandsOf(deb)).toEqual(["notes"]);
    expect(await listing(deb)).toMatchObject({
      "/usr/lib/notes/chrome-sandbox": "-rwxr-xr-x root/root",
      "/usr/share/icons/hicolor/256x256/apps/notes.png": "-rw-r--r-- root/root",
    });
    expect(stderr).not.toContain("cannot start");
    expect(await menuEntryOf(deb, "notes")).toMatch(/Name=My Notes\n[^]*Exec=\/usr\/bin\/notes\nIcon=notes\n/);
    await sh(["desktop-file-validate", join(await unpack(deb), "usr/share/applications/notes.desktop")]);

    const profile = "/etc/apparmor.d/usr.lib.notes";
    const root = await cleanRoot("trixie", { online: true });
    await root.copy(deb);
    await root.sh(`dpkg -i /tmp/*.deb; test ! -L ${profile}; apt-get -qq update; apt-get -qq install apparmor`);
    expect(await root.sh(`apparmor_parser --skip-kernel-load --skip-cache --names ${profile}`)).toMatch(
      /usr.lib.notes$/,
    );
    expect(await root.sh(`cat ${profile}`)).toMatch(/"\/usr\/lib\/notes\/notes" flags=\(unconfined\) \{\n {2}userns,/);
    await root.sh(`dpkg -i /tmp/*.deb; test -e ${profile}; dpkg --remove notes; test ! -L ${profile}`);
  });

  test.each([
    ["Tauri", "libwebkit2gtk-4.1.so.0", "libwebkit2gtk-4.1-0"],
    ["Flutter", "libflutter_linux_gtk.so", "libc6"],
  ])("of %s is in the menu", async (_, soname, depends) => {
    const toolkit = await library(soname);
    const notes = readFileSync(await compile(greeter("x"), { flags: ["-Wl,--no-as-needed", toolkit] }));
    const own = soname.includes("flutter") ? { [`lib/${soname}`]: readFileSync(toolkit) } : {};
    const { deb } = await importing(hub, "v1.0", {
      "notes-linux-x64.tar": await tarOf({ notes, "icon.png": pngOf(128), ...own }),
    });
    expect(await menuEntryOf(deb, "notes")).toContain("Exec=/usr/bin/notes\nIcon=notes\n");
    expect(await filesOf(deb)).toContain("/usr/share/icons/hicolor/128x128/apps/notes.png");
    expect(await fieldOf(deb, "Depends")).toContain(depends);
  });
});

test("what only a plug-in needs is recommended", async () => {
  const plugIn = readFileSync(await library("packing.so", ["-l:libz.so.1"]));
  const archive = await tarOf({ "bin/seek": PROGRAM, "lib/plugins/packing.so": plugIn });
  const { deb } = await importing(hub, "v1.0", { "seek-linux-amd64.tar": archive });
  expect([await fieldOf(deb, "Depends"), await fieldOf(deb, "Recommends")]).toEqual(["libc6 (>= 2.34)", "zlib1g"]);
});

test("an AppImage gives its own menu entry and icons, and none of what it bundles", async () => {
  const appDir = folder({
    AppRun: script('exec "$APPDIR/usr/bin/notes"'),
    "usr/bin/notes": PROGRAM,
    "usr/bin/xdg-open": script("true"),
    "usr/share/applications/notes.desktop": desktopEntry("AppRun --no-sandbox %U", "notes"),
    "usr/share/applications/python3.desktop": desktopEntry("python3", "python3"),
    "usr/share/icons/hicolor/64x64/apps/notes.png": pngOf(64),
    "usr/share/icons/Adwaita/16x16/edit.png": pngOf(16),
    "usr/share/man/man1/xdg-open.1": ".TH X 1\n",
    "usr/share/doc/libfoo/copyright": "x",
    "usr/bin/pip": script("", "/usr/bin/env python"),
    "usr/share/mime/packages/org.example.Notes.xml": "<mime-info/>",
    "usr/share/mime/packages/freedesktop.org.xml": "<mime-info/>",
  });
  symlinkSync("usr/share/applications/notes.desktop", join(appDir, "notes.desktop"));
  const image = await appImageOf(appDir);
  const wrapped = await packedWith("tar -czf $OUT *", { "notes.AppImage": readFileSync(image) });
  for (const assets of [{ "Notes-1.0.AppImage": image }, { "notes_1.0_amd64.AppImage.tar.gz": wrapped }]) {
    const { deb, stderr } = await importing(hub, "v1.0", assets);
    expect(stderr).not.toContain("warning");
    expect((await filesOf(deb)).filter((path) => !path.startsWith("/usr/lib/notes/"))).toEqual([
      "/usr/bin/notes",
      "/usr/share/applications/notes.desktop",
      "/usr/share/icons/hicolor/64x64/apps/notes.png",
      "/usr/share/mime/packages/org.example.Notes.xml",
    ]);
    expect(await menuEntryOf(deb, "notes")).toContain("Exec=/usr/bin/notes %U\n");
  }
});

test.each([
  [
    "fonts",
    {
      "fonts/ttf/A.ttf": "x",
      "fonts/otf/A.otf": "x",
      "fonts/web/A.woff2": "x",
      "README.md": "x",
      "make-ttf.sh": script("true"),
    },
    ["doc/hello/README.md", "fonts/opentype/hello/A.otf", "fonts/truetype/hello/A.ttf"],
  ],
  [
    "themes",
    { "Dusk/gtk-3.0/gtk.css": "x", "Dusk/index.theme": "[X-GNOME-Metatheme]", "Dawn/xfwm4/themerc": "x" },
    ["themes/Dawn/xfwm4/themerc", "themes/Dusk/gtk-3.0/gtk.css", "themes/Dusk/index.theme"],
  ],
  [
    "an icon theme beside its installer",
    { "index.theme": "[Icon Theme]\nName=Round Icons\n", "16/a.svg": "x", "install.sh": script("true") },
    ["icons/Round-Icons/16/a.svg", "icons/Round-Icons/index.theme", "icons/Round-Icons/install.sh"],
  ],
  ["icons", { "a/hicolor/48x48/apps/a.png": "x", "b.txt": "x" }, ["icons/hicolor/48x48/apps/a.png"]],
])("%s go where the desktop looks", async (_, files, expected) => {
  const { file } = await built(files);
  expect([await fieldOf(file, "Architecture"), await filesOf(file)]).toEqual([
    "all",
    expected.map((path) => `/usr/share/${path}`),
  ]);
});

describe("one zip for all platforms", () => {
  const MAC = Buffer.from("cffaedfe".repeat(20), "hex");
  async function packagesOf(assets, args) {
    const { repo } = await importing(hub, "v1.0", assets, { args });
    const listed = await repo.json(["list", "seek"]);
    const pairs = listed.map(async (each) => [each.architecture, await filesOf(join(repo.path, each.filename))]);
    return Object.fromEntries(await Promise.all(pairs));
  }

  test.each([
    ["linux-amd64/seek", "linux-arm64/seek", "darwin-arm64/seek"],
    ["bin/linux/x86_64/seek", "bin/linux/aarch64/seek", "bin/macos/seek"],
    ["seek_linux_amd64", "seek_linux_arm64", "seek_darwin_arm64"],
  ])("with %s gives a package for each architecture", async (amd64, arm64, mac) => {
    const zip = await zipOf({ [amd64]: PROGRAM, [arm64]: elfFor("arm64"), [mac]: MAC, "README.md": "x" });
    const files = ["/usr/bin/seek", "/usr/share/doc/seek/README.md"];
    expect(await packagesOf({ "seek-1.0.zip": zip })).toEqual({ amd64: files, arm64: files });
  });

  test("gives each its own files and the shared ones, for the architectures that are wanted", async () => {
    const zip = await zipOf({
      "linux-x64/seek": PROGRAM,
      "linux-x64/fast.dat": "x",
      "linux-arm64/seek": elfFor("arm64"),
      "linux-arm64/slow.dat": "x",
      "win-x64/seek.exe": "MZ",
      "win-x64/other.dat": "x",
      "macos/Seek.app/Info.plist": "x",
      "data/words": "x",
      "data/linux-x64/table": "x",
      "data/linux-arm64/table": "x",
    });
    expect(await packagesOf({ "seek-1.0.zip": zip }, ["--architectures=arm64"])).toEqual({
      arm64: [
        "/usr/lib/seek/data/linux-arm64/table",
        "/usr/lib/seek/data/words",
        "/usr/lib/seek/linux-arm64/seek",
        "/usr/lib/seek/linux-arm64/slow.dat",
        "/usr/bin/seek -> ../lib/seek/linux-arm64/seek",
      ],
    });
  });

  test("is not what a program with agents for other machines is", async () => {
    const agents = { "agent-linux-amd64": PROGRAM, "agent-linux-arm64": elfFor("arm64") };
    const packages = await packagesOf({ "seek-1.0.zip": await zipOf({ seek: PROGRAM, ...agents }) });
    expect(packages).toEqual({ amd64: expect.arrayContaining(["/usr/lib/seek/agent-linux-arm64"]) });
  });

  test("goes from testing to stable whole", async () => {
    const zip = await zipOf({ "linux-amd64/seek": PROGRAM, "linux-arm64/seek": elfFor("arm64") });
    const options = { args: ["--prereleases=true"], notes: { prerelease: true } };
    const { repo, project } = await importing(hub, "v1.0", { "seek-1.0.zip": zip }, options);
    project.releases[0].prerelease = false;
    await repo.run(["import", project.name]);
    expect(await repo.names()).toEqual(["seek 1.0-1", "seek 1.0-1"]);
  });
});

describe("the choice", () => {
  let ASSETS;
  beforeAll(async () => {
    const jar = (version) => jarOf({ "app/Main.class": classFor(version) });
    const appDir = folder({ AppRun: PROGRAM });
    ASSETS = {
      "seek-linux-arm64": elfFor("arm64"),
      "Seek-x86_64.AppImage": await appImageOf(appDir),
      "seek-1.0.zip": await zipOf({ "bin/seek": script("java"), "lib/seek.jar": await jar(11) }),
      "seek-1.0-all.jar": await jar(17),
      "seek-1.0.jar": await jar(21),
      "seek.sh": Buffer.from(script("true")),
      "install.sh": Buffer.from(script("true")),
      "seek-1.0.tar.gz": await tarOf({ Makefile: "x", seek: script("true") }),
    };
  });

  async function taken(repo, name) {
    await repo.run(["import", name]);
    const records = read(repo.path, "dists/stable/debship-imports").trim().split("\n").map(JSON.parse);
    return records.filter(({ left }) => !left).map(({ file }) => file);
  }

  test("takes a new kind only where the release has nothing before it in this list, and fetches each file once", async () => {
    const names = Object.keys(ASSETS);
    for (const [at, first] of names.slice(0, 6).entries()) {
      const project = hub.project(`choice${at}/seek`);
      project.release("v1.0", Object.fromEntries(Object.entries(ASSETS).slice(at)));
      const repo = await hub.repository();
      hub.downloads.length = 0;
      expect(await taken(repo, project.name)).toEqual([first]);
      await repo.run(["import", project.name]);
      expect(hub.downloads).toEqual([...new Set(hub.downloads)]);
    }
  });

  test("takes the jars that are named for Linux, beside flavours that are for no platform", async () => {
    const names = ["seek-1.0-linux.zip", "seek-1.0-core.zip", "seek-1.0-full.zip"];
    const project = hub.project("flavours/seek");
    project.release("v1.0", Object.fromEntries(names.map((name) => [name, ASSETS["seek-1.0.zip"]])));
    expect(await taken(await hub.repository(), project.name)).toEqual([names[0]]);
  });

  test("takes the project's own archive before a helper that says Linux, unless the helper was published", async () => {
    const project = hub.project("helped/seek");
    const before = await hub.repository();
    project.release("v1.0", { "agent-linux-amd64": PROGRAM });
    await before.run(["import", project.name]);
    project.release("v1.1", { "agent-linux-amd64": PROGRAM, "seek-1.1-x86_64.tar": await tarOf({ seek: PROGRAM }) });
    expect(await taken(await hub.repository(), project.name)).toEqual(["seek-1.1-x86_64.tar"]);
    expect(await taken(before, project.name)).toEqual(["agent-linux-amd64", "agent-linux-amd64"]);
  });

  test("keeps what is published when another asset arrives", async () => {
    const project = hub.project("late/seek");
    const release = project.release("v1.0", { "seek-1.0.jar": ASSETS["seek-1.0.jar"] });
    const repo = await hub.repository();
    await repo.run(["import", project.name]);
    release.attach("Seek-x86_64.AppImage", ASSETS["Seek-x86_64.AppImage"]);
    await repo.run(["import", project.name]);
    expect((await repo.json(["list", "seek"])).map(({ architecture }) => architecture)).toEqual(["all"]);
  });

  test("does not leave a program for another product's jar, or for a release with only a script", async () => {
    const project = hub.project("several/seek");
    project.release("v1.0", { "seek-linux-amd64": PROGRAM });
    project.release("v1.1", { "seek.sh": ASSETS["seek.sh"] });
    project.release("desktop-v3.0", { "Seek-x86_64.AppImage": ASSETS["Seek-x86_64.AppImage"] });
    expect(await taken(await hub.repository(), project.name)).toEqual(["seek-linux-amd64"]);
  });

  test.each([
    ["a library's jar", async () => ({ "seek-1.0.jar": await jarOf({ "a/A.class": classFor(8) }, "") })],
    [
      "a self-extracting installer",
      () => ({ "seek-linux-x86_64.sh": Buffer.from(`${script("tail $0 | tar x")}\0\0`) }),
    ],
    [
      "a web page with a font",
      async () => ({ "seek.zip": await zipOf({ "index.html": "x", "a.js": "x", "a.ttf": "x" }) }),
    ],
  ])("does not take %s", async (_, assets) => {
    const project = hub.project(`nothing${hub.projects.size}/seek`);
    project.release("v1.0", await assets());
    const { code, stderr } = await (await hub.repository()).attempt(["import", project.name]);
    expect([code, stderr]).toEqual([1, expect.stringContaining("gives no package")]);
  });
});
