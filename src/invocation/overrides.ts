// The lines of `overrides`, as they are typed.
import { about, quote, UsageError } from "../base/errors";
import { nearestName } from "../base/suggest";
import { parseOverride } from "../repo/model/overrides";

const USUAL = ["Section", "Priority", "Maintainer", "Homepage", "Description", "Recommends", "Suggests"];
const PHASING = "Phased-Update-Percentage";

/** apt ignores a field that it does not know, so a misspelt roll-out would reach everybody at once. */
function refuseMisspelt(field: string): void {
  const typed = field.toLowerCase();
  const known = [...USUAL, PHASING];
  const nearest = nearestName(
    typed,
    known.map((name) => name.toLowerCase()),
  );
  const meant = typed.startsWith("phase")
    ? PHASING
    : known.find((name) => name.toLowerCase() === nearest && Math.abs(name.length - typed.length) <= 2);
  if (meant && meant.toLowerCase() !== typed && !typed.startsWith("x-"))
    throw new UsageError(
      `apt does not know the field ${quote(field)}.`,
      `Did you mean ${quote(meant)}? Start a field of your own with "X-".`,
    );
}

/** `undefined` leaves each suite the list that it remembers. */
export function readOverrides(given: string[]): string[] | undefined {
  const lines = given.map((line) => line.replace(/\s+#\s.*/, ""));
  if (lines.join().toLowerCase() === "none") return [];
  for (const line of lines) about("overrides", () => refuseMisspelt(parseOverride(line).field));
  return lines.length ? lines : undefined;
}
