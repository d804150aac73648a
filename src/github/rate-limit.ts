/** How long a 403 or 429 asks us to wait, in milliseconds, if it is a rate limit. */
export function rateLimitWait(headers: Record<string, string | undefined>, message: string): number | undefined {
  if (headers["retry-after"]) return Number(headers["retry-after"]) * 1000;
  if (headers["x-ratelimit-remaining"] === "0")
    return Math.max(0, Number(headers["x-ratelimit-reset"]) * 1000 - Date.now());
  return /rate limit/i.test(message) ? 60_000 : undefined;
}
