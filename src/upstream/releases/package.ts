// From an archive, AppImage, jar or bare program to the package that its makers would have made. Nothing in it is run.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { about } from "../../base/errors";
import { Folder } from "../../base/folder";
import type { Reporter } from "../../base/reporter";
import { discard } from "../../base/scratch";
import { compareText } from "../../base/text";
import type { Description } from "../../options/description";
import type { Recipe } from "../../options/recipe";
import { type App, appsIn, isCompiled, isSourceTree, type Naming } from "../../packaging/app/app";
import { layOut } from "../../packaging/app/lay-out";
import { type AppLibraries, librariesOf } from "../../packaging/app/libraries";
import { openApp, takeCommands } from "../../packaging/app/open";
import { recognise } from "../../packaging/app/recognise";
import { isLicence } from "../../packaging/app/roles";
import type { FileTree } from "../../packaging/archive/tree";
import { unpack } from "../../packaging/archive/unpack";
import type { Unpacked } from "../../packaging/archive/unpacked";
import { complete, gatherFiles } from "../../packaging/assemble";
import type { Draft } from "../../packaging/draft/draft";
import { writePackages } from "../../packaging/write";
import { Project } from "../../project/project";
import { toDebianVersion, withEpoch } from "../../project/tag-version";
import { withoutPlatform } from "./choice/asset-name";
import type { Candidate } from "./choice/candidate";
import { guessOf, isMarked } from "./choice/candidates";
import { NO_APP, NO_PROGRAM, SOURCE_CODE } from "./choice/choose";
import { changesIn } from "./notes";
import { warnOfOmissions } from "./omissions";
import { useOwnFiles } from "./own-files";
import type { About, Release } from "./release";

export interface Origin {
  projectName: string;
  release: Release;
  about: About;
  licenceText: () => Promise<Buffer | undefined>;
  /** Where the maintainer's own files are. */
  ownFolder: Folder;
}

/** What is to be made of an asset. */
export interface Order {
  candidate: Candidate;
  /** What the package is called. */
  name: string;
  /** The release's. */
  version: string;
  recipe: Recipe;
  origin: Origin;
}

/** An asset that is unpacked, and known to hold something for Linux. */
export interface Opened {
  tree: Unpacked;
  /** One for each architecture. */
  builds: Build[];
}

export interface Build {
  app: App;
  architecture: string;
  libraries: AppLibraries;
}

const MOST_WARNINGS = 20;
/** Fonts and icons beside these belong to a web page, or to a program for another system. */
const CODE = /\.(exe|dll|dylib|jar|js|php|wasm)$/i;

/** Whether the options say which files go into the package, in place of what would be recognised. */
const replacesRecognition = (recipe: Recipe) => recipe.namesContent && !recipe.has("app");

function namingOf({ name, candidate, origin }: Order): Naming {
  const context = { repo: origin.projectName, tag: origin.release.tag };
  return {
    names: [name, candidate.product, origin.projectName.toLowerCase()],
    withoutPlatform: (fileName) => withoutPlatform(fileName, context),
  };
}

/** The part of the asset that "app" names. */
async function treeOfApp(tree: Unpacked, { candidate, name, version, recipe }: Order): Promise<FileTree> {
  const { app = "." } = recipe.describe({ name, version: `${version}-1`, architecture: guessOf(candidate) });
  if (app === ".") return tree;
  const folder = await folderWith(tree, app);
  return about("app", () => openApp(app, folder));
}

/** Gives the reason, where it is nothing to make a package of. */
function objection(app: App, { candidate, recipe }: Order, takesAnyKind: boolean): string | undefined {
  if (replacesRecognition(recipe)) return undefined;
  const isSource = isSourceTree(app.tree) && !recipe.has("app") && !isMarked(candidate);
  if (isCompiled(app) && !isSource) return undefined;
  if (!takesAnyKind) return isSourceTree(app.tree) ? SOURCE_CODE : NO_PROGRAM;
  if (recipe.has("app")) return undefined;
  const { commands, data } = recognise(app);
  const isData = data && !app.files.some((path) => CODE.test(path) && !data.places.has(path));
  return !isSource && (commands.length > 0 || isData) ? undefined : NO_APP;
}

/**
 * Gives the reason, where the asset is not what its name promised. Without `takesAnyKind`, only a compiled program
 * counts.
 */
