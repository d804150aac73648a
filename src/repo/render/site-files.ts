// The site: install.sh, the front page and the feed on every run, and a package's own files only when it changes.
import { sha256 } from "../../base/bytes";
import { isDefined } from "../../base/collections";
import { isPackageName } from "../../debian/names";
import { fingerprintOf } from "../../pgp/keys";
import { renderBadge } from "../client/site/badge";
import { changesInFeed, newestReleases, releaseId, renderFeed } from "../client/site/feed";
import { renderFrontPage, type ShownKey, stampTag } from "../client/site/front-page";
import { installScript } from "../client/site/install-script";
import { type History, renderPackagePage } from "../client/site/package-page";
import { SCRIPT } from "../client/site/script";
import { badgePath, type Listing, listingsOf, MARK, type Offered, pagePath, type Site } from "../client/site/site";
import { PACKAGE_STYLE } from "../client/site/style";
import { describe, type Entry, sourceOf } from "../model/entry";
import { readLog } from "../model/log";
import type { Repository } from "../model/repository";
import { CHANGELOG_MARK, changelogPath, changesIn, foundChangelog, placeholder } from "./changelog-files";
import type { Findings } from "./findings";
import { MarkedFiles } from "./marked-files";
import type { SitePlaces } from "./site-places";

/** Raise it with any change to the markup of a package's files, so that the next run writes them all anew. */
const LAYOUT = 1;

export interface SiteMeans {
  site: Site;
  places: SitePlaces;
  findings: Findings;
  changes: { suite: string; added: Entry[]; removed: Entry[] }[];
  /** Entries whose overridden fields have changed. */
  reworded?: Entry[];
  keys: ShownKey[];
  /** Whether to make every package's files, changed or not. */
  isWhole?: boolean;
}

/** Stands for whatever the packages' pages say apart from their package. The front page remembers it. */
function stampOf({ url, paths, title, main, profile }: Site): string {
  const shared = [LAYOUT, PACKAGE_STYLE, SCRIPT, url, paths, title, main?.name, profile.assetsUrl];
  return sha256(JSON.stringify(shared)).slice(0, 16);
}

/** The packages whose files are to be written. A run that changes none makes up for files that have been deleted. */
async function staleListings(repo: Repository, means: SiteMeans, listings: Listing[]) {
  const { site, places, changes, reworded = [], isWhole } = means;
  if (isWhole || !places.before.get(site.paths.page)?.includes(stampTag(stampOf(site)))) return listings;
  const names = new Set(changes.flatMap(({ added, removed }) => [...added, ...removed].map(({ name }) => name)));
  for (const { name } of reworded) names.add(name);
  if (changes.length) return listings.filter(({ name }) => names.has(name));
  const folders = await Promise.all(
    [site.paths.packages, site.paths.badges].map((each) => repo.stored.view.list(each)),
  );
  const present = new Set(folders.flat().map(({ path }) => path));
  return listings.filter(({ name }) => !present.has(pagePath(site, name)) || !present.has(badgePath(site, name)));
}

/** The files of what has been removed, unless something that stays shares them. */
function orphans(repo: Repository, { site, changes }: SiteMeans, listings: Listing[]) {
  const gone = changes.flatMap(({ suite: name, removed }) => {
    const suite = repo.stored.suites.find((each) => each.name === name)?.published?.state;
    return suite ? removed.map((entry) => ({ suite, entry })) : [];
  });
  const names = new Set(gone.map(({ entry }) => entry.name).filter(isPackageName));
  const sources = new Set(gone.map(({ entry }) => sourceOf(entry).name));
  const changelogs = new Set(gone.map((offer) => changelogPath(site.paths, offer)).filter(isDefined));
  for (const { name, offers } of gone.length ? listings : []) {
    names.delete(name);
    for (const offer of offers)
      if (sources.has(sourceOf(offer.entry).name)) changelogs.delete(changelogPath(site.paths, offer) ?? "");
  }
  return {
    pages: [...names].flatMap((name) => [pagePath(site, name), badgePath(site, name)]),
    changelogs: [...changelogs],
  };
}

