// Whether a reusable workflow's build has its toolchains, its command and its files.
import { words } from "../../base/text";
import { planTargets, uncheckedNotes } from "../../build/targets";
import { compareVersions } from "../../debian/version";
import { BUILD_OPTIONS, DEFAULT_ARCHITECTURES, readArchitectures, TARGET_OPTIONS } from "../../options/build";
import { DISTRO_OPTIONS } from "../../options/check";
import { readConfig } from "../../options/config";
import { type Given, readValues } from "../../options/option";
import { SETUP_OPTIONS, type ToolchainName, type WantedToolchain, wantedToolchains } from "../../options/toolchains";
import type { Checkout } from "../checkout";
import { CONTENT_OPTIONS } from "../proposal/proposal";
import { ProjectFiles } from "../survey/files";
import { findNameClash, NAME_CLASH_FIX } from "../survey/name-clash";
import type { Use } from "../workflows";
import { missing, partial, type Result } from "./check";
import { checkCommand } from "./command";
import { checkPaths, readListedPaths } from "./paths";

const OPTIONS = {
  ...SETUP_OPTIONS,
  "build-command": BUILD_OPTIONS["build-command"],
  source: BUILD_OPTIONS.source,
};

/** Where each toolchain's project states the oldest version that it builds with. */
const OLDEST_VERSIONS: Partial<Record<ToolchainName, [file: string, sign: RegExp]>> = {
  go: ["go.mod", /^go +(\d+\.\d+)/m],
  rust: ["Cargo.toml", /^rust-version *= *"(\d+\.\d+)/m],
  node: ["package.json", /"node": *"(?:>=|\^) *v?(\d+)[\d.x]*"/],
  python: ["pyproject.toml", /^requires-python *= *">= *(\d+\.\d+)/m],
};

function checkToolchain(files: ProjectFiles, { name, version }: WantedToolchain): Result[] {
  const source = OLDEST_VERSIONS[name];
  if (!source) return [];
  const [file, sign] = source;
  if (name === "go" && !version && !files.first(file))
    return [
      missing(
        '"setup: go" takes the version of Go from go.mod, but the project has no go.mod.',
        'Give "setup-version".',
      ),
    ];
  const least = sign.exec(files.read(file))?.[1];
  const chosen = /^\d+(\.\d+)?/.exec(version ?? "")?.[0];
  const isOld = least && chosen && !least.startsWith(`${chosen}.`) && compareVersions(chosen, least) < 0;
  return isOld
    ? [
        missing(
          `setup-version is ${chosen}, but ${file} asks for ${least} or newer.`,
          'Raise "setup-version", or remove it.',
        ),
      ]
    : [];
}

/** Fails where no pair of a distro and an architecture exists. */
function checkTargets(given: Given, fromWorkflow: string | undefined): Result[] {
  const values = readValues({ ...TARGET_OPTIONS, ...DISTRO_OPTIONS }, given);
  const named = fromWorkflow ? readArchitectures(words(fromWorkflow.replaceAll(",", " "))) : values["build-for"];
  const distros = values["build-in"];
  const { targets, notes } = planTargets({ distros, architectures: named.length ? named : DEFAULT_ARCHITECTURES });
  return [...notes, ...uncheckedNotes(distros, targets, values)].map((note) =>
    partial(note, 'A release still works. To change what is built, edit "build-in" or "build-for".'),
  );
}

async function checkName(files: ProjectFiles, given: Given, checkout: Checkout): Promise<Result[]> {
  const stated = (option: string) => given.get(option)?.join();
  const name = stated("name");
  const details = { homepage: stated("homepage"), description: stated("description") };
  const clash = name && (await findNameClash({ name, ...details }, files, checkout));
  return clash ? [partial(clash, NAME_CLASH_FIX)] : [];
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
  // What an expression gives, or an earlier job hands over, is not known here.
  if (inputs.has("artifact") || expressions.some((name) => /^(config|build-.*|setup.*)$/.test(name))) return [];
  // The config's check does not see the inputs, so a line that cannot be read is a fault of the workflow.
  readListedPaths(plain);
  // A fault of the config file is reported on its own.
  const config = await readConfig(input("config"), checkout.top).catch((error: unknown) =>
    input("config") ? Promise.reject(error as Error) : undefined,
  );
  if (!config) return [];
  const given = new Map([...config.shared, ...plain]);
  const hasContent = [...CONTENT_OPTIONS, "depends", "dkms"].some((name) => given.has(name) || inputs.has(name));
  if (!hasContent && !config.foreign && config.packages.length === 0) {
    const fix = 'Give "binaries", "files", "app", "root" or "source" in debship.yml.';
    return [missing("No option says which files go into the package.", fix)];
  }
  const files = await ProjectFiles.open(checkout.top);
  const values = readValues(OPTIONS, given);
  const { "build-command": command = "", source } = values;
  const toolchains = wantedToolchains(values);
  const job = {
    command,
    toolchains: toolchains.map(({ name }) => name),
    mayHaveTools: given.has("build-depends") || inputs.has("container") || /=(?!ubuntu-)/.test(input("runners") ?? ""),
  };
  return [
    ...toolchains.flatMap((toolchain) => checkToolchain(files, toolchain)),
    ...(expressions.includes("architectures") ? [] : checkTargets(given, input("architectures"))),
    ...checkCommand(files, job),
    ...(command || source ? [] : await checkPaths(files, config, given)),
    ...(await checkName(files, given, checkout)),
  ];
}
