import { UsageError, UserError } from "../base/errors";
import { refuseOperands } from "../invocation/command";
import { suiteSettingsOf } from "../invocation/settings";
import { SOME_SUITES, stepCommand, suitesToChange } from "../invocation/step";
import { explicit, off } from "../options/option";
import { SUITE_OPTIONS } from "../options/repository";
import { setFrozen } from "../repo/change/freezing";
import { applySettings } from "../repo/change/settings";
import { timeOf } from "../repo/model/release-file";
import type { Suite } from "../repo/model/suite";

function isHalfSpent({ validFor, published }: Suite): boolean {
  return validFor > 0 && published !== undefined && Date.now() - timeOf(published.releaseFile) >= validFor * 500;
}

/** Other keys, a renewed key or another address are seen to by every transaction; only time needs asking for. */
export const refresh = stepCommand({
  operands: "",
  options: {
    ...SOME_SUITES,
    force: explicit(
      off("Sign again even if no signature expires soon. This also corrects a date that is in the future."),
    ),
    freeze: explicit(off("Refuse every change to `suite` from now on.")),
    thaw: explicit(off("Allow changes to `suite` again.")),
    ...SUITE_OPTIONS,
  },
  prepare(values, operands) {
    refuseOperands(operands);
    const { freeze, thaw, suite: names } = values;
    if (freeze && thaw) throw new UsageError("--freeze and --thaw cannot be used together.");
    if ((freeze || thaw) && names.length === 0)
      throw new UsageError(
        `--${freeze ? "freeze" : "thaw"} needs --suite.`,
        "Name each suite that you want to change.",
      );
    const settings = suiteSettingsOf(values);
    return {
      change(repo) {
        if (repo.suites.size === 0)
          throw new UserError("Nothing is published there yet.", 'Check "repository" and "branch".');
        repo.wantsSiteChecked = true;
        repo.trustsClock ||= values.force;
        for (const suite of suitesToChange(repo, names)) {
          if (thaw) setFrozen(suite, false);
          if (names.length || !suite.isFrozen) applySettings(suite, settings);
          if (freeze) setFrozen(suite, true);
          suite.isDue ||= values.force || isHalfSpent(suite);
        }
      },
    };
  },
});
