import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { commitAll } from "../kit/github/index.js";
import { build, greeter, listing } from "../kit/packages.js";
import { contents, folder, read, sh, write } from "../kit/system.js";
import { diagnostics } from "../kit/validator.js";

const WORKFLOW = ".github/workflows/apt.yml";

async function initialised(files, args = ["--uses", "example/debship"]) {
  const [cwd, env] = [folder(files), { HOME: folder() }];
  await commitAll(cwd);
  const { stdout } = await debship(["init", ...args], { cwd, env });
  return { cwd, env, stdout, inputs: parse(read(cwd, WORKFLOW)).jobs.release.with };
}

describe("init", () => {
  test.each([
    ["Go", { "go.mod": "module example.org/x/tool/v2\n" }, { setup: "go", name: "tool", binaries: "build/bin/tool" }],
    [
      "Rust",
      { "Cargo.toml": '[package]\nname = "my_tool"\ndescription = "does: things"\n' },
      { setup: "rust", name: "my-tool", binaries: "target/release/my_tool", description: "does: things" },
    ],
    [
      "Python",
      { "pyproject.toml": '[project]\nname = "tool"\n[project.scripts]\nrun-it = "tool:main"\n' },
      { setup: "python", binaries: "dist/run-it" },
    ],
    [
      "Rust",
      { "Cargo.toml": '[package]\nname = "a_b" # the "name"\ndescription = """\ntwo\nlines"""\n' },
      { name: "a-b", description: "two lines" },
    ],
    [
      "Python",
      { "pyproject.toml": '[tool.poetry]\nname = "tool"\n[tool.poetry.scripts]\ngo = "tool:main"\n' },
      { name: "tool", binaries: "dist/go" },
    ],
    ["Node", { "package.json": '{"name": 5, "bin": "x.js"}' }, { setup: "node" }],
    [
      "Make",
      { Makefile: "TARGET = tool\nall: $(TARGET)\nmain.o: main.c\n", "requirements.txt": "" },
      { binaries: "tool" },
    ],
    ["Debian source", { "debian/control": "" }, { source: "." }],
  ])("writes a valid workflow for a %s project", async (kind, files, expected) => {
    const { cwd, inputs, stdout } = await initialised(files);
    expect(stdout).toContain(`for this ${kind} project`);
    expect(inputs).toMatchObject(expected);
    expect(await diagnostics(read(cwd, WORKFLOW))).toEqual([]);
  });

  test.each([
    [
      "Node",
      {
        "package.json": '{"name": "@x/tool", "version": "1.0.0", "bin": {"tool": "cli.js"}}',
        "cli.js": "#!/usr/bin/env node\n",
      },
    ],
    [
      "CMake",
      {
        "CMakeLists.txt":
          "cmake_minimum_required(VERSION 3.10)\nproject(tool C)\nadd_executable(tool main.c)\ninstall(TARGETS tool)\n",
        "main.c": greeter("hi"),
      },
    ],
    [
      "Make",
      { Makefile: "all: tool\ninstall:\n\tinstall -D tool $(DESTDIR)$(PREFIX)/bin/tool\n", "tool.c": greeter("hi") },
    ],
  ])("its guess for a %s project builds a package with the program in it", async (_, files) => {
    const { cwd, env, inputs } = await initialised(files);
    await sh(inputs["build-command"], { cwd, env: { ...env, npm_config_offline: "true" } });
    const options = Object.fromEntries(
      Object.entries(inputs).filter(([name]) => !["build-command", "setup", "architectures"].includes(name)),
    );
    expect(await listing((await build(cwd, options)).file)).toHaveProperty(["/usr/bin/tool"]);
  });

  test("keeps the key outside the work tree, prints the gh commands, and overwrites nothing", async () => {
    const { cwd, env, stdout } = await initialised({ Makefile: "tool:\n" });
    const [, keyFile] = /gh secret set APT_SIGNING_KEY < (\S+)/.exec(stdout);
    expect([keyFile.startsWith(env.HOME), statSync(keyFile).mode & 0o777]).toEqual([true, 0o600]);
    expect(stdout).toContain(
      "gh api -X POST repos/{owner}/{repo}/pages -f build_type=legacy -f 'source[branch]=gh-pages' -f 'source[path]=/'",
    );
    expect(await sh("git status --porcelain --untracked-files=all", { cwd })).toBe(`?? ${WORKFLOW}`);
    write(cwd, { [WORKFLOW]: "# edited" });
    const before = [contents(cwd), contents(env.HOME)];
    await debship(["init"], { cwd, env });
    expect([read(cwd, WORKFLOW), contents(env.HOME)]).toEqual(["# edited", before[1]]);
    await expectRefusal(tryDebship(["init"], { cwd, env: { HOME: cwd } }), /inside the project/);
  });
});

describe("doctor", () => {
  async function examine(cwd, env, args = []) {
    const { code, stdout } = await tryDebship(["doctor", "--json", ...args], { cwd, env });
    const { status, checks } = JSON.parse(stdout);
    return {
      code,
      status,
      faults: checks
        .filter((check) => check.status !== "ok")
        .map(({ area, status, message, cure }) => `${status} ${area}: ${message} | ${cure}`),
    };
  }

  test("an empty project is not ready, and is told to run init", async () => {
    expect(await examine(folder())).toMatchObject({
      code: 1,
      status: "NOT READY",
      faults: expect.arrayContaining([expect.stringMatching(/^missing workflow: .*debship init/)]),
    });
  });

  test("a project that has not released yet is partly ready, and nothing is written", async () => {
    const [{ cwd, env }, place] = [await initialised({ Makefile: "tool:\n" }), folder()];
    expect(await examine(cwd, env, ["--repository", join(place, "apt")])).toEqual({
      code: 0,
      status: "PARTIAL",
      faults: [expect.stringMatching(/^partial repository: Nothing is published.*Push a tag/)],
    });
    expect(readdirSync(place)).toEqual([]);
  });

  test("each missing thing is named with its cure", async () => {
    const { cwd, env } = await initialised({ Makefile: "tool:\n" }, []);
    write(cwd, {
      "debship.yml": "sute: stable\n",
      [WORKFLOW]: read(cwd, WORKFLOW)
        .replace("binaries", "binarys")
        .replace(/ +(contents|pages): write\n| +secrets:[^]*/g, ""),
    });
    expect((await examine(cwd, { ...env, DEBSHIP_SIGNING_KEY: "junk" })).faults).toEqual(
      [
        /config: .*"sute".*"suite"/,
        /still says OWNER/,
        /"binarys".*"binaries"/,
        /passes no signing key/,
        /contents: write/,
        /^partial .*pages: write/,
        /^missing key: .*keygen/,
        /^partial repository/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});

test.each(["depends: curl jq", "maintainer: nobody", "version: abc", "files: a b"])(
  "doctor finds fault with %s",
  async (line) => {
    const { stdout } = await tryDebship(["doctor", "--json"], {
      cwd: folder({ "debship.yml": line }),
      env: { HOME: folder() },
    });
    expect(JSON.parse(stdout).checks[0]).toMatchObject({
      area: "config",
      status: "missing",
      message: expect.stringContaining(line.split(":")[0]),
    });
  },
);
