// What the build job is given: toolchains, Git LFS files and private submodules.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { stringify } from "yaml";
import { commitAll, startGitHub } from "../kit/github/index.js";
import { MAINTAINER } from "../kit/packages.js";
import { folder, sh, write } from "../kit/system.js";
import { drive } from "../kit/workflow-driver.js";

let github, repo;
beforeAll(async () => {
  github = await startGitHub();
  repo = await github.createRepo("example/tool");
});

const CONFIG = `maintainer: ${MAINTAINER}\ndescription: say hello\nbuild-for: all\nbinaries: tool\n`;

const projectWith = (config, files) =>
  folder({ "debship.yml": CONFIG + config, tool: "#!/bin/sh\necho hello\n", ...files });

async function build(project, call, { secrets, runners } = {}) {
  const job = { uses: "example/debship/.github/workflows/build.yml@v1", permissions: { contents: "read" }, ...call };
  await commitAll(write(project, { "apt.yml": stringify({ on: "push", jobs: { job } }) }));
  return drive("apt.yml", { project, github, repo, ref: "refs/tags/v1.0", runners }, { secrets });
}

test("each toolchain in debship.yml is set up, with its own version", async () => {
  const files = { "go.mod": "module example.org/tool\n", "global.json": '{ "sdk": { "version": "8.0.100" } }' };
  const { ran } = await build(projectWith("setup: go node java dotnet\nsetup-version: node=22\n", files));
  expect(ran.at(-1).setUp).toEqual({
    go: { "go-version": "", "go-version-file": "go.mod", cache: "false" },
    node: { "node-version": "22", "node-version-file": "", "package-manager-cache": "false" },
    java: { distribution: "temurin", "java-version": "17", "java-version-file": "" },
    dotnet: { "dotnet-version": "", "global-json-file": "global.json" },
  });
  expect((await build(projectWith(""))).ran.at(-1).setUp).toBeUndefined();
});

/** Laid out like the wheels of Zig's makers. */
async function addZigWheel(wheels, version) {
  const info = `ziglang-${version}.dist-info`;
  const cwd = folder({
    "ziglang/zig": `#!/bin/sh\necho ${version}\n`,
    [`${info}/METADATA`]: `Metadata-Version: 2.1\nName: ziglang\nVersion: ${version}\n`,
    [`${info}/WHEEL`]: "Wheel-Version: 1.0\nRoot-Is-Purelib: false\nTag: py3-none-any\n",
    [`${info}/RECORD`]: "",
  });
  const file = join(wheels, `ziglang-${version}-py3-none-any.whl`);
  await sh(["/usr/bin/python3", "-m", "zipfile", "--create", file, "ziglang", info], { cwd });
}

test("setup: zig puts the wanted release on the PATH, or says that there is none", async () => {
  const wheels = folder();
  for (const version of ["0.14.1", "0.15.2"]) await addZigWheel(wheels, version);
  const runners = { "ubuntu-24.04": { PATH: "/usr/bin:/bin", PIP_NO_INDEX: "1", PIP_FIND_LINKS: wheels } };
  const withZig = (version) =>
    build(projectWith(`setup: zig=${version}\nbuild-command: echo "has $(zig version)"\n`), {}, { runners });
  expect((await withZig("0.14.1")).log).toMatch(/^has 0\.14\.1$/m);
  expect((await withZig("0.13.0")).log).toMatch(/::error::setup: zig 0\.13\.0 cannot be installed/);
});

test("a Git LFS file is refused as a pointer, and packaged with lfs: true", async () => {
  const project = projectWith("files: picture.bin -> /usr/share/tool/\nbuild-command: cat picture.bin\n");
  await sh("git init -q -b main && git lfs install --local && git lfs track '*.bin'", { cwd: project });
  write(project, { "picture.bin": "the real picture\n" });
  expect((await build(project)).log).toMatch(/::error::.*picture\.bin" is a Git LFS pointer.*lfs: true/);
  const { jobs, log } = await build(project, { with: { lfs: true } });
  expect([jobs?.job.outputs.version, log]).toEqual(["1.0-1", expect.stringContaining("the real picture")]);
});

test("checkout-token fetches a private submodule, and the build command cannot find it", async () => {
  const token = "github_pat_forSubmodules0123456789";
  // A server of its own, which does not know the workflow's token.
  const server = Object.assign(await startGitHub(), { tokens: { [token]: [] } });
  const library = await server.createRepo("example/library");
  const source = folder({ greeting: "from the submodule\n" });
  await commitAll(source);
  await sh(["git", "push", "-q", library.gitDir, "main"], { cwd: source });

  const command = "cat library/greeting; env; cat .git/config .git/modules/library/config";
  const project = projectWith(`build-command: ${command}\n`);
  await sh(`git init -q -b main && git -c protocol.file.allow=always submodule -q add ${source} library`, {
    cwd: project,
  });
  await sh(["git", "config", "--file=.gitmodules", "submodule.library.url", `${server.url}/${library.name}.git`], {
    cwd: project,
  });
  const call = { with: { submodules: true } };
  expect((await build(project, call)).ran.at(-1)).toMatchObject({
    id: "build",
    failed: true,
    used: ["actions/checkout"],
  });

  const passed = { ...call, secrets: { "checkout-token": "${{ secrets.SUBMODULES }}" } };
  const { ran, jobs, log } = await build(project, passed, { secrets: { SUBMODULES: token } });
  expect([jobs?.job.outputs.version, log]).toEqual([
    "1.0-1",
    expect.stringMatching(/from the submodule[^]*VERSION=1\.0/),
  ]);
  for (const form of [token, btoa(`x-access-token:${token}`)]) expect(log).not.toContain(form);
  const holders = ran.flatMap(({ given }) => given).filter((values) => JSON.stringify(values ?? {}).includes(token));
  expect(holders).toEqual([expect.objectContaining({ token, "persist-credentials": "false" })]);
});
