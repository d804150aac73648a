// A registry on loopback, with modules of our own and the real package managers.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { folder, listen, nodeOf, PROJECT, sh } from "./system.js";

const MANAGERS = join(PROJECT, ".cache/managers");
const managerFile = (start) =>
  join(
    MANAGERS,
    readdirSync(MANAGERS).find((name) => name.startsWith(start)),
  );

/** Node 24 and npm 12, as a runner has them after `setup`. Gives their folder, with `pnpm10`, `yarn1` and `yarn4` beside them. */
async function installTools() {
  const bin = folder();
  symlinkSync(nodeOf(24), join(bin, "node"));
  for (const [name, file, program] of [
    ["npm", "npm-", "npm-cli.js"],
    ["pnpm10", "pnpm-", "pnpm.cjs"],
    ["yarn1", "yarn-", "yarn.js"],
    ["yarn4", "yarnpkg-", "yarn.js"],
  ]) {
    const home = folder();
    await sh(`tar -xzf ${managerFile(file)}; chmod +x package/bin/*`, { cwd: home });
    symlinkSync(join(home, "package/bin", program), join(bin, name));
  }
  return bin;
}

export async function npmRegistry() {
  const modules = new Map();
  const archives = new Map();
  const url = await listen(
    createServer((request, response) => {
      const path = decodeURIComponent(request.url.slice(1));
      const found = archives.get(path) ?? (modules.has(path) && JSON.stringify(modules.get(path)));
      response.writeHead(found ? 200 : 404, { "content-type": "application/json" }).end(found || "{}");
    }),
  );

  async function serve(file) {
    const manifest = JSON.parse(await sh(["tar", "-xzOf", file, "package/package.json"]));
    const { name, version } = manifest;
    const bytes = readFileSync(file);
    const path = `${name}/-/${name.replace(/.*\//, "")}-${version}.tgz`;
    const sum = (algorithm, encoding) => createHash(algorithm).update(bytes).digest(encoding);
    const dist = {
      tarball: `${url}/${path}`,
      shasum: sum("sha1", "hex"),
      integrity: `sha512-${sum("sha512", "base64")}`,
    };
    const { versions, time } = modules.get(name) ?? {};
    archives.set(path, bytes);
    modules.set(name, {
      name,
      "dist-tags": { latest: version },
      versions: { ...versions, [version]: { ...manifest, dist } },
      time: { ...time, [version]: "2020-01-01T00:00:00.000Z" },
    });
  }

  for (const name of ["pnpm-", "yarn-", "yarnpkg-"]) await serve(managerFile(name));
  const bin = await installTools();
  return {
    nodeGyp: join(realpathSync(join(bin, "npm")), "../../node_modules/node-gyp/bin/node-gyp.js"),
    /** Each call gives a new home, so that nothing is cached. */
    environment: () => ({
      HOME: folder({ ".yarnrc": `registry "${url}"\ndisable-self-update-check true\n` }),
      PATH: `${bin}:${process.env.PATH}`,
      npm_config_registry: url,
      npm_config_audit: "false",
      npm_config_update_notifier: "false",
      YARN_NPM_REGISTRY_SERVER: url,
      YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
      YARN_ENABLE_TELEMETRY: "false",
    }),
    async publish(manifest, files = {}) {
      const all = Object.entries({ "package.json": JSON.stringify({ version: "1.0.0", ...manifest }), ...files });
      const cwd = folder(Object.fromEntries(all.map(([path, content]) => [`package/${path}`, content])));
      await sh("tar -czf module.tgz package", { cwd });
      await serve(join(cwd, "module.tgz"));
    },
  };
}
