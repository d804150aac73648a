// What is installed for a user who names no package.
import { groupBy, unique } from "../../base/collections";
import { isPackageName } from "../../debian/names";
import { type Entry, newest } from "../model/entry";
import { keyringName, type Profile } from "../model/profile";

/** Beyond this many, it is a catalogue, and any choice would be a guess. */
const MOST_SUGGESTED = 3;

/** The names in relation fields. It never fails, since the indexes of other tools hold anything. */
function namesIn(entries: Entry[], fields: string[]): Set<string> {
  const namesOfField = ({ name, stanza }: Entry, field: string) =>
    (stanza.get(field)?.split(/[,|]/) ?? [])
      .flatMap((relation) => /[a-z0-9+.-]+/.exec(relation) ?? [])
      .filter((other) => other !== name);
  return new Set(entries.flatMap((entry) => fields.flatMap((field) => namesOfField(entry, field))));
}

function chooseNames({ name: repository }: Profile, programs: Map<string, Entry[]>): string[] {
  const names = [...programs.keys()].sort();
  // On GitHub, a repository is called OWNER-PROJECT.
  const [sameName] = names.filter((name) => `-${repository}`.endsWith(`-${name}`)).sort((a, b) => b.length - a.length);
  if (sameName) return [sameName];
  const [first = ""] = names;
  if (names.length > 1 && names.every((name) => `${name}-`.startsWith(`${first}-`))) return [first];
  if (names.length > 10 * MOST_SUGGESTED) return [];
  const current = newest([...programs.values()].flat());
  const needed = namesIn(current, ["Depends", "Pre-Depends"]);
  const leaves = names.filter((name) => !needed.has(name));
  const excluded = namesIn(current, ["Conflicts"]);
  const provided = namesIn(current, ["Provides"]);
  const clash = leaves.length > 1 && [...excluded].some((name) => leaves.includes(name) || provided.has(name));
  return clash || leaves.length > MOST_SUGGESTED ? [] : leaves;
}

/**
 * The entries of the package that the repository or all others are named after; else of the few programs that
 * nothing else depends on, if they can be installed together.
 */
export function mainEntries(profile: Profile, entries: Entry[]): Entry[] {
  const keyring = keyringName(profile);
  const programs = groupBy(
    entries.filter(({ kind, name }) => kind === "deb" && name !== keyring && !/-(dbgsym|dbg|dev|doc)$/.test(name)),
    ({ name }) => name,
  );
  return chooseNames(profile, programs)
    .filter(isPackageName)
    .flatMap((name) => programs.get(name) ?? []);
}

export const namesOf = (entries: Entry[]): string[] => unique(entries.map(({ name }) => name));
