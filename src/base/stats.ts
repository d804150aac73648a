import { type Stats, statSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { errorCode } from "./errors";

/** As the kernel would find `path` from that folder. Unlike `resolve`, it leaves `link/..` and a final slash as they are. */
export const pathFrom = (folder: string, path: string): string =>
  isAbsolute(path) || path === "" ? path : `${folder}/${path}`;

export const wherePathsStart = (folder: string): string => `Paths are relative to ${resolve(folder)}.`;

/** Gives `undefined` for any path that leads nowhere: also one below a file, a loop of links, or one too long. */
export function statsIfAny(path: string, stat = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch (error) {
    if (["ENOTDIR", "ELOOP", "ENAMETOOLONG"].includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}
