import { about, UsageError } from "../base/errors";
import type { Reporter } from "../base/reporter";
import { readDeb } from "../debian/deb";
import { isDebFile } from "../debian/names";
import { CHECK_OPTIONS, type CheckValues } from "../options/build";
import { explicit, flag } from "../options/option";
import { resolve } from "../options/resolve";
import type { Command } from "./command";

export async function runChecks(
  files: string[],
  values: CheckValues & { lint: boolean },
  reporter: Reporter,
): Promise<void> {
  if (values["test-command"] && values["test-in"].length === 0)
    throw new UsageError('"test-command" needs "test-in".', 'Name a release, such as "test-in: bookworm".');
  if (!values.lint && values["test-in"].length === 0) return;
  const debs = await Promise.all(files.filter(isDebFile).map((file) => about(file, () => readDeb(file))));
  const lintable = files.filter((file) => isDebFile(file) || file.endsWith(".dsc"));
  if (values.lint) await (await import("../build/checks/lint")).lint(lintable, reporter);
  if (values["test-in"].length) await (await import("../build/checks/test-in")).testIn(debs, values, reporter);
}

const OPTIONS = { lint: explicit(flag("Run lintian. Default: yes, unless `test-in` is given.")), ...CHECK_OPTIONS };

export const check: Command = {
  operands: "PACKAGE...",
  options: OPTIONS,
  async run({ given, operands, reporter }) {
    if (operands.length === 0) throw new UsageError("No package is given.", "Name a .deb file or a folder of them.");
    const values = await resolve(OPTIONS, given);
    const files = await (await import("../repo/uploads")).findPackageFiles(operands);
    if (files.every((file) => file.endsWith(".changes")))
      throw new UsageError("Give the packages themselves, or their folder.");
    await runChecks(files, { ...values, lint: values.lint ?? values["test-in"].length === 0 }, reporter);
  },
};
