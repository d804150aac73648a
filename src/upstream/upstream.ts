// What a repository follows, as typed settings.
import type { Folder } from "../base/folder";
import { isPackageName } from "../debian/names";
import type { GitHubRepository } from "../github/context";
import type { DistroValues } from "../options/check";
import type { AddressPattern } from "../options/download";
import type { Recipe } from "../options/recipe";
import type { Key } from "../pgp/keys";
import type { Entry } from "../repo/model/entry";
import type { KeepRule } from "../repo/model/retention";

interface Common {
  /** For messages. */
  title: string;
  /** The names, or globs, that it may publish. */
  names: string[];
  suites: string[];
  component?: string;
  keep?: KeepRule;
  /** An empty list means all. */
  architectures: string[];
}

export interface ReleaseUpstream extends Common {
  repository: GitHubRepository;
  /** Whether it is the project that debship runs in. */
  isSelf: boolean;
  /** Whether `upstreams` lists its repository more than once. */
  isOneOfSeveral?: boolean;
  releases: number;
  tag?: string;
  prereleases: boolean;
  assets: string[];
  /** In place of the releases' assets. */
  download: AddressPattern[];
  checksums: AddressPattern[];
  /** Where the maintainer's own files are, for paths that an asset does not have. */
  ownFolder: Folder;
  /** Seconds. */
  minAge: number;
  /** Build options, for what debship packages. */
  recipe: Recipe;
  /** Where its packages must work, and are tried. */
  distros: DistroValues;
}

/** A choice of packages in somebody's APT repository. */
export interface AptSource {
  url: string;
  from: string;
  keys: Key[];
  /** Fails where it finds nothing in `place`. */
  select: (entries: Entry[], place: string) => Entry[];
  withDependencies: boolean;
  withSources: boolean;
  components: string[];
  architectures: string[];
  keep?: KeepRule;
}

export interface AptUpstream extends Common, AptSource {
  /** The names and globs in its filter. They count as allowed by the maintainer. */
  filtered: string[];
}

export type Upstream = ReleaseUpstream | AptUpstream;

/** Among `suites`: a suite for each distro. */
export const BY_RELEASE = "by-release";

/** Several names, or a glob, only say what an upstream may publish. */
export const givenName = ([name = "", ...others]: string[]): string | undefined =>
  others.length === 0 && isPackageName(name) ? name : undefined;
