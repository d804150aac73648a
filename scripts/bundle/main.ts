// Bundles src/ into dist/, or into the folder given.
import { readFileSync } from "node:fs";
import ts from "typescript";
import manifest from "../../package.json";
import type { Compiled } from "./compile";
import { bundledLibraries } from "./libraries";
import { bundledSource, transpiled, writeFiles } from "./source";

function assertNoModuleTwice(bundles: Record<string, Compiled>): void {
  const owners = new Map<string, string>();
  const twice: string[] = [];
  for (const [file, { modules }] of Object.entries(bundles)) {
    for (const module of new Set(modules)) {
      const owner = owners.get(module);
      if (owner) twice.push(`${module} is in ${owner} and ${file}.`);
      owners.set(module, file);
    }
  }
  if (twice.length) throw new Error(`${twice.join("\n")}\nGive its package a file in scripts/bundle/libraries.ts.`);
}

/** `NAME@VERSION` of the installed package that holds this file. */
function packageOf(module: string): string {
  const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(module) ?? [];
  if (!folder || !name) throw new Error(`${module} is not in a package.`);
  const { version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as { version: string };
  return `${name}@${version}`;
}

function packageList(bundles: Record<string, Compiled>): string {
  const packages = new Set(Object.values(bundles).flatMap(({ modules }) => modules.map(packageOf)));
  return [...packages].sort().join("\n") + "\n";
}

const calling = (name: string, argument = "") =>
  `import { ${name} } from "./index.js";\n\nawait ${name}(${argument});\n`;

const bundles = { ...(await bundledSource()), ...(await bundledLibraries()) };
assertNoModuleTwice(bundles);
writeFiles(process.argv[2] ?? "dist", {
  ...Object.fromEntries(Object.entries(bundles).map(([name, { code }]) => [name, code])),
  "licenses.txt": Object.values(bundles)
    .map(({ licences }) => licences)
    .join("\n"),
  "packages.txt": packageList(bundles),
  "package.json": '{ "type": "module" }\n',
  // An import would first scan the whole bundle for its exports.
  "index.js": `import { createRequire } from "node:module";

export const { runAction, runCli, runDeflateThread } = createRequire(import.meta.url)("./debship.cjs").index();
`,
  // Scripts ask for the version to see whether debship is there, which is not worth parsing the bundle for.
  "cli.js": `#!/usr/bin/env node
if (process.argv[2] === "--version") console.log("${manifest.version}");
else await (await import("./index.js")).runCli(process.argv.slice(2));
`,
  "deflate-thread.js": calling("runDeflateThread"),
  ...Object.fromEntries(
    ["build", "publish", "manage", "plan", "pin", "trial"].map((name) => [
      `${name}.js`,
      calling("runAction", `"${name}"`),
    ]),
  ),
  "demo.js": transpiled("scripts/demo.ts", ts.ModuleKind.ESNext),
});
