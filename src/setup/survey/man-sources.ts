// Manual pages that a project keeps in another markup.
import { basename } from "node:path";
import { shellWord } from "../../base/text";
import type { Plan } from "../plan";
import { escapeRegExp, type Files } from "./files";
import { keepingOutput } from "./printed";

/** What follows a page's own name, as in `hello.1.md`. */
export const MARKUP = "\\.(scd|md|adoc|ronn)";

/** The source of the page that is to be at `path`. */
export const findMarkup = (files: Files, path: string): string | undefined =>
  files.matching(new RegExp(`(^|/)${escapeRegExp(basename(path, ".gz"))}${MARKUP}$`))[0];

/** The package that converts `source`, and its command, which prints the page. */
function converterOf(files: Files, source: string): [name: string, command: string] {
  const word = shellWord(source);
  if (source.endsWith(".scd")) return ["scdoc", `scdoc <${word}`];
  if (source.endsWith(".adoc")) return ["asciidoctor", `asciidoctor -b manpage -o - ${word}`];
  if (source.endsWith(".ronn")) return ["ronn", `ronn --roff --pipe ${word}`];
  // Each dialect of Markdown has its own way to give the title.
  const text = files.read(source);
  if (/^\S+\(\d\) +-+ .*\n=+$|^# \S+\(\d\) +-+ /m.test(text)) return ["ronn", `ronn --roff --pipe ${word}`];
  return /^(%|---\n)/.test(text)
    ? ["pandoc", `pandoc --standalone --to man ${word}`]
    : ["go-md2man", `go-md2man -in ${word}`];
}

/** Gives the commands that make the page `target` of `source`, and adds their tool to the plan. */
export function converting(files: Files, plan: Plan, source: string, target: string): string[] {
  const [tool, command] = converterOf(files, source);
  plan.add("build-depends", tool, "its manual pages");
  return keepingOutput(command, target);
}
