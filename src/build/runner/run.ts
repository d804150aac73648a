// Runs a build's commands, on this machine or in a clean root, without any secret. A failure comes with advice.
import { stripVTControlCharacters } from "node:util";
import { UserError } from "../../base/errors";
import { lastLines } from "../../base/process";
import type { Reporter } from "../../base/reporter";
import { adviceOnArchitecture } from "./cross/advice";
import { addRustTarget } from "./cross/this-machine";
import { diagnose } from "./diagnose";
import { runInRoot } from "./in-root";
import type { BuildJob, Ran, Workplace } from "./job";
import { runOnHost } from "./on-host";

async function runWhereAsked(job: BuildJob, reporter: Reporter): Promise<Ran> {
  if (job.cross === "plain") await addRustTarget(job, job.architecture, reporter);
  if (!job.root) return runOnHost(job, reporter);
  try {
    return await runInRoot(job, job.root, reporter);
  } catch (error) {
    if (error instanceof UserError) error.message += '\nTo build without a clean root, set "build-in: host".';
    throw error;
  }
}

export async function runBuild(job: BuildJob, reporter: Reporter): Promise<Workplace> {
  const { ok, output, ...workplace } = await runWhereAsked(job, reporter);
  if (ok) return workplace;
  // Some builds colour their messages even for a pipe.
  const log = stripVTControlCharacters(output);
  throw new UserError(
    `${job.title} failed:\n${lastLines(log, 12)}`.trim(),
    adviceOnArchitecture(log, job) ?? (await diagnose(log, job)),
  );
}
