import { basename } from "node:path";
import { quote, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { decompress } from "../../debian/compression/decompress";
import { gzip } from "../../debian/compression/gzip";
import type { Draft } from "../draft/draft";
import { placeOfManPage } from "../recognise/man-page";

export async function addManPages(draft: Draft): Promise<void> {
  const { folder } = draft;
  await draft.each("man-pages", async (entry) => {
    for (const source of await folder.filesMatching(entry.source)) {
      const page = source.endsWith(".gz")
        ? await decompress(source, folder.readBytes(source), LIMITS.textFile)
        : Buffer.from(folder.readText(source));
      const place = placeOfManPage(entry.name ?? basename(source), page.toString());
      if (!place)
        throw new UserError(
          `${quote(source)} does not say which section it belongs in.`,
          "Give a page in roff, named like hello.1.",
        );
      draft.addOverStaged(place, gzip(page));
    }
  });
}
