// A project of each kind: through init, build and doctor, and then installed and run.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { debship } from "../kit/debship.js";
import { goMain, initialised, manPage, WORKFLOW } from "../kit/init.js";
import { fieldOf, greeter, listing, MAINTAINER, unpack } from "../kit/packages.js";
import { cleanRoot } from "../kit/root.js";
import { folder, read, sh } from "../kit/system.js";
import { diagnostics } from "../kit/validator.js";

const C = greeter("2.5.0");
const UNIT =
  "[Service]\nUser=toold\nExecStart=/usr/local/bin/tool --config /etc/tool/tool.conf\n[Install]\nWantedBy=multi-user.target\n";
const CARGO = `[package]\nname = "tool"\nversion = "2.5.0"\nauthors = ["${MAINTAINER}"]\ndescription = "does things"\n`;
const RUST =
  'fn main() { println!("{}", if std::env::args().len() > 1 { ".TH tool 1" } else { env!("CARGO_PKG_VERSION") }); }';
const GO_MOD = { "go.mod": "module example.org/x/tool/v2\n\ngo 1.19\n" };
const MAN = "/usr/share/man/man1/tool.1.gz";
const BASH = "/usr/share/bash-completion/completions/tool";

/** Each gives the package `tool`, whose program prints 2.5.0. `has` are further files; `fields` are patterns. */
const PROJECTS = {
  "Go, with helpers, a service and printed completions": {
    files: {
      ...GO_MOD,
      "cmd/tool/main.go": goMain(),
      "cmd/gen-docs/main.go": goMain(),
      "internal/sleepit/main.go": goMain(),
      "README.md": "# tool\n\nDoes things to files. And more.\n\n    tool completion bash >file\n",
      "contrib/tool.service": UNIT,
      "contrib/tool.conf.example": "a=1\n",
    },
    has: [BASH, "/usr/lib/systemd/system/tool.service", "/etc/tool/tool.conf"],
    fields: { Description: /^Does things to files\.\n/ },
    afterwards: "getent passwd toold; grep -q =/usr/bin/tool /usr/lib/systemd/system/tool.service",
  },
  "GoReleaser, in a repository of another name": {
    name: "cli",
    files: {
      ...GO_MOD,
      "cmd/main/doc.go": "//go:build full\n\npackage main\n",
      "tool.1": manPage("tool"),
      "main.txt": `//go:build full\n\n${goMain("var version string")}`,
      ".goreleaser.yml": `project_name: tool
before: { hooks: [go mod tidy, "cp main.txt cmd/main/main.go"] }
builds:
  - { id: mac, goos: [darwin], binary: other }
  - { goos: [linux], main: ./cmd/main, binary: bin/tool, tags: [full], ldflags: ["-s -X main.version={{ .Version }}"] }
brews: [{ description: does things }]
`,
    },
    has: [MAN],
    fields: { Description: /^does things/ },
  },
  "Go with an nfpm.yaml": {
    files: {
      ...GO_MOD,
      "cmd/tool/main.go": goMain(),
      "cmd/tool-migrate/main.go": goMain(),
      "nfpm.yaml": `name: tool\narch: \${GOARCH}\nversion: \${VERSION}\nmaintainer: ${MAINTAINER}\ndescription: does things\nconflicts: [old-tool]\ncontents: [{ src: out/tool, dst: /usr/bin/tool }]\n`,
    },
    fields: { Conflicts: "old-tool" },
  },
  "Rust, in a workspace": {
    files: {
      "Cargo.toml": '[workspace]\nmembers = ["crates/*"]\n',
      "crates/a-library/Cargo.toml": '[package]\nname = "a-library"\nversion = "0.1.0"\n',
      "crates/a-library/src/lib.rs": "",
      "crates/cli/Cargo.toml": CARGO,
      "crates/cli/src/main.rs": RUST,
      "man/tool.1": manPage("tool"),
      "contrib/completions/tool.bash": "complete -F _tool tool\n",
    },
    has: [MAN, BASH],
    fields: { Maintainer: MAINTAINER, Description: /^does things/ },
  },
  "Rust with cargo-deb, and a page that the program prints": {
    files: {
      "Cargo.toml": `${CARGO}[package.metadata.deb]\nsection = "net"\nassets = [["target/release/tool", "usr/bin/", "755"], ["out/tool.1", "usr/share/man/man1/", "644"]]\n`,
      "src/main.rs": RUST,
      "FAQ.md": "    tool --generate man >tool.1\n",
    },
    has: [MAN],
    fields: { Section: "net" },
  },
  Autotools: {
    files: {
      "configure.ac":
        "AC_INIT([tool], [m4_join([.], [2], [5])], [bugs@example.org], [], [https://example.org/])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n",
      "Makefile.am": "bin_PROGRAMS = tool\ndist_man_MANS = tool.1\n",
      "tool.c": C,
      "tool.1": manPage("tool", "views things"),
    },
    has: [MAN],
    fields: { Homepage: "https://example.org/", Maintainer: /bugs@example\.org/, Description: /^views things/ },
  },
  "Make, with a library and a second install target": {
    files: {
      Makefile:
        "PREFIX ?= /usr/local\nLDLIBS = -lncurses\nall: tool\ninstall: all\n\tinstall -D tool $(DESTDIR)$(PREFIX)/bin/tool\ninstall-desktop:\n\tinstall -Dm644 tool.desktop $(DESTDIR)$(PREFIX)/share/applications/tool.desktop\n",
      "tool.c": `#include <curses.h>\n#include <stdio.h>\nint main(void) { return !curses_version() || puts("2.5.0") < 0; }\n`,
      "tool.desktop": "[Desktop Entry]\nType=Application\nName=Tool\nExec=tool\n",
      "misc/bash/tool-completion.bash": "complete -o filenames -F _tool tool\n",
    },
    has: [BASH, "/usr/share/applications/tool.desktop"],
    config: { "build-depends": expect.stringContaining("libncurses-dev"), "build-in": "bookworm" },
    fields: { Depends: /libtinfo6/ },
  },
  "Make, whose install target knows no DESTDIR": {
    files: { Makefile: "PREFIX = /usr/local\ntool: tool.c\ninstall: tool\n\tcp tool $(PREFIX)/bin\n", "tool.c": C },
  },
  "Make, with no install target": {
    files: { Makefile: "TARGET = tool\nall: $(TARGET)\n", "tool.c": C, "requirements.txt": "", "package.json": "{}" },
  },
  "Make, with a Makefile for each system": {
    files: {
      configure: "#!/bin/sh\ncp Makefile.linux Makefile\n",
      "Makefile.linux": "include Makefile.bsd\n",
      "Makefile.bsd":
        "PREFIX ?= /usr/local\ntool: tool.c\ninstall: tool\n\tinstall -D tool ${DESTDIR}${PREFIX}/bin/tool\n",
      "tool.c": C,
    },
  },
  CMake: {
    files: {
      "CMakeLists.txt":
        'cmake_minimum_required(VERSION 3.10)\nproject("Tool" DESCRIPTION "watches things" LANGUAGES C)\nadd_executable(tool main.c)\ninstall(TARGETS tool)\n',
      "main.c": C,
      "res/tool.desktop": "[Desktop Entry]\nType=Application\nName=Tool\nExec=tool %F\nIcon=tool\n",
      "res/icon.svg": "<svg/>",
    },
    has: ["/usr/share/applications/tool.desktop", "/usr/share/icons/hicolor/scalable/apps/tool.svg"],
    fields: { Description: /^watches things/ },
  },
  Meson: {
    files: {
      "meson.build":
        "project('tool', 'c', license: 'MIT')\nexecutable(meson.project_name(), 'main.c', install: true)\ninstall_man('tool.1')\n",
      "main.c": C,
      "tool.1": manPage("tool"),
    },
    has: [MAN],
  },
  qmake: {
    files: {
      "app.pro": "CONFIG -= qt\nTARGET = tool\nSOURCES = main.c\ntarget.path = $$PREFIX/bin\nINSTALLS += target\n",
      "main.c": C,
    },
  },
  SCons: {
    files: {
      SConstruct:
        "prefix = ARGUMENTS.get('prefix', '/usr/local')\nAlias('install', Install(prefix + '/bin', Program('tool', 'main.c')))\n",
      "main.c": C,
    },
  },
  "SCons, with an install step of its own": {
    files: {
      SConstruct:
        "prefix = ARGUMENTS.get('prefix', '/usr/local')\nAlias('install', Command(prefix + '/bin/tool', Program('tool', 'main.c'), Copy('$TARGET', '$SOURCE')))\n",
      "main.c": C,
    },
  },
  "a script": {
    files: { "tool.sh": "#!/bin/sh\necho 2.5.0\n", "install.sh": "#!/bin/sh\n" },
    config: { "build-for": "all" },
  },
  "a script that loads files from beside itself": {
    files: {
      "bin/tool": '#!/bin/sh\n. "$(dirname "$0")/../lib/version.sh" # see install.sh\necho "$version"\n',
      "lib/version.sh": "version=2.5.0\n",
      "install.sh": "#!/bin/sh\n",
    },
    has: ["/usr/lib/tool/lib/version.sh"],
  },
  "a Python script with a module beside it": {
    files: { tool: "#!/usr/bin/python3\nimport words\nprint(words.VERSION)\n", "words.py": "VERSION = '2.5.0'\n" },
    fields: { Depends: "python3" },
  },
  "Python, described in setup.cfg": {
    name: "cli",
    files: {
      "setup.py": "from setuptools import setup\nsetup()\n",
      "setup.cfg":
        "[metadata]\nname = Tool\nauthor = Example Team\nauthor_email = team@example.org\n[options]\npython_requires = >=3.7\n[options.entry_points]\nconsole_scripts =\n    tool = thing.cli:main\n    tools = thing.cli:main\n",
      "src/thing/__init__.py": '__version__ = "0.0.0"\n',
      "src/thing/cli.py": "import thing\ndef main():\n    print(thing.__version__)\n",
    },
    programs: ["tool", "tools"],
    fields: { Depends: "python3 (>= 3.7)", Maintainer: MAINTAINER, Architecture: "all" },
  },
  Node: {
    files: {
      "package.json": JSON.stringify({
        name: "@x/tool",
        version: "0.0.0-dev",
        bin: "cli.js",
        engines: { node: "^18.3 || >=20" },
        author: MAINTAINER,
      }),
      "cli.js": "#!/usr/bin/env node\nconsole.log(require('./package.json').version)\n",
    },
    config: { supports: "bookworm" },
    fields: { Depends: "nodejs (>= 18.3)", Maintainer: MAINTAINER },
  },
};

