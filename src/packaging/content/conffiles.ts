import { unique } from "../../base/collections";
import { about, quote, UserError } from "../../base/errors";
import { isFile } from "../../base/paths";
import { compareText, readText } from "../../base/text";
import type { Draft } from "../draft";
import { installedPath } from "./mapping";

const itemsOf = (text = "") =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));

/** The lines of the conffiles list: every regular file under /etc, and those that the user names. */
export function conffilesOf(draft: Draft): string[] {
  const isPackaged = (path: string) => draft.items.get(path.replace(/^\/+/, ""))?.type === "file";
  const named = about("conffiles", () =>
    [
      ...itemsOf(draft.controlFiles.get("conffiles")?.toString()),
      ...draft.values.conffiles.flatMap((item) =>
        !isPackaged(item) && isFile(item) && !item.startsWith("/etc/") ? itemsOf(readText(item)) : item,
      ),
    ].map((line) => {
      if (line.startsWith("remove-on-upgrade /")) return line;
      if (!isPackaged(line))
        throw new UserError(`${quote(line)} is not a file of the package.`, 'Install it with "files".');
      return `/${installedPath(line)}`;
    }),
  );
  const automatic = [...draft.items.values()].filter(({ type, path }) => type === "file" && path.startsWith("etc/"));
  return unique([...automatic.map(({ path }) => `/${path}`), ...named]).sort(compareText);
}
