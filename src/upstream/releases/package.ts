// From an archive or a bare program to the package that its makers would have made. Nothing in it is run.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../base/errors";
import { expandGlob } from "../../base/paths";
import type { Reporter } from "../../base/reporter";
import { discard } from "../../base/scratch";
import { compareText } from "../../base/text";
import { fullName, type GitHubRepository } from "../../github/context";
import { type Given, readValues } from "../../options/option";
import { PACKAGE_OPTIONS } from "../../options/package";
import { extrasOf } from "../../packaging/app/extras";
import { type Needs, needsOf } from "../../packaging/app/libraries";
import { architectureOf, type Binary, findBinaries, findPrograms, isSourceTree } from "../../packaging/app/programs";
import { isLicence } from "../../packaging/app/roles";
import { stage, type Staged } from "../../packaging/app/stage";
import { unpack } from "../../packaging/archive/unpack";
import type { Unpacked } from "../../packaging/archive/unpacked";
import { buildBinaries } from "../../packaging/write";
import { Project } from "../../project/project";
import type { About } from "../github/client";
import { isDescribed } from "../upstream";
import { type Candidate, guessOf, isMarked } from "./choice/candidates";
import { changesIn } from "./notes";
import type { Release } from "./release";

export interface Origin {
  repository: GitHubRepository;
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
  needs: Needs;
}

const MOST_WARNINGS = 20;

/** Gives the reason, where the asset is not what its name promised. */
export async function openBuild(candidate: Candidate, file: string, recipe: Given): Promise<Build | string> {
  const tree = await unpack(file, candidate.stem.replace(/[^\w.+-]+/g, "-") || candidate.product);
  discard(file);
  const all = findBinaries(tree);
  const architecture = architectureOf(all, guessOf(candidate)) ?? (isDescribed(recipe) ? "all" : undefined);
  const binaries = all.filter(({ architectures }) => architectures.includes(architecture ?? ""));
  const programs = binaries.filter(({ isProgram }) => isProgram);
  const isUsable = isDescribed(recipe) || (programs.length > 0 && (isMarked(candidate) || !isSourceTree(tree)));
  if (architecture && isUsable) {
    const needs = needsOf(programs.length ? programs : binaries, binaries, architecture);
    return { candidate, tree, architecture, binaries, needs };
  }
  discard(tree.folder);
  return isSourceTree(tree) ? "source code" : "it holds no program for Linux";
}

async function inFolder<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return await work();
  } finally {
    process.chdir(before);
  }
}

/** Paths start below the folder that wraps the archive's content, unless the user's name that folder. */
async function startOfPaths(tree: Unpacked, recipe: Given): Promise<string> {
  const first = (recipe.get("binaries") ?? recipe.get("files"))?.[0]?.trim().split(/\s*(?:->|\n)/)[0] ?? ".";
  const matchesIn = (folder: string) =>
    inFolder(folder, () => expandGlob(first.replace(/\$\{[\w:-]+\}/g, "*"))).catch(() => undefined);
  return (await matchesIn(tree.top)) || !(await matchesIn(tree.folder)) ? tree.top : tree.folder;
}

/** The copyright file is made from the licence files in the current folder. */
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

function recognise({ tree, binaries, candidate }: Build, name: string, { repository, release }: Origin): Staged {
  const names: [string, ...string[]] = [name, candidate.product, repository.repo.toLowerCase()];
  const programs = findPrograms(tree, binaries, names, { repo: repository.repo, tag: release.tag });
  if (programs.length === 0) throw new UserError("no program is recognised in it.", 'Name them in "binaries".');
  return stage(tree, binaries, programs, names);
}

/** What GitHub says of the project. */
function defaultsOf({ repository, about }: Origin): Given {
  const { owner } = repository;
  const facts = {
    maintainer: `${owner} <${owner}@users.noreply.github.com>`,
    description: about.description ?? `programs released by ${fullName(repository)}`,
    homepage: about.homepage,
    license: about.license,
  };
  return new Map(Object.entries(facts).flatMap(([option, value]) => (value ? [[option, [value]]] : [])));
}

function dependencyOptions({ needs }: Build, recipe: Given, warnings: string[]): Given {
  // "true" asks for this machine's dpkg, as in a build.
  if (readValues({ shlibdeps: PACKAGE_OPTIONS.shlibdeps }, recipe).shlibdeps !== "auto") return new Map();
  if (needs.unknown.length && !recipe.has("depends"))
    warnings.push(`It needs ${needs.unknown.join(", ")}. Name the packages that have that in "depends".`);
  return new Map([
    ["shlibdeps", ["false"]],
    ["depends", [...(recipe.get("depends") ?? []), ...needs.depends]],
  ]);
}

/** Gives the package's file, and a debug package's after it if the recipe asks for one. */
export async function packageBuild(
  build: Build,
  { name, version }: { name: string; version: string },
  recipe: Given,
  origin: Origin,
  reporter: Reporter,
): Promise<string[]> {
  const { tree, architecture, candidate } = build;
  const warn = (message: string) => reporter.warn(`${candidate.asset.name}: ${message}`);
  const staged = isDescribed(recipe) ? undefined : recognise(build, name, origin);
  const folder = staged ? tree.top : await startOfPaths(tree, recipe);
  await provideLicence(tree, folder, origin);
  try {
    return await inFolder(folder, async () => {
      const given: Given = new Map([
        ...defaultsOf(origin),
        ...(staged ? (await extrasOf(staged, name, recipe, tree.warnings)).set("root", [staged.root]) : []),
        ...recipe,
        ...dependencyOptions(build, recipe, tree.warnings),
        ["name", [name]],
        ["version", [version]],
        // Files for other architectures, such as a helper for 32-bit programs, are the upstream's choice.
        ["architecture", [`=${architecture}`]],
      ]);
      for (const warning of tree.warnings.slice(0, MOST_WARNINGS)) warn(warning);
      const project = Project.ofRelease(origin.release.time, changesIn(origin.release.notes), reporter);
      return buildBinaries({ direct: given, config: { shared: new Map(), packages: [] } }, project, {
        ...reporter,
        warn,
      });
    });
  } finally {
    for (const each of [tree.folder, staged?.root ?? tree.folder]) discard(each);
  }
}
