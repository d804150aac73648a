import { UsageError } from "../base/errors";
import { checkName } from "../debian/names";
import { suiteSettingsOf } from "../invocation/settings";
import { selector, stepCommand } from "../invocation/step";
import { explicit, line, off, parsed, required } from "../options/option";
import { SUITE_OPTIONS } from "../options/repository";
import { copyInto, packagesOf, remove, replacePackages } from "../repo/change/operations";
import { applySettings } from "../repo/change/settings";
import { withDependencies } from "../repo/model/dependencies";
import { snapshotName } from "../repo/model/repository";

export const promote = stepCommand({
  operands: "[QUERY]",
  options: {
    from: required(line("The suite, or `SUITE/snapshots/NAME`, to take packages from.")),
    to: required(parsed("The suite to copy the packages to. It is created if it does not exist.", checkName)),
    move: explicit(off("Also remove the packages from the `from` suite.")),
    "with-deps": explicit(off("Also copy the packages' dependencies that are missing from the `to` suite.")),
    replace: explicit(off("Remove all other packages from the `to` suite.")),
    ...SUITE_OPTIONS,
  },
  prepare(values, operands) {
    const select = selector(operands);
    return {
      async change(repo) {
        const from = values.move ? repo.suite(values.from) : await repo.suiteOrSnapshot(values.from);
        const to = repo.ensureSuite(values.to);
        if (from === to) throw new UsageError(`--from and --to are both ${to.name}.`);
        applySettings(to, suiteSettingsOf(values));
        const available = packagesOf(repo, from);
        const chosen = select.some(available, from.name);
        const entries = values["with-deps"]
          ? withDependencies(chosen, available, values.replace ? [] : to.entries, from.architectures)
          : chosen;
        to.isRolledBack ||= values.replace && from.name.startsWith(snapshotName(to.name, ""));
        if (values.replace) replacePackages(repo, to, entries);
        else copyInto(to, entries);
        // Dependencies are only copied: other packages there may need them too.
        if (values.move) remove(from, chosen);
      },
    };
  },
});
