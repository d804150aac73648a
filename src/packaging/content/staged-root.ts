// `root`: a tree as `make install DESTDIR=...` leaves it, or as dpkg-deb would take it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { about, quote, UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { LIMITS } from "../../base/limits";
import { parseStanza, Stanza } from "../../debian/control";
import { readControlFile } from "../control/scripts";
import { type Found, itemsInside } from "../draft/disk";
import type { Draft } from "../draft/draft";

/** Empty where there is no `root`, or it has no control file. */
export function readStagedControl(folder: Folder, root: string | undefined): Stanza {
  const path = join(root ?? "", "DEBIAN/control");
  if (root === undefined || !folder.has(path)) return new Stanza();
  const text = folder.readText(path, LIMITS.controlFile);
  return about(path, () => parseStanza(text));
}

/** A mode that no umask explains was meant. `usual` is the mode of the top-level folder that the item lies in. */
function chosenMode({ type, mode, modeOnDisk }: Found, usual: number): number | undefined {
  if (type === "symlink") return undefined;
  const special = modeOnDisk & (type === "file" ? 0o6000 : 0o1000);
  const isPrivate = usual & 0o004 && !(modeOnDisk & 0o004);
  if (special === 0o1000) return modeOnDisk & 0o1777;
  if (isPrivate) return special | (modeOnDisk & 0o770);
  return special ? special | mode : undefined;
}

export async function addStagedRoot(draft: Draft): Promise<void> {
  const { folder } = draft;
  const { root } = draft.description;
  if (root === undefined) return;
  await draft.on("root", () => {
    if (!folder.isFolder(root)) throw new UserError(`${quote(root)} is not a folder.`, folder.hint);
    draft.staged = readStagedControl(folder, root);
    const controlFolder = `${folder.at(root)}/DEBIAN`;
    let usual = 0;
    for (const item of itemsInside(folder.at(root), "", (source) => source === controlFolder)) {
      if (!item.path.includes("/")) usual = item.modeOnDisk;
      const mode = chosenMode(item, usual);
      draft.add(mode === undefined ? item : { ...item, mode, isModeChosen: true });
    }
    for (const name of folder.isFolder(controlFolder) ? readdirSync(controlFolder) : []) {
      if (!/^(control|md5sums|\..*|.*~)$/.test(name))
        draft.controlFiles.set(name, readControlFile(folder, join(root, "DEBIAN", name), name));
    }
  });
}
