// Bundles src/ into dist/, or into the folder given.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { compile, type Compiled } from "./compile";
import { bundledLibraries, externalsFrom } from "./libraries";

const STAGE = ".cache/commonjs";

function transpiled(path: string, module: ts.ModuleKind): string {
  const compilerOptions = { module, target: ts.ScriptTarget.ES2022, removeComments: true };
  return ts.transpileModule(readFileSync(path, "utf8"), { compilerOptions }).outputText;
}

function writeFiles(folder: string, files: Record<string, string>): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: content.startsWith("#!") ? 0o755 : 0o644 });
  }
}

/** As CommonJS, an `import()` is still put off until it is reached, but ncc makes no numbered chunk of it. */
function compileSource(): Promise<Compiled> {
  const sources = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) =>
    /(?<!\.d)\.ts$/.test(name),
  );
  const files = sources.map(
    (name) => [`src/${name.replace(/ts$/, "js")}`, transpiled(`src/${name}`, ts.ModuleKind.CommonJS)] as const,
  );
  const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };
  writeFiles(STAGE, { ...Object.fromEntries(files), "package.json": JSON.stringify({ version }) });
  return compile(`${STAGE}/src/index.js`, externalsFrom("./lib"), false);
}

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

const calling = (name: string, argument = "") =>
  `import { ${name} } from "./index.js";\n\nawait ${name}(${argument});\n`;

const bundles = { "debship.cjs": await compileSource(), ...(await bundledLibraries()) };
assertNoModuleTwice(bundles);
writeFiles(process.argv[2] ?? "dist", {
  ...Object.fromEntries(Object.entries(bundles).map(([name, { code }]) => [name, code])),
  "licenses.txt": Object.values(bundles)
    .map(({ licences }) => licences)
    .join("\n"),
  "package.json": '{ "type": "module" }\n',
  // An import would first scan the whole bundle for its exports.
  "index.js": `import { createRequire } from "node:module";

export const { runAction, runCli, runDeflateThread } = createRequire(import.meta.url)("./debship.cjs");
`,
  "cli.js": `#!/usr/bin/env node\n${calling("runCli", "process.argv.slice(2)")}`,
  "deflate-thread.js": calling("runDeflateThread"),
  ...Object.fromEntries(
    ["build", "publish", "manage"].map((name) => [`${name}.js`, calling("runAction", `"${name}"`)]),
  ),
  "demo.js": transpiled("scripts/demo.ts", ts.ModuleKind.ESNext),
});
