// Packages from before format 2, or from another tool, have no file list. Any of them may have a path of a new
// package, so the newest of each name is read. In a large repository that is spread over several changes.
import { groupBy, isDefined, unique } from "../../../base/collections";
import { MiB } from "../../../base/limits";
import { type Entry, newest, sizeOf } from "../../model/entry";
import type { Repository } from "../../model/repository";
import type { Records } from "./records";

/** A field of the state, which is there once nothing is left to read. */
const ALL_READ = "All-Files-Listed";

const MOST_PACKAGES = 100;
const MOST_BYTES = 256 * MiB;

export function noteProgress({ state }: Repository, unread: number): void {
  state.fields.set(ALL_READ, unread === 0 ? "yes" : undefined);
}

/** Gives the number of packages that are still unread. */
export async function catchUp(repo: Repository, records: Records): Promise<number> {
  const { stored, state } = repo;
  if (state.fields.get(ALL_READ) && !stored.isAdopted) return 0;
  const published = stored.suites
    .map((suite) => suite.published?.state.entries)
    .filter(isDefined)
    .map((entries) => entries.filter((entry) => entry.kind === "deb" && !repo.isKeyring(entry)));
  const names = unique(published.flat().map(({ name }) => name));
  const recorded = await records.recordedNames();
  // Adopting may have dropped a damaged part of the table of places.
  for (const name of stored.isAdopted ? names.filter((each) => recorded.has(each)) : []) records.touch(name);

  const batch: Entry[] = [];
  let bytes = 0;
  let unread = 0;
  for (const entries of published) {
    const isUnknown = (entry: Entry) => !recorded.has(entry.name) || !records.versionOf(entry);
    for (const versions of groupBy(entries, ({ name }) => name).values()) {
      for (const entry of (versions.length > 1 ? newest(versions) : versions).filter(isUnknown)) {
        if (batch.length < MOST_PACKAGES && bytes < MOST_BYTES) {
          batch.push(entry);
          bytes += sizeOf(entry);
        } else unread++;
      }
    }
  }
  await records.read(batch, () => false);
  return unread;
}
