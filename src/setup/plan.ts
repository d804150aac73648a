// What `init` has learnt of a project, each fact with where it comes from.
import { unique } from "../base/collections";
import { toPackageName } from "../debian/names";
import { OLDEST_SUPPORTED } from "../distro/distros";
import type { BUILD_OPTIONS } from "../options/build";

export type OptionName = keyof typeof BUILD_OPTIONS;

/** Where the commands that `init` writes put what they make. Projects have a `build/` of their own too often. */
export const WORK = "deb-build";
export const BIN = `${WORK}/bin`;
export const ROOT = `${WORK}/root`;

export const CONTENT_OPTIONS = ["binaries", "files", "root", "source", "debs", "config"] as const;

export interface Entry {
  values: string[];
  /** The files that it was read from, or what it was guessed from. */
  bases: string[];
  isGuess: boolean;
}

export interface Program {
  name: string;
  /** Where the build leaves it, if that is known. */
  path?: string;
}

type Given = string | undefined | (string | undefined)[];

export class Plan {
  /** Such as "Go". None if the project is not understood. */
  kind?: string;
  /** The file that says how the project is built. */
  manifest?: string;
  /** The version that the project's files state. */
  version?: string;
  /** An author whom the project names without an address. */
  author?: { name: string; file: string };
  /** Whether the project lists the package's contents itself, so that nothing is to be added. */
  isComplete = false;
  /** The text of the build files, if their install target fills the package. */
  installer?: string;
  readonly entries = new Map<OptionName, Entry>();
  /** Options that stand in another tool's file, and so are not written. */
  readonly covered = new Map<string, string>();
  /** Inputs that only a workflow has. */
  readonly workflow: Record<string, string> = {};
  readonly steps: string[] = [];
  readonly programs: Program[] = [];
  /** The programs that the project's own package description expects. */
  readonly wanted: string[] = [];
  readonly warnings: string[] = [];

  /** `checkoutName` is the repository's. */
  constructor(readonly checkoutName: string) {}

  get name(): string {
    return this.value("name") ?? this.checkoutName;
  }

  /** Whether it says what goes into the package. */
  get hasContent(): boolean {
    return CONTENT_OPTIONS.some((option) => this.entries.has(option));
  }

  has(option: OptionName): boolean {
    return this.entries.has(option) || this.covered.has(option);
  }

  value(option: OptionName): string | undefined {
    return this.entries.get(option)?.values[0] ?? (this.covered.get(option) || undefined);
  }

  /** Adds to a list. */
  add(option: OptionName, given: Given, basis: string, isGuess = true): void {
    const values = [given]
      .flat()
      .map((value) => value?.trim() ?? "")
      .filter(Boolean);
    if (values.length === 0) return;
    const before = this.entries.get(option);
    this.entries.set(option, {
      values: unique([...(before?.values ?? []), ...values]),
      bases: unique([...(before?.bases ?? []), basis]),
      isGuess: isGuess || before?.isGuess === true,
    });
  }

  /** The first word on an option stands, so the surest source is asked first. */
  read(option: OptionName, given: Given, file: string): void {
    if (!this.has(option)) this.add(option, given, file, false);
  }

  guess(option: OptionName, given: Given, basis: string): void {
    if (!this.has(option)) this.add(option, given, basis);
  }

  readName(name: string | undefined, file: string): void {
    if (name && toPackageName(name).length > 1) this.read("name", toPackageName(name), file);
  }

  recognise(kind: string, manifest: string): true {
    this.kind = kind;
    this.manifest = manifest;
    return true;
  }

  /** Another tool's file describes the package. What it says is not written again, and nothing is added to its files. */
  describeBy(file: string, name: string | undefined, said: Partial<Record<OptionName, string>>): void {
    this.read("config", file, file);
    for (const [option, value] of Object.entries({ ...said, name })) if (value) this.covered.set(option, value);
    for (const option of [...this.entries.keys()])
      if (this.covered.has(option) || /^(binaries|root|files|symlinks|depends|license)$/.test(option))
        this.entries.delete(option);
    this.isComplete = true;
  }

  /** Another tool makes the package, which may be called `name`. */
  handOver(name: string | undefined): void {
    for (const option of ["name", "description", "maintainer", "homepage"] as const) {
      this.covered.set(option, this.value(option) ?? "");
      this.entries.delete(option);
    }
    if (name && /^[\w.+-]+$/.test(name)) this.covered.set("name", toPackageName(name));
    this.isComplete = true;
  }

  /** Programs that the build leaves at known paths, for /usr/bin. */
  ship(programs: Required<Program>[], basis: string, isGuess = false): void {
    this.programs.push(...programs);
    const lines = programs.map(({ name, path }) => (path.split("/").at(-1) === name ? path : `${path} -> ${name}`));
    this.add("binaries", lines, basis, isGuess);
  }

  supportOldest(): void {
    this.guess("supports", Object.values(OLDEST_SUPPORTED).join(" "), "the oldest distros that get updates");
  }

  /** For a program that is linked against the system's libraries. */
  buildInOldest(distro = OLDEST_SUPPORTED.debian): void {
    this.guess("build-in", distro, "the oldest distros that get updates");
    this.supportOldest();
  }
}
