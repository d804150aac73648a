import { refuseOperands } from "../invocation/command";
import { ONE_SUITE, stepCommand } from "../invocation/step";
import { drop as dropSuite } from "../repo/change/operations";

export const drop = stepCommand({
  operands: "",
  options: ONE_SUITE,
  prepare(values, operands) {
    refuseOperands(operands);
    return { change: (repo) => dropSuite(repo, repo.suite(values.suite)) };
  },
});
