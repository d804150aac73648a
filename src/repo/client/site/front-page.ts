// The repository's index.html.
import { unique } from "../../../base/collections";
import { count } from "../../../base/text";
import { isPackageName } from "../../../debian/names";
import { DISTROS, distroTitle, SUITE_DISTROS } from "../../../distro/distros";
import { day } from "../../../pgp/health";
import { armoredPublicKeyring, fingerprintOf, type Key } from "../../../pgp/keys";
import { keyringName } from "../../model/profile";
import type { Suite } from "../../model/suite";
import { mainEntries, namesOf } from "../main-packages";
import { ansibleTasks, dockerfile, extrepoEntry, installLines, type Offer, unattendedUpgrades } from "../recipes";
import { publishedName } from "../sources";
import type { Released } from "./feed";
import { type Content, html, joined, type Markup } from "./html";
import { oneLine } from "./install-script";
import { date, download, framed, keyFacts, link, snippet } from "./markup";
import { isDefault, type Listing, pagePath, shownVersion, type Site, synopsisOf } from "./site";
import { FRONT_STYLE } from "./style";

/** The browser lays out only the batches that are in view. */
const BATCH = 50;
/** A longer list goes last, or nobody would scroll to what follows it. */
const SHORT_LIST = 12;
/** Beyond this the links would be half of a heavy page. Each package's own page has them. */
const MOST_WITH_DOWNLOADS = 200;
const RELEASES_SHOWN = 4;

export interface ShownKey {
  key: Key;
  expires?: Date;
}

export interface Front {
  listings: Listing[];
  /** Newest first. */
  releases: Released[];
  keys: ShownKey[];
  snapshots: string[];
}

const offerOf = ({ profile, url }: Site, suite: Suite): Offer => ({
  profile,
  url,
  suite,
  packages: mainEntries(profile, suite.entries),
});

/** The one package that the install line brings, if there is such a one. */
function productOf({ packages }: Offer, listings: Listing[]): Listing | undefined {
  const [name, another] = namesOf(packages);
  return another ? undefined : listings.find((listing) => listing.name === name);
}

/** `toLocaleString` would first load its locale data, which takes a tenth of a small publish. */
const withCommas = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

function machinesOf({ packages, suite }: Offer): string[] {
  const built = unique(packages.map(({ architecture }) => architecture)).sort();
  if (built.length === 0) return suite.architectures;
  return built.includes("all") ? ["any"] : built;
}

function heroFacts(site: Site, offer: Offer, { listings, releases }: Front, product?: Listing): Markup {
  const entry = product?.headline.entry;
  const release = releases.find(({ offers }) => !entry || offers.some((each) => each.entry === entry));
  const distros = SUITE_DISTROS.filter(({ codename }) => site.suites.some(({ name }) => name === codename));
  return keyFacts([
    entry ? ["Version", shownVersion(entry)] : ["Packages", withCommas(listings.length)],
    [entry ? "Released" : "Last release", release && date(release.time)],
    ["Architectures", machinesOf(offer).join(", ")],
    ["Built for", distros.map(distroTitle).join(", ")],
  ]);
}

function hero(site: Site, offer: Offer, lead: string, front: Front): Markup {
  const product = productOf(offer, front.listings);
  // A title that nobody chose is OWNER-PROJECT, where users look for the program's name.
  const heading = product && site.title === site.profile.name ? product.name : site.title;
  const choice = isDefault(site, offer.suite) ? [] : ["--suite", offer.suite.name];
  const names = namesOf(offer.packages).map((name) => link(`./${pagePath(site, name)}`, name));
  const effect = names.length
    ? html`Adds the repository to apt and installs ${joined(names, ", ")}. Updates then come with <code>apt upgrade</code>.`
    : html`Adds the repository to apt. Then install any package with <code>sudo apt install NAME</code>.`;
  return html`<p><span class="tag">APT repository for Debian and Ubuntu</span></p>
<h1>${heading}</h1>
<p class="lead">${lead}</p>
${snippet("the install line", oneLine(site, ...choice), "command")}
<p>${effect} ${link(site.paths.script, "Read the script")} first, or <a href="#setup">set it up by hand</a>.</p>
${heroFacts(site, offer, front, product)}`;
}

function downloads(site: Site, { offers, headline: { suite, entry } }: Listing): Markup {
  const files = offers.filter((other) => other.suite === suite && other.entry.version === entry.version);
  const links = files.map((file) => download(site, file.entry, "./"));
  return html` <div>${joined(links, " ")}</div>`;
}

function row(site: Site, { name, headline: { suite, entry } }: Listing, more: Content): Markup {
  const title = isPackageName(name) ? html`<a href="${pagePath(site, name)}">${name}</a>` : name;
  const place = isDefault(site, suite) ? "" : ` in ${suite.name}`;
  return html`<article><h3>${title}</h3> <span class="tag">${shownVersion(entry) + place}</span> <p>${synopsisOf(entry)}</p>${more}</article>\n`;
}

function packageSection(site: Site, listings: Listing[]): Markup {
  const keyring = keyringName(site.profile);
  const rows = [...listings.filter(({ name }) => name !== keyring), ...listings.filter(({ name }) => name === keyring)];
  const markup = (listing: Listing) =>
    row(site, listing, rows.length > MOST_WITH_DOWNLOADS ? "" : downloads(site, listing));
  const batches = Array.from(
    { length: Math.ceil(rows.length / BATCH) },
    (_, at) => html`<div class="batch">\n${rows.slice(at * BATCH, (at + 1) * BATCH).map(markup)}</div>`,
  );
  return html`<section id="packages"><h2>Packages</h2>
<input id="filter" type="search" placeholder="Search ${count(rows.length, "package")}" aria-label="Search packages" hidden>
<p id="status" class="soft" role="status"></p>
${joined(batches, "\n")}</section>`;
}

