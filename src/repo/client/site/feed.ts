// feed.xml: the newest releases, as Atom (RFC 4287).
import { isDefined, unique } from "../../../base/collections";
import { isPackageName } from "../../../debian/names";
import { keyringName } from "../../model/profile";
import { choiceOf, isDefault, shownVersion } from "../following";
import type { History } from "./history";
import { html, unescaped } from "./html";
import { addressOf, type Listing, MARK, type Offered, fragmentOf, pagePath, type Site, synopsisOf } from "./site";

const RELEASES_KEPT = 50;

/** One version of one package, for however many architectures and suites. */
export interface Released {
  time: number;
  offers: [Offered, ...Offered[]];
  /** Whether this is its promotion from another suite to a suite that everybody follows. */
  isPromotion?: boolean;
}

/** The offer that most users get. */
export const leadingOffer = (site: Site, { offers }: Released): Offered =>
  offers.find(({ suite }) => isDefault(site, suite)) ?? offers[0];

function promotionOf(site: Site, { offers }: Released, history: History): Released | undefined {
  const [first, ...rest] = offers.filter(
    ({ suite, entry }) => isDefault(site, suite) && history.factsOf(entry).promoted,
  );
  const time = first && history.factsOf(first.entry).promoted;
  return first && time ? { time, offers: [first, ...rest], isPromotion: true } : undefined;
}

export function newestReleases(site: Site, listings: Listing[], history: History): Released[] {
  const keyring = keyringName(site.profile);
  const releases: Released[] = [];
  for (const { name, offers } of listings) {
    if (name === keyring || /-dbgsym$/.test(name) || !isPackageName(name)) continue;
    let current: Released | undefined;
    for (const offer of offers) {
      const time = history.timeOf(offer.entry);
      if (!time) continue;
      if (current && shownVersion(current.offers[0].entry) === shownVersion(offer.entry)) {
        current.offers.push(offer);
        current.time = Math.min(current.time, time);
      } else releases.push((current = { time, offers: [offer] }));
    }
  }
  const promotions = releases.map((release) => promotionOf(site, release, history)).filter(isDefined);
  return [...promotions, ...releases].sort((a, b) => b.time - a.time).slice(0, RELEASES_KEPT);
}

/** It does not hold the address, so that readers see nothing new when the repository moves. */
export const releaseId = ({ profile }: Site, { offers: [{ entry }], isPromotion }: Released): string =>
  `urn:debship:${profile.name}:${entry.name}:${encodeURIComponent(shownVersion(entry))}${isPromotion ? ":promoted" : ""}`;

/** The changes in a published feed, by id. Reusing them saves reading fifty changelogs. */
export function changesInFeed(feed: string): Map<string, string> {
  const entries = feed.matchAll(/<id>([^<]*)<\/id><content type="text">((?:[^<>&]|&#\d\d;)*)<\/content>/g);
  return new Map([...entries].map(([, id = "", changes = ""]) => [unescaped(id), unescaped(changes)]));
}

const instant = (seconds: number) => new Date(seconds * 1000).toISOString().replace(".000", "");

export function renderFeed(site: Site, releases: Released[], history: History, known: Map<string, string>): string {
  const entries = releases.map((release) => {
    const id = releaseId(site, release);
    const { time, offers } = release;
    const leading = leadingOffer(site, release);
    const { entry } = leading;
    const news = release.isPromotion ? ` is now in ${choiceOf(leading.suite)}` : "";
    const changes = offers.map((offer) => history.changesOf(offer)?.text).find(Boolean);
    const suites = unique(offers.map(({ suite }) => suite.name));
    return html`<entry>
<title>${entry.name} ${shownVersion(entry)}${news}</title>
<link href="${addressOf(site, pagePath(site, entry.name)) + fragmentOf(site, leading)}"/>
<updated>${instant(time)}</updated>${suites.map((name) => html`<category term="${name}"/>`)}
<summary>${synopsisOf(entry)}</summary>
<id>${id}</id><content type="text">${changes ?? known.get(id) ?? synopsisOf(entry)}</content>
</entry>\n`;
  });
  return html`<?xml version="1.0" encoding="utf-8"?>
<!-- ${MARK} -->
<feed xmlns="http://www.w3.org/2005/Atom">
<id>urn:debship:${site.profile.name}</id>
<title>${site.title}: releases</title>
<author><name>${site.title}</name></author>
<link rel="self" href="${addressOf(site, site.paths.feed)}"/>
<link href="${addressOf(site, site.paths.page)}"/>
<updated>${instant(releases[0]?.time ?? 0)}</updated>
${entries}</feed>
`.toString();
}
