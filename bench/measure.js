// Whole processes, timed in turn.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const WORK = mkdtempSync(join(tmpdir(), "debship-bench-"));
export const DEBSHIP = `${process.execPath} ${resolve(import.meta.dirname, "../dist/cli.js")}`;

const env = { PATH: process.env.PATH, HOME: WORK, GNUPGHOME: join(WORK, "gnupg"), LC_ALL: "C.UTF-8" };

export const sh = (script) =>
  execFileSync("sh", ["-ec", script], { cwd: WORK, env, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 }).trim();

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

function once({ before = ":", command }) {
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

/** Each rival has a `command`, and perhaps something to run untimed `before` it. Gives the median time and the highest peak of each. */
export function race(rivals, rounds = 5) {
  const runs = Array.from({ length: rounds }, () => rivals.map(once));
  return rivals.map((_, at) => ({
    seconds: median(runs.map((round) => round[at].seconds)),
    megabytes: Math.max(...runs.map((round) => round[at].megabytes)),
  }));
}

export function row(work, ours, beside, theirs, figure, bound) {
  const time = ({ seconds }) => `${seconds.toPrecision(3)} s`;
  const verdict = bound === undefined ? "" : `${bound}${parseFloat(figure) <= parseFloat(bound) ? "" : ", MISSED"}`;
  console.log(
    `| ${[work, ours ? time(ours) : "", ours ? `${Math.round(ours.megabytes)} MB` : "", theirs ? `${beside}: ${time(theirs)}` : beside, figure, verdict].join(" | ")} |`,
  );
}

export const compare = (work, ours, beside, theirs, bound) =>
  row(work, ours, beside, theirs, (ours.seconds / theirs.seconds).toFixed(3), bound);
