// Each kind of application, made of real programs: imported, and then installed, run, upgraded and purged by the trial.
import { beforeAll, expect, test } from "vitest";
import { REAL_APPS } from "../kit/real-apps.js";
import { startUpstreams } from "../kit/upstreams.js";

let hub;
beforeAll(async () => {
  hub = await startUpstreams();
});

test.each(Object.entries(REAL_APPS))("%s", async (_, make) => {
  const { assets, command } = await make();
  const project = hub.project(`acme${hub.projects.size}/tool`, { license: null });
  const repo = await hub.repository();
  const importing = ["import", project.name, "--architectures=amd64", "--compression=none", "--gate=fail"];
  project.release("v1.0", assets);
  await repo.run(importing);

  project.release("v1.1", assets);
  const { stdout, stderr } = await repo.run([...importing, "--test-in=bookworm", `--test-command=${command}`]);

  expect(stderr).toContain("Debian 12: installed, tested, reinstalled, removed and purged tool.");
  expect(stdout).toMatch(/upgrade from tool 1\.0-1 +same files/);
  expect(stderr).not.toContain("warning");
  expect(await repo.names()).toContain("tool 1.1-1");
});
