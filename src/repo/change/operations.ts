// Changes to a repository's state. None knows where the repository is stored.
import { groupBy, isDefined } from "../../base/collections";
import { quote, UserError } from "../../base/errors";
import { type Entry, filesOf, isSameVersion, lineageOf, without } from "../model/entry";
import { sourcesPath } from "../model/profile";
import { generationOf } from "../model/release-file";
import { type Repository, snapshotName } from "../model/repository";
import { type KeepRule, retained } from "../model/retention";
import { copyOf, type Suite } from "../model/suite";
import { conflict } from "./add";
import { refuseIfFrozen } from "./freezing";

export function packagesOf(repo: Repository, suite: Suite): Entry[] {
  return suite.entries.filter((entry) => !repo.isKeyring(entry));
}

export function remove(suite: Suite, entries: Entry[]): void {
  suite.entries = without(suite.entries, entries);
}

/** Only entries that `isSubject` picks are counted and removed. */
export function prune(suite: Suite, keep: KeepRule, isSubject: (entry: Entry) => boolean = () => true): void {
  suite.keep ??= keep;
  const kept = new Set(retained(suite.entries.filter(isSubject), keep));
  suite.entries = suite.entries.filter((entry) => kept.has(entry) || !isSubject(entry));
}

export function copyInto(suite: Suite, entries: Entry[]): void {
  const held = groupBy(suite.entries, lineageOf);
  for (const entry of entries) {
    const namesakes = held.get(lineageOf(entry))?.filter((other) => isSameVersion(other, entry)) ?? [];
    if (namesakes.some((other) => filesOf(other)[0].hash !== filesOf(entry)[0].hash)) {
      throw new UserError(conflict(entry, suite), "Remove it there first.");
    }
    if (!namesakes.some((other) => other.component === entry.component)) suite.entries.push(entry);
  }
}

/** The keyring package stays: going back to old keys would strand clients. */
export function replacePackages(repo: Repository, suite: Suite, entries: Entry[]): void {
  suite.entries = [
    ...suite.entries.filter((entry) => repo.isKeyring(entry)),
    ...entries.filter((entry) => !repo.isKeyring(entry)),
  ];
}

/** Back to the last generation that had other packages, or to the one numbered `to`. */
export async function rollBack(repo: Repository, suite: Suite, to?: number): Promise<void> {
  // One that was planted must not block those that were signed.
  const earlier = (repo.stored.generations.get(suite.name) ?? []).toSorted(
    (a, b) => Number(!!a.doubt) - Number(!!b.doubt),
  );
  const history = [suite.published?.releaseFile, ...earlier].filter(isDefined);
  const now = packagesOf(repo, suite);
  suite.isRolledBack = true;
  for (const releaseFile of history.filter((each) => to === undefined || generationOf(each) === to)) {
    const state =
      releaseFile === suite.published?.releaseFile ? suite.published.state : await repo.trustedStateOf(releaseFile);
    const then = packagesOf(repo, state);
    if (to !== undefined || without(now, then).length + without(then, now).length > 0)
      return replacePackages(repo, suite, then);
  }
  const kept = `These generations are kept: ${history.map(generationOf).join(", ")}. To keep older states, create snapshots.`;
  throw new UserError(
    `${suite.name} has no ${to === undefined ? "earlier state to go back to" : `generation ${to}`}.`,
    kept,
  );
}

export function createSnapshot(repo: Repository, suite: Suite, label: string): Suite {
  const name = snapshotName(suite.name, label);
  if (repo.snapshotNames().includes(name))
    throw new UserError(
      `The snapshot ${name} exists, and snapshots never change.`,
      "Choose another name, or delete it first.",
    );
  const snapshot = { ...copyOf(suite), name, validFor: 0, contents: false, isFrozen: false };
  snapshot.fields.set("Suite", name).set("Codename", name);
  repo.newSnapshots.set(name, snapshot);
  return snapshot;
}

export function deleteSnapshot(repo: Repository, suite: Suite, label: string): void {
  const name = snapshotName(suite.name, label);
  if (!repo.snapshots.delete(name) && !repo.newSnapshots.delete(name)) {
    throw new UserError(`${suite.name} has no snapshot ${quote(label)}.`, 'See "debship snapshot list".');
  }
}

export function drop(repo: Repository, suite: Suite): void {
  refuseIfFrozen(suite);
  const snapshots = repo.snapshotNames().filter((name) => name.startsWith(snapshotName(suite.name, "")));
  if (snapshots.length)
    throw new UserError(
      `${suite.name} still has snapshots: ${snapshots.join(", ")}.`,
      'Delete them first with "debship snapshot delete".',
    );
  if (suite.name === repo.profile.mainSuite && suite.entries.some((entry) => repo.isKeyring(entry))) {
    repo.warnings.push(
      `The keyring package gave every user the apt source for ${suite.name}. "apt update" fails for them until they delete ${sourcesPath(repo.profile, suite)}.`,
    );
  }
  repo.suites.delete(suite.name);
}
