// Completions and manual pages that a program prints when it is asked.
import { posix } from "node:path";
import { shellWord } from "../../base/text";
import type { ShellName } from "../../packaging/recognise/completion";
import type { ProposedProgram } from "../proposal/proposal";
import { either, escapeRegExp, type ProjectFiles } from "./files";

export type Printable = ShellName | "man";

/** In the order in which their completions are written. */
export const SHELL_NAMES: ShellName[] = ["bash", "zsh", "fish"];

/** The files that may show how a program is called. */
const MAY_SHOW_USAGE = either(
  [
    /\.(md|rst|adoc|sh|mk)$/,
    /(^|\/)(README|Makefile|justfile|PKGBUILD)$/,
    /^\.github\/workflows\//,
    /^\.?goreleaser/,
    /^Taskfile/,
  ],
  "i",
);

export interface Printer {
  /** What to put after the program. */
  words: string;
  file: string;
}

function documented(files: ProjectFiles, name: string, what: Printable): Printer | undefined {
  const program = `(?:(?<![\\w.-])${escapeRegExp(name)}(?:\\$\\(\\w+\\))?|"?\\$\\{?(?:BIN|EXE)\\}?"?|go run \\.\\S*)`;
  const words =
    what === "man"
      ? "((?:--)?(?:gen(?:erate)?[- =])?man(?:-?page)?)(?= *[>|])"
      : `((?:(?:--)?gen\\w* )?[\\w-]*complet[\\w-]*?[ =-](?:(?:-s|--shell|-t|--type)[ =])?)(?:${what}\\b|"?\\$\\{?sh\\w*|<shell>)`;
  const hit = files
    .search(MAY_SHOW_USAGE, new RegExp(`${program} ${words}`))
    .find(({ path }) => !/change|news|history/i.test(path));
  return hit && { words: `${hit.found[1] ?? ""}${what === "man" ? "" : what}`, file: hit.path };
}

/** Cobra gives every program with subcommands a `completion` command, unless that is turned off. */
function byCobra(files: ProjectFiles, what: Printable): Printer | undefined {
  if (!/^\s*(require )?github\.com\/spf13\/cobra \S+$/m.test(files.read("go.mod"))) return undefined;
  const has = (sign: RegExp) => files.search(/(?<!_test)\.go$/, sign)[0]?.path;
  if (what === "man") {
    const file = has(/Use: +"man",[^]*(NewManPage|roff)[^]*(Stdout|Print)/);
    return file ? { words: "man", file } : undefined;
  }
  const isStock = has(/\.AddCommand\(/) && !has(/DisableDefaultCmd *[:=] *true|Use: +"completion/);
  return isStock ? { words: `completion ${what}`, file: "go.mod" } : undefined;
}

export function findPrinter(files: ProjectFiles, { name }: ProposedProgram, what: Printable): Printer | undefined {
  return documented(files, name, what) ?? byCobra(files, what);
}

/** What belongs at an installed path. */
export function printableAt(destination: string): Printable | undefined {
  return /\/man\d(\/|$)/.test(destination) ? "man" : SHELL_NAMES.find((shell) => destination.includes(shell));
}

/** The commands that have the program at `path` print into `target`. */
export const printing = (path: string, { words }: Printer, target: string): string[] =>
  keepingOutput(`${shellWord(path.includes("/") ? path : `./${path}`)} ${words}`, target);

/** The commands that put what `command` prints into `target`. */
export function keepingOutput(command: string, target: string): string[] {
  const folder = posix.dirname(target);
  return [
    ...(folder === "." ? [] : [`mkdir -p ${shellWord(folder)}`]),
    `${command}${target.endsWith(".gz") ? " | gzip -9n" : ""} >${shellWord(target)}`,
  ];
}
