// packages/NAME.html. It says nothing of other packages, so only a change to its own makes it stale.
import { groupBy, isDefined, unique } from "../../../base/collections";
import { formatSize, KiB } from "../../../base/limits";
import { urlPath } from "../../../base/paths";
import { unfold } from "../../../debian/control";
import { distroTitle } from "../../../distro/distros";
import type { Entry } from "../../model/entry";
import { choiceOf, distrosOf, isDefault, shownVersion } from "../following";
import { badgeImage, badgeMarkdown } from "./badge";
import { type History, machineOf, needsArmv7 } from "./history";
import { html, joined, type Markup } from "./html";
import { argumentsFor, oneLine } from "./install-script";
import { armv7Note, date, type Fact, framed, installLine, keyFacts, link, snippet } from "./markup";
import { prose } from "./prose";
import { PACKAGE_SCRIPT } from "./script";
import { currentOffers, isWebAddress, type Listing, type Offered, type Site, synopsisOf } from "./site";
import { PACKAGE_STYLE } from "./style";
import { versionTable } from "./version-table";

const TOP = "../";
const VERSIONS_WITH_CHANGES = 5;
const RELATIONS = ["Depends", "Pre-Depends", "Recommends", "Suggests", "Provides", "Conflicts", "Breaks", "Replaces"];

/** One offer of each of the newest versions. The page shows their changes. */
function recentOffers({ offers }: Listing): Offered[] {
  const binaries = offers.filter(({ entry }) => entry.kind === "deb");
  const versions = [...groupBy(binaries, ({ entry }) => shownVersion(entry)).values()];
  return versions
    .slice(0, VERSIONS_WITH_CHANGES)
    .map(([first]) => first)
    .filter(isDefined);
}

function whatElseWorks(site: Site, { name, headline: { suite } }: Listing): Markup {
  if (isDefault(site, suite))
    return html`If you already have the repository, <code>sudo apt install ${name}</code> is enough. If your distro has a package with the same name, use the line above.`;
  return html`This package is only in the ${choiceOf(suite)} suite, so the line adds that suite. After that, <code>apt upgrade</code> takes this repository's other packages from ${choiceOf(suite)} too.`;
}

function hero(site: Site, listing: Listing, history: History): Markup {
  const { name, headline } = listing;
  const { entry, suite } = headline;
  const heading = html`<h1>${name} <span class="tag">${shownVersion(entry)}</span></h1>
<p class="lead">${synopsisOf(entry)}</p>`;
  if (entry.kind === "udeb")
    return html`${heading}\n<p>This is a part of Debian's installer. It is not for an installed system.</p>`;
  if (entry.kind === "source")
    return html`${heading}\n${snippet("the command", `apt-get source ${name}`, "command")}\n<p>This is a source package. Add the repository first.</p>`;
  const current = currentOffers(listing).filter((offer) => offer.entry.kind === "deb");
  const machines = unique(current.map((offer) => machineOf(history, offer.entry).replace(/^all$/, "any")));
  const distros = distrosOf(current.map((offer) => offer.suite));
  const time = history.timeOf(entry);
  const size = Number(entry.stanza.get("Installed-Size"));
  const isForArmv7 = current.some((offer) => needsArmv7(history, offer.entry));
  return html`${heading}
${installLine(oneLine(site, ...argumentsFor(site, suite), name))}
<p>${whatElseWorks(site, listing)}</p>
${isForArmv7 ? armv7Note : undefined}${keyFacts([
    ["Released", time ? date(time) : ""],
    ["Architectures", machines.join(", ")],
    ["Built for", distros.map(distroTitle).join(", ")],
    ["Installed size", size > 0 ? formatSize(size * KiB) : ""],
  ])}`;
}

function about({ stanza }: Entry): Markup | undefined {
  const pieces = prose(unfold(stanza.get("Description") ?? "").slice(1));
  return pieces.length ? html`<section><h2>About</h2>\n${pieces}</section>\n` : undefined;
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
    ["Licence", field("License") || history.factsOf(entry).licence],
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

function removal(site: Site, { name, headline }: Listing): Markup | undefined {
  if (headline.entry.kind !== "deb") return undefined;
  return html`<section id="remove"><h2>Remove</h2>
<p>To remove only this package, run <code>sudo apt remove ${name}</code>. To remove the repository too:</p>
${snippet("the line that removes", oneLine(site, "--undo", name))}</section>\n`;
}

export function renderPackagePage(site: Site, listing: Listing, history: History): string {
  const { name, headline } = listing;
  const { entry } = headline;
  const badge = html`<section><h2>Badge</h2><p>${badgeImage(entry)}</p>${snippet("the badge's Markdown", badgeMarkdown(site, name))}</section>`;
  return framed(site, {
    title: `${name} ${shownVersion(entry)}: ${site.title}`,
    description: synopsisOf(entry),
    top: TOP,
    hasRemoval: entry.kind === "deb",
    style: PACKAGE_STYLE,
    script: PACKAGE_SCRIPT,
    hero: hero(site, listing, history),
    body: html`<div>\n${about(entry)}${versionTable(site, listing, history)}${changes(listing, history)}${removal(site, listing)}</div>
<div class="side">\n${facts(entry, history)}${relations(entry)}${badge}\n</div>`,
  });
}
