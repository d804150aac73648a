import { UserError } from "../base/errors";
import { explicit, off } from "../options/option";
import { SUITE_OPTIONS } from "../options/repository";
import { timeOf } from "../repo/release";
import { applySettings } from "../repo/settings";
import type { Suite } from "../repo/suite";
import { refuseOperands } from "./command";
import { SOME_SUITES, stepCommand, suitesToChange } from "./step";

function isHalfSpent({ validFor, published }: Suite): boolean {
  return validFor > 0 && published !== undefined && Date.now() - timeOf(published.release) >= validFor * 500;
}

/** Other keys, a renewed key or another address are seen to by every transaction; only time needs asking for. */
export const refresh = stepCommand({
  operands: "",
  options: { ...SOME_SUITES, force: explicit(off("Sign again even if nothing is due.")), ...SUITE_OPTIONS },
  prepare(values, operands) {
    refuseOperands(operands);
    return {
      change(repo) {
        if (repo.suites.size === 0)
          throw new UserError("Nothing is published there yet.", 'Check "repository" and "branch".');
        for (const suite of suitesToChange(repo, values.suite)) {
          applySettings(suite, values);
          suite.isDue ||= values.force || isHalfSpent(suite);
        }
      },
    };
  },
});
