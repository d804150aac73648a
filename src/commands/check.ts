import { UsageError } from "../base/errors";
import { runChecks } from "../check/run-checks";
import type { Command } from "../invocation/command";
import { CHECK_OPTIONS } from "../options/build";
import { explicit, flag } from "../options/option";
import { resolve } from "../options/resolve";

const OPTIONS = {
  lint: explicit(flag("Run lintian. Default: yes, unless `test-in` or `supports` is given.")),
  ...CHECK_OPTIONS,
};

export const check: Command = {
  operands: "PACKAGE...",
  options: OPTIONS,
  async run({ given, operands, reporter }) {
    if (operands.length === 0) throw new UsageError("No package is given.", "Name a .deb file or a folder of them.");
    const values = await resolve(OPTIONS, given);
    const files = await (await import("../repo/intake/read-uploads")).findPackageFiles(operands);
    if (files.every((file) => file.endsWith(".changes")))
      throw new UsageError("Give the packages themselves, or their folder.");
    // The `supports` of a config file is checked as well as lintian, not in its place.
    const lint = values.lint ?? (values["test-in"].length === 0 && !given.has("supports"));
    for (const claim of await runChecks(files, { ...values, lint }, reporter)) reporter.info(claim);
  },
};
