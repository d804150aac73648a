import { UserError } from "../base/errors";
import { refuseOperands } from "../invocation/command";
import { suiteSettingsOf } from "../invocation/settings";
import { SOME_SUITES, stepCommand, suitesToChange } from "../invocation/step";
import { explicit, off } from "../options/option";
import { SUITE_OPTIONS } from "../options/repository";
import { applySettings } from "../repo/change/settings";
import { timeOf } from "../repo/model/release-file";
import type { Suite } from "../repo/model/suite";

function isHalfSpent({ validFor, published }: Suite): boolean {
  return validFor > 0 && published !== undefined && Date.now() - timeOf(published.releaseFile) >= validFor * 500;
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
          applySettings(suite, suiteSettingsOf(values));
          suite.isDue ||= values.force || isHalfSpent(suite);
        }
      },
    };
  },
});
