// binaries, files, symlinks and directories.
import { basename, dirname, posix, relative, resolve } from "node:path";
import { withSource } from "../../base/bytes";
import { quote, UserError } from "../../base/errors";
import { folderItem, type Item, linkItem } from "../../debian/deb-writer";
import { installedPath, linkTarget, namesFolder } from "../../distro/file-system";
import type { FileEntry } from "../../options/description";
import { itemOnDisk, itemsInside } from "../draft/disk";
import type { Draft } from "../draft/draft";

const OTHER_SYSTEMS: [RegExp, string][] = [
  [/^(c[ef]faedfe|cafebabe)/, "macOS"],
  [/^4d5a(90|78)/, "Windows"],
];

export async function addBinaries(draft: Draft): Promise<void> {
  const { folder } = draft;
  await draft.each("binaries", async (entry) => {
    for (const source of await folder.filesMatching(entry.source)) {
      const start = withSource(folder.at(source), (file) => file.read(0, 256));
      const system = OTHER_SYSTEMS.find(([magic]) => magic.test(start.toString("hex")))?.[1];
      if (system) throw new UserError(`${quote(source)} is a program for ${system}.`, "Build it for Linux.");
      const path = `usr/bin/${entry.name ?? basename(source)}`;
      // The kernel cannot start a script that has a byte-order mark, or CRLF after its first line.
      if (/^(\ufeff#!|#!.*\r\n)/.test(start.toString())) draft.addFile(path, folder.readText(source), 0o755);
      else draft.add(itemOnDisk(folder.at(source), path, true));
    }
  });
}

/** Whether `binaries` gives that path. A build from source has not made the file yet. */
export function isNamedProgram({ description }: Draft, path: string): boolean {
  return description.binaries.some(({ source, name = basename(source) }) => path === `usr/bin/${name}`);
}

export function refuseSecretKey({ folder }: Draft, { path, content }: Item): void {
  if (!path.endsWith(".asc") || typeof content !== "string") return;
  if (withSource(content, (file) => file.read(0, 64)).includes("PGP PRIVATE KEY"))
    throw new UserError(
      `${quote(folder.shown(content))} is a secret key.`,
      "Move it out of the folder. To ship it, name the file itself.",
    );
}

/** Installs a file, the contents of a folder, or what a glob matches. A mode applies to files only. */
export async function copyInto(draft: Draft, entry: FileEntry): Promise<void> {
  const { folder, description } = draft;
  const { source: pattern, destination, mode, ...accounts } = entry;
  const isLiteral = folder.has(pattern);
  const matches = await folder.matching(pattern);
  const fixedPart = dirname(`${pattern.split(/[*?[{]/, 1).join("")}x`);
  const target = installedPath(destination);
  const output = description.output && resolve(folder.path, description.output);
  const isOutput = (path: string) => resolve(folder.path, path) === output;
  for (const source of matches.filter((match) => isLiteral || !isOutput(match))) {
    const below = isLiteral ? basename(source) : relative(folder.at(fixedPart), folder.at(source));
    const isRenamed = !namesFolder(destination) || (isLiteral && folder.isFolder(source));
    const top = itemOnDisk(folder.at(source), isRenamed ? target : posix.join(target, below), isLiteral);
    const inside = top.type === "directory" ? itemsInside(folder.at(source), top.path, isOutput) : [];
    for (const item of [top, ...inside]) {
      if (!(isLiteral && item === top)) refuseSecretKey(draft, item);
      draft.add({
        ...item,
        ...accounts,
        ...(mode !== undefined && item.type === "file" && { mode, isModeChosen: true }),
      });
    }
  }
}

export async function addFiles(draft: Draft): Promise<void> {
  await draft.each("files", (entry) => copyInto(draft, entry));
  await draft.each("symlinks", ({ path, target, keepsTarget }) => {
    draft.add(linkItem(path, keepsTarget ? target : linkTarget(path, target)));
  });
  await draft.each("directories", ({ path, ...access }) => {
    draft.add({ ...folderItem(path), ...access, isModeChosen: access.mode !== undefined });
  });
}