const cache = folder();
let root;
beforeAll(async () => {
  root = await cleanRoot("bookworm-interpreters");
});

test.each(Object.entries(PROJECTS))(
  "%s",
  async (_, { files, name, programs = ["tool"], has = [], fields = {}, ...more }) => {
    const { cwd, env, config, inputs } = await initialised(files, {
      name,
      tags: ["v2.5.0"],
      args: ["--uses=example/debship", "--route=build"],
    });
    expect({ config, inputs }).toMatchObject({ config: more.config ?? {}, inputs: more.inputs ?? {} });
    expect(await diagnostics(read(cwd, WORKFLOW))).toEqual([]);
    const { checks } = JSON.parse((await debship(["doctor", "--json"], { cwd, env })).stdout);
    expect(checks.filter(({ status }) => status === "missing")).toEqual([]);

    // The distro's own Go and Rust, which need no settings of the user's.
    const tools = { PATH: `/usr/bin:${process.env.PATH}`, GOCACHE: cache, GOPROXY: "off", npm_config_offline: "true" };
    const built = JSON.parse(
      (await debship(["build", "--json", "--build-in=host"], { cwd, env: { ...env, ...tools } })).stdout,
    );
    const file = join(cwd, built.file);
    const paths = Object.keys(await listing(file));
    expect([built.name, built.version]).toEqual(["tool", expect.stringMatching(/^2\.5\.0/)]);
    expect(paths.filter((path) => /^\/usr\/s?bin\/./.test(path))).toEqual(
      programs.map((program) => `/usr/bin/${program}`),
    );
    expect(paths).toEqual(expect.arrayContaining(has));
    expect(paths.join()).not.toMatch(/\/usr\/local|debship\.yml/);
    for (const [field, value] of Object.entries(fields)) expect(await fieldOf(file, field)).toMatch(value);
    expect(
      await sh("find . -type f -exec readelf -S {} + 2>/dev/null | grep -c SYMTAB || true", {
        cwd: await unpack(file),
      }),
    ).toBe("0");

    await root.copy(file);
    const script = `mv /tmp/*.deb /tool.deb; dpkg -i /tool.deb >/dev/null; tool; (${more.afterwards ?? ":"}) >/dev/null; dpkg -P tool >/dev/null`;
    expect(await root.sh(script)).toBe("2.5.0");
  },
);