/** For packages from before Details, the log may still know the day. */
async function timeKeeper(repo: Repository, { findings: { details } }: SiteMeans): Promise<History["timeOf"]> {
  const logged = new Map<string, number>();
  for (const { date, suites } of (await readLog(repo.stored.view)).reverse()) {
    for (const added of suites.flatMap((suite) => suite.added))
      logged.set(describe(added), Math.floor(Date.parse(date) / 1000) || 0);
  }
  return (entry) => details.timeOf(entry) || (logged.get(describe(entry)) ?? 0);
}

function putChangelogs(files: MarkedFiles, pathOf: Map<Offered, string>, { findings }: SiteMeans, history: History) {
  const texts = new Map<string, string>();
  const sharedPart = (path: string) => path.slice(path.lastIndexOf("/"));
  for (const [offer, path] of pathOf) {
    const text = foundChangelog(offer, findings) ?? files.textOf(path);
    if (text && changesIn(text)) texts.set(sharedPart(path), text);
  }
  // A version that is copied into another component takes its changelog along.
  for (const [offer, path] of pathOf) {
    const text = texts.get(sharedPart(path)) ?? files.textOf(path) ?? placeholder(offer, history.timeOf(offer.entry));
    files.put(path, text, CHANGELOG_MARK);
  }
}

export async function planSite(repo: Repository, means: SiteMeans): Promise<MarkedFiles> {
  const { site, places, findings, keys } = means;
  const files = new MarkedFiles(repo.stored.view, new Map(places.before));
  const history: History = {
    timeOf: await timeKeeper(repo, means),
    licenceOf: (entry) => findings.details.factsOf(entry).licence,
    changesOf(offer) {
      const path = changelogPath(site.paths, offer);
      const text = path && changesIn(files.textOf(path) ?? "");
      return text ? { text, path } : undefined;
    },
  };
  const listings = listingsOf(site);
  const stale = (await staleListings(repo, means, listings)).filter(({ name }) => isPackageName(name));
  const pathsOf = (offers: Offered[]) =>
    new Map(offers.flatMap((offer) => [changelogPath(site.paths, offer) ?? []].flat().map((path) => [offer, path])));
  const changelogs = pathsOf(stale.flatMap(({ offers }) => offers));
  const releases = newestReleases(site, listings, history);
  const inFeed = changesInFeed((!means.isWhole && files.textOf(site.paths.feed)) || "");
  const unwanted = orphans(repo, means, listings);
  await files.load([
    ...stale.flatMap(({ name }) => [pagePath(site, name), badgePath(site, name)]),
    ...changelogs.values(),
    ...pathsOf(releases.flatMap((release) => (inFeed.has(releaseId(site, release)) ? [] : release.offers))).values(),
    ...unwanted.pages,
    ...unwanted.changelogs,
  ]);

  putChangelogs(files, changelogs, means, history);
  for (const listing of stale) {
    files.putMade(pagePath(site, listing.name), () => renderPackagePage(site, listing, history), MARK);
    files.putMade(badgePath(site, listing.name), () => renderBadge(listing.headline.entry), MARK);
  }
  for (const path of unwanted.pages) files.delete(path, MARK);
  for (const path of unwanted.changelogs) files.delete(path, CHANGELOG_MARK);
  const putSingle = (targets: string[], text: string) => {
    for (const path of targets)
      if (site.suites.length) files.put(path, text, MARK);
      else files.delete(path, MARK);
  };
  const fingerprints = keys.map(({ key }) => fingerprintOf(key));
  const front = { listings, releases, keys, snapshots: repo.snapshotNames(), stamp: stampOf(site) };
  putSingle(places.targets.script, installScript(site, fingerprints));
  putSingle(places.targets.feed, renderFeed(site, releases, history, inFeed));
  putSingle(places.targets.page, renderFrontPage(site, front));
  for (const path of new Set(files.foreign)) repo.warnings.push(`${path} is not debship's, so it is left as it is.`);
  return files;
}
