// Details of a project's files that decide whether the first package is right.
import { describe, expect, test } from "vitest";
import { examined, goMain, initialised, manPage } from "../kit/init.js";
import { sh } from "../kit/system.js";

const GO = { "go.mod": "module example.org/tool\n", "main.go": goMain() };
const GRADLE_APP = 'plugins { id("application") }\n';

describe("a further Go program", () => {
  const withReadme = (name, text) => initialised({ ...GO, [`${name}/main.go`]: goMain(), "README.md": text });

  test("is not shipped because the README has its name, and init asks", async () => {
    const project = await withReadme("lpr", "It can replace `lpr`.\n");
    expect(project.config.binaries).toBe("deb-build/bin/tool");
    expect((await examined(project)).missing).toEqual([expect.stringMatching(/left out: lpr/)]);
  });

  test.each([
    ["relay", "Start `relay --port 80`.\n"],
    ["tool-agent", "It comes with `tool-agent`.\n"],
  ])("%s is shipped if the README says %j", async (name, text) => {
    expect((await withReadme(name, text)).config.binaries).toContain(`deb-build/bin/${name}`);
  });
});

describe("an Autotools program whose generated files are committed", () => {
  const FILES = {
    "configure.ac": "AC_INIT([tool], [1])\nCHECK_PACKER\n",
    "m4/packer.m4": "AC_DEFUN([CHECK_PACKER], [\n  AC_CHECK_LIB([lz4], [pack])\n])\n",
    "m4/unused.m4": "AC_DEFUN([CHECK_OTHER], [\n  AC_CHECK_LIB([zstd], [pack])\n])\n",
    "Makefile.am": 'bin_PROGRAMS = tool\nhint:\n\techo "Try it with pandoc"\n',
    "Makefile.in": "pkgincludedir = $(includedir)/tool\n",
    "aclocal.m4": "",
    configure: "#!/bin/sh\n",
  };

  test("is not a library, and gets the libraries that its macros check for", async () => {
    const { config } = await initialised(FILES);
    expect(config).toMatchObject({
      root: "deb-build/root",
      "build-depends": "autoconf, automake, pkg-config, liblz4-dev",
    });
  });

  test("is built without generating them again", async () => {
    const { cwd, config } = await initialised(FILES);
    const [beforeConfigure] = config["build-command"].split("./configure");
    const rules = "aclocal.m4: m4/packer.m4; false\nconfigure Makefile.in: aclocal.m4; false\n";
    const script = `touch -d 2020-01-01 configure Makefile.in; touch -d 2020-01-02 aclocal.m4\n${beforeConfigure}`;
    const printed = await sh(`${script}\necho '${rules}' | LC_ALL=C make -f - configure Makefile.in`, { cwd });
    expect(printed).toContain("'Makefile.in' is up to date");
  });
});

test("a Makefile's comments are not targets, and a script that it runs is not installed", async () => {
  const { config } = await initialised({
    Makefile: "build: ## make everything\n\t@./stamp\ninstall: build\n\t/usr/bin/install tool $(DESTDIR)/usr/bin\n",
    stamp: "#!/bin/sh\ngit describe\n",
    tool: "#!/bin/sh\nbc\n",
  });
  expect(config).toMatchObject({ name: "tool", depends: "bc", "build-for": "all" });
});

test("each of several packages gets the files that name its program", async () => {
  const { config } = await initialised({
    "settings.gradle": "",
    "tool/build.gradle": GRADLE_APP,
    "tool-gui/build.gradle": GRADLE_APP,
    "extra/tool.1": manPage("tool"),
    "extra/tool-gui.1": manPage("tool-gui"),
    "extra/window.desktop": "Exec=tool-gui %f\n",
  });
  expect(config.packages.toSorted((a, b) => a.name.length - b.name.length)).toEqual([
    { name: "tool", app: "deb-build/tool", "man-pages": "extra/tool.1" },
    {
      name: "tool-gui",
      app: "deb-build/tool-gui",
      "man-pages": "extra/tool-gui.1",
      "desktop-files": "extra/window.desktop",
    },
  ]);
});

