// How the file system of Debian and Ubuntu is laid out.
import { posix } from "node:path";
import { quote, UserError } from "../base/errors";
import { wildcard } from "../base/paths";
import { oneOf } from "../base/text";

/** A path inside the package, without slashes at its ends. */
export function installedPath(text: string): string {
  const parts = text.split("/").filter((part) => part !== "" && part !== ".");
  if (parts.includes(".."))
    throw new UserError(
      `${quote(text)} contains "..", which is not allowed.`,
      "Write the full path, such as /usr/share/name.",
    );
  if (/\p{Cc}/u.test(text))
    throw new UserError(`${quote(text)} contains a control character, which dpkg cannot install.`);
  if (parts.some((part) => Buffer.byteLength(part) > 246))
    throw new UserError(`${quote(text)} has a name that is too long for dpkg to install.`);
  return parts.join("/");
}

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

/** A real path, and the one outside /usr by which a distro's package may ship the same file. */
export function spellingsOf(path: string): string[] {
  const short = path.replace(/^usr\//, "");
  return short !== path && realPath(short) === path ? [path, short] : [path];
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

/** Below `/`, `/usr` and `/usr/local`. */
const IN_EACH_PREFIX = oneOf(String.raw`
  bin sbin games include libexec
  lib lib/\w+-linux-\w+ lib/systemd/system lib/systemd/user lib/udev/rules\.d
  share share/applications share/doc share/fonts share/icons share/man share/man/man\d share/metainfo share/pixmaps`);

const OTHER_DESTINATIONS = oneOf(String.raw`
  etc etc/default etc/cron\.\w+ etc/profile\.d etc/logrotate\.d etc/sudoers\.d etc/udev/rules\.d
  opt srv usr usr/local var var/lib var/log var/cache`);

const RARE_DESTINATIONS = oneOf(`
  boot dev home media mnt proc root run run/lock sys tmp usr/lib64 usr/src var/mail var/opt var/spool var/tmp`);

const isUsualDestination = (path: string) =>
  OTHER_DESTINATIONS.test(path) || IN_EACH_PREFIX.test(path.replace(/^usr\/(local\/)?/, ""));

/** Whether every system has that folder, or many packages share it. */
export const isSystemFolder = (path: string): boolean => isUsualDestination(path) || RARE_DESTINATIONS.test(path);

/** Whether a destination is a folder: it ends in a slash, or is one on every system. */
export const namesFolder = (destination: string): boolean =>
  destination.endsWith("/") || isUsualDestination(installedPath(destination));
