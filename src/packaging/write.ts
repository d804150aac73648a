// From assembled packages to their files.
import { join } from "node:path";
import { about, UserError } from "../base/errors";
import type { Reporter } from "../base/reporter";
import { scratchFolder } from "../base/scratch";
import { writeArchive, writeDeb } from "../debian/deb-writer";
import { packageFileName } from "../debian/names";
import type { Assembled } from "./assemble";
import { chooseCompression } from "./compression";
import { conffilesOf } from "./content/conffiles";
import { refuseLfsPointers } from "./content/lfs-pointers";
import { controlFields } from "./control/fields";
import { controlItems } from "./control/scripts";
import type { Needs } from "./dependencies/needs";
import { sharedLibraryDependencies } from "./dependencies/shlibdeps";

export interface Written {
  /** In a scratch folder. */
  path: string;
  needs: Needs;
}

async function write(built: Assembled, siblings: Assembled[], path: string, rootLibraries?: string): Promise<Needs> {
  const { draft, architecture } = built;
  refuseLfsPointers(draft);
  const conffiles = conffilesOf(draft);
  const files = controlItems(draft);
  // Once before the long part, to report a bad field at once.
  controlFields(draft, architecture);
  const [libraries, data] = await Promise.all([
    sharedLibraryDependencies(built, siblings, rootLibraries),
    writeArchive([...draft.items.values()], chooseCompression(draft), draft.time),
  ]);
  draft.needs.depends.push(...libraries.relations);
  await writeDeb(path, data, { control: controlFields(draft, architecture), conffiles, files });
  return libraries.needs;
}

/** `all` may use each other's libraries. `rootLibraries` is what the clean root that built them handed back. */
export async function writePackages(all: Assembled[], reporter: Reporter, rootLibraries?: string): Promise<Written[]> {
  const folder = scratchFolder();
  const written: Written[] = [];
  for (const built of all.flatMap((each) => [each, ...each.companions])) {
    const { draft, architecture } = built;
    const path = join(folder, packageFileName(draft.name, draft.version, architecture));
    if (written.some((other) => other.path === path))
      throw new UserError(
        `packages: two of them are called ${draft.name}.`,
        'Give each its own "name", and "renamed-from" to one of them only.',
      );
    const siblings = all.filter((other) => other.architecture === architecture);
    const work = () => write(built, siblings, path, rootLibraries);
    const needs = await (all.length > 1 ? about(draft.name, work) : work());
    for (const warning of draft.warnings) reporter.warn(warning);
    written.push({ path, needs });
  }
  return written;
}
