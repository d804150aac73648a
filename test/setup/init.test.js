// What init writes and says. kinds.test.js builds and installs it.
import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { goMain, initialised, WORKFLOW } from "../kit/init.js";
import { fieldOf, makeDeb } from "../kit/packages.js";
import { contents, folder, read, sh, write } from "../kit/system.js";

const MAKE = { Makefile: "tool: tool.c\n", "tool.c": "" };
const SCRIPT = { tool: "#!/bin/sh\n" };

test.each([
  [[], ["v*", "[0-9]*"], "v0.1.0"],
  [["v2.59.0", "v2.60.0", "nightly"], ["v*"], "v2.60.1"],
  [["15.2.0", "globset-0.4.20"], ["[0-9]*"], "15.2.1"],
  [["tool-2.6.1"], ["tool-[0-9]*"], "tool-2.6.2"],
  [["cli/v1.9"], ["cli/v[0-9]*"], "cli/v1.10"],
  [["v1.0.0", "v2.0.0-rc.1"], ["v*"], "v2.0.0"],
])("with the tags %j the workflow waits for %j, and the advice is %s", async (tags, patterns, next) => {
  const { workflow, stdout } = await initialised(MAKE, { tags });
  expect(workflow.on.push.tags).toEqual(patterns);
  expect(stdout).toContain(`git tag ${next} `);
});

test("a command's sample settings, and a README's first remark, are not taken for more than they are", async () => {
  const files = {
    ...MAKE,
    "README.md": `# tool

The kernel has a bad name among its users. Copy /etc/tool/tool.conf, or see example.org/etc/toolrc.example for more.
`,
    "doc/tool.conf": "",
    "etc/toolrc.example": "",
  };
  const { config } = await initialised(files, { remote: "example/tool" });
  expect([config.binaries, config.files, config.description]).toEqual(["tool", undefined, undefined]);
});

test("an Electron app's packager is run under its package manager, and its package is handed on", async () => {
  const manifest = {
    name: "player",
    version: "1.0.0",
    bin: "x.js",
    devDependencies: { electron: "1", "electron-builder": "1" },
  };
  const files = {
    "package.json": JSON.stringify(manifest),
    "pnpm-lock.yaml": "lockfileVersion: '9.0'\n",
    "electron-builder.yml": "directories: { output: ./pack/ }\n",
  };
  const { cwd, env, config, inputs } = await initialised(files, { tags: ["v1.2.0"], args: ["--route=build"] });
  expect([config.debs, config.root, inputs]).toEqual(["pack/*.deb", undefined, {}]);
  expect(config).toMatchObject({ setup: "node", "build-for": "amd64" });
  // Electron itself is downloaded when it is installed, so the two programs only note how they were called.
  const deb = await makeDeb("player", "1.2.0", { architecture: "amd64" });
  const stand = `#!/bin/sh\necho "\${0##*/} $*" >>calls; mkdir -p pack; cp ${deb} pack\n`;
  const PATH = `${folder({ npm: stand, pnpm: stand })}:${process.env.PATH}`;
  expect((await debship(["build", "--architecture=amd64"], { cwd, env: { ...env, PATH } })).stdout).toContain(
    "debs/player_1.2.0_amd64.deb",
  );
  expect(read(cwd, "calls")).toMatch(
    /pnpm@10\npnpm install --frozen-lockfile\npnpm exec electron-builder --linux deb --x64 --publish never -c.extraMetadata.version=1.2.0 -c.linux.maintainer=/,
  );
});

test.each([
  ["an unknown kind", { "pom.xml": "" }],
  ["a Rust library", { "Cargo.toml": '[package]\nname = "tool"\n', "src/lib.rs": "" }],
  [
    "a Go library",
    { "go.mod": "module example.org/tool\n", "tool.go": "package tool\n", "examples/a/main.go": goMain() },
  ],
  ["a Node library", { "package.json": '{"name": "tool", "main": "index.js"}' }],
  ["a manifest that cannot be read", { "Cargo.toml": "[package\n", "package.json": "{" }],
])("for %s it writes no command, and says so", async (_, files) => {
  const { config, stdout } = await initialised(files);
  expect(Object.keys(config)).toEqual(["name", "maintainer", "description", "test-in", "gate"]);
  expect(stdout).toContain('Fill in "build-command" and "binaries"');
});

