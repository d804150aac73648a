// From a package's file to all that the review wants to know of it.
import { posix } from "node:path";
import { type Deb, summedPaths } from "../../../debian/deb";
import type { Listed } from "../../../debian/deb-files";
import { realPath } from "../../../distro/file-system";
import { lookInside } from "../../intake/look-inside";
import type { Item } from "./item";
import { isShared } from "./places";
import { itemsFromScripts, type ScriptError, syntaxErrorsIn } from "./scripts";

export interface Inventory {
  items: Item[];
  /** It does not come from the data archive, so links and empty folders are missing. */
  isPartial: boolean;
  scriptErrors: ScriptError[];
}

/** Also those that the archive leaves out, and without those that many packages share. */
function foldersOf(listing: Listed[]): Item[] {
  const folders = new Set<string>();
  for (const { path, isDirectory } of listing) {
    let folder = isDirectory ? path : posix.dirname(path);
    for (; folder !== "." && !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder);
  }
  return [...folders].filter((path) => !isShared(realPath(path))).map((path) => ({ type: "folder", path }));
}

function shippedItems(listing: Listed[], conffiles: Set<string>): Item[] {
  const itemOf = ({ path, target }: Listed): Item =>
    target === undefined
      ? { type: conffiles.has(path) ? "conffile" : "file", path }
      : { type: "link", path, detail: target };
  return [...foldersOf(listing), ...listing.filter(({ isDirectory }) => !isDirectory).map(itemOf)];
}

/** With `mayBePartial`, a package that lists its files in md5sums is not unpacked. */
export async function inventoryOf(deb: Deb, mayBePartial: boolean): Promise<Inventory> {
  const lines = deb.conffiles.split("\n").map((line) => line.trim());
  const conffiles = new Set(lines.filter((line) => line.startsWith("/")).map((line) => line.slice(1)));
  const summed = mayBePartial ? await summedPaths(deb) : undefined;
  const whole = summed ? undefined : (await lookInside(deb, true)).listing;
  const listing = whole ?? [...(summed ?? []), ...conffiles].map((path) => ({ path, isDirectory: false }));
  const shipped = shippedItems(
    listing.filter(({ path }) => path !== "" && !path.startsWith("/") && !path.includes("\n")),
    conffiles,
  );
  const removed = lines
    .filter((line) => line.startsWith("remove-on-upgrade "))
    .map((line): Item => ({ type: "mention", path: line.replace(/^\S+\s+\//, "") }));
  return {
    items: [...shipped, ...removed, ...itemsFromScripts(deb.scripts, shipped)],
    isPartial: !whole,
    scriptErrors: syntaxErrorsIn(deb.scripts),
  };
}
