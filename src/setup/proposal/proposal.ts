// What `init` proposes for a project, each fact with where it comes from. A proposal is never changed: each step gives
// a part, and `combine` makes a new proposal of parts.
import { unique } from "../../base/collections";
import type { BUILD_OPTIONS } from "../../options/build";

export type BuildOption = keyof typeof BUILD_OPTIONS;

export const CONTENT_OPTIONS = ["binaries", "files", "root", "app", "source", "debs", "config"] as const;

/** What one source says about one option. */
export interface Suggestion {
  readonly option: BuildOption;
  readonly values: readonly string[];
  /** The file that it was read from, or what it was guessed from. */
  readonly basis: string;
  readonly isGuess: boolean;
  /** Whether it adds to a list. Any other suggestion counts only if it is the first for its option. */
  readonly adds: boolean;
}

export interface ProposedProgram {
  readonly name: string;
  /** Where the build leaves it, if that is known. */
  readonly path?: string;
}

export type BuiltProgram = Required<ProposedProgram>;

export interface ProposedToolchain {
  /** A word for `setup`. */
  readonly name: string;
  /** Only where the workflow would not find it in the project's files. */
  readonly version?: string;
  readonly basis: string;
}

/** Something that the package needs, and that `init` saw but cannot write. `doctor` says NOT READY until it is settled. */
export interface Unsettled {
  /** It is written above this option. */
  readonly option: BuildOption;
  /** What was seen, and what the maintainer has to do. */
  readonly problem: string;
}

/** A library or a command that the project asks for, and whose package is to be looked up. */
export interface Need {
  readonly option: "build-depends" | "depends" | "suggests";
  /** As the project calls it. */
  readonly name: string;
  /** The files that its package may have on amd64, without the first slash, the likeliest first. */
  readonly paths: readonly string[];
  /** Where its package is known already. It then has no paths. */
  readonly package?: string;
  /** The oldest version that will do. */
  readonly least?: string;
  /** Whether it is unsettled if no package is found. */
  readonly isRequired: boolean;
}

/** Something in the repository that could be packaged. */
export interface Product {
  readonly name: string;
  readonly kind: string;
  readonly manifest: string;
}

export interface Proposal {
  /** Such as "Go". None if the project is not understood. */
  readonly kind?: string;
  /** The file that says how the project is built. */
  readonly manifest?: string;
  /** The version that the project's files state. */
  readonly version?: string;
  /** An author whom the project names without an address. */
  readonly author?: { readonly name: string; readonly file: string };
  /** The text of the build files, if their install target fills the package. */
  readonly installer?: string;
  /** Whether the project lists the package's contents itself, so that nothing is to be added. */
  readonly isComplete: boolean;
  readonly suggestions: readonly Suggestion[];
  /** Options that are in another tool's file, and so are not written. An empty value is one that is not known. */
  readonly covered: Readonly<Partial<Record<BuildOption, string>>>;
  /** Inputs that only a workflow has. */
  readonly workflow: Readonly<Record<string, string>>;
  /** The lines of `build-command`. */
  readonly steps: readonly string[];
  readonly programs: readonly ProposedProgram[];
  readonly toolchains: readonly ProposedToolchain[];
  /** Whether the steps honour the settings of `cross`. One part that says no decides, and so does silence. */
  readonly canCross?: boolean;
  /** The entries of `packages:`, where one build gives several packages. Only their options count. */
  readonly packages: readonly Proposal[];
  /** Paths that the build reads and the project does not hold, such as a web interface. No step makes them yet. */
  readonly absentInputs: readonly string[];
  /** The manifests, besides its own, of what this build includes or wraps. Those are no products of their own. */
  readonly includes: readonly string[];
  /** What was found and is not built. The maintainer is asked to choose. */
  readonly otherProducts: readonly Product[];
  readonly needs: readonly Need[];
  readonly unsettled: readonly Unsettled[];
  readonly warnings: readonly string[];
}

/** `false` and `undefined` add nothing, so that a part can have a condition before it. */
export type ProposalPart = Partial<Proposal> | false | undefined;

const NOTHING: Proposal = {
  isComplete: false,
  suggestions: [],
  covered: {},
  workflow: {},
  steps: [],
  programs: [],
  toolchains: [],
  packages: [],
  absentInputs: [],
  includes: [],
  otherProducts: [],
  needs: [],
  unsettled: [],
  warnings: [],
};

function joined(first: Proposal, second: ProposalPart): Proposal {
  if (!second) return first;
  return {
    kind: first.kind ?? second.kind,
    manifest: first.manifest ?? second.manifest,
    version: first.version ?? second.version,
    author: first.author ?? second.author,
    installer: first.installer ?? second.installer,
    isComplete: first.isComplete || second.isComplete === true,
    suggestions: first.suggestions.concat(second.suggestions ?? []),
    covered: { ...first.covered, ...second.covered },
    workflow: { ...first.workflow, ...second.workflow },
    steps: first.steps.concat(second.steps ?? []),
    programs: first.programs.concat(second.programs ?? []),
    toolchains: first.toolchains.concat(second.toolchains ?? []),
    canCross: second.canCross === false ? false : (first.canCross ?? second.canCross),
    packages: first.packages.concat(second.packages ?? []),
    absentInputs: first.absentInputs.concat(second.absentInputs ?? []),
    includes: first.includes.concat(second.includes ?? []),
    otherProducts: first.otherProducts.concat(second.otherProducts ?? []),
    needs: first.needs.concat(second.needs ?? []),
    unsettled: first.unsettled.concat(second.unsettled ?? []),
    warnings: first.warnings.concat(second.warnings ?? []),
  };
}

/** Lists are joined. Of a single fact the first counts, so the surest source comes first. */
export function combine(...parts: ProposalPart[]): Proposal {
  return parts.reduce<Proposal>(joined, NOTHING);
}

/** An option as it is written. */
export interface ProposedOption {
  readonly values: readonly string[];
  readonly bases: readonly string[];
  readonly isGuess: boolean;
}

/** The options to write, in the order in which they were first suggested. */
export function entriesOf({ suggestions, covered }: Proposal): ReadonlyMap<BuildOption, ProposedOption> {
  const entries = new Map<BuildOption, ProposedOption>();
  for (const { option, values, basis, isGuess, adds } of suggestions) {
    const before = entries.get(option);
    if (!adds && (before || option in covered)) continue;
    entries.set(option, {
      values: unique([...(before?.values ?? []), ...values]),
      bases: unique([...(before?.bases ?? []), basis]),
      isGuess: isGuess || before?.isGuess === true,
    });
  }
  return entries;
}

export function says(proposal: Proposal, option: BuildOption): boolean {
  return entriesOf(proposal).has(option) || option in proposal.covered;
}

export function valueOf(proposal: Proposal, option: BuildOption): string | undefined {
  return entriesOf(proposal).get(option)?.values[0] ?? (proposal.covered[option] || undefined);
}

/** The package's name. Where nothing gives one, it is the checkout's. */
export function nameOf(proposal: Proposal, checkout: { name: string }): string {
  return valueOf(proposal, "name") ?? checkout.name;
}

/** Whether it says what goes into the package. */
export function hasContent(proposal: Proposal): boolean {
  const entries = entriesOf(proposal);
  return proposal.packages.length > 0 || CONTENT_OPTIONS.some((option) => entries.has(option));
}

export function without(proposal: Proposal, isDropped: (option: BuildOption) => boolean): Proposal {
  return { ...proposal, suggestions: proposal.suggestions.filter(({ option }) => !isDropped(option)) };
}
