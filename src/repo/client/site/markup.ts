// The frame and the small parts that the pages share.
import { createHash } from "node:crypto";
import { formatSize } from "../../../base/limits";
import { type Entry, sizeOf } from "../../model/entry";
import { SCRIPT } from "./script";
import { downloadAddress, MARK, type Site } from "./site";

/** Any text as HTML or XML. What XML forbids even as a reference is replaced. */
export function text(plain: string): string {
  return plain.replace(/[&<>"']|[^\t\n -~\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (character) =>
    "&<>\"'".includes(character) ? `&#${character.charCodeAt(0)};` : "\ufffd",
  );
}

export const link = (address: string, label: string): string => `<a href="${text(address)}">${text(label)}</a>`;

/** The page's script gives it a button that copies it, which screen readers name after `label`. */
export const snippet = (label: string, code: string, style = "snippet"): string =>
  `<div class="${style}" data-label="${text(label)}"><pre tabindex="0">${text(code)}</pre></div>`;

export function date(seconds: number): string {
  const day = new Date(seconds * 1000).toISOString().slice(0, 10);
  return `<time datetime="${day}">${day}</time>`;
}

/** A row of short facts for the top of a page. The values are markup. */
export function keyFacts(facts: [term: string, markup: string | undefined][]): string {
  const shown = facts.map(([term, markup]) => (markup ? `<div><dt>${term}</dt><dd>${markup}</dd></div>` : ""));
  return `<dl class="facts">${shown.join("")}</dl>`;
}

export const download = (site: Site, entry: Entry, top: string): string =>
  `<a class="file" href="${text(downloadAddress(site, entry, top))}">${text(entry.architecture)} <span>${formatSize(sizeOf(entry))}</span></a>`;

const BOX = "M12 2 3 7v10l9 5 9-5V7zM3 7l9 5 9-5M12 12v10";
const LOGO = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${BOX}"/></svg>`;
const ICON = `data:image/svg+xml,${encodeURI(`<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'><path fill='none' stroke='royalblue' stroke-width='2' d='${BOX}'/></svg>`)}`;
const POLICY = `default-src 'none'; base-uri 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;

export interface Page {
  title: string;
  description: string;
  /** Leads from the page to the site's root. */
  top: string;
  style: string;
  /** Markup: more for the head, the dark band at the top, and the rest. */
  head?: string;
  hero: string;
  body: string;
}

/** A page needs no other file, so it looks the same from any server, whatever types that gives its files. */
export function framed({ title: brand, paths }: Site, page: Page): string {
  const home = page.top + paths.page;
  const feed = page.top + paths.feed;
  return `<!doctype html>
<!-- ${MARK} -->
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${text(page.title)}</title>
<meta name="description" content="${text(page.description)}">
<link rel="icon" href="${ICON}">
<link rel="alternate" type="application/atom+xml" title="Releases" href="${feed}">${page.head ?? ""}
<style>${page.style}</style>
<header><nav class="wide" aria-label="Site"><a class="brand" href="${home}">${LOGO}${text(brand)}</a>
<a href="${home}#packages">Packages</a> <a href="${home}#setup">Setup</a> <a href="${feed}">Feed</a></nav></header>
<main>
<div class="hero"><div class="wide">
${page.hero}
</div></div>
<div class="wide columns">
${page.body}
</div>
</main>
<footer class="wide">A signed APT repository, published with debship.</footer>
<script>${SCRIPT}</script>
</html>
`;
}
