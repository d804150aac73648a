import { quote, UserError } from "./errors";

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;

// reprepro's units, so "m" is a month of 31 days.
const UNITS: Record<string, number> = { h: HOUR, d: DAY, w: 7 * DAY, m: 31 * DAY, y: 365 * DAY };

/** Seconds, from `12h`, `30d`, `2 weeks`, `1y 6m`; 0 from `never`. */
export function parseDuration(text: string): number {
  if (/^(never|false|0)$/i.test(text)) return 0;
  let seconds = 0;
  const rest = text
    .toLowerCase()
    .replace(/(\d{1,5}) ?(hour|day|week|month|year|[hdwmy])s? */g, (_, amount: string, unit: string) => {
      seconds += Number(amount) * (UNITS[unit.charAt(0)] ?? 0);
      return "";
    });
  if (rest === "" && seconds > 0 && seconds <= 100 * 365 * DAY) return seconds;
  throw new UserError(
    `${quote(text)} is not a length of time.`,
    "Write it like 12h, 30d, 2w, 6m (months), 1y or never.",
  );
}

/** `20261221113550`, in UTC. */
export function timestamp(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace(/\D/g, "").slice(0, 14);
}
