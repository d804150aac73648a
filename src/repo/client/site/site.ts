// What all files of the site are made from.
import { urlPath } from "../../../base/paths";
import { compareText } from "../../../base/text";
import { distroOfVersion, SUITE_DISTROS, versionSuffix } from "../../../distro/distros";
import { compareEntries, type Entry, filesOf, isAssetPath } from "../../model/entry";
import type { Profile } from "../../model/profile";
import type { Repository } from "../../model/repository";
import type { Suite } from "../../model/suite";

/** How a page of ours is known where no signed list exists yet. Releases that write format 1 look for it too. */
export const MARK = "Written by debship, which replaces this file for as long as this line is in it.";
export const HOW_TO_KEEP =
  "Deleting that line is not enough: to keep your edits, name this file in the option own-files.";

/** The names at the root. Each is the usual one, unless that is somebody else's. */
export interface SitePaths {
  page: string;
  script: string;
  feed: string;
  packages: string;
  badges: string;
  changelogs: string;
}

export interface Site {
  profile: Profile;
  url: string;
  paths: SitePaths;
  title: string;
  /** The main one first. */
  suites: Suite[];
  main?: Suite;
}

export interface Offered {
  suite: Suite;
  entry: Entry;
}

/** All that the suites hold under one name. */
export interface Listing {
  name: string;
  /** Newest first. */
  offers: Offered[];
  /** What a user gets who chooses no suite, as far as there is such a thing. */
  headline: Offered;
}

const isDistroSuite = ({ name }: Suite): boolean => SUITE_DISTROS.some(({ codename }) => codename === name);

/** Whether install.sh chooses it unasked. */
export const isDefault = ({ main }: Site, suite: Suite): boolean => suite === main || isDistroSuite(suite);

export function siteOf({ profile, suites: byName }: Repository, url: string, paths: SitePaths): Site {
  // The keyring package passes over a suite that may not last, but where there is no other, it is the one to offer.
  const [only] = byName.size === 1 ? [...byName.values()].filter((suite) => !isDistroSuite(suite)) : [];
  const main = byName.get(profile.mainSuite ?? "") ?? only;
  const rank = (suite: Suite) => {
    if (suite === main) return 0;
    return isDistroSuite(suite) ? 1 : 2;
  };
  const suites = [...byName.values()].sort((a, b) => rank(a) - rank(b) || compareText(a.name, b.name));
  return { profile, url, paths, suites, main, title: suites[0]?.fields.get("Label") || profile.name };
}

/** By name. */
export function listingsOf(site: Site): Listing[] {
  const all = site.suites.flatMap((suite) => suite.entries.map((entry) => ({ suite, entry })));
  const rank = ({ suite, entry }: Offered) => {
    if (entry.kind !== "deb") return 2;
    return isDefault(site, suite) ? 0 : 1;
  };
  const listings: Listing[] = [];
  for (const offer of all.sort((a, b) => compareEntries(a.entry, b.entry))) {
    const last = listings.at(-1);
    if (last?.name === offer.entry.name) {
      last.offers.push(offer);
      if (rank(offer) < rank(last.headline)) last.headline = offer;
    } else listings.push({ name: offer.entry.name, offers: [offer], headline: offer });
  }
  return listings;
}

export const pagePath = ({ paths }: Site, name: string): string => `${paths.packages}/${name}.html`;
export const badgePath = ({ paths }: Site, name: string): string => `${paths.badges}/${name}.svg`;

export const isWebAddress = (text: string): boolean => /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);

/** The address of a file of the site for use elsewhere; a relative one, if the site is not on the web. */
export const addressOf = ({ url }: Site, path: string): string => (isWebAddress(url) ? `${url}/` : "") + urlPath(path);

/** `top` leads from the page to the site's root. */
export function downloadAddress({ profile }: Site, entry: Entry, top: string): string {
  const [{ path }] = filesOf(entry);
  return (profile.assetsUrl && isAssetPath(path) ? `${profile.assetsUrl}/` : top) + urlPath(path);
}

export const synopsisOf = ({ stanza }: Entry): string => stanza.get("Description")?.split("\n", 1)[0] ?? "";

/** Without the ending that tells the builds for different releases apart. */
export function shownVersion({ version }: Entry): string {
  const distro = version.includes("~") && distroOfVersion(version);
  return distro ? version.slice(0, -versionSuffix(distro).length) : version;
}
