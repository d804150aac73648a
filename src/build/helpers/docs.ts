import { basename } from "node:path";
import { expandGlob } from "../../base/paths";
import type { Draft } from "../draft";
import { copyInto } from "../files";
import { parseMapping } from "../mapping";

export async function addDocs(draft: Draft): Promise<void> {
  await draft.each("docs", async (line) => {
    const { left, right } = parseMapping(line);
    for (const source of await expandGlob(left))
      await copyInto(draft, source, `${draft.docFolder}/${right ?? basename(source)}`);
  });
}
