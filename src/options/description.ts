// What a package is to be. Options, other tools' files and import all fill this in, and packaging reads nothing else.
import type { Alternatives } from "../debian/relations";
import type { Transition } from "../debian/transitions";
import type { Access } from "./mapping";
import type { PackageValues, RELATION_OPTIONS } from "./package";

/** A path or glob, and the name to install it under if that is not its own. */
export interface Source {
  source: string;
  name?: string;
}

export interface FileEntry extends Access {
  source: string;
  destination: string;
}

export interface LinkEntry {
  path: string;
  target: string;
  /** The target stays as it is written, and is not put into Policy's form. */
  keepsTarget?: boolean;
}

export interface FolderEntry extends Access {
  path: string;
}

export interface CompletionEntry {
  source: string;
  shell?: string;
}

export interface ServiceEntry extends Source {
  /** Where it is not given, the unit's place in the package decides. */
  isUser?: boolean;
  enable: boolean;
  start: boolean;
  restart: "true" | "false" | "stop-first";
}

export interface AccountEntry {
  name: string;
  home?: string;
  groups: string[];
}

export interface AlternativeEntry {
  link: string;
  name: string;
  path: string;
  priority: string;
  /** The name or link of the alternative that it changes along with. */
  follows?: string;
}

export interface CapabilityEntry {
  path: string;
  /** As setcap takes them. */
  capabilities: string;
}

/** The options that are lists of lines, as what the lines say. */
export interface Entries {
  binaries: Source[];
  files: FileEntry[];
  symlinks: LinkEntry[];
  directories: FolderEntry[];
  services: ServiceEntry[];
  "system-user": AccountEntry[];
  "man-pages": Source[];
  completions: CompletionEntry[];
  "desktop-files": Source[];
  icons: Source[];
  docs: Source[];
  alternatives: AlternativeEntry[];
  capabilities: CapabilityEntry[];
  transitions: Transition[];
}

export type RelationName = keyof typeof RELATION_OPTIONS;

type Reshaped = keyof Entries | RelationName | "name" | "version" | "revision" | "epoch" | "fields";

/** Its keys are the names of the options. Its paths start from the project's folder, and hold no variables. */
export interface Description extends Omit<PackageValues, Reshaped>, Entries {
  name: string;
  /** Whole, with any epoch and revision. */
  version: string;
  /** One that is not here may come from a staged control file. */
  relations: Partial<Record<RelationName, Alternatives[]>>;
  fields: [name: string, value: string][];
  /** The other packages of the same build. */
  siblings: { name: string; version: string }[];
  /** The folder for the results, which is never packaged along with the folder around it. */
  output?: string;
}
