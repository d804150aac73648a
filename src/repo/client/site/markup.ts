// The frame and the small parts that the pages share.
import { createHash } from "node:crypto";
import { type Content, html, type Markup, trusted } from "./html";
import { withWget } from "./install-script";
import { HOW_TO_KEEP, MARK, type Site } from "./site";

export const link = (address: string, label: string): Markup => html`<a href="${address}">${label}</a>`;

/** The page's script gives it a button that copies it, which screen readers name after `label`. */
export const snippet = (label: string, code: string, style = "snippet"): Markup =>
  html`<div class="${style}" data-label="${label}"><pre tabindex="0">${code}</pre></div>`;

export function date(seconds: number): Markup {
  const day = new Date(seconds * 1000).toISOString().slice(0, 10);
  return html`<time datetime="${day}">${day}</time>`;
}

/** A fact that has no value is not shown. */
export type Fact = [term: string, value: Content];

/** A row of short facts for the top of a page. */
export function keyFacts(facts: Fact[]): Markup {
  const known = facts.filter(([, value]) => value);
  return html`<dl class="facts">${known.map(([term, value]) => html`<div><dt>${term}</dt><dd>${value}</dd></div>`)}</dl>`;
}

/** A block that opens. `id` is for links to it. */
export const folded = (title: string, content: Content, id?: string): Markup =>
  html`<details${id && html` id="${id}"`}><summary>${title}</summary>${content}</details>`;

const WGET_NOTE = html`<p>In any line on this site, you can replace <code>curl -fsSL</code> with <code>wget -nv -O-</code>.</p>`;

/** The line at the top of a page. */
export const installLine = (line: string): Markup =>
  html`${snippet("the install line", line, "command")}
${folded("No curl? Use wget", [snippet("the install line with wget", withWget(line), "command"), WGET_NOTE])}`;

export const armv7Note = html`<p>The build for 32-bit ARM needs an ARMv7 processor, so it does not run on a Raspberry Pi 1 or Zero.</p>\n`;

const BOX = "M12 2 3 7v10l9 5 9-5V7zM3 7l9 5 9-5M12 12v10";
const LOGO = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${BOX}"/></svg>`;
const ICON = `data:image/svg+xml,${encodeURI(`<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'><path fill='none' stroke='royalblue' stroke-width='2' d='${BOX}'/></svg>`)}`;
const policies = new Map<string, string>();

/** Lets the page's one script run, and nothing load. Thousands of pages may share it. */
function policyFor(script: string): string {
  const policy =
    policies.get(script) ??
    `default-src 'none'; base-uri 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`;
  policies.set(script, policy);
  return policy;
}

interface Page {
  title: string;
  description: string;
  /** Leads from the page to the site's root. */
  top: string;
  /** Whether the page has its own section "Remove". */
  hasRemoval: boolean;
  style: string;
  script: string;
  /** The dark band at the top, and the rest. */
  hero: Markup;
  body: Markup;
}

/** A page needs no other file, so it looks the same from any server, whatever types that gives its files. */
export function framed({ title: brand, paths }: Site, page: Page): string {
  const home = page.top + paths.page;
  // On the front page these links load nothing, and so keep the search.
  const front = page.top && home;
  const feed = page.top + paths.feed;
  return html`<!doctype html>
<!-- ${MARK} -->
<!-- ${HOW_TO_KEEP} -->
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${trusted(policyFor(page.script))}">
<title>${page.title}</title>
<meta name="description" content="${page.description}">
<link rel="icon" href="${trusted(ICON)}">
<link rel="alternate" type="application/atom+xml" title="Releases" href="${feed}">
<style>${trusted(page.style)}</style>
<header><nav class="wide" aria-label="Site"><a class="brand" href="${home}">${LOGO}${brand}</a>
<a id="list" href="${front}#packages">Packages</a> <a href="${front}#setup">Setup</a> <a href="${page.hasRemoval ? "" : front}#remove">Remove</a> <a href="${feed}">Feed</a></nav></header>
<main>
<div class="hero"><div class="wide">
${page.hero}
</div></div>
<div class="wide columns">
${page.body}
</div>
</main>
<footer class="wide">A signed APT repository, published with debship.</footer>
<script>${trusted(page.script)}</script>
</html>
`.toString();
}
