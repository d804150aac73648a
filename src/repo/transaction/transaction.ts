// Every change: read and verify, apply operations, render, sign, swap in if nobody else moved, or start again.
import { randomUUID } from "node:crypto";
import { isDefined } from "../../base/collections";
import { errorCode, TransientError, UserError } from "../../base/errors";
import type { GateFinding } from "../../base/gate";
import { bytesPayload } from "../../base/payload";
import { announce } from "../../base/progress";
import { backOff, isGivenUp, problemOf } from "../../base/retry";
import type { Key } from "../../pgp/keys";
import type { View } from "../../store/store";
import { refuseChanges } from "../change/freezing";
import { describe, type Entry, isAssetPath } from "../model/entry";
import { formatLog, LOG, type LogRecord, PACKAGES_LOGGED, readLog } from "../model/log";
import { POOL_TABLE, recallNames } from "../model/pool-names";
import { futureDate } from "../model/release-file";
import { Repository } from "../model/repository";
import { SITE_TABLES } from "../model/site-records";
import { partPath, STATE_FOLDER } from "../model/table";
import { load } from "../read/load";
import { type Plan, plan } from "../render/plan";
import { rootFilesToRead } from "../render/root-files";
import { REVIEW_TABLES } from "../review/known/records";
import { reportReview } from "../review/report";
import { reviewChange } from "../review/review";
import { checkBeforeWriting } from "./preconditions";
import type { Session } from "./session";
import type { Target } from "./target";

const MOST_RACES = 100;
const MOST_FAILURES = 6;

/** What nearly every change reads. */
const USUAL_TABLES = [...Object.values(SITE_TABLES), ...Object.values(REVIEW_TABLES), POOL_TABLE].map(
  (name) => `${STATE_FOLDER}/${partPath(name)}`,
);

export const unfinishedChange = (name: string): UserError =>
  new UserError(
    `The last change to ${name} is not finished: a run was stopped, or is still running.`,
    'Any command that writes to the repository finishes it, such as "debship refresh".',
  );

export interface Outcome<T> {
  result: T;
  repo: Repository;
  plan: Plan;
  findings: GateFinding[];
  changed: boolean;
  /** Ours if we made one, else the one that we found. */
  commit?: string;
}

/** Repeats `attempt` on a fresh view until it gives a result. `undefined` means that it lost a race. */
async function withRetries<T>(
  { store }: Target,
  purpose: "read" | "write",
  attempt: (view: View) => Promise<T | undefined>,
): Promise<T> {
  try {
    for (let races = 0, failures = 0; races < MOST_RACES;) {
      const start = performance.now();
      let view: View | undefined;
      try {
        const result = await attempt((view = await store.open(purpose)));
        if (result !== undefined) return result;
        announce(
          `Somebody else changed ${store.name} first (${++races} of at most ${MOST_RACES} times). Trying again.`,
        );
      } catch (error) {
        if (!(error instanceof Error) || isGivenUp(error)) throw error;
        if (++failures === MOST_FAILURES) throw view?.isUnfinished?.() ? unfinishedChange(store.name) : error;
        const mayBeTorn = error instanceof UserError || errorCode(error) === "ENOENT";
        if (error instanceof TransientError) announce(`${problemOf(error)} Trying again.`);
        else if (mayBeTorn && (await view?.isDisturbed()))
          announce(`${store.name} changed in the meantime. Trying again.`);
        else throw error;
      } finally {
        view?.close();
      }
      // Competing runs stop colliding only if they pause for about as long as an attempt takes.
      const usual = Math.min(4000, Math.max(200, performance.now() - start));
      await backOff(races + failures - 1, usual, Math.max(8000, 8 * usual));
    }
    throw new UserError(`Other runs changed ${store.name} first, ${MOST_RACES} times in a row.`, "Run again later.");
  } finally {
    await store.finish?.();
  }
}

function logRecord(id: string, command: string, { changes }: Plan): LogRecord {
  const brief = (entries: Entry[]) =>
    entries.slice(0, PACKAGES_LOGGED).map(({ name, version, architecture }) => ({ name, version, architecture }));
  const suites = changes.map(({ added, removed, ...rest }) => {
    const more = added.length + removed.length - brief(added).length - brief(removed).length;
    return { ...rest, added: brief(added), removed: brief(removed), more: more || undefined };
  });
  return { id, date: new Date().toISOString().replace(/\.\d+/, ""), command, suites };
}

