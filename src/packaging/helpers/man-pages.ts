import { basename } from "node:path";
import { quote, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { readSmallFile, readText } from "../../base/text";
import { decompress } from "../../debian/compression/decompress";
import { gzip } from "../../debian/compression/gzip";
import { parseMapping, plainName } from "../../options/mapping";
import { filesMatching } from "../draft/disk";
import type { Draft } from "../draft/draft";

export async function addManPages(draft: Draft): Promise<void> {
  await draft.each("man-pages", async (line) => {
    const { left, right } = parseMapping(line);
    for (const source of await filesMatching(left)) {
      const page = source.endsWith(".gz")
        ? await decompress(source, readSmallFile(source), LIMITS.textFile)
        : Buffer.from(readText(source));
      const name = plainName(right ?? basename(source)).replace(/\.gz$/, "");
      const [, stem = name.replace(/\.(man|roff)$/, ""), named] = /^(.+)\.([1-9][a-z]*)$/.exec(name) ?? [];
      const section = named ?? /^\.(?:TH|Dt)\s+(?:"[^"]*"|\S+)\s+"?([1-9][a-z]*)/m.exec(page.toString())?.[1];
      if (!section)
        throw new UserError(
          `${quote(source)} does not say which section it belongs in.`,
          "Give a page in roff, named like hello.1.",
        );
      const [, title = stem, language = ""] =
        /^(.+)\.([a-z]{2}_[A-Z]{2}|de|es|fr|it|ja|ko|nl|pt|ru|sv|uk|zh)$/.exec(stem) ?? [];
      draft.addOverStaged(`usr/share/man/${language}/man${section.charAt(0)}/${title}.${section}.gz`, gzip(page));
    }
  });
}
