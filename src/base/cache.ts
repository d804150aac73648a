// What debship keeps between runs on a machine. Any of it may be deleted at any time.
import { accessSync, constants, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { scratchFolder } from "./scratch";

let forThisRun: string | undefined;

function usable(path: string): string {
  mkdirSync(path, { recursive: true, mode: 0o700 });
  accessSync(path, constants.W_OK);
  return path;
}

/** Below `~/.cache/debship`. An account that has no home gets one that lasts for this run. */
export function cacheFolder(name: string): string {
  const given = process.env.XDG_CACHE_HOME ?? "";
  try {
    return usable(join(isAbsolute(given) ? given : join(homedir(), ".cache"), "debship", name));
  } catch {
    return usable(join((forThisRun ??= scratchFolder()), name));
  }
}
