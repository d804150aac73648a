// Where, with what and for which machines init has a project built.
import { expect, test } from "vitest";
import { goMain, initialised, WORKFLOW } from "../kit/init.js";
import { read } from "../kit/system.js";

const KEYS = ["setup", "build-in", "cross", "build-for", "supports", "test-in", "gate"];
const GO = { "go.mod": "module example.org/tool\n", "main.go": goMain() };
const NATIVE = {
  "build-in": "bookworm",
  cross: true,
  "build-for": "amd64 arm64",
  supports: "bookworm jammy",
  "test-in": "bookworm",
  gate: "fail",
};
const cmake = (more) => ({ "CMakeLists.txt": `project(tool)\n${more}\nadd_executable(tool a.cpp)\n` });

test.each([
  ["Make", { Makefile: "tool: tool.c\n", "tool.c": "" }, NATIVE],
  ["CMake", cmake(""), NATIVE],
  ["Meson", { "meson.build": "project('tool', 'c')\nexecutable('tool', 'a.c')\n" }, NATIVE],
  ["Autotools", { "configure.ac": "AC_INIT([tool], [1])\n" }, NATIVE],
  ["Rust", { "Cargo.toml": '[package]\nname = "tool"\n', "src/main.rs": "" }, { ...NATIVE, setup: "rust" }],
  ["Go", GO, { ...NATIVE, setup: "go", "build-in": undefined }],
  ["SCons", { SConstruct: "Program('tool', 'a.c')\n" }, { ...NATIVE, cross: undefined }],
  ["C++ that needs Clang", cmake("set(CMAKE_CXX_STANDARD 23)"), { ...NATIVE, cross: undefined }],
  ["a script", { tool: "#!/bin/sh\n" }, { ...NATIVE, "build-in": undefined, cross: undefined, "build-for": "all" }],
  [
    "Qt 6",
    cmake("find_package(Qt6 REQUIRED)"),
    { "build-in": "bookworm trixie jammy noble resolute", "build-for": "amd64 arm64", gate: "fail" },
  ],
])("for %s, debship.yml says it all and the workflow has no input", async (_, files, expected) => {
  const { cwd, config, inputs } = await initialised(files);
  expect(Object.fromEntries(KEYS.map((key) => [key, config[key]]))).toEqual(expected);
  expect(inputs).toEqual({});
  expect(read(cwd, WORKFLOW).trimEnd().split("\n")).toHaveLength(13);
});

test("beside a debship.yml of the user's, the workflow names the toolchain only if that file does not", async () => {
  const own = "name: tool\nmaintainer: A <a@example.org>\ndescription: mine\nbinaries: tool\nbuild-command: go build\n";
  expect((await initialised({ ...GO, "debship.yml": own })).inputs).toEqual({
    setup: "go",
    "test-in": "bookworm",
    gate: "fail",
  });
  expect((await initialised({ ...GO, "debship.yml": `${own}setup: go\n` })).inputs.setup).toBeUndefined();
});
