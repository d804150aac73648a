// Releasing debship itself, from a fresh copy to the README's install line.
import { cpSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { PRODUCT } from "../kit/debship.js";
import { commitAll, startGitHub, TOKEN } from "../kit/github/index.js";
import { folder, listen, nodeOf, PROJECT, read, run, sh, succeeding, write } from "../kit/system.js";

const { version } = JSON.parse(read(PROJECT, "package.json"));

let github, repo, copy;

const script = (name, args, env) =>
  run([nodeOf(24), "--import", "tsx", `scripts/release/${name}.ts`, ...args], {
    cwd: copy,
    env: { HOME: folder(), TSX_DISABLE_CACHE: "1", npm_config_offline: "true", ...env },
  });

/** Tags a new commit as a person would, and runs the last step of the workflow. */
async function release(tag) {
  await commitAll(copy, { tag });
  await sh(["git", "push", "-q", repo.gitDir, "main", tag], { cwd: copy });
  const runner = github.runnerEnv(repo, `refs/tags/${tag}`);
  return script("publish", [], { ...runner, GITHUB_SERVER_URL: github.url, GH_TOKEN: TOKEN });
}

const commitOf = (tag) => repo.git("rev-parse", `${tag}^{commit}`);

beforeAll(async () => {
  github = await startGitHub();
  repo = await github.createRepo("example/debship");
  copy = folder({ ".gitignore": "node_modules\n" });
  cpSync(PRODUCT, copy, { recursive: true });
  for (const path of ["README.md", "docs", "src", "scripts", ".prettierignore", ".prettierrc.json"])
    cpSync(join(PROJECT, path), join(copy, path), { recursive: true });
  symlinkSync(join(PROJECT, "node_modules"), join(copy, "node_modules"));
  await commitAll(copy);
});

test("set-owner takes only the name of an account", async () => {
  for (const args of [[], ["example/debship"], ["OWNER"], ["one", "two"]])
    expect(await script("set-owner", args)).toMatchObject({ code: 2, stderr: expect.stringMatching(/^Usage/) });
  expect(await sh("git status --porcelain", { cwd: copy })).toBe("");
});

test("after set-owner no file has the placeholder, and the docs no longer explain it", async () => {
  // In a copy whose owner is set, the README is the one file that gets it back for this test.
  write(copy, { "README.md": read(copy, "README.md").replaceAll(/[\w-]+\/debship(?=[/@])/g, "OWNER/debship") });
  write(copy, { "docs/table.md": "| Uses             |\n| ---------------- |\n| OWNER/debship@v1 |\n" });
  await commitAll(copy);
  await succeeding(script("set-owner", ["example"]));
  // A release stops at a file that is not formatted.
  await sh("git diff --name-only | xargs node_modules/.bin/prettier --check --ignore-unknown", { cwd: copy });
  expect((await run(["git", "grep", "-lE", "OWNER/debship|`OWNER`"], { cwd: copy })).stdout).toBe("");
  expect(read(copy, "README.md")).toMatch(/^debship init\n[^]*uses: example\/debship\//m);
  expect((await script("set-owner", ["other"])).stderr).toMatch(/already set/);
});

test("a tag that is not the version in package.json is refused", async () => {
  await succeeding(script("check-tag", [], { GITHUB_REF: `refs/tags/v${version}` }));
  expect(await script("check-tag", [], { GITHUB_REF: "refs/tags/v0.0.1" })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`v0.0.1, but package.json has version ${version}`),
  });
});

test("a version tag gives an immutable release with the tarball, and moves v1", async () => {
  repo.immutable = true;
  await succeeding(release("v1.3.0"));
  expect(repo.releases).toMatchObject([{ tag_name: "v1.3.0", draft: false, assets: [{ name: "debship.tgz" }] }]);
  expect(await commitOf("v1")).toBe(await commitOf("v1.3.0"));
});

test.each(["v1.4.0-rc.1", "v1.2.1"])("%s is released, but is not the latest and does not move v1", async (tag) => {
  expect((await succeeding(release(tag))).output).toContain("v1 was not moved");
  expect([repo.releases.at(-1).tag_name, repo.latest]).toEqual([tag, "v1.3.0"]);
  expect(await commitOf("v1")).toBe(await commitOf("v1.3.0"));
});

test("where GitHub refuses to move v1, the message has a line that does it", async () => {
  github.faults.pushes.push(403);
  const { code, stderr } = await release("v1.4.0");
  expect([code, repo.latest]).toEqual([1, "v1.4.0"]);
  await sh(`git remote add origin ${repo.gitDir} && ${/git push origin .*/.exec(stderr)[0]}`, { cwd: copy });
  expect(await commitOf("v1")).toBe(await commitOf("v1.4.0"));
});

test.each([10, 11, 12])("under npm %i, the README's line installs the latest release", async (major) => {
  const latest = createServer((request, response) => {
    const location = github.url + request.url.replace("/latest/download/", `/download/${repo.latest}/`);
    response.writeHead(302, { location }).end();
  });
  const [line] = /^npm install .*/m.exec(read(copy, "README.md"));
  const bin = folder();
  symlinkSync(join(PROJECT, `.cache/npm${major}/node_modules/npm/bin/npm-cli.js`), join(bin, "npm"));
  const prefix = folder();
  const env = {
    HOME: folder(),
    PATH: [bin, join(prefix, "bin"), dirname(nodeOf(24)), process.env.PATH].join(":"),
    npm_config_prefix: prefix,
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  };
  expect(await sh("npm --version", { env })).toMatch(new RegExp(`^${major}\\.`));
  await sh(line.replace("https://github.com", await listen(latest)), { env });
  expect(await sh("debship --version", { env })).toBe(version);

  const cwd = folder({ hello: "#!/bin/sh\necho hello\n" });
  await commitAll(cwd);
  const { output } = await succeeding(run("debship init --route build", { cwd, env }));
  expect(read(cwd, ".github/workflows/apt.yml")).toMatch(/uses: [\w-]+\/debship\/.*@v1/);
  expect(output + read(cwd, ".github/workflows/apt.yml")).not.toContain("OWNER");
});
