// From an archive or a bare program to the package that its makers would have made. Nothing in it is run.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { about, UserError } from "../../base/errors";
import { Folder } from "../../base/folder";
import type { Reporter } from "../../base/reporter";
import { discard } from "../../base/scratch";
import { compareText } from "../../base/text";
import type { Description } from "../../options/description";
import type { Recipe } from "../../options/recipe";
import { addExtras } from "../../packaging/app/extras";
import { type AppLibraries, librariesOf } from "../../packaging/app/libraries";
import { architectureOf, type Binary, findBinaries, findPrograms, isSourceTree } from "../../packaging/app/programs";
import { isLicence } from "../../packaging/app/roles";
import { stage, type Staged } from "../../packaging/app/stage";
import { unpack } from "../../packaging/archive/unpack";
import type { Unpacked } from "../../packaging/archive/unpacked";
import { complete, gatherFiles } from "../../packaging/assemble";
import { writePackages } from "../../packaging/write";
import { Project } from "../../project/project";
import { toDebianVersion, withEpoch } from "../../project/tag-version";
import { withoutPlatform } from "./choice/asset-name";
import type { Candidate } from "./choice/candidate";
import { guessOf, isMarked } from "./choice/candidates";
import { changesIn } from "./notes";
import type { About, Release } from "./release";

export interface Origin {
  projectName: string;
  release: Release;
  about: About;
  licenceText: () => Promise<Buffer | undefined>;
}

/** An asset that is unpacked, and known to be a build for Linux. */
export interface Build {
  candidate: Candidate;
  tree: Unpacked;
  architecture: string;
  binaries: Binary[];
  libraries: AppLibraries;
}

/** What the package is called, and the release's version. */
interface Naming {
  name: string;
  version: string;
}

const MOST_WARNINGS = 20;

/** Gives the reason, where the asset is not what its name promised. */
export async function openBuild(candidate: Candidate, file: string, recipe: Recipe): Promise<Build | string> {
  const tree = await unpack(file, candidate.stem.replace(/[^\w.+-]+/g, "-") || candidate.product);
  discard(file);
  const all = findBinaries(tree);
  const architecture = architectureOf(all, guessOf(candidate)) ?? (recipe.namesContent ? "all" : undefined);
  const binaries = all.filter(({ architectures }) => architectures.includes(architecture ?? ""));
  const programs = binaries.filter(({ isProgram }) => isProgram);
  const isUsable = recipe.namesContent || (programs.length > 0 && (isMarked(candidate) || !isSourceTree(tree)));
  if (architecture && isUsable) {
    const libraries = librariesOf(programs.length ? programs : binaries, binaries, architecture);
    return { candidate, tree, architecture, binaries, libraries };
  }
  discard(tree.folder);
  return isSourceTree(tree) ? "source code" : "it holds no program for Linux";
}

/** Paths start below the folder that wraps the archive's content, unless the user's name that folder. */
async function startOfPaths(tree: Unpacked, { binaries, files }: Description): Promise<Folder> {
  const first = (binaries[0] ?? files[0])?.source ?? ".";
  const isFoundIn = (folder: Folder) => folder.matching(first).then(Boolean, () => false);
  const below = new Folder(tree.top);
  const outside = new Folder(tree.folder);
  return (await isFoundIn(below)) || !(await isFoundIn(outside)) ? below : outside;
}

/** The copyright file is made from the licence files in the folder that paths start from. */
async function provideLicence(tree: Unpacked, folder: string, origin: Origin): Promise<void> {
  const paths = [...tree.nodes].filter(([path, { type }]) => type === "file" && isLicence(path)).map(([path]) => path);
  if (folder === tree.top && paths.some((path) => !path.includes("/"))) return;
  const place = join(folder, "LICENSE.upstream");
  rmSync(place, { recursive: true, force: true });
  const [own] = paths.sort((a, b) => a.length - b.length || compareText(a, b));
  const text = own ? undefined : await origin.licenceText();
  if (own) copyFileSync(join(tree.top, own), place);
  else if (text) writeFileSync(place, text);
}

function recognise({ tree, binaries, candidate }: Build, name: string, { projectName, release }: Origin): Staged {
  const names: [string, ...string[]] = [name, candidate.product, projectName.toLowerCase()];
  const context = { repo: projectName, tag: release.tag };
  const programs = findPrograms(tree, binaries, names, (fileName) => withoutPlatform(fileName, context));
  if (programs.length === 0) throw new UserError("no program is recognised in it.", 'Name them in "binaries".');
  return stage(tree, binaries, programs, names);
}

function addLibraries(description: Description, { libraries, tree }: Build): void {
  // "true" asks for this machine's dpkg, as in a build.
  if (description.shlibdeps !== "auto") return;
  const { relations } = description;
  if (libraries.unknown.length && !relations.depends)
    tree.warnings.push(`It needs ${libraries.unknown.join(", ")}. Name the packages that have that in "depends".`);
  description.shlibdeps = "false";
  if (libraries.depends.length) relations.depends = [...(relations.depends ?? []), ...libraries.depends];
}

/** The user's options, completed by what the host says of the project and what the programs need. */
function describe(build: Build, { name, version }: Naming, recipe: Recipe, origin: Origin): Description {
  const { architecture } = build;
  const revised = about("version", () => toDebianVersion(version, recipe.value("revision", architecture)));
  const description = recipe.describe({ name, version: withEpoch(revised, recipe.value("epoch")), architecture });
  // Files for other architectures, such as a helper for 32-bit programs, are the upstream's choice.
  description.architecture = { name: architecture, forced: true };
  description.maintainer ??= origin.about.maintainer;
  description.description ??= origin.about.description;
  description.homepage ??= origin.about.homepage;
  description.license ??= origin.about.license;
  addLibraries(description, build);
  return description;
}

/** Gives the package's file, and after it those of its debug symbols and old names, if the recipe asks for them. */
export async function packageBuild(
  build: Build,
  naming: Naming,
  recipe: Recipe,
  origin: Origin,
  reporter: Reporter,
): Promise<string[]> {
  const { tree, candidate } = build;
  const warn = (message: string) => reporter.warn(`${candidate.asset.name}: ${message}`);
  const staged = recipe.namesContent ? undefined : recognise(build, naming.name, origin);
  try {
    const description = describe(build, naming, recipe, origin);
    const folder = await startOfPaths(tree, description);
    await provideLicence(tree, folder.path, origin);
    if (staged) {
      description.root = staged.root;
      tree.warnings.push(...(await addExtras(description, staged, folder)));
    }
    for (const warning of tree.warnings.slice(0, MOST_WARNINGS)) warn(warning);
    const project = Project.ofRelease(folder, origin.release.time, changesIn(origin.release.notes), reporter);
    const assembled = await complete(await gatherFiles(description, project), project);
    const written = await writePackages([assembled], { ...reporter, warn });
    return written.map(({ path }) => path);
  } finally {
    discard(tree.folder);
    if (staged) discard(staged.root);
  }
}
