// Packages from files that are already built.
import { basename, join } from "node:path";
import { isDefined } from "../base/collections";
import { about, UserError } from "../base/errors";
import type { Reporter } from "../base/reporter";
import { scratchFolder } from "../base/scratch";
import { unknownName } from "../base/suggest";
import { writeArchive, writeDeb } from "../debian/deb-writer";
import { packageFileName } from "../debian/names";
import type { Given } from "../options/option";
import type { Layers } from "../options/resolve";
import type { Project } from "../project/project";
import { assemble, type Assembled, givenArchitecture } from "./assemble";
import { chooseCompression } from "./compression";
import { conffilesOf } from "./content/conffiles";
import { controlFields } from "./control/fields";
import { controlItems } from "./control/scripts";
import type { Needs } from "./dependencies/needs";
import { sharedLibraryDependencies } from "./dependencies/shlibdeps";

/** Each package's options. An entry of `packages:` beats the top of the file, and a flag or input beats both. */
function packageOptions({ direct, config }: Layers): Given[] {
  if (config.packages.length === 0) return [new Map([...config.shared, ...direct])];
  const nameOf = (given: Given) => (given.get("name") ?? config.shared.get("name"))?.join("").trim();
  const wanted = direct.get("name")?.join("").trim();
  const chosen = config.packages.filter((entry) => !wanted || nameOf(entry) === wanted);
  if (wanted && chosen.length === 0)
    throw unknownName(
      "package in the config file called",
      wanted,
      config.packages.map((entry) => nameOf(entry)).filter(isDefined),
    );
  return chosen.map((entry) => {
    // A matrix gives every job its architecture, and a data package is for all of them still.
    const staysAll = givenArchitecture(entry) === "all" ? [["architecture", ["all"]] as [string, string[]]] : [];
    return new Map([...config.shared, ...entry, ...direct, ...staysAll]);
  });
}

async function write(built: Assembled, all: Assembled[], path: string, linked?: string): Promise<Needs> {
  const { draft, architecture } = built;
  const conffiles = conffilesOf(draft);
  const files = controlItems(draft);
  // Once before the long part, to report a bad field at once.
  controlFields(draft, architecture);
  const [libraries, data] = await Promise.all([
    sharedLibraryDependencies(built, all, linked),
    writeArchive([...draft.items.values()], chooseCompression(draft), draft.time),
  ]);
  draft.needs.Depends.push(libraries.relations);
  await writeDeb(path, data, { control: controlFields(draft, architecture), conffiles, files });
  return libraries.needs;
}

export interface Linkage {
  /** The libraries of the clean root that the programs were built in. */
  libraries?: string;
  /** Receives what each package's files need, by the package's file name. */
  needs?: Map<string, Needs>;
}

/** Gives the packages, in a scratch folder. */
export async function buildBinaries(
  layers: Layers,
  project: Project,
  reporter: Reporter,
  linkage: Linkage = {},
): Promise<string[]> {
  const options = packageOptions(layers);
  const named = <T>(subject: string, work: () => Promise<T>) => (options.length > 1 ? about(subject, work) : work());
  const all: Assembled[] = [];
  for (const [at, given] of options.entries()) {
    // A package without programs follows the architecture that an earlier one has shown.
    const guess = givenArchitecture(given) ?? all.find(({ architecture }) => architecture !== "all")?.architecture;
    all.push(await named(given.get("name")?.[0] ?? `package ${at + 1}`, () => assemble(given, project, guess)));
  }
  const folder = scratchFolder();
  const paths: string[] = [];
  for (const built of all.flatMap((each) => [each, each.debug ?? []].flat())) {
    const { draft, architecture } = built;
    const path = join(folder, packageFileName(draft.name, draft.version, architecture));
    if (paths.includes(path))
      throw new UserError(`packages: two of them are called ${draft.name}.`, 'Give each its own "name".');
    const needs = await named(draft.name, () =>
      write(
        built,
        all.filter((other) => other.architecture === architecture),
        path,
        linkage.libraries,
      ),
    );
    linkage.needs?.set(basename(path), needs);
    for (const warning of draft.warnings) reporter.warn(warning);
    paths.push(path);
  }
  return paths;
}
