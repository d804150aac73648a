import { about } from "../../base/errors";
import { declaredVersion } from "../../build/foreign";
import { CONFIG_KEYS, defaultConfigFile, readConfig } from "../../options/config";
import { fileMapping, ownership } from "../../options/mapping";
import { type Given, readValues } from "../../options/option";
import { PACKAGE_OPTIONS } from "../../options/package";
import { controlFields } from "../../packaging/control/fields";
import { Draft } from "../../packaging/draft/draft";
import { toDebianVersion } from "../../project/tag-version";
import { ok, type Result } from "./check";

/** All that can be told before the project is built. */
function checkOptions(given: Given): void {
  readValues(CONFIG_KEYS, given);
  const draft = new Draft(readValues(PACKAGE_OPTIONS, given));
  const { version, files, maintainer, description } = draft.values;
  if (version) about("version", () => toDebianVersion(version));
  for (const line of files) about("files", () => ownership(fileMapping(line).settings));
  // The workflow may give these two.
  draft.values.maintainer = maintainer ?? "Name <name@example.org>";
  draft.values.description = description ?? "description";
  controlFields(draft, "amd64");
}

export async function checkConfig(given?: string): Promise<Result[]> {
  const path = given ?? defaultConfigFile();
  if (!path) return [ok("There is no debship.yml, and none is needed.")];
  const { shared, packages, foreign } = await readConfig(path);
  if (foreign) declaredVersion(foreign);
  for (const options of [shared, ...packages])
    checkOptions(new Map([...options].filter(([, pieces]) => !pieces.join().includes("${"))));
  return [ok(`${path} is valid.`)];
}
