// Whether the command, the files and the toolchain of a reusable workflow's build are there.
import { posix } from "node:path";
import { about, quote, UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { compareVersions } from "../../debian/version";
import { BUILD_OPTIONS } from "../../options/build";
import { type Config, readConfig } from "../../options/config";
import type { ForeignFile } from "../../options/config-foreign";
import type { Description } from "../../options/description";
import { type Given, readValues } from "../../options/option";
import { Recipe } from "../../options/recipe";
import { listAssets } from "../../project/cargo/assets";
import { cargoDebName } from "../../project/cargo/cargo-deb";
import { Crate } from "../../project/cargo/manifest";
import { askGit } from "../../project/git";
import { readNfpm } from "../additions/nfpm";
import type { Checkout } from "../checkout";
import { CONTENT_OPTIONS } from "../proposal/proposal";
import { ProjectFiles } from "../survey/files";
import { findNameClash, NAME_CLASH_CURE } from "../survey/name-clash";
import type { Use } from "../workflows";
import { missing, partial, type Result } from "./check";
import { checkCommand } from "./command";

/** The options that list files, and those that name one. */
const LISTS = ["binaries", "files", "services", "man-pages", "completions", "desktop-files", "icons", "docs"] as const;
const SINGLE_PATHS = [
  "root",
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

/** Where each toolchain's project states the oldest version that it builds with. */
const FLOORS: Record<string, [file: string, sign: RegExp] | undefined> = {
  go: ["go.mod", /^go +(\d+\.\d+)/m],
  rust: ["Cargo.toml", /^rust-version *= *"(\d+\.\d+)/m],
  node: ["package.json", /"node": *"(?:>=|\^) *v?(\d+)[\d.x]*"/],
  python: ["pyproject.toml", /^requires-python *= *">= *(\d+\.\d+)/m],
};

function checkToolchain(files: ProjectFiles, setup: string | undefined, version: string | undefined): Result[] {
  if (!setup) return [];
  const floor = Object.hasOwn(FLOORS, setup) ? FLOORS[setup] : undefined;
  if (!floor)
    return [missing(`setup: ${quote(setup)} is not go, rust, node or python.`, 'Name other tools in "build-depends".')];
  const [file, sign] = floor;
  if (setup === "go" && !version && !files.first(file))
    return [missing("setup: go takes its version from go.mod, and there is none.", 'Give "setup-version".')];
  const least = sign.exec(files.read(file))?.[1];
  const chosen = /^\d+(\.\d+)?/.exec(version ?? "")?.[0];
  const isOld = least && chosen && !least.startsWith(`${chosen}.`) && compareVersions(chosen, least) < 0;
  return isOld
    ? [missing(`setup-version is ${chosen}, and ${file} asks for ${least}.`, 'Raise "setup-version", or leave it out.')]
    : [];
}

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

/** A command can make a file only if it, or something in the project, knows that file's name. */
async function mayBeBuilt(files: ProjectFiles, path: string, command: string, described?: string): Promise<boolean> {
  const stem = posix.basename(path).replace(/^lib|\..*/g, "");
  if (!stem || /[*?[{]/.test(stem) || command.includes(stem) || command.includes(`${posix.dirname(path)}/ `))
    return true;
  if (files.paths.some((each) => each.split("/").some((part) => part.replace(/\..*/, "") === stem))) return true;
  const others = ["debship.y*ml", ".github", "*.md", described ?? []].flat().map((each) => `:!${each}`);
  const isKnown = await askGit(
    ["grep", "--untracked", "--quiet", "--word-regexp", "--fixed-strings", "-e", stem, "--", ...others],
    files.folder,
  );
  return isKnown !== undefined || (await askGit(["rev-parse", "--git-dir"], files.folder)) === undefined;
}

async function checkPaths(files: ProjectFiles, config: Config, given: Given, command: string): Promise<Result[]> {
  const results: Result[] = [];
  const described = config.foreign?.tool === "nfpm" ? config.foreign.path : undefined;
  for (const [option, path] of namedPaths(files.folder, config, given).filter(([, each]) => !each.includes("$"))) {
    const matches = await files.folder
      .matching(path)
      .catch((error: unknown) => (error instanceof UserError ? [] : Promise.reject(error as Error)));
    // What git ignores is on this machine, and will not be on a runner.
    const isCommitted = matches.some(
      (match) =>
        !/^[^/.]/.test(posix.normalize(match)) ||
        files.paths.some(
          (each) =>
            `${each}/`.startsWith(`${posix.normalize(match).replace(/\/$/, "")}/`) || match.startsWith(`${each}/`),
        ),
    );
    if (isCommitted || (command && (matches.length || (await mayBeBuilt(files, path, command, described))))) continue;
    results.push(
      command
        ? missing(`${option}: ${quote(path)} does not exist, and nothing in the project makes it.`, "Correct the path.")
        : missing(
            `${option}: ${quote(path)} is not in the project, and there is no command to build it.`,
            'Correct the path, or give "build-command".',
          ),
    );
  }
  return results;
}

export async function checkBuild({ inputs }: Use, checkout: Checkout): Promise<Result[]> {
  const plain: Given = new Map();
  const expressions: string[] = [];
  for (const [name, value] of inputs) {
    if (typeof value !== "string") continue;
    if (value.includes("${{")) expressions.push(name);
    else plain.set(name, [value]);
  }
  const input = (name: string) => [inputs.get(name)].find((value) => typeof value === "string");
  // What an expression gives, or an earlier job hands over, cannot be told from here.
  if (input("artifact") !== undefined || expressions.some((name) => /^(config|build-.*|setup)$/.test(name))) return [];
  // The config's check does not see the inputs, so a line that cannot be read is a fault of the workflow.
  new Recipe(new Map([...plain].filter(([name]) => LISTS.some((option) => option === name)))).describe(NOT_YET_KNOWN);
  // A fault of the config file is reported on its own.
  const config = await readConfig(input("config"), checkout.top).catch((error: unknown) =>
    input("config") ? Promise.reject(error as Error) : undefined,
  );
  if (!config) return [];
  const files = await ProjectFiles.open(checkout.top);
  const given = new Map([...config.shared, ...plain]);
  const {
    "build-command": command = "",
    "build-in": distro,
    source,
  } = readValues(
    {
      "build-command": BUILD_OPTIONS["build-command"],
      "build-in": BUILD_OPTIONS["build-in"],
      source: BUILD_OPTIONS.source,
    },
    given,
  );
  const hasContent = [...CONTENT_OPTIONS, "depends", "dkms"].some((name) => given.has(name) || inputs.has(name));
  if (!hasContent && !config.foreign && config.packages.length === 0)
    return [
      missing(
        "Nothing says what goes into the package.",
        'Give "binaries", "files", "root" or "source" in debship.yml.',
      ),
    ];
  const job = {
    command,
    buildDepends: given.get("build-depends")?.join() ?? "",
    setup: input("setup"),
    isInRoot: distro !== undefined && !source,
    isElsewhere: inputs.has("container") || /=(?!ubuntu-)/.test(input("runners") ?? ""),
  };
  const stated = (option: string) => given.get(option)?.join();
  const name = stated("name");
  const details = { homepage: stated("homepage"), description: stated("description") };
  const clash = name && (await findNameClash({ name, ...details }, files, checkout));
  return [
    ...checkToolchain(files, job.setup, input("setup-version")),
    ...checkCommand(files, job),
    ...(await checkPaths(files, config, given, command + (source ? "\nsource" : ""))),
    ...(clash ? [partial(clash, NAME_CLASH_CURE)] : []),
  ];
}
