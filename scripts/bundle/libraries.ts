// Large libraries, and those that several others share, get a file each: a run then loads only what it uses.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compile, type Compiled } from "./compile";

/** Each row is one file: a package, and other names by which libraries reach into it. */
export const LIBRARIES: [string, ...string[]][] = [
  ["@actions/artifact"],
  ["@actions/core"],
  ["@actions/exec"],
  ["@actions/github", "@actions/github/lib/utils", "@octokit/request-error"],
  ["@actions/http-client", "@actions/http-client/lib/auth"],
  ["@azure/storage-blob"],
  ["crc-32"],
  ["fast-xml-parser"],
  ["fzstd"],
  ["openpgp"],
  ["pako"],
  ["picomatch"],
  ["pngjs"],
  ["seek-bzip"],
  ["smol-toml"],
  ["tar-stream"],
  ["tinyglobby"],
  ["undici"],
  ["xz-decompress"],
  ["yaml"],
];

const CACHE = ".cache/libraries";

const fileOf = (library: string): string => `${library.replace(/^@/, "").replaceAll("/", "-")}.cjs`;

/** Where a file in `folder` finds each library. */
export function externalsFrom(folder: string, except?: string): Record<string, string> {
  return Object.fromEntries(
    LIBRARIES.filter(([name]) => name !== except).flatMap((names) =>
      names.map((name) => [name, `${folder}/${fileOf(names[0])}`]),
    ),
  );
}

const resolveCommonJs = (name: string) => createRequire(import.meta.url).resolve(name);

function hasCommonJs(name: string): boolean {
  try {
    return Boolean(resolveCommonJs(name));
  } catch {
    return false;
  }
}

/** A package's own CommonJS is taken where it has any: ncc's rewriting of `import.meta` breaks Azure's ES modules. */
async function compileOne(names: [string, ...string[]]): Promise<Compiled> {
  const [name] = names;
  const imports = names.map((each, at) => `import * as part${at} from "${each}";\n`);
  // Modules are numbered by their paths, and this one's number can displace another's, so the path must never vary.
  const stem = `${CACHE}/entry-${fileOf(name)}`;
  const [entry, text] =
    names.length === 1 && hasCommonJs(name)
      ? [stem, `exports.default = require("${name}");\n`]
      : [
          stem.replace(/cjs$/, "mjs"),
          `${imports.join("")}export default { ${names.map((_, at) => `...part${at}`).join(", ")} };\n`,
        ];
  writeFileSync(entry, text);
  const { code, ...rest } = await compile(entry, externalsFrom(".", name), true);
  // Its makers' own file needs nothing else, and loads quicker without ncc's wrapping.
  if (name === "openpgp") return { ...rest, code: readFileSync(resolveCommonJs(name), "utf8") };
  return { ...rest, code: `${code}\nmodule.exports = module.exports.default;\n` };
}

async function compileAll(): Promise<Record<string, Compiled>> {
  const compiled: Record<string, Compiled> = {};
  for (const names of LIBRARIES) {
    const [name] = names;
    compiled[`lib/${fileOf(name)}`] = await compileOne(names);
  }
  return compiled;
}

/** By path in dist/. They take most of a bundle's time, so they are kept until the lock file or these scripts change. */
export async function bundledLibraries(): Promise<Record<string, Compiled>> {
  const hash = createHash("sha256");
  for (const path of ["package-lock.json", "scripts/bundle/libraries.ts", "scripts/bundle/compile.ts"])
    hash.update(readFileSync(path));
  const kept = `${CACHE}/${hash.digest("hex").slice(0, 16)}.json`;
  if (!existsSync(kept)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${kept}.${process.pid}`, JSON.stringify(await compileAll()));
    renameSync(`${kept}.${process.pid}`, kept);
  }
  return JSON.parse(readFileSync(kept, "utf8")) as Record<string, Compiled>;
}
