import { UsageError } from "../base/errors";
import { selector, SOME_SUITES, stepCommand, suitesToChange } from "../invocation/step";
import { keepOption } from "../options/repository";
import { prune as pruneSuite } from "../repo/change/operations";

export const prune = stepCommand({
  operands: "[QUERY]",
  options: {
    keep: keepOption(
      "How many versions of each package to keep, for each architecture: a number, `all`, or `GLOB=N`. `3/1` keeps three upstream versions, and the last revision of each.",
    ),
    ...SOME_SUITES,
  },
  prepare({ keep, suite: names }, operands) {
    if (!keep) throw new UsageError("prune needs --keep.", "For example: debship prune --keep 5");
    const select = selector(operands);
    return {
      change(repo) {
        const suites = suitesToChange(repo, names);
        const subjects = new Set(
          select.some(
            suites.flatMap((suite) => suite.entries),
            names.join(", ") || "the repository",
          ),
        );
        // A scheduled line for all suites must go on working while one of them is frozen.
        for (const suite of suites.filter(({ isFrozen }) => names.length > 0 || !isFrozen))
          pruneSuite(suite, keep, (entry) => subjects.has(entry));
        repo.wantsCleanUp = true;
      },
    };
  },
});
