// The options that init writes for projects that are too dear to build here, or that differ in one detail.
import { describe, expect, test } from "vitest";
import { goMain, initialised, manPage } from "../kit/init.js";

const MAKE = { Makefile: "tool: tool.c\n", "tool.c": "" };
const EACH = "bookworm trixie jammy noble resolute";

describe("what it writes for", () => {
  const having = (text) => expect.stringContaining(text);
  test.each([
    [
      "a Python program with no script entry, under uv",
      {
        "pyproject.toml": '[project]\nname = "frozen"\nrequires-python = ">=3.13"\ndependencies = ["click"]\n',
        "uv.lock": "",
        "main.py": "",
        "app/version.py": '__version__ = "v0.0.0"\n',
      },
      {
        name: "frozen",
        "build-in": "jammy",
        "build-command": expect.stringMatching(/VERSION.*app\/version\.py[^]*uv sync[^]*--name frozen main\.py$/),
      },
    ],
    [
      "a Poetry project",
      {
        "pyproject.toml":
          '[tool.poetry]\nname = "tool"\nlicense = "MIT"\ndependencies = { rich = "*" }\n[tool.poetry.scripts]\ngo = "tool:main"\n',
      },
      { name: "tool", license: "MIT", binaries: "deb-build/bin/go" },
    ],
    [
      "a Rust program with TOML that no pattern reads",
      {
        "Cargo.toml":
          'package.name = \'a_b\' # the "name"\npackage.description = """\ntwo\nlines"""\nbin = [{ name = \'ab\', path = \'x.rs\' }]\n',
      },
      { name: "a-b", description: "two lines", binaries: "target/release/ab" },
    ],
    [
      "C++ that is too new for the oldest distro's compiler",
      { "CMakeLists.txt": "project(tool CXX)\nset(CMAKE_CXX_STANDARD 23)\nadd_executable(tool a.cpp)\n" },
      { "build-in": "bookworm", "build-depends": having("clang-19"), "build-command": having("-static-libstdc++") },
    ],
    [
      "such C++ beside C that only GCC would let pass",
      { Makefile: "CXXFLAGS = -std=c++23\ntool: a.cpp b.c\n", "a.cpp": "", "b.c": "" },
      { "build-command": having("CC='clang-19 -Wno-implicit-function-declaration") },
    ],
    [
      "a build that calls Python's tools",
      { ...MAKE, Makefile: "tool: tool.c\n\tsphinx-build doc out; python3 gui/setup.py build\n" },
      { "build-depends": "python3, python3-setuptools, python3-sphinx" },
    ],
    [
      "a version that a package of its own holds",
      {
        "go.mod": "module example.org/tool\n",
        "main.go": goMain(""),
        "internal/build/info.go": 'package build\nvar (\n\tVersion = "DEV"\n)\n',
      },
      { "build-command": having("-X example.org/tool/internal/build.Version=$VERSION") },
    ],
    [
      "Go programs that have manual pages, and a version that a script sets",
      {
        "go.mod": "module example.org/tool\n",
        ...Object.fromEntries(["tool", "tool-debug", "gen"].map((name) => [`cmd/${name}/main.go`, goMain("")])),
        "doc/tool-debug.1": manPage("tool-debug", "looks inside"),
        "doc/tool.1": manPage("tool"),
        "gen/build.sh": 'go build -ldflags="-X main.gVersion=$v"\n',
      },
      {
        description: "does things",
        binaries: ["deb-build/bin/tool", "deb-build/bin/tool-debug"],
        "build-command": having("-X main.gVersion=$VERSION"),
      },
    ],
    [
      "a Rust desktop program with pages for scdoc",
      {
        "Cargo.toml": '[package]\nname = "tool"\n',
        "Cargo.lock": 'name = "yeslogic-fontconfig-sys"\n',
        "src/main.rs": "",
        "extra/tool.1.scd": "",
        "extra/Tool.desktop": "Exec=tool\nIcon=Tool\n",
        "extra/tool-term.svg": "",
      },
      {
        "build-depends": "pkg-config, libfontconfig-dev, scdoc",
        "build-command": having("scdoc <extra/tool.1.scd >deb-build/tool.1"),
        "man-pages": "deb-build/tool.1",
        icons: "extra/tool-term.svg -> Tool",
      },
    ],
    [
      "libraries that tie a program to its distro",
      { "CMakeLists.txt": "project(tool)\nfind_package(Qt6\n  REQUIRED\n  Svg)\nadd_executable(tool a.cpp)\n" },
      { "build-in": EACH, "build-depends": "cmake, qt6-base-dev, qt6-svg-dev" },
    ],
    [
      "a unit that belongs in a user's session",
      { ...MAKE, "tool.service": "[Unit]\nAfter=display-manager.service\n[Service]\nExecStart=/usr/bin/tool\n" },
      { services: "tool.service user=true" },
    ],
    [
      "a Python script that setup.py installs",
      {
        "setup.py": "setup(name='tool-cli', scripts=['bin/tool'], install_requires=WANTED)\n",
        "requirements.txt": "psycopg>=3\n",
        "bin/tool": "#!/usr/bin/env python3\n",
        "thing/__init__.py": "",
      },
      { binaries: "deb-build/bin/tool", depends: "libpq5", "build-command": having("--collect-all thing") },
    ],
    [
      "a version that a library holds",
      {
        "go.mod": "module example.org/tool\n",
        "main.go": goMain('import _ "example.org/common/version"'),
        ".promu.yml": "ldflags: -X example.org/common/version.Version={{.Version}}\n",
      },
      { "build-command": having("-X example.org/common/version.Version=$VERSION") },
    ],
    [
      "pages in Markdown and AsciiDoc, beside the notes of a release",
      {
        ...MAKE,
        "man/tool.1.md": "% tool(1)\n",
        "man/tool-a.1.md": '# tool-a 1 "2027"\n',
        "man/tool-b.1.md": "tool-b(1) -- does things\n====\n",
        "man/tool-c.5.adoc": "= tool-c(5)\n",
        "notes/tool-v1.2.md": "",
      },
      {
        "man-pages": ["tool-a.1", "tool-b.1", "tool-c.5", "tool.1"].map((name) => `deb-build/${name}`),
        "build-depends": "go-md2man, ronn, asciidoctor, pandoc",
      },
    ],
    [
      "a page that cargo-deb expects below target/",
      {
        "Cargo.toml":
          '[package]\nname = "tool"\n[package.metadata.deb]\nassets = [["target/release/../man/tool.1", "usr/share/man/man1/", "644"]]\n',
        "src/main.rs": "",
        "man/tool.1.md": "% tool(1)\n",
      },
      { "build-command": having("pandoc --standalone --to man man/tool.1.md >target/man/tool.1") },
    ],
    [
      "libraries that only another system's Makefile, or a fallback, asks for",
      { ...MAKE, "misc/haiku/Makefile": "LIBS = -ljpeg\n", "tool.c": "#include <pcre2.h>\n#include <pcre.h>\n" },
      { supports: "bookworm jammy", "build-depends": "pkg-config, libpcre2-dev" },
    ],
    ["Qt 6 under qmake", { "tool.pro": "QT += core5compat\nSOURCES = a.cpp\n" }, { "build-in": EACH }],
    [
      "units that need a file of variables",
      {
        ...MAKE,
        "tool.service": "[Service]\nEnvironmentFile=/etc/sysconfig/tool\nExecStart=/usr/bin/tool\n",
        "tool-b.service": "[Service]\nEnvironmentFile=/etc/default/absent\nExecStart=/usr/bin/tool\n",
        "tool.sysconfig": "",
      },
      { files: "tool.sysconfig -> /etc/sysconfig/tool", services: ["tool-b.service enable=false", "tool.service"] },
    ],
    [
      "a script whose name is where a Python package might be",
      { tool: "#!/bin/sh\n", "requirements.txt": "psutil\n", Makefile: "install:\n\tcp tool $(DESTDIR)/usr/bin\n" },
      { name: "tool", root: "deb-build/root" },
    ],
    [
      "a manual page with GitHub's emoji in it",
      { ...MAKE, "tool.1": manPage("tool", ":file_folder: sorts at 10:30: daily") },
      { description: "sorts at 10:30: daily" },
    ],
    [
      "a README that starts with the name",
      { ...MAKE, "README.md": "Tool is a small text editor. It has no modes.\n" },
      { description: "small text editor." },
    ],
    [
      "a manifest's description that starts with the name",
      { "Cargo.toml": '[package]\nname = "tool"\ndescription = "tool: sorts things"\n', "src/main.rs": "" },
      { description: "sorts things" },
    ],
    [
      "a Makefile that sets its folders inside conditions",
      {
        Makefile:
          "ifndef CONF\n\tsysconfdir = $(prefix)/etc\nendif\ninstall:\n\tcp tool $(DESTDIR)$(prefix)/bin\n\tcp rc $(DESTDIR)$(sysconfdir)\n",
        tool: "#!/bin/sh\n",
      },
      { "build-command": having("make install prefix=/usr sysconfdir=/etc ") },
    ],
    ["a subcommand of git", { "bin/git-tool": "#!/bin/sh\n" }, { name: "git-tool", depends: "git" }],
    [
      "a debian/ folder",
      { "debian/control": "Source: tool\n\nPackage: tool\nArchitecture: any\n", "debian/rules": "" },
      { source: ".", "build-in": "bookworm" },
    ],
  ])("%s", async (_, files, expected) => {
    expect((await initialised(files)).config).toMatchObject(expected);
  });
});

