import { groupBy } from "../../base/collections";
import { about } from "../../base/errors";
import { type Alternatives, parseRelations, type Relation, satisfies } from "../../debian/relations";
import { compareEntries, describe, type Entry } from "./entry";

function relationsOf(entry: Entry, ...fields: string[]): Alternatives[] {
  return about(describe(entry), () => fields.flatMap((field) => parseRelations(entry.stanza.get(field) ?? "")));
}

export const dependenciesOf = (entry: Entry): Alternatives[] =>
  entry.kind === "source" ? [] : relationsOf(entry, "Pre-Depends", "Depends");

/** Answers which of a set of packages satisfy a relation. */
export class Providers {
  private readonly offers;

  constructor(entries: Entry[]) {
    const offers = entries
      .filter((entry) => entry.kind !== "source")
      .flatMap((entry) => [
        { entry, name: entry.name, version: entry.version },
        ...relationsOf(entry, "Provides")
          .flat()
          .map(({ name, constraint }) => ({ entry, name, version: constraint?.version })),
      ]);
    this.offers = groupBy(offers, (offer) => offer.name);
  }

  knows(name: string): boolean {
    return this.offers.has(name);
  }

  /** The package of that name before those that only provide it, and the newest first. */
  find({ name, constraint }: Relation, architecture: string): Entry[] {
    return (this.offers.get(name) ?? [])
      .filter(
        ({ entry }) => entry.architecture === "all" || architecture === "all" || entry.architecture === architecture,
      )
      .filter(({ version }) => !constraint || (version !== undefined && satisfies(version, constraint)))
      .map(({ entry }) => entry)
      .sort((a, b) => Number(b.name === name) - Number(a.name === name) || compareEntries(a, b));
  }

  satisfy(alternatives: Alternatives, architecture: string): boolean {
    return alternatives.some((relation) => this.find(relation, architecture).length > 0);
  }
}

/** The architectures on which an entry's dependencies have to be met. */
export function architecturesOf(entry: Entry, all: string[]): string[] {
  return entry.architecture === "all" && all.length ? all : [entry.architecture];
}

/** `chosen`, and whatever they need from `available` that neither they nor `present` offer. */
export function withDependencies(
  chosen: Entry[],
  available: Entry[],
  present: Entry[],
  architectures: string[],
): Entry[] {
  const offered = new Providers(available);
  const atHand = new Providers(present);
  const result = new Set(chosen);
  const needs = chosen.flatMap((entry) =>
    architecturesOf(entry, architectures).map((architecture) => ({ entry, architecture })),
  );
  const visited = new Set<string>();
  for (const { entry, architecture } of needs) {
    for (const alternatives of dependenciesOf(entry)) {
      const candidates = alternatives.flatMap((relation) => offered.find(relation, architecture));
      const pick =
        candidates.find((candidate) => result.has(candidate)) ??
        (atHand.satisfy(alternatives, architecture) ? undefined : candidates[0]);
      if (!pick || visited.has(`${describe(pick)} ${architecture}`)) continue;
      visited.add(`${describe(pick)} ${architecture}`);
      result.add(pick);
      needs.push({ entry: pick, architecture });
    }
  }
  return [...result];
}
