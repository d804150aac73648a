// What a build sees of the environment, and what it hands back.
import { readFileSync, statSync } from "node:fs";
import { delimiter } from "node:path";
import { isFile } from "../../base/paths";
import { environmentWithoutSecrets } from "../../base/secrets";

const SECRET_NAME = /(^|_)(\w*TOKEN|SECRETS?|PASSWORD|PASSPHRASE|CREDENTIALS?)(_|$)|_KEY(_ID)?$|^SSH_AUTH_SOCK$/i;

/** A tag's build job has no secret of any kind, so a local build sees no secrets either. */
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
