// Telling the user what a transaction did.
import { isDefined, unique } from "../base/collections";
import type { Block } from "../base/reporter";
import { shellWord } from "../base/text";
import { compareVersions } from "../debian/version";
import { fingerprintOf } from "../pgp/keys";
import { compareEntries, type Entry, lineageOf, newest, toRecord } from "../repo/model/entry";
import type { SuiteChange } from "../repo/render/plan";
import type { Session } from "../repo/transaction/session";
import type { Outcome } from "../repo/transaction/transaction";
import type { Invocation } from "./command";

function changeRows({ suite, event, added, removed }: SuiteChange): string[][] {
  const rows = (verb: string, entries: SuiteChange["added"]) =>
    entries.toSorted(compareEntries).map((entry) => [suite, verb, entry.name, entry.version, entry.architecture]);
  return [...(event ? [[suite, event, "", "", ""]] : []), ...rows("added", added), ...rows("removed", removed)];
}

function downgradeAdvice({ repo, plan }: Outcome<unknown>): Block[] {
  const targets = plan.changes.flatMap(({ suite, removed }) => {
    const remaining = new Map(
      newest(removed.length ? (repo.suites.get(suite)?.entries ?? []) : []).map((entry) => [lineageOf(entry), entry]),
    );
    const downgradeFrom = (gone: Entry) => {
      const left = remaining.get(lineageOf(gone));
      const isOlder = left && left.kind !== "source" && compareVersions(left.version, gone.version) < 0;
      return isOlder ? shellWord(`${left.name}=${left.version}`) : undefined;
    };
    return removed.map(downgradeFrom).filter(isDefined);
  });
  if (targets.length === 0) return [];
  return [
    { text: "apt does not downgrade by itself. On machines where the removed version is installed, run:" },
    { code: `sudo apt-get update && sudo apt-get install --allow-downgrades ${unique(targets).join(" ")}` },
  ];
}

export function describeOutcome({ settings, target }: Session, outcome: Outcome<unknown>): Block[] {
  const { changed, plan } = outcome;
  if (!changed) return [{ text: `Nothing to change in ${target.store.name}.` }];
  const rows = plan.changes.flatMap(changeRows);
  const heading = settings.dryRun ? `Dry run: would change ${target.store.name}` : `Changed ${target.store.name}`;
  const deleted = plan.cleanUp?.packageFiles ?? [];
  return [
    { heading },
    ...(rows.length ? [{ columns: ["Suite", "Change", "Package", "Version", "Architecture"], rows }] : []),
    ...(deleted.length ? [{ columns: ["File that is no longer used"], rows: deleted.map((path) => [path]) }] : []),
    ...downgradeAdvice(outcome),
  ];
}

/** An output is usually passed on in a variable, and Linux starts no program with one over 128 KiB. */
const MOST_RECORDED = 200;

function abridged<T extends { added: unknown[]; removed: unknown[] }>(changes: T[]) {
  let room = MOST_RECORDED;
  const fit = (records: unknown[]) => {
    const fitting = records.slice(0, room);
    room -= fitting.length;
    return fitting;
  };
  return changes.map((change) => {
    const added = fit(change.added);
    const removed = fit(change.removed);
    const more = change.added.length + change.removed.length - added.length - removed.length;
    return { ...change, added, removed, more: more || undefined };
  });
}

/** Sets the outputs that publish and manage share, and gives them for `--json`. */
export function setOutputs({ output }: Invocation, { settings, signing }: Session, outcome: Outcome<unknown>) {
  const facts = {
    url: outcome.repo.profile.url ?? "",
    commit: outcome.commit ?? "",
    fingerprint: fingerprintOf(signing.signers[0].key),
  };
  const changed = outcome.changed && !settings.dryRun;
  for (const [name, value] of Object.entries({ ...facts, changed: String(changed) })) output(name, value);
  const changes = outcome.plan.changes.map(({ suite, event, added, removed }) => ({
    suite,
    event,
    added: added.map((entry) => toRecord(suite, entry)),
    removed: removed.map((entry) => toRecord(suite, entry)),
  }));
  output("changes", JSON.stringify(changed ? abridged(changes) : []));
  return { ...facts, changed, changes };
}
