import { groupBy } from "../base/collections";
import { about, UsageError } from "../base/errors";
import type { CheckedDistros } from "../build/targets";
import { runChecks } from "../check/run-checks";
import { readDeb } from "../debian/deb";
import { isDebFile } from "../debian/names";
import { type Distro, distroOfVersion } from "../distro/distros";
import { refuseIdleTestCommand, showTables } from "../invocation/checking";
import type { Command } from "../invocation/command";
import { publishedOf } from "../invocation/published";
import { CHECK_OPTIONS } from "../options/check";
import { explicit, flag } from "../options/option";
import { gatherLayers, valuesOf } from "../options/resolve";
import { hasSeveralDistros } from "../repo/change/routing";

const OPTIONS = {
  lint: explicit(flag("Run lintian on the packages. Default: `true`, unless `test-in` or `supports` is given.")),
  ...CHECK_OPTIONS,
};

/** The builds of one package for several distros are each checked in their own. */
async function groupsOf(
  files: string[],
  named: CheckedDistros,
): Promise<{ files: string[]; distros: CheckedDistros }[]> {
  const debs = await Promise.all(files.filter(isDebFile).map((file) => about(file, () => readDeb(file))));
  if (![...groupBy(debs, ({ name }) => name).values()].some(hasSeveralDistros)) return [{ files, distros: named }];
  const codenames = new Map(debs.map(({ path, version }) => [path, distroOfVersion(version)?.codename]));
  return [...groupBy(files, (file) => codenames.get(file) ?? "")].map(([codename, own]) => {
    const only = (distros: Distro[]) => (codename ? distros.filter((distro) => distro.codename === codename) : distros);
    return { files: own, distros: { supports: only(named.supports), "test-in": only(named["test-in"]) } };
  });
}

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
    const published = publishedOf(values, reporter);
    const release = given.has("repository") || given.has("url") ? files : undefined;
    for (const [at, group] of (await groupsOf(files, values)).entries()) {
      const request = {
        files: group.files,
        values: { ...values, ...group.distros, lint },
        published,
        release: at === 0 ? release : undefined,
        show: showTables(invocation),
      };
      for (const claim of await runChecks(request, reporter)) reporter.info(claim);
    }
  },
};
