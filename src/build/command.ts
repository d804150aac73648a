// `build-command`.
import { about } from "../base/errors";
import { Folder } from "../base/folder";
import { attempt, hasTool } from "../base/process";
import type { Reporter } from "../base/reporter";
import { type Alternatives, forArchitecture, formatRelations, parseRelationLines } from "../debian/relations";
import { hostArchitecture } from "../distro/architectures";
import type { Distro } from "../distro/distros";
import type { WantedToolchain } from "../options/toolchains";
import { askGit } from "../project/git";
import type { BuildDependencies, Workplace } from "./runner/job";
import { runBuild } from "./runner/run";
import { checkToolchains } from "./runner/toolchains";
import type { BuildVariables } from "./variables";

export interface CommandRequest {
  command: string;
  folder: Folder;
  variables: BuildVariables;
  buildDepends: string[];
  distro?: Distro;
  mirror?: string;
  cross: boolean;
  setup: WantedToolchain[];
  output: string;
}

function dependenciesFor(wanted: Alternatives[], reporter: Reporter): BuildDependencies {
  const relations = formatRelations(wanted);
  return {
    relations: wanted,
    aptWords: ["--no-remove", "satisfy", relations],
    async areInstalled() {
      if (!hasTool("apt-get")) {
        reporter.warn(
          `This machine has no apt, so debship cannot check that these build dependencies are installed: ${relations}.`,
        );
        return true;
      }
      const { ok, stdout } = await attempt("apt-get", ["--simulate", "--no-install-recommends", "satisfy", relations]);
      return ok && !/^Inst /m.test(stdout);
    },
  };
}

/** Go would take ARMv7, which a Raspberry Pi 1 or Zero cannot run, although its system is called armhf too. */
function goArmLevel(architecture: string): { GOARM?: string } {
  const level = { armhf: "6", armel: "5" }[architecture];
  return level && !process.env.GOARM ? { GOARM: level } : {};
}

async function topOfCheckout(folder: Folder): Promise<Folder> {
  return new Folder((await askGit(["rev-parse", "--show-toplevel"], folder)) ?? folder.path);
}

/** Gives the place that holds the built project. */
export async function runBuildCommand(request: CommandRequest, reporter: Reporter): Promise<Workplace> {
  const { command, folder, variables, distro, mirror, output } = request;
  const architecture = variables.ARCHITECTURE === "all" ? hostArchitecture() : variables.ARCHITECTURE;
  const relations = about("build-depends", () =>
    forArchitecture(parseRelationLines(request.buildDepends), architecture),
  );
  await checkToolchains(request.setup, folder, reporter);
  return runBuild(
    {
      title: "build-command",
      command,
      folder,
      architecture,
      setup: request.setup,
      cross: request.cross && architecture !== hostArchitecture() ? "plain" : undefined,
      variables: { ...variables, ...goArmLevel(architecture) },
      dependencies: relations.length ? dependenciesFor(relations, reporter) : undefined,
      dependencyList: '"build-depends"',
      root: distro && { distro, mirror, top: await topOfCheckout(folder), checkout: { output } },
    },
    reporter,
  );
}
