// What one run of `build` builds, and the options of each of those builds.
import type { Reporter } from "../base/reporter";
import { isFile } from "../base/paths";
import { readText } from "../base/text";
import { hostArchitecture } from "../distro/architectures";
import { ALL_DISTROS, type Distro } from "../distro/distros";
import { RUN_OPTIONS } from "../options/build";
import { distrosOf, layersForDistro } from "../options/by-distro";
import { Recipe } from "../options/recipe";
import { givenOf, type Layers, valuesOf } from "../options/resolve";
import { planTargets, primaryArchitecture, type Target, uncheckedNotes } from "./targets";

export interface Build {
  target: Target;
  /** Options that follow from the target. They override the config file's. */
  options: Map<string, string[]>;
}

/** The reusable workflows set this in each job of a plan with several distros. */
function distroOfJob(distros: Distro[]): Distro[] {
  const codename = process.env.DEBSHIP_JOB_DISTRO;
  const found = distros.filter((distro) => distro.codename === codename);
  return found.length ? found : distros;
}

/** Without any, the packages' files show the architecture. */
function architecturesOf(layers: Layers, reporter: Reporter): string[] {
  const { "build-for": listed, "build-in": distros, cross } = valuesOf(RUN_OPTIONS, layers);
  const [first] = listed;
  if (!first || layers.direct.has("architecture")) return [];
  if (layers.direct.has("build-for")) return listed;
  // The config file's list is the release's. One of them is built here as the tag would build it.
  const usual = new Recipe(layers.config.shared).value("architecture")?.name ?? hostArchitecture();
  if (listed.includes(usual)) return [usual];
  if (first === "all" || cross || distros.length) return [first];
  reporter.warn(
    `"build-for" does not list ${usual}, so a tag builds no ${usual} package. This build is only a test of your options.`,
  );
  return [];
}

export function chooseBuilds(layers: Layers, reporter: Reporter): Build[] {
  const values = valuesOf(RUN_OPTIONS, layers);
  const { all: distros, chosen } = distrosOf(layers);
  const named = architecturesOf(layers, reporter);
  const fallback = new Recipe(givenOf(layers)).value("architecture")?.name ?? hostArchitecture();
  const architectures = named.length ? named : [fallback];
  const { targets, notes } = planTargets({ distros, architectures, chosen: distroOfJob(chosen) });
  // In the reusable workflows, the plan has said and checked all this.
  if (!process.env.DEBSHIP_ARTIFACT_GROUP) {
    // An error that would stop the workflow's plan must stop this build too.
    if (values["build-for"].length) planTargets({ distros, architectures: values["build-for"] });
    for (const note of [...notes, ...uncheckedNotes(distros, targets, values)]) reporter.notice(note);
  }
  return targets.map((target) => {
    const options = new Map<string, string[]>();
    if (named.length) options.set("architecture", [target.architecture]);
    if (named.length > 1 && !values["primary-architecture"])
      options.set("primary-architecture", [primaryArchitecture(target, targets)]);
    return { target, options };
  });
}

/** Where `build-in: host` replaces the config file's distros, this machine's is the one whose relations count. */
function distroInPlaceOf({ config }: Layers): Distro | undefined {
  const [listed] = distrosOf({ direct: new Map(), config }).all;
  if (!listed || !isFile("/etc/os-release")) return listed;
  const codename = /^VERSION_CODENAME="?(\w+)/m.exec(readText("/etc/os-release"))?.[1];
  return ALL_DISTROS.find((distro) => distro.codename === codename) ?? listed;
}

export function layersOfBuild({ direct, config }: Layers, { target, options }: Build): Layers {
  const defaults = new Map<string, string[]>();
  if (target.isForOneDistro) {
    defaults.set(
      "test-in",
      distrosOf({ direct, config }).all.map(({ codename }) => codename),
    );
    defaults.set("suite", ["by-release"]);
  }
  const layers = {
    direct: new Map([...direct, ...options]),
    config: { ...config, shared: new Map([...defaults, ...config.shared]) },
  };
  return layersForDistro(layers, target.distro ?? distroInPlaceOf(layers));
}
