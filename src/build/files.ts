// binaries, files, symlinks and directories.
import { existsSync } from "node:fs";
import { basename, dirname, posix, relative } from "node:path";
import { withSource } from "../base/bytes";
import { quote, UserError } from "../base/errors";
import { expandGlob } from "../base/paths";
import { folderItem, linkItem } from "../debian/deb-writer";
import { filesMatching, itemOnDisk, itemsInside } from "./disk";
import type { Draft } from "./draft";
import { bothSides, installedPath, OWNERSHIP, ownership, parseMapping, plainName } from "./mapping";

const OTHER_SYSTEMS: [RegExp, string][] = [
  [/^(c[ef]faedfe|cafebabe)/, "macOS"],
  [/^4d5a(90|78)/, "Windows"],
];

export async function addBinaries(draft: Draft): Promise<void> {
  await draft.each("binaries", async (line) => {
    const { left, right } = parseMapping(line);
    for (const source of await filesMatching(left)) {
      const start = withSource(source, (file) => file.read(0, 4)).toString("hex");
      const system = OTHER_SYSTEMS.find(([magic]) => magic.test(start))?.[1];
      if (system) throw new UserError(`${quote(source)} is a program for ${system}.`, "Build it for Linux.");
      draft.add(itemOnDisk(source, `usr/bin/${plainName(right ?? basename(source))}`, true));
    }
  });
}

/** Installs a file, the contents of a folder, or what a glob matches. A mode applies to files only. */
export async function copyInto(
  draft: Draft,
  pattern: string,
  destination: string,
  given: ReturnType<typeof ownership> = {},
): Promise<void> {
  const isLiteral = existsSync(pattern);
  const matches = await expandGlob(pattern);
  const fixedPart = dirname(`${pattern.split(/[*?[{]/, 1).join("")}x`);
  const target = installedPath(destination);
  const { mode, ...accounts } = given;
  for (const source of matches) {
    const below = isLiteral ? basename(source) : relative(fixedPart, source);
    const isRenamed = !destination.endsWith("/") || (isLiteral && itemOnDisk(source, "", true).type === "directory");
    const top = itemOnDisk(source, isRenamed ? target : posix.join(target, below), isLiteral);
    for (const item of [top, ...(top.type === "directory" ? itemsInside(source, top.path) : [])]) {
      draft.add({
        ...item,
        ...accounts,
        ...(mode !== undefined && item.type === "file" && { mode, isModeChosen: true }),
      });
    }
  }
}

/** Policy 10.5: relative within one top-level folder, absolute between two. */
function policyTarget(link: string, target: string): string {
  const absolute = posix.resolve("/", posix.dirname(link), target);
  const isSameTop = absolute.split("/")[1] === link.split("/")[0];
  return isSameTop ? posix.relative(posix.dirname(`/${link}`), absolute) || "." : absolute;
}

export async function addFiles(draft: Draft): Promise<void> {
  await draft.each("files", (line) => {
    const { left, right, settings } = bothSides(line, "SOURCE -> DESTINATION", OWNERSHIP);
    return copyInto(draft, left, right, ownership(settings));
  });
  await draft.each("symlinks", (line) => {
    const { left, right } = bothSides(line, "LINK -> TARGET");
    const link = installedPath(left);
    draft.add(linkItem(link, policyTarget(link, right)));
  });
  await draft.each("directories", (line) => {
    const { left, right, settings } = parseMapping(line, OWNERSHIP);
    if (right) throw new UserError(`${quote(line)} is not "PATH".`, 'To copy a folder, use "files".');
    draft.add({ ...folderItem(left), ...ownership(settings), isModeChosen: settings.mode !== undefined });
  });
}
