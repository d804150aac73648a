// From one package's options to everything that goes into it.
import { basename, resolve } from "node:path";
import { about, quote, UserError } from "../base/errors";
import { Stanza } from "../debian/control";
import { checkPackageName, toPackageName } from "../debian/names";
import { checkVersion, splitVersion } from "../debian/version";
import { hostArchitecture, multiarchTuple } from "../distro/architectures";
import { currentRepository } from "../github/context";
import { RUN_OPTIONS } from "../options/build";
import { parseMapping } from "../options/mapping";
import { type Given, readValues } from "../options/option";
import { PACKAGE_OPTIONS } from "../options/package";
import type { Project } from "../project/project";
import { toDebianVersion, withEpoch, withRevision } from "../project/tag-version";
import { type ElfFile, findElfFiles, settleArchitecture } from "./content/elf-files";
import { addBinaries, addFiles } from "./content/files";
import { keepHardLinks } from "./content/hard-links";
import { checkLinkage } from "./content/linkage";
import { checkPlaces } from "./content/places";
import { checkPrograms } from "./content/programs";
import { addStagedRoot, readStagedControl } from "./content/staged-root";
import { stripFiles } from "./content/strip";
import { addControlFiles } from "./control/scripts";
import { addCopyright } from "./copyright/copyright";
import { debugDraft } from "./debug-package";
import { Draft } from "./draft/draft";
import { addAlternatives } from "./helpers/alternatives";
import { addCapabilities } from "./helpers/capabilities";
import { addChangelog } from "./helpers/changelog";
import { addCompletions } from "./helpers/completions";
import { addDesktopFiles } from "./helpers/desktop-files";
import { addDkms } from "./helpers/dkms";
import { addDocs } from "./helpers/docs";
import { addIcons } from "./helpers/icons";
import { addLeftovers } from "./helpers/leftovers";
import { addLibraryData } from "./helpers/libraries";
import { addLintianOverrides } from "./helpers/lintian-overrides";
import { addManPages } from "./helpers/man-pages";
import { protectReplacedFiles } from "./helpers/replaced-files";
import { compressStagedManuals } from "./helpers/staged-manuals";
import { addServices } from "./systemd/services";
import { addSystemUsers } from "./systemd/system-user";
import { addSysusers } from "./systemd/sysusers";
import { addTmpfiles } from "./systemd/tmpfiles";

export interface Assembled {
  draft: Draft;
  architecture: string;
  elfFiles: ElfFile[];
  /** With `strip: dbgsym`, the package of what was taken out. */
  debug?: Assembled;
}

/** In this order: the later ones look at what the earlier ones added, and their script fragments run in it. */
export const HELPERS: ((draft: Draft) => void | Promise<void>)[] = [
  addFiles,
  addControlFiles,
  addSysusers,
  addSystemUsers,
  checkPlaces,
  checkPrograms,
  addTmpfiles,
  addManPages,
  compressStagedManuals,
  addCompletions,
  addDesktopFiles,
  addIcons,
  addDocs,
  addDkms,
  addAlternatives,
  addCapabilities,
  addServices,
  addLeftovers,
  protectReplacedFiles,
];

function substitute(given: Given, variables: Record<string, string>): Given {
  const fill = (text: string) =>
    text.replace(/\$\{([\w:-]+)\}/g, (whole, name: string) =>
      Object.hasOwn(variables, name) ? (variables[name] ?? whole) : whole,
    );
  return new Map([...given].map(([option, pieces]) => [option, pieces.map(fill)]));
}

function architectureVariables(architecture: string): Record<string, string> {
  return { architecture, arch: architecture, multiarch: multiarchTuple(architecture) ?? architecture };
}

