import { drop as dropSuite } from "../repo/operations";
import { refuseOperands } from "./command";
import { ONE_SUITE, stepCommand } from "./step";

export const drop = stepCommand({
  operands: "",
  options: ONE_SUITE,
  prepare(values, operands) {
    refuseOperands(operands);
    return { change: (repo) => dropSuite(repo, repo.suite(values.suite)) };
  },
});
