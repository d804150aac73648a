import { formatSize } from "../base/limits";
import { selector, SOME_SUITES, stepCommand, suitesToShow } from "../invocation/step";
import { compareEntries, sizeOf, toRecord } from "../repo/model/entry";

export const list = stepCommand({
  operands: "[QUERY]",
  options: SOME_SUITES,
  prepare(values, operands) {
    const select = selector(operands);
    return {
      async look(repo) {
        const suites = await suitesToShow(repo, values.suite);
        const found = suites
          .flatMap(({ name, entries }) => select(entries).map((entry) => ({ suite: name, entry })))
          .sort((a, b) => compareEntries(a.entry, b.entry));
        const rows = found.map(({ suite, entry }) => [
          entry.name,
          entry.version,
          entry.architecture,
          suite,
          entry.component,
          formatSize(sizeOf(entry)),
        ]);
        return {
          blocks: [
            rows.length
              ? { columns: ["Package", "Version", "Architecture", "Suite", "Component", "Size"], rows }
              : { text: "No packages." },
          ],
          json: found.map(({ suite, entry }) => toRecord(suite, entry)),
        };
      },
    };
  },
});
