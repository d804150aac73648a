import { UsageError } from "../base/errors";
import { runChecks } from "../check/run-checks";
import { refuseIdleTestCommand, showTables } from "../invocation/checking";
import type { Command } from "../invocation/command";
import { publishedOf } from "../invocation/published";
import { CHECK_OPTIONS } from "../options/check";
import { explicit, flag } from "../options/option";
import { gatherLayers, valuesOf } from "../options/resolve";

const OPTIONS = {
  lint: explicit(flag("Run lintian. Default: yes, unless `test-in` or `supports` is given.")),
  ...CHECK_OPTIONS,
};

export const check: Command = {
  operands: "PACKAGE...",
  options: OPTIONS,
  async run(invocation) {
    const { given, operands, reporter } = invocation;
    if (operands.length === 0) throw new UsageError("No package is given.", "Name a .deb file or a folder of them.");
    const layers = await gatherLayers(OPTIONS, given);
    const values = valuesOf(OPTIONS, layers);
    refuseIdleTestCommand(values, layers);
    const files = await (await import("../repo/intake/read-uploads")).findPackageFiles(operands);
    if (files.every((file) => file.endsWith(".changes")))
      throw new UsageError("Give the packages themselves, or their folder.");
    const lint = values.lint ?? (values["test-in"].length === 0 && !given.has("supports"));
    const request = {
      files,
      values: { ...values, lint },
      published: publishedOf(values, reporter),
      release: given.has("repository") || given.has("url") ? files : undefined,
      show: showTables(invocation),
    };
    for (const claim of await runChecks(request, reporter)) reporter.info(claim);
  },
};
