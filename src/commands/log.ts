import { isDefined } from "../base/collections";
import { refuseOperands } from "../invocation/command";
import { SOME_SUITES, stepCommand } from "../invocation/step";
import { describe } from "../repo/model/entry";
import { type LogRecord, readLog } from "../repo/model/log";

function rowsOf({ date, command, suites }: LogRecord): string[][] {
  const changes = suites.flatMap(({ suite, generation, event, added, removed, more }) => {
    const texts = [
      event,
      ...added.map((entry) => `+ ${describe(entry)}`),
      ...removed.map((entry) => `- ${describe(entry)}`),
      more ? `and ${more} more` : undefined,
    ].filter(isDefined);
    return texts.map((text) => [suite, String(generation ?? ""), text]);
  });
  return (changes.length ? changes : [["", "", ""]]).map((change, at) => [
    at ? "" : date,
    at ? "" : command,
    ...change,
  ]);
}

export const log = stepCommand({
  operands: "",
  options: SOME_SUITES,
  prepare(values, operands) {
    refuseOperands(operands);
    return {
      async look(repo) {
        const names = values.suite.map((name) => repo.findSuite(name)?.name ?? name);
        const all = (await readLog(repo.stored.view)).reverse();
        const narrowed = all.map((record) => ({
          ...record,
          suites: record.suites.filter(({ suite }) => names.includes(suite)),
        }));
        const records = names.length ? narrowed.filter((record) => record.suites.length > 0) : all;
        const table = { columns: ["Date", "Command", "Suite", "Generation", "Change"], rows: records.flatMap(rowsOf) };
        return { blocks: [records.length ? table : { text: "The log has no changes." }], json: records };
      },
    };
  },
});
