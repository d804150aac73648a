// The first job of the reusable workflows: from the inputs and the config file to the jobs that build. It only reads
// the project's files, and runs none of them.
import { randomBytes } from "node:crypto";
import { Folder } from "../base/folder";
import type { Block, Reporter } from "../base/reporter";
import { planTargets, primaryArchitecture, type Target, uncheckedNotes } from "../build/targets";
import { toolchainSteps } from "../build/toolchain-steps";
import { toArchitecture } from "../distro/architectures";
import { distroTitle } from "../distro/distros";
import type { Command } from "../invocation/command";
import { DEFAULT_ARCHITECTURES, TARGET_OPTIONS } from "../options/build";
import { distrosOf } from "../options/by-distro";
import { DISTRO_OPTIONS } from "../options/check";
import { readOwnConfig } from "../options/config";
import { CONFIG_OPTION } from "../options/config-option";
import { except, type Given, readValues, type Values } from "../options/option";
import { Recipe } from "../options/recipe";
import { type Layers, valuesOf } from "../options/resolve";
import { SETUP_OPTIONS, wantedToolchains } from "../options/toolchains";
import { BUILD_JOB_OPTIONS, DEFAULT_RUNNER, RELEASE_OPTIONS } from "../options/workflow";

/** Those that only the workflow has. The config file's `architectures` is another option. */
const INPUTS = { ...except(BUILD_JOB_OPTIONS, "container"), ...RELEASE_OPTIONS, ...CONFIG_OPTION };

const SETTINGS = {
  ...TARGET_OPTIONS,
  ...SETUP_OPTIONS,
  supports: DISTRO_OPTIONS.supports,
  "test-in": DISTRO_OPTIONS["test-in"],
};

export const PLAN_OPTIONS = { ...INPUTS, ...SETTINGS };

type Inputs = Values<typeof INPUTS>;

async function layersOf(given: Given, inputs: Inputs, project: Folder, reporter: Reporter): Promise<Layers> {
  const { config, artifact, submodules } = inputs;
  if (config && !project.has(config) && (artifact ?? submodules !== "false")) {
    reporter.notice(`${config} is not in the repository itself, so the jobs are planned from the inputs alone.`);
    return { direct: given, config: { shared: new Map(), packages: [] } };
  }
  return { direct: given, config: await readOwnConfig(config, project) };
}

/** As they were written, which is how `runners` and the names of artifacts have them too. */
function architecturesOf({ architectures }: Inputs, layers: Layers): string[] {
  const listed = architectures.length ? architectures : valuesOf(SETTINGS, layers)["build-for"];
  if (listed.length) return listed;
  const { shared, packages } = layers.config;
  const isForAll = packages.length === 0 && new Recipe(shared).value("architecture")?.name === "all";
  return isForAll ? ["all"] : DEFAULT_ARCHITECTURES;
}

/** GitHub's arm64 machines run armhf programs too. Everything else is emulated, or cross-built, on amd64. */
function usualRunner(architecture: string, isCross: boolean): string {
  const isOnArm = architecture === "arm64" || (architecture === "armhf" && !isCross);
  return isOnArm ? `${DEFAULT_RUNNER}-arm` : DEFAULT_RUNNER;
}

function jobFor(target: Target, targets: Target[], written: string, inputs: Inputs, isCross: boolean) {
  const { architecture, isForOneDistro } = target;
  const distro = isForOneDistro ? target.distro?.codename : undefined;
  const runner = inputs.runners.get(architecture);
  return {
    name: distro ? `${distro}, ${written}` : written,
    architecture,
    distro: distro ?? "",
    primary: primaryArchitecture(target, targets).replace(/^all$/, "amd64"),
    runner: runner ?? usualRunner(architecture, isCross),
    "trial-runner": runner ?? usualRunner(architecture, false),
    artifact: inputs.artifact?.replaceAll("${architecture}", written) ?? "",
  };
}

function table(targets: Target[], runners: string[]): Block {
  const rows = targets.map(({ architecture, distro }, at) => [
    architecture,
    distro ? distroTitle(distro) : "no clean root",
    runners[at] ?? "",
  ]);
  return { columns: ["Architecture", "Built in", "Runner"], rows };
}

export const planJob: Command = {
  operands: "",
  options: PLAN_OPTIONS,
  async run({ given, output, reporter }) {
    const project = new Folder();
    const inputs = readValues(INPUTS, given);
    const layers = await layersOf(given, inputs, project, reporter);
    const values = valuesOf(SETTINGS, layers);
    const { all: distros, chosen } = distrosOf(layers);
    const written = new Map(architecturesOf(inputs, layers).map((name) => [toArchitecture(name), name]));
    const { targets, notes } = planTargets({ distros, chosen, architectures: [...written.keys()] });
    const jobs = targets.map((target) =>
      jobFor(target, targets, written.get(target.architecture) ?? "", inputs, values.cross),
    );

    output("jobs", JSON.stringify(jobs));
    output("setup", JSON.stringify(toolchainSteps(wantedToolchains(values), project)));
    output("submodules", inputs.submodules);
    output("lfs", String(inputs.lfs));
    // Artifacts belong to the whole run. This separates ours from those of another call.
    output("group", `call${randomBytes(4).toString("hex")}`);
    for (const note of [...notes, ...uncheckedNotes(distros, targets, values)]) reporter.notice(note);
    const runners = jobs.map(({ runner }) => runner);
    reporter.report([table(targets, runners)]);
  },
};
