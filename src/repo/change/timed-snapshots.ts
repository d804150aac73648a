// Snapshots that are named after the day, and expire. A mark in the Release file separates them from those named by hand.
import { compareVersions } from "../../debian/version";
import { timeOf } from "../model/release-file";
import { type Repository, snapshotName } from "../model/repository";
import { isTimed, type Suite } from "../model/suite";
import { createSnapshot } from "./operations";

/** How many stay, or for how many seconds. */
export type Lifetime = { count: number } | { seconds: number };

/** `2026-12-24`, and then `2026-12-24.2`. The day is UTC's. */
function nextLabel(repo: Repository, suite: Suite): string {
  const day = new Date().toISOString().slice(0, 10);
  const first = snapshotName(suite.name, day);
  const numbers = repo
    .snapshotNames()
    .map((name) => (name === first ? 1 : name.startsWith(`${first}.`) ? Number(name.slice(first.length + 1)) || 0 : 0));
  const last = Math.max(0, ...numbers.filter(Number.isSafeInteger));
  return last ? `${day}.${last + 1}` : day;
}

function expire(repo: Repository, suite: Suite, lifetime: Lifetime): void {
  const prefix = snapshotName(suite.name, "");
  const newestFirst = [...repo.snapshots]
    .filter(([name, releaseFile]) => name.startsWith(prefix) && isTimed(releaseFile) && !releaseFile.doubt)
    .sort(([a], [b]) => compareVersions(b.slice(prefix.length), a.slice(prefix.length)));
  // The one that was just made counts too, and always stays.
  const expired =
    "count" in lifetime
      ? newestFirst.slice(lifetime.count - 1)
      : newestFirst.filter(([, releaseFile]) => timeOf(releaseFile) < Date.now() - lifetime.seconds * 1000);
  for (const [name] of expired) repo.snapshots.delete(name);
}

export function createTimedSnapshot(repo: Repository, suite: Suite, lifetime?: Lifetime): Suite {
  const snapshot = createSnapshot(repo, suite, nextLabel(repo, suite));
  snapshot.isTimed = true;
  if (lifetime) expire(repo, suite, lifetime);
  return snapshot;
}
