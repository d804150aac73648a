// Dependencies on shared libraries.
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { unique } from "../base/collections";
import { UserError } from "../base/errors";
import { attempt, hasTool } from "../base/process";
import { scratchFolder } from "../base/scratch";
import { hostArchitecture } from "../debian/architecture";
import { compareVersions } from "../debian/version";
import type { Assembled } from "./assemble";
import { libraryDependency } from "./helpers/libraries";

const PART_OF_GLIBC = /^(lib(c|m|dl|rt|pthread|util|resolv|anl|mvec)\.so\.\d|ld(-linux[\w-]*|64)?\.so\.\d)$/;

/** The oldest glibc that has every symbol that the files use. */
function glibcFloor({ elfFiles }: Assembled): string | undefined {
  const versions = elfFiles
    .flatMap((file) => file.versions)
    .flatMap((name) => (name === "GLIBC_ABI_DT_RELR" ? "2.36" : (/^GLIBC_(\d[\d.]*)$/.exec(name)?.[1] ?? [])));
  return versions.sort(compareVersions).at(-1);
}

function offers({ draft, elfFiles }: Assembled, soname: string): boolean {
  return (
    elfFiles.some((file) => file.soname === soname) ||
    [...draft.items.keys()].some((path) => path.endsWith(`/${soname}`))
  );
}

/** Lays the ELF files of all packages out as debhelper would, which is where dpkg-shlibdeps looks for siblings. */
function layOut(all: Assembled[]): string {
  const folder = scratchFolder();
  const prepare = (...parts: string[]) => {
    const path = join(folder, "debian", ...parts);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  };
  writeFileSync(prepare("control"), "Source: package\n\nPackage: package\nArchitecture: any\n");
  for (const { draft, elfFiles } of all) {
    writeFileSync(prepare(draft.name, "DEBIAN", "shlibs"), draft.controlFiles.get("shlibs") ?? "");
    for (const { item } of elfFiles)
      if (typeof item.content === "string") copyFileSync(item.content, prepare(draft.name, item.path));
    for (const { path, target } of draft.items.values())
      if (target && path.includes(".so")) symlinkSync(target, prepare(draft.name, path));
  }
  return folder;
}

async function askDpkg(built: Assembled, all: Assembled[]): Promise<string | undefined> {
  const { draft, elfFiles } = built;
  const cwd = layOut(all);
  const inTree = (path: string) => `debian/${draft.name}/${path}`;
  const ownFolders = unique(
    elfFiles
      .filter((file) => file.soname ?? file.item.path.includes(".so"))
      .map(({ item }) => posix.dirname(item.path)),
  );
  const programs = elfFiles.filter((file) => file.needed.length > 0).map(({ item }) => `-e${inTree(item.path)}`);
  const args = [
    "-O",
    "--warnings=0",
    `-x${draft.name}`,
    ...ownFolders.map((folder) => `-l${join(cwd, inTree(folder))}`),
    ...programs,
  ];
  const result = await attempt("dpkg-shlibdeps", args, { cwd, env: { LC_ALL: "C" } });
  if (result.ok) return /^shlibs:Depends=(.*)$/m.exec(result.stdout)?.[1] ?? "";
  const unknown = unique(
    [...result.stderr.matchAll(/(?:cannot find library|no dependency information found for) (\S+)/g)].map(
      ([, path = ""]) => posix.basename(path),
    ),
  );
  if (unknown.length === 0) return undefined;
  giveUpOn(built, unknown, "no installed package offers that");
  const lenient = await attempt("dpkg-shlibdeps", ["--ignore-missing-info", ...args], { cwd });
  return lenient.ok ? (/^shlibs:Depends=(.*)$/m.exec(lenient.stdout)?.[1] ?? "") : fromSymbols(built, all);
}

function giveUpOn({ draft }: Assembled, libraries: string[], cause: string): void {
  const problem = `shlibdeps: ${draft.name} needs ${libraries.join(", ")}, but ${cause}.`;
  if (draft.values.shlibdeps === "true")
    throw new UserError(problem, 'Name the packages in "depends", and set "shlibdeps: auto".');
  draft.warnings.push(`${problem} Make sure that "depends" names the packages.`);
}

/** What can be told without dpkg: the libc floor, and libraries built alongside. */
function fromSymbols(built: Assembled, all: Assembled[]): string {
  const needed = unique(built.elfFiles.flatMap((file) => file.needed));
  const siblings = all.filter(
    (other) => other !== built && needed.some((soname) => other.elfFiles.some((file) => file.soname === soname)),
  );
  const floor = glibcFloor(built);
  const libc = floor ? [`libc6 (>= ${floor})`] : needed.some((soname) => PART_OF_GLIBC.test(soname)) ? ["libc6"] : [];
  return [...libc, ...siblings.map(({ draft }) => libraryDependency(draft))].join(", ");
}

/** Gives a list of relations, which may be empty. `all` are the packages that are built together. */
export async function sharedLibraryDependencies(built: Assembled, all: Assembled[]): Promise<string> {
  const { draft, elfFiles, architecture } = built;
  const needed = unique(elfFiles.flatMap((file) => file.needed));
  // A forced architecture belongs to some other system, with other package names.
  const isOff =
    draft.values.shlibdeps === "false" ||
    (draft.values.architecture?.forced === true && draft.values.shlibdeps === "auto");
  if (isOff || needed.length === 0) return "";
  const isNative = architecture === hostArchitecture();
  const answer = isNative && hasTool("dpkg-shlibdeps") ? await askDpkg(built, all) : undefined;
  if (answer !== undefined) return answer;
  const others = needed.filter((soname) => !PART_OF_GLIBC.test(soname) && !all.some((each) => offers(each, soname)));
  const cause = !isNative
    ? `the packages of ${architecture} cannot be looked up on this machine`
    : hasTool("dpkg-shlibdeps")
      ? "dpkg-shlibdeps failed"
      : "dpkg-dev is not installed";
  if (others.length) giveUpOn(built, others, cause);
  return fromSymbols(built, all);
}
