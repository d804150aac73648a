// Finding the files for people that are not what was signed, without reading them all.
import { sha256 } from "../../base/bytes";
import { unique } from "../../base/collections";
import { LIMITS } from "../../base/limits";
import { words } from "../../base/text";
import type { Reader, View } from "../../store/store";
import { LISTING_FIELD, listingDigest, type SiteRecords, siteRecords } from "../model/site-records";
import type { State } from "../model/state";

/** What became of each, by path. */
export type Damage = Map<string, "changed" | "deleted">;

/** Where a store's listing cannot vouch for the files of packages, a run reads this many, and the next run others. */
const READ_IN_A_RUN = 300;

/** Gives the files that are as they were signed to `onSound`, and notes the others in `damage`. */
export async function readSigned(
  reader: Reader,
  records: SiteRecords,
  paths: string[],
  damage: Damage,
  onSound?: (path: string, bytes: Buffer) => void,
): Promise<void> {
  const found = await reader.read(paths, LIMITS.index);
  for (const path of paths) {
    const bytes = found.get(path);
    if (bytes && sha256(bytes) === records.get(path)?.sha256) onSound?.(path, bytes);
    else damage.set(path, bytes ? "changed" : "deleted");
  }
}

function inTurn(paths: string[], turn: number): string[] {
  const start = (turn % Math.ceil(paths.length / READ_IN_A_RUN)) * READ_IN_A_RUN;
  return paths.slice(start, start + READ_IN_A_RUN);
}

/** The files in folders that the listing does not vouch for. Those that it does not have go into `damage`. */
async function compareWithListing(checksums: NonNullable<View["checksums"]>, state: State, damage: Damage) {
  const [digest, ...folders] = words(state.fields.get(LISTING_FIELD));
  if (digest && digest === listingDigest(await checksums.listed(folders))) return [];
  const table = await (await siteRecords(state)).inFolders.load();
  const listed = await checksums.listed(unique(table.keys().map((path) => path.slice(0, path.indexOf("/")))));
  const doubtful: string[] = [];
  for (const [path, { checksum }] of table.entries()) {
    if (!listed.has(path)) damage.set(path, "deleted");
    else if (listed.get(path) !== checksum) doubtful.push(path);
  }
  return doubtful;
}

/** The files at the root, which users run and trust, are always read. `isComplete` is false if others had to wait. */
export async function findDamage(view: View, state: State, isThorough: boolean) {
  const records = await siteRecords(state);
  const damage: Damage = new Map();
  let turn = state.next.serial;
  let doubtful: string[];
  if (view.checksums) doubtful = await compareWithListing(view.checksums, state, damage);
  else if (isThorough) doubtful = (await records.inFolders.load()).keys();
  else {
    const parts = records.inFolders.partCount || 1;
    doubtful = await records.inFolders.keysOfPart(turn % parts);
    turn = Math.floor(turn / parts);
  }
  const due = isThorough ? doubtful : inTurn(doubtful, turn);
  const wanted = [...records.atRoot.keys(), ...due];
  await view.prefetch?.(wanted);
  for (let at = 0; at < wanted.length; at += READ_IN_A_RUN)
    await readSigned(view, records, wanted.slice(at, at + READ_IN_A_RUN), damage, (path, bytes) => {
      // The repository may have been copied here from another kind of store.
      const record = records.get(path);
      if (record && view.checksums) records.set(path, { ...record, checksum: view.checksums.of(bytes) });
    });
  return { damage, isComplete: view.checksums ? due.length === doubtful.length : isThorough };
}
