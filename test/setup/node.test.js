// Programs for Node: through init, the real package managers and build, and then installed and run.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { initialised } from "../kit/init.js";
import { npmRegistry } from "../kit/npm-registry.js";
import { compile, fieldOf, greeter, listing, MAINTAINER } from "../kit/packages.js";
import { cleanRoot } from "../kit/root.js";
import { folder, nodeOf, read, sh, write } from "../kit/system.js";

const HOME = "/usr/lib/node_modules/tool";
const WINDOWS = Buffer.alloc(512);
WINDOWS.write("MZ");
WINDOWS.writeUInt32LE(64, 60);
WINDOWS.write("PE\0\0", 64);
const MAC = Buffer.from("cffaedfe0c000001".padEnd(128, "0"), "hex");

const ADDON = {
  "binding.gyp": '{ "targets": [{ "target_name": "answer", "sources": ["answer.cc"] }] }',
  "answer.cc": `#include <node.h>
static void Init(v8::Local<v8::Object> exports) {
  auto isolate = v8::Isolate::GetCurrent();
  exports->Set(isolate->GetCurrentContext(), 0, v8::Number::New(isolate, 42)).Check();
}
NODE_MODULE(answer, Init)`,
  "index.js": "module.exports = require('./build/Release/answer.node')[0];",
};

const exporting = (expression) => ({ "index.js": `module.exports = ${expression};` });
const program = (expression, manifest) => ({
  "package.json": JSON.stringify({
    name: "tool",
    version: "2.5.0",
    description: "does things",
    author: MAINTAINER,
    bin: "cli.js",
    ...manifest,
  }),
  "cli.js": `#!/usr/bin/env node\nconsole.log(${expression});\n`,
  ".gitignore": "node_modules\n",
});

let registry, withNode, withoutNode;
beforeAll(async () => {
  registry = await npmRegistry();
  withNode = await cleanRoot("bookworm-interpreters");
  withoutNode = await cleanRoot("bookworm");
  const { publish } = registry;
  const forIntel = readFileSync(await compile(greeter("native")));
  const forArm = readFileSync(await compile(greeter("native"), { compiler: "aarch64-linux-gnu-gcc" }));
  await publish({ name: "word", version: "1.0.0" }, exporting('"1.0.0"'));
  await publish({ name: "word", version: "2.0.0" }, exporting('"2.0.0"'));
  await publish({ name: "old", dependencies: { word: "^1.0.0" } }, exporting('require("word")'));
  await publish({ name: "older", dependencies: { word: "^1.0.0" } }, exporting('require("word")'));
  await publish({ name: "linter" }, exporting("0"));
  await publish({ name: "@quick/linux-x64", os: ["linux"], cpu: ["x64"] }, { quick: forIntel });
  await publish({ name: "@quick/linux-arm64", os: ["linux"], cpu: ["arm64"] }, { quick: forArm });
  await publish(
    { name: "quick", optionalDependencies: { "@quick/linux-x64": "1.0.0", "@quick/linux-arm64": "1.0.0" } },
    exporting(
      'require("child_process").execFileSync(require.resolve("@quick/linux-x64/quick"), { encoding: "utf8" }).trim()',
    ),
  );
  await publish(
    { name: "everywhere" },
    {
      "bin/x64/helper": forIntel,
      "bin/arm64/helper": forArm,
      "bin/helper.exe": WINDOWS,
      "bin/helper-mac": MAC,
      "prebuilds/win32-x64/helper.lib": "symbols",
      "lib/win32.js": "// It is loaded on every system.",
    },
  );
  await publish({ name: "nan" });
  // Yarn 4 asks the registry for it. This one runs npm's.
  await publish(
    { name: "node-gyp", bin: "cli.js" },
    { "cli.js": `#!/usr/bin/env node\nrequire(${JSON.stringify(registry.nodeGyp)});` },
  );
  await publish({ name: "answer", dependencies: { nan: "1" }, scripts: { install: "node-gyp rebuild" } }, ADDON);
});

const LOCKING = {
  npm: "npm install --package-lock-only",
  pnpm: "pnpm10 install --lockfile-only",
  "Yarn 1": "yarn1 install --ignore-scripts",
  "Yarn 4": "yarn4 install --mode=update-lockfile",
};

/** The project with the lock file that `locking` makes, after init. */
async function locked(files, locking) {
  const cwd = folder(files);
  await sh(locking, { cwd, env: registry.environment() });
  const lock = await sh("ls *lock*", { cwd });
  return initialised({ ...files, [lock]: read(cwd, lock) }, { tags: ["v2.5.0"] });
}

