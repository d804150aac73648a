// Trying again. Every loop that does so pauses, says why, and has a bound.
import { setTimeout as sleep } from "node:timers/promises";
import { quote, TransientError, UsageError } from "./errors";
import { announce } from "./progress";

/** A server sent nothing for as long as `silenceAllowed`. */
export class SilenceError extends TransientError {}

/** How long a server may send or take nothing, in milliseconds. A slow transfer may take as long as it needs. */
export function silenceAllowed(): number {
  const seconds = process.env.DEBSHIP_NETWORK_TIMEOUT?.trim() || "60";
  if (/^[1-9]\d{0,4}$/.test(seconds)) return Number(seconds) * 1000;
  throw new UsageError(`DEBSHIP_NETWORK_TIMEOUT: ${quote(seconds)} is not a number of seconds.`);
}

/** Waits a random time that grows with `round`, so that competing runs do not try again at the same moment. */
export async function backOff(round: number, first = 200, longest = 8000): Promise<void> {
  await sleep(Math.min(longest, first * 2 ** round) * (0.25 + 0.75 * Math.random()));
}

const givenUp = new WeakSet<Error>();

/** Marks a failure as not worth more tries in this run. Loops around loops would otherwise multiply them. */
export function giveUpOn(error: TransientError): TransientError {
  givenUp.add(error);
  return error;
}

export const isGivenUp = (error: unknown): boolean => error instanceof Error && givenUp.has(error);

export const problemOf = (error: Error): string => error.message.replace(/\n[^]*/, "").replace(/:$/, ".");

const TRIES = 6;

/** Repeats `work` while it fails with a `TransientError`. Silence takes long to find, so it counts twice. */
export async function retrying<T>(work: (round: number) => Promise<T>): Promise<T> {
  for (let round = 0, spent = 0; ; round++) {
    try {
      return await work(round);
    } catch (error) {
      if (!(error instanceof TransientError) || isGivenUp(error)) throw error;
      spent += error instanceof SilenceError ? 2 : 1;
      if (spent >= TRIES) throw giveUpOn(error);
      const when = error.retryAfter > 0 ? ` in ${Math.ceil(error.retryAfter / 1000)} s` : "";
      announce(`${problemOf(error)} Trying again${when}.`);
      await sleep(error.retryAfter);
      await backOff(round);
    }
  }
}
