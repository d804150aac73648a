// Manual pages: man-pages(7).
import { posix } from "node:path";

const TITLE_LINE = /^\.(?:TH|Dt)\s+(?:"[^"]*"|\S+)\s+"?([1-9][a-z]*)/m;
const ROFF_MACRO = /^[.'] ?(TH|Dt|SH|so) /m;
const LANGUAGE = /^(.+)\.([a-z]{2}_[A-Z]{2}|de|es|fr|it|ja|ko|nl|pt|ru|sv|uk|zh)$/;

/** `text` is asked for only where the name leaves it open. */
export function isManPage(path: string, text: () => string): boolean {
  const name = posix.basename(path);
  // tool-1.2.gz is a version, not a section.
  if (/\.[1-9][a-z]{0,3}\.gz$/.test(name)) return !/\d\.\d+\.gz$/.test(name);
  return /\.([1-9][a-z]{0,3}|man)$/.test(name) && ROFF_MACRO.test(text());
}

/** Where a page goes in a package, if its name or its title line tells the section. */
export function placeOfManPage(fileName: string, text: string): string | undefined {
  const name = fileName.replace(/\.gz$/, "");
  const [, stem = name.replace(/\.(man|roff)$/, ""), named] = /^(.+)\.([1-9][a-z]*)$/.exec(name) ?? [];
  const section = named ?? TITLE_LINE.exec(text)?.[1];
  if (!section) return undefined;
  const [, title = stem, language = ""] = LANGUAGE.exec(stem) ?? [];
  return `usr/share/man/${language}/man${section.charAt(0)}/${title}.${section}.gz`;
}
