// Dependencies on shared libraries.
import { copyFileSync, cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { attempt, hasTool } from "../../base/process";
import { scratchFolder } from "../../base/scratch";
import { withContent } from "../../debian/deb-writer";
import { hostArchitecture } from "../../distro/architectures";
import type { Assembled } from "../assemble";
import { libraryDependency } from "../helpers/libraries";
import { type FileNeeds, highest, mayCarry, type Needs, needsOfFile, PART_OF_GLIBC } from "./needs";
import { withOldNames } from "./old-names";

function fileNeeds({ draft, elfFiles }: Assembled): FileNeeds[] {
  const elfOf = new Map(elfFiles.map((file) => [file.item.path, file]));
  return [...draft.items.values()]
    .filter(({ type, path }) => type === "file" && (elfOf.has(path) || mayCarry(path)))
    .flatMap((item) => withContent(item, (source) => needsOfFile(item.path, source, elfOf.get(item.path))));
}

function offers({ draft, elfFiles }: Assembled, soname: string): boolean {
  return (
    elfFiles.some((file) => file.soname === soname) ||
    [...draft.items.keys()].some((path) => path.endsWith(`/${soname}`))
  );
}

/** Lays the ELF files of all packages out as debhelper would, which is where dpkg-shlibdeps looks for siblings. */
function layOut(all: Assembled[], libraries?: string): string {
  const folder = scratchFolder();
  const prepare = (...parts: string[]) => {
    const path = join(folder, "debian", ...parts);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  };
  writeFileSync(prepare("control"), "Source: package\n\nPackage: package\nArchitecture: any\n");
  for (const name of libraries ? readdirSync(libraries) : [])
    if (!all.some(({ draft }) => draft.name === name))
      cpSync(join(libraries ?? "", name), prepare(name), { recursive: true });
  for (const { draft, elfFiles } of all) {
    writeFileSync(prepare(draft.name, "DEBIAN", "shlibs"), draft.controlFiles.get("shlibs") ?? "");
    for (const { item } of elfFiles)
      if (typeof item.content === "string") copyFileSync(item.content, prepare(draft.name, item.path));
    for (const { path, target } of draft.items.values())
      if (target && path.includes(".so")) symlinkSync(target, prepare(draft.name, path));
  }
  return folder;
}

interface Answer {
  relations: string;
  /** Libraries whose packages are not known. */
  unknown: string[];
}

/** dpkg-shlibdeps gives no answer at all if it misses one library, so each of those gets a stand-in. */
function addStandIns({ elfFiles }: Assembled, sonames: string[]): string {
  const folder = scratchFolder();
  for (const soname of sonames) {
    const { content } = elfFiles.find(({ needed }) => needed.includes(soname))?.item ?? {};
    // Any file of the right architecture will do.
    if (typeof content === "string" && !soname.includes("/")) copyFileSync(content, join(folder, soname));
  }
  return folder;
}

async function askDpkg(built: Assembled, all: Assembled[], libraries?: string): Promise<Answer | undefined> {
  const { draft, elfFiles } = built;
  const cwd = layOut(all, libraries);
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
  const ask = (...more: string[]) => attempt("dpkg-shlibdeps", [...args, ...more], { cwd, env: { LC_ALL: "C" } });
  const named = (text: string, sign: RegExp) => [...text.matchAll(sign)].map(([, path = ""]) => posix.basename(path));
  const WITHOUT_PACKAGE = /no dependency information found for (\S+)/g;
  const missing = new Set<string>();
  const unknown = new Set<string>();
  let result = await ask();
  // It stops at the first library that has no package, so each round may show more.
  while (!result.ok) {
    const before = missing.size + unknown.size;
    for (const soname of named(result.stderr, /cannot find library (\S+)/g)) missing.add(soname);
    for (const soname of named(result.stderr, WITHOUT_PACKAGE)) unknown.add(soname);
    if (missing.size + unknown.size === before) return undefined;
    // A dependency on the package itself is left out of the answer.
    const entries = [...missing, ...unknown].map((soname) =>
      soname.replace(/\.so\.|-(?=\d[^-]*\.so$)/, " ").replace(/\.so$/, ""),
    );
    writeFileSync(join(cwd, "debian/shlibs.local"), entries.map((entry) => `${entry} ${draft.name}\n`).join(""));
    result = await ask(`-l${addStandIns(built, [...missing])}`);
  }
  return {
    relations: /^shlibs:Depends=(.*)$/m.exec(result.stdout)?.[1] ?? "",
    unknown: unique([...missing, ...unknown]),
  };
}

function giveUpOn({ draft, elfFiles }: Assembled, libraries: string[], cause: string): void {
  const users = elfFiles.filter(({ needed }) => libraries.some((soname) => needed.includes(soname)));
  const files =
    users
      .slice(0, 3)
      .map(({ item }) => `/${item.path}`)
      .join(", ") + (users.length > 3 ? " and more" : "");
  const problem = `shlibdeps: ${draft.name} needs ${libraries.join(", ")}, but ${cause}.`;
  if (draft.values.shlibdeps === "true")
    throw new UserError(
      `${problem} That is for ${files}.`,
      'Name the packages in "depends", and set "shlibdeps: auto".',
    );
  draft.warnings.push(`${problem} Make sure that "depends" names the packages, unless it can do without ${files}.`);
}

/** Libraries built alongside, which can be told without dpkg. */
function siblingsOf(built: Assembled, all: Assembled[], needed: string[]): string[] {
  return all
    .filter(
      (other) => other !== built && needed.some((soname) => other.elfFiles.some((file) => file.soname === soname)),
    )
    .map(({ draft }) => libraryDependency(draft));
}

/**
 * Gives a list of relations, which may be empty, and the needs behind it. `all` are the packages that are built
 * together; `libraries` is what their clean root handed back.
 */
export async function sharedLibraryDependencies(
  built: Assembled,
  all: Assembled[],
  libraries?: string,
): Promise<{ relations: string; needs: Needs }> {
  const { draft, elfFiles, architecture } = built;
  // A forced architecture belongs to some other system, with other package names.
  const isForeign = draft.values.architecture?.forced === true && draft.values.shlibdeps !== "true";
  if (isForeign) return { relations: "", needs: { files: [], unaccounted: [] } };
  const files = fileNeeds(built);
  const needed = unique(elfFiles.flatMap((file) => file.needed));
  const others = needed.filter((soname) => !PART_OF_GLIBC.test(soname) && !all.some((each) => offers(each, soname)));
  if (draft.values.shlibdeps === "false") return { relations: "", needs: { files, unaccounted: others } };

  const canAsk = architecture === hostArchitecture() || libraries !== undefined;
  const answer =
    needed.length && canAsk && hasTool("dpkg-shlibdeps") ? await askDpkg(built, all, libraries) : undefined;
  const unaccounted = answer?.unknown ?? others;
  const cause = answer
    ? "no installed package offers that"
    : !canAsk
      ? `the packages of ${architecture} cannot be looked up on this machine`
      : hasTool("dpkg-shlibdeps")
        ? "dpkg-shlibdeps failed"
        : "dpkg-dev is not installed";
  if (unaccounted.length) giveUpOn(built, unaccounted, cause);
  // dpkg-shlibdeps does not see what a program carries inside it.
  const floor = highest(files.map(({ glibc }) => glibc));
  const libc = floor ? `libc6 (>= ${floor})` : needed.some((soname) => PART_OF_GLIBC.test(soname)) ? "libc6" : "";
  const found = answer
    ? [await withOldNames(answer.relations, architecture, libraries), libc]
    : [libc, ...siblingsOf(built, all, needed)];
  return { relations: found.filter(Boolean).join(", "), needs: { files, unaccounted } };
}
