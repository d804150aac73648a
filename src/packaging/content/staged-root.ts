// `root`: a tree as `make install DESTDIR=...` leaves it, or as dpkg-deb would take it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { about, quote, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { isFolder } from "../../base/paths";
import { readText } from "../../base/text";
import { parseStanza, type Stanza } from "../../debian/control";
import { readControlFile } from "../control/scripts";
import { type Found, itemsInside } from "../draft/disk";
import type { Draft } from "../draft/draft";

export function readStagedControl(root: string): Stanza | undefined {
  const folder = join(root, "DEBIAN");
  if (!isFolder(folder) || !readdirSync(folder).includes("control")) return undefined;
  const path = join(folder, "control");
  const text = readText(path, LIMITS.controlFile);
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
  const { root } = draft.values;
  if (root === undefined) return;
  await draft.on("root", () => {
    if (!isFolder(root)) throw new UserError(`${quote(root)} is not a folder.`, `Paths start from ${process.cwd()}.`);
    let usual = 0;
    for (const item of itemsInside(root, "", (source) => source === `${root}/DEBIAN`)) {
      if (!item.path.includes("/")) usual = item.modeOnDisk;
      const mode = chosenMode(item, usual);
      draft.add(mode === undefined ? item : { ...item, mode, isModeChosen: true });
    }
    const folder = join(root, "DEBIAN");
    for (const name of isFolder(folder) ? readdirSync(folder) : []) {
      if (!/^(control|md5sums|\..*|.*~)$/.test(name))
        draft.controlFiles.set(name, readControlFile(join(folder, name), name));
    }
  });
}
