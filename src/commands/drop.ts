import { refuseOperands } from "../invocation/command";
import { ONE_SUITE, stepCommand } from "../invocation/step";
import { drop as dropSuite } from "../repo/change/operations";
import { handOverImports } from "../repo/model/imports";

export const drop = stepCommand({
  operands: "",
  options: ONE_SUITE,
  prepare(values, operands) {
    refuseOperands(operands);
    return {
      async change(repo) {
        const suite = repo.suite(values.suite);
        await handOverImports(repo, suite);
        dropSuite(repo, suite);
      },
    };
  },
});
