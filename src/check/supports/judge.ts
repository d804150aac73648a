// Whether a package installs and runs on a distro, as far as that is known without asking its archive.
import type { Deb } from "../../debian/deb";
import { type Alternatives, formatRelations, parseRelations, simplifyDependencies } from "../../debian/relations";
import { compareVersions, highestVersion } from "../../debian/version";
import { type Distro, distroTitle } from "../../distro/distros";
import { lookUp } from "../../distro/known-packages";
import { holdsLibrary } from "../../distro/libraries";
import type { Needs } from "../../packaging/dependencies/needs";

export interface Built {
  deb: Deb;
  needs: Needs;
  /** Somebody else made the .deb, so no option changes it. */
  isUpstreams?: boolean;
}

export interface Support {
  /** Why it cannot work there. */
  faults: string[];
  /** Dependencies that only the distro's archive can answer for. */
  open: Alternatives[];
  /** What nobody can answer for. */
  doubts: string[];
  /** Libraries for which no dependency is known, by the package that needs them. */
  libraries: Map<Built, string[]>;
}

export const dependenciesOf = ({ control }: Deb): Alternatives[] =>
  parseRelations(["Pre-Depends", "Depends"].map((field) => control.get(field) ?? "").join(","));

/** A package runs only if those that it needs from the same build do. */
export function withSiblings(built: Built, all: Built[]): Built[] {
  const found = new Set([built]);
  for (const { deb } of found) {
    const names = dependenciesOf(deb).flatMap((item) => item.map(({ name }) => name));
    for (const other of all) if (names.includes(other.deb.name)) found.add(other);
  }
  return [...found];
}

/** Says what is missing, and for which file, if the dependency is a library's package. */
export function describeMissing(item: Alternatives, { deb, needs }: Built, distro: Distro, version?: string): string {
  const isInItem = (soname: string) => item.some(({ name }) => holdsLibrary(name, soname));
  const user = needs.files.find(({ sonames }) => sonames.some(isInItem));
  const has = version ? `and ${distroTitle(distro)} has ${version}` : `which ${distroTitle(distro)} does not have`;
  return `${user?.file ?? deb.name} needs ${formatRelations([item])}, ${has}`;
}

/** Libraries that none of its dependencies is known to hold. */
function unaccountedLibraries({ deb, needs }: Built): string[] {
  const names = dependenciesOf(deb)
    .flat()
    .map(({ name }) => name);
  return needs.outside.filter((soname) => !names.some((name) => holdsLibrary(name, soname)));
}

/** Compares the files with the distro's glibc. Where its version is not known, the archive is to be asked. */
function judgeFiles({ needs }: Built, distro: Distro): Pick<Support, "faults" | "open"> {
  const floor = highestVersion(needs.files.map(({ glibc }) => glibc));
  const has = distro.glibc;
  if (floor && !has) return { faults: [], open: parseRelations(`libc6 (>= ${floor})`) };
  if (!floor || !has || compareVersions(floor, has) <= 0) return { faults: [], open: [] };
  const worst = needs.files.find(({ glibc }) => glibc === floor)?.file ?? "";
  const others = needs.files.filter(({ glibc }) => glibc && compareVersions(glibc, has) > 0).length - 1;
  const more = others ? ` (too old for ${others} more)` : "";
  return { faults: [`${worst} needs glibc ${floor}, and ${distroTitle(distro)} has ${has}${more}`], open: [] };
}

/** `published` are the names that users can have from the same repository. */
export function judge(built: Built, all: Built[], distro: Distro, published: string[] = []): Support {
  const support: Support = { faults: [], open: [], doubts: [], libraries: new Map() };
  const provided = all.flatMap(({ deb }) => [
    deb.name,
    ...parseRelations(deb.control.get("Provides") ?? "").flatMap((item) => item.map(({ name }) => name)),
  ]);
  provided.push(...published);
  for (const each of withSiblings(built, all)) {
    const { deb, needs } = each;
    const { faults: tooOld, open } = judgeFiles(each, distro);
    support.faults.push(...tooOld);
    support.open.push(...open);
    for (const item of dependenciesOf(deb)) {
      if (item.some(({ name }) => provided.includes(name) || (name === "libc6" && tooOld.length))) continue;
      const answers = item.map((relation) => lookUp(relation, distro, deb.architecture));
      if (answers.some((answer) => answer?.isMet)) continue;
      if (answers.includes(undefined)) support.open.push(item);
      else support.faults.push(describeMissing(item, each, distro, answers.find((answer) => answer?.version)?.version));
    }
    support.doubts.push(...needs.files.filter(({ doubt }) => doubt).map(({ file, doubt }) => `${file} ${doubt}`));
    const unaccounted = unaccountedLibraries(each);
    if (unaccounted.length) support.libraries.set(each, unaccounted);
  }
  return { ...support, open: simplifyDependencies(support.open) };
}

export const unknownLibraries = (sonames: string[]): string => `no package is known for ${sonames.join(", ")}`;

export const allDoubts = ({ doubts, libraries }: Support): string[] => [
  ...doubts,
  ...[...libraries.values()].map(unknownLibraries),
];
