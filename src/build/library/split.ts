// `app` as an installed C library. It becomes a package for each shared library, one for developers, one for its
// programs and one for its data, as far as it has these.
import { join } from "node:path";
import { about } from "../../base/errors";
import type { Folder } from "../../base/folder";
import type { Reporter } from "../../base/reporter";
import { words } from "../../base/text";
import { toPackageName } from "../../debian/names";
import { hostArchitecture } from "../../distro/architectures";
import { currentEvent, currentRepository } from "../../github/context";
import type { Given } from "../../options/option";
import { Recipe } from "../../options/recipe";
import { findParts, IN_MULTIARCH_FOLDER, type Installed, type Parts, type SharedLibrary } from "./parts";
import { findRequired } from "./requires";
import { stage } from "./stage";

/** Every package gets these options. The others are for the programs' package, or else for the developers'. */
const FOR_EACH = words(`version revision epoch architecture architecture-exempt maintainer homepage license priority
  changelog copyright shlibdeps strip compression`);

interface Piece {
  name: string;
  files: Installed[];
  section: string;
  /** What is added to the synopsis. */
  role?: string;
  multiArch?: "same" | "foreign";
  depends: string[];
}

const exactly = (name: string) => `${name} (= \${version})`;
const itemsOf = (given: Given, option: string) =>
  (given.get(option) ?? [])
    .join(",")
    .split(/[,\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
const isForDevelopers = (relation: string) => /^\S+-dev\b/.test(relation);

/** Two architectures can be installed together only if all that differs between them is in a folder of their own. */
function sameIfPossible(files: Installed[]): Piece["multiArch"] {
  const mayDiffer = ({ elf, path }: Installed) => elf !== undefined || /^usr\/(bin|lib|lib64|libexec)\//.test(path);
  return files.filter(mayDiffer).every(({ path }) => IN_MULTIARCH_FOLDER.test(path)) ? "same" : undefined;
}

function mainLibrary(libraries: SharedLibrary[], stem: string): SharedLibrary | undefined {
  return libraries.find((each) => each.stem === stem) ?? libraries.toSorted((a, b) => a.stem.length - b.stem.length)[0];
}

/** The first is the one that the options are for. */
function piecesOf(parts: Parts, name: string, required: string[], hasPrograms: boolean): Piece[] {
  const named = `lib${name.replace(/^lib|-dev$/g, "")}`;
  const main = mainLibrary(parts.libraries, named);
  const stem = name.startsWith("lib") ? named : (main?.stem ?? named);
  // A package of their own lets libanswer2 be installed beside libanswer1.
  const data = main && parts.data.length ? `${stem}-common` : undefined;
  const runtime = parts.libraries.map((library): Piece => {
    const files = library === main ? [...library.files, ...parts.plugins] : library.files;
    const depends = data ? [`${data} (>= \${version})`] : [];
    const multiArch = sameIfPossible(files);
    return { name: library.packageName, files, section: "libs", role: "shared library", multiArch, depends };
  });
  const onRuntime = runtime.map((piece) => exactly(piece.name));
  const rest = main ? [] : [...parts.plugins, ...parts.data];
  const forDevelopers = hasPrograms ? parts.development : [...parts.development, ...parts.programs, ...rest];
  const isCompiled = main !== undefined || forDevelopers.some(({ elf, path }) => elf ?? IN_MULTIARCH_FOLDER.test(path));
  const pieces: Piece[] = [];
  if (hasPrograms) {
    const files = [...parts.programs, ...rest];
    const own = name.startsWith("lib") && name !== `${stem}-bin` ? `${stem}-bin` : name;
    const role = own === name ? undefined : "programs";
    pieces.push({ name: own, files, section: "utils", role, multiArch: "foreign", depends: onRuntime });
  }
  pieces.push(
    {
      name: `${stem}-dev`,
      files: forDevelopers,
      section: "libdevel",
      role: "development files",
      multiArch: isCompiled ? sameIfPossible(forDevelopers) : "foreign",
      depends: [...onRuntime, ...required],
    },
    ...runtime,
  );
  if (data)
    pieces.push({ name: data, files: parts.data, section: "libs", role: "data", multiArch: "foreign", depends: [] });
  return pieces;
}

function optionsOf(piece: Piece, given: Given, isFirst: boolean, app: string): Given {
  const options: Given = new Map([...given].filter(([name]) => name !== "app" && (isFirst || FOR_EACH.includes(name))));
  const set = (name: string, ...values: string[]) => values.length && options.set(name, values);
  const description = given.get("description")?.join("\n") ?? currentEvent().repository?.description;
  const fields = options.get("fields") ?? [];
  const own = isFirst ? itemsOf(given, "depends").filter((item) => !isForDevelopers(item)) : [];
  set("name", piece.name);
  set("root", stage(piece.files, app));
  if (description) set("description", description.trim().replace(/\.?$/m, piece.role ? ` (${piece.role})` : ""));
  if (piece.section !== "utils" || !options.has("section")) set("section", piece.section);
  if (piece.multiArch && !/^multi-arch:/im.test(fields.join("\n")))
    set("fields", ...fields, `Multi-Arch: ${piece.multiArch}`);
  options.delete("depends");
  set("depends", ...piece.depends, ...own);
  if (!piece.files.some(({ elf }) => elf) && !options.has("binaries")) options.delete("strip");
  return options;
}

function warnOfMissingVersions({ libraries }: Parts, reporter: Reporter): void {
  for (const { soname } of libraries.filter((library) => !/\.so\.|-\d[\d.]*\.so$/.test(library.soname)))
    reporter.warn(
      `app: ${soname} has no version in its SONAME, so a release that changes its interface will break the programs that use it. Link it with -Wl,-soname,${soname}.1`,
    );
}

/** The options of each package, if `app` is an installed library. */
export function splitLibrary(given: Given, folder: Folder, reporter: Reporter): Given[] | undefined {
  const recipe = new Recipe(given);
  const wanted = recipe.value("architecture")?.name;
  const app = recipe.value("app", wanted ?? hostArchitecture());
  if (app === undefined || recipe.has("root") || !folder.isFolder(join(app, "usr/include"))) return undefined;
  const parts = about("app", () => findParts(folder.at(app)));
  const all = [...parts.libraries.flatMap(({ files }) => files), ...parts.development, ...parts.programs];
  const architecture = wanted ?? all.find(({ elf }) => elf)?.elf?.architectures[0];
  const name = recipe.value("name", architecture) ?? currentRepository()?.repo ?? parts.libraries[0]?.stem;
  if (!name || !parts.development.some(({ path }) => path.startsWith("usr/include/"))) return undefined;

  const buildDepends = itemsOf(given, "build-depends").flatMap(words);
  const { packages, unknown } = findRequired(parts.development, buildDepends);
  const stated = itemsOf(given, "depends").filter(isForDevelopers);
  if (unknown.length && stated.length === 0)
    reporter.warn(
      `app: its pkg-config file requires ${unknown.join(", ")}. Add the -dev package of each to "depends". debship makes them dependencies of the library's own -dev package.`,
    );
  warnOfMissingVersions(parts, reporter);
  const hasPrograms = recipe.has("binaries") || parts.programs.some(({ path }) => /(^|\/)(s?bin|games)\//.test(path));
  const pieces = piecesOf(parts, toPackageName(name), [...stated, ...packages], hasPrograms);
  const needsArchitecture = architecture ?? all.some(({ path }) => IN_MULTIARCH_FOLDER.test(path));
  const shared = needsArchitecture
    ? new Map([["architecture", [architecture ?? hostArchitecture()]], ...given])
    : given;
  return pieces.map((piece, at) => optionsOf(piece, shared, at === 0, app));
}
