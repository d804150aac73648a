// What apt is offered on one architecture. Of each name it takes the highest version, its candidate, and no other.
// Everything is worked out when it is asked for, so that a large suite costs little more than a small one.
import { groupBy, isDefined, unique } from "../../../base/collections";
import type { Relation } from "../../../debian/relations";
import { compareVersions } from "../../../debian/version";
import type { Entry } from "../../model/entry";
import { dependenciesIn, meets, type Package, relationsIn } from "./relations";

/** Up to here, searching each paragraph's text for the names is quicker than parsing them all. */
const FEW_NAMES = 20;

/** The binary packages of one suite, before or after a change. */
export class Shelf {
  readonly byName: Map<string, Entry[]>;
  private providers?: Map<string, { entry: Entry }[]>;

  constructor(readonly entries: Entry[]) {
    this.byName = groupBy(entries, ({ name }) => name);
  }

  providing(name: string): Entry[] {
    this.providers ??= groupBy(
      this.entries
        .filter(({ stanza }) => stanza.get("Provides"))
        .flatMap((entry) =>
          relationsIn(entry, "Provides")
            .flat()
            .map((provided) => ({ entry, name: provided.name })),
        ),
      (offer) => offer.name,
    );
    return (this.providers.get(name) ?? []).map(({ entry }) => entry);
  }

  /** Every version, of every architecture, that has or provides the name. */
  answeringTo(name: string): Entry[] {
    return [...(this.byName.get(name) ?? []), ...this.providing(name)];
  }

  dependingOn(names: Set<string>): Entry[] {
    const few = names.size <= FEW_NAMES ? [...names] : undefined;
    const mayDepend = ({ stanza }: Entry) => !few || few.some((name) => stanza.toString().includes(name));
    const depends = (entry: Entry) =>
      dependenciesIn(entry).some((choices) => choices.some(({ name }) => names.has(name)));
    return this.entries.filter((entry) => mayDepend(entry) && depends(entry));
  }
}

/** The machines that usually run packages of these architectures have packages of a second one too. */
const USUAL_HOSTS = new Map([
  ["i386", "amd64"],
  ["armhf", "arm64"],
]);

export const isFor = ({ architecture }: Package, wanted: string): boolean =>
  architecture === wanted || architecture === "all";

export class Offer {
  private readonly candidates = new Map<string, Entry | undefined>();
  private readonly excluded = new Map<Package, Entry[]>();

  constructor(
    readonly shelves: Shelf[],
    readonly architecture: string,
  ) {}

  candidate(name: string): Entry | undefined {
    if (this.candidates.has(name)) return this.candidates.get(name);
    let highest: Entry | undefined;
    for (const entry of this.shelves.flatMap(({ byName }) => byName.get(name) ?? [])) {
      const isHigher = !highest || compareVersions(entry.version, highest.version) > 0;
      if (isHigher && isFor(entry, this.architecture)) highest = entry;
    }
    this.candidates.set(name, highest);
    return highest;
  }

  answeringTo(name: string): Entry[] {
    return this.shelves.flatMap((shelf) => shelf.answeringTo(name));
  }

  private candidatesAmong(entries: Entry[]): Entry[] {
    return unique(entries.map(({ name }) => this.candidate(name))).filter(isDefined);
  }

  meeting(relation: Relation): Entry[] {
    const isAllowed = ({ stanza }: Entry) => relation.qualifier !== "any" || stanza.get("Multi-Arch") === "allowed";
    return this.candidatesAmong(this.answeringTo(relation.name)).filter(
      (entry) => meets(relation, entry) && isAllowed(entry),
    );
  }

  /** Whether Multi-Arch lets a package of another architecture meet it, on a machine that has both. */
  isMetByForeign(relation: Relation): boolean {
    const { name, qualifier = "any" } = relation;
    if (qualifier !== "any" && qualifier !== this.architecture) return true;
    const host = USUAL_HOSTS.get(this.architecture);
    const needed = relation.qualifier === "any" ? "allowed" : "foreign";
    const fits = (entry: Entry) => entry.architecture === host && entry.stanza.get("Multi-Arch") === needed;
    return host !== undefined && this.answeringTo(name).some((entry) => fits(entry) && meets(relation, entry));
  }

  /** The candidates that its Conflicts and Breaks shut out. */
  excludedBy(one: Package): Entry[] {
    const known = this.excluded.get(one);
    if (known) return known;
    const relations = [...relationsIn(one, "Conflicts"), ...relationsIn(one, "Breaks")].flat();
    const excluded = relations
      .filter(({ qualifier = "any" }) => qualifier === "any" || qualifier === this.architecture)
      .flatMap((relation) => this.meeting({ ...relation, qualifier: undefined }))
      .filter(({ name }) => name !== one.name);
    this.excluded.set(one, excluded);
    return excluded;
  }

  /** The candidates that need one of `packages`, directly or through others. */
  dependentsOf(packages: Package[]): Entry[] {
    const found = new Set<Entry>();
    const namesOf = (one: Package) => [one, ...relationsIn(one, "Provides").flat()].map(({ name }) => name);
    for (let latest = packages; latest.length > 0;) {
      const names = new Set(latest.flatMap(namesOf));
      const dependents = this.candidatesAmong(this.shelves.flatMap((shelf) => shelf.dependingOn(names)));
      latest = dependents.filter((entry) => !found.has(entry));
      for (const entry of dependents) found.add(entry);
    }
    return [...found];
  }
}