function defaultName(binaries: string[], fallback?: string): string {
  const first = binaries[0] === undefined ? undefined : about("binaries", () => parseMapping(binaries[0] ?? ""));
  const name =
    currentRepository()?.repo ??
    (first && !/[*?[{$]/.test(first.right ?? basename(first.left)) ? (first.right ?? basename(first.left)) : fallback);
  if (!name) throw new UserError("name: it is required.", 'Give "name", or a program in "binaries" to take it from.');
  return about("name", () => checkPackageName(toPackageName(name)));
}

/** A draft that has its name, its version and its options with their variables filled in, but no files yet. */
export async function startDraft(
  given: Given,
  project: Project,
  architecture: string,
  fallbackName?: string,
): Promise<Draft> {
  const partly = substitute(given, architectureVariables(architecture));
  const { name, version, revision, epoch, root, binaries } = PACKAGE_OPTIONS;
  const early = readValues({ name, version, revision, epoch, root, binaries }, partly);
  const staged =
    (early.root === undefined ? undefined : about("root", () => readStagedControl(early.root ?? ""))) ?? new Stanza();
  const stagedName = staged.get("Package");
  const stagedVersion = early.version ? undefined : staged.get("Version");
  const packageName =
    early.name ??
    (stagedName ? about("root", () => checkPackageName(stagedName)) : defaultName(early.binaries, fallbackName));
  const ownVersion = await about("version", async () => {
    if (!stagedVersion) return toDebianVersion(early.version ?? (await project.defaultVersion()), early.revision);
    return checkVersion(early.revision ? withRevision(stagedVersion, early.revision) : stagedVersion);
  });
  const fullVersion = withEpoch(ownVersion, early.epoch);
  const variables = {
    name: packageName,
    version: fullVersion,
    "binary:Version": fullVersion,
    "source:Version": fullVersion,
    "upstream-version": splitVersion(fullVersion).upstream,
  };
  return Object.assign(new Draft(readValues(PACKAGE_OPTIONS, substitute(partly, variables))), {
    name: packageName,
    version: fullVersion,
    time: project.timeOf(fullVersion),
    staged,
    output: resolve(readValues({ output: RUN_OPTIONS.output }, given).output),
  });
}

export function givenArchitecture(given: Given): string | undefined {
  return readValues({ architecture: PACKAGE_OPTIONS.architecture }, given).architecture?.name;
}

/** `guess` fills `${architecture}` until the files have shown what it is. */
export async function assemble(
  given: Given,
  project: Project,
  guess = givenArchitecture(given) ?? hostArchitecture(),
  isSecondTry = false,
): Promise<Assembled> {
  const draft = await startDraft(given, project, guess);
  await addStagedRoot(draft);
  await addBinaries(draft);
  for (const helper of HELPERS) await helper(draft);
  const elfFiles = findElfFiles(draft);
  const architecture = settleArchitecture(draft, elfFiles);
  const usesVariable = [...given.values()].flat().some((piece) => /\$\{(arch|architecture|multiarch)\}/.test(piece));
  if (usesVariable && !draft.values.architecture && architecture !== guess) {
    if (isSecondTry)
      throw new UserError(
        `architecture: the files chosen for ${guess} are for ${quote(architecture)}.`,
        'Give "architecture".',
      );
    // A package without programs, such as a -dev package, that names an architecture in its paths is not for all.
    if (architecture === "all") return assemble(new Map([...given, ["architecture", [guess]]]), project);
    return assemble(given, project, architecture, true);
  }
  const isEmpty =
    draft.items.size === 0 &&
    draft.controlFiles.size === 0 &&
    draft.values.depends.length + draft.values.recommends.length + draft.values.provides.length === 0 &&
    draft.values.root === undefined;
  if (isEmpty)
    throw new UserError(`There is nothing to put in ${draft.name}.`, 'Give "binaries", "files", "root" or "source".');
  checkLinkage(draft, elfFiles);
  const symbols = await stripFiles(draft, elfFiles, architecture);
  addLibraryData(draft, elfFiles);
  keepHardLinks(draft);
  await addChangelog(draft, project);
  await addCopyright(draft, elfFiles);
  addLintianOverrides(draft);
  draft.assertTree();
  const debug = symbols.length ? { draft: debugDraft(draft, symbols), architecture, elfFiles: [] } : undefined;
  return { draft, architecture, elfFiles, debug };
}
