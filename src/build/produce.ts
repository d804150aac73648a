// A build, from top to bottom:
// 1. `build-command` runs, on this machine or in a clean root. From then on, paths start from where it ran.
// 2. The packages are made in one of three ways: `debs` hands on another tool's, `source` runs Debian's tools, and
//    otherwise each package is described, assembled and written here.
import { about, quote, UsageError, UserError } from "../base/errors";
import { Folder } from "../base/folder";
import type { Reporter } from "../base/reporter";
import { hostArchitecture } from "../distro/architectures";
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
import { buildVariables } from "./variables";

export interface Produced {
  /** Absolute paths. */
  files: string[];
  /** By path, for the packages that were assembled here. */
  needs: Map<string, Needs>;
  /** The options as they stood after `build-command`, which may write a config file. */
  layers: Layers;
}

function checkCombination(layers: Layers, folder: Folder): void {
  const { source, debs, output, "build-in": distros, "build-command": command } = valuesOf(RUN_OPTIONS, layers);
  const { foreign, packages } = layers.config;
  if (folder.isFile(output)) throw new UserError(`output: ${quote(output)} is a file, where a folder is needed.`);
  if (distros.length && !source && !command)
    throw new UsageError('"build-in" needs "build-command" or "source".', "Without them there is nothing to build.");
  if (source && packages.length)
    throw new UsageError(
      '"packages" cannot go with "source".',
      "Describe several packages in the project's debian/ folder.",
    );
  if (foreign && packages.length)
    throw new UserError(`"packages" cannot go with ${foreign.path}, which describes one.`);
  const content = ["source", "binaries", "files", "root"].find((name) => givenOf(layers).has(name));
  if (debs.length && (content ?? foreign ?? packages.length))
    throw new UsageError(
      `"debs" cannot go with "${content ?? (foreign ? "config" : "packages")}".`,
      "Another tool's packages are handed on unchanged.",
    );
}

async function runCommand(command: string, layers: Layers, folder: Folder, reporter: Reporter): Promise<Workplace> {
  const values = valuesOf(RUN_OPTIONS, layers);
  const { foreign } = layers.config;
  const declared = foreign && (await import("./foreign")).declaredVersion(foreign, folder);
  const request = {
    command,
    folder,
    variables: await buildVariables(new Recipe(givenOf(layers)), await Project.open(folder, reporter), declared),
    // With `source`, these two are for Debian's tools, and the command only prepares the source.
    buildDepends: values.source ? [] : values["build-depends"],
    distro: values.source ? undefined : values["build-in"][0],
    cross: values.cross,
    setup: wantedToolchains(values),
    mirror: values.mirror,
    output: values.output,
  };
  return (await import("./command")).runBuildCommand(request, reporter);
}

/** Where this job stands in its matrix, if it is in one. */
function matrixIndex(): number | undefined {
  const { index, total } = matrixPlace();
  return total > 1 ? index : undefined;
}

async function handOn(layers: Layers, folder: Folder): Promise<string[]> {
  const { debs, "primary-architecture": primary } = valuesOf(RUN_OPTIONS, layers);
  const architecture = new Recipe(givenOf(layers)).value("architecture")?.name ?? hostArchitecture();
  const isPrimary = primary ? primary === architecture : !matrixIndex();
  const { chooseDebs } = await import("./debs");
  return about("debs", () => chooseDebs(debs, folder, architecture, isPrimary));
}

async function makePackages(layers: Layers, place: Workplace, reporter: Reporter): Promise<Produced> {
  const values = valuesOf(RUN_OPTIONS, layers);
  const { source, debs, output } = values;
  if (debs.length) return { files: await handOn(layers, place.folder), needs: new Map(), layers };
  const project = await Project.open(place.folder, reporter);
  const recipes = await recipesOf(layers, project, reporter);
  if (source) {
    const { buildFromSource } = await import("./source/build");
    const request = {
      ...values,
      "build-in": values["build-in"][0],
      setup: wantedToolchains(values),
      source,
      matrixIndex: matrixIndex(),
      recipe: recipes[0] ?? new Recipe(),
    };
    return { files: await buildFromSource(request, project, reporter), needs: new Map(), layers };
  }
  const written = await writePackages(await assembleAll(recipes, project, output), reporter, place.libraries);
  return {
    files: written.map(({ path }) => path),
    needs: new Map(written.map(({ path, needs }) => [path, needs])),
    layers,
  };
}

export async function produce(readLayers: (folder: Folder) => Promise<Layers>, reporter: Reporter): Promise<Produced> {
  const folder = new Folder();
  const layers = await readLayers(folder);
  checkCombination(layers, folder);
  const command = valuesOf(RUN_OPTIONS, layers)["build-command"];
  if (!command) return makePackages(layers, { folder }, reporter);

  const place = await runCommand(command, layers, folder, reporter);
  const afterwards = await readLayers(place.folder);
  checkCombination(afterwards, place.folder);
  return makePackages(afterwards, place, reporter);
}
