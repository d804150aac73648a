// Word from work that runs far below any command: retries, and how far a long job has come.
import { formatSize, MiB } from "./limits";
import type { Payload } from "./payload";
import type { Reporter, Unit } from "./reporter";

let listener: Reporter | undefined;

/** Set once by each entry point. */
export function announceTo(reporter: Reporter): void {
  listener = reporter;
}

export function announce(message: string): void {
  listener?.info(message);
}

/** Gives a function that is told each further amount. */
export function meter(label: string, total: number, unit: Unit = "bytes"): (amount: number) => void {
  let done = 0;
  return (amount) => listener?.progress(label, Math.min(total, (done += amount)), total, unit);
}

export function* metered<T extends Uint8Array>(chunks: Iterable<T>, advance: (amount: number) => void): Generator<T> {
  for (const chunk of chunks) {
    yield chunk;
    advance(chunk.length);
  }
}

/** The same files, which together show how much of them has been sent. One that is sent again counts once. */
export function asUpload<T extends { payload: Payload }>(files: T[]): T[] {
  const advance = meter(
    "Uploading",
    files.reduce((total, { payload }) => total + payload.size, 0),
  );
  return files.map((file) => {
    const { size, sha256 } = file.payload;
    let left = size;
    const count = (amount: number) => {
      advance(Math.min(amount, left));
      left -= Math.min(amount, left);
    };
    return { ...file, payload: { size, sha256, chunks: () => metered(file.payload.chunks(), count) } };
  });
}

export function progressLine(label: string, done: number, total: number, unit: Unit): string {
  if (unit === "percent") return `${label}: ${done}%`;
  const format = unit === "bytes" ? formatSize : String;
  return `${label}: ${format(done)} of ${format(total)}`;
}

/** Work is long if there is this much of it, or once it has taken this many milliseconds. */
const LONG = { bytes: 64 * MiB, items: 500, percent: Infinity, time: 10_000 };

/** For a log, where no line can be overwritten: one for each quarter of long work, and none for short. */
export function progressInLog(write: (line: string) => void): Reporter["progress"] {
  const running = new Map<string, { since: number; quarters: number }>();
  return (label, done, total, unit = "items") => {
    const work = running.get(label) ?? { since: Date.now(), quarters: 0 };
    if (done >= total) return void running.delete(label);
    running.set(label, work);
    const quarters = Math.floor((4 * done) / total);
    if (quarters <= work.quarters || (total < LONG[unit] && Date.now() - work.since < LONG.time)) return;
    work.quarters = quarters;
    write(progressLine(label, done, total, unit));
  };
}
