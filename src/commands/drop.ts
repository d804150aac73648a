import { ALL_DISTROS } from "../distro/distros";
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
        // A tag has no suite.
        if (name === undefined) return;
        // Not every branch that is deleted has published anything, and it may have a suite for each distro.
        const ofBranch = [name, ...ALL_DISTROS.map(({ codename }) => `${codename}-${name}`)];
        for (const each of values.suite === BY_BRANCH ? ofBranch.filter((other) => repo.findSuite(other)) : [name]) {
          const suite = repo.suite(each);
          await handOverImports(repo, suite);
          dropSuite(repo, suite);
        }
      },
    };
  },
});
