import { basename } from "node:path";
import { copyInto } from "../content/files";
import type { Draft } from "../draft/draft";

export async function addDocs(draft: Draft): Promise<void> {
  await draft.each("docs", async (entry) => {
    for (const source of await draft.folder.matching(entry.source))
      await copyInto(draft, { source, destination: `${draft.docFolder}/${entry.name ?? basename(source)}` });
  });
}
