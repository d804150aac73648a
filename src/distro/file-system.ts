// How the file system of Debian and Ubuntu is laid out.
import { posix } from "node:path";
import { wildcard } from "../base/paths";

/** Folders that are links to others. dpkg cannot tell that a path through one is the same file as the real path. */
const ALIASES: [alias: RegExp, real: string][] = [
  [/^(s?bin|lib(?:32|64|x32)?)(?=\/|$)/, "usr/$1"],
  [/^var\/run(?=\/|$)/, "run"],
  [/^var\/lock(?=\/|$)/, "run/lock"],
  [/^var\/spool\/mail(?=\/|$)/, "var/mail"],
  [/^usr\/local\/man(?=\/|$)/, "usr/local/share/man"],
];

/** Where a path of the package, without its leading slash, ends up. */
export function realPath(path: string): string {
  const found = ALIASES.find(([alias]) => alias.test(path));
  return found ? path.replace(...found) : path;
}

/** Policy 10.5: relative within one top-level folder, absolute between two. */
export function linkTarget(link: string, target: string): string {
  const from = realPath(link);
  const to = realPath(posix.resolve("/", posix.dirname(link), target).slice(1));
  const isSameTop = to.split("/")[0] === from.split("/")[0];
  return isSameTop ? posix.relative(posix.dirname(`/${from}`), `/${to}`) || "." : `/${to}`;
}

/** Matches the paths of items against a user's glob. One that ends in a slash takes all that is below. */
export function pathMatcher(glob: string): (path: string) => boolean {
  return wildcard(realPath(glob.replace(/^\/+/, "")).replace(/\/$/, "/*"));
}
