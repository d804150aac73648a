import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { tryDebship } from "../kit/debship.js";
import { commitAll } from "../kit/github/index.js";
import { initialised, WORKFLOW } from "../kit/init.js";
import { folder, read, sh, write } from "../kit/system.js";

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
    const { cwd, env } = await initialised({ Makefile: "tool:\n" });
    const place = folder();
    expect(await examine(cwd, env, ["--repository", join(place, "apt")])).toEqual({
      code: 0,
      status: "PARTIAL",
      faults: [expect.stringMatching(/^partial repository: Nothing is published.*Push a tag/)],
    });
    expect(readdirSync(place)).toEqual([]);
  });

  test("each missing thing is named with its fix", async () => {
    const { cwd, env } = await initialised({ Makefile: "tool:\n" }, { args: ["--uses", "OWNER/debship@v1"] });
    write(cwd, {
      "debship.yml": "sute: stable\n",
      [WORKFLOW]: read(cwd, WORKFLOW)
        .replace(/ +with:\n( {6}.*\n)*|(?= {4}permissions)/g, "")
        .replace("    permissions", "    with: { binarys: tool }\n$&")
        .replace(/ +(contents|pages): write\n| +secrets:[^]*/g, ""),
    });
    expect((await examine(cwd, { ...env, DEBSHIP_SIGNING_KEY: "junk" })).faults).toEqual(
      [
        /config: .*"sute".*"suite"/,
        /still says OWNER/,
        /"binarys".*"binaries"/,
        /passes no signing key/,
        /contents: write/,
        /^missing .*pages: write/,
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

describe("the build of a workflow", () => {
  async function faultsOf({ inputs, files = {}, on = { push: { tags: ["v*"] } }, tags = [] }) {
    const release = {
      uses: "example/debship/.github/workflows/release.yml@v1",
      permissions: { contents: "write", pages: "write" },
      with: { binaries: "tool", ...inputs },
      secrets: "inherit",
    };
    const cwd = folder({ tool: "#!/bin/sh\n", ...files, [WORKFLOW]: stringify({ on, jobs: { release } }) });
    await commitAll(cwd);
    for (const tag of tags) await sh(["git", "tag", tag], { cwd });
    const { checks } = JSON.parse((await tryDebship(["doctor", "--json"], { cwd, env: { HOME: folder() } })).stdout);
    return checks.filter(({ status }) => status === "missing").map(({ message, cure }) => `${message} ${cure}`);
  }
  const running = (command, more) => ({ "build-command": command, ...more });
  const CARGO = { "Cargo.toml": '[package]\nname = "a"\nrust-version = "1.85"\n' };

  test.each([
    [/would not start .* such as 15\.2\.0.*\["\[0-9\]\*"\]/, { tags: ["15.2.0"] }],
    [/would not start/, { tags: ["v1.0"], on: { push: { tags: ["v*", "!v1.*"] } } }],
    [/does not run when a tag is pushed/, { on: { push: { branches: ["main"] } } }],
    [/there is no Makefile/, { inputs: running("make") }],
    [/there is no \.\/build\.sh/, { inputs: running("./build.sh") }],
    [/there is no package-lock\.json/, { inputs: running("npm ci"), files: { "package.json": "{}" } }],
    [/runs go, which is not in "setup".*setup: node go$/, { inputs: running("A=1 go build", { setup: "node" }) }],
    [/setup: .*"gradle"/, { inputs: { setup: "gradle" } }],
    [/takes the version of Go from go\.mod/, { inputs: { setup: "go" } }],
    [
      /setup-version is 1\.70, but Cargo\.toml asks for 1\.85/,
      { inputs: { setup: "rust", "setup-version": "1.70" }, files: CARGO },
    ],
    [/"tool\.8" is not in the project, and there is no command/, { inputs: { "man-pages": "tool.8" } }],
    [
      /setup-version is 1\.70, but Cargo\.toml asks for 1\.85/,
      { files: { ...CARGO, "debship.yml": "setup: node rust\nsetup-version: node=22 rust=1.70\n" } },
    ],
    [/"dist" is not in the project/, { inputs: { app: "dist" } }],
    [/No option says which files go into the package/, { inputs: { binaries: undefined } }],
  ])("fails with %s", async (fault, project) => {
    expect(await faultsOf(project)).toEqual([expect.stringMatching(fault)]);
  });

  test.each([
    { tags: ["15.2.0", "lib-1.0"], on: { push: { tags: ["[0-9]+.[0-9]+.[0-9]+"] } } },
    { on: { push: { branches: ["main"] } }, inputs: { "publish-on": "push" } },
    { inputs: running("cd sub && make\nmeson setup out", { "build-depends": "meson" }) },
    { inputs: running("sh gen.sh\n./configure\nmake all"), files: { "gen.sh": "autoreconf -i" } },
    { inputs: { binaries: "from-elsewhere", artifact: "programs" } },
    { inputs: running("go build"), files: { "go.mod": "", "debship.yml": "setup: go java\n" } },
    { inputs: running("cargo build", { binaries: "target/release/named-by-a-script" }), files: CARGO },
    { inputs: running("curl -O example.org/Makefile\nmake\n./made") },
  ])("passes with %j", async (project) => {
    expect(await faultsOf(project)).toEqual([]);
  });
});
