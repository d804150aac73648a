import { UsageError, UserError } from "../base/errors";
import { selector, stepCommand, suitesToChange } from "../invocation/step";
import { explicit, mapped, wordList } from "../options/option";
import { packagesOf, remove as removeEntries } from "../repo/change/operations";

export const remove = stepCommand({
  operands: "QUERY",
  options: {
    suite: mapped(explicit(wordList("The suites to remove the packages from.")), (names) => {
      if (names.length === 0) throw new UsageError("this option is required.", "Name the suite to remove from.");
      return names;
    }),
  },
  prepare(values, operands) {
    if (operands.length === 0)
      throw new UsageError("remove needs a query.", "For example: debship remove hello=1.2.3-1 --suite stable");
    const select = selector(operands);
    return {
      change(repo) {
        const suites = suitesToChange(repo, values.suite);
        const found = select.some(
          suites.flatMap((suite) => suite.entries),
          values.suite.join(", "),
        );
        if (found.every((entry) => repo.isKeyring(entry)))
          throw new UserError(
            "debship keeps the keyring package in every suite.",
            "To remove it, add --keyring-package=false.",
          );
        for (const suite of suites) removeEntries(suite, select(packagesOf(repo, suite)));
      },
    };
  },
});
