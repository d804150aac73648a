// What dpkg-shlibdeps says that a package's programs depend on.
import { copyFileSync, cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { unique } from "../../base/collections";
import { attempt } from "../../base/process";
import { scratchFolder } from "../../base/scratch";
import { type Alternatives, parseRelations } from "../../debian/relations";
import { multiarchTuple } from "../../distro/architectures";
import type { Linked } from "../content/elf-files";
import { withOldNames } from "./old-names";

/** Lays the ELF files of all packages out as debhelper would, which is where dpkg-shlibdeps looks for siblings. */
function layOut(all: Linked[], libraries?: string): string {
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

export interface Answer {
  relations: Alternatives[];
  /** Libraries whose packages are not known. */
  unknown: string[];
}

/** dpkg-shlibdeps gives no answer at all if it misses one library, so each of those gets a substitute. */
function addSubstitutes({ elfFiles }: Linked, sonames: string[]): string {
  const folder = scratchFolder();
  for (const soname of sonames) {
    const { content } = elfFiles.find(({ needed }) => needed.includes(soname))?.item ?? {};
    // Any file of the right architecture will do.
    if (typeof content === "string" && !soname.includes("/")) copyFileSync(content, join(folder, soname));
  }
  return folder;
}

export async function askDpkg(built: Linked, all: Linked[], libraries?: string): Promise<Answer | undefined> {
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
  // Without DEB_HOST_ARCH, it would not look for the libraries of another architecture in their multiarch folder.
  const env = { LC_ALL: "C", DEB_HOST_ARCH: multiarchTuple(built.architecture) && built.architecture };
  const ask = (...more: string[]) => attempt("dpkg-shlibdeps", [...args, ...more], { cwd, env });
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
    result = await ask(`-l${addSubstitutes(built, [...missing])}`);
  }
  const relations = parseRelations(/^shlibs:Depends=(.*)$/m.exec(result.stdout)?.[1] ?? "");
  return {
    relations: await withOldNames(relations, built.architecture, libraries),
    unknown: unique([...missing, ...unknown]),
  };
}
