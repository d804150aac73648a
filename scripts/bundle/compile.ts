import { resolve } from "node:path";
import ncc from "@vercel/ncc";
import { isDefined } from "../../src/base/collections";

export interface Compiled {
  code: string;
  /** The terms of each package in it. */
  licences: string;
  /** The files of packages that went into it. */
  modules: string[];
}

/** One CommonJS file. `externals` gives, by package, the path to require in its place. */
export async function compile(entry: string, externals: Record<string, string>, minify: boolean): Promise<Compiled> {
  const { code, assets, stats } = await ncc(resolve(entry), {
    cache: false,
    quiet: true,
    esm: false,
    assetBuilds: false,
    target: "es2022",
    license: "licenses.txt",
    minify,
    externals,
  });
  const stray = Object.keys(assets).filter((name) => !["licenses.txt", "package.json"].includes(name));
  if (stray.length) throw new Error(`${entry} does not fit in one file: ${stray.join(", ")}`);
  return {
    code,
    licences: String(assets["licenses.txt"]?.source ?? ""),
    modules: [...stats.compilation.modules]
      .map(({ resource }) => /node_modules\/.*/.exec(resource ?? "")?.[0])
      .filter(isDefined),
  };
}
