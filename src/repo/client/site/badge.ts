// badges/NAME.svg, in the size and shape that READMEs are used to.
import type { Entry } from "../../model/entry";
import { shownVersion } from "../following";
import { html, type Markup } from "./html";
import { addressOf, badgePath, MARK, pagePath, type Site } from "./site";

const LABEL_WIDTH = 30;

export function badgeImage(entry: Entry): Markup {
  const version = shownVersion(entry);
  // The reader's font is unknown, so the text is fitted to an estimate of its width.
  const length = Math.round(7 * version.length - 3 * version.replace(/[^.:-]/g, "").length);
  const width = LABEL_WIDTH + length + 12;
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" viewBox="0 0 ${width} 20" role="img" aria-label="apt: ${version}">\
<rect width="${width}" height="20" rx="3" fill="#3b45cf"/><path d="M3 0h${LABEL_WIDTH - 3}v20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#3d4254"/>\
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11"><text x="6" y="14" textLength="18">apt</text>\
<text x="${LABEL_WIDTH + 6}" y="14" textLength="${length}">${version}</text></g></svg>`;
}

export const renderBadge = (entry: Entry): string => html`${badgeImage(entry)}\n<!-- ${MARK} -->\n`.toString();

export function badgeMarkdown(site: Site, name: string): string {
  const target = (path: string) => addressOf(site, path).replaceAll("(", "%28").replaceAll(")", "%29");
  return `[![${name} on apt](${target(badgePath(site, name))})](${target(pagePath(site, name))})`;
}