function extrepo(site: Site, offer: Offer, keys: ShownKey[]): string {
  const byRelease = new Map<string, Suite>();
  for (const { codename } of DISTROS) {
    const suite = site.suites.find(({ name }) => name === codename) ?? site.main;
    if (suite) byRelease.set(codename, suite);
  }
  return extrepoEntry(offer, byRelease, armoredPublicKeyring(keys.map(({ key }) => key)));
}

function setupSection(site: Site, [offer, ...others]: [Offer, ...Offer[]], keys: ShownKey[], isLong: boolean): Markup {
  const way = (title: string, note: Content, code: string, isOpen = false) =>
    html`<details${isOpen ? " open" : ""}><summary>${title}</summary><p>${note}</p>\n${snippet(title, code)}</details>`;
  const byHand = (each: Offer) => {
    const script = html`With the script, add <code>-s -- --suite ${each.suite.name}</code> after <code>sh</code>.`;
    const note = each === offer ? "They add the same key and source as the script, as root or with sudo." : script;
    return way(`Commands for ${each.suite.name}`, note, installLines(each), each === offer && !isLong);
  };
  const { name } = site.profile;
  return html`<section id="setup"><h2>Other ways to set up</h2>
${joined([offer, ...others].map(byHand), "\n")}
${way("Dockerfile", "For an image that is based on Debian or Ubuntu.", dockerfile(offer))}
${way("Ansible", "Two tasks for a playbook.", ansibleTasks(offer))}
${way("extrepo", html`The entry for extrepo's list of repositories. Once it is there, use <code>sudo extrepo enable ${name}</code> in place of the other ways.`, extrepo(site, offer, keys))}
${way("Unattended upgrades", "Installs each new release without being asked.", unattendedUpgrades(offer))}
${way("Undo", "Removes the repository, its key, and the main package or those that you name after it.", oneLine(site, "--undo"))}
</section>`;
}

function releaseSection(site: Site, releases: Released[]): Markup | undefined {
  const items = releases.slice(0, RELEASES_SHOWN).map(({ time, offers }) => {
    const [{ entry, suite }] = offers;
    const place = offers.some((offer) => isDefault(site, offer.suite)) ? "" : ` in ${suite.name}`;
    return html`<li>${link(pagePath(site, entry.name), `${entry.name} ${shownVersion(entry)}`)} <span class="soft">${date(time)}${place}</span></li>`;
  });
  return items.length ? html`<section><h2>Latest releases</h2><ol class="releases">${items}</ol></section>` : undefined;
}

function suiteSection({ suites }: Site, snapshots: string[]): Markup {
  const facts = suites.map(
    ({ name, architectures, components }) =>
      html`<dt><span class="tag">${name}</span></dt><dd>${architectures.join(", ")} <span class="soft">in ${components.join(", ")}</span></dd>`,
  );
  if (snapshots.length) {
    const names = snapshots.map((name) => html`<code>${name}</code>`);
    facts.push(html`<dt>Snapshots, for the <code>Suites:</code> line</dt><dd>${joined(names, html`<br>`)}</dd>`);
  }
  return html`<section><h2>Suites</h2><dl>\n${joined(facts, "\n")}</dl></section>`;
}

function keySection({ profile }: Site, keys: ShownKey[]): Markup {
  const shown = keys.map(({ key, expires }) => {
    // Set apart without spaces, so that it can be copied and searched for whole.
    const groups = fingerprintOf(key)
      .match(/.{4}/g)
      ?.map((group) => html`<span>${group}</span>`);
    return html`<p><code class="fingerprint" data-fingerprint="${fingerprintOf(key)}">${groups}</code> <span class="soft">${expires ? `expires ${day(expires)}` : "never expires"}</span></p>`;
  });
  const files = ["key.asc", "key.gpg"].map(
    (name) => html`<a class="file" href="${publishedName(profile, name)}">${name}</a>`,
  );
  return html`<section id="key"><h2>Signing ${keys.length > 1 ? "keys" : "key"}</h2>\n${joined(shown, "\n")}\n<p>${joined(files, " ")}</p></section>`;
}

function leadOf({ suite }: Offer, product?: Listing): string {
  const summary = suite.fields.get("Description") || (product && synopsisOf(product.headline.entry));
  const machines = unique(suite.architectures).join(", ");
  return summary ? summary.charAt(0).toUpperCase() + summary.slice(1) : `Signed packages for ${machines}.`;
}

export function renderFrontPage(site: Site, front: Front): string {
  const { listings, releases, keys, snapshots } = front;
  const [offer, ...others] = site.suites.map((suite) => offerOf(site, suite));
  if (!offer) return "";
  const lead = leadOf(offer, productOf(offer, listings));
  const isLong = listings.length > SHORT_LIST;
  const sections = [packageSection(site, listings), setupSection(site, [offer, ...others], keys, isLong)];
  if (isLong) sections.reverse();
  const side = [releaseSection(site, releases), suiteSection(site, snapshots), keySection(site, keys)];
  return framed(site, {
    title: `${site.title}: APT repository`,
    description: lead,
    top: "",
    style: FRONT_STYLE,
    hero: hero(site, offer, lead, front),
    body: html`<div>\n${joined(sections, "\n")}\n</div>\n<div class="side">\n${joined(side, "\n")}\n</div>`,
  });
}