function commitMessage({ command, suites }: LogRecord): string {
  const lines = suites.flatMap(({ suite, event, added, removed }) => [
    ...(event ? [`${suite}: ${event}`] : []),
    ...added.map((entry) => `${suite}: + ${describe(entry)}`),
    ...removed.map((entry) => `${suite}: - ${describe(entry)}`),
  ]);
  return `debship ${command}\n\n${lines.join("\n")}\n`;
}

async function prepare<T>(
  session: Session,
  view: View,
  operate: (repo: Repository) => Promise<T>,
): Promise<Outcome<T>> {
  const { settings, signing, target } = session;
  const scrutiny = { keys: signing.signers.map(({ key }) => key), adopt: settings.adopt, thorough: true };
  const stored = await load(view, scrutiny, (suites) => [...rootFilesToRead(suites), LOG, ...USUAL_TABLES]);
  const repo = new Repository(stored, await session.profileFor(stored));
  checkBeforeWriting(repo);
  const { state } = stored;
  const entries = stored.suites.flatMap((suite) => suite.entries);
  if (!state.published || state.problem) await recallNames(state, view, entries);
  const result = await operate(repo);
  for (const suite of repo.suites.values()) refuseChanges(suite);
  const findings = await reviewChange(repo, settings.gate);
  // A refusal comes before anything is uploaded. Warnings wait for the attempt that counts.
  if (settings.gate === "fail" && findings.some(({ isFault }) => isFault))
    reportReview(findings, "fail", session.reporter);
  const needsAssets = repo.profile.pool === "releases" && repo.newFiles.size > 0;
  const assets = needsAssets ? await session.assets() : undefined;
  const { ownFiles, dryRun } = settings;
  const planned = await plan(repo, { target, signing, ownFiles, assets: dryRun ? undefined : assets });
  repo.warnings.push(...planned.releaseFiles.map(futureDate).filter(isDefined));
  return {
    result,
    repo,
    plan: planned,
    findings,
    changed: planned.writes.length + planned.deletions.length > 0,
    commit: view.revision,
  };
}

/** After the commit, and never a reason to fail: what is left over is swept by a later run. */
async function cleanUpAssets(session: Session, { repo, plan: { cleanUp } }: Outcome<unknown>): Promise<void> {
  if (!cleanUp || !repo.profile.assetsUrl || !session.target.onGitHub?.api) return;
  try {
    await (
      await session.assets()
    ).cleanUp(new Set((await cleanUp.listedFiles()).keys()), new Set(cleanUp.packageFiles.filter(isAssetPath)));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    repo.warnings.push(`Unused release assets are left for a later run. ${error.message}`);
  }
}

/** `operate` may run several times, each on a fresh state. `command` names the change in the log and the commit. */
export async function transact<T>(
  session: Session,
  command: string,
  operate: (repo: Repository) => Promise<T>,
): Promise<Outcome<T>> {
  const dryRun = session.settings.dryRun;
  const sent = new Map<string, Outcome<T>>();
  const outcome = await withRetries(session.target, dryRun ? "read" : "write", async (view) => {
    // An attempt may have landed though its answer was lost, and doing a rollback twice would undo it.
    const landed = sent.size ? (await readLog(view)).map(({ id }) => sent.get(id)).filter(isDefined)[0] : undefined;
    if (landed) return { ...landed, commit: view.revision };
    const attempt = await prepare(session, view, operate);
    if (dryRun || !attempt.changed) return attempt;
    const record = logRecord(randomUUID(), command, attempt.plan);
    const log = {
      path: LOG,
      payload: bytesPayload(formatLog([...(await readLog(view)), record])),
      phase: "follow" as const,
    };
    sent.set(record.id, attempt);
    const result = await view.commit({
      message: commitMessage(record),
      writes: [...attempt.plan.writes, log],
      deletions: attempt.plan.deletions,
    });
    return result.landed ? { ...attempt, commit: result.commit } : undefined;
  });
  if (!dryRun) await cleanUpAssets(session, outcome);
  for (const warning of outcome.repo.warnings) session.reporter.warn(warning);
  reportReview(outcome.findings, session.settings.gate, session.reporter);
  return outcome;
}

/** Looks without changing anything. Signatures are checked if there are `keys`. */
export async function inspect<T>(target: Target, keys: Key[], look: (repo: Repository) => Promise<T>): Promise<T> {
  const { result } = await withRetries(target, "read", async (view) => {
    const stored = await load(view, { keys, adopt: false, thorough: false });
    const profile = stored.profile ?? {
      name: target.defaultName,
      isUrlGiven: false,
      hasKeyring: false,
      pool: "branch",
      foreignFiles: [],
    };
    return { result: await look(new Repository(stored, profile)) };
  });
  return result;
}
