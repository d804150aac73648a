// A repository with several products, or with its product in a folder.
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { examined, goMain, initialised, manPage, WORKFLOW } from "../kit/init.js";
import { greeter, listing, unpack } from "../kit/packages.js";
import { folder, read, sh } from "../kit/system.js";

const crate = (path, name, more = "") => ({
  [join(path, "Cargo.toml")]: `[package]\nname = "${name}"\n${more}`,
  [join(path, "src/main.rs")]: "",
});
const WORKSPACE = { "Cargo.toml": '[workspace]\nmembers = ["crates/*"]\n' };
const go = (path, name) => ({
  [join(path, "go.mod")]: `module example.org/${name}\n\ngo 1.19\n`,
  [join(path, "main.go")]: goMain(),
});
const node = (path, name) => ({
  [join(path, "package.json")]: JSON.stringify({ name, bin: "cli.js" }),
  [join(path, "cli.js")]: "#!/usr/bin/env node\n",
});
const choicesIn = (cwd) => read(cwd, "debship.yml").match(/debship init .*/g) ?? [];

test.each([
  [
    "a workspace with two programs, and a cargo-deb table in a third crate",
    {
      ...WORKSPACE,
      ...crate("crates/client", "client"),
      ...crate("crates/server", "server"),
      ...crate("crates/relay", "relay", '[package.metadata.deb]\nsection = "net"\n'),
    },
    ["crates/client/Cargo.toml", "crates/server/Cargo.toml"],
  ],
  ["a Go program beside a Rust one", { ...go("daemon", "daemon"), ...crate("cli", "tool") }, ["daemon/go.mod"]],
  ["a Node program below a Go one", { ...go(".", "tool"), ...node("agent", "agent") }, ["agent/package.json"]],
  ["two kinds at the top", { ...go(".", "tool"), ...crate(".", "other") }, ["Cargo.toml"]],
])("for %s, the others are listed and doctor waits for a choice", async (_, files, others) => {
  const project = await initialised(files);
  const { cwd, env } = project;
  const choices = choicesIn(cwd);
  expect(choices.map((line) => line.split(" ")[2])).toEqual(others);
  expect(await examined(project)).toMatchObject({
    status: "NOT READY",
    missing: [expect.stringMatching(/^debship\.yml:\d+: The repository has several products/)],
  });

  await sh(`rm debship.yml ${WORKFLOW}`, { cwd });
  await debship(["init", "--uses=example/debship", others[0]], { cwd, env });
  const { name } = parse(read(cwd, "debship.yml"));
  expect(choices[0]).toContain(`# ${name} (`);
  expect((await examined(project)).missing).toEqual([]);
});

test("a Flutter app beside a Rust tool is not passed in silence", async () => {
  const app = {
    "app/pubspec.yaml": "name: viewer\ndependencies:\n  flutter:\n    sdk: flutter\n",
    "app/lib/main.dart": "",
    "app/linux/CMakeLists.txt": 'project(runner)\nset(BINARY_NAME "viewer")\ninstall(TARGETS viewer)\n',
  };
  const { cwd } = await initialised({ ...app, ...crate(".", "tool") });
  expect(choicesIn(cwd)).toEqual([expect.stringMatching(/app\/pubspec\.yaml .*Flutter/)]);
});

test.each([
  ["a wrapper for npm", { ...crate(".", "tool"), ...node("js", "tool") }],
  ["a Makefile that calls Go", { ...go(".", "tool"), Makefile: "cover:\n\tgo test\n" }],
  ["tools of the developers", { ...go(".", "tool"), ...go("tools", "linter"), ...node("docs", "site") }],
  [
    "two build systems for the same sources",
    { "CMakeLists.txt": "project(tool)\nadd_executable(tool a.c)\n", "configure.ac": "AC_INIT([Other], [1])\n" },
  ],
  [
    "a crate that is not published",
    { ...WORKSPACE, ...crate("crates/tool", "tool"), ...crate("crates/b", "b", "publish = false\n") },
  ],
])("%s is no second product", async (_, files) => {
  const project = await initialised(files);
  expect([project.config.name, (await examined(project)).missing]).toEqual(["tool", []]);
});

test.each([
  ["Go", go("server", "tool"), { setup: "go", "setup-version": "1.19" }],
  [
    "CMake",
    {
      "src/CMakeLists.txt": "project(tool C)\nadd_executable(tool a.c)\ninstall(TARGETS tool)\n",
      "src/a.c": greeter("2.5.0"),
    },
    { root: "deb-build/root" },
  ],
  ["Make", { "src/Makefile": "tool: tool.c\n", "src/tool.c": greeter("2.5.0") }, { binaries: "src/tool" }],
])("a %s project in a folder is built there, and gets the manual page from the top", async (_, files, expected) => {
  const project = await initialised({ ...files, "doc/tool.1": manPage("tool") }, { tags: ["v2.5.0"] });
  const { cwd, env, config } = project;
  expect(config).toMatchObject(expected);
  expect((await examined(project)).missing).toEqual([]);
  const tools = { PATH: `/usr/bin:${process.env.PATH}`, GOCACHE: folder(), GOPROXY: "off" };
  const args = ["build", "--json", "--build-in=host", "--test-in=none", "--supports=none"];
  const file = join(cwd, JSON.parse((await debship(args, { cwd, env: { ...env, ...tools } })).stdout).file);
  expect(Object.keys(await listing(file))).toContain("/usr/share/man/man1/tool.1.gz");
  expect(await sh([join(await unpack(file), "usr/bin/tool")])).toBe("2.5.0");
});

test.each([
  [["absent"], /"absent" is not in the project/],
  [[".."], /"\.\." is not in the project/],
  [["doc"], /No product was found at doc/],
  [["go.mod", "--route=import"], /only for a build/],
])("init %j is refused, and writes nothing", async (args, message) => {
  const cwd = folder({ ...go(".", "tool"), "doc/a.md": "" });
  await expectRefusal(tryDebship(["init", ...args], { cwd, env: { HOME: folder() } }), message);
  expect(await sh("ls -A", { cwd })).toBe("doc\ngo.mod\nmain.go");
});
