// What all files of the site are made from.
import { groupBy, isDefined } from "../../../base/collections";
import { urlPath } from "../../../base/paths";
import { compareText } from "../../../base/text";
import { compareVersions } from "../../../debian/version";
import { compareEntries, type Entry, filesOf, isAssetPath } from "../../model/entry";
import type { Repository } from "../../model/repository";
import type { Suite } from "../../model/suite";
import { choiceOf, distroOfSuite, isDefault, isDistroSuite, type Served, shownVersion } from "../following";

/** It identifies a page that debship wrote, if no signed list exists yet. Releases that write format 1 look for it too. */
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

export interface Site extends Served {
  paths: SitePaths;
  title: string;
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
  /** What the page offers first: the newest version in a default suite, or else in any suite. */
  headline: Offered;
}

export function siteOf({ profile, suites: byName }: Repository, url: string, paths: SitePaths): Site {
  // The keyring package skips a temporary suite, but if there is no other suite, the site offers it.
  const [only] = byName.size === 1 ? [...byName.values()].filter((suite) => !distroOfSuite(suite)) : [];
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

/** The files that the headline's line installs: in each distro's suite, those of the newest version. */
export function currentOffers({ offers, headline }: Listing): Offered[] {
  if (offers.length === 1) return offers;
  const alike = offers.filter(({ suite }) => choiceOf(suite) === choiceOf(headline.suite));
  return [...groupBy(alike, ({ suite }) => suite.name).values()].flatMap((inSuite) =>
    inSuite.filter(({ entry }) => entry.version === inSuite[0]?.entry.version),
  );
}

/** For each choice such as `testing`, its newest version, where that is higher than the headline. */
export function aheadOf(site: Site, { offers, headline }: Listing): Offered[] {
  const isAhead = ({ suite, entry }: Offered) =>
    entry.kind === "deb" &&
    !isDefault(site, suite) &&
    compareVersions(shownVersion(entry), shownVersion(headline.entry)) > 0;
  const byChoice = groupBy(offers.filter(isAhead), ({ suite }) => choiceOf(suite));
  return [...byChoice.values()].map(([newest]) => newest).filter(isDefined);
}

/** The id of the place on a package's page that has the line for this version. */
export const versionId = (entry: Entry): string => `version-${shownVersion(entry)}`;

/** A link to a prerelease leads to the line that installs it. */
export const fragmentOf = (site: Site, { suite, entry }: Offered): string =>
  isDefault(site, suite) ? "" : `#${versionId(entry)}`;

export const offerPath = (site: Site, offer: Offered): string =>
  pagePath(site, offer.entry.name) + fragmentOf(site, offer);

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