export async function openAsset(file: string, order: Order, takesAnyKind: boolean): Promise<Opened | string> {
  const { candidate, recipe } = order;
  const stem = candidate.stem.replace(/[^\w.+-]+/g, "-") || candidate.product;
  // The ending tells what runs it.
  const ending = ["jar", "script"].includes(candidate.form) ? extname(candidate.asset.name).toLowerCase() : "";
  const tree = await unpack(file, stem + ending);
  const [first, ...others] = appsIn(await treeOfApp(tree, order), guessOf(candidate), namingOf(order));
  const reason = objection(first, order, takesAnyKind);
  if (reason) {
    discard(tree.folder);
    return reason;
  }
  // A jar that is named for an architecture has native code for it inside.
  if (first.architecture === "all" && !replacesRecognition(recipe))
    first.architecture = candidate.architecture ?? "all";
  const apps = candidate.architecture || replacesRecognition(recipe) ? [first] : [first, ...others];
  return { tree, builds: apps.map((app) => ({ app, architecture: app.architecture, libraries: librariesOf(app) })) };
}

/** Paths start below the folder that wraps the archive's content, unless the user's name that folder. */
async function folderWith(tree: Unpacked, pattern = "."): Promise<Folder> {
  const isFoundIn = (folder: Folder) => folder.matching(pattern).then(Boolean, () => false);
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

/** Gives a warning, if some library's package is not known. */
function addLibraries({ description, needs }: Draft, { depends, recommends, unknown }: AppLibraries): string[] {
  // "true" asks for this machine's dpkg, as in a build.
  if (description.shlibdeps !== "auto") return [];
  const { relations } = description;
  const isOpen = unknown.length > 0 && !relations.depends;
  description.shlibdeps = "false";
  if (depends.length) relations.depends = [...(relations.depends ?? []), ...depends];
  const required = [...(relations.depends ?? []), ...needs.depends].flat().map(({ name }) => name);
  const optional = recommends.filter((alternatives) => !alternatives.some(({ name }) => required.includes(name)));
  if (optional.length) relations.recommends ??= optional;
  return isOpen ? [`It needs ${unknown.join(", ")}. Add the packages with these libraries to "depends".`] : [];
}

/** The user's options, completed by what the host says of the project. */
function describe(architecture: string, { name, version, recipe, origin }: Order): Description {
  const revised = about("version", () => toDebianVersion(version, recipe.value("revision", architecture)));
  const description = recipe.describe({ name, version: withEpoch(revised, recipe.value("epoch")), architecture });
  // Files for other architectures, such as a helper for 32-bit programs, are the upstream's choice.
  description.architecture = { name: architecture, forced: true };
  description.maintainer ??= origin.about.maintainer;
  description.description ??= origin.about.description;
  description.homepage ??= origin.about.homepage;
  description.license ??= origin.about.license;
  return description;
}

/** Gives the package's file, and after it those of its debug symbols and old names, if the recipe asks for them. */
export async function packageBuild(tree: Unpacked, build: Build, order: Order, reporter: Reporter): Promise<string[]> {
  const { app, architecture, libraries } = build;
  const { candidate, recipe, origin } = order;
  const warn = (message: string) => reporter.warn(`${candidate.asset.name}: ${message}`);
  const description = describe(architecture, order);
  const folder = await folderWith(tree, (description.binaries[0] ?? description.files[0])?.source);
  await provideLicence(tree, folder.path, origin);
  for (const warning of await useOwnFiles(description, folder, origin.ownFolder)) warn(warning);
  for (const warning of tree.warnings.splice(0).slice(0, MOST_WARNINGS)) warn(warning);

  const addApp = async (draft: Draft) => {
    const recognised = recognise(app, await takeCommands(description, folder, app.tree));
    for (const note of await layOut(recognised, draft)) reporter.info(`${candidate.asset.name}: ${note}`);
  };
  const project = Project.ofRelease(folder, origin.release.time, changesIn(origin.release.notes), reporter);
  const gathered = await gatherFiles(description, project, replacesRecognition(recipe) ? undefined : addApp);
  if (replacesRecognition(recipe)) warnOfOmissions(app, gathered.draft);
  for (const warning of addLibraries(gathered.draft, libraries)) warn(warning);
  const written = await writePackages([await complete(gathered, project)], { ...reporter, warn });
  return written.map(({ path }) => path);
}
