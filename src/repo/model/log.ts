// conf/log: one JSON line for each recent transaction. It is for people, and for a publisher to learn that a change
// whose answer was lost has landed. It is not signed, and no state is taken from it.
import { LIMITS } from "../../base/limits";
import { linesOf } from "../../base/text";
import { type Reader, readOne } from "../../store/store";

export const LOG = "conf/log";
const RECORDS_KEPT = 500;
export const PACKAGES_LOGGED = 50;

export interface LoggedPackage {
  name: string;
  version: string;
  architecture: string;
}

export interface LogRecord {
  id: string;
  date: string;
  command: string;
  suites: {
    suite: string;
    generation?: number;
    event?: string;
    added: LoggedPackage[];
    removed: LoggedPackage[];
    more?: number;
  }[];
}

function parseRecord(line: string): LogRecord[] {
  try {
    const record = JSON.parse(line) as LogRecord;
    const isWhole = record.suites.every(({ added, removed }) =>
      [...added, ...removed].every(({ name }) => typeof name === "string"),
    );
    return isWhole && typeof record.date === "string" && typeof record.command === "string" ? [record] : [];
  } catch {
    return [];
  }
}

/** Oldest first. */
export async function readLog(reader: Reader): Promise<LogRecord[]> {
  return ((await readOne(reader, LOG, LIMITS.index))?.toString() ?? "").split("\n").flatMap(parseRecord);
}

export function formatLog(records: LogRecord[]): string {
  return linesOf(records.slice(-RECORDS_KEPT).map((record) => JSON.stringify(record)));
}
