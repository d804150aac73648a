// Libraries that no table knows: the Contents index names their packages.
import { posix } from "node:path";
import { groupBy } from "../../base/collections";
import { multiarchTuple } from "../../distro/architectures";
import type { Archive } from "../../distro/archive";
import { type Built, dependenciesOf, unknownLibraries } from "./judge";
import { answersTo } from "./relations";

async function isDependency({ deb }: Built, owners: string[], archive: Archive): Promise<boolean> {
  const relations = dependenciesOf(deb).flat();
  for (const owner of owners) {
    const versions = await archive.versionsOf(owner);
    if (versions.some((control) => relations.some(({ name }) => answersTo({ name }, control)))) return true;
  }
  return false;
}

/** A doubt for those of `sonames` that none of the package's dependencies holds there. */
export async function doubtLibraries(built: Built, sonames: string[], archive: Archive): Promise<string | undefined> {
  const tuple = multiarchTuple(built.deb.architecture);
  const folders = ["usr/lib", ...(tuple ? [`usr/lib/${tuple}`] : [])];
  const files = await archive.filesAt(folders.flatMap((folder) => sonames.map((soname) => `${folder}/${soname}`)));
  const bySoname = groupBy(files, ({ path }) => posix.basename(path));
  const unknown: string[] = [];
  const missing = new Set<string>();
  for (const soname of sonames) {
    const owners = (bySoname.get(soname) ?? []).map(({ owner }) => owner);
    if (await isDependency(built, owners, archive)) continue;
    unknown.push(soname);
    if (owners.length) missing.add([...new Set(owners)].join(" | "));
  }
  if (unknown.length === 0) return undefined;
  return (
    unknownLibraries(unknown) +
    (missing.size ? ` among its dependencies (add to "depends": ${[...missing].join(", ")})` : "")
  );
}
