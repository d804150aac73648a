// The repository's index.html.
import { unique } from "../../../base/collections";
import { distroTitle } from "../../../distro/distros";
import { day } from "../../../pgp/health";
import { fingerprintOf, type Key } from "../../../pgp/keys";
import type { Suite } from "../../model/suite";
import { choiceOf, distroOfSuite, distrosOf, isDefault, shownVersion } from "../following";
import { architecturesOf, type Setup } from "../install/settings";
import { publishedName, sourcesName } from "../sources";
import { leadingOffer, type Released } from "./feed";
import { type History, machineOf, needsArmv7 } from "./history";
import { html, joined, type Markup } from "./html";
import { argumentsFor, oneLine } from "./install-script";
import { armv7Note, date, framed, installLine, keyFacts, link } from "./markup";
import { packageSection } from "./package-list";
import { FRONT_SCRIPT } from "./script";
import { currentOffers, type Listing, offerPath, pagePath, type Site, synopsisOf } from "./site";
import { FRONT_STYLE } from "./style";
import { removeSection, setupSection, versionSection } from "./ways";

const RELEASES_SHOWN = 4;

export interface ShownKey {
  key: Key;
  expires?: Date;
}

interface Front {
  listings: Listing[];
  /** Newest first. */
  releases: Released[];
  keys: ShownKey[];
  snapshots: string[];
  setup: Setup;
  history: History;
}

/** What the install line gives. */
interface Headline {
  suite: Suite;
  packages: Listing[];
  /** The package, if there is just one. */
  product?: Listing;
}

/** `toLocaleString` would first load its locale data, which takes a tenth of a small publish. */
const withCommas = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** The architectures of the main packages, or else of all packages. */
function machinesOf(site: Site, packages: Listing[], history: History): string[] {
  const ofMain = unique(packages.flatMap(currentOffers).map(({ entry }) => machineOf(history, entry))).sort();
  if (ofMain.length) return ofMain.includes("all") ? ["any"] : ofMain.filter((machine) => machine !== "source");
  const ofAll = architecturesOf(site);
  const specific = ofAll.filter((machine) => machine !== "all");
  return specific.length || ofAll.length === 0 ? specific : ["any"];
}

function heroFacts(site: Site, headline: Headline, { listings, releases, keys, history }: Front): Markup {
  const entry = headline.product?.headline.entry;
  const release = releases.find(({ offers }) => !entry || offers.some((each) => each.entry === entry));
  const served = site.suites.filter((suite) => choiceOf(suite) === choiceOf(headline.suite));
  const fingerprints = keys.map(({ key }) => html`<code>${fingerprintOf(key)}</code>`);
  return keyFacts([
    entry ? ["Version", shownVersion(entry)] : ["Packages", withCommas(listings.length)],
    [entry ? "Released" : "Last release", release && date(release.time)],
    ["Architectures", machinesOf(site, headline.packages, history).join(", ")],
    ["Built for", distrosOf(served).map(distroTitle).join(", ")],
    ["Key fingerprint", html`<a href="#key">${joined(fingerprints, html`<br>`)}</a>`],
  ]);
}

function hero(site: Site, headline: Headline, lead: string, front: Front): Markup {
  const { product, packages, suite } = headline;
  // The default title is OWNER-PROJECT, but users look for the program's name.
  const heading = product && site.title === site.profile.name ? product.name : site.title;
  const names = packages.map(({ name }) => link(`./${pagePath(site, name)}`, name));
  const what = front.setup.needs.hasDistroSuites
    ? "The line adds the repository for your distro"
    : "The line adds the repository";
  const effect = names.length
    ? html`${what} to apt and installs ${joined(names, ", ")}. After that, <code>apt upgrade</code> installs new releases.`
    : html`${what} to apt. To install a package, use the line on <a href="#packages">its page</a>.`;
  const isForArmv7 = packages.flatMap(currentOffers).some(({ entry }) => needsArmv7(front.history, entry));
  return html`<p><span class="tag">APT repository for Debian and Ubuntu</span></p>
<h1>${heading}</h1>
<p class="lead">${lead}</p>
${installLine(oneLine(site, ...argumentsFor(site, suite)))}
<p>${effect}<br>${link(site.paths.script, "Read the script")} first, or see <a href="#setup">other ways to set up</a>.</p>
${isForArmv7 ? armv7Note : undefined}${heroFacts(site, headline, front)}`;
}

