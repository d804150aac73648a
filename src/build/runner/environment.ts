// What `build-command` sees of the environment, and what it hands back.
import { readFileSync, statSync } from "node:fs";
import { delimiter } from "node:path";
import { UserError } from "../../base/errors";
import { isFile } from "../../base/paths";
import { environmentWithoutSecrets } from "../../base/secrets";
import { splitVersion } from "../../debian/version";
import { hostArchitecture } from "../../distro/architectures";
import { type Given, readValues } from "../../options/option";
import { PACKAGE_OPTIONS } from "../../options/package";
import { givenArchitecture } from "../../packaging/assemble";
import type { Project } from "../../project/project";
import { toDebianVersion } from "../../project/tag-version";

export interface BuildVariables {
  ARCHITECTURE: string;
  VERSION?: string;
}

/** The version as a program tells it: `1.2.3-rc.1`. None where only the built files can show it. */
async function programVersion(given: Given, project: Project): Promise<string | undefined> {
  const { version } = readValues({ version: PACKAGE_OPTIONS.version }, given);
  try {
    return splitVersion(toDebianVersion(version ?? (await project.defaultVersion()))).upstream.replace(/~+/, "-");
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

export async function buildVariables(given: Given, project: Project): Promise<BuildVariables> {
  return {
    ARCHITECTURE: givenArchitecture(given) ?? hostArchitecture(),
    VERSION: await programVersion(given, project),
  };
}

const SECRET_NAME = /(^|_)(\w*TOKEN|SECRETS?|PASSWORD|PASSPHRASE|CREDENTIALS?)(_|$)|_KEY(_ID)?$|^SSH_AUTH_SOCK$/i;

/** A tag's build job has no secret of any kind, so a laptop's are kept back too, and not only debship's own. */
export function publicEnvironment(): Record<string, string> {
  const all = Object.entries(environmentWithoutSecrets());
  return Object.fromEntries(all.filter(([name, value]) => !SECRET_NAME.test(name) && !value.includes("PRIVATE KEY")));
}

/** Gives a function that reads what has been added to a file of the runner's since now. */
function watch(path = ""): () => string {
  const start = isFile(path) ? statSync(path).size : 0;
  return () => (isFile(path) ? readFileSync(path).subarray(start).toString() : "");
}

/** What `work` adds to `$GITHUB_ENV` and `$GITHUB_PATH` counts for the packaging, as it would after a step of its own. */
export async function withRunnerFiles<T>(work: () => Promise<T>): Promise<T> {
  const variables = watch(process.env.GITHUB_ENV);
  const folders = watch(process.env.GITHUB_PATH);
  const result = await work();
  for (const [, name = "", plain, , long] of variables().matchAll(/^(\w+)(?:=(.*)|<<(.+)\n([^]*?)\n\3)$/gm))
    process.env[name] = plain ?? long;
  process.env.PATH = [...folders().split("\n").reverse(), process.env.PATH].filter(Boolean).join(delimiter);
  return result;
}
