// The records of all suites together: what need not be fetched, and whose each package name is.
import { groupBy } from "../base/collections";
import { UserError } from "../base/errors";
import { wildcard } from "../base/paths";
import { compareText } from "../base/text";
import { type ImportRecord, readImports, writeImports } from "../repo/model/imports";
import { keyringName } from "../repo/model/profile";
import type { Repository } from "../repo/model/repository";
import type { Suite } from "../repo/model/suite";

export interface Claimant {
  key: string;
  /** The names, or globs, that the maintainer allows it. */
  names: string[];
  /** Further ones, which do not narrow what it may publish at first. */
  alsoAllowed?: string[];
  /** Where it follows one of a repository's products. Each of those has a first time of its own. */
  isOwnTag?: (tag: string) => boolean;
  /** Whether what was published under this name in another way is known to be this upstream's. */
  mayTakeOver: (name: string) => boolean;
}

export type Placed = ImportRecord & { suite: Suite };

/** `a-b-c`, `a-b`, `a`. */
const withStems = (name: string) => name.split("-").map((_, at, parts) => parts.slice(0, parts.length - at).join("-"));

export class Ledger {
  private byUpstream = new Map<string, Placed[]>();
  /** The upstream of each name that one has published. */
  private readonly owners = new Map<string, string>();
  private readonly changed = new Set<Suite>();

  private constructor(
    private readonly repo: Repository,
    records: Placed[],
  ) {
    for (const record of records) this.remember(record);
  }

  static async read(repo: Repository): Promise<Ledger> {
    const records: Placed[][] = [];
    for (const suite of repo.suites.values())
      records.push((await readImports(repo, suite)).map((record) => ({ ...record, suite })));
    return new Ledger(repo, records.flat());
  }

  private remember(record: Placed): void {
    const { upstream, name, left } = record;
    if (!this.byUpstream.has(upstream)) this.byUpstream.set(upstream, []);
    this.byUpstream.get(upstream)?.push(record);
    if (name && !left) this.owners.set(name, upstream);
  }

  recordsOf(upstream: string): Placed[] {
    return this.byUpstream.get(upstream)?.filter(({ isInherited }) => !isInherited) ?? [];
  }

  namesOf(upstream: string): string[] {
    return [...this.owners].filter(([, owner]) => owner === upstream).map(([name]) => name);
  }

  add(suite: Suite, record: ImportRecord): void {
    const previous = record.name && !record.left ? this.owners.get(record.name) : undefined;
    // A name that changes hands is no longer the old upstream's, in any suite.
    for (const old of previous && previous !== record.upstream ? (this.byUpstream.get(previous) ?? []) : []) {
      if (old.name !== record.name) continue;
      old.left = `its name went to ${record.upstream}`;
      this.changed.add(old.suite);
    }
    this.remember({ ...record, suite });
    this.changed.add(suite);
  }

  /** Takes over the records of the same GitHub repository under an earlier name. Tells whether there were any. */
  followRename(upstream: string, id: number | undefined): boolean {
    const records = [...this.byUpstream.values()].flat();
    const earlier = records.filter((each) => id !== undefined && each.upstreamId === id && each.upstream !== upstream);
    if (earlier.length === 0 || this.byUpstream.has(upstream)) return false;
    for (const record of earlier) {
      if (record.name && !record.left) this.owners.set(record.name, upstream);
      this.changed.add(Object.assign(record, { upstream }).suite);
    }
    this.byUpstream = groupBy(records, (record) => record.upstream);
    return true;
  }

  /** Gives a check that refuses each name which `claimant` may not publish, as things stand now. */
  guard({ key, names, alsoAllowed = [], isOwnTag, mayTakeOver }: Claimant): (name: string) => void {
    const listed = new Set([...this.repo.suites.values()].flatMap(({ entries }) => entries.map(({ name }) => name)));
    const globs = [...names, ...alsoAllowed].map(wildcard);
    const hasPublished = isOwnTag
      ? this.byUpstream.get(key)?.some(({ tag = "", name, left }) => name && !left && isOwnTag(tag))
      : this.namesOf(key).length > 0;
    const isFirstTime = names.length === 0 && !hasPublished;
    const ownerOf = (name: string) =>
      this.owners.get(name) ?? (listed.has(name) ? (mayTakeOver(name) ? key : "this repository") : undefined);
    return (name) => {
      if (name === keyringName(this.repo.profile))
        throw new UserError(`${name} is this repository's keyring package.`, 'Exclude it with "assets".');
      const owner = ownerOf(name);
      if (owner === key) return;
      if (owner && (listed.has(name) || !names.includes(name)))
        throw new UserError(
          `the name ${name} belongs to ${owner}.`,
          `To give the name to this upstream, remove ${name} from every suite, and give this upstream "name: ${name}".`,
        );
      const stem = withStems(name).find(ownerOf);
      const isNamed = (each: string) => globs.some((matches) => matches(each));
      const isAnothers = stem !== undefined && ownerOf(stem) !== key;
      if (isAnothers ? isNamed(name) : stem !== undefined || isFirstTime || withStems(name).some(isNamed)) return;
      throw new UserError(
        `${name} is not one of the names that this upstream may publish${isAnothers ? `, and ${stem} belongs to ${ownerOf(stem) ?? ""}` : ""}.`,
        `To publish it, give this upstream "name: ${name}". Otherwise, exclude it with "assets", "tag" or "filter".`,
      );
    };
  }

  save(): void {
    const records = [...this.byUpstream].sort(([a], [b]) => compareText(a, b)).flatMap(([, each]) => each);
    for (const suite of this.changed) {
      const own = records.filter((record) => record.suite === suite);
      writeImports(
        suite,
        own.map((record) => ({ ...record, suite: undefined })),
      );
    }
  }
}
