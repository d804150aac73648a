// Dependencies on shared libraries.
import { unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { hasTool } from "../../base/process";
import { withContent } from "../../debian/deb-writer";
import { type Alternatives, parseRelations } from "../../debian/relations";
import { highestVersion } from "../../debian/version";
import { hostArchitecture } from "../../distro/architectures";
import { dependenciesOn, isKnownLibrary, isPartOfGlibc, isPartOfMusl } from "../../distro/libraries";
import type { Linked } from "../content/elf-files";
import { libraryDependency } from "../helpers/libraries";
import { type Answer, askDpkg } from "./ask-dpkg";
import { type FileNeeds, mayCarry, type Needs, needsOfFile } from "./needs";

function fileNeeds({ draft, elfFiles }: Linked): FileNeeds[] {
  const elfOf = new Map(elfFiles.map((file) => [file.item.path, file]));
  return [...draft.items.values()]
    .filter(({ type, path }) => type === "file" && (elfOf.has(path) || mayCarry(path)))
    .flatMap((item) => withContent(item, (source) => needsOfFile(item.path, source, elfOf.get(item.path))));
}

function offers({ draft, elfFiles }: Linked, soname: string): boolean {
  return (
    elfFiles.some((file) => file.soname === soname) ||
    [...draft.items.keys()].some((path) => path.endsWith(`/${soname}`))
  );
}

function giveUpOn({ draft, elfFiles }: Linked, libraries: string[], cause: string): void {
  const users = elfFiles.filter(({ needed }) => libraries.some((soname) => needed.includes(soname)));
  const files =
    users
      .slice(0, 3)
      .map(({ item }) => `/${item.path}`)
      .join(", ") + (users.length > 3 ? " and more" : "");
  const problem = `shlibdeps: ${draft.name} needs ${libraries.join(", ")}, but ${cause}.`;
  if (draft.description.shlibdeps === "true")
    throw new UserError(
      `${problem} The files that need this are ${files}.`,
      'Name the packages in "depends", and set "shlibdeps: auto".',
    );
  draft.warnings.push(
    `${problem} Make sure that "depends" lists the packages that have these libraries, unless the program works without ${files}.`,
  );
}

/** The answer without dpkg: libraries that are built alongside, and those of the table. */
function lookUpInTable(built: Linked, all: Linked[], outside: string[]): Answer {
  const { elfFiles, architecture } = built;
  const needed = elfFiles.flatMap((file) => file.needed);
  const siblings = all.filter(
    (other) => other !== built && other.elfFiles.some(({ soname }) => soname && needed.includes(soname)),
  );
  // Debian builds the libraries of the table against glibc.
  const known = needed.some(isPartOfMusl) ? [] : outside.filter(isKnownLibrary).sort();
  const symbolVersions = elfFiles.flatMap((file) => file.versions);
  return {
    relations: [
      ...parseRelations(siblings.map(({ draft }) => libraryDependency(draft)).join(",")),
      ...dependenciesOn(known, symbolVersions, architecture),
    ],
    unknown: outside.filter((soname) => !known.includes(soname)),
  };
}

/** dpkg-shlibdeps does not see what a program carries inside it. */
function dependencyOnGlibc(files: FileNeeds[], needed: string[]): Alternatives[] {
  const floor = highestVersion(files.map(({ glibc }) => glibc));
  if (floor) return parseRelations(`libc6 (>= ${floor})`);
  return needed.some(isPartOfGlibc) ? parseRelations("libc6") : [];
}

function whyDpkgCannotAnswer({ architecture }: Linked, rootLibraries?: string): string | undefined {
  if (architecture !== hostArchitecture() && !rootLibraries)
    return `the packages of ${architecture} cannot be looked up on this machine`;
  return hasTool("dpkg-shlibdeps") ? undefined : "dpkg-dev is not installed";
}

/** `all` are the packages that are built together; `rootLibraries` is what their clean root handed back. */
export async function sharedLibraryDependencies(
  built: Linked,
  all: Linked[],
  rootLibraries?: string,
): Promise<{ relations: Alternatives[]; needs: Needs }> {
  const { shlibdeps, architecture: wanted } = built.draft.description;
  // A forced architecture belongs to some other system, with other package names.
  if (wanted?.forced && shlibdeps !== "true") return { relations: [], needs: { files: [], outside: [] } };
  const files = fileNeeds(built);
  const needed = unique(built.elfFiles.flatMap((file) => file.needed));
  const outside = needed.filter((soname) => !isPartOfGlibc(soname) && !all.some((each) => offers(each, soname)));
  if (shlibdeps === "false") return { relations: [], needs: { files, outside } };

  const obstacle = whyDpkgCannotAnswer(built, rootLibraries);
  const ofDpkg = needed.length && !obstacle ? await askDpkg(built, all, rootLibraries) : undefined;
  const { relations, unknown } = ofDpkg ?? lookUpInTable(built, all, outside);
  if (unknown.length)
    giveUpOn(built, unknown, obstacle ?? (ofDpkg ? "no installed package provides that" : "dpkg-shlibdeps failed"));
  const glibc = dependencyOnGlibc(files, needed);
  return {
    relations: ofDpkg ? [...relations, ...glibc] : [...glibc, ...relations],
    needs: { files, outside: unknown },
  };
}
