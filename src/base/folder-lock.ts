// A lock that a killed process cannot leave behind. Each contender writes a file that names it, and holds the lock
// when no other living contender has one. Nobody ever takes over a file, so breaking a dead lock cannot race.
import { randomBytes } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { sha256 } from "./bytes";
import { errorCode, UserError } from "./errors";
import { announce } from "./progress";
import { backOff } from "./retry";
import { atExit } from "./scratch";

const HEARTBEAT = 5_000;
const SILENCE_OF_THE_DEAD = 120_000;
const PATIENCE = 30 * 60_000;

export interface Lock {
  isHeld(): boolean;
  release(): void;
}

function orElse<T>(work: () => T, fallback: T): T {
  try {
    return work();
  } catch {
    return fallback;
  }
}

/** Process numbers mean the same only within one of these. */
const processSpace = () => sha256(hostname() + orElse(() => readlinkSync("/proc/self/ns/pid"), "")).slice(0, 12);

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
  return !/\) Z /.test(orElse(() => readFileSync(`/proc/${pid}/stat`, "utf8"), ""));
}

function isAlive(folder: string, entry: string): boolean {
  const [, space, pid] = entry.split("-");
  const heard = statSync(join(folder, entry), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - heard < SILENCE_OF_THE_DEAD && (space !== processSpace() || isRunning(Number(pid)))) return true;
  rmSync(join(folder, entry), { force: true });
  return false;
}

function tryToLock(folder: string, mine: string): boolean {
  const hasRival = () =>
    readdirSync(folder).some((entry) => entry.startsWith("lock-") && entry !== mine && isAlive(folder, entry));
  try {
    mkdirSync(folder, { recursive: true });
    if (hasRival()) return false;
    writeFileSync(join(folder, mine), "");
  } catch (error) {
    // The last holder removed the folder just now.
    if (errorCode(error) === "ENOENT") return false;
    throw error;
  }
  if (!hasRival()) return true;
  rmSync(join(folder, mine));
  return false;
}

export async function lockFolder(folder: string): Promise<Lock> {
  const mine = `lock-${processSpace()}-${process.pid}-${randomBytes(4).toString("hex")}`;
  const path = join(folder, mine);
  const deadline = Date.now() + PATIENCE;
  for (let round = 0; !tryToLock(folder, mine); round++) {
    if (Date.now() > deadline)
      throw new UserError(
        `Another debship process has locked ${folder} for half an hour.`,
        "Stop it, or try again later.",
      );
    if (round === 10) announce(`Waiting for another debship process, which has locked ${folder}.`);
    await backOff(round, 20, 400);
  }
  const heartbeat = setInterval(
    () => orElse(() => utimesSync(path, new Date(), new Date()), undefined),
    HEARTBEAT,
  ).unref();
  const release = () => {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
    orElse(() => rmdirSync(folder), undefined);
  };
  atExit(release);
  return { isHeld: () => existsSync(path), release };
}
