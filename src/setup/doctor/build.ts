// Whether the command, the files and the toolchain of a reusable workflow's build are there.
import { posix } from "node:path";
import { quote, UserError } from "../../base/errors";
import { Folder } from "../../base/folder";
import { expandGlob } from "../../base/paths";
import { compareVersions } from "../../debian/version";
import { BUILD_OPTIONS } from "../../options/build";
import { type Config, readConfig } from "../../options/config";
import { parseMapping } from "../../options/mapping";
import { type Given, readValues } from "../../options/option";
import { listAssets } from "../../project/cargo/assets";
import { cargoDebName } from "../../project/cargo/cargo-deb";
import { Crate } from "../../project/cargo/manifest";
import { askGit } from "../../project/git";
import type { Checkout } from "../checkout";
import { readNfpm } from "../kinds/described";
import { CONTENT_OPTIONS } from "../plan";
import { Files } from "../survey/files";
import { findNameClash, NAME_CLASH_CURE } from "../survey/name-clash";
import type { Use } from "../workflows";
import { missing, partial, type Result } from "./check";
import { checkCommand } from "./command";

const WITH_PATHS =
  "binaries files root source debs preinst postinst prerm postrm triggers debconf-templates debconf-config services man-pages completions desktop-files icons docs dkms changelog copyright".split(
    " ",
  );

/** Where each toolchain's project states the oldest version that it builds with. */
const FLOORS: Record<string, [file: string, sign: RegExp] | undefined> = {
  go: ["go.mod", /^go +(\d+\.\d+)/m],
  rust: ["Cargo.toml", /^rust-version *= *"(\d+\.\d+)/m],
  node: ["package.json", /"node": *"(?:>=|\^) *v?(\d+)[\d.x]*"/],
  python: ["pyproject.toml", /^requires-python *= *">= *(\d+\.\d+)/m],
};

function checkToolchain(files: Files, setup: string | undefined, version: string | undefined): Result[] {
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

function namedPaths({ packages, foreign }: Config, given: Given): [option: string, path: string][] {
  const own = [given, ...packages].flatMap((options) =>
    WITH_PATHS.flatMap((option) =>
      (options.get(option) ?? [])
        .flatMap((piece) => piece.split("\n"))
        .map((line) => line.replace(/(\s+\w+=\S+)+\s*$/, "").trim())
        // A unit may be named that the package has from elsewhere.
        .filter(
          (line) =>
            line &&
            !line.startsWith("#") &&
            !(
              option === "services" &&
              !line.includes("/") &&
              (foreign ?? (options.has("root") || options.has("files")))
            ),
        )
        .map((line): [string, string] => [option, parseMapping(line).left]),
    ),
  );
  if (!foreign) return own;
  const crate = foreign.tool === "cargo-deb" ? new Crate(foreign.path, new Folder()) : undefined;
  const sources = crate
    ? listAssets(crate, cargoDebName(crate))
        .filter(({ source }) => source)
        .map(({ source }) => posix.join(crate.folder, source))
    : readNfpm(foreign.path).listed.map(({ source }) => source);
  return [...own, ...sources.map((source): [string, string] => [foreign.path, source])];
}

/** A command can make a file only if it, or something in the project, knows that file's name. */
async function mayBeBuilt(files: Files, path: string, command: string, described?: string): Promise<boolean> {
  const stem = posix.basename(path).replace(/^lib|\..*/g, "");
  if (!stem || /[*?[{]/.test(stem) || command.includes(stem) || command.includes(`${posix.dirname(path)}/ `))
    return true;
  if (files.paths.some((each) => each.split("/").some((part) => part.replace(/\..*/, "") === stem))) return true;
  const others = ["debship.y*ml", ".github", "*.md", described ?? []].flat().map((each) => `:!${each}`);
  const isKnown = await askGit([
    "grep",
    "--untracked",
    "--quiet",
    "--word-regexp",
    "--fixed-strings",
    "-e",
    stem,
    "--",
    ...others,
  ]);
  return isKnown !== undefined || (await askGit(["rev-parse", "--git-dir"])) === undefined;
}

async function checkPaths(files: Files, config: Config, given: Given, command: string): Promise<Result[]> {
  const results: Result[] = [];
  const described = config.foreign?.tool === "nfpm" ? config.foreign.path : undefined;
  for (const [option, path] of namedPaths(config, given).filter(([, each]) => !each.includes("$"))) {
    const matches = await expandGlob(path).catch((error: unknown) =>
      error instanceof UserError ? [] : Promise.reject(error as Error),
    );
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
  const plain = [...inputs].flatMap(([name, value]) =>
    typeof value === "string" ? [[name, [value]] as [string, string[]]] : [],
  );
  const input = (name: string) => plain.find(([key]) => key === name)?.[1][0];
  // What an expression gives, or an earlier job hands over, cannot be told from here.
  if (
    plain.some(
      ([name, [value]]) => name === "artifact" || (value?.includes("${{") && /^(config|build-.*|setup)$/.test(name)),
    )
  )
    return [];
  // A fault of the config file is reported on its own.
  const config = await readConfig(input("config")).catch((error: unknown) =>
    input("config") ? Promise.reject(error as Error) : undefined,
  );
  if (!config) return [];
  const files = await Files.open();
  const given = new Map([...config.shared, ...plain.filter(([, [value]]) => !value?.includes("${{"))]);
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
  const [name, homepage, description] = ["name", "homepage", "description"].map((key) => given.get(key)?.join());
  const clash = name && (await findNameClash({ name, homepage, description }, files, checkout));
  return [
    ...checkToolchain(files, job.setup, input("setup-version")),
    ...checkCommand(files, job),
    ...(await checkPaths(files, config, given, command + (source ? "\nsource" : ""))),
    ...(clash ? [partial(clash, NAME_CLASH_CURE)] : []),
  ];
}
