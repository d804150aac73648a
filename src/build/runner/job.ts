// A build's commands, and all that the runner needs to know to run them.
import type { Folder } from "../../base/folder";
import type { Alternatives } from "../../debian/relations";
import type { Distro } from "../../distro/distros";
import type { WantedToolchain } from "../../options/toolchains";

export interface BuildDependencies {
  /** What `apt-get` is told, in the job's folder, to install them. */
  aptWords: string[];
  /** The same, where they do not say which are tools and which are libraries, as a cross build must know. */
  relations?: Alternatives[];
  /** Whether this machine has them already. */
  areInstalled: () => Promise<boolean>;
}

export interface BuildJob {
  /** What a failure calls it. */
  title: string;
  /** Bash. */
  command: string;
  /** Where it starts. */
  folder: Folder;
  /** What it builds for. */
  architecture: string;
  /**
   * Set where another architecture is built with this machine's compilers. `plain` commands know nothing of that, and get
   * the settings for it. `debian` rules have their own.
   */
  cross?: "plain" | "debian";
  variables: Record<string, string | undefined>;
  /** The toolchains that a root gets from this machine, besides those that the command is seen to need. */
  setup?: WantedToolchain[];
  dependencies?: BuildDependencies;
  /** Where the user lists those, for advice. */
  dependencyList: string;
  /** Without one, it runs on this machine. */
  root?: RootChoice;
}

export interface RootChoice {
  distro: Distro;
  mirror?: string;
  /** Copied into the root. The job's folder is this one, or lies below it. */
  top: Folder;
  /** Set where `top` is the user's own checkout, which holds more than the build may see. */
  checkout?: { output: string };
}

export interface Workplace {
  /** The job's folder as the commands left it: a copy, if they ran in a root. */
  folder: Folder;
  /** The libraries of the root that the programs were linked against. */
  libraries?: string;
}

export type Ran = Workplace & { ok: boolean; output: string };

/** As GitHub runs a step. */
export const BASH_FLAGS = ["--noprofile", "--norc", "-eo", "pipefail"];
