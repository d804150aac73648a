import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join, sep } from "node:path";
import { concealedPaths } from "./secrets";

const cleanUps: (() => void)[] = [];
let privateFolder: string | undefined;
let issued = 0;
let graceful: AbortController | undefined;

/** Runs `cleanUp` when the process ends, also by a signal. The last one registered runs first. */
export function atExit(cleanUp: () => void): void {
  if (cleanUps.length === 0) {
    process.once("exit", () => {
      for (const each of cleanUps) each();
    });
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      process.on(signal, () => {
        if (!graceful || graceful.signal.aborted) process.exit(128 + constants.signals[signal]);
        graceful.abort();
      });
    }
  }
  cleanUps.unshift(cleanUp);
}

/** While `work` runs, the first signal only aborts `controller`, so that it can save its progress. A second one exits. */
export async function stoppingGracefully<T>(controller: AbortController, work: () => Promise<T>): Promise<T> {
  if (cleanUps.length === 0) atExit(() => undefined);
  graceful = controller;
  try {
    return await work();
  } finally {
    graceful = undefined;
  }
}

export function removeAtExit(path: string): void {
  atExit(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 }));
}

/** An unused path that only this user can reach, removed when the process ends. */
export function scratchPath(): string {
  if (!privateFolder) {
    privateFolder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "debship-"));
    removeAtExit(privateFolder);
    concealedPaths.add(privateFolder);
  }
  return join(privateFolder, String(++issued));
}

export function scratchFolder(): string {
  const path = scratchPath();
  mkdirSync(path);
  return path;
}

/** Frees the space of `path` early, if it is a scratch file. */
export function discard(path: string): void {
  if (privateFolder && path.startsWith(privateFolder + sep)) rmSync(path, { recursive: true, force: true });
}
