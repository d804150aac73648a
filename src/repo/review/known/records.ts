// The histories of the signed state. A run loads those of the names that it changes, and of their neighbours on disk.
import { groupBy, mapConcurrently, unique } from "../../../base/collections";
import { TransientError, UserError } from "../../../base/errors";
import { type Deb, readDeb } from "../../../debian/deb";
import { realPath } from "../../../distro/file-system";
import { hashOf } from "../../model/details";
import { type Entry, filesOf, namesakesIn } from "../../model/entry";
import type { Repository } from "../../model/repository";
import type { Table } from "../../model/table";
import { History, type HistoryRecord, type Version } from "./history";
import { type Inventory, inventoryOf } from "./inventory";
import { isShipped } from "./item";
import { placeOf } from "./places";

/** `versions` has a history for each name. `owners` has, for each place, the names that ever had something there. */
export const REVIEW_TABLES = { versions: "versions", owners: "owners" };

const OPENED_AT_ONCE = 4;

/** Of a published file that is lost or damaged. `verify` reports that, and it must not stop its removal. */
const UNREADABLE: Inventory = { items: [], isPartial: true, scriptErrors: [] };

const placesOf = (history: History) =>
  unique(
    history
      .items()
      .filter(isShipped)
      .map(({ path }) => placeOf(realPath(path))),
  );

/** It lasts as long as one state of the repository does, and changes that only in `save`. */
export class Records {
  /** Packages that are not in the repository, by their SHA-256. */
  readonly atHand = new Map<string, Deb>();
  private readonly histories = new Map<string, History>();
  private readonly found = new Map<Entry, Version>();
  private readonly changed = new Set<History>();
  private readonly versions: Table<HistoryRecord>;
  private readonly owners: Table<string[]>;

  constructor(private readonly repo: Repository) {
    this.versions = repo.state.table(REVIEW_TABLES.versions);
    this.owners = repo.state.table(REVIEW_TABLES.owners);
  }

  async load(names: string[]): Promise<void> {
    await this.versions.load(unique(names).filter((name) => !this.histories.has(name)));
  }

  /** Loads all, and gives those that have a history. */
  async recordedNames(): Promise<Set<string>> {
    return new Set([...(await this.versions.load()).keys(), ...this.histories.keys()]);
  }

  /** The name must be loaded. */
  history(name: string): History {
    const history = this.histories.get(name) ?? new History(name, this.versions.get(name));
    this.histories.set(name, history);
    return history;
  }

  versionOf(entry: Entry): Version | undefined {
    const version = this.found.get(entry) ?? this.history(entry.name).find(entry);
    if (version) this.found.set(entry, version);
    return version;
  }

  debOf(entry: Entry): Deb | undefined {
    return this.atHand.get(hashOf(entry)) ?? this.repo.arrivals.get(hashOf(entry))?.deb;
  }

  private async inventory(entry: Entry, mayBePartial: boolean): Promise<Inventory> {
    try {
      const deb = this.debOf(entry) ?? (await readDeb(await this.repo.fetchFile(filesOf(entry)[0])));
      return await inventoryOf(deb, mayBePartial);
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof TransientError) throw error;
      return UNREADABLE;
    }
  }

  /** Opens those of `entries` that are not known well enough. Their names must be loaded. */
  async read(entries: Entry[], mayBePartial: (entry: Entry) => boolean): Promise<void> {
    const isWanted = (entry: Entry) => {
      const known = this.versionOf(entry);
      return !known || (known.record.isPartial === true && !mayBePartial(entry));
    };
    const wanted = [...new Map(entries.filter(isWanted).map((entry) => [hashOf(entry), entry])).values()];
    const stored = wanted.filter((entry) => !this.debOf(entry)).map((entry) => filesOf(entry)[0].path);
    if (stored.length > 1) await this.repo.stored.view.prefetch?.(stored);
    const inventories = await mapConcurrently(wanted, OPENED_AT_ONCE, (entry) =>
      this.inventory(entry, mayBePartial(entry)),
    );
    for (const [at, entry] of wanted.entries())
      this.changed.add(this.history(entry.name).add(entry, inventories[at] ?? UNREADABLE).history);
    for (const { name, published } of this.repo.stored.suites)
      for (const entry of namesakesIn(published?.state.entries ?? [], wanted)) this.noteSuite(entry, name);
  }

  /** Users of `suite` may have that version from now on. */
  noteSuite(entry: Entry, suite: string): void {
    const version = this.versionOf(entry);
    if (!version || version.record.suites.includes(suite)) return;
    version.record.suites.push(suite);
    this.changed.add(version.history);
  }

  /** Has `save` write its places again. */
  touch(name: string): void {
    this.changed.add(this.history(name));
  }

  /** For each of `names`, the histories of the other names that may have one of its paths. */
  async neighboursOf(names: string[]): Promise<Map<string, History[]>> {
    const placed = (history: History) => placesOf(history).map((place) => ({ place, name: history.name }));
    const unsaved = groupBy([...this.changed].flatMap(placed), ({ place }) => place);
    const places = new Map(names.map((name) => [name, placesOf(this.history(name))]));
    await this.owners.load([...places.values()].flat());
    const ownersOf = (place: string) => [
      ...(this.owners.get(place) ?? []),
      ...(unsaved.get(place) ?? []).map(({ name }) => name),
    ];
    const neighbours = [...places].map(([name, own]) => ({
      name,
      others: unique(own.flatMap(ownersOf)).filter((other) => other !== name),
    }));
    await this.load(neighbours.flatMap(({ others }) => others));
    return new Map(neighbours.map(({ name, others }) => [name, others.map((other) => this.history(other))]));
  }

  /** A version that was never published, or only in suites that are gone, is left out. */
  async save(): Promise<void> {
    const stays = ({ record }: Version) => record.suites.some((suite) => this.repo.suites.has(suite));
    const places = new Map([...this.changed].map((history) => [history, placesOf(history)]));
    await this.owners.load([...places.values()].flat());
    for (const [history, own] of places) {
      const record = history.toRecord(stays);
      this.versions.set(history.name, record);
      for (const place of record ? own : [])
        this.owners.set(place, unique([...(this.owners.get(place) ?? []), history.name]).sort());
    }
  }
}
