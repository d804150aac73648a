// Which suites a user follows. Every user has the main suite and the suite for their distro. They may choose more.
import { unique } from "../../base/collections";
import { type Distro, distroOfVersion, SUITE_DISTROS, versionSuffix } from "../../distro/distros";
import type { Entry } from "../model/entry";
import { keyringName, type Profile } from "../model/profile";
import type { Suite } from "../model/suite";
import { mainEntries, namesOf } from "./main-packages";

/** A repository as its users see it. */
export interface Served {
  profile: Profile;
  url: string;
  /** The main one first, then those of distros. */
  suites: Suite[];
  main?: Suite;
}

type Named = Pick<Suite, "name">;

/** Debian 12, for `bookworm` and `bookworm-testing`. */
export const distroOfSuite = ({ name }: Named): Distro | undefined =>
  SUITE_DISTROS.find(({ codename }) => name === codename || name.startsWith(`${codename}-`));

export const isDistroSuite = ({ name }: Named): boolean => SUITE_DISTROS.some(({ codename }) => codename === name);

/** Whether users follow it without asking for it. */
export const isDefault = ({ main }: Pick<Served, "main">, suite: Suite): boolean =>
  suite === main || isDistroSuite(suite);

/** The word for it after `--suite`, which is the same on every distro: `testing` for `bookworm-testing`. */
export function choiceOf(suite: Named): string {
  const distro = distroOfSuite(suite);
  if (!distro) return suite.name;
  return suite.name.slice(distro.codename.length + 1) || "stable";
}

/** The suite that gets the final releases of a suite of prereleases. */
export const baseOf = (suites: Suite[], { name }: Named): Suite | undefined =>
  suites.find((other) => name === `${other.name}-testing`);

/** All that a user of `suite` follows. */
export function followedWith({ suites, main }: Served, suite: Suite): Suite[] {
  const codename = distroOfSuite(suite)?.codename;
  const base = baseOf(suites, suite);
  return suites.filter((other) => other === suite || other === base || other === main || other.name === codename);
}

/** The distros that some of `suites` are for, in the order of vendor and number. */
export function distrosOf(suites: Named[]): Distro[] {
  const found = unique(suites.map(distroOfSuite));
  return SUITE_DISTROS.filter((distro) => found.includes(distro)).sort(
    (a, b) => a.vendor.charCodeAt(0) - b.vendor.charCodeAt(0) || a.year - b.year,
  );
}

/**
 * What is installed for a user who names no package. It is the same whatever suite they choose: a package is not installed
 * just because it is in `testing`.
 */
export function mainNames(served: Served): string[] {
  const { profile, suites } = served;
  const keyring = keyringName(profile);
  const usual = suites.filter((suite) => isDefault(served, suite)).flatMap(({ entries }) => entries);
  const hasReleases = usual.some(({ name }) => name !== keyring);
  return namesOf(mainEntries(profile, hasReleases ? usual : suites.flatMap(({ entries }) => entries)));
}

/** Its version without the suffix for a distro, such as `~deb12`. */
export function shownVersion({ version }: Entry): string {
  const distro = version.includes("~") && distroOfVersion(version);
  return distro ? version.slice(0, -versionSuffix(distro).length) : version;
}

/** The word after `--suite` for only the default suites, if the repository has any. */
export function stableChoice(served: Served): string | undefined {
  const usual = served.suites.find((suite) => isDefault(served, suite));
  return usual && choiceOf(usual);
}
