import { UsageError } from "../base/errors";
import { refuseOperands } from "../invocation/command";
import { stepCommand } from "../invocation/step";
import { compareEntries, toRecord, without } from "../repo/model/entry";

export const diff = stepCommand({
  operands: "FROM TO",
  options: {},
  prepare(_values, operands) {
    const [first, second] = operands;
    if (!first || !second)
      throw new UsageError("diff needs two suites or snapshots.", "Write a snapshot as SUITE/snapshots/NAME.");
    refuseOperands(operands, 2);
    return {
      async look(repo) {
        const from = await repo.suiteOrSnapshot(first);
        const to = await repo.suiteOrSnapshot(second);
        const removed = without(from.entries, to.entries).sort(compareEntries);
        const added = without(to.entries, from.entries).sort(compareEntries);
        const marked = [
          ...removed.map((entry) => ({ entry, mark: "-", place: from.name })),
          ...added.map((entry) => ({ entry, mark: "+", place: to.name })),
        ];
        const rows = marked
          .sort((a, b) => compareEntries(a.entry, b.entry))
          .map(({ entry, mark, place }) => [mark, entry.name, entry.version, entry.architecture, place]);
        return {
          blocks: [
            rows.length
              ? { columns: ["", "Package", "Version", "Architecture", "Only in"], rows }
              : { text: `${from.name} and ${to.name} have the same packages.` },
          ],
          json: {
            added: added.map((entry) => toRecord(to.name, entry)),
            removed: removed.map((entry) => toRecord(from.name, entry)),
          },
        };
      },
    };
  },
});
