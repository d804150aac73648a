// `debs`: packages that another tool made.
import { unique } from "../base/collections";
import { about, UserError } from "../base/errors";
import type { Folder } from "../base/folder";
import { readDeb } from "../debian/deb";
import { refuseLfsPointersIn } from "../packaging/content/lfs-pointers";

export interface DebsJob {
  architecture: string;
  /** It hands on the packages for `all` too. */
  isPrimary: boolean;
  /** The end of the version of this distro's packages, if there are several distros. */
  suffix: string;
}

/** Such a tool often builds for every architecture at once, and each job of a matrix must hand on only its own. */
export async function chooseDebs(
  patterns: string[],
  folder: Folder,
  { architecture, isPrimary, suffix }: DebsJob,
): Promise<string[]> {
  const paths = unique((await Promise.all(patterns.map((pattern) => folder.filesMatching(pattern)))).flat());
  const debs = await Promise.all(paths.map((path) => about(path, () => readDeb(folder.at(path)))));
  if (!debs.some((deb) => [architecture, "all"].includes(deb.architecture)))
    throw new UserError(
      `none of the packages is for ${architecture}. They are for: ${unique(debs.map((deb) => deb.architecture)).join(", ")}.`,
      `Make your tool build for ${architecture}, or remove ${architecture} from "build-for".`,
    );
  const takesAll = isPrimary || architecture === "all";
  const chosen = debs.filter((deb) => deb.architecture === architecture || (deb.architecture === "all" && takesAll));
  const twin = chosen.find((deb, at) => chosen.findIndex(({ name }) => name === deb.name) !== at);
  if (twin) {
    const twins = chosen.filter(({ name }) => name === twin.name).map(({ path }) => folder.shown(path));
    throw new UserError(
      `there is more than one file of the package ${twin.name} for ${architecture}: ${twins.join(", ")}.`,
      'Change "debs" so that it matches only one of them.',
    );
  }
  const unmarked = chosen.find(({ version }) => !version.endsWith(suffix));
  if (unmarked) {
    throw new UserError(
      `${unmarked.name} has the version ${unmarked.version}, which does not say which distro it is for.`,
      `Make your tool end the version with $DISTRO_SUFFIX, which is ${suffix} here, or list only one distro in "build-in".`,
    );
  }
  for (const deb of chosen) await refuseLfsPointersIn(deb);
  return chosen.map(({ path }) => path);
}
