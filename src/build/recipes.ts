// From the layers of a build's options to one recipe for each package.
import { isDefined } from "../base/collections";
import type { Folder } from "../base/folder";
import type { Reporter } from "../base/reporter";
import { unknownName } from "../base/suggest";
import type { Given } from "../options/option";
import { Recipe } from "../options/recipe";
import { givenOf, type Layers } from "../options/resolve";
import type { Project } from "../project/project";
import { splitLibrary } from "./library/split";

/** An entry of `packages:` overrides the top of the file, and a flag or input overrides both. */
function listedRecipes({ direct, config }: Layers): Recipe[] {
  const nameOf = (given: Given) => (given.get("name") ?? config.shared.get("name"))?.join("").trim();
  const wanted = direct.get("name")?.join("").trim();
  const chosen = config.packages.filter((entry) => !wanted || nameOf(entry) === wanted);
  if (wanted && chosen.length === 0)
    throw unknownName("package in the config file called", wanted, config.packages.map(nameOf).filter(isDefined));
  return chosen.map((entry) => {
    const given = new Map([...config.shared, ...entry, ...direct]);
    // A matrix gives every job its architecture, and a data package is still for all of them.
    if (new Recipe(entry).value("architecture")?.name === "all") given.set("architecture", ["all"]);
    return new Recipe(given);
  });
}

/** On GitHub, the repository's description is the default. Trying what `init` wrote should not fail without it. */
function needsNameAsDescription(layers: Layers, recipe: Recipe, folder: Folder): boolean {
  if (process.env.GITHUB_ACTIONS || recipe.has("description") || givenOf(layers).has("source")) return false;
  const hasHomepage = layers.config.shared.has("homepage") || (layers.config.foreign && recipe.has("homepage"));
  return Boolean(hasHomepage) && !folder.isFile(`${recipe.value("root") ?? ""}/DEBIAN/control`);
}

export async function recipesOf(layers: Layers, project: Project, reporter: Reporter): Promise<Recipe[]> {
  const { foreign, packages } = layers.config;
  if (packages.length) return listedRecipes(layers);
  const given = givenOf(layers);
  const recipe = foreign
    ? await (await import("./foreign")).foreignRecipe(foreign, given, project, reporter)
    : new Recipe(given);
  const isUndescribed = needsNameAsDescription(layers, recipe, project.folder);
  if (isUndescribed)
    reporter.warn(
      "There is no \"description\". On GitHub, the repository's description is used. This build uses the package's name instead.",
    );
  const ofLibrary = foreign || given.has("source") ? undefined : splitLibrary(given, project.folder, reporter);
  const recipes = ofLibrary?.map((each) => new Recipe(each)) ?? [recipe];
  return isUndescribed ? recipes.map((each) => each.with("description", "${name}")) : recipes;
}
