// packages/NAME.html. It says nothing of other packages, so only a change to its own makes it stale.
import { groupBy, isDefined, unique } from "../../../base/collections";
import { formatSize, KiB } from "../../../base/limits";
import { urlPath } from "../../../base/paths";
import { unfold } from "../../../debian/control";
import type { Entry } from "../../model/entry";
import { badgeImage, badgeMarkdown } from "./badge";
import { html, joined, type Markup } from "./html";
import { oneLine } from "./install-script";
import { date, download, type Fact, framed, keyFacts, link, snippet } from "./markup";
import { prose } from "./prose";
import { isDefault, isWebAddress, type Listing, type Offered, shownVersion, type Site, synopsisOf } from "./site";
import { PACKAGE_STYLE } from "./style";

const TOP = "../";
const VERSIONS_WITH_CHANGES = 5;
const RELATIONS = ["Depends", "Pre-Depends", "Recommends", "Suggests", "Provides", "Conflicts", "Breaks", "Replaces"];

/** What is known of a version beyond its paragraph in the index. */
export interface History {
  /** Seconds since 1970; 0 if nobody knows. */
  timeOf(entry: Entry): number;
  licenceOf(entry: Entry): string | undefined;
  /** The top entry of its changelog, and the path of the whole. */
  changesOf(offer: Offered): { text: string; path: string } | undefined;
}

/** One offer of each of the newest versions. The page shows their changes. */
function recentOffers({ offers }: Listing): Offered[] {
  const binaries = offers.filter(({ entry }) => entry.kind === "deb");
  const versions = [...groupBy(binaries, ({ entry }) => shownVersion(entry)).values()];
  return versions
    .slice(0, VERSIONS_WITH_CHANGES)
    .map(([first]) => first)
    .filter(isDefined);
}

/** The line that installs this package, on a machine that has never heard of the repository. */
const lineFor = (site: Site, { suite, entry }: Offered): string =>
  oneLine(site, ...(isDefault(site, suite) ? [] : ["--suite", suite.name]), entry.name);

function hero(site: Site, { name, headline, offers }: Listing, history: History): Markup {
  const { entry } = headline;
  const twins = offers.filter((offer) => offer.entry.kind === "deb" && offer.entry.version === entry.version);
  const machines = unique(twins.map((offer) => offer.entry.architecture.replace(/^all$/, "any")));
  const time = history.timeOf(entry);
  const size = Number(entry.stanza.get("Installed-Size"));
  const heading = html`<h1>${name} <span class="tag">${shownVersion(entry)}</span></h1>
<p class="lead">${synopsisOf(entry)}</p>`;
  if (entry.kind === "udeb") return html`${heading}\n<p>A part of Debian's installer, not for an installed system.</p>`;
  if (entry.kind === "source")
    return html`${heading}\n${snippet("the command", `apt-get source ${name}`, "command")}\n<p>A source package. Set the repository up first.</p>`;
  return html`${heading}
${snippet("the install line", lineFor(site, headline), "command")}
<p>Where the repository is set up already, <code>sudo apt install ${name}</code> is enough.</p>
${keyFacts([
  ["Released", time ? date(time) : ""],
  ["Architectures", machines.join(", ")],
  ["Installed size", size > 0 ? formatSize(size * KiB) : ""],
])}`;
}

function about({ stanza }: Entry): Markup | undefined {
  const pieces = prose(unfold(stanza.get("Description") ?? "").slice(1));
  return pieces.length ? html`<section><h2>About</h2>\n${pieces}</section>\n` : undefined;
}

function versionRow(site: Site, version: string, offers: Offered[], history: History): Markup {
  const suites = unique(offers.map(({ suite }) => suite.name)).map((name) => html`<span class="tag">${name}</span>`);
  const time = Math.min(...offers.map(({ entry }) => history.timeOf(entry) || Infinity));
  const day = time < Infinity ? date(time) : html`<span class="soft">not recorded</span>`;
  // Several suites may offer the same file.
  const links = offers.map(({ entry }) => download(site, entry, TOP));
  const files = [...groupBy(links, String).values()].map(([first]) => first);
  return html`<tr><th scope="row">${version} ${joined(suites, " ")}</th><td>${day}</td><td>${joined(files, " ")}</td></tr>`;
}

function versions(site: Site, { offers }: Listing, history: History): Markup {
  const byVersion = groupBy(offers, ({ entry }) => entry.version);
  const rows = [...byVersion].map(([version, group]) => versionRow(site, version, group, history));
  return html`<section><h2>Versions</h2><table>
<thead><tr><th scope="col">Version</th><th scope="col">Date</th><th scope="col">Download</th></tr></thead>
<tbody>\n${joined(rows, "\n")}\n</tbody></table></section>\n`;
}

function changes(listing: Listing, history: History): Markup | undefined {
  const entries: Markup[] = [];
  for (const offer of recentOffers(listing)) {
    const found = history.changesOf(offer);
    if (!found) continue;
    const version = shownVersion(offer.entry);
    const whole = html`<a class="soft" href="${TOP}${urlPath(found.path)}">Changelog of ${version}</a>`;
    entries.push(html`<div class="change"><h3>${version}</h3>${prose(found.text.split("\n"))}${whole}</div>`);
  }
  return entries.length ? html`<section><h2>Changes</h2>\n${joined(entries, "\n")}</section>\n` : undefined;
}

function definitions(title: string, facts: Fact[]): Markup | undefined {
  const items = facts.filter(([, value]) => value).map(([term, value]) => html`<dt>${term}</dt><dd>${value}</dd>`);
  return items.length ? html`<section><h2>${title}</h2><dl>\n${joined(items, "\n")}</dl></section>\n` : undefined;
}

function facts(entry: Entry, history: History): Markup | undefined {
  const field = (name: string) => entry.stanza.get(name) ?? "";
  const homepage = field("Homepage");
  return definitions("Details", [
    ["Homepage", isWebAddress(homepage) ? link(homepage, homepage.replace(/^\w+:\/\/|\/$/g, "")) : homepage],
    ["Licence", field("License") || history.licenceOf(entry)],
    ["Maintainer", field("Maintainer")],
    ["Section", field("Section")],
  ]);
}

function relations({ stanza }: Entry): Markup | undefined {
  const list = (value = "") => {
    const items = value.split(",").filter((item) => item.trim());
    return items.length ? html`<ul>${items.map((item) => html`<li><code>${item.trim()}</code></li>`)}</ul>` : undefined;
  };
  return definitions(
    "Dependencies",
    RELATIONS.map((field) => [field, list(stanza.get(field))]),
  );
}

export function renderPackagePage(site: Site, listing: Listing, history: History): string {
  const { name, headline } = listing;
  const { entry } = headline;
  const badge = html`<section><h2>Badge</h2><p>${badgeImage(entry)}</p>${snippet("the badge's Markdown", badgeMarkdown(site, name))}</section>`;
  return framed(site, {
    title: `${name} ${shownVersion(entry)}: ${site.title}`,
    description: synopsisOf(entry),
    top: TOP,
    style: PACKAGE_STYLE,
    hero: hero(site, listing, history),
    body: html`<div>\n${about(entry)}${versions(site, listing, history)}${changes(listing, history)}</div>
<div class="side">\n${facts(entry, history)}${relations(entry)}${badge}\n</div>`,
  });
}
