import { type Stats, statSync } from "node:fs";
import { errorCode } from "./errors";

/** Gives `undefined` for any path that leads nowhere: also one below a file, a loop of links, or one too long. */
export function statsIfAny(path: string, stat = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch (error) {
    if (["ENOTDIR", "ELOOP", "ENAMETOOLONG"].includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}
