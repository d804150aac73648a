import { isDefined } from "../base/collections";
import { about, UsageError } from "../base/errors";
import { applyGate } from "../base/gate";
import type { Reporter } from "../base/reporter";
import { readDeb } from "../debian/deb";
import { isDebFile } from "../debian/names";
import type { CheckValues } from "../options/build";
import type { Needs } from "../packaging/dependencies/needs";
import { describeSupport } from "./supports/describe";
import type { Built } from "./supports/judge";
import { readNeeds } from "./supports/read-needs";
import { checkSupport } from "./supports/supports";

/**
 * `known` has the needs of the packages that were just put together, by path. With it, or with `supports`, gives what is
 * certain of where each works.
 */
export async function runChecks(
  files: string[],
  values: CheckValues & { lint: boolean; binaries?: string[] },
  reporter: Reporter,
  known?: Map<string, Needs>,
): Promise<string[]> {
  if (values["test-command"] && values["test-in"].length === 0)
    throw new UsageError('"test-command" needs "test-in".', 'Name a release, such as "test-in: bookworm".');
  const debs = await Promise.all(files.filter(isDebFile).map((file) => about(file, () => readDeb(file))));
  const built: Built[] = [];
  const judged = known || values.supports.length ? debs : [];
  for (const deb of judged.filter(({ name, path }) => path.endsWith(".deb") && !name.endsWith("-dbgsym")))
    built.push({ deb, needs: known?.get(deb.path) ?? (await about(deb.path, () => readNeeds(deb))) });
  const { proven, findings } = await checkSupport(built, values, reporter);
  applyGate(findings, values.gate, reporter);
  const lintable = files.filter((file) => isDebFile(file) || file.endsWith(".dsc"));
  if (values.lint) await (await import("./lintian")).lint(lintable, reporter);
  if (values["test-in"].length) await (await import("./test-in")).testIn(debs, values, reporter);
  return built.map((each) => describeSupport(each, built, proven.get(each))).filter(isDefined);
}
