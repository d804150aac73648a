import { about } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { declaredVersion } from "../../build/foreign";
import { hostArchitecture } from "../../distro/architectures";
import { CONFIG_KEYS, defaultConfigFile, readConfig } from "../../options/config";
import { type Given, readValues } from "../../options/option";
import { Recipe } from "../../options/recipe";
import { controlFields } from "../../packaging/control/fields";
import { Draft } from "../../packaging/draft/draft";
import { toDebianVersion } from "../../project/tag-version";
import { ok, type Result } from "./check";
import { checkTodos } from "./todos";

/** All that can be checked before the project is built. */
function checkOptions(folder: Folder, given: Given): void {
  readValues(CONFIG_KEYS, given);
  const recipe = new Recipe(given);
  const version = recipe.value("version");
  if (version) about("version", () => toDebianVersion(version));
  const description = recipe.describe({ name: "name", version: "1", architecture: hostArchitecture() });
  // The workflow may give these two.
  description.maintainer ??= "Name <name@example.org>";
  description.description ??= "description";
  controlFields(new Draft(description, folder), hostArchitecture());
}

export async function checkConfig(folder: Folder, given?: string): Promise<Result[]> {
  const path = given ?? defaultConfigFile(folder);
  if (!path) return [ok("There is no debship.yml, and none is needed.")];
  const { shared, packages, foreign } = await readConfig(path, folder);
  if (foreign) declaredVersion(foreign, folder);
  for (const options of [shared, ...packages])
    checkOptions(folder, new Map([...options].filter(([, pieces]) => !pieces.join().includes("${"))));
  return [ok(`${path} is valid.`), ...checkTodos(folder, path)];
}
