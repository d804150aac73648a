// `test-in` for an import: a release that fails is held back, and the others land.
import { fileDigest, sha256 } from "../../base/bytes";
import { UserError } from "../../base/errors";
import { applyGate, type GateMode } from "../../base/gate";
import type { Reporter } from "../../base/reporter";
import { problemOf } from "../../base/retry";
import { suitesFollowed } from "../../check/published";
import { casesFor, type TrialCase } from "../../check/trial/case";
import type { TrialLog } from "../../check/trial/log";
import { withPublished } from "../../check/trial/published";
import { runTrial, type TrialSettings } from "../../check/trial/trial";
import { hostArchitecture } from "../../distro/architectures";
import type { Repository } from "../../repo/model/repository";
import { NoRoot } from "../../roots/kept-root";
import type { Arriving, ReleaseCheck } from "../round";
import { oncePer } from "./once";

/** All the trials of one release. */
export interface ReleaseTrial {
  title: string;
  settings: TrialSettings;
  cases: TrialCase[];
}

/** The same only for the same bytes, tried in the same way. */
function trialId({ upstream, debs, suite }: Arriving): string {
  const { "test-in": distros, "test-command": command } = upstream.distros;
  const hashes = debs.map(({ path }) => fileDigest("sha256", path)).sort();
  return sha256(JSON.stringify([hashes, suite, distros.map(({ codename }) => codename), command]));
}

/** A suite of prereleases only adds to another. */
function withBase(suite: string, repo: Repository): string[] {
  return suite === "testing" ? [suite, ...suitesFollowed(repo, [], [])] : [suite, suite.replace(/-testing$/, "")];
}

export async function planTrial({ upstream, tag, debs, suite, repo }: Arriving, gate: GateMode): Promise<ReleaseTrial> {
  const { "test-in": distros, "test-command": testCommand, mirror } = upstream.distros;
  const cases: TrialCase[] = [];
  for (const each of casesFor(debs, distros)) {
    if (!repo) cases.push({ ...each, whyNoUpgrade: "no signing key was given, so the repository was not read" });
    else if (gate === "off") cases.push(each);
    else cases.push(await withPublished(each, repo, withBase(suite, repo)));
  }
  return { title: `${upstream.title} ${tag}`, settings: { gate, mirror, testCommand }, cases };
}

/** Fails where the release is to be held back. A release has builds for architectures that this machine may be unable to run. */
export async function tryRelease({ settings, cases }: ReleaseTrial, log: TrialLog, reporter: Reporter): Promise<void> {
  const earlierFindings = log.findings.length;
  for (const each of cases) {
    try {
      await runTrial(each, settings, log, reporter);
    } catch (error) {
      if (!(error instanceof NoRoot)) throw error;
      if (each.architecture === hostArchitecture())
        throw new UserError(`test-in: ${error.message}`, 'To import without a trial, use "--test-in none".');
      reporter.warn(`test-in: the packages for ${each.architecture} were not tried. ${problemOf(error)}`);
      log.record(each, "install", [], "not tried: this machine has no root for it");
    }
  }
  applyGate(log.findings.slice(earlierFindings), settings.gate, reporter);
}

/** Asks `check` once for each release that has `test-in`. */
export const oncePerTrial = (check: (arriving: Arriving, id: string) => Promise<void>): ReleaseCheck =>
  oncePer((arriving) => (arriving.upstream.distros["test-in"].length ? trialId(arriving) : undefined), check);

/** The trial in this process, which holds the key. */
export function trialHere(gate: GateMode, log: TrialLog, reporter: Reporter): ReleaseCheck {
  return oncePerTrial(async (arriving) => {
    const trial = await planTrial(arriving, gate);
    await tryRelease(
      { ...trial, settings: { ...trial.settings, holdsSecrets: arriving.repo !== undefined } },
      log,
      reporter,
    );
  });
}
