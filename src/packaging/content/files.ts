// binaries, files, symlinks and directories.
import { existsSync } from "node:fs";
import { basename, dirname, posix, relative, resolve } from "node:path";
import { withSource } from "../../base/bytes";
import { quote, UserError } from "../../base/errors";
import { expandGlob } from "../../base/paths";
import { readText } from "../../base/text";
import { folderItem, type Item, linkItem } from "../../debian/deb-writer";
import { linkTarget } from "../../distro/file-system";
import {
  bothSides,
  fileMapping,
  installedPath,
  namesFolder,
  OWNERSHIP,
  ownership,
  parseMapping,
  plainName,
} from "../../options/mapping";
import { filesMatching, itemOnDisk, itemsInside } from "../draft/disk";
import type { Draft } from "../draft/draft";

const OTHER_SYSTEMS: [RegExp, string][] = [
  [/^(c[ef]faedfe|cafebabe)/, "macOS"],
  [/^4d5a(90|78)/, "Windows"],
];

export async function addBinaries(draft: Draft): Promise<void> {
  await draft.each("binaries", async (line) => {
    const { left, right } = parseMapping(line);
    for (const source of await filesMatching(left)) {
      const start = withSource(source, (file) => file.read(0, 256));
      const system = OTHER_SYSTEMS.find(([magic]) => magic.test(start.toString("hex")))?.[1];
      if (system) throw new UserError(`${quote(source)} is a program for ${system}.`, "Build it for Linux.");
      const path = `usr/bin/${plainName(right ?? basename(source))}`;
      // The kernel cannot start a script that has a byte-order mark, or CRLF after its first line.
      if (/^(\ufeff#!|#!.*\r\n)/.test(start.toString())) draft.addFile(path, readText(source), 0o755);
      else draft.add(itemOnDisk(source, path, true));
    }
  });
}

/** Whether `binaries` gives that path. A build from source has not made the file yet. */
export function isNamedProgram({ values }: Draft, path: string): boolean {
  const named = values.binaries.map((line) => parseMapping(line));
  return named.some(({ left, right }) => path === `usr/bin/${right ?? basename(left)}`);
}

function refuseSecretKey({ path, content }: Item): void {
  if (!path.endsWith(".asc") || typeof content !== "string") return;
  if (withSource(content, (file) => file.read(0, 64)).includes("PGP PRIVATE KEY"))
    throw new UserError(
      `${quote(content)} is a secret key.`,
      "Move it out of the folder. To ship it, name the file itself.",
    );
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
  const isOutput = (path: string) => resolve(path) === draft.output;
  for (const source of matches.filter((match) => isLiteral || !isOutput(match))) {
    const below = isLiteral ? basename(source) : relative(fixedPart, source);
    const isRenamed = !namesFolder(destination) || (isLiteral && itemOnDisk(source, "", true).type === "directory");
    const top = itemOnDisk(source, isRenamed ? target : posix.join(target, below), isLiteral);
    for (const item of [top, ...(top.type === "directory" ? itemsInside(source, top.path, isOutput) : [])]) {
      if (!(isLiteral && item === top)) refuseSecretKey(item);
      draft.add({
        ...item,
        ...accounts,
        ...(mode !== undefined && item.type === "file" && { mode, isModeChosen: true }),
      });
    }
  }
}

export async function addFiles(draft: Draft): Promise<void> {
  await draft.each("files", (line) => {
    const { left, right, settings } = fileMapping(line);
    return copyInto(draft, left, right, ownership(settings));
  });
  await draft.each("symlinks", (line) => {
    const { left, right } = bothSides(line, "LINK -> TARGET");
    if (!left.includes("/"))
      throw new UserError(`${quote(left)} is not a full path.`, `Write it like /usr/bin/${left}.`);
    const link = installedPath(left);
    draft.add(linkItem(link, linkTarget(link, right)));
  });
  await draft.each("directories", (line) => {
    const { left, right, settings } = parseMapping(line, OWNERSHIP);
    if (right) throw new UserError(`${quote(line)} is not "PATH".`, 'To copy a folder, use "files".');
    draft.add({ ...folderItem(left), ...ownership(settings), isModeChosen: settings.mode !== undefined });
  });
}
