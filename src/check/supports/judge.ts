// Whether a package installs and runs on a distro, as far as that is known without asking its archive.
import type { Deb } from "../../debian/deb";
import { type Alternatives, formatRelations, parseRelations } from "../../debian/relations";
import { compareVersions } from "../../debian/version";
import { type Distro, distroTitle } from "../../distro/distros";
import { lookUp } from "../../distro/known-packages";
import { highest, type Needs } from "../../packaging/dependencies/needs";

export interface Built {
  deb: Deb;
  needs: Needs;
}

export interface Support {
  /** Why it cannot work there. */
  faults: string[];
  /** Dependencies that only the distro's archive can answer for. */
  open: Alternatives[];
  /** What nobody can answer for. */
  doubts: string[];
}

export const dependenciesOf = ({ control }: Deb): Alternatives[] =>
  parseRelations(["Pre-Depends", "Depends"].map((field) => control.get(field) ?? "").join(","));

/** A package runs only if those that it needs from the same build do. */
function withSiblings(built: Built, all: Built[]): Built[] {
  const found = new Set([built]);
  for (const { deb } of found) {
    const names = dependenciesOf(deb).flatMap((item) => item.map(({ name }) => name));
    for (const other of all) if (names.includes(other.deb.name)) found.add(other);
  }
  return [...found];
}

/** Says what is lacking, and for which file, if the dependency is a library's package. */
export function lacking(item: Alternatives, { deb, needs }: Built, distro: Distro, version?: string): string {
  const stemOf = (name: string) =>
    name
      .toLowerCase()
      .replace(/^zlib.*/, "libz")
      .replace(/\.so\b.*|[-_.\d].*/, "");
  const user = needs.files.find(({ sonames }) =>
    sonames.some((soname) => item.some(({ name }) => stemOf(name) === stemOf(soname))),
  );
  const has = version ? `and ${distroTitle(distro)} has ${version}` : `which ${distroTitle(distro)} does not have`;
  return `${user?.file ?? deb.name} needs ${formatRelations([item])}, ${has}`;
}

function judgeFiles({ needs }: Built, distro: Distro): string[] {
  const floor = highest(needs.files.map(({ glibc }) => glibc));
  if (!floor || compareVersions(floor, distro.glibc) <= 0) return [];
  const worst = needs.files.filter(({ glibc }) => glibc === floor).map(({ file }) => file);
  const others = needs.files.filter(({ glibc }) => glibc && compareVersions(glibc, distro.glibc) > 0).length - 1;
  const more = others ? ` (too old for ${others} more)` : "";
  return [`${worst[0] ?? ""} needs glibc ${floor}, and ${distroTitle(distro)} has ${distro.glibc}${more}`];
}

export function judge(built: Built, all: Built[], distro: Distro): Support {
  const support: Support = { faults: [], open: [], doubts: [] };
  const provided = all.flatMap(({ deb }) => [
    deb.name,
    ...parseRelations(deb.control.get("Provides") ?? "").flatMap((item) => item.map(({ name }) => name)),
  ]);
  for (const each of withSiblings(built, all)) {
    const { deb, needs } = each;
    const tooOld = judgeFiles(each, distro);
    support.faults.push(...tooOld);
    for (const item of dependenciesOf(deb)) {
      if (item.some(({ name }) => provided.includes(name) || (name === "libc6" && tooOld.length))) continue;
      const answers = item.map((relation) => lookUp(relation, distro, deb.architecture));
      if (answers.some((answer) => answer?.isMet)) continue;
      if (answers.includes(undefined)) support.open.push(item);
      else support.faults.push(lacking(item, each, distro, answers.find((answer) => answer?.version)?.version));
    }
    support.doubts.push(...needs.files.filter(({ doubt }) => doubt).map(({ file, doubt }) => `${file} ${doubt}`));
    if (needs.unaccounted.length) support.doubts.push(`no package is known for ${needs.unaccounted.join(", ")}`);
  }
  return support;
}