const FLAGS = ["build", "--json", "--build-in=host", "--test-in=none", "--compression=none"];

async function built({ cwd }, ...flags) {
  const { stdout, stderr } = await debship([...FLAGS, ...flags], { cwd, env: registry.environment() });
  const file = join(cwd, JSON.parse(stdout).file);
  return { file, stderr, paths: Object.keys(await listing(file)) };
}

async function printed(root, file) {
  await root.copy(file);
  return root.sh("mv /tmp/*.deb /tool.deb; dpkg -i /tool.deb >/dev/null; tool; dpkg -P tool >/dev/null");
}

describe("the package has what the lock file says, for this platform", () => {
  const FILES = program('["word", "old", "older", "quick"].map(require).join()', {
    dependencies: { word: "^2.0.0", old: "1", older: "1", quick: "1", everywhere: "1" },
    devDependencies: { linter: "1" },
  });
  const projects = {};

  beforeAll(async () => {
    for (const [manager, locking] of Object.entries(LOCKING)) projects[manager] = await locked(FILES, locking);
    for (const version of ["1.9.0", "2.1.3"])
      await registry.publish({ name: "word", version }, exporting(`"${version}"`));
  });

  test.each(Object.keys(LOCKING))("under %s", async (manager) => {
    const { config, inputs } = projects[manager];
    expect([config["build-for"], inputs.architectures]).not.toContain("all");
    // As the job for a tag asks for it.
    const { file, paths } = await built(projects[manager], "--architecture=amd64");
    expect(await printed(withNode, file)).toBe("2.0.0,1.0.0,1.0.0,native");
    expect(paths.join("\n")).not.toMatch(/linter|arm64|\.exe|helper-mac|win32-x64|deb-build|debship\.yml/);
    expect(paths).toEqual(
      expect.arrayContaining(
        ["bin/x64/helper", "lib/win32.js"].map((path) => `${HOME}/node_modules/everywhere/${path}`),
      ),
    );
  });

  test("architecture-exempt keeps another system's file", async () => {
    const { paths } = await built(projects.npm, `--architecture-exempt=${HOME}/node_modules/everywhere/bin/*.exe`);
    expect(paths.filter((path) => /\.exe|helper-mac/.test(path))).toEqual([
      `${HOME}/node_modules/everywhere/bin/helper.exe`,
    ]);
  });
});

test("a workspace's member has the members that it needs, built, and none of their settings", async () => {
  const member = Object.entries(program('require("words")', { dependencies: { words: "workspace:*" } }));
  const project = await locked(
    {
      "package.json": JSON.stringify({
        private: true,
        scripts: { build: "cp packages/words/source.js packages/words/index.js" },
      }),
      "pnpm-workspace.yaml": "packages: [packages/*]\n",
      "packages/words/package.json": JSON.stringify({
        name: "words",
        version: "1.0.0",
        dependencies: { word: "2.0.0" },
      }),
      "packages/words/source.js": 'module.exports = "word " + require("word");',
      "packages/words/.env": "PRIVATE=1",
      ...Object.fromEntries(member.map(([path, text]) => [`packages/cli/${path}`, text])),
    },
    LOCKING.pnpm,
  );
  const { file, paths } = await built(project);
  expect(await printed(withNode, file)).toBe("word 2.0.0");
  expect(paths.join("\n")).not.toContain(".env");
});

