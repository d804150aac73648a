// The site: install.sh, the front page and the feed on every run, and a package's own files only when it changes.
import { sha256 } from "../../base/bytes";
import { isDefined } from "../../base/collections";
import { isPackageName } from "../../debian/names";
import { fingerprintOf } from "../../pgp/keys";
import type { Write } from "../../store/store";
import { stableChoice } from "../client/following";
import { setupOf } from "../client/install/settings";
import { renderBadge } from "../client/site/badge";
import { changesInFeed, newestReleases, releaseId, renderFeed } from "../client/site/feed";
import { renderFrontPage, type ShownKey } from "../client/site/front-page";
import { type History, needsArmv7 } from "../client/site/history";
import { installScript } from "../client/site/install-script";
import { renderPackagePage } from "../client/site/package-page";
import { PACKAGE_SCRIPT } from "../client/site/script";
import { badgePath, type Listing, listingsOf, type Offered, pagePath, type Site } from "../client/site/site";
import { PACKAGE_STYLE } from "../client/site/style";
import type { Entry } from "../model/entry";
import { suiteNameOf } from "../model/release-file";
import type { Repository } from "../model/repository";
import { STAMP_FIELD } from "../model/site-records";
import { changelogPath, changesIn } from "./changelog-files";
import { Changelogs, offersOfSnapshots } from "./changelog-plan";
import type { Findings } from "./findings";
import type { OpenedSite } from "./own-files";
import { missingPoolChangelogs, poolChangelogs } from "./pool-changelogs";
import { putClientFiles } from "./root-files";
import type { SitePlaces } from "./site-places";

/** Raise it with any change to the markup of a package's files, so that the next run writes them all anew. */
const LAYOUT = 3;

export interface SiteMeans {
  site: Site;
  opened: OpenedSite;
  places: SitePlaces;
  findings: Findings;
  changes: { suite: string; added: Entry[]; removed: Entry[] }[];
  /** Entries whose overridden fields have changed. */
  reworded?: Entry[];
  keys: ShownKey[];
  /** Whether to make every package's files, changed or not. */
  isWhole?: boolean;
}

/** A digest of what the packages' files depend on apart from their package. */
function stampOf(site: Site, ownFiles: string[]): string {
  const { url, paths, title, main, profile } = site;
  const ofRepository = [url, paths, title, main?.name, stableChoice(site), profile.assetsUrl, ownFiles];
  return sha256(JSON.stringify([LAYOUT, PACKAGE_STYLE, PACKAGE_SCRIPT, ...ofRepository])).slice(0, 16);
}

/** The packages that have changed, or whose files somebody else has. */
function staleListings({ site, opened, changes, reworded = [], findings }: SiteMeans, listings: Listing[]): Listing[] {
  const entries = [
    ...changes.flatMap(({ added, removed }) => [...added, ...removed]),
    ...reworded,
    ...findings.revised,
  ];
  const names = new Set(entries.map(({ name }) => name));
  const { damage } = opened.writer;
  const isDamaged = (name: string) =>
    damage.size > 0 && (damage.has(pagePath(site, name)) || damage.has(badgePath(site, name)));
  return listings.filter(({ name }) => names.has(name) || isDamaged(name));
}

function removedOffers(repo: Repository, { changes }: SiteMeans): Offered[] {
  const removedFrom = new Map(changes.map(({ suite, removed }) => [suite, removed]));
  const before = repo.stored.suites.map(({ published }) => published?.state).filter(isDefined);
  return before.flatMap((suite) => (removedFrom.get(suite.name) ?? []).map((entry) => ({ suite, entry })));
}

/** Puts the site's files into the writer. Gives the writes that are no part of the signed site. */
export async function planSite(repo: Repository, means: SiteMeans): Promise<Write[]> {
  const { site, places, findings, keys } = means;
  const { writer, ownFiles } = means.opened;
  const stamp = stampOf(site, ownFiles);
  const isWhole = Boolean(means.isWhole) || repo.state.fields.get(STAMP_FIELD) !== stamp;
  repo.state.fields.set(STAMP_FIELD, stamp);
  const changelogs = new Changelogs(repo, writer, site.paths, findings);
  const history: History = {
    timeOf: (entry) => findings.details.timeOf(entry),
    factsOf: (entry) => findings.details.factsOf(entry),
    changesOf(offer) {
      const path = changelogPath(site.paths, offer);
      const text = path && changesIn(changelogs.textOf(offer) ?? "");
      return text ? { text, path } : undefined;
    },
  };
  const listings = listingsOf(site);
  const stale = (isWhole ? listings : staleListings(means, listings)).filter(({ name }) => isPackageName(name));
  const releases = newestReleases(site, listings, history);
  const feed = isWhole ? undefined : (await writer.read([site.paths.feed])).get(site.paths.feed);
  const inFeed = changesInFeed(feed ?? "");
  const newInFeed = releases.filter((release) => !inFeed.has(releaseId(site, release)));
  const removed = removedOffers(repo, means);
  const deletedSnapshots = repo.stored.snapshots.filter((each) => !repo.snapshots.has(suiteNameOf(each)));
  await changelogs.update(
    [...stale, ...newInFeed].flatMap(({ offers }) => offers),
    [...removed, ...(await offersOfSnapshots(repo, deletedSnapshots))],
    isWhole,
  );

  const names = [...stale, ...removed.map(({ entry }) => entry)].map(({ name }) => name);
  await writer.records.load(names.flatMap((name) => [pagePath(site, name), badgePath(site, name)]));
  for (const listing of stale) {
    writer.put(pagePath(site, listing.name), () => renderPackagePage(site, listing, history));
    writer.put(badgePath(site, listing.name), () => renderBadge(listing.headline.entry));
  }
  // A package that has lost a version and is still there has just had its files put.
  for (const { entry } of removed)
    for (const path of [pagePath(site, entry.name), badgePath(site, entry.name)])
      if (!writer.ours.has(path)) writer.delete(path);

  const putSingle = (targets: string[], text: string) => {
    for (const path of site.suites.length ? targets : []) writer.put(path, () => text);
  };
  const publicKeys = keys.map(({ key }) => key);
  const snapshots = repo.snapshotNames().filter((name) => !repo.snapshots.get(name)?.doubt);
  const setup = setupOf(site, publicKeys.map(fingerprintOf), (entry) => needsArmv7(history, entry));
  putSingle(places.targets.script, installScript(site, setup));
  putSingle(places.targets.feed, renderFeed(site, releases, history, inFeed));
  putSingle(places.targets.page, renderFrontPage(site, { listings, releases, keys, snapshots, setup, history }));
  await putClientFiles(repo, writer, publicKeys, site.url);
  await writer.deleteUnwanted(isWhole);
  const added = new Set(means.changes.flatMap((change) => change.added));
  const due = stale.flatMap(({ offers }) => offers).filter(({ entry }) => isWhole || added.has(entry));
  return missingPoolChangelogs(
    repo.stored.view,
    poolChangelogs(due, (offer) => changelogs.textOf(offer)),
  );
}
