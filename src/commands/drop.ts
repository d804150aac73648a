import { branchSuite } from "../invocation/branch-suite";
import { refuseOperands } from "../invocation/command";
import { ONE_SUITE, stepCommand } from "../invocation/step";
import { drop as dropSuite } from "../repo/change/operations";
import { handOverImports } from "../repo/model/imports";
import { BY_BRANCH } from "../repo/model/repository";

export const drop = stepCommand({
  operands: "",
  options: ONE_SUITE,
  async prepare(values, operands) {
    refuseOperands(operands);
    const name = values.suite === BY_BRANCH ? await branchSuite() : values.suite;
    return {
      async change(repo) {
        // Not every branch that is deleted has published anything, and a tag has no suite.
        if (name === undefined || (values.suite === BY_BRANCH && !repo.findSuite(name))) return;
        const suite = repo.suite(name);
        await handOverImports(repo, suite);
        dropSuite(repo, suite);
      },
    };
  },
});
