// The versions on a package's page: their files, where they were tried, and the line that installs each.
import { groupBy, unique } from "../../../base/collections";
import { ALL_DISTROS, distroTitle } from "../../../distro/distros";
import { choiceOf, distrosOf, isDefault, shownVersion, stableChoice } from "../following";
import { distroChooser, downloads } from "./downloads";
import type { History } from "./history";
import { html, joined, type Markup } from "./html";
import { argumentsFor, oneLine } from "./install-script";
import { date, folded, snippet } from "./markup";
import { aheadOf, type Listing, type Offered, type Site, versionId } from "./site";

/** Only what was recorded when the files arrived. With no record, the page says nothing. */
function triedOn(offers: Offered[], history: History): Markup | undefined {
  const pairs = unique(offers.flatMap(({ entry }) => history.factsOf(entry).triedOn ?? [])).sort();
  const places: string[] = [];
  for (const distro of pairs.length ? ALL_DISTROS : []) {
    const here = pairs.filter((pair) => pair.startsWith(`${distro.codename}/`));
    if (here.length === 0) continue;
    const machines = here.map((pair) => pair.slice(distro.codename.length + 1)).filter((name) => name !== "all");
    places.push(distroTitle(distro) + (machines.length ? ` (${machines.join(", ")})` : ""));
  }
  return places.length ? html`<p class="soft">Tried before its release on ${places.join(", ")}.</p>` : undefined;
}

function howToLeave(site: Site, { name, headline }: Listing, choice: string): Markup | undefined {
  const stable = stableChoice(site);
  if (!stable) return undefined;
  if (!isDefault(site, headline.suite))
    return html`<p class="soft">The ${stable} suite does not have this package yet. To leave ${choice}, see <a href="../${site.paths.page}#versions">Other versions</a>.</p>`;
  return html`<p class="soft">To leave ${choice} and go back to ${shownVersion(headline.entry)}:</p>
${snippet(`the line that leaves ${choice}`, oneLine(site, "--suite", stable, name))}`;
}

/** The newest stable version needs nothing here, since its line is at the top of the page. */
function howToInstall(site: Site, listing: Listing, offers: Offered[]): Markup | undefined {
  const offer = offers.find(({ suite }) => isDefault(site, suite)) ?? offers[0];
  if (offer?.entry.kind !== "deb") return undefined;
  const { suite, entry } = offer;
  const version = shownVersion(entry);
  const isUsual = isDefault(site, suite);
  if (isUsual && offers.includes(listing.headline)) return undefined;
  const isNewest = [listing.headline, ...aheadOf(site, listing)].some((each) => offers.includes(each));
  const request = isNewest ? entry.name : `${entry.name}=${version}`;
  const line = snippet(`the line for ${version}`, oneLine(site, ...argumentsFor(site, suite), request));
  const hold = isNewest
    ? undefined
    : html`<p class="soft">The next upgrade replaces this version. To keep it, run <code>sudo apt-mark hold ${entry.name}</code>.</p>`;
  const leave = isUsual ? undefined : howToLeave(site, listing, choiceOf(suite));
  const title = isUsual ? `Install ${version}` : `Follow ${choiceOf(suite)} and install ${version}`;
  return folded(title, [line, hold, leave], versionId(entry));
}

function versionRows(site: Site, listing: Listing, version: string, offers: Offered[], history: History): Markup {
  const tags = unique(offers.map(({ suite }) => choiceOf(suite))).map((name) => html`<span class="tag">${name}</span>`);
  const time = Math.min(...offers.map(({ entry }) => history.timeOf(entry) || Infinity));
  const day = time < Infinity ? date(time) : html`<span class="soft">not recorded</span>`;
  const more = [triedOn(offers, history), howToInstall(site, listing, offers)];
  const second = more.some(Boolean) ? html`<tr class="more"><td colspan="3">${more}</td></tr>` : undefined;
  return html`<tr><th scope="row">${version} ${joined(tags, " ")}</th><td>${day}</td><td>${downloads(site, offers, history, "../")}</td></tr>${second}`;
}

export function versionTable(site: Site, listing: Listing, history: History): Markup {
  const byVersion = groupBy(listing.offers, ({ entry }) => shownVersion(entry));
  const rows = [...byVersion].map(([version, offers]) => versionRows(site, listing, version, offers, history));
  return html`<section><h2>Versions</h2>${distroChooser(distrosOf(listing.offers.map(({ suite }) => suite)))}<table>
<thead><tr><th scope="col">Version</th><th scope="col">Date</th><th scope="col">Download</th></tr></thead>
<tbody>\n${joined(rows, "\n")}\n</tbody></table></section>\n`;
}
