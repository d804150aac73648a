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
  /** What tells this distro's packages from the others', if there are several. */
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
      `none is for ${architecture}, only for ${unique(debs.map((deb) => deb.architecture)).join(", ")}.`,
      'Have the tool build it, or correct "build-for".',
    );
  const takesAll = isPrimary || architecture === "all";
  const chosen = debs.filter((deb) => deb.architecture === architecture || (deb.architecture === "all" && takesAll));
  const twin = chosen.find((deb, at) => chosen.findIndex(({ name }) => name === deb.name) !== at);
  if (twin) {
    const twins = chosen.filter(({ name }) => name === twin.name).map(({ path }) => folder.shown(path));
    throw new UserError(
      `${twins.join(" and ")} are all ${twin.name} for ${architecture}.`,
      "Name the one that is meant.",
    );
  }
  const unmarked = chosen.find(({ version }) => !version.endsWith(suffix));
  if (unmarked) {
    throw new UserError(
      `${unmarked.name} has the version ${unmarked.version}, which does not say which distro it is for.`,
      `Have the tool end the version in $DISTRO_SUFFIX, which is ${suffix} here, or name one distro in "build-in".`,
    );
  }
  for (const deb of chosen) await refuseLfsPointersIn(deb);
  return chosen.map(({ path }) => path);
}
