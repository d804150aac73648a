// Packages from files that are already built.
import { about, quote, UserError } from "../base/errors";
import type { Reporter } from "../base/reporter";
import { hostArchitecture } from "../distro/architectures";
import type { Identity, Recipe } from "../options/recipe";
import { appsIn } from "../packaging/app/app";
import { layOut } from "../packaging/app/lay-out";
import { isStagedRoot, openApp, takeCommands } from "../packaging/app/open";
import { withoutPlatformWords } from "../packaging/app/platforms";
import { recognise } from "../packaging/app/recognise";
import type { Draft } from "../packaging/draft/draft";
import { type Assembled, complete, gatherFiles } from "../packaging/assemble";
import { addNodeProgram, isNodeProgram } from "../packaging/node/program";
import type { Project } from "../project/project";
import { type Circumstances, describePackage, identify } from "./describe";

/** `guess` chooses among the builds of an archive that has several. */
async function addApp(draft: Draft, pattern: string, guess: string, reporter: Reporter): Promise<void> {
  if (isNodeProgram(draft)) return addNodeProgram(draft);
  const { description, folder, name } = draft;
  const tree = await openApp(pattern, folder, description.output);
  if (isStagedRoot(tree) && description.root === undefined) {
    description.root = tree.top;
    return;
  }
  const [app] = appsIn(tree, guess, { names: [name], withoutPlatform: (file) => withoutPlatformWords(file, name) });
  const notes = await layOut(recognise(app, await takeCommands(description, folder, tree)), draft);
  draft.warnings.push(...tree.warnings.map((warning) => `app: ${warning}`));
  for (const note of notes) reporter.info(note);
}

async function gather(recipe: Recipe, circumstances: Circumstances): Promise<Assembled> {
  const { project, architecture } = circumstances;
  const description = await describePackage(recipe, circumstances);
  const { app } = description;
  return gatherFiles(
    description,
    project,
    app ? (draft) => addApp(draft, app, architecture, project.reporter) : undefined,
  );
}

/** `${architecture}` may choose the files, and only the files show the architecture. So a guess is tried first. */
async function gatherFromGuess(recipe: Recipe, guessed: Circumstances): Promise<Assembled> {
  const guess = guessed.architecture;
  const first = await gather(recipe, guessed);
  const { architecture } = first;
  if (architecture === guess || !recipe.usesArchitectureVariable || recipe.value("architecture")) return first;
  // A package without programs, such as a -dev package, that names an architecture in its paths is not for all.
  if (architecture === "all") return gather(recipe.with("architecture", guess), guessed);
  const second = await gather(recipe, { ...guessed, architecture });
  if (second.architecture === architecture) return second;
  throw new UserError(
    `architecture: the files that were chosen for ${architecture} are built for ${quote(second.architecture)}.`,
    'Set "architecture" to the architecture that you want to package.',
  );
}

const aboutRecipe = <T>(recipes: Recipe[], recipe: Recipe, work: () => Promise<T>) =>
  recipes.length > 1 ? about(recipe.title ?? `package ${recipes.indexOf(recipe) + 1}`, work) : work();

/** Without those whose name holds a variable: a package for `all` must be the same in each job of a matrix. */
async function identifyAll(recipes: Recipe[], project: Project, output: string): Promise<Identity[]> {
  const identities: Identity[] = [];
  for (const recipe of recipes.length > 1 ? recipes : []) {
    if (!recipe.title || recipe.title.includes("${")) continue;
    const architecture = recipe.value("architecture")?.name ?? hostArchitecture();
    identities.push(await aboutRecipe(recipes, recipe, () => identify(recipe, { project, architecture, output })));
  }
  return identities;
}

export async function assembleAll(recipes: Recipe[], project: Project, output: string): Promise<Assembled[]> {
  const all: Assembled[] = [];
  const siblings = await identifyAll(recipes, project, output);
  for (const recipe of recipes) {
    // A package without programs follows the architecture that an earlier one has shown.
    const shown = all.find(({ architecture }) => architecture !== "all")?.architecture;
    const architecture = recipe.value("architecture")?.name ?? shown ?? hostArchitecture();
    const assemble = async () =>
      complete(await gatherFromGuess(recipe, { project, architecture, output, siblings }), project);
    all.push(await aboutRecipe(recipes, recipe, assemble));
  }
  return all;
}
