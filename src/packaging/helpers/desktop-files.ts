import { basename } from "node:path";
import { about, quote, UserError } from "../../base/errors";
import type { Draft } from "../draft/draft";
import { checkDesktopFile, isDesktopFile } from "../recognise/desktop-file";

export async function addDesktopFiles(draft: Draft): Promise<void> {
  await draft.each("desktop-files", async (entry) => {
    for (const source of await draft.folder.filesMatching(entry.source)) {
      const name = entry.name ?? basename(source);
      const text = draft.folder.readText(source).replace(/[ \t]+$/gm, "");
      if (!isDesktopFile(name)) throw new UserError(`${quote(name)} must end in .desktop.`);
      about(source, () => checkDesktopFile(text));
      draft.addOverStaged(`usr/share/applications/${name}`, text);
    }
  });
}
