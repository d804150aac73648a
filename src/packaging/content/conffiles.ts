import { unique } from "../../base/collections";
import { about, quote, UserError } from "../../base/errors";
import { compareText } from "../../base/text";
import { pathMatcher } from "../../distro/file-system";
import type { Draft } from "../draft/draft";

const itemsOf = (text = "") =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));

function namedConffiles(draft: Draft): string[] {
  const isPackaged = (path: string) => draft.find(path)?.type === "file";
  const isList = (item: string) => !isPackaged(item) && draft.folder.isFile(item) && !item.startsWith("/etc/");
  return [
    ...itemsOf(draft.controlFiles.get("conffiles")?.toString()),
    ...draft.description.conffiles.flatMap((item) => (isList(item) ? itemsOf(draft.folder.readText(item)) : item)),
  ].map((line) => {
    const obsolete = /^remove-on-upgrade (\/.*)/.exec(line)?.[1];
    if (obsolete && draft.find(obsolete))
      throw new UserError(
        `${obsolete} is marked remove-on-upgrade, but it is still in the package.`,
        "Remove the file from the package, or remove this line.",
      );
    if (obsolete || line.startsWith("!")) return line;
    const item = draft.find(line);
    if (item?.type !== "file")
      throw new UserError(`${quote(line)} is not a file of the package.`, 'Install it with "files".');
    return `/${item.path}`;
  });
}

/** The lines of the conffiles list: those that the user names, and every file under /etc that no `!GLOB` leaves out. */
export function conffilesOf(draft: Draft): string[] {
  return about("conffiles", () => {
    const lines = namedConffiles(draft);
    const inEtc = [...draft.items.values()].filter(({ type, path }) => type === "file" && path.startsWith("etc/"));
    const leftOut = lines
      .filter((line) => line.startsWith("!"))
      .flatMap((line) => {
        const matches = pathMatcher(line.slice(1).trim());
        const found = inEtc.filter(({ path }) => matches(path));
        // A glob may be at the top of a config file, for packages that have nothing in /etc too.
        if (found.length === 0 && !/[*?[]/.test(line))
          throw new UserError(`${quote(line)} names no file of the package under /etc.`);
        return found;
      });
    const automatic = inEtc.filter((item) => !leftOut.includes(item)).map(({ path }) => `/${path}`);
    return unique([...automatic, ...lines.filter((line) => !line.startsWith("!"))]).sort(compareText);
  });
}
