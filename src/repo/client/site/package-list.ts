// The front page's list of packages.
import { count } from "../../../base/text";
import { isPackageName } from "../../../debian/names";
import { keyringName } from "../../model/profile";
import { choiceOf, distrosOf, isDefault, shownVersion } from "../following";
import { distroChooser, downloads } from "./downloads";
import type { History } from "./history";
import { html, joined, type Markup } from "./html";
import { aheadOf, currentOffers, type Listing, offerPath, pagePath, type Site, synopsisOf } from "./site";

/** The browser lays out only the batches that are in view. */
const BATCH = 50;
/** A longer list scrolls inside its box, so that the sections below it are easy to reach. */
const SHORT_LIST = 12;
/** Beyond this the links would be half of a heavy page. Each package's own page has them. */
const MOST_WITH_DOWNLOADS = 200;

function downloadsOf(site: Site, listing: Listing, history: History): Markup {
  const offers = currentOffers(listing);
  const shown = shownVersion(listing.headline.entry);
  const links = downloads(site, offers, history, "./", ({ entry }) =>
    shownVersion(entry) === shown ? "" : `, ${shownVersion(entry)}`,
  );
  return html` <div class="files">${links}</div>`;
}

function row(site: Site, listing: Listing, files?: Markup): Markup {
  const { name, headline } = listing;
  const hasPage = isPackageName(name);
  const title = hasPage ? html`<a href="${pagePath(site, name)}">${name}</a>` : name;
  const place = isDefault(site, headline.suite) ? "" : ` in ${choiceOf(headline.suite)}`;
  const prereleases = (hasPage ? aheadOf(site, listing) : []).map(
    (offer) =>
      html` <a class="tag" href="${offerPath(site, offer)}">${shownVersion(offer.entry)} in ${choiceOf(offer.suite)}</a>`,
  );
  return html`<article><h3>${title}</h3> <span class="tag">${shownVersion(headline.entry) + place}</span>${prereleases} <p>${synopsisOf(headline.entry)}</p>${files}</article>\n`;
}

export function packageSection(site: Site, listings: Listing[], history: History): Markup {
  const keyring = keyringName(site.profile);
  const rows = [...listings.filter(({ name }) => name !== keyring), ...listings.filter(({ name }) => name === keyring)];
  const hasDownloads = rows.length <= MOST_WITH_DOWNLOADS;
  const markup = (listing: Listing) =>
    row(site, listing, hasDownloads ? downloadsOf(site, listing, history) : undefined);
  const batches = Array.from(
    { length: Math.ceil(rows.length / BATCH) },
    (_, at) => html`<div class="batch">\n${rows.slice(at * BATCH, (at + 1) * BATCH).map(markup)}</div>`,
  );
  return html`<section id="packages"><h2>Packages</h2>
<input id="filter" type="search" placeholder="Search ${count(rows.length, "package")}" aria-label="Search packages" autocomplete="off" hidden>
<p id="status" class="soft" role="status"></p>${hasDownloads ? distroChooser(distrosOf(site.suites)) : undefined}
<div class="${rows.length > SHORT_LIST ? "list long" : "list"}">${joined(batches, "\n")}</div></section>`;
}
