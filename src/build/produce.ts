// A build, from top to bottom:
// 1. `build-command` runs, on this machine or in a clean root. From then on, paths start from where it ran.
// 2. The packages are made in one of three ways: `debs` hands on another tool's, `source` runs Debian's tools, and
//    otherwise each package is described, assembled and written here.
import { basename } from "node:path";
import { about, quote, UsageError, UserError } from "../base/errors";
import { Folder } from "../base/folder";
import type { Reporter } from "../base/reporter";
import { hostArchitecture } from "../distro/architectures";
import { versionSuffix } from "../distro/distros";
import { matrixPlace } from "../github/context";
import { RUN_OPTIONS } from "../options/build";
import { Recipe } from "../options/recipe";
import { givenOf, type Layers, valuesOf } from "../options/resolve";
import { wantedToolchains } from "../options/toolchains";
import type { Needs } from "../packaging/dependencies/needs";
import { writePackages } from "../packaging/write";
import { Project } from "../project/project";
import { assembleAll } from "./binaries";
import { recipesOf } from "./recipes";
import type { Workplace } from "./runner/job";
import type { Target } from "./targets";
import { buildVariables } from "./variables";

export interface Produced {
  /** Absolute paths. */
  files: string[];
  /** By path, for the packages that were assembled here. */
  needs: Map<string, Needs>;
  /** The options as they are after `build-command`, which may write a config file. */
  layers: Layers;
}

function checkCombination(layers: Layers, folder: Folder): void {
  const { source, debs, output, "build-in": distros, "build-command": command } = valuesOf(RUN_OPTIONS, layers);
  const { foreign, packages } = layers.config;
  if (folder.isFile(output)) throw new UserError(`output: ${quote(output)} is a file, but it must be a folder.`);
  if (distros.length && !source && !command)
    throw new UsageError('"build-in" needs "build-command" or "source".', "Without them there is nothing to build.");
  if (source && givenOf(layers).has("app"))
    throw new UsageError(
      '"app" cannot be used with "source".',
      'Remove "source", and build the app with "build-command".',
    );
  if (source && packages.length)
    throw new UsageError(
      '"packages" cannot be used with "source".',
      "Describe several packages in the project's debian/ folder.",
    );
  if (foreign && packages.length)
    throw new UserError(`"packages" cannot be used with ${foreign.path}, which describes a single package.`);
  const content = ["source", "app", "binaries", "files", "root"].find((name) => givenOf(layers).has(name));
  if (debs.length && (content ?? foreign ?? packages.length))
    throw new UsageError(
      `"debs" cannot be used with "${content ?? (foreign ? "config" : "packages")}".`,
      "debship does not change the packages that another tool has made. Remove one of the two options.",
    );
}

/** The end of the version, which keeps the packages of several distros apart. */
const suffixOf = ({ distro, isForOneDistro }: Target) => (distro && isForOneDistro ? versionSuffix(distro) : "");

async function runCommand(
  command: string,
  target: Target,
  layers: Layers,
  folder: Folder,
  reporter: Reporter,
): Promise<Workplace> {
  const values = valuesOf(RUN_OPTIONS, layers);
  const { foreign } = layers.config;
  const declared = foreign && (await import("./foreign")).declaredVersion(foreign, folder);
  const variables = await buildVariables(new Recipe(givenOf(layers)), await Project.open(folder, reporter), declared);
  const ofDistro = target.distro && { DISTRO: target.distro.codename, DISTRO_SUFFIX: suffixOf(target) };
  const request = {
    command,
    folder,
    variables: { ...variables, ...ofDistro },
    // With `source`, these three are for Debian's tools, and the command only prepares the source.
    buildDepends: values.source ? [] : values["build-depends"],
    distro: values.source ? undefined : target.distro,
    cross: values.cross && !values.source,
    setup: wantedToolchains(values),
    mirror: values.mirror,
    output: values.output,
  };
  return (await import("./command")).runBuildCommand(request, reporter);
}

/** The position of this job in its matrix, if it is in one. */
function matrixIndex(): number | undefined {
  const { index, total } = matrixPlace();
  return total > 1 ? index : undefined;
}

function isPrimary(architecture: string, layers: Layers): boolean {
  const primary = valuesOf(RUN_OPTIONS, layers)["primary-architecture"];
  return primary ? primary === architecture : !matrixIndex();
}

async function handOn(target: Target, layers: Layers, folder: Folder): Promise<string[]> {
  const architecture = new Recipe(givenOf(layers)).value("architecture")?.name ?? hostArchitecture();
  const job = { architecture, isPrimary: isPrimary(architecture, layers), suffix: suffixOf(target) };
  const { chooseDebs } = await import("./debs");
  return about("debs", () => chooseDebs(valuesOf(RUN_OPTIONS, layers).debs, folder, job));
}

async function makePackages(target: Target, layers: Layers, place: Workplace, reporter: Reporter): Promise<Produced> {
  const values = valuesOf(RUN_OPTIONS, layers);
  const { source, debs, output } = values;
  if (debs.length) return { files: await handOn(target, layers, place.folder), needs: new Map(), layers };
  const project = await Project.open(place.folder, reporter);
  const recipes = await recipesOf(layers, project, reporter);
  if (source) {
    const { buildFromSource } = await import("./source/build");
    // The command may have written the config file that names it.
    const distro = target.distro ?? values["build-in"][0];
    const request = {
      ...values,
      "build-in": distro,
      // All architectures share one source package, and so one version.
      versionSuffix: distro ? versionSuffix(target.insteadOf ?? distro) : "",
      setup: wantedToolchains(values),
      source,
      matrixIndex: matrixIndex(),
      recipe: recipes[0] ?? new Recipe(),
    };
    return { files: await buildFromSource(request, project, reporter), needs: new Map(), layers };
  }
  const marked = recipes.map((recipe) => recipe.withSuffix(suffixOf(target)));
  const written = await writePackages(await assembleAll(marked, project, output), reporter, place.libraries);
  return {
    files: written.map(({ path }) => path),
    needs: new Map(written.map(({ path, needs }) => [path, needs])),
    layers,
  };
}

export async function produce(
  target: Target,
  readLayers: (folder: Folder) => Promise<Layers>,
  reporter: Reporter,
): Promise<Produced> {
  const folder = new Folder();
  const layers = await readLayers(folder);
  checkCombination(layers, folder);
  const command = valuesOf(RUN_OPTIONS, layers)["build-command"];
  if (!command) return makePackages(target, layers, { folder }, reporter);

  const place = await runCommand(command, target, layers, folder, reporter);
  const afterwards = await readLayers(place.folder);
  checkCombination(afterwards, place.folder);
  return makePackages(target, afterwards, place, reporter);
}

/** A package for `all` that had to be built in another distro may differ from the one that the primary build makes. */
export function filesToKeep(target: Target, { files, layers }: Produced): string[] {
  if (!target.insteadOf || isPrimary(target.architecture, layers)) return files;
  return files.filter((file) => !basename(file).endsWith("_all.deb"));
}
