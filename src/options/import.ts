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
  releases: withDefault("1", parsed("How many of the newest releases to import, or `all`.", parseCount)),
  tag: line("One release, or a glob of tags such as `cli-v*` where a repository releases several products."),
  prereleases: off("Also import what GitHub marks as a prerelease, into `testing`."),
  assets: wordList("Globs that choose assets; one that starts with `!` leaves out."),
  "min-age": withDefault("0", parsed("Skip a release until it is this old, such as `3d`.", parseDuration)),
  ...DOWNLOAD_OPTIONS,
};

export const PLACE_OPTIONS = {
  name: wordList(
    "For what debship packages: its name. Default: the asset's without version, system and architecture, else the repository's. For an upstream's own packages: the names, or globs, that it may publish.",
  ),
  suite: mapped(
    wordList(
      "Suites to import into; `by-release` is a suite for each distro, with the files that are made for it. Default: `stable`.",
    ),
    (names) => names.map(checkName),
  ),
  component: parsed("Component to import into. Default: `main`.", checkName),
  keep: IMPORT_OPTIONS.keep,
  architectures: { ...SUITE_OPTIONS.architectures, help: "Architectures to import. Default: all." },
};

/** The release gives the version, and the asset the architecture. */
export const RECIPE_OPTIONS = except(PACKAGE_OPTIONS, "name", "version", "architecture");

/** What `mirror` and an `apt` upstream share. */
export const APT_OPTIONS = {
  from: line("The suite there; `./` or another path that ends in `/` for a flat repository."),
  key: lines("Public key that the other repository is signed with: a file, or armored text."),
  filter: line("A query for the packages to import. Default: all."),
  "with-deps": off("Also import what they depend on, as far as the other repository has it."),
  "with-sources": off("Also import source packages."),
  "from-components": wordList("Components to read there. Default: all."),
};

export const GITHUB_OPTIONS = { ...CHOICE_OPTIONS, ...PLACE_OPTIONS, ...DISTRO_OPTIONS, ...RECIPE_OPTIONS };

export const ADDRESS_OPTIONS = {
  github: line("A GitHub repository, as `owner/name`."),
  apt: line("Address of an APT repository, or `ppa:owner/name`."),
};

/** The keys of an entry of `upstreams`. */
export const UPSTREAM_OPTIONS = { ...ADDRESS_OPTIONS, ...GITHUB_OPTIONS, ...APT_OPTIONS };

export type AptValues = Values<typeof APT_OPTIONS>;
