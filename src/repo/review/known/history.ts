// Every version that a name has had, with its files. A path is kept once, however many versions have it.
import { groupBy, isDefined } from "../../../base/collections";
import { compareText } from "../../../base/text";
import { Stanza } from "../../../debian/control";
import { realPath } from "../../../distro/file-system";
import { hashOf } from "../../model/details";
import type { Entry } from "../../model/entry";
import { type Package, RELATION_FIELDS } from "../solve/relations";
import type { Inventory } from "./inventory";
import { formatItem, isShipped, type Item, type ItemType, parseItem } from "./item";
import type { ScriptError } from "./scripts";

interface VersionRecord {
  version: string;
  architecture: string;
  /** The start of its file's SHA-256. */
  hash: string;
  /** Those that it has been published in. Users of these may have it. */
  suites: string[];
  relations: Record<string, string | undefined>;
  isPartial?: true;
  scriptErrors?: ScriptError[];
}

export interface HistoryRecord {
  versions: VersionRecord[];
  /** By the versions that have them, as places in that list, such as `0-3,5`. */
  items: Record<string, string[]>;
}

export interface Held extends Item {
  holders: Set<Version>;
}

const keyOf = (entry: Entry) => hashOf(entry).slice(0, 24);

export class Version implements Package {
  readonly name: string;
  readonly version: string;
  readonly architecture: string;
  readonly stanza: Stanza;

  constructor(
    readonly history: History,
    readonly record: VersionRecord,
  ) {
    this.name = history.name;
    this.version = record.version;
    this.architecture = record.architecture;
    this.stanza = Stanza.of(record.relations);
  }

  items(): Held[] {
    return this.history.items().filter(({ holders }) => holders.has(this));
  }

  /** What it ships at a real path. */
  shipped(path: string): Held | undefined {
    return this.history.at(path).find((item) => item.holders.has(this) && isShipped(item));
  }

  find(type: ItemType, path: string): Held[] {
    return this.history.at(path).filter((item) => item.type === type && item.holders.has(this));
  }
}

function formatRanges(numbers: number[]): string {
  const ranges: { first: number; last: number }[] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const range = ranges.at(-1);
    if (range?.last === number - 1) range.last = number;
    else ranges.push({ first: number, last: number });
  }
  return ranges.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join(",");
}

function inRanges<T>(list: T[], ranges: string): T[] {
  return ranges.split(",").flatMap((range) => {
    const [first = 0, last = first] = range.split("-").map(Number);
    return list.slice(first, last + 1);
  });
}

export class History {
  readonly versions: Version[];
  private readonly byPath = new Map<string, Held[]>();
  private readonly all: Held[] = [];

  constructor(
    readonly name: string,
    record: HistoryRecord = { versions: [], items: {} },
  ) {
    this.versions = record.versions.map((each) => new Version(this, each));
    for (const [ranges, lines] of Object.entries(record.items)) {
      // Items share this set, so it is never changed. That keeps a long history of a large package small.
      const holders = new Set(inRanges(this.versions, ranges));
      for (const item of lines.map(parseItem)) if (item) this.insert({ ...item, holders });
    }
  }

  private insert(item: Held): Held {
    const path = realPath(item.path);
    this.byPath.set(path, [...this.at(path), item]);
    this.all.push(item);
    return item;
  }

  items(): Held[] {
    return this.all;
  }

  /** What any version has at a real path. */
  at(path: string): Held[] {
    return this.byPath.get(path) ?? [];
  }

  find(entry: Entry): Version | undefined {
    return this.versions.find(({ record }) => record.hash === keyOf(entry));
  }

  /** A version that is known in part is completed. */
  add(entry: Entry, { items, isPartial, scriptErrors }: Inventory): Version {
    let version = this.find(entry);
    if (!version) {
      const relations = Object.fromEntries(RELATION_FIELDS.map((field) => [field, entry.stanza.get(field)]));
      const record = { version: entry.version, architecture: entry.architecture, hash: keyOf(entry), relations };
      version = new Version(this, { ...record, suites: [] });
      this.versions.push(version);
    }
    version.record.isPartial = isPartial || undefined;
    version.record.scriptErrors = scriptErrors.length ? scriptErrors : undefined;
    const nobody = new Set<Version>();
    const grown = new Map<Set<Version>, Set<Version>>();
    for (const item of items) {
      const isSame = ({ type, path, detail }: Held) =>
        type === item.type && path === item.path && detail === item.detail;
      const held = this.at(realPath(item.path)).find(isSame) ?? this.insert({ ...item, holders: nobody });
      const holders = grown.get(held.holders) ?? new Set([...held.holders, version]);
      grown.set(held.holders, holders);
      held.holders = holders;
    }
    return version;
  }

  /** With only the versions that `stays` picks. `undefined` if there are none. */
  toRecord(stays: (version: Version) => boolean): HistoryRecord | undefined {
    const versions = this.versions.filter(stays);
    const places = new Map(versions.map((version, at) => [version, at]));
    const known = new Map<Set<Version>, string>();
    const rangesOf = ({ holders }: Held) => {
      const ranges = known.get(holders) ?? formatRanges([...holders].map((each) => places.get(each)).filter(isDefined));
      known.set(holders, ranges);
      return ranges;
    };
    const items = [...groupBy(this.all, rangesOf)]
      .filter(([ranges]) => ranges !== "")
      .sort(([a], [b]) => compareText(a, b))
      .map(([ranges, group]) => [ranges, group.map(formatItem).sort(compareText)] as const);
    if (versions.length === 0) return undefined;
    return { versions: versions.map(({ record }) => record), items: Object.fromEntries(items) };
  }
}