function releaseSection(site: Site, releases: Released[]): Markup | undefined {
  // A promoted version is in the list twice, and the later time counts.
  const latest = releases.filter(
    (release, at) =>
      !releases.slice(0, at).some(({ offers }) => offers.some((offer) => release.offers.includes(offer))),
  );
  const items = latest.slice(0, RELEASES_SHOWN).map((release) => {
    const offer = leadingOffer(site, release);
    const place = isDefault(site, offer.suite) ? "" : ` in ${choiceOf(offer.suite)}`;
    return html`<li>${link(offerPath(site, offer), `${offer.entry.name} ${shownVersion(offer.entry)}`)} <span class="soft">${date(release.time)}${place}</span></li>`;
  });
  return items.length ? html`<section><h2>Latest releases</h2><ol class="releases">${items}</ol></section>` : undefined;
}

function suiteSection({ profile, suites }: Site, snapshots: string[]): Markup {
  const facts = suites.map(({ name, architectures, components }) => {
    const distro = distroOfSuite({ name });
    const source = html`<a href="${publishedName(profile, sourcesName(name))}" aria-label="The source file of ${name}">source file</a>`;
    return html`<dt><span class="tag">${name}</span> ${source}</dt><dd>${distro && `${distroTitle(distro)}: `}${architectures.join(", ")} <span class="soft">in ${components.join(", ")}</span></dd>`;
  });
  if (snapshots.length) {
    const names = snapshots.map((name) => html`<code>${name}</code>`);
    facts.push(html`<dt>Snapshots, for the <code>Suites:</code> line</dt><dd>${joined(names, html`<br>`)}</dd>`);
  }
  return html`<section><h2>Suites</h2><dl>\n${joined(facts, "\n")}</dl></section>`;
}

function keySection({ profile }: Site, keys: ShownKey[]): Markup {
  const shown = keys.map(({ key, expires }) => {
    // The top of the page has it without spaces, so the browser's search finds either form.
    const grouped = fingerprintOf(key).replace(/.{4}(?!$)/g, "$& ");
    return html`<p><span class="soft">Fingerprint</span> <code class="fingerprint" data-fingerprint="${fingerprintOf(key)}">${grouped}</code> <span class="soft">${expires ? `expires ${day(expires)}` : "never expires"}</span></p>`;
  });
  const files = ["key.asc", "key.gpg"].map(
    (name) => html`<a class="file" href="${publishedName(profile, name)}">${name}</a>`,
  );
  return html`<section id="key"><h2>Signing ${keys.length > 1 ? "keys" : "key"}</h2>\n${joined(shown, "\n")}
<p class="soft">The script and the commands check this fingerprint, and stop if the key is different.</p>
<p>${joined(files, " ")}</p></section>`;
}

function leadOf({ suite, product }: Headline): string {
  const summary = suite.fields.get("Description") || (product && synopsisOf(product.headline.entry));
  return summary ? summary.charAt(0).toUpperCase() + summary.slice(1) : "Signed packages to install with apt";
}

export function renderFrontPage(site: Site, front: Front): string {
  const { listings, releases, keys, snapshots, setup, history } = front;
  const [suite] = site.suites;
  if (!suite) return "";
  const packages = listings.filter(({ name }) => setup.mainNames.includes(name));
  const headline = { suite, packages, product: packages.length === 1 ? packages[0] : undefined };
  const lead = leadOf(headline);
  const list = packageSection(site, listings, history);
  const publicKeys = keys.map(({ key }) => key);
  const ways = [versionSection(site, setup), removeSection(site, setup), setupSection(site, suite, setup, publicKeys)];
  const side = [releaseSection(site, releases), keySection(site, keys), suiteSection(site, snapshots)];
  return framed(site, {
    title: `${site.title}: APT repository`,
    description: lead,
    top: "",
    hasRemoval: true,
    style: FRONT_STYLE,
    script: FRONT_SCRIPT,
    hero: hero(site, headline, lead, front),
    body: html`<div>\n${joined([list, ...ways], "\n")}\n</div>\n<div class="side">\n${joined(side, "\n")}\n</div>`,
  });
}
