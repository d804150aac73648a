// A C library: through init and build into its packages, which are then installed and used.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { debship } from "../kit/debship.js";
import { initialised, manPage } from "../kit/init.js";
import { build, compile, fieldOf, listing, MAINTAINER } from "../kit/packages.js";
import { cleanRoot } from "../kit/root.js";
import { folder, sh, write } from "../kit/system.js";
import { findingsIn, tryOut } from "../kit/trial.js";

const LIB = "/usr/lib/x86_64-linux-gnu";
const SOURCES = {
  "answer.c": "int answer(void) { return 42; }\n",
  "answer.h": "int answer(void);\n",
};
const MAIN = '#include <stdio.h>\n#include "answer.h"\nint main(void) { return printf("%d\\n", answer()) < 0; }\n';
const pc = (libdir, more = "") => `Name: answer\nDescription: x\nVersion: 2.5.0\nLibs: -L${libdir} -lanswer\n${more}`;

const PROJECTS = {
  Make: {
    ...SOURCES,
    "answer.pc.in": pc("@LIBDIR@"),
    Makefile: `PREFIX ?= /usr/local
LIBDIR = $(PREFIX)/lib
all: libanswer.so.1.2
libanswer.so.1.2: answer.c
\t$(CC) -shared -fPIC -Wl,-soname,libanswer.so.1 -o $@ answer.c
install: all
\tinstall -Dt $(DESTDIR)$(LIBDIR) libanswer.so.1.2
\tinstall -Dm644 -t $(DESTDIR)$(PREFIX)/include answer.h
\tln -s libanswer.so.1.2 $(DESTDIR)$(LIBDIR)/libanswer.so.1
\tln -s $(DESTDIR)$(LIBDIR)/libanswer.so.1 $(DESTDIR)$(LIBDIR)/libanswer.so
\tmkdir $(DESTDIR)$(LIBDIR)/pkgconfig
\tsed s,@LIBDIR@,$(LIBDIR), answer.pc.in >$(DESTDIR)$(LIBDIR)/pkgconfig/answer.pc
`,
  },
  Autotools: {
    ...SOURCES,
    "ask.c": MAIN,
    "ask.1": manPage("ask"),
    "answer.pc.in": pc("@libdir@"),
    // For other systems. It would give the library no version.
    "CMakeLists.txt": "project(answer C)\nadd_library(answer answer.c)\ninstall(FILES answer.h DESTINATION include)\n",
    "configure.ac":
      "AC_INIT([answer], [2.5.0])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nLT_INIT\nAC_CONFIG_FILES([Makefile answer.pc])\nAC_OUTPUT\n",
    "Makefile.am": `lib_LTLIBRARIES = libanswer.la
libanswer_la_SOURCES = answer.c
libanswer_la_LDFLAGS = -version-info 3:0:2
include_HEADERS = answer.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = answer.pc
bin_PROGRAMS = ask
ask_LDADD = libanswer.la
dist_man_MANS = ask.1
`,
  },
  CMake: {
    ...SOURCES,
    "answer.pc.in": pc("@CMAKE_INSTALL_FULL_LIBDIR@"),
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.10)
project(TheAnswer C)
include(GNUInstallDirs)
add_library(answer answer.c)
set_target_properties(answer PROPERTIES VERSION 2.5.0 SOVERSION 1)
configure_file(answer.pc.in answer.pc)
install(TARGETS answer)
install(FILES answer.h DESTINATION \${CMAKE_INSTALL_INCLUDEDIR})
install(FILES \${CMAKE_BINARY_DIR}/answer.pc DESTINATION \${CMAKE_INSTALL_LIBDIR}/pkgconfig)
`,
  },
  Meson: {
    ...SOURCES,
    "ask.c": MAIN,
    "ask.1": manPage("ask"),
    "meson.build": `project('answer', 'c', version: '2.5.0')
lib = library('answer', 'answer.c', version: '1.0.0', install: not meson.is_subproject())
install_headers('answer.h')
import('pkgconfig').generate(lib, requires_private: 'zlib')
executable('ask', 'ask.c', link_with: lib, install: not meson.is_subproject())
install_man('ask.1')
`,
  },
};

async function describeAll(files) {
  const packages = {};
  for (const file of files) {
    const [name, section, multiArch, depends] = await Promise.all(
      ["Package", "Section", "Multi-Arch", "Depends"].map((field) => fieldOf(file, field)),
    );
    const paths = Object.keys(await listing(file)).filter((path) => !/\/$|^\/usr\/share\/(doc|lintian)\//.test(path));
    packages[name] = { file, section, multiArch, depends, paths };
  }
  return packages;
}

const built = {};
let root;
beforeAll(async () => {
  root = await cleanRoot("bookworm");
});

test.each(Object.keys(PROJECTS))("%s", async (kind) => {
  const { cwd, env } = await initialised(PROJECTS[kind], { name: "answer", tags: ["v2.5.0"] });
  const flags = ["--build-in=host", "--test-in=none", `--maintainer=${MAINTAINER}`, "--description=answers questions"];
  const { stdout } = await debship(["build", "--json", ...flags], { cwd, env });
  built[kind] = JSON.parse(stdout).files.map((file) => join(cwd, file));
  const { libanswer1: runtime, "libanswer-dev": development, ...others } = await describeAll(built[kind]);

  expect(runtime).toMatchObject({ section: "libs", multiArch: "same" });
  expect(runtime.paths).toEqual([expect.any(String), expect.any(String)]);
  for (const path of runtime.paths) expect(path).toContain(`${LIB}/libanswer.so.`);
  expect(development).toMatchObject({ section: "libdevel", multiArch: "same" });
  expect(development.depends).toBe(`libanswer1 (= 2.5.0-1)${kind === "Meson" ? ", zlib1g-dev" : ""}`);
  expect(development.paths.filter((path) => !path.endsWith(".a")).sort()).toEqual([
    "/usr/include/answer.h",
    `${LIB}/libanswer.so`,
    `${LIB}/pkgconfig/answer.pc`,
  ]);
  expect(await sh(["lintian", "--fail-on=error", ...built[kind]])).not.toMatch(
    /package-name-doesnt-match|link-to-shared|lacks-ldconfig/,
  );

  if (!PROJECTS[kind]["ask.c"]) return expect(others).toEqual({});
  expect(Object.keys(others)).toEqual(["answer"]);
  expect(others.answer).toMatchObject({
    section: "utils",
    multiArch: "foreign",
    depends: expect.stringContaining("libanswer1 (= 2.5.0-1)"),
    paths: ["/usr/bin/ask", "/usr/share/man/man1/ask.1.gz"],
  });
  await root.copy(runtime.file, others.answer.file);
  expect(await root.sh("dpkg -i /tmp/*.deb >/dev/null; ask; dpkg -P answer libanswer1 >/dev/null")).toBe("42");
});

/** What an install target has left, by hand. */
async function installed({ soname = "libanswer.so.1", compiler = "gcc", files } = {}) {
  const lib = `tree/usr/lib/${await sh([compiler, "-print-multiarch"])}`;
  const cwd = folder({
    "tree/usr/include/answer.h": SOURCES["answer.h"],
    [`${lib}/pkgconfig/answer.pc`]: pc("/usr/lib"),
    ...files,
  });
  await compile(SOURCES["answer.c"], {
    cwd,
    compiler,
    name: `${lib}/${soname}`,
    flags: ["-shared", `-Wl,-soname,${soname}`],
  });
  if (soname !== "libanswer.so") await sh(["ln", "-s", soname, `${lib}/libanswer.so`], { cwd });
  return cwd;
}
const packagesOf = async (cwd, options) =>
  describeAll((await build(cwd, { app: "tree", name: "libanswer", ...options })).files);

test("the trial compiles and links against each library, and finds what is missing", async () => {
  const broken = await installed({
    files: {
      "tree/usr/include/answer.h": "#include <answer/absent.h>\n",
      [`tree${LIB}/pkgconfig/needy.pc`]: pc(LIB, "Requires: absent >= 2"),
      [`tree${LIB}/pkgconfig/wrong.pc`]: pc(LIB).replace("-lanswer", "-lwrong"),
    },
  });
  const { files, stderr } = await build(broken, { app: "tree", name: "libanswer" });
  expect(stderr).toContain("its pkg-config file requires absent.");
  expect(findingsIn(await tryOut(files)).faults).toEqual([
    expect.stringMatching(/answer\.h does not compile[^]*absent\.h/),
    expect.stringContaining('"pkg-config --cflags --libs needy" fails'),
    expect.stringMatching(/cannot be linked against wrong[^]*-lwrong/),
  ]);
  const tried = await tryOut(built.Meson);
  expect([tried.code, findingsIn(tried)]).toEqual([0, { faults: [], warnings: [] }]);
  expect(tried.output).toContain("compile and link through pkg-config");
});

test("a new SONAME, and another architecture, install beside the first, with the data in a package of its own", async () => {
  const files = { "tree/usr/share/answer/table": "42" };
  const first = await packagesOf(await installed({ files }));
  const forArm = await packagesOf(await installed({ files, compiler: "aarch64-linux-gnu-gcc" }));
  const second = await packagesOf(await installed({ files, soname: "libanswer.so.2" }), { version: "2.0" });
  expect(first["libanswer-common"].paths).toEqual(["/usr/share/answer/table"]);
  const own = await cleanRoot("bookworm");
  await own.copy(...[first.libanswer1, first["libanswer-dev"], first["libanswer-common"]].map(({ file }) => file));
  await own.copy(
    forArm.libanswer1.file,
    forArm["libanswer-dev"].file,
    second.libanswer2.file,
    second["libanswer-common"].file,
  );
  await own.sh("dpkg --add-architecture arm64; dpkg -i /tmp/*_1.0-1_*.deb; dpkg -i /tmp/*_2.0-1_*.deb");
  expect((await own.sh("ls /usr/lib/*/libanswer.so.*")).split("\n")).toHaveLength(3);
});

test("the -dev package needs what its main headers include, and takes what no program would read", async () => {
  const cwd = await installed({
    files: {
      "tree/usr/include/answer.h": "#include <zlib.h>\n#include <curl/curl.h>\n",
      "tree/usr/include/answer/adapters/uv.h": "#include <uv.h>\n",
      "tree/usr/build/answer.targets": "",
    },
  });
  const packages = await packagesOf(cwd, { "build-depends": "zlib1g-dev, libuv1-dev" });
  expect(Object.keys(packages)).toEqual(["libanswer-dev", "libanswer1"]);
  expect(packages["libanswer-dev"].depends).toBe("libanswer1 (= 1.0-1), zlib1g-dev");
});

test.each([
  ["libSDL2.so.0", "libsdl2-0"],
  ["libanswer-5.3.so", "libanswer-5.3"],
  ["libmy_answer.so.1.2", "libmy-answer1.2"],
  ["libanswer.so", "libanswer"],
])("%s is in %s", async (soname, name) => {
  const packages = await packagesOf(await installed({ soname }));
  expect([Object.keys(packages), packages[name].paths]).toEqual([["libanswer-dev", name], [`${LIB}/${soname}`]]);
});

test("headers alone give one package, and a library outside its architecture's folder is not Multi-Arch", async () => {
  const cwd = folder({ "tree/usr/include/answer.h": "" });
  expect(await packagesOf(cwd)).toEqual({
    "libanswer-dev": expect.objectContaining({ file: expect.stringMatching(/_all\.deb$/), depends: "" }),
  });
  write(cwd, { "tree/usr/lib/.keep": "", "tree/usr/bin/ask": "#!/bin/sh\n" });
  await sh("rm tree/usr/lib/.keep", { cwd });
  await compile(SOURCES["answer.c"], {
    cwd,
    name: "tree/usr/lib/libanswer.so.1",
    flags: ["-shared", "-Wl,-soname,libanswer.so.1"],
  });
  expect(await packagesOf(cwd, { depends: "jq, libabsent-dev" })).toMatchObject({
    libanswer1: { multiArch: "no" },
    "libanswer-bin": { depends: "libanswer1 (= 1.0-1), jq" },
    "libanswer-dev": { depends: "libanswer1 (= 1.0-1), libabsent-dev" },
  });
});
