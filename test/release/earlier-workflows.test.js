// A workflow and a debship.yml that were written for an earlier release still build and publish.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { commitAll, startGitHub } from "../kit/github/index.js";
import { OLD_RELEASES } from "../kit/old-releases.js";
import { repositoryAt, testKey } from "../kit/repository.js";
import { folder, PROJECT, sh } from "../kit/system.js";
import { drive } from "../kit/workflow-driver.js";

// This machine plays the arm64 runner with a cross compiler.
const runners = { "ubuntu-24.04-arm": { CC: "aarch64-linux-gnu-gcc" } };

let github;
beforeAll(async () => (github = await startGitHub()));

async function exampleOf(commit, name) {
  const cwd = folder();
  await sh(`git -c 'safe.directory=*' -C '${PROJECT}' archive ${commit}:examples/${name} | tar -x`, { cwd });
  await commitAll(cwd, { tag: "v1.0" });
  return cwd;
}

describe.each(OLD_RELEASES)("%s", (commit) => {
  test.each([
    ["c-tool", "greet", ["amd64", "arm64"]],
    ["script", "today", ["all"]],
  ])("the example %s", async (example, name, architectures) => {
    const apt = await repositoryAt(await github.location());
    const event = { github, runners, project: await exampleOf(commit, example), repo: apt.repo, ref: "refs/tags/v1.0" };
    const secrets = { APT_SIGNING_KEY: (await testKey()).secret };
    const { jobs, log } = await drive(".github/workflows/apt.yml", event, { secrets });
    expect(jobs?.release.outputs, log).toMatchObject({ version: "1.0-1", changed: "true" });
    const published = (await apt.json(["list"])).filter((entry) => entry.name === name);
    expect(published.map(({ architecture }) => architecture).sort()).toEqual(architectures);
    const client = await apt.client();
    await client.install(name);
    expect(existsSync(join(client.root, "usr/bin", name))).toBe(true);
  });
});
