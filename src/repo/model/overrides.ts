// Fields that a suite's index has in place of a package's own. The Release file holds the rules, and each paragraph
// that they change holds what it said before, so that an override can be lifted without opening the package.
import { about, quote, UsageError } from "../../base/errors";
import { type Entry, fieldMatcher } from "./entry";
import { parseQuery, type Query } from "./query";

/** JSON: each overridden field with the package's own value, or null where it has none. */
const ORIGINAL_FIELD = "Debship-Original";

export interface Override {
  /** `QUERY: Field` */
  subject: string;
  matches: Query;
  field: string;
  /** Absent where the field is taken away. */
  value?: string;
}

/** Globs. */
const REFUSED: [fields: string, reason: string][] = [
  [
    `Package Package-List Package-Type Source Binary Version Architecture Format
     Filename Directory Size MD5sum SHA[0-9]* Files Checksums-* Description-md5`,
    "it names or verifies a file",
  ],
  // apt tells two builds of one version apart by these.
  [
    "Depends Pre-Depends Conflicts Breaks Replaces Installed-Size Multi-Arch",
    "apt would treat the installed package as a different one, and reinstall it at every upgrade",
  ],
  [
    "Provides Essential Protected Important Status Conffiles",
    "dpkg reads this field from the package itself, so it would disagree with apt",
  ],
  ["Debship-* Keyring-*", "debship uses this field itself"],
];

const PRIORITIES = ["required", "important", "standard", "optional", "extra"];

/** Fields in lower case. */
const VALUES: [field: string, isValid: (value: string) => boolean, expected: string][] = [
  ["phased-update-percentage", (value) => /^(100|[1-9]?\d)$/.test(value), "a whole number from 0 to 100"],
  ["priority", (value) => PRIORITIES.includes(value), "required, important, standard, optional or extra"],
  ["section", (value) => /^[\w+./-]+$/.test(value), "one word, such as utils"],
];

const REFUSALS = REFUSED.map(([fields, reason]) => ({ isAmong: fieldMatcher(fields), reason }));

const refusalOf = (field: string) => REFUSALS.find(({ isAmong }) => isAmong(field))?.reason;

/** A tree that was adopted may hold anything in the field. */
function originalsIn(record: string): [field: string, value: unknown][] {
  try {
    return Object.entries(JSON.parse(record) as object);
  } catch {
    return [];
  }
}

export function parseOverride(line: string): Override {
  const [, query, field, value] = /^(.+?)\s*:\s+([A-Za-z][\w-]*)\s*:(?!\/\/)\s*(.*)$/.exec(line) ?? [];
  if (!query || !field || /[^\P{Cc}\t]/u.test(line))
    throw new UsageError(
      `${quote(line)} does not have the form "QUERY: Field: value".`,
      'Write it like "hello: Section: utils".',
    );
  const reason = refusalOf(field);
  if (reason)
    throw new UsageError(`${field} cannot be overridden: ${reason}.`, "Change the package, and publish a new version.");
  const [, isValid, expected = ""] = VALUES.find(([name]) => name === field.toLowerCase()) ?? [];
  if (value && isValid && !isValid(value)) throw new UsageError(`${field} must be ${expected}, not ${quote(value)}.`);
  const matches = about(quote(line), () => parseQuery(query));
  return { subject: `${query}: ${field}`, matches, field, value: value || undefined };
}

/** The entry as its package has it. */
function restored(entry: Entry): Entry {
  const record = entry.stanza.get(ORIGINAL_FIELD);
  if (record === undefined) return entry;
  const stanza = entry.stanza.copy().set(ORIGINAL_FIELD, undefined);
  for (const [field, value] of originalsIn(record))
    if (!refusalOf(field)) stanza.set(field, typeof value === "string" ? value : undefined);
  return { ...entry, stanza };
}

/** With these overrides and no others: `entry` itself if it is so already. Queries see the package's own fields. */
export function overridden(entry: Entry, overrides: Override[]): Entry {
  const own = restored(entry);
  const matching = overrides.filter(({ matches }) => matches(own));
  const lastOfEach = new Map(matching.map((override) => [override.field.toLowerCase(), override]));
  const changes = [...lastOfEach].filter(([field, { value }]) => own.stanza.get(field) !== value);
  if (changes.length === 0) return own;
  const stanza = own.stanza.copy();
  const original = new Map<string, string | null>();
  for (const [key, { field, value }] of changes) {
    const [spelling = field, before = null] = stanza.entries().find(([name]) => name.toLowerCase() === key) ?? [];
    original.set(spelling, before);
    stanza.set(spelling, value);
  }
  stanza.set(ORIGINAL_FIELD, JSON.stringify(Object.fromEntries(original)));
  return stanza.toString() === entry.stanza.toString() ? entry : { ...entry, stanza };
}
