// One paragraph of a Packages or Sources index.
import { groupBy, isDefined, sum } from "../../base/collections";
import { UserError } from "../../base/errors";
import { wildcard } from "../../base/paths";
import { compareText, words } from "../../base/text";
import { type ListedFile, parseFileList, type Stanza } from "../../debian/control";
import { compareVersions } from "../../debian/version";

export type Kind = "deb" | "udeb" | "source";

export interface Identity {
  kind: Kind;
  name: string;
  version: string;
  /** `source` for a source package. */
  architecture: string;
}

export interface Entry extends Identity {
  component: string;
  stanza: Stanza;
}

export function toEntry(stanza: Stanza, kind: Kind, component: string): Entry {
  const architecture = kind === "source" ? "source" : stanza.require("Architecture");
  return { kind, component, stanza, architecture, name: stanza.require("Package"), version: stanza.require("Version") };
}

/** `globs` are names of fields, separated by spaces. Letter case does not count. */
export function fieldMatcher(globs: string): (field: string) => boolean {
  const matchers = words(globs.toLowerCase()).map(wildcard);
  return (field) => {
    const name = field.toLowerCase();
    return matchers.some((matches) => matches(name));
  };
}

const plainPath = (path: string) => path.replace(/^(\.\/)+/, "");

/** The files that apt downloads for it, with their SHA-256. A source package's .dsc comes first. */
export function filesOf({ kind, stanza }: Entry): [ListedFile, ...ListedFile[]] {
  if (kind !== "source") {
    return [
      {
        path: plainPath(stanza.require("Filename")),
        size: Number(stanza.get("Size")),
        hash: stanza.get("SHA256")?.toLowerCase() ?? "",
      },
    ];
  }
  const listed = parseFileList(stanza.get("Checksums-Sha256") ?? stanza.get("Files"));
  const files = listed.map((file) => ({ ...file, path: plainPath(`${stanza.get("Directory") ?? "."}/${file.path}`) }));
  const [first, ...rest] = files.sort((a, b) => Number(b.path.endsWith(".dsc")) - Number(a.path.endsWith(".dsc")));
  if (!first) throw new UserError(`the source package ${stanza.require("Package")} lists no files.`);
  return [first, ...rest];
}

/** Whether it is a release asset, as `TAG/ASSET`, and not a file of the repository. */
export const isAssetPath = (path: string): boolean => path.startsWith("apt-pool-");

export const sizeOf = (entry: Entry): number => sum(filesOf(entry).map((file) => file.size));
export const describe = ({ name, version, architecture }: Omit<Identity, "kind">): string =>
  `${name} ${version} (${architecture})`;

/** Shared by all versions of one package for one architecture. */
export const lineageOf = ({ kind, name, architecture }: Identity): string => `${name} ${architecture} ${kind}`;

export function isSameVersion(a: Identity, b: Identity): boolean {
  return lineageOf(a) === lineageOf(b) && compareVersions(a.version, b.version) === 0;
}

/** Equal only for the same file in the same component. */
export function keyOf(entry: Entry): string {
  const { stanza } = entry;
  return `${entry.component} ${lineageOf(entry)} ${entry.version} ${stanza.get("Filename") ?? stanza.get("Directory") ?? ""} ${stanza.get("SHA256") ?? ""}`;
}

export function sourceOf({ stanza, name, version }: Pick<Entry, "stanza" | "name" | "version">): {
  name: string;
  version: string;
} {
  const [, source = name, sourceVersion = version] = /^(\S+)(?: *\((\S+)\))?$/.exec(stanza.get("Source") ?? "") ?? [];
  return { name: source, version: sourceVersion };
}

/** By name, then newest first. */
export function compareEntries(a: Entry, b: Entry): number {
  return (
    compareText(a.name, b.name) ||
    compareVersions(b.version, a.version) ||
    compareText(a.architecture, b.architecture) ||
    compareText(a.component, b.component)
  );
}

/** The versions of each package for each architecture, newest first. */
export function lineages(entries: Entry[]): Entry[][] {
  return [...groupBy(entries.toSorted(compareEntries), (entry) => `${entry.component} ${lineageOf(entry)}`).values()];
}

export function newest(entries: Entry[]): Entry[] {
  return lineages(entries)
    .map(([first]) => first)
    .filter(isDefined);
}

/** Those of `entries` that have the name of one of `few`. It spares a large suite the costlier comparisons. */
export function namesakesIn(entries: Entry[], few: Pick<Identity, "name">[]): Entry[] {
  const names = new Set(few.map(({ name }) => name));
  return names.size ? entries.filter(({ name }) => names.has(name)) : [];
}

export function without(entries: Entry[], others: Entry[]): Entry[] {
  // Most lists are a longer or shorter copy of the other.
  let alike = 0;
  while (alike < entries.length && entries[alike] === others[alike]) alike++;
  const same = new Set(others.slice(alike));
  const candidates = entries.slice(alike).filter((entry) => !same.has(entry));
  const keys = new Set(namesakesIn(others, candidates).map(keyOf));
  return candidates.filter((entry) => !keys.has(keyOf(entry)));
}

/** An entry as `--json` and the actions' outputs show it. */
export function toRecord(suite: string, entry: Entry) {
  const { component, name, version, architecture } = entry;
  const [{ path, size, hash }] = filesOf(entry);
  return { suite, component, name, version, architecture, filename: path, size, sha256: hash };
}