test("a Gradle build that reads its version from a variable is given it", async () => {
  const script = `${GRADLE_APP}jdk = System.getenv("JAVA_VERSION")\nversion = System.getenv("TOOL_VERSION")\n`;
  const { config } = await initialised({ "build.gradle": script });
  expect(config["build-command"].match(/^export .*/gm)).toEqual(['export TOOL_VERSION="$VERSION"']);
});

test.each([
  [
    ".NET",
    { "tool.csproj": "<OutputType>Exe</OutputType>", "A.cs": 'string FfmpegPath = "ffmpeg"; string file = "file";' },
    "ffmpeg",
  ],
  ["Java", { "build.gradle": GRADLE_APP, "src/A.java": 'new ProcessBuilder("rsync", "-a")' }, "rsync"],
  [
    "Node",
    {
      "package.json": '{ "name": "tool", "bin": "a.js" }',
      "a.js": "spawnSync('git', ['log']); spawn('node')",
      "scripts/pack.js": "spawn('zip')",
    },
    "git",
  ],
  ["Python", { "requirements.txt": "", "main.py": 'subprocess.run(["mpv", url])' }, "mpv"],
])("a %s program recommends the commands that it starts", async (_, files, recommends) => {
  expect((await initialised(files)).config.recommends).toBe(recommends);
});

test("a frozen Python program that imports modules by name gets a warning", async () => {
  const { stderr } = await initialised({ "requirements.txt": "", "main.py": "importlib.import_module(name)\n" });
  expect(stderr).toMatch(/^warning: main\.py imports modules by name/m);
});

test("a Deno program without deno.json gets the permissions that its README gives it", async () => {
  const { config } = await initialised({
    "main.ts": "console.log(Deno.args);\n",
    "README.md": "deno install -f --allow-read=. --allow-net https://example.org/main.ts\n",
  });
  expect(config["build-command"]).toMatch(/deno compile .*\/tool --allow-read=\. --allow-net main\.ts$/);
});

test("a manual page whose dash is followed by an escaped space gives the description", async () => {
  const page = ".TH TOOL 1\n.SH NAME\ntool -\\ sorts files\n";
  expect((await initialised({ ...GO, "tool.1": page })).config.description).toBe("sorts files");
});

test("a Go module with a general name gets its owner's too, and a warning names its other linker settings", async () => {
  const { config, stderr } = await initialised({
    ...GO,
    "go.mod": "module example.org/acme/server/v2\n",
    Makefile: 'FLAGS = "-X main.version=$(V) -X main.commit=none -X main.user=$(USER) -X main.Mode=prod"\n',
  });
  expect(config).toMatchObject({ name: "acme-server", binaries: "deb-build/bin/acme-server" });
  expect(stderr).toContain("also sets main.Mode=prod with -X");
});

test("Debian's lists give the tools that configure requires, and the headers that are always included", async () => {
  const { config } = await initialised({
    "configure.ac": `AC_CHECK_PROG(RAGEL, ragel, ragel)
if test -z "$RAGEL"; then
  AC_MSG_ERROR([no])
fi
AC_PATH_PROG([DOXYGEN], [doxygen])
`,
    "a.h": "#ifndef A\n#define A\n#include <sys/stat.h>\n#include <ogg/ogg.h>\n#if B\n#include <FLAC/all.h>\n#endif\n",
  });
  expect(config["build-depends"]).toBe("autoconf, automake, ragel, libogg-dev");
});

test("a script depends on what it runs through sudo, and is not asked about a function from elsewhere", async () => {
  const project = await initialised({ tool: '#!/bin/sh\n. "$HOME/.toolrc"\nsudo eject "$1"\nafter_eject\n' });
  expect(project.config.depends).toEqual(["sudo", "eject"]);
  expect((await examined(project)).missing).toEqual([]);
});

test("a theme whose styles are not compiled is not ready", async () => {
  const project = await initialised({
    "index.theme": "[X-GNOME-Metatheme]\nName=Tool\n",
    "gtk-3.0/gtk.css": "",
    "gtk-3.0/gtk.gresource.xml": "",
  });
  expect((await examined(project)).missing).toEqual([expect.stringMatching(/not complete until it is built/)]);
});

test("electron-builder is pinned where the project does not depend on it", async () => {
  const { config } = await initialised({
    "package.json": '{ "name": "tool", "devDependencies": { "electron": "1" } }',
  });
  expect(config["build-command"]).toMatch(/npx --yes electron-builder@\d+\.\d+\.\d+ /);
});

