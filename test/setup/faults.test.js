// Files that cannot be read, GoReleaser's places, and commands that are run below the project's top.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { debship, tryDebship } from "../kit/debship.js";
import { commitAll } from "../kit/github/index.js";
import { goMain, initialised, manPage, WORKFLOW } from "../kit/init.js";
import { folder, read, sh, write } from "../kit/system.js";

const MAKE = { Makefile: "tool: tool.c\n", "tool.c": "" };
const GO = { "go.mod": "module example.org/tool\n", "main.go": goMain() };
const crate = (table) => ({ "Cargo.toml": `[package]\nname = "other"\n${table}\n`, "src/main.rs": "" });

test.each([
  ["Cargo.toml", "an unknown key for cargo-deb", crate('[package.metadata.deb]\nasets = "x"')],
  ["Cargo.toml", "an asset without a place", crate("[package.metadata.deb]\nassets = [[]]")],
  [
    "package.json",
    "dependencies that are a list",
    { "package.json": '{"name":"a","bin":"a.js","dependencies":["b"]}' },
  ],
  ["package.json", "Electron's settings as text", { "package.json": '{"dependencies":{"electron":"1"},"build":"b"}' }],
  ["pyproject.toml", "scripts that are a list", { "pyproject.toml": '[project]\nname = "other"\nscripts = ["a"]\n' }],
  [".goreleaser.yml", "builds that are text", { "go.mod": "module example.org/a\n", ".goreleaser.yml": "builds: a\n" }],
  ["nfpm.yaml", "an unknown key", { "nfpm.yaml": "name: other\ncontent: []\n" }],
  ["nfpm.yaml", "a name that is a list", { "nfpm.yaml": "name: [a, b]\n" }],
])("%s with %s is named in a warning, and leaves nothing in the build", async (file, _, files) => {
  const { config, inputs, stderr } = await initialised({ ...MAKE, ...files });
  expect(stderr).toContain(`A file is skipped. ${file}: `);
  expect(config).toMatchObject({ name: "tool", binaries: "tool", "build-command": "make" });
  expect(inputs).toEqual({});
});

test.each([".goreleaser.yaml", ".config/.goreleaser.yml", ".github/goreleaser.yml"])(
  "both routes read %s",
  async (path) => {
    const files = { ...GO, [path]: "builds: [{ goos: [linux], binary: renamed }]\n" };
    expect((await initialised(files)).stdout).toContain(`because ${path} releases builds for Linux`);
    expect((await initialised(files, { args: ["--route=build"] })).config.binaries).toBe("deb-build/bin/renamed");
  },
);

test("a completion is told by the rules of a build, and code that only quotes one is not taken", async () => {
  const line = "type _tool && complete -o default -F _tool tool\n";
  const { config } = await initialised({ ...MAKE, "completion.md": line, "contrib/tool.bash": line });
  expect(config.completions).toBe("contrib/tool.bash -> bash");
});

test("init in a subfolder writes what it writes at the top, and takes --key-file from where it is run", async () => {
  const files = {
    "Cargo.toml": '[workspace]\nmembers = ["crates/*"]\n',
    "Cargo.lock": "",
    "crates/tool/Cargo.toml": '[package]\nname = "tool"\n',
    "crates/tool/src/main.rs": "",
    "doc/tool.1": manPage("tool"),
  };
  const atTop = await initialised(files, { tags: ["1.4.0"] });
  const outside = folder();
  const top = write(join(outside, "tool"), files);
  await commitAll(top);
  await sh("git tag 1.4.0", { cwd: top });
  const cwd = join(top, "doc");
  await debship(["init", "--uses", "example/debship", "--key-file", "../../key.asc"], { cwd, env: atTop.env });
  expect(atTop.config).toMatchObject({ binaries: "target/release/tool", "man-pages": "doc/tool.1" });
  for (const path of ["debship.yml", WORKFLOW]) expect(read(top, path)).toBe(read(atTop.cwd, path));
  expect(readdirSync(cwd)).toEqual(["tool.1"]);
  expect(readdirSync(outside)).toContain("key.asc");
});

test("doctor in a subfolder checks the whole project, wherever the repository is named", async () => {
  const { cwd: top, env } = await initialised({ tool: "#!/bin/sh\n", "doc/tool.1": manPage("tool") });
  write(top, { "debship.yml": `${read(top, "debship.yml")}docs: absent.txt\nrepository: ./apt\n` });
  const messages = async (cwd, ...args) => {
    const { stdout } = await tryDebship(["doctor", "--json", ...args], { cwd, env });
    return JSON.parse(stdout).checks.map(({ message }) => message);
  };
  const atTop = await messages(top);
  expect(atTop).toEqual(expect.arrayContaining(["debship.yml is valid.", expect.stringContaining('"absent.txt"')]));
  expect(await messages(join(top, "doc"))).toEqual(atTop);
  const withFlag = await messages(join(top, "doc"), "--repository", "../apt");
  expect(withFlag.slice(0, 2)).toEqual(atTop.slice(0, 2));
});
