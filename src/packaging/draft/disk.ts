// Turning files on disk into items, the same whatever the umask, owner or times.
import { lstatSync, readdirSync, readlinkSync, statSync } from "node:fs";
import { quote, UserError } from "../../base/errors";
import { compareText } from "../../base/text";
import { bytesOf, folderItem, type Item, linkItem } from "../../debian/deb-writer";

export interface Found extends Item {
  modeOnDisk: number;
  /** Of a file that has several names. */
  inode?: string;
}

export function itemOnDisk(source: string, path: string, followLink = false): Found {
  const stats = followLink ? statSync(source) : lstatSync(source);
  const modeOnDisk = stats.mode & 0o7777;
  if (stats.isSymbolicLink()) return { ...linkItem(path, readlinkSync(source)), modeOnDisk };
  if (stats.isDirectory()) return { ...folderItem(path), modeOnDisk };
  if (!stats.isFile())
    throw new UserError(`${quote(source)} is a device, pipe or socket, which a package cannot contain.`);
  // Artifacts and zip files lose the executable bit.
  const isProgram = stats.mode & 0o100 || /^\/*(usr\/(local\/)?)?(s?bin|games)\/[^/]+$/.test(path);
  return {
    path,
    type: "file",
    mode: isProgram ? 0o755 : 0o644,
    size: stats.size,
    content: source,
    owner: "root",
    group: "root",
    modeOnDisk,
    inode: stats.nlink > 1 ? inodeOf(source) : undefined,
  };
}

function inodeOf(source: string): string {
  const { dev, ino } = statSync(source, { bigint: true });
  return `${dev}:${ino}`;
}

/** Everything inside the folder `source`, placed below `path`. */
export function* itemsInside(
  source: string,
  path: string,
  skip: (source: string) => boolean = () => false,
): Generator<Found> {
  for (const name of readdirSync(source).sort(compareText)) {
    // The reusable workflows check debship out into the project.
    if (name === ".git" || name === ".debship" || skip(`${source}/${name}`)) continue;
    if (name.includes("\ufffd"))
      throw new UserError(`the name ${quote(`${source}/${name}`)} is not UTF-8.`, "Rename it.");
    const item = itemOnDisk(`${source}/${name}`, path ? `${path}/${name}` : name);
    yield item;
    if (item.type === "directory") yield* itemsInside(`${source}/${name}`, item.path, skip);
  }
}

/** All of a small file of the package, as text. */
export const textOf = (item: Item): string => bytesOf(item).toString();
