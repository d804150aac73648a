import { setTimeout as sleep } from "node:timers/promises";
import { TransientError } from "./errors";

/** Waits a random time that grows with `round`, so that rivals fall out of step. */
export async function backOff(round: number, first = 200, longest = 8000): Promise<void> {
  await sleep(Math.min(longest, first * 2 ** round) * (0.25 + 0.75 * Math.random()));
}

const TRIES = 6;

/** Repeats `work` while it fails with a `TransientError`. */
export async function retrying<T>(work: (round: number) => Promise<T>): Promise<T> {
  for (let round = 0; ; round++) {
    try {
      return await work(round);
    } catch (error) {
      if (!(error instanceof TransientError) || round + 1 === TRIES) throw error;
      await sleep(error.retryAfter);
      await backOff(round);
    }
  }
}
