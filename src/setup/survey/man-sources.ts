// Manual pages that a project keeps in another markup.
import { basename } from "node:path";
import { shellWord } from "../../base/text";
import { escapeRegExp, type ProjectFiles } from "./files";

/** What follows a page's own name, as in `hello.1.md`. */
export const MARKUP = "\\.(scd|md|adoc|ronn)";

/** The source of the page that is to be at `path`. */
export const findMarkup = (files: ProjectFiles, path: string): string | undefined =>
  files.matching(new RegExp(`(^|/)${escapeRegExp(basename(path, ".gz"))}${MARKUP}$`))[0];

export interface Conversion {
  /** The package that converts it. */
  tool: string;
  /** Prints the page. */
  command: string;
}

export function conversionOf(files: ProjectFiles, source: string): Conversion {
  const word = shellWord(source);
  const byRonn = { tool: "ronn", command: `ronn --roff --pipe ${word}` };
  if (source.endsWith(".scd")) return { tool: "scdoc", command: `scdoc <${word}` };
  if (source.endsWith(".adoc")) return { tool: "asciidoctor", command: `asciidoctor -b manpage -o - ${word}` };
  if (source.endsWith(".ronn")) return byRonn;
  // Each dialect of Markdown has its own way to give the title.
  const text = files.read(source);
  if (/^\S+\(\d\) +-+ .*\n=+$|^# \S+\(\d\) +-+ /m.test(text)) return byRonn;
  if (/^(%|---\n)/.test(text)) return { tool: "pandoc", command: `pandoc --standalone --to man ${word}` };
  return { tool: "go-md2man", command: `go-md2man -in ${word}` };
}
