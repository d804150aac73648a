// From a build's options to its results: run the command, then package by whichever way the options choose.
import { resolve } from "node:path";
import { about, quote, UsageError, UserError } from "../base/errors";
import { isFile } from "../base/paths";
import type { Reporter } from "../base/reporter";
import { RUN_OPTIONS } from "../options/build";
import type { Given } from "../options/option";
import { type Layers, valuesOf } from "../options/resolve";
import type { Needs } from "../packaging/dependencies/needs";
import { buildBinaries, type Linkage } from "../packaging/write";
import { Project } from "../project/project";
import { buildVariables } from "./runner/environment";
import type { Workplace } from "./runner/in-root";

export interface Produced {
  files: string[];
  /** The options as they stood after `build-command`, which may write a config file. */
  layers: Layers;
  needs: Map<string, Needs>;
}

const givenOf = ({ config, direct }: Layers): Given => new Map([...config.shared, ...direct]);
const foreign = () => import("./foreign");

function checkWay(layers: Layers): void {
  const { source, debs, output, "build-in": distro, "build-command": command } = valuesOf(RUN_OPTIONS, layers);
  if (isFile(output)) throw new UserError(`output: ${quote(output)} is a file, where a folder is needed.`);
  if (distro && !source && !command)
    throw new UsageError('"build-in" needs "build-command" or "source".', "Without them there is nothing to build.");
  if (source && layers.config.packages.length)
    throw new UsageError(
      '"packages" cannot go with "source".',
      "Describe several packages in the project's debian/ folder.",
    );
  const content = ["source", "binaries", "files", "root"].find((name) => givenOf(layers).has(name));
  if (debs.length && (content ?? layers.config.foreign ?? layers.config.packages.length))
    throw new UsageError(
      `"debs" cannot go with "${content ?? (layers.config.foreign ? "config" : "packages")}".`,
      "Another tool's packages are handed on unchanged.",
    );
}

async function runCommand(command: string, layers: Layers, project: Project, reporter: Reporter): Promise<Workplace> {
  const values = valuesOf(RUN_OPTIONS, layers);
  const declared = layers.config.foreign && (await foreign()).declaredVersion(layers.config.foreign);
  const given = new Map([...(declared ? [["version", [declared]] as [string, string[]]] : []), ...givenOf(layers)]);
  const request = {
    command,
    variables: await buildVariables(given, project),
    // With `source`, these two are for Debian's tools, and the command only prepares the source.
    buildDepends: values.source ? [] : values["build-depends"],
    distro: values.source ? undefined : values["build-in"],
    mirror: values.mirror,
    output: values.output,
  };
  return (await import("./command")).runBuildCommand(request, reporter);
}

/** On GitHub, the repository's description is the default. A trial of a project's own build should not fail for lack of it. */
function withTrialDescription(layers: Layers, reporter: Reporter): Layers {
  const given = givenOf(layers);
  const isTrial =
    !process.env.GITHUB_ACTIONS && layers.config.shared.has("homepage") && layers.config.packages.length === 0;
  const isStaged = isFile(`${given.get("root")?.[0] ?? ""}/DEBIAN/control`);
  if (!isTrial || given.has("description") || given.has("source") || isStaged) return layers;
  reporter.warn('There is no "description". On GitHub, the repository\'s is taken; here, the name stands in for it.');
  return { ...layers, direct: new Map([...layers.direct, ["description", ["${name}"]]]) };
}

async function makePackages(layers: Layers, project: Project, reporter: Reporter, linkage: Linkage): Promise<string[]> {
  const values = valuesOf(RUN_OPTIONS, layers);
  const matrixIndex = Number(process.env["INPUT_JOB-TOTAL"]) > 1 ? Number(process.env["INPUT_JOB-INDEX"]) : undefined;
  if (values.debs.length) {
    const { ARCHITECTURE: architecture } = await buildVariables(givenOf(layers), project);
    const primary = values["primary-architecture"];
    const { chooseDebs } = await import("./debs");
    return about("debs", () =>
      chooseDebs(values.debs, architecture, primary ? primary === architecture : !matrixIndex),
    );
  }
  const described = layers.config.foreign ? await (await foreign()).withForeign(layers, project, reporter) : layers;
  const { source } = values;
  if (!source) return buildBinaries(withTrialDescription(described, reporter), project, reporter, linkage);
  const { buildFromSource } = await import("./source/build");
  return buildFromSource({ ...values, source, matrixIndex }, givenOf(described), project, reporter);
}

export async function produce(readLayers: () => Promise<Layers>, reporter: Reporter): Promise<Produced> {
  const first = await readLayers();
  const start = process.cwd();
  checkWay(first);
  const command = valuesOf(RUN_OPTIONS, first)["build-command"];
  const place = command ? await runCommand(command, first, await Project.open(reporter), reporter) : undefined;
  process.chdir(place?.folder ?? start);
  try {
    const layers = command ? await readLayers() : first;
    const needs = new Map<string, Needs>();
    checkWay(layers);
    const files = await makePackages(layers, await Project.open(reporter), reporter, { ...place, needs });
    return { files: files.map((file) => resolve(file)), layers, needs };
  } finally {
    process.chdir(start);
  }
}
