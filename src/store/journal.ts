// A journal is not signed. It can only move and delete files of the repository, as whoever wrote it could have.
import { UserError } from "../base/errors";

export const isTextList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

/** `isWhole` may throw on what has another shape. */
export function parseJournal<T>(path: string, bytes: Buffer, isWhole: (journal: T) => boolean): T {
  try {
    const journal = JSON.parse(bytes.toString()) as T;
    if (isWhole(journal)) return journal;
  } catch {
    // Reported below.
  }
  throw new UserError(`${path} is not a journal that debship wrote.`, "Delete it, and run again.");
}
