// Whole processes, timed in turn.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { isDefined } from "../src/base/collections";

export const WORK = mkdtempSync(join(tmpdir(), "debship-bench-"));
export const DEBSHIP = `${process.execPath} ${resolve(import.meta.dirname, "../dist/cli.js")}`;
export const GIT = "git -c user.name=bench -c user.email=bench@example.org";

/** As root: piuparts asks for that, and mmdebstrap is then measured in the mode that debship gives it. */
export const SUDO = process.getuid?.() === 0 ? "" : "sudo";

const env = { PATH: process.env.PATH, HOME: WORK, GNUPGHOME: join(WORK, "gnupg"), LC_ALL: "C.UTF-8" };

export const sh = (script: string): string =>
  execFileSync("sh", ["-ec", script], { cwd: WORK, env, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 }).trim();

export interface Rival {
  /** Runs untimed. */
  before?: string;
  command: string;
}

export interface Measured {
  seconds: number;
  megabytes: number;
}

const median = (numbers: number[]) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? NaN;

function once({ before = ":", command }: Rival): Measured {
  sh(`${before}; sync`);
  const start = performance.now();
  execFileSync("time", ["--format=%M", "--output=peak", "sh", "-ec", command], {
    cwd: WORK,
    env,
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: 2 ** 28,
  });
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: (Number(readFileSync(join(WORK, "peak"), "utf8")) * 1024) / 1e6,
  };
}

/** Gives the median time and the highest peak of each rival. */
export function race<const R extends Rival[]>(rivals: R, rounds = 5): { [At in keyof R]: Measured } {
  const runs = Array.from({ length: rounds }, () => rivals.map(once));
  return rivals.map((_, at) => {
    const own = runs.map((round) => round[at]).filter(isDefined);
    return { seconds: median(own.map((run) => run.seconds)), megabytes: Math.max(...own.map((run) => run.megabytes)) };
  }) as { [At in keyof R]: Measured };
}

export function row(
  work: string,
  ours: Measured | undefined,
  beside: string,
  theirs: Measured | undefined,
  figure: string,
  bound?: string,
): void {
  const time = ({ seconds }: Measured) => `${seconds.toPrecision(3)} s`;
  const verdict = bound === undefined ? "" : `${bound}${parseFloat(figure) <= parseFloat(bound) ? "" : ", MISSED"}`;
  console.log(
    `| ${[work, ours ? time(ours) : "", ours ? `${Math.round(ours.megabytes)} MB` : "", theirs ? `${beside}: ${time(theirs)}` : beside, figure, verdict].join(" | ")} |`,
  );
}

export const compare = (work: string, ours: Measured, beside: string, theirs: Measured, bound?: string): void =>
  row(work, ours, beside, theirs, (ours.seconds / theirs.seconds).toFixed(3), bound);
