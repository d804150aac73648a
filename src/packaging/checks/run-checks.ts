import { about, UsageError } from "../../base/errors";
import type { Reporter } from "../../base/reporter";
import { readDeb } from "../../debian/deb";
import { isDebFile } from "../../debian/names";
import type { CheckValues } from "../../options/build";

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
  if (values.lint) await (await import("./lint")).lint(lintable, reporter);
  if (values["test-in"].length) await (await import("./test-in")).testIn(debs, values, reporter);
}
