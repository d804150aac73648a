import { posix } from "node:path";
import { unique } from "../../base/collections";
import { linesOf } from "../../base/text";
import { type Entry, filesOf } from "../model/entry";
import type { Session } from "./session";
import type { Outcome } from "./transaction";

/** In the form of sha256sum, the files that a change added and those of `others`, signed as apt downloads them. */
export function checksumsOf({ settings }: Session, { plan }: Outcome<unknown>, others: Entry[] = []): string {
  const entries = settings.dryRun ? [] : [...others, ...plan.changes.flatMap(({ added }) => added)];
  return linesOf(unique(entries.flatMap(filesOf).map(({ hash, path }) => `${hash}  ${posix.basename(path)}`)));
}
