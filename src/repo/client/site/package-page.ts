// packages/NAME.html. It says nothing of other packages, so only a change to its own makes it stale.
import { groupBy, unique } from "../../../base/collections";
import { formatSize, KiB } from "../../../base/limits";
import { urlPath } from "../../../base/paths";
import { unfold } from "../../../debian/control";
import type { Entry } from "../../model/entry";
import { oneLine } from "../install-script";
import { badgeImage, badgeMarkdown } from "./badge";
import { date, download, framed, keyFacts, link, snippet, text } from "./markup";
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
  return versions.slice(0, VERSIONS_WITH_CHANGES).flatMap((group) => group.slice(0, 1));
}

/** The line that installs this package, on a machine that has never heard of the repository. */
const lineFor = (site: Site, { suite, entry }: Offered): string =>
  oneLine(site, ...(isDefault(site, suite) ? [] : ["--suite", suite.name]), entry.name);

function hero(site: Site, { name, headline, offers }: Listing, history: History): string {
  const { entry } = headline;
  const twins = offers.filter((offer) => offer.entry.kind === "deb" && offer.entry.version === entry.version);
  const machines = unique(twins.map((offer) => offer.entry.architecture.replace(/^all$/, "any")));
  const time = history.timeOf(entry);
  const size = Number(entry.stanza.get("Installed-Size"));
  const heading = `<h1>${name} <span class="tag">${text(shownVersion(entry))}</span></h1>
<p class="lead">${text(synopsisOf(entry))}</p>`;
  if (entry.kind === "udeb") return `${heading}\n<p>A part of Debian's installer, not for an installed system.</p>`;
  if (entry.kind === "source")
    return `${heading}\n${snippet("the command", `apt-get source ${name}`, "command")}\n<p>A source package. Set the repository up first.</p>`;
  return `${heading}
${snippet("the install line", lineFor(site, headline), "command")}
<p>Where the repository is set up already, <code>sudo apt install ${name}</code> is enough.</p>
${keyFacts([
  ["Released", time ? date(time) : ""],
  ["Architectures", text(machines.join(", "))],
  ["Installed size", size > 0 ? formatSize(size * KiB) : ""],
])}`;
}

function about({ stanza }: Entry): string {
  const markup = prose(unfold(stanza.get("Description") ?? "").slice(1));
  return markup && `<section><h2>About</h2>\n${markup}</section>\n`;
}

function versions(site: Site, { offers }: Listing, history: History): string {
  const rows = [...groupBy(offers, ({ entry }) => entry.version)].map(([version, group]) => {
    const suites = unique(group.map(({ suite }) => `<span class="tag">${text(suite.name)}</span>`));
    const time = Math.min(...group.map(({ entry }) => history.timeOf(entry) || Infinity));
    const files = unique(group.map(({ entry }) => download(site, entry, TOP)));
    return `<tr><th scope="row">${text(version)} ${suites.join(" ")}</th><td>${time < Infinity ? date(time) : '<span class="soft">not recorded</span>'}</td><td>${files.join(" ")}</td></tr>`;
  });
  return `<section><h2>Versions</h2><table>
<thead><tr><th scope="col">Version</th><th scope="col">Date</th><th scope="col">Download</th></tr></thead>
<tbody>\n${rows.join("\n")}\n</tbody></table></section>\n`;
}

function changes(listing: Listing, history: History): string {
  const entries = recentOffers(listing).flatMap((offer) => {
    const found = history.changesOf(offer);
    const version = shownVersion(offer.entry);
    return found
      ? `<div class="change"><h3>${text(version)}</h3>${prose(found.text.split("\n"))}<a class="soft" href="${TOP}${text(urlPath(found.path))}">Changelog of ${text(version)}</a></div>`
      : [];
  });
  return entries.length ? `<section><h2>Changes</h2>\n${entries.join("\n")}</section>\n` : "";
}

function definitions(title: string, facts: [term: string, markup: string][]): string {
  const items = facts.filter(([, markup]) => markup).map(([term, markup]) => `<dt>${term}</dt><dd>${markup}</dd>`);
  return items.length ? `<section><h2>${title}</h2><dl>\n${items.join("\n")}</dl></section>\n` : "";
}

function facts(entry: Entry, history: History): string {
  const field = (name: string) => entry.stanza.get(name) ?? "";
  const homepage = field("Homepage");
  return definitions("Details", [
    ["Homepage", isWebAddress(homepage) ? link(homepage, homepage.replace(/^\w+:\/\/|\/$/g, "")) : text(homepage)],
    ["Licence", text(field("License") || (history.licenceOf(entry) ?? ""))],
    ["Maintainer", text(field("Maintainer"))],
    ["Section", text(field("Section"))],
  ]);
}

function relations({ stanza }: Entry): string {
  const list = (value = "") => {
    const items = value.split(",").filter((item) => item.trim());
    return items.length ? `<ul>${items.map((item) => `<li><code>${text(item.trim())}</code></li>`).join("")}</ul>` : "";
  };
  return definitions(
    "Dependencies",
    RELATIONS.map((field) => [field, list(stanza.get(field))]),
  );
}

export function renderPackagePage(site: Site, listing: Listing, history: History): string {
  const { name, headline } = listing;
  const { entry } = headline;
  const badge = `<section><h2>Badge</h2><p>${badgeImage(entry)}</p>${snippet("the badge's Markdown", badgeMarkdown(site, name))}</section>`;
  return framed(site, {
    title: `${name} ${shownVersion(entry)}: ${site.title}`,
    description: synopsisOf(entry),
    top: TOP,
    style: PACKAGE_STYLE,
    hero: hero(site, listing, history),
    body: `<div>\n${about(entry)}${versions(site, listing, history)}${changes(listing, history)}</div>
<div class="side">\n${facts(entry, history)}${relations(entry)}${badge}\n</div>`,
  });
}
