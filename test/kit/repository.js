// A repository under test, in a folder or wherever `location` says.
import { createReadStream, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { aptClient, sourcesFor } from "./apt.js";
import { tryDebship } from "./debship.js";
import { makeKey } from "./packages.js";
import { folder, listen, onCleanUp, succeeding } from "./system.js";

/** A plain web server. `intercept(path, response)` may answer in its place by returning true. */
export async function serveFolder(root, intercept = () => false) {
  const requests = [];
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.replace(/\?.*/, "")).replace(/\/$/, "/index.html");
    requests.push(path);
    if (intercept(path, response)) return;
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (!stats?.isFile()) return response.writeHead(404, { "content-length": 0 }).end();
    response.writeHead(200, {
      "content-length": stats.size,
      ...(path.endsWith(".html") && { "content-type": "text/html" }),
    });
    createReadStream(join(root, path)).pipe(response);
  });
  return { url: await listen(server), requests };
}

let sharedKey;

export function testKey() {
  if (!sharedKey) onCleanUp(() => (sharedKey = undefined));
  return (sharedKey ??= makeKey());
}

/** `location` has the `repository`, its public `url`, and any `env` that reaching it takes. Node 24 is quicker. */
export async function repositoryAt(
  { repository, url, env: base = {}, ...rest },
  { key, args: always = [], node = 24 } = {},
) {
  key ??= await testKey();
  const attempt = (args, env, options) =>
    tryDebship([...args, "--repository", repository, ...always], {
      env: { DEBSHIP_SIGNING_KEY: key.secret, ...base, ...env },
      node,
      ...options,
    });
  const run = (args, env) => succeeding(attempt(args, env));
  const json = async (args, env) => JSON.parse((await run([...args, "--json"], env)).stdout);
  return {
    ...rest,
    repository,
    url,
    env: base,
    key,
    attempt,
    run,
    json,
    publish: (debs, args = [], env) => run(["publish", ...[debs].flat(), ...args], env),
    /** "name version", without the keyring package. */
    names: async (suite = "stable") =>
      (await json(["list", "!*-archive-keyring", "--suite", suite])).map(({ name, version }) => `${name} ${version}`),
    client: (suite, { components, ...options } = {}) =>
      aptClient(sourcesFor(rest.aptUrl ?? url, suite, components), key.keyring, options).update(),
  };
}

export async function folderLocation(intercept) {
  const path = join(folder(), "apt");
  return { repository: path, path, ...(await serveFolder(path, intercept)) };
}

export const folderRepository = async (options) => repositoryAt(await folderLocation(), options);
