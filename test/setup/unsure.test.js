// What init sees and cannot write is said in the file, and what it can write is right.
import { describe, expect, test } from "vitest";
import { examined, goMain, initialised, WORKFLOW } from "../kit/init.js";
import { read, write } from "../kit/system.js";

const MAKE = { Makefile: "tool: tool.c\n", "tool.c": "" };
const GO = { "go.mod": "module example.org/tool\n", "main.go": goMain() };
const CRATE = { "Cargo.toml": '[package]\nname = "tool"\n', "src/main.rs": "" };
const meson = (more) => ({ "meson.build": `project('tool', 'c')\n${more}\nexecutable('tool', 'a.c')\n` });
const BUILD = ["--uses=example/debship", "--route=build"];

test.each([
  ["build-command", /embeds assets\/out/, { ...GO, "assets/a.go": "//go:embed out/*\n" }],
  ["build-command", /embeds out,/, { ...CRATE, "src/a.rs": '#[folder = "out/"]\n' }],
  ["build-depends", /asks for no-such-library/, meson("dependency('no-such-library')")],
  ["depends", /runs no-such-command/, { tool: "#!/bin/sh\nno-such-command\n" }],
  ["binaries", /left out: relay[^]*go build .*\.\/cmd\/relay/, { ...GO, "cmd/relay/main.go": goMain() }],
  [
    "build-command",
    /lists made\/by-magic/,
    { ...GO, "nfpm.yaml": "name: tool\ncontents: [{ src: made/by-magic, dst: /etc/a }]\n" },
  ],
  [
    "build-command",
    /first runs: make assets V=\{\{ \.Tag \}\}/,
    { ...GO, ".goreleaser.yml": "before: { hooks: ['make assets V={{ .Tag }}'] }\nbuilds: [{ binary: tool }]\n" },
  ],
])("above %s it says %s, and doctor is not ready until that is deleted", async (option, problem, files) => {
  const project = await initialised(files, { args: BUILD });
  const text = read(project.cwd, "debship.yml");
  expect(text).toMatch(new RegExp(`^# TODO\\(debship\\): .*\\n(#   .*\\n)*(# )?${option}:`, "m"));
  expect(project.stderr).toMatch(problem);
  expect(await examined(project)).toMatchObject({ status: "NOT READY", missing: [expect.stringMatching(problem)] });
  write(project.cwd, { "debship.yml": text.replace(/^# TODO.*\n/m, "") });
  expect(await examined(project)).toMatchObject({ status: "PARTIAL", missing: [] });
});

test("beside a debship.yml of the user's, what is unsettled is in the workflow", async () => {
  const project = await initialised({ ...GO, "a.go": "//go:embed out\n", "debship.yml": "suite: stable\n" });
  expect((await examined(project)).missing).toEqual([expect.stringMatching(/apt\.yml:\d+: The program embeds out/)]);
});

describe("Debian's lists of files give the package of", () => {
  test("a library and a tool that debship does not know", async () => {
    const { config } = await initialised(meson("dependency('libcmark')\nfind_program('ragel')"));
    expect(config["build-depends"]).toBe("meson, libcmark-dev, ragel");
  });

  test("a library that Debian 13 has under another name, which is then built for each distro", async () => {
    const tied = (await initialised(meson("dependency('libavcodec')"))).config;
    expect([tied["build-in"], tied.supports]).toEqual([expect.stringMatching(/^bookworm trixie /), undefined]);
    const free = (await initialised(meson("dependency('ogg')"))).config;
    expect(free).toMatchObject({ "build-in": "bookworm", "build-depends": "meson, libogg-dev" });
  });

  test("a library that Autoconf only checks for, but not of one that only Windows needs", async () => {
    const windows = "if(WIN32)\nfind_package(OnlyThere REQUIRED)\nadd_executable(tool a.c)\nendif()\n";
    const files = { "CMakeLists.txt": windows, "configure.ac": "AC_CHECK_LIB(iniparser, load, a=yes, a=no)\n" };
    const project = await initialised(files);
    expect(project.config["build-depends"]).toBe("autoconf, automake, libiniparser-dev");
    expect((await examined(project)).missing).toEqual([]);
  });

  test.each([
    ["libqt5x11extras5-dev", { "tool.pro": "QT += gui x11extras winextras\nSOURCES = a.cpp\n" }],
    [
      "libqt5x11extras5-dev",
      { "CMakeLists.txt": "find_package(Qt5 REQUIRED Gui X11Extras)\nadd_executable(tool a.cpp)\n" },
    ],
    ["liblua5.3-dev", meson("foreach name: ['lua53', 'lua52']\nlua = dependency(name)\nbreak\nendforeach")],
  ])("the last build dependency, %s, of %j", async (name, files) => {
    expect((await initialised(files)).config["build-depends"].split(", ").at(-1)).toBe(name);
  });

  test("a script's commands", async () => {
    const tool = `#!/bin/bash
command -v jq >/dev/null || exit 1
fetch() { curl -s "$1" | jq . | sed 's/a/b/'; }
if command -v fzf >/dev/null; then fetch a | fzf; fi
xmllint --format "$(fetch b)"
`;
    expect((await initialised({ tool })).config).toMatchObject({
      depends: ["curl", "jq", "libxml2-utils"],
      suggests: "fzf",
      recommends: "ca-certificates",
    });
  });
});

const qt = (version) => ({
  "CMakeLists.txt": `set(QT_MIN "${version}")\nfind_package(Qt6 \${QT_MIN} REQUIRED)\nadd_executable(tool a.cpp)\n`,
});

test.each([
  [meson("dependency('wayland-protocols', version: '>=1.31')"), "bookworm", /^$/],
  [meson("dependency('wayland-protocols', version: '>=1.32')"), "trixie", /needs wayland-protocols 1\.32/],
  [meson("dependency('wayland-protocols', version: '>=1.32', required: false)"), "bookworm", /^$/],
  [meson("dependency('freetype2', version: '>=21.0')"), "bookworm", /^$/],
  [{ "configure.ac": "PKG_CHECK_MODULES([G], [zlib glib-2.0 >= 2.80])" }, "trixie", /needs glib-2\.0 2\.80/],
  [qt("6.5.0"), "trixie resolute", /needs Qt6 6\.5\.0, so/],
  [qt("6.99"), "trixie resolute", /too new for Debian 13/],
])("the versions that %j asks for have it built in %s", async (files, distros, warning) => {
  const { config, stderr } = await initialised(files);
  expect([config["build-in"], stderr.match(/^warning.*/gm)?.join() ?? ""]).toEqual([
    distros,
    expect.stringMatching(warning),
  ]);
});

test("a command that a script keeps in a variable counts, and one for another system does not", async () => {
  const tool = '#!/bin/sh\nget="${GET:-wget} -q"\n$get a\ncase $(uname) in Darwin) open a ;; esac\n';
  expect((await initialised({ tool })).config.depends).toBe("wget");
});

test("a Rust program gets the libraries of its own crates, not those of the whole workspace", async () => {
  const entry = (name, used) => `[[package]]\nname = "${name}"\ndependencies = [\n "${used} 1.0.0",\n]\n`;
  const lock = entry("tool", "tls") + entry("tls", "openssl-sys") + entry("openssl-sys", "cc");
  const files = { ...CRATE, "Cargo.lock": lock + entry("viewer", "alsa-sys") + entry("alsa-sys", "cc") };
  expect((await initialised(files)).config["build-depends"]).toBe("pkg-config, libssl-dev");
});

test("a script that a Makefile installs gets its interpreter and its commands", async () => {
  const Makefile = "install:\n\tinstall tool helper $(DESTDIR)/usr/bin\n";
  const files = { Makefile, tool: "#!/bin/sh\nhelper | bc\n", helper: "#!/usr/bin/ruby\n", "lint.sh": "jq\n" };
  expect((await initialised(files)).config.depends).toEqual(["ruby", "bc"]);
});

test.each([
  [["2024-09-04", "2025-02-10"], "[0-9]*"],
  [["v2025-02-10"], "v*"],
  [["tool-2025_02_10"], "tool-[0-9]*"],
  [["RELEASE.2025-02-10T14-49-07Z"], "RELEASE.[0-9]*"],
  [["rel2025-02-10"], "rel[0-9]*"],
  [["release-20250210"], "release-[0-9]*"],
  [["x264-1.2"], "x264-[0-9]*"],
])("the tags %j give the pattern %s, which next year's tag fits too", async (tags, pattern) => {
  const project = await initialised(MAKE, { tags });
  expect(project.workflow.on.push.tags).toEqual([pattern]);
  const { missing, partial } = await examined(project);
  expect([...missing, ...partial].join()).not.toContain("would not start");
});

test("doctor finds a pattern with a year in it", async () => {
  const project = await initialised(MAKE, { tags: ["2025-02-10"] });
  write(project.cwd, { [WORKFLOW]: read(project.cwd, WORKFLOW).replace("[0-9]*", "2025-[0-9]*") });
  expect((await examined(project)).missing).toEqual([expect.stringMatching(/would not start for the tags of later/)]);
});

test.each([
  ["only a Package paragraph", "", { "debian/rules": "" }],
  ["no rules beside it", "Source: viewer\n\n", {}],
])("a debian/control with %s tells of the package, and is not built", async (_, start, more) => {
  const control = `${start}Package: viewer\nVersion: $V\nDepends: less, zip (>= 3)\nDescription: views things\n`;
  const { config } = await initialised({ ...MAKE, ...more, "debian/control": control });
  expect(config).toMatchObject({ name: "viewer", binaries: "tool", depends: ["less", "zip (>= 3)"] });
  expect([config.source, config.description]).toEqual([undefined, "views things"]);
});

test.each([
  ["Go that imports net/http", { ...GO, "a.go": 'import (\n\t"net/http"\n)\n' }, "ca-certificates"],
  ["Go that does not", GO, undefined],
  ["Go that runs git", { ...GO, "a.go": 'exec.Command("git")', "a_test.go": 'exec.Command("jq")' }, "git"],
  ["Rust that loads them", { ...CRATE, "Cargo.lock": 'name = "rustls-native-certs"\n' }, "ca-certificates"],
  ["an nfpm.yaml, which has the say", { ...GO, "a.go": 'import "net/http"\n', "nfpm.yaml": "name: tool\n" }, undefined],
])("what is recommended, for %s", async (_, files, recommends) => {
  expect((await initialised(files)).config.recommends).toBe(recommends);
});

describe("a Python program is frozen with", () => {
  const extras = 'cli = ["click", "PyYAML"]\nall = ["click", "PyYAML", "torch"]\ngpu = ["torch"]\ndev = ["click"]\n';
  const project = (entry) => ({
    "pyproject.toml": `[project]\nname = "tool"\n[project.scripts]\ntool = "${entry}"\n[project.optional-dependencies]\n${extras}`,
    "tool/__init__.py": "",
    "tool/cli.py": "from . import settings\n",
    "tool/settings.py": "import yaml\ndef train():\n    import torch\n",
    "tool/plain.py": "",
  });
  test.each([
    ["the extra that it imports", project("tool.cli:main"), "pip install '.[cli]' "],
    ["the extra that its entry names", project("tool.plain:main [gpu]"), "pip install '.[gpu]' "],
    ["that extra under uv", { ...project("tool.cli:main"), "uv.lock": "" }, "--no-editable --extra cli\n"],
  ])("%s", async (_, files, command) => {
    expect((await initialised(files)).config["build-command"]).toContain(command);
  });
});

test.each([
  ["[Homepage](https://example.org) • [Discord](https://example.org) • [GitHub](https://example.org)\n", undefined],
  ["Homepage • Discord • GitHub\n\nSorts files by age.\n", "Sorts files by age."],
  ["[Get started](a.md) - [Read the manual](b.md) - [Ask for help](c.md)\n", undefined],
  ["Finds &amp; sorts files&nbsp;by age\n", "Finds & sorts files by age"],
  ["Finds &frac12; of all files\n", undefined],
  ["To build and install the library, run:\n", undefined],
  ["This Readme is for the newest branch.\n", undefined],
  ["Note that this is no longer kept up\n", undefined],
  ['Sorts files for <a href="https://example.org">Example</a> users\n', "Sorts files for Example users"],
])("the README %j gives the description %s", async (text, description) => {
  const { config } = await initialised({ ...MAKE, "README.md": `# tool\n\n${text}` }, { remote: "example/tool" });
  expect(config.description).toBe(description);
});

test.each([
  ["GoReleaser", { ...GO, ".goreleaser.yml": "version: 2\nnfpms: [{ formats: [deb] }]\n" }, 1],
  ["uv and PyInstaller", { "pyproject.toml": '[project]\nname = "a"\n', "uv.lock": "", "main.py": "" }, 2],
  ["CMake", { "CMakeLists.txt": "cmake_minimum_required(VERSION 3.30)\nadd_executable(tool a.c)\n" }, 1],
])("the version of %s is pinned", async (_, files, count) => {
  const { config } = await initialised(files, { args: BUILD });
  const installs = config["build-command"].match(/(go|pip) install .*/g);
  expect(installs).toEqual(Array(count).fill(expect.stringMatching(/(@v|==)\d+\.\d+/)));
});

test("a project with files in Git LFS has them fetched", async () => {
  const { inputs } = await initialised({ ...MAKE, ".gitattributes": "*.bin filter=lfs diff=lfs\n" });
  expect(inputs).toEqual({ lfs: true });
});

describe("doctor, for a pair of a distro and an architecture that does not exist,", () => {
  const examine = async (lines) => {
    const project = await initialised(MAKE);
    write(project.cwd, { "debship.yml": `binaries: tool\nbuild-command: make\n${lines}\n` });
    return examined(project);
  };
  test.each([
    ["build-in: bookworm\nbuild-for: amd64 riscv64", /Debian 12 has no riscv64, so that is built in Debian 13/],
    ["build-in: bookworm trixie\nbuild-for: amd64 riscv64", /no riscv64 in Debian 12, so it is left out/],
  ])("says what is built with %j", async (lines, note) => {
    expect(await examine(lines)).toMatchObject({
      missing: [],
      partial: expect.arrayContaining([expect.stringMatching(note)]),
    });
  });

  test("is not ready where nothing would be built", async () => {
    const { missing } = await examine("build-in: bullseye bookworm\nbuild-for: riscv64");
    expect(missing).toEqual([expect.stringContaining("nothing would be built")]);
  });
});
