// The trials of a build or a check, each beside the published packages that it may use.
import { UserError } from "../../base/errors";
import type { Reporter } from "../../base/reporter";
import type { Deb } from "../../debian/deb";
import type { CheckValues } from "../../options/check";
import { NoRoot } from "../../roots/kept-root";
import { type Published, suitesFollowed } from "../published";
import { casesFor, type TrialCase } from "./case";
import type { TrialLog } from "./log";
import { withPublished } from "./published";
import { runTrial } from "./trial";

export interface TrialRequest {
  debs: Deb[];
  values: CheckValues;
  published: Published;
  /** What this job has built is signed later, so it runs no published package that is not verified. */
  isInBuildJob: boolean;
}

async function casesOf({ debs, values, published, isInBuildJob }: TrialRequest): Promise<TrialCase[]> {
  const cases = casesFor(debs, values["test-in"]);
  if (values.gate === "off") return cases;
  const without = (whyNoUpgrade: string) => cases.map((each) => ({ ...each, whyNoUpgrade }));
  if (isInBuildJob && !published.isVerified) return without('a build needs "key" to verify the published packages');
  const found = await published.look(async (repo) => {
    const all: TrialCase[] = [];
    for (const each of cases)
      all.push(await withPublished(each, repo, suitesFollowed(repo, published.suites, each.debs, each.distro)));
    return all;
  });
  return found ?? without('no repository was read; see "repository" and "url"');
}

export async function runTrials(request: TrialRequest, log: TrialLog, reporter: Reporter): Promise<void> {
  const { gate, mirror, "test-command": testCommand } = request.values;
  const settings = { gate, mirror, testCommand, needsIsolation: !request.published.isVerified };
  try {
    for (const each of await casesOf(request)) await runTrial(each, settings, log, reporter);
  } catch (error) {
    if (!(error instanceof NoRoot)) throw error;
    throw new UserError(`test-in: ${error.message}`, 'To go on without a trial, use "--test-in none".');
  }
}
