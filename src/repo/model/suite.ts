import { isDefined, unique } from "../../base/collections";
import { quote, UserError } from "../../base/errors";
import { words } from "../../base/text";
import { Stanza } from "../../debian/control";
import { type Entry, fieldMatcher, without } from "./entry";
import { ASSET_COMPONENT, indexName } from "./indexes";
import { type ReleaseFile, timeOf } from "./release-file";
import type { KeepRule } from "./retention";

/** A suite or a snapshot, as operations see and change it. */
export interface Suite {
  /** Its folder below `dists/`. */
  name: string;
  /** Origin, Label and whatever else its Release file says of it, apart from what follows from the rest. */
  fields: Stanza;
  components: string[];
  architectures: string[];
  /** Seconds; 0 if it never expires. */
  validFor: number;
  contents: boolean;
  /** Whether it had clients before the repository had release assets. */
  isSplit: boolean;
  /** `QUERY: Field: value` lines. */
  overrides: string[];
  isFrozen: boolean;
  entries: Entry[];
  /** The suite as it was frozen, where that was in this run. */
  frozenAs?: Suite;
  /** Whether it is a new snapshot that may expire. */
  isTimed?: boolean;
  /** Whether this run has put it back to an earlier state, which the gate never refuses. */
  isRolledBack?: boolean;
  /** Signed anew even if nothing in it changes. */
  isDue?: boolean;
  /** The rule that it was pruned by, which a new keyring package must then follow too. */
  keep?: KeepRule;
  /** The new text of its record of imports, where that has changed. */
  newImports?: string;
  published?: Published;
}

export interface Published {
  releaseFile: ReleaseFile;
  /** The suite as it was read. */
  state: Suite;
  /** Whether every index is in place, so that an unchanged one need not be written again. */
  isIntact: boolean;
  /** Copies of listed files that somebody has deleted. */
  missing: string[];
  /** Those that somebody has edited. */
  alteredPaths: string[];
  /** Its gzipped indexes by path, as far as they were read and found to be as signed. */
  packed: Map<string, Buffer>;
}

/** Made anew at each signing. Any other field is passed on, also one that a later debship has added. */
const isDerived = fieldMatcher(`
  Date Valid-Until Components Architectures Acquire-By-Hash No-Support-for-Architecture-all Signed-By MD5Sum SHA[0-9]*
  Debship-Format Debship-State Debship-Suite Debship-Generation Debship-Content Debship-Split Debship-Frozen
  Debship-Timed Debship-Overrides Debship-Name Debship-Url Debship-Found-Url Debship-Keyring Debship-Pool
  Debship-Assets Debship-Main Debship-Foreign`);

/** A name that debship uses in a suite's folder. */
const RESERVED = ["snapshots", "generations", "InRelease", "Release", "Release.gpg", "by-hash", "Details"];

export const overridesIn = ({ fields }: ReleaseFile): string[] => fields.get("Debship-Overrides")?.match(/\S.*/g) ?? [];
export const isTimed = ({ fields }: ReleaseFile): boolean => fields.get("Debship-Timed") !== undefined;

export function copyOf(suite: Suite): Suite {
  const { validFor, contents, isSplit, overrides, isFrozen, name } = suite;
  return {
    name,
    validFor,
    contents,
    isSplit,
    overrides,
    isFrozen,
    fields: suite.fields.copy(),
    components: [...suite.components],
    architectures: [...suite.architectures],
    entries: [...suite.entries],
  };
}

/** `stems` are the indexes that `entries` came from. */
export function suiteFrom(name: string, releaseFile: ReleaseFile, stems: string[], entries: Entry[]): Suite {
  const { fields } = releaseFile;
  const indexes = stems.map((stem) => indexName(stem)).filter(isDefined);
  const isSplit = fields.get("Debship-Split") !== undefined;
  const components = unique([...words(fields.get("Components")), ...indexes.map((index) => index.component)]);
  const architectures = [
    ...words(fields.get("Architectures")),
    ...indexes.map((index) => index.architecture).filter(isDefined),
  ];
  return {
    name,
    // apt warns of a Release file that names no suite, so a tree that had none gets the names of its folder.
    fields: releaseFile.text
      ? new Stanza(fields.entries().filter(([field]) => !isDerived(field)))
      : Stanza.of({ Suite: name, Codename: name }),
    components: components.filter((component) => !(isSplit && component.endsWith(ASSET_COMPONENT))),
    architectures: unique(architectures).filter((architecture) => architecture !== "source"),
    validFor: Math.max(0, Math.round((timeOf(releaseFile, "Valid-Until") - timeOf(releaseFile)) / 1000)),
    contents: [...releaseFile.files.keys()].some((path) => /(^|\/)Contents-/.test(path)),
    isSplit,
    overrides: overridesIn(releaseFile),
    isFrozen: fields.get("Debship-Frozen") !== undefined,
    entries,
  };
}

/** Makes room in the indexes for every entry. Nothing is ever taken away: clients may be asking for it. */
export function coverEntries(suite: Suite): void {
  const { entries } = suite;
  const concrete = entries.map((entry) => entry.architecture).filter((name) => name !== "all" && name !== "source");
  suite.architectures = unique([...suite.architectures, ...concrete]);
  suite.components = unique([...suite.components, ...entries.map((entry) => entry.component)]);
  if (suite.components.length === 0) suite.components.push("main");
  const reserved = suite.components.find(
    (name) => RESERVED.includes(name) || (suite.isSplit && name.endsWith(ASSET_COMPONENT)),
  );
  if (reserved)
    throw new UserError(`${quote(reserved)} cannot be a component of ${suite.name}: debship uses that name itself.`);
}

export function listedComponents({ components, isSplit }: Suite): string[] {
  return isSplit ? components.flatMap((component) => [component, component + ASSET_COMPONENT]) : components;
}

export function mainComponent({ components }: Suite): string {
  return components.includes("main") ? "main" : (components[0] ?? "main");
}

export function entryChanges(suite: Suite): { added: Entry[]; removed: Entry[] } {
  const before = suite.published?.state.entries ?? [];
  return { added: without(suite.entries, before), removed: without(before, suite.entries) };
}

/** In settings or in packages. */
export function differs(a: Suite, b: Suite): boolean {
  const settings = ({ fields, components, architectures, validFor, contents, isSplit, overrides, isFrozen }: Suite) =>
    JSON.stringify([fields.toString(), components, architectures, validFor, contents, isSplit, overrides, isFrozen]);
  return settings(a) !== settings(b) || without(a.entries, b.entries).length + without(b.entries, a.entries).length > 0;
}

export function hasChanged(suite: Suite): boolean {
  return !suite.published || suite.newImports !== undefined || differs(suite, suite.published.state);
}
