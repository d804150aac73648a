// The trial of an import in import.yml, in three jobs. The first packages the releases and keeps them back. The second
// has no secret, and tries them. The third packages them again, and signs only those whose very bytes have passed.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileDigest } from "../../base/bytes";
import { UserError } from "../../base/errors";
import type { GateMode } from "../../base/gate";
import type { Reporter } from "../../base/reporter";
import { scratchFolder } from "../../base/scratch";
import type { TrialCase } from "../../check/trial/case";
import { type ShowTables, TrialLog } from "../../check/trial/log";
import { type Deb, readDeb } from "../../debian/deb";
import { findDistro } from "../../distro/distros";
import { Postponed, type ReleaseCheck } from "../round";
import { oncePerTrial, planTrial, type ReleaseTrial, tryRelease } from "./trial";

const LIST = "trials.json";

/** The results travel in a variable, and Linux starts no program with one over 128 KiB. */
const LONGEST_REASON = 400;

type Group = "debs" | "earlier" | "needed";
type SavedCase = Pick<TrialCase, "architecture" | "whyNoUpgrade"> & Record<Group, string[]> & { distro: string };
type SavedTrial = Omit<ReleaseTrial, "cases"> & { id: string; cases: SavedCase[] };

/** By the id of each trial: why the release is held back, or nothing. */
type Results = Record<string, string>;

/** Gathers what the trial job needs in a folder. */
export class Postponer {
  readonly folder = scratchFolder();
  private readonly trials: SavedTrial[] = [];

  constructor(private readonly gate: GateMode) {}

  get isEmpty(): boolean {
    return this.trials.length === 0;
  }

  private save(debs: Deb[]): string[] {
    return debs.map(({ path }) => {
      const name = `${fileDigest("sha256", path)}.deb`;
      copyFileSync(path, join(this.folder, name));
      return name;
    });
  }

  readonly check = oncePerTrial(async (arriving, id) => {
    const { cases, ...trial } = await planTrial(arriving, this.gate);
    const saved = cases.map(({ distro, debs, earlier, needed, ...rest }) => ({
      ...rest,
      distro: distro.codename,
      debs: this.save(debs),
      earlier: this.save(earlier),
      needed: this.save(needed),
    }));
    this.trials.push({ ...trial, id, cases: saved });
    writeFileSync(join(this.folder, LIST), JSON.stringify(this.trials));
    throw new Postponed();
  });
}

async function restore(saved: SavedCase, folder: string): Promise<TrialCase> {
  const read = (group: Group) => Promise.all(saved[group].map((name) => readDeb(join(folder, name))));
  const distro = findDistro(saved.distro);
  return { ...saved, distro, debs: await read("debs"), earlier: await read("earlier"), needed: await read("needed") };
}

/** Gives the results, as text. A release that fails does not fail this job, since the others are to land. */
export async function tryPostponed(folder: string, reporter: Reporter, show: ShowTables): Promise<string> {
  const log = new TrialLog();
  const results: Results = {};
  for (const saved of JSON.parse(readFileSync(join(folder, LIST), "utf8")) as SavedTrial[]) {
    try {
      const cases = await Promise.all(saved.cases.map((each) => restore(each, folder)));
      await tryRelease({ ...saved, cases }, log, reporter);
      results[saved.id] = "";
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      reporter.error(`${saved.title}: ${error.message}`);
      results[saved.id] = error.message.slice(0, LONGEST_REASON);
    }
  }
  show(log, log.findings);
  return JSON.stringify(results);
}

/** Lets through what the trial job has passed. */
export function trialResults(text: string): ReleaseCheck {
  const results = new Map(Object.entries(JSON.parse(text || "{}") as Results));
  return oncePerTrial((_, id) => {
    const reason = results.get(id);
    if (reason === "") return Promise.resolve();
    const problem =
      reason ?? "these packages are not the ones that were tried, so they are not published. The next run tries them.";
    return Promise.reject(new UserError(problem, reason && "The trial job has the whole report."));
  });
}
