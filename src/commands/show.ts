import { UsageError } from "../base/errors";
import { selector, SOME_SUITES, stepCommand, suitesToShow } from "../invocation/step";
import { compareEntries, toRecord } from "../repo/model/entry";

export const show = stepCommand({
  operands: "QUERY",
  options: SOME_SUITES,
  prepare(values, operands) {
    if (operands.length === 0) throw new UsageError("show needs a query, such as a package's name.");
    const select = selector(operands);
    return {
      async look(repo) {
        const suites = await suitesToShow(repo, values.suite);
        select.some(
          suites.flatMap((suite) => suite.entries),
          suites.map((suite) => suite.name).join(", ") || "the repository",
        );
        const found = suites
          .flatMap(({ name, entries }) => select(entries).map((entry) => ({ suite: name, entry })))
          .sort((a, b) => compareEntries(a.entry, b.entry));
        return {
          blocks: found.flatMap(({ suite, entry }) => [
            { heading: `${suite}/${entry.component}` },
            { code: entry.stanza.toString().trimEnd() },
          ]),
          json: found.map(({ suite, entry }) => ({
            ...toRecord(suite, entry),
            fields: Object.fromEntries(entry.stanza.entries()),
          })),
        };
      },
    };
  },
});
