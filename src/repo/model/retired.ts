// conf/retired: the pool paths whose files were deleted. A cache may still hold the old bytes, so such a path is not
// given to a new file. It is not signed: an edit can only change where a package is put.
import { DAY } from "../../base/duration";
import { LIMITS } from "../../base/limits";
import { bytesPayload } from "../../base/payload";
import { linesOf } from "../../base/text";
import { type Reader, readOne, type Write } from "../../store/store";

export const RETIRED = "conf/retired";

/** A bucket lets caches keep a pool file for a year. */
const REMEMBERED = 400 * DAY * 1000;

const dayOf = (time: number) => new Date(time).toISOString().slice(0, 10);
const known = new WeakMap<Reader, Promise<Map<string, string>>>();

/** The day of each deletion, by path. */
function retiredIn(reader: Reader): Promise<Map<string, string>> {
  const reading =
    known.get(reader) ??
    readOne(reader, RETIRED, LIMITS.index).then((bytes) => {
      const lines = String(bytes ?? "").matchAll(/^(\d{4}-\d\d-\d\d) (.+)$/gm);
      return new Map([...lines].map(([, day = "", path = ""]) => [path, day]));
    });
  known.set(reader, reading);
  return reading;
}

export async function isRetired(reader: Reader, path: string): Promise<boolean> {
  return (await retiredIn(reader)).has(path);
}

/** The write, if any, that must go with `deletions`. */
export async function retire(reader: Reader, deletions: string[]): Promise<Write[]> {
  const fresh = deletions.filter((path) => path.startsWith("pool/")).map((path) => [path, dayOf(Date.now())] as const);
  if (fresh.length === 0) return [];
  const kept = [...(await retiredIn(reader))].filter(([, day]) => day >= dayOf(Date.now() - REMEMBERED));
  const lines = [...new Map([...kept, ...fresh])].map(([path, day]) => `${day} ${path}`);
  return [{ path: RETIRED, payload: bytesPayload(linesOf(lines)), phase: "follow" }];
}