describe("an addon that is for one version of Node", () => {
  const FILES = program('require("answer"), process.version', { dependencies: { answer: "1" } });
  let project, first;
  const again = (...flags) => [...FLAGS, "--build-command=true", ...flags];

  beforeAll(async () => {
    project = await locked(FILES, LOCKING.npm);
    first = await built(project);
  });

  test("is built under npm 12, and runs with the Node that the package carries", async () => {
    expect(project.config).toMatchObject({ "build-in": "bookworm", supports: "bookworm jammy" });
    expect(await printed(withoutNode, first.file)).toBe("42 v24.21.0");
    expect(await fieldOf(first.file, "Depends")).not.toContain("nodejs");
    expect(first.paths).toContain(`${HOME}/node_modules/node/LICENSE`);
    expect(first.paths.join("\n")).not.toMatch(/\.o$|Makefile|config\.gypi/m);
  });

  test("is refused beside another Node", async () => {
    const { cwd } = project;
    await sh(["cp", nodeOf(20), "deb-build/package/node_modules/node/bin/node"], { cwd });
    await expectRefusal(tryDebship(again(), { cwd }), /addon of answer works only with Node 24, but .* is Node 20\.20/);
  });

  test("asks for its Node if none is carried, so that supports fails; the line that it gives fixes that", async () => {
    const { cwd } = project;
    await sh("rm -r deb-build/package/node_modules", { cwd });
    const refused = await tryDebship(again("--supports=bookworm"), { cwd });
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringMatching(/Debian 12[^]*nodejs \(>= 24\)/)]);
    await sh(/install -D .*/.exec(refused.stderr)[0], { cwd, env: registry.environment() });
    await debship(again("--supports=bookworm"), { cwd });
  });

  test("is missed by the build where the project's own rule skips its script; the line that it gives fixes that", async () => {
    const strict = await locked(
      program('require("answer")', { dependencies: { answer: "1" }, allowScripts: {} }),
      LOCKING.npm,
    );
    const options = { cwd: strict.cwd, env: registry.environment() };
    const refused = await tryDebship(FLAGS, options);
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining("answer has a binding.gyp, but")]);
    await sh(/npm pkg set .*/.exec(refused.stderr)[0], options);
    expect((await built(strict)).paths).toContain(`${HOME}/node_modules/answer/build/Release/answer.node`);
  });

  test.each(["pnpm", "Yarn 1", "Yarn 4"])("is built under %s", async (manager) => {
    const { file } = await built(await locked(FILES, LOCKING[manager]));
    expect(await printed(withoutNode, file)).toBe("42 v24.21.0");
  });
});

test("a program's own addon for Node-API runs with the distro's Node", async () => {
  const project = await initialised(
    {
      ...program('require("./build/Release/answer.node")', { files: ["binding.gyp", "*.c"] }),
      "binding.gyp": ADDON["binding.gyp"].replace(".cc", ".c"),
      "answer.c":
        "#include <node_api.h>\nNAPI_MODULE_INIT() { napi_value answer; napi_create_int32(env, 42, &answer); return answer; }\n",
    },
    { tags: ["v2.5.0"] },
  );
  const { file, paths } = await built(project, "--supports=bookworm");
  expect([await printed(withNode, file), paths.includes(`${HOME}/node_modules/node/`)]).toEqual(["42", false]);
});

describe("a program that needs a newer Node than the distros have", () => {
  test("carries it, and installs where there is none", async () => {
    const files = program("process.version, process.execArgv.join()", { engines: { node: ">=22" } });
    files["cli.js"] = files["cli.js"].replace("env node", "env -S node --no-warnings --expose-gc");
    const project = await initialised(files, { tags: ["v2.5.0"] });
    expect(project.config).toMatchObject({ setup: "node", supports: "bookworm jammy", "test-in": "bookworm" });
    expect([String(project.config["setup-version"]), project.config["build-for"]]).toEqual(["24", "amd64 arm64"]);
    expect(await printed(withoutNode, (await built(project)).file)).toBe("v24.21.0 --no-warnings,--expose-gc");

    await sh(["cp", nodeOf(20), "deb-build/package/node_modules/node/bin/node"], { cwd: project.cwd });
    await expectRefusal(
      tryDebship([...FLAGS, "--build-command=true"], { cwd: project.cwd }),
      /includes Node 20\.20\.2, but its package\.json asks for >=22/,
    );
  });

  test("is also known by what a dependency asks for", async () => {
    await registry.publish({ name: "modern", engines: { node: "^20.19 || ^22.12" } });
    const { config } = await locked(program("0", { dependencies: { modern: "1" } }), LOCKING.npm);
    expect([String(config["setup-version"]), config["build-command"]]).toEqual([
      "22",
      expect.stringContaining("includes its own Node"),
    ]);
  });
});

test("a dependency or a command that is not there is refused", async () => {
  const flags = ["build", "--app=.", "--name=tool", "--version=1", `--maintainer=${MAINTAINER}`, "--description=x"];
  const cwd = folder(program("0", { dependencies: { "not-installed": "1" } }));
  await expectRefusal(tryDebship(flags, { cwd }), /depends on "not-installed", which is not in node_modules/);
  write(cwd, program("0", { bin: "dist/cli.js" }));
  await expectRefusal(tryDebship(flags, { cwd }), /names "dist\/cli\.js", which does not exist/);
});
