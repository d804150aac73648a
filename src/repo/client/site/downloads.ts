// Links to package files. A file that was built for one distro always has that distro's name next to it.
import { groupBy, unique } from "../../../base/collections";
import { formatSize } from "../../../base/limits";
import { type Distro, distroOfVersion, distroTitle } from "../../../distro/distros";
import { sizeOf } from "../../model/entry";
import { keyringName } from "../../model/profile";
import { distroOfSuite, distrosOf } from "../following";
import { type History, machineOf } from "./history";
import { html, joined, type Markup } from "./html";
import { downloadAddress, type Offered, type Site } from "./site";

/** The keyring package is the same file in every suite. */
function builtFor({ profile }: Site, { suite, entry }: Offered): Distro | undefined {
  if (entry.name === keyringName(profile)) return undefined;
  return distroOfSuite(suite) ?? distroOfVersion(entry.version);
}

/** `top` leads from the page to the site's root. `noteOf` may add to the distro's name. */
export function downloads(
  site: Site,
  offers: Offered[],
  history: History,
  top: string,
  noteOf: (offer: Offered) => string = () => "",
): Markup {
  const linkTo = ({ entry }: Offered) =>
    html`<a class="file" href="${downloadAddress(site, entry, top)}">${machineOf(history, entry)} <span>${formatSize(sizeOf(entry))}</span></a>`;
  const distros = unique([
    undefined,
    ...distrosOf(offers.map(({ suite }) => suite)),
    ...offers.map((offer) => builtFor(site, offer)),
  ]);
  const groups: Markup[] = [];
  for (const distro of distros) {
    const group = offers.filter((offer) => builtFor(site, offer) === distro);
    const [first] = group;
    if (!first) continue;
    // Several suites may offer the same file.
    const links = joined(
      [...groupBy(group.map(linkTo), String).values()].map(([link]) => link),
      " ",
    );
    if (!distro) groups.push(links);
    else {
      const label = html`<span class="soft">${distroTitle(distro)}${noteOf(first)}</span>`;
      groups.push(html`<div data-distro="${distroOfSuite(first.suite)?.codename}">${label} ${links}</div>`);
    }
  }
  return joined(groups, " ");
}

/** The page's script shows it, and hides what is for other distros. */
export function distroChooser(distros: Distro[]): Markup | undefined {
  if (distros.length === 0) return undefined;
  const options = distros.map((distro) => html`<option value="${distro.codename}">${distroTitle(distro)}</option>`);
  return html`<p id="chooser" hidden><label>Downloads for <select id="distro" autocomplete="off"><option value="">every distro</option>${options}</select></label></p>`;
}
