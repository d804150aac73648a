// Paths, as the review compares them.
import { posix } from "node:path";
import { oneOf } from "../../../base/text";
import { realPath } from "../../../distro/file-system";

/** Folders that hold the files of many packages. The keys of a stored table follow from this list, so it never changes. */
const SHARED = oneOf(String.raw`
  boot etc opt run srv usr var etc/opt etc/default etc/cron\.\w+ etc/[^/]+\.d etc/systemd etc/systemd/(system|user)
  usr/local usr/(local/)?(bin|sbin|games|include|lib|lib32|lib64|libexec|share|src)
  usr/lib/\w+-linux-\w+ usr/lib/(\w+-linux-\w+/)?(pkgconfig|cmake) usr/lib/(debug|node_modules|udev|systemd|[^/]+\.d)
  usr/lib/debug/\.build-id(/\w\w)? usr/lib/udev/rules\.d usr/lib/systemd/(system|user) usr/lib/python3(/dist-packages)?
  usr/share/(applications|doc|fonts|info|java|metainfo|pixmaps|pkgconfig) usr/share/man(/[^/]+)?(/man\d)?
  usr/share/lintian(/overrides)? usr/share/bash-completion(/completions)? usr/share/(zsh|fish)(/vendor[^/]+)?
  usr/share/icons(/hicolor(/[^/]+){0,2})? usr/share/locale(/[^/]+){0,2} var/(cache|lib|log|opt|spool|www)`);

export const isShared = (path: string): boolean => SHARED.test(path);

/** The start of a real path, up to its first part that packages do not share, such as `usr/share/hello`. */
export function placeOf(path: string): string {
  let end = path.indexOf("/");
  while (end >= 0 && isShared(path.slice(0, end))) end = path.indexOf("/", end + 1);
  return (end < 0 ? path : path.slice(0, end)).replace(/\s/g, "_");
}

/** The real path that a link points to. */
export const resolveLink = (link: string, target: string): string =>
  realPath(posix.resolve("/", posix.dirname(realPath(link)), target).slice(1));
