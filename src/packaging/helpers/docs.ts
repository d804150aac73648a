import { basename } from "node:path";
import { expandGlob } from "../../base/paths";
import { copyInto } from "../content/files";
import { parseMapping } from "../content/mapping";
import type { Draft } from "../draft";

export async function addDocs(draft: Draft): Promise<void> {
  await draft.each("docs", async (line) => {
    const { left, right } = parseMapping(line);
    for (const source of await expandGlob(left))
      await copyInto(draft, source, `${draft.docFolder}/${right ?? basename(source)}`);
  });
}
