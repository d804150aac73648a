// A project of each kind that needs a large toolchain: through init, doctor, the build and the trial, and then run.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUN, DENO, DOTNET, GRADLE, MAVEN, MAVEN_MODULES, ZIG } from "../kit/app-projects.js";
import { debship } from "../kit/debship.js";
import { NO_NUGET, QUIET_DOTNET, withRuntimePack } from "../kit/dotnet.js";
import { initialised } from "../kit/init.js";
import { fieldOf, listing, MAINTAINER, unpack } from "../kit/packages.js";
import { folder, sh } from "../kit/system.js";

const OFFLINE = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", ...QUIET_DOTNET };

async function offlineMaven() {
  // Maven writes to its repository.
  const repository = join(folder(), "repository");
  await sh(["cp", "-rs", "/usr/share/maven-repo", repository]);
  return { MAVEN_OPTS: `-Dmaven.repo.local=${repository}` };
}

let cache;
/** Zig first compiles its own build system. */
const zigCache = () => ({ ZIG_GLOBAL_CACHE_DIR: (cache ??= folder()) });

const MAVEN_SETTINGS = { ".mvn/maven.config": "--offline\n" };

const PROJECTS = {
  Gradle: {
    files: GRADLE,
    prepare: () => ({ GRADLE_USER_HOME: folder() }),
    fields: { Architecture: "all", Depends: /java17-runtime/ },
  },
  "Maven, one jar": {
    files: { ...MAVEN, ...MAVEN_SETTINGS },
    prepare: offlineMaven,
    fields: { Architecture: "all", Depends: /java11-runtime/ },
  },
  "Maven, a module and its library": {
    files: { ...MAVEN_MODULES, ...MAVEN_SETTINGS },
    prepare: offlineMaven,
    fields: { Architecture: "all", Depends: /java11-runtime/ },
  },
  ".NET": { files: { ...DOTNET, ...NO_NUGET }, prepare: withRuntimePack, fields: { Depends: /libicu/ } },
  Zig: { files: ZIG, prepare: zigCache, fields: { Architecture: "amd64" } },
  Bun: { files: BUN, fields: { Depends: /libc6/ } },
  // Deno would download the runtime that it puts into a program.
  Deno: {
    files: DENO,
    prepare: async () => ({ DENORT_BIN: await sh("command -v deno") }),
    fields: { Depends: /libc6/ },
  },
};

/** No archive of Ubuntu is asked, and the runtimes are not worth compressing. */
const BUILD = ["build", "--json", "--supports=bookworm", "--compression=none"];

test.each(Object.entries(PROJECTS))("%s", async (_, { files, prepare, fields }) => {
  const { cwd, env, config } = await initialised(files, { tags: ["v2.5.0"] });
  expect(config).toMatchObject({ "test-in": "bookworm", gate: "fail" });
  const { checks } = JSON.parse((await debship(["doctor", "--json"], { cwd, env })).stdout);
  expect(checks.filter(({ status }) => status === "missing")).toEqual([]);

  const args = [...BUILD, `--test-command=test "$(tool)" = "tool works"`];
  const { stdout, stderr } = await debship(args, { cwd, env: { ...env, ...OFFLINE, ...(await prepare?.()) } });

  expect(stderr).toContain("Debian 12: installed, tested");
  const file = join(cwd, JSON.parse(stdout).file);
  expect(Object.keys(await listing(file)).filter((path) => /^\/usr\/bin\/./.test(path))).toEqual(["/usr/bin/tool"]);
  for (const [field, value] of Object.entries(fields)) expect(await fieldOf(file, field)).toMatch(value);
});

test("Zig builds for another architecture on this machine", async () => {
  const { cwd, env } = await initialised(ZIG, { tags: ["v2.5.0"] });
  const args = [...BUILD, "--architecture=arm64", "--test-in=none"];
  const file = join(cwd, JSON.parse((await debship(args, { cwd, env: { ...env, ...zigCache() } })).stdout).file);
  expect(await fieldOf(file, "Architecture")).toBe("arm64");
  expect(await sh(["readelf", "-h", join(await unpack(file), "usr/bin/tool")])).toMatch(/AArch64/);
});

test("a clean root gets each toolchain that setup names", async () => {
  const versions = [
    "javac -version",
    "gradle --version",
    "mvn --version",
    "dotnet --version",
    "zig version",
    "bunx --version",
    "deno --version",
  ];
  const cwd = folder({
    "debship.yml": JSON.stringify({
      name: "tool",
      version: "1",
      maintainer: MAINTAINER,
      description: "does things",
      setup: "java dotnet zig bun deno",
      "build-in": "bookworm",
      "build-command": `{ ${versions.join("; ")}; zig fmt --stdin </dev/null; zig init; } >versions`,
      files: "versions -> /usr/share/tool/",
    }),
  });
  const { stdout, stderr } = await debship(["build", "--json"], { cwd, env: { HOME: folder(), ...OFFLINE } });
  expect(stderr).not.toMatch(/left out/);
  const printed = readFileSync(
    join(await unpack(join(cwd, JSON.parse(stdout).file)), "usr/share/tool/versions"),
    "utf8",
  );
  expect(printed).toMatch(/^javac 17[^]*^Gradle 9[^]*Apache Maven[^]*10\.0\.\d+\n0\.15\.\d+\n1\.3\.\d+\ndeno 1\.41/m);
});
