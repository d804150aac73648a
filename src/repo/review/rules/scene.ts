// What a rule looks at, and what it gives back.
import { unique } from "../../../base/collections";
import { compareVersions } from "../../../debian/version";
import type { Entry } from "../../model/entry";
import type { History, Version } from "../known/history";
import type { Records } from "../known/records";
import { isFor, type Offer, type Shelf } from "../solve/offer";
import type { Package } from "../solve/relations";

/** A change, as the users of one suite see it on one architecture. */
export interface Scene {
  /** Their suite first, then those that they follow with it. */
  suites: string[];
  before: Offer;
  after: Offer;
  /** The candidates that were none before. */
  fresh: Entry[];
  /** The candidates that are none any more. */
  former: Entry[];
  /** What comes into these suites, whether as a candidate or not. */
  added: Set<Entry>;
  /** What is asked about by itself, on top of the rest of the change. */
  arriving: Set<Entry>;
  /** The other suites that packages are promoted from. */
  sources: Shelf[];
  records: Records;
  /** By the name of a fresh candidate. */
  neighbours: Map<string, History[]>;
}

export interface Problem {
  isFault: boolean;
  subject: Package;
  /** Without the architecture and the suite. */
  who: string;
  problem: string;
  fix: string;
  /** The names of the arriving packages that bring it, if that is not the subject. */
  causes?: string[];
}

export type Rule = (scene: Scene) => Problem[];

export const titleOf = ({ name, version }: Package): string => `${name} ${version}`;

/** The versions of a name that these users may have installed. */
export function installedVersions({ suites, after }: Scene, { versions }: History): Version[] {
  return versions.filter(
    (each) => isFor(each, after.architecture) && each.record.suites.some((suite) => suites.includes(suite)),
  );
}

export interface Upgrade {
  to: Version;
  /** Every lower version that users may have, since they skip releases. */
  from: Version[];
  /** The candidate before the change. What went wrong with that one already is no new fault. */
  previous?: Version;
}

export function upgradesIn(scene: Scene): Upgrade[] {
  const { fresh, added, before, records } = scene;
  const upgrades: Upgrade[] = [];
  for (const entry of fresh.filter((each) => added.has(each))) {
    const to = records.versionOf(entry);
    if (!to || to.record.isPartial) continue;
    const previous = before.candidate(entry.name);
    const from = installedVersions(scene, to.history).filter(({ version }) => compareVersions(version, to.version) < 0);
    if (from.length) upgrades.push({ to, from, previous: previous && records.versionOf(previous) });
  }
  return upgrades;
}

const MOST_NAMED = 3;

export function someOf(texts: string[]): string {
  const all = unique(texts);
  const named = all.slice(0, MOST_NAMED).join(", ");
  return all.length > MOST_NAMED ? `${named} and ${all.length - MOST_NAMED} more` : named;
}

export const versionsOf = (packages: Package[]): string =>
  someOf(packages.map(({ version }) => version).sort((a, b) => compareVersions(b, a)));

/** The lines are those of debship.yml, and of a workflow's `with:`. */
export function addOptions(name: string, options: Record<string, string[]>): string {
  const lines = Object.entries(options).flatMap(([option, values]) =>
    values.length > 1 ? [`${option}: |`, ...values.map((value) => `  ${value}`)] : `${option}: ${values.join("")}`,
  );
  return [`Add to the options of ${name}:`, ...lines.map((line) => `  ${line}`)].join("\n");
}
