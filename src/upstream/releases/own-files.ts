// A collection's own units, scripts and other files, which are beside its config file.
import { UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import type { Description } from "../../options/description";

const LISTS = ["binaries", "files", "services", "man-pages", "completions", "desktop-files", "icons", "docs"] as const;
const SCRIPTS = ["preinst", "postinst", "prerm", "postrm", "debconf-config"] as const;
const SINGLE_PATHS = [...SCRIPTS, "triggers", "debconf-templates", "changelog", "copyright", "root", "dkms"] as const;

/** The options whose values start with a path. */
export const PATH_OPTIONS = [...LISTS, ...SINGLE_PATHS];

/** These run as root, so it matters whose they are. */
const RUN_AS_ROOT: string[] = [...SCRIPTS, "services"];

async function has(folder: Folder, pattern: string): Promise<boolean> {
  try {
    return (await folder.matching(pattern)).length > 0;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** Points each path that the asset does not have at the collection's file, if there is one. Gives warnings. */
export async function useOwnFiles(description: Description, asset: Folder, collection: Folder): Promise<string[]> {
  const warnings: string[] = [];
  async function locate(option: string, path: string): Promise<string> {
    if (path.startsWith("/") || !(await has(collection, path))) return path;
    if (!(await has(asset, path))) return collection.at(path);
    if (RUN_AS_ROOT.includes(option))
      warnings.push(
        `${option}: both the asset and your repository have ${path}, and the one in the asset is used. To use your own file, rename it.`,
      );
    return path;
  }
  for (const option of LISTS)
    for (const entry of description[option]) entry.source = await locate(option, entry.source);
  for (const option of SINGLE_PATHS) {
    const path = description[option];
    if (path !== undefined) description[option] = await locate(option, path);
  }
  return warnings;
}
