import { about } from "../../base/errors";
import { Folder } from "../../base/folder";
import { declaredVersion } from "../../build/foreign";
import { CONFIG_KEYS, defaultConfigFile, readConfig } from "../../options/config";
import { type Given, readValues } from "../../options/option";
import { Recipe } from "../../options/recipe";
import { controlFields } from "../../packaging/control/fields";
import { Draft } from "../../packaging/draft/draft";
import { toDebianVersion } from "../../project/tag-version";
import { ok, type Result } from "./check";

/** All that can be told before the project is built. */
function checkOptions(given: Given): void {
  readValues(CONFIG_KEYS, given);
  const recipe = new Recipe(given);
  const version = recipe.value("version");
  if (version) about("version", () => toDebianVersion(version));
  const description = recipe.describe({ name: "name", version: "1", architecture: "amd64" });
  // The workflow may give these two.
  description.maintainer ??= "Name <name@example.org>";
  description.description ??= "description";
  controlFields(new Draft(description, new Folder()), "amd64");
}

export async function checkConfig(given?: string): Promise<Result[]> {
  const path = given ?? defaultConfigFile();
  if (!path) return [ok("There is no debship.yml, and none is needed.")];
  const { shared, packages, foreign } = await readConfig(path);
  if (foreign) declaredVersion(foreign, new Folder());
  for (const options of [shared, ...packages])
    checkOptions(new Map([...options].filter(([, pieces]) => !pieces.join().includes("${"))));
  return [ok(`${path} is valid.`)];
}
