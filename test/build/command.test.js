// build-command, build-in for it, and debs
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { action, debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { commitAll } from "../kit/github/index.js";
import { build, buildFlags, fieldOf, MAINTAINER, makeDeb, needingGlibc, unpack } from "../kit/packages.js";
import { folder, read, sh } from "../kit/system.js";

const noted = async ({ file }) => read(await unpack(file), "usr/share/hello/note");
const NOTE = { files: "note -> /usr/share/hello/" };

describe("on this machine", () => {
  test.each([
    ["v1.2.3", "1.2.3"],
    ["v2.0.0-rc.1", "2.0.0-rc.1"],
    ["2:1.4-3", "1.4"],
  ])("the command sees the architecture, and %s as %s", async (version, seen) => {
    const options = {
      ...NOTE,
      version,
      architecture: "aarch64",
      "build-command": 'echo "$ARCHITECTURE $VERSION" >note',
    };
    expect(await noted(await build(folder(), options))).toBe(`arm64 ${seen}\n`);
  });

  test("it sees no secret, and its output stays out of the JSON", async () => {
    const names = [
      "DEBSHIP_SIGNING_KEY",
      "GH_TOKEN",
      "APT_SIGNING_KEY",
      "NPM_TOKEN",
      "AWS_SECRET_ACCESS_KEY",
      "DB_PASSWORD",
    ];
    const env = { ...Object.fromEntries(names.map((name) => [name, "hush-hush"])), CFLAGS: "-O3" };
    const built = await build(folder(), { ...NOTE, "build-command": "env | tee note" }, env);
    expect(await noted(built)).toContain("CFLAGS=-O3");
    expect((await noted(built)) + built.stderr).not.toContain("hush-hush");
  });

  test("nor does a build from source", async () => {
    const Makefile = "all:\n\tenv | tee note\ninstall:\n\tinstall -D note $(DESTDIR)/usr/share/hello/note\n";
    const built = await build(folder({ Makefile }), { source: "." }, { NPM_TOKEN: "hush-hush", FLAVOUR: "plain" });
    expect(await noted(built)).toContain("FLAVOUR=plain");
    expect((await noted(built)) + built.stderr).not.toContain("hush-hush");
  });

  test("in the action it sees no token, and what it leaves for later steps counts", async () => {
    const GITHUB_ENV = join(folder({ env: "" }), "env");
    const command = `env >note; echo DEBSHIP_VERSION=7.1 >>"$GITHUB_ENV"; echo 'description: written late' >debship.yml`;
    const cwd = folder();
    const inputs = { ...NOTE, name: "hello", maintainer: MAINTAINER, "upload-artifact": false };
    const env = { GITHUB_ENV, ACTIONS_RUNTIME_TOKEN: "hush-hush" };
    const { outputs } = await action(
      "build",
      { ...inputs, "build-command": command },
      { cwd, env, token: "hush-hush" },
    );
    expect(outputs.version).toBe("7.1-1");
    expect(await fieldOf(join(cwd, outputs.file), "Description")).toMatch(/^written late/);
    expect(read(cwd, "note")).not.toContain("hush-hush");
  });

  test.each([
    ["false | cat\ntouch note", /build-command failed/],
    ["printf '\\033[31mred\\033[0m\\n'; false", /build-command failed:\nred$/m],
    ["echo '#include <no-such-thing.h>' | gcc -E -", /header no-such-thing\.h is missing.*build-depends/],
  ])("a failing command stops the build: %s", async (command, message) => {
    const cwd = folder();
    await expectRefusal(tryDebship(buildFlags({ ...NOTE, "build-command": command }), { cwd }), message);
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("build-in: host turns the config file's clean root off", async () => {
    const cwd = folder({ "debship.yml": "build-in: bookworm\nbuild-depends: make\nbuild-command: pwd >note\n" });
    expect(await noted(await build(cwd, { ...NOTE, "build-in": "host" }))).toBe(`${cwd}\n`);
  });
});

test("in a clean root it has its build dependencies and this machine's Node, and the package that root's libraries", async () => {
  const cwd = folder({
    Makefile: "hello: hello.c\n\tcc -o hello hello.c -lssl\n",
    "hello.c": "#include <openssl/ssl.h>\nint main(void) { return !TLS_method(); }\n",
  });
  await commitAll(cwd);
  // What an earlier build on this machine left, which make would take for up to date.
  await needingGlibc("2.99", cwd);
  const command = 'make\n. /etc/os-release; echo "$VERSION_CODENAME $(node --version) $NPM_TOKEN" >note';
  const options = {
    ...NOTE,
    binaries: "hello",
    "build-in": "trixie",
    "build-depends": "libssl-dev",
    supports: "bookworm",
  };
  const TMPDIR = folder();
  const built = await build(cwd, { ...options, "build-command": command }, { TMPDIR, NPM_TOKEN: "hush-hush" });
  expect(await noted(built)).toBe(`trixie ${await sh("node --version")} \n`);
  expect(built.version).toBe("1.0-1");
  expect(await fieldOf(built.file, "Depends")).toBe("libc6 (>= 2.34), libssl3t64 (>= 3.0.0) | libssl3 (>= 3.0.0)");
  expect([existsSync(join(cwd, "note")), await sh("find . -user root", { cwd }), readdirSync(TMPDIR)]).toEqual([
    false,
    "",
    [],
  ]);
});

describe("debs", () => {
  test("another tool's packages of this architecture are handed on unchanged", async () => {
    const made = await Promise.all(["amd64", "arm64"].map((architecture) => makeDeb("tool", "1.0", { architecture })));
    const cwd = folder({ "debship.yml": `build-command: mkdir dist; cp ${made.join(" ")} dist\ndebs: dist/*.deb\n` });
    const { files } = JSON.parse((await debship(["build", "--json", "--architecture=arm64"], { cwd })).stdout);
    expect(files).toEqual([`debs/${basename(made[1])}`]);
    await sh(["cmp", files[0], made[1]], { cwd });
    await expectRefusal(
      tryDebship(["build", "--build-command=:", "--architecture=i386"], { cwd }),
      /none of the packages is for i386\. They are for: amd64, arm64/,
    );
    await expectRefusal(tryDebship(["build", "--binaries=x"], { cwd }), /"debs" cannot be used with "binaries"/);
  });
});
