// conf/log: one JSON line for each recent transaction. It is for people, and for a publisher to learn that a change
// whose answer was lost has landed. It is not signed, so it is only asked for dates that nothing signed has.
import { isDefined } from "../../base/collections";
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

const areTexts = (...values: unknown[]) => values.every((value) => typeof value === "string");

function parseRecord(line: string): LogRecord | undefined {
  try {
    const record = JSON.parse(line) as LogRecord;
    const packages = record.suites.flatMap(({ added, removed }) => [...added, ...removed]);
    const isWhole =
      areTexts(record.date, record.command) &&
      record.suites.every(({ suite }) => areTexts(suite)) &&
      packages.every(({ name, version, architecture }) => areTexts(name, version, architecture));
    // Writing it again would fail on nesting without end.
    return isWhole && JSON.stringify(record) ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Oldest first. */
export async function readLog(reader: Reader): Promise<LogRecord[]> {
  return ((await readOne(reader, LOG, LIMITS.index))?.toString() ?? "").split("\n").map(parseRecord).filter(isDefined);
}

export function formatLog(records: LogRecord[]): string {
  return linesOf(records.slice(-RECORDS_KEPT).map((record) => JSON.stringify(record)));
}
