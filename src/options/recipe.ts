// One package's options as the user gave them. They may hold variables, so they become a description only once the
// package's name, version and architecture are known.
import { about } from "../base/errors";
import { parseStanza } from "../debian/control";
import { parseRelationLines } from "../debian/relations";
import { splitVersion } from "../debian/version";
import { multiarchTuple } from "../distro/architectures";
import type { Description, Entries } from "./description";
import { readEntries, readNamedSource } from "./entries";
import { except, type Given, readValues } from "./option";
import { PACKAGE_OPTIONS, type PackageValues, RELATION_NAMES } from "./package";

type OptionName = keyof typeof PACKAGE_OPTIONS;

/** What another tool's file lists. The options add to it. */
export type Contents = Pick<Entries, "files" | "symlinks" | "directories" | "services">;

export const noContents = (): Contents => ({ files: [], symlinks: [], directories: [], services: [] });

export interface Identity {
  name: string;
  version: string;
  architecture: string;
}

function substitute(given: Given, variables: Map<string, string>): Given {
  const fill = (text: string) =>
    text.replace(/\$\{([\w:-]+)\}/g, (whole, name: string) => variables.get(name) ?? whole);
  return new Map([...given].map(([option, pieces]) => [option, pieces.map(fill)]));
}

function architectureVariables(architecture: string): Map<string, string> {
  return new Map([
    ["architecture", architecture],
    ["arch", architecture],
    ["multiarch", multiarchTuple(architecture) ?? architecture],
  ]);
}

function allVariables({ name, version, architecture }: Identity, suffix: string): Map<string, string> {
  return new Map([
    ...architectureVariables(architecture),
    ["name", name],
    ["version", version],
    ["binary:Version", version],
    ["source:Version", version],
    ["upstream-version", splitVersion(version.slice(0, version.length - suffix.length)).upstream],
  ]);
}

function readRelations(values: PackageValues): Description["relations"] {
  const relations: Description["relations"] = {};
  for (const name of RELATION_NAMES) {
    if (values[name].length) relations[name] = about(name, () => parseRelationLines(values[name]));
  }
  return relations;
}

export class Recipe {
  constructor(
    private readonly given: Given = new Map(),
    private readonly contents = noContents(),
    /** Ends the version of a package that is for one distro of several, such as `~deb12`. */
    readonly versionSuffix = "",
  ) {}

  /** The names of the package options that are given. */
  get options(): string[] {
    return [...this.given.keys()].filter((name) => name in PACKAGE_OPTIONS);
  }

  /** Its name as it was typed, for a message. */
  get title(): string | undefined {
    return this.given.get("name")?.[0];
  }

  has(option: OptionName): boolean {
    return this.given.has(option);
  }

  with(option: OptionName, value: string): Recipe {
    return new Recipe(new Map([...this.given, [option, [value]]]), this.contents, this.versionSuffix);
  }

  withSuffix(versionSuffix: string): Recipe {
    return new Recipe(this.given, this.contents, versionSuffix);
  }

  /** Whether it says which files go into the package. */
  get namesContent(): boolean {
    return this.has("binaries") || this.has("files") || this.has("root");
  }

  get usesArchitectureVariable(): boolean {
    return [...this.given.values()].flat().some((piece) => /\$\{(arch|architecture|multiarch)\}/.test(piece));
  }

  /** One option, with no variable filled in but, if it is given, the architecture. */
  value<Name extends OptionName>(option: Name, architecture?: string): PackageValues[Name] {
    const given = architecture ? substitute(this.given, architectureVariables(architecture)) : this.given;
    return about(option, () => PACKAGE_OPTIONS[option].read(given.get(option) ?? [])) as PackageValues[Name];
  }

  /** What the first of `binaries` is called in the package, unless a glob or variable leaves that open. */
  firstProgram(architecture: string): string | undefined {
    const [line] = this.value("binaries", architecture);
    if (line === undefined) return undefined;
    const entry = about("binaries", () => readNamedSource(line));
    const name = entry.name ?? entry.source.replace(/.*\//, "");
    return /[*?[{$]/.test(name) ? undefined : name;
  }

  describe(identity: Identity): Description {
    const values = readValues(PACKAGE_OPTIONS, substitute(this.given, allVariables(identity, this.versionSuffix)));
    const entries = readEntries(values);
    const { contents } = this;
    return {
      ...except(values, "revision", "epoch", ...RELATION_NAMES),
      ...entries,
      name: identity.name,
      version: identity.version,
      relations: readRelations(values),
      siblings: [],
      fields: about("fields", () => (values.fields ? parseStanza(values.fields).entries() : [])),
      files: [...contents.files, ...entries.files],
      symlinks: [...contents.symlinks, ...entries.symlinks],
      directories: [...contents.directories, ...entries.directories],
      services: [...contents.services, ...entries.services],
    };
  }
}

/** A package with nothing in it yet, and every option at its default. */
export const emptyDescription = (name: string, version: string): Description =>
  new Recipe().describe({ name, version, architecture: "all" });