test("a Go version variable in a raw string is set", async () => {
  const { config } = await initialised({ ...GO, "main.go": goMain("var version = `dev`") });
  expect(config["build-command"]).toContain("-X main.version=$VERSION");
});

test.each([
  ['TAGS = "fts,netgo"\ntool:\n\tgo build -tags $(TAGS)\n', [expect.stringContaining("builds with -tags fts.")]],
  ['A = fts\nB = $(A)\ntool:\n\tgo build -tags "$(B) $(UNSET)"\n', [expect.stringContaining("builds with -tags fts.")]],
  [
    "V = $(shell git describe --tags HEAD)\ntool:\n\tgo build -tags 'netgo osusergo'\ncheck:\n\tgo test -tags slow\n",
    [],
  ],
])("init asks only about the Go build tags that may change the program, in %j", async (Makefile, missing) => {
  expect((await examined(await initialised({ ...GO, Makefile }))).missing).toEqual(missing);
});

test("a sentence that goes on from an earlier one is no description", async () => {
  const readme = "# tool\n\nThese are its uses:\n\n- counting\n\nIt can also run from cron.\n";
  const { config } = await initialised({ ...GO, "README.md": readme });
  expect(config.description).toBe("the tool program");
});

test("CMake's build dependencies leave out those of the tests, and of its own pkg-config file", async () => {
  const project = await initialised({
    "CMakeLists.txt": `project(tool C)
option(WITH_TESTS "Build the tests" ON)
add_executable(tool a.c)
if(WITH_TESTS)
  find_package(OnlyForTests REQUIRED)
else()
  find_package(ZLIB REQUIRED)
endif()
`,
    "tool.pc.cmake": "Libs: -logg\n",
  });
  expect(project.config["build-depends"]).toBe("cmake, pkg-config, zlib1g-dev");
  expect((await examined(project)).missing).toEqual([]);
});

test("a Go program gets a version variable in capitals, and a command that it looks for", async () => {
  const { config } = await initialised({
    ...GO,
    "release.sh": 'go build -ldflags "-X main.VERSION=$1"\n',
    "check.go": 'package main\n\nvar _, missing = exec.LookPath("git")\n',
  });
  expect(config["build-command"]).toContain("-X main.VERSION=$VERSION");
  expect(config.recommends).toBe("git");
});

test("a script depends on the clipboard command that it keeps in a variable", async () => {
  const { config } = await initialised({ tool: '#!/bin/sh\ncopy="xclip -i"\ndate | $copy\n' });
  expect(config.depends).toBe("xclip");
});

test.each([
  ["true", undefined],
  ["false", "packaging/tool.desktop"],
])("a desktop file with Terminal=%s that the install target leaves out gives %s", async (terminal, expected) => {
  const { config } = await initialised({
    "meson.build": "project('tool', 'c')\nexecutable('tool', 'a.c', install: true)\n",
    "packaging/tool.desktop": `[Desktop Entry]\nExec=tool\nTerminal=${terminal}\n`,
  });
  expect(config["desktop-files"]).toBe(expected);
});

test.each([
  ["lib/a.js", { depends: "nodejs (>= 14)", supports: "bookworm" }],
  ["lint.config.js", { depends: undefined, supports: "bookworm jammy" }],
])("syntax of Node 14 in %s gives %j", async (path, expected) => {
  const { config } = await initialised({
    "package.json": JSON.stringify({ name: "tool", version: "1.0.0", bin: "tool.js" }),
    "tool.js": "#!/usr/bin/env node\n",
    [path]: "module.exports = process.env.HOME?.length;\n",
  });
  expect({ depends: config.depends, supports: config.supports }).toEqual(expected);
});

test("init asks about an extra that a feature of a frozen Python program imports", async () => {
  const project = await initialised({
    "pyproject.toml": `[project]
name = "tool"
dependencies = ["click"]
scripts = { tool = "tool:main" }
optional-dependencies = { export = ["PyYAML"], unused = ["torch"], dev = ["PyYAML"] }
`,
    "tool/__init__.py": "import click\nfrom . import export\n",
    "tool/export.py": "def export():\n    import yaml\n",
  });
  expect((await examined(project)).missing).toEqual([expect.stringContaining("extras are left out: export.")]);
});
