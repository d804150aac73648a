// Completions for bash, zsh and fish.
import { posix } from "node:path";
import { unique } from "../../base/collections";
import { words } from "../../base/text";

export type ShellName = "bash" | "zsh" | "fish";

export interface Shell {
  name: ShellName;
  /** A file's ending, or the name of its folder. */
  path: RegExp;
  /** A line that only this shell's completions have. Its group holds the commands, and perhaps options too. */
  line: RegExp;
  /** Where the completion of a command goes in a package. */
  place: (command: string) => string;
}

export const ZSH_FOLDER = "usr/share/zsh/vendor-completions";

const ZSH: Shell = {
  name: "zsh",
  path: /[./]zsh(\/[^/]+)?$/,
  line: /^#compdef +(.*)/gm,
  place: (command) => `${ZSH_FOLDER}/_${command}`,
};

export const SHELLS: Shell[] = [
  ZSH,
  {
    name: "fish",
    path: /[./]fish(\/[^/]+)?$/,
    line: /^[ \t]*complete +(?:-c|--command) +(\S+)/gm,
    place: (command) => `usr/share/fish/vendor_completions.d/${command}.fish`,
  },
  {
    name: "bash",
    path: /[./]bash([-_]completion)?(\/[^/]+)?$/,
    line: /^(?:[ \t]*|[^#\n]*(?:&&|;) *)complete .*-[FWC] +(?:"[^"\n]*"|'[^'\n]*'|\S+)(.*)/gm,
    place: (command) => `usr/share/bash-completion/completions/${command}`,
  },
];

const hasLineOf = (shell: Shell, text: string) => text.search(shell.line) >= 0;

/** By the file's name, else by its text. */
export function shellOf(path: string, text: string): Shell | undefined {
  const shell = SHELLS.find((each) => each.path.test(path)) ?? SHELLS.find((each) => hasLineOf(each, text));
  return shell ?? (posix.basename(path).startsWith("_") ? ZSH : undefined);
}

/** The commands that it completes, as far as it names them plainly. */
export function completedCommands(shell: Shell, text: string): string[] {
  const named = [...text.matchAll(shell.line)].flatMap(([, rest = ""]) =>
    words(rest.replace(/[;&|#].*/, "").replace(/(^|\s)-[oAGXPSFWC] +\S+/g, "")),
  );
  const unquoted = named.map((word) => word.replace(/^(["'])(.*)\1$/, "$2").replace(/=.*/, ""));
  return unique(unquoted.filter((word) => /^[\w.+][\w.+-]*$/.test(word)));
}

const PATH_SIGNS = [/complet/i, /site-functions/i, /(^|\/)_[^/]+$/, /(^|[./])(bash|zsh|fish)([./]|$)/i];

export const mayBeCompletion = (path: string): boolean => PATH_SIGNS.some((sign) => sign.test(path));

/** `text` is asked for only where the path fits. */
export function isCompletion(path: string, text: () => string): boolean {
  if (!mayBeCompletion(path)) return false;
  const content = text();
  if (/^[ \t]*(complete|compdef) /m.test(content) || SHELLS.some((shell) => hasLineOf(shell, content))) return true;
  return /^_|\.zsh$/.test(posix.basename(path)) && content.includes("_arguments");
}
