// The names that pool files have had. A cache may hold a file for good, so its name is never given to other bytes.
import { posix } from "node:path";
import { LIMITS } from "../../base/limits";
import { isContained } from "../../base/paths";
import type { ListedFile } from "../../debian/control";
import { packageFileName } from "../../debian/names";
import { withoutEpoch } from "../../debian/version";
import { type Reader, readOne } from "../../store/store";
import { describe, type Entry, filesOf } from "./entry";
import { readLog } from "./log";
import type { State } from "./state";
import type { Table } from "./table";

/** Where format 1 kept them, unsigned. */
export const OLD_RETIRED = "conf/retired";

export const POOL_TABLE = "pool";

/** In place of a hash, for a name that had several contents or an unknown one. It matches no file. */
const UNKNOWN = "unknown";

const tableOf = (state: State): Table<string> => state.table(POOL_TABLE);

/** The SHA-256 that a file at `path` has to have, if its name was ever used. */
export async function promisedHash(state: State, path: string): Promise<string | undefined> {
  const name = posix.basename(path);
  return (await tableOf(state).load([name])).get(name);
}

/** A file whose name has had other bytes has gone into a subfolder, and changes nothing about the usual path. */
export async function noteNewNames(state: State, files: Pick<ListedFile, "path" | "hash">[]): Promise<void> {
  const table = await tableOf(state).load(files.map(({ path }) => posix.basename(path)));
  for (const { path, hash } of files) table.set(posix.basename(path), table.get(posix.basename(path)) ?? hash);
}

/** For files that may have come from elsewhere, such as another tool. */
export async function noteNames(state: State, files: Pick<ListedFile, "path" | "hash">[]): Promise<void> {
  const inPool = files.filter(({ path }) => path.startsWith("pool/") && isContained(path));
  const table = await tableOf(state).load(inPool.map(({ path }) => posix.basename(path)));
  for (const { path, hash } of inPool) {
    const name = posix.basename(path);
    table.set(name, (table.get(name) ?? hash) === hash ? hash : UNKNOWN);
  }
}

/**
 * For a repository that has no signed list: takes in `listed`, the entries of all suites, and what unsigned records
 * tell of deleted files. A false line there can only send a new file into a subfolder.
 */
export async function recallNames(state: State, reader: Reader, listed: Entry[]): Promise<void> {
  const text = (await readOne(reader, OLD_RETIRED, LIMITS.index))?.toString() ?? "";
  const paths = [...text.matchAll(/^\d{4}-\d\d-\d\d (.+)$/gm)].map(([, path = ""]) => path);
  const present = new Set(listed.map(describe));
  const logged = (await readLog(reader)).flatMap(({ suites }) => suites);
  const gone = logged
    .flatMap(({ added, removed }) => [...added, ...removed])
    .filter((it) => !present.has(describe(it)));
  for (const { name, version, architecture } of gone) {
    const isSource = architecture === "source";
    paths.push(
      `pool/${isSource ? `${name}_${withoutEpoch(version)}.dsc` : packageFileName(name, version, architecture)}`,
    );
  }
  await noteNames(state, [...listed.flatMap(filesOf), ...paths.map((path) => ({ path, hash: UNKNOWN }))]);
}
