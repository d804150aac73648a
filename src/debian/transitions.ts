// What an upgrade must do where dpkg does nothing by itself: dpkg-maintscript-helper(1).
import { shellWord } from "../base/text";

export const TRANSITION_VERBS = ["rm_conffile", "mv_conffile", "dir_to_symlink", "symlink_to_dir"] as const;

export interface Transition {
  verb: (typeof TRANSITION_VERBS)[number];
  path: string;
  /** A conffile's new path, or a link's target. `rm_conffile` has none. */
  target?: string;
  /** It is for upgrades from this version and earlier ones. Without one, it is for all. */
  lastVersion?: string;
  /** The package that owns the path, if that is not the one whose script runs. */
  owner?: string;
}

/** The words of a line, without the quotes around them. */
export function quotedWords(line: string): string[] {
  const found = line.match(/(?:"[^"]*"|'[^']*'|\\.|[^\s"'\\])+/g) ?? [];
  return found.map((word) => word.replace(/"([^"]*)"|'([^']*)'|\\(.)/g, "$1$2$3"));
}

/** From the helper's arguments before `--`. `undefined` if they are not those of any of its commands. */
export function toTransition([first, path, ...rest]: string[]): Transition | undefined {
  const verb = TRANSITION_VERBS.find((each) => each === first);
  const [target, lastVersion, owner, extra] = verb === "rm_conffile" ? [undefined, ...rest] : rest;
  if (!verb || !path || (verb !== "rm_conffile" && !target) || extra !== undefined) return undefined;
  return { verb, path, target, lastVersion: lastVersion || undefined, owner };
}

export function formatTransition({ verb, path, target, lastVersion, owner }: Transition): string {
  const words = [verb, path, target, lastVersion ?? (owner && ""), owner];
  return words
    .filter((word) => word !== undefined)
    .map(shellWord)
    .join(" ");
}
