// Whether the files that a build names will be there on a runner.
import { posix } from "node:path";
import { about, quote, UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { BUILD_OPTIONS } from "../../options/build";
import type { Config } from "../../options/config";
import type { ForeignFile } from "../../options/config-foreign";
import type { Description } from "../../options/description";
import { type Given, readValues } from "../../options/option";
import { Recipe } from "../../options/recipe";
import { listAssets } from "../../project/cargo/assets";
import { cargoDebName } from "../../project/cargo/cargo-deb";
import { Crate } from "../../project/cargo/manifest";
import { readNfpm } from "../additions/nfpm";
import type { ProjectFiles } from "../survey/files";
import { missing, type Result } from "./check";

/** The options that list files, and those that name one. */
const LISTS = ["binaries", "files", "services", "man-pages", "completions", "desktop-files", "icons", "docs"] as const;
const SINGLE_PATHS = [
  "root",
  "app",
  "preinst",
  "postinst",
  "prerm",
  "postrm",
  "triggers",
  "debconf-templates",
  "debconf-config",
  "dkms",
  "changelog",
  "copyright",
] as const;

/** These are known only in a build. A path that holds a `$` is not checked. */
const NOT_YET_KNOWN = { name: "$name", version: "$version", architecture: "$architecture" };

type NamedPath = [option: string, path: string];

/** One option at a time, so that a fault in one, which the config's check reports, hides no other's paths. */
function describeOption(options: Given, option: string): Description | undefined {
  try {
    return new Recipe(new Map([[option, options.get(option) ?? []]])).describe(NOT_YET_KNOWN);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

function pathsInOptions(options: Given, hasForeignFile: boolean): NamedPath[] {
  // A unit may be named that the package has from elsewhere.
  const mayHaveUnits = hasForeignFile || options.has("root") || options.has("files");
  const paths: NamedPath[] = [];
  for (const option of LISTS) {
    for (const { source } of describeOption(options, option)?.[option] ?? []) {
      if (option !== "services" || source.includes("/") || !mayHaveUnits) paths.push([option, source]);
    }
  }
  for (const option of SINGLE_PATHS) {
    const path = describeOption(options, option)?.[option];
    if (path) paths.push([option, path]);
  }
  const { source, debs } = readValues({ source: BUILD_OPTIONS.source, debs: BUILD_OPTIONS.debs }, options);
  if (source) paths.push(["source", source]);
  for (const path of debs) paths.push(["debs", path]);
  return paths;
}

function sourcesIn({ tool, path }: ForeignFile, top: Folder): string[] {
  if (tool === "nfpm") return readNfpm(path, top).listed.map(({ source }) => source);
  const crate = new Crate(path, top);
  const assets = about(path, () => listAssets(crate, cargoDebName(crate)));
  return assets.filter(({ source }) => source).map(({ source }) => posix.join(crate.folder, source));
}

function namedPaths(top: Folder, { packages, foreign }: Config, given: Given): NamedPath[] {
  const own = [given, ...packages].flatMap((options) => pathsInOptions(options, foreign !== undefined));
  if (!foreign) return own;
  return [...own, ...sourcesIn(foreign, top).map((source): NamedPath => [foreign.path, source])];
}

/** Throws where a line of these options cannot be read. */
export function readListedPaths(given: Given): void {
  new Recipe(new Map([...given].filter(([name]) => LISTS.some((option) => option === name)))).describe(NOT_YET_KNOWN);
}

/** What git ignores is on this machine, and will not be on a runner. */
function isCommitted(files: ProjectFiles, match: string): boolean {
  const path = posix.normalize(match).replace(/\/$/, "");
  if (/^[/.]/.test(path)) return true;
  return files.paths.some((each) => `${each}/`.startsWith(`${path}/`) || path.startsWith(`${each}/`));
}

/** For a build with no command. What a command makes is not known without running it. */
export async function checkPaths(files: ProjectFiles, config: Config, given: Given): Promise<Result[]> {
  const results: Result[] = [];
  for (const [option, path] of namedPaths(files.folder, config, given).filter(([, each]) => !each.includes("$"))) {
    const matches = await files.folder
      .matching(path)
      .catch((error: unknown) => (error instanceof UserError ? [] : Promise.reject(error as Error)));
    if (matches.some((match) => isCommitted(files, match))) continue;
    results.push(
      missing(
        `${option}: ${quote(path)} is not in the project, and there is no command to build it.`,
        'Correct the path, or give "build-command".',
      ),
    );
  }
  return results;
}
