// Our own code. What only some commands need gets files of its own, since Node parses all of a file that it loads.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import ts from "typescript";
import { isDefined } from "../../src/base/collections";
import { compile, type Compiled } from "./compile";
import { externalsFrom } from "./libraries";

const STAGE = ".cache/commonjs";

/** The first holds whatever no other has. */
const PARTS = ["debship", "packaging", "setup", "upstream"] as const;

/** By folder of src/. Publishing needs none of these. */
const PART_OF_FOLDER = new Map([
  ["build", "packaging"],
  ["check", "packaging"],
  ["packaging", "packaging"],
  ["project", "packaging"],
  ["roots", "packaging"],
  ["setup", "setup"],
  ["upstream", "upstream"],
]);

const partOf = (module: string) => PART_OF_FOLDER.get(module.replace(/\/.*/, "")) ?? PARTS[0];

export function transpiled(path: string, module: ts.ModuleKind): string {
  const compilerOptions = { module, target: ts.ScriptTarget.ES2022, removeComments: true };
  return ts.transpileModule(readFileSync(path, "utf8"), { compilerOptions, fileName: path }).outputText;
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: content.startsWith("#!") ? 0o755 : 0o644 });
  }
}

/**
 * As CommonJS, an `import()` is still put off until it is reached, but ncc makes no numbered chunk of it.
 * A module of another part is asked of that part by name, and noted in `offered`.
 */
function commonJs(module: string, offered: Set<string>): string {
  const code = transpiled(`src/${module}.ts`, ts.ModuleKind.CommonJS);
  return code.replace(/\brequire\("(\.[^"]+)"\)/g, (original, specifier: string) => {
    const target = posix.join(posix.dirname(module), specifier);
    if (partOf(target) === partOf(module)) return original;
    offered.add(target);
    return `require("part:${partOf(target)}")["${target}"]()`;
  });
}

/** By path in dist/. Each exports, by module name, a function that loads the module. */
export async function bundledSource(): Promise<Record<string, Compiled>> {
  const offered = new Set(["index"]);
  const modules = readdirSync("src", { recursive: true, encoding: "utf8" })
    .map((name) => /^(.*)(?<!\.d)\.ts$/.exec(name)?.[1])
    .filter(isDefined)
    .map((module) => [`src/${module}.js`, commonJs(module, offered)] as const);
  const entries = PARTS.map((part) => {
    const own = [...offered].filter((module) => partOf(module) === part).sort();
    return [
      `${part}.js`,
      own.map((name) => `exports["${name}"] = () => require("./src/${name}");\n`).join(""),
    ] as const;
  });
  const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };
  writeFiles(STAGE, { ...Object.fromEntries([...modules, ...entries]), "package.json": JSON.stringify({ version }) });
  const parts = Object.fromEntries(PARTS.map((part) => [`part:${part}`, `./${part}.cjs`]));
  const compiled: Record<string, Compiled> = {};
  for (const part of PARTS)
    compiled[`${part}.cjs`] = await compile(`${STAGE}/${part}.js`, { ...externalsFrom("./lib"), ...parts }, false);
  return compiled;
}
