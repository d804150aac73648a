// From a package's options to its description: the name and version first, since the other options may use them.
import { about, UserError } from "../base/errors";
import type { Stanza } from "../debian/control";
import { checkPackageName, toPackageName } from "../debian/names";
import { checkVersion } from "../debian/version";
import { currentRepository } from "../github/context";
import type { Description } from "../options/description";
import type { Identity, Recipe } from "../options/recipe";
import { readStagedControl } from "../packaging/content/staged-root";
import type { Project } from "../project/project";
import { toDebianVersion, withEpoch, withRevision } from "../project/tag-version";

export interface Circumstances {
  project: Project;
  /** Fills `${architecture}`. */
  architecture: string;
  output: string;
  /** For a package that nothing else gives a name. */
  fallbackName?: string;
  /** All packages of the build. */
  siblings?: Identity[];
}

function nameOf(recipe: Recipe, staged: Stanza, { architecture, fallbackName }: Circumstances): string {
  const given = recipe.value("name", architecture);
  if (given) return given;
  const stagedName = staged.get("Package");
  if (stagedName) return about("root", () => checkPackageName(stagedName));
  const name = currentRepository()?.repo ?? recipe.firstProgram(architecture) ?? fallbackName;
  if (!name)
    throw new UserError(
      "name: it is required.",
      'Set "name", or list a program in "binaries". The package then gets that program\'s name.',
    );
  return about("name", () => checkPackageName(toPackageName(name)));
}

async function versionOf(recipe: Recipe, staged: Stanza, { project, architecture }: Circumstances): Promise<string> {
  const given = recipe.value("version", architecture);
  const revision = recipe.value("revision", architecture);
  const stagedVersion = given ? undefined : staged.get("Version");
  const version = await about("version", async () => {
    if (!stagedVersion) return toDebianVersion(given ?? (await project.defaultVersion()), revision);
    return checkVersion(revision ? withRevision(stagedVersion, revision) : stagedVersion);
  });
  return withEpoch(version, recipe.value("epoch")) + recipe.versionSuffix;
}

export async function identify(recipe: Recipe, circumstances: Circumstances): Promise<Identity> {
  const { project, architecture } = circumstances;
  const root = recipe.value("root", architecture);
  const staged = about("root", () => readStagedControl(project.folder, root));
  const name = nameOf(recipe, staged, circumstances);
  const version = await versionOf(recipe, staged, circumstances);
  return { name, version, architecture };
}

export async function describePackage(recipe: Recipe, circumstances: Circumstances): Promise<Description> {
  const { output, siblings = [] } = circumstances;
  const identity = await identify(recipe, circumstances);
  return { ...recipe.describe(identity), output, siblings: siblings.filter(({ name }) => name !== identity.name) };
}
