// Every file of a root, at one moment.
import { oneOf } from "../../base/text";
import type { CleanRoot } from "../../roots/clean-root";

export interface Surveyed {
  /** As `find` has it: `f` for a file, `d` for a folder, `l` for a link. */
  type: string;
  /** Mode, owner and group. */
  access: string;
  /** A link's target, or a file's size. */
  content: string;
}

/** By path, with no leading slash. */
export type Survey = Map<string, Surveyed>;

/** What the package tools, and the trial itself, change. */
const SKIPPED_FOLDERS = [
  "work",
  "results",
  "tmp",
  "run",
  "dev",
  "proc",
  "sys",
  "var/cache",
  "var/backups",
  "var/lib/apt",
  "var/lib/dpkg",
  "var/lib/systemd",
  "var/lib/ucf",
  "var/log/apt",
];
const SKIPPED_FILES = oneOf(String.raw`var/log/dpkg\.log var/log/alternatives\.log etc/[a-z]+- etc/\.pwd\.lock`);

export async function survey(root: CleanRoot): Promise<Survey> {
  const skipped = SKIPPED_FOLDERS.map((folder) => `-path /${folder}`).join(" -o ");
  const listed = await root.ask(
    `find / -xdev \\( ${skipped} \\) -prune -o -printf '%P\\0%y\\0%m %u:%g\\0%l\\0%s\\0\\0\\0'`,
  );
  const files: Survey = new Map();
  for (const record of listed.split("\0\0\0")) {
    const [path = "", type = "", access = "", target = "", size = ""] = record.split("\0");
    if (path && !SKIPPED_FILES.test(path)) files.set(path, { type, access, content: type === "f" ? size : target });
  }
  return files;
}

export const addedSince = (before: Survey, after: Survey): string[] =>
  [...after.keys()].filter((path) => !before.has(path)).sort();

/** A few paths, for a message. */
export function someOf(paths: string[], most = 30): string {
  const shown = paths.slice(0, most).map((path) => `/${path}`);
  return shown.join(", ") + (paths.length > most ? `, and ${paths.length - most} more` : "");
}
