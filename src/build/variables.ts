// What `build-command`, and the variables in another tool's file, are told of the build.
import { UserError } from "../base/errors";
import { splitVersion } from "../debian/version";
import { hostArchitecture } from "../distro/architectures";
import type { Recipe } from "../options/recipe";
import type { Project } from "../project/project";
import { toDebianVersion } from "../project/tag-version";

export interface BuildVariables {
  ARCHITECTURE: string;
  VERSION?: string;
  /** The codename, with `build-in`. */
  DISTRO?: string;
  /** What ends the version of each package where there are several distros. */
  DISTRO_SUFFIX?: string;
}

/** The version as a program prints it: `1.2.3-rc.1`. None where only the built files can show it. */
async function programVersion(given: string | undefined, project: Project): Promise<string | undefined> {
  try {
    return splitVersion(toDebianVersion(given ?? (await project.defaultVersion()))).upstream.replace(/~+/, "-");
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** `declaredVersion` is what another tool's file states. */
export async function buildVariables(
  recipe: Recipe,
  project: Project,
  declaredVersion?: string,
): Promise<BuildVariables> {
  return {
    ARCHITECTURE: recipe.value("architecture")?.name ?? hostArchitecture(),
    VERSION: await programVersion(recipe.value("version") ?? declaredVersion, project),
  };
}
