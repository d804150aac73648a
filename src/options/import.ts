// What `import` follows, and how it chooses.
import { parseDuration } from "../base/duration";
import { quote, UsageError } from "../base/errors";
import { checkName } from "../debian/names";
import { DISTRO_OPTIONS } from "./check";
import { DOWNLOAD_OPTIONS } from "./download";
import { except, line, lines, mapped, off, parsed, type Values, withDefault, wordList } from "./option";
import { PACKAGE_OPTIONS } from "./package";
import { IMPORT_OPTIONS, SUITE_OPTIONS } from "./repository";

function parseCount(value: string): number {
  if (/^(all|[1-9]\d*)$/i.test(value)) return Number(value) || Infinity;
  throw new UsageError(`${quote(value)} is not "all" or a number from 1 up.`);
}

/** What chooses releases and their assets. */
export const CHOICE_OPTIONS = {
  releases: withDefault("1", parsed("How many of the newest releases to import: a number, or `all`.", parseCount)),
  tag: line(
    "The tag of the release to import. If a repository releases several products, give a glob such as `cli-v*`.",
  ),
  prereleases: off("Also import the releases that GitHub marks as prereleases. They go into the suite `testing`."),
  assets: wordList(
    "Globs that select the assets to import, such as `*-linux-*.tar.gz`. A glob that starts with `!` excludes assets.",
  ),
  "min-age": withDefault("0", parsed("Skip a release until it is this old, such as `3d`.", parseDuration)),
  ...DOWNLOAD_OPTIONS,
};

export const PLACE_OPTIONS = {
  name: wordList(
    "When debship builds the package from an asset: the package name. Default: the asset's name without its version, system and architecture, or else the repository's name. When the upstream has its own packages: the names or globs of the packages that it is allowed to publish.",
  ),
  suite: mapped(
    wordList(
      "The suites to import into. `by-release` means one suite for each distro, with the files that were built for that distro. Default: `stable`.",
    ),
    (names) => names.map(checkName),
  ),
  component: parsed("The component to import into. Default: `main`.", checkName),
  keep: IMPORT_OPTIONS.keep,
  architectures: {
    ...SUITE_OPTIONS.architectures,
    help: "The architectures to import, such as `amd64 arm64`. Default: all of them.",
  },
};

/** The release gives the version, and the asset the architecture. */
export const RECIPE_OPTIONS = except(PACKAGE_OPTIONS, "name", "version", "architecture");

/** What `mirror` and an `apt` upstream share. */
export const APT_OPTIONS = {
  from: line(
    "The suite to read in the other repository, such as `stable`. For a flat repository, give `./` or another path that ends in `/`.",
  ),
  key: lines("The public key that the other repository is signed with, as a file or as ASCII-armored text."),
  filter: line("A query that selects the packages to import, such as `hello`. Default: all packages."),
  "with-deps": off("Also import the dependencies of those packages, if the other repository has them."),
  "with-sources": off("Also import source packages."),
  "from-components": wordList("The components to read in the other repository, such as `main`. Default: all of them."),
};

export const GITHUB_OPTIONS = { ...CHOICE_OPTIONS, ...PLACE_OPTIONS, ...DISTRO_OPTIONS, ...RECIPE_OPTIONS };

export const ADDRESS_OPTIONS = {
  github: line("The GitHub repository to import from, as `owner/name`."),
  apt: line("The APT repository to import from, as a URL or as `ppa:owner/name`."),
};

/** The keys of an entry of `upstreams`. */
export const UPSTREAM_OPTIONS = { ...ADDRESS_OPTIONS, ...GITHUB_OPTIONS, ...APT_OPTIONS };

export type AptValues = Values<typeof APT_OPTIONS>;
