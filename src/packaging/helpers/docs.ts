import { basename } from "node:path";
import { expandGlob } from "../../base/paths";
import { parseMapping } from "../../options/mapping";
import { copyInto } from "../content/files";
import type { Draft } from "../draft/draft";

export async function addDocs(draft: Draft): Promise<void> {
  await draft.each("docs", async (line) => {
    const { left, right } = parseMapping(line);
    for (const source of await expandGlob(left))
      await copyInto(draft, source, `${draft.docFolder}/${right ?? basename(source)}`);
  });
}