test.each([
  ["default: install\n", []],
  [".DEFAULT_GOAL := install\nall: tool\n", ["make all"]],
  ["local:\n\t$(MAKE) install\nbuild: tool\n", ["make build"]],
  ["help:\n\t@echo help\nall: tool\n", ["make all"]],
])("with %j at a Makefile's top, nothing is installed on the machine itself", async (top, before) => {
  const Makefile = `${top}install:\n\tinstall -D tool $(DESTDIR)/usr/bin/tool\n`;
  const { config } = await initialised({ Makefile, tool: "#!/bin/sh\n" });
  expect(config["build-command"].split("\n").slice(1)).toEqual([
    ...before,
    'make install DESTDIR="$PWD/deb-build/root"',
  ]);
});

test("it warns of a Python program that counts on an interpreter, which freezing takes away", async () => {
  const files = { "requirements.txt": "six\n", "main.py": "import os, sys\nos.execv(sys.executable, [])\n" };
  expect((await initialised(files)).stderr).toContain("main.py uses sys.executable");
});

test.each([
  ["tool - The Early Sorter\n=======\n", "The Early Sorter"],
  ["# Tool: sorts things :rocket:\n", "sorts things"],
  ["# tool - v2\n", undefined],
  ["# Notice - read this first\n", undefined],
])("where a README's prose is of no use, the title %j gives the description %s", async (title, description) => {
  const prose = "Files have a bad reputation. That may be why people sort them only when they have no other choice.\n";
  const { config } = await initialised({ ...MAKE, "README.md": `${title}\n${prose}` }, { remote: "example/tool" });
  expect(config.description).toBe(description);
});
