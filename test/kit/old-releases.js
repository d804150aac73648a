// Earlier releases of debship, taken out of git's history and run for real.
import { join } from "node:path";
import { folder, nodeOf, onCleanUp, PROJECT, run, sh, succeeding } from "./system.js";

/** Those that write format 1. */
export const OLD_RELEASES = ["9359d3b", "9ce7079"];

const unpacked = new Map();

async function unpack(commit) {
  const cwd = folder();
  const git = ["git", "-c", "safe.directory=*", "-C", PROJECT];
  const { code, stderr } = await run([
    ...git,
    "archive",
    "-o",
    join(cwd, "release.tar"),
    commit,
    "dist",
    "package.json",
  ]);
  if (code !== 0)
    throw new Error(
      `This test runs release ${commit}, which is not in this clone. Run "git fetch --unshallow".\n${stderr}`,
    );
  await sh("tar -xf release.tar", { cwd });
  return join(cwd, "dist/cli.js");
}

/** Like `attempt` and `run` of the repository `apt`, but with the release `commit`. */
export async function asRelease(commit, apt) {
  if (!unpacked.has(commit)) {
    unpacked.set(commit, unpack(commit));
    onCleanUp(() => unpacked.delete(commit));
  }
  const cli = await unpacked.get(commit);
  const attempt = (args, env) =>
    run([nodeOf(24), cli, ...args, "--repository", apt.repository], {
      env: { DEBSHIP_SIGNING_KEY: apt.key.secret, ...apt.env, ...env },
    });
  return { attempt, run: (args, env) => succeeding(attempt(args, env)) };
}
