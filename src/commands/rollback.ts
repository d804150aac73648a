import { quote, UsageError } from "../base/errors";
import { refuseOperands } from "../invocation/command";
import { ONE_SUITE, stepCommand } from "../invocation/step";
import { explicit, parsed } from "../options/option";
import { rollBack } from "../repo/change/operations";

function toGeneration(text: string): number {
  if (!/^\d+$/.test(text))
    throw new UsageError(`${quote(text)} is not the number of a generation.`, 'See "debship log".');
  return Number(text);
}

export const rollback = stepCommand({
  operands: "",
  options: {
    ...ONE_SUITE,
    to: explicit(
      parsed(
        "The number of the generation to go back to, as shown by `debship log`. Default: the last generation that had different packages.",
        toGeneration,
      ),
    ),
  },
  prepare(values, operands) {
    refuseOperands(operands);
    return { change: (repo) => rollBack(repo, repo.suite(values.suite), values.to) };
  },
});
