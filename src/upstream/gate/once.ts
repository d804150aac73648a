import type { Arriving, ReleaseCheck } from "../round";

/**
 * Asks `check` once for each key, however often the transaction starts again and however many suites a release goes to.
 * Where `keyOf` gives none, there is nothing to ask.
 */
export function oncePer(
  keyOf: (arriving: Arriving) => string | undefined,
  check: (arriving: Arriving, key: string) => Promise<void>,
): ReleaseCheck {
  const answers = new Map<string, Promise<void>>();
  return async (arriving) => {
    const key = keyOf(arriving);
    if (key === undefined) return;
    if (!answers.has(key)) answers.set(key, check(arriving, key));
    await answers.get(key);
  };
}