test("it says what it read and what it guessed, on the terminal and in the file", async () => {
  const { cwd, stdout } = await initialised({
    "Cargo.toml": '[package]\nname = "tool"\nlicense = "MIT"\n',
    "src/main.rs": "",
  });
  expect(stdout).toMatch(
    /Read from the project:\n {2}name, license, binaries, setup: from Cargo\.toml\n\nGuessed.*\n(.*\n)*.*build-command: from/,
  );
  expect(read(cwd, "debship.yml")).toMatch(
    /^# Read from Cargo\.toml\.\nname: tool\n[^]*# Guessed from .*\nbuild-command: /,
  );
});

test("where it finds no description it leaves GitHub's in force, and a trial build still works", async () => {
  const { cwd, env, config } = await initialised(SCRIPT, { remote: "example/tool" });
  expect([config.description, config.homepage]).toEqual([undefined, "https://github.com/example/tool"]);
  const { stdout, stderr } = await debship(["build", "--json"], { cwd, env });
  expect([stderr, await fieldOf(join(cwd, JSON.parse(stdout).file), "Package")]).toEqual([
    expect.stringContaining('no "description"'),
    "tool",
  ]);
});

const REAL_APT = { APT_CONFIG: undefined };

test("it warns of a name that belongs to another project in the distro", async () => {
  const named = (homepage, more) =>
    initialised({ ...more, "package.json": JSON.stringify({ name: "jq", bin: "a.js", homepage }) }, { env: REAL_APT });
  expect((await named("https://example.org")).stderr).toMatch(
    /warning: .*already has a package called jq: ".*JSON.*another project/,
  );
  const theirs = await sh("apt-cache show jq | sed -n 's/^Homepage: //p' | head -n 1");
  expect((await named(theirs)).stderr).not.toContain("already has");
  const advising = { "README.md": "    sudo apt install jq\n" };
  expect((await named("https://example.org", advising)).stderr).not.toContain("already has");
});

test("the distro's package is the project's own if the README links to its site", async () => {
  const site = await sh("apt-cache show htop | sed -n 's/^Homepage: //p' | head -n 1");
  const warnings = async (readme) =>
    (await initialised({ htop: "#!/bin/sh\n", "README.md": readme }, { name: "htop", env: REAL_APT })).stderr;
  expect(await warnings("See <https://example.org>.\n")).toContain("already has");
  expect(await warnings(`See <${site}>.\n`)).not.toContain("already has");
});

test("releases that a shared GoReleaser workflow makes start the import", async () => {
  const { workflow } = await initialised({
    ".goreleaser.yml": "builds: [{ goos: [linux] }]\n",
    ".github/workflows/tag.yml":
      "name: Tag\non: push\njobs:\n  a:\n    uses: example/meta/.github/workflows/goreleaser.yml@main\n",
  });
  expect(workflow.on.workflow_run.workflows).toEqual(["Tag"]);
});

test("a debship.yml that exists is kept, and the workflow gets only what it lacks", async () => {
  const text = "binaries: tool\ndescription: mine\n";
  const { cwd, inputs } = await initialised({ ...MAKE, "debship.yml": text });
  expect([read(cwd, "debship.yml"), inputs["build-command"], inputs.binaries, inputs.description]).toEqual([
    text,
    "make",
    undefined,
    undefined,
  ]);
});

test("it keeps the key outside the work tree, prints the gh commands, and overwrites nothing", async () => {
  const { cwd, env, stdout } = await initialised(MAKE);
  const [, keyFile] = /gh secret set APT_SIGNING_KEY < (\S+)/.exec(stdout);
  expect([keyFile.startsWith(env.HOME), statSync(keyFile).mode & 0o777]).toEqual([true, 0o600]);
  expect(stdout).toContain(
    "gh api -X POST repos/{owner}/{repo}/pages -f build_type=legacy -f 'source[branch]=gh-pages' -f 'source[path]=/'",
  );
  expect(await sh("git status --porcelain --untracked-files=all", { cwd })).toBe(`?? ${WORKFLOW}\n?? debship.yml`);
  write(cwd, { [WORKFLOW]: "# edited", "debship.yml": "# edited" });
  const before = [contents(cwd), contents(env.HOME)];
  await debship(["init"], { cwd, env });
  expect([contents(cwd), contents(env.HOME)]).toEqual(before);
  await expectRefusal(tryDebship(["init"], { cwd, env: { HOME: cwd } }), /inside the project/);
});
