// The self-test is for github.com. This shows only that it runs, reports and cleans up, against the stand-in.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PRODUCT } from "../kit/debship.js";
import { commitAll, editBranch, startGitHub } from "../kit/github/index.js";
import { folder, PROJECT, read, sh, write } from "../kit/system.js";
import { drive } from "../kit/workflow-driver.js";

test("the self-test reports each assumption, and leaves nothing behind", async () => {
  const github = await startGitHub();
  const repo = await github.createRepo("example/debship");
  await editBranch(repo, (cwd) => write(cwd, { "index.html": "The fork's own page" }));
  const project = folder({ "scripts/self-test.sh": read(PROJECT, "scripts/self-test.sh") });
  for (const path of ["dist", ".github", "examples", "LICENSE"])
    cpSync(join(PRODUCT, path), join(project, path), { recursive: true });
  await commitAll(project);
  // Or each job's checkout would compress dist/ again.
  await sh(["git", "repack", "-adq", "--window=0"], { cwd: project });
  // As a proxy, the stand-in also answers for github.localhost, which apt cannot look up.
  const runner = { PATIENCE: "1", http_proxy: github.url, no_proxy: "127.0.0.1" };
  const runners = { "ubuntu-24.04": runner, "ubuntu-24.04-arm": { ...runner, CC: "aarch64-linux-gnu-gcc" } };
  const event = { project, github, repo, runners, ref: "refs/heads/main", name: "workflow_dispatch" };
  const { ran, log } = await drive(".github/workflows/self-test.yml", event);

  const rows = ran.at(-1).summary.match(/^\| (true|false|not tried) \|.*/gm);
  // The stand-in sends no cache headers, which shows that an assumption can come out false.
  expect(
    rows.filter((row) => !row.startsWith("| true")),
    log,
  ).toEqual(["| false | Pages lets caches keep a file for ten minutes. |"]);
  expect([rows.length, ran.at(-1).failed]).toEqual([14, true]);
  expect([await repo.git("ls-tree", "--name-only", "gh-pages"), await repo.git("tag"), repo.releases]).toEqual([
    expect.stringMatching(/^(\.nojekyll\n)?index.html$/),
    "",
    [],
  ]);
});
