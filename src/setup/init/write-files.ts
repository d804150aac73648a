// What `init` writes: a workflow that imports the project's releases, or debship.yml and a short workflow that builds.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { unique } from "../../base/collections";
import type { Folder } from "../../base/folder";
import type { Block } from "../../base/reporter";
import { shellWord } from "../../base/text";
import { NEWEST_DEBIAN } from "../../distro/distros";
import { DEFAULT_ARCHITECTURES } from "../../options/build";
import { type Config, defaultConfigFile, readConfig } from "../../options/config";
import type { Checkout } from "../checkout";
import { findImportRoute } from "../import/route";
import { unsettled, warn } from "../proposal/parts";
import { WORK } from "../proposal/places";
import {
  combine,
  CONTENT_OPTIONS,
  entriesOf,
  hasContent,
  nameOf,
  type Proposal,
  says,
  valueOf,
  without,
} from "../proposal/proposal";
import { findTagScheme } from "../survey/tags";
import { findWorkflows, PLACEHOLDER_OWNER } from "../workflows";
import { configText, inputText, provenance, workflowText } from "./proposal-text";
import { type InitRequest, proposePackage } from "./propose";

const WORKFLOW = ".github/workflows/apt.yml";
const CONFIG = "debship.yml";
const OF_THE_BUILD = /^(build-.*|supports|cross)$/;
const FOR_ANY_BUILD = ["setup", "setup-version", "build-for", "test-in", "gate"];
const OF_THE_PROJECT = /^(name|description|maintainer|homepage|license)$/;

export interface InitResult {
  blocks: Block[];
  warnings: string[];
  /** The step that publishes for the first time. */
  firstRun: Block[];
}

const describesBuild = ({ shared, packages, foreign }: Config) =>
  packages.length > 0 || foreign !== undefined || CONTENT_OPTIONS.some((name) => shared.has(name));

function pushingTag(top: Folder, tag: string): Block[] {
  const paths = [".github", defaultConfigFile(top) ?? []].flat().join(" ");
  const word = shellWord(tag);
  return [
    { text: 'Try the package with "debship build". Then commit the files, and push a tag:' },
    {
      code: `git add ${paths} && git commit -m 'Publish APT packages' && git tag ${word} && git push origin HEAD ${word}`,
    },
  ];
}

function writeNew(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { flag: "wx" });
}

const askForOwnFile = (path: string) =>
  unsettled(
    "binaries",
    `This project makes several packages, and only ${path} can list them. Move ${path} away, delete this workflow, and run "debship init" again.`,
  );

/** The part of a proposal that an existing config file does not say, since an input would override that file. */
function withoutConfigured(config: Config, path: string, proposal: Proposal): Proposal {
  const { shared, packages, foreign } = config;
  const isDescribed = describesBuild(config);
  const hasCommand = shared.has("build-command") || shared.has("source");
  // The file cannot have meant the paths that init's own command makes.
  const canBuild = !hasCommand && valueOf(proposal, "build-command")?.includes(WORK) === false;
  const isWanted = (name: string) => {
    if (OF_THE_PROJECT.test(name)) return packages.length === 0 && !foreign;
    if (name === "build-for" && valueOf(proposal, name) === DEFAULT_ARCHITECTURES.join(" ")) return false;
    if (name === "setup-version" && shared.has("setup")) return false;
    return !isDescribed || FOR_ANY_BUILD.includes(name) || (canBuild && OF_THE_BUILD.test(name));
  };
  const needsCommand = isDescribed && !canBuild && !hasCommand && says(proposal, "build-command");
  const otherFile = isDescribed ? undefined : valueOf(proposal, "config");
  const isDropped = (name: string) => shared.has(name) || name === "config" || !isWanted(name);
  const open = isDescribed && !canBuild ? [] : proposal.unsettled.filter(({ option }) => !isDropped(option));
  return combine(
    without({ ...proposal, unsettled: open }, isDropped),
    !isDescribed && proposal.packages.length > 0 && askForOwnFile(path),
    needsCommand && warn(`${path} has no "build-command". Add one if its files must be built first.`),
    otherFile !== undefined && warn(`Add "config: ${otherFile}" to ${path}, to use the package that it describes.`),
  );
}

/** `uses` is the whole reference to release.yml. */
async function writeBuild(request: InitRequest, config: Config, uses: string): Promise<InitResult> {
  const { checkout } = request;
  const { top } = checkout;
  const whole = await proposePackage(request);
  const existing = defaultConfigFile(top);
  const names = [nameOf(whole, checkout), checkout.name, ...whole.programs.map(({ name }) => name)];
  const { patterns, next } = await findTagScheme(top, names, whole.version);
  const isUnderstood = hasContent(whole);
  const proposal = existing ? withoutConfigured(config, existing, whole) : whole;
  if (!existing) writeNew(top.at(CONFIG), configText(proposal));
  const inputs = existing
    ? [...entriesOf(proposal)].map(([name, entry]) => [name, inputText(name, entry)] as const)
    : [];
  const all = { ...proposal.workflow, ...Object.fromEntries(inputs) };
  writeNew(top.at(WORKFLOW), workflowText(uses, patterns, all, existing ? proposal.unsettled : []));
  const wrote = `Wrote ${existing ? "" : `${CONFIG} and `}${WORKFLOW}`;
  const lines = [
    isUnderstood || existing
      ? `${wrote} for this ${proposal.kind ? `${proposal.kind} ` : ""}project.`
      : `${wrote}, but could not detect which programs this project builds, or how. Fill in "build-command" and "binaries".`,
    existing && `${existing} already exists, and was not changed.`,
    inputs.length > 0 &&
      `The options that it does not have were written into the workflow. "debship build" does not read the workflow, so move them to ${existing ?? CONFIG} to use them on your machine too.`,
    proposal.unsettled.length > 0 &&
      `The setup is not ready yet. Do what the TODO comments in ${existing ? WORKFLOW : CONFIG} say, and then delete them.`,
    !says(proposal, "description") &&
      !existing &&
      "No description was found, so the workflow will use the description of the GitHub repository.",
  ];
  return {
    blocks: [{ text: lines.filter(Boolean).join("\n") }, ...provenance(proposal)],
    warnings: unique([...proposal.warnings, ...proposal.unsettled.map(({ problem }) => problem)]),
    firstRun: pushingTag(top, next),
  };
}

async function writeImport(
  checkout: Checkout,
  config: Config,
  uses: string,
  isForced: boolean,
): Promise<InitResult | undefined> {
  const route = await findImportRoute(checkout, isForced);
  if (!route) return undefined;
  // Released programs may need a new C library, and the newest Debian has it.
  const gate = Object.entries({ "test-in": NEWEST_DEBIAN, gate: "fail" });
  const inputs = Object.fromEntries(gate.filter(([name]) => !config.shared.has(name)));
  writeNew(checkout.top.at(WORKFLOW), route.workflow(uses, inputs));
  const other = isForced
    ? ""
    : `\nTo build from the source instead, delete that file and run "debship init --route build".`;
  const text = `Wrote ${WORKFLOW}. It imports ${route.subject}, because ${route.reason}.${other}`;
  return { blocks: [{ text }, ...route.preview], warnings: [], firstRun: route.firstRun(WORKFLOW) };
}

/** `repository` and `ref` say where debship comes from. */
export async function writeFiles(
  request: InitRequest,
  { repository, ref }: { repository: string; ref: string },
  route: "auto" | "import" | "build",
): Promise<InitResult> {
  const { checkout } = request;
  const { top } = checkout;
  const [own] = findWorkflows(top);
  const existing = own?.path ?? [WORKFLOW].find((path) => top.has(path));
  if (existing) {
    const firstRun = own?.text.includes("/import.yml@")
      ? [{ text: "Commit the workflow to the default branch. The next release starts it." }]
      : pushingTag(top, (await findTagScheme(top, [checkout.name])).next);
    return { blocks: [{ text: `${existing} already exists, and was not changed.` }], warnings: [], firstRun };
  }
  const uses = (workflow: string) => `${repository}/.github/workflows/${workflow}.yml@${ref}`;
  const config = await readConfig(undefined, top);
  const isForced =
    route === "import" || (route === "auto" && config.upstreams !== undefined && !describesBuild(config));
  const mayImport = isForced || (route === "auto" && !describesBuild(config));
  const written =
    (mayImport ? await writeImport(checkout, config, uses("import"), isForced) : undefined) ??
    (await writeBuild(request, config, uses("release")));
  if (repository.startsWith(`${PLACEHOLDER_OWNER}/`))
    written.blocks.push({
      text: `In ${WORKFLOW}, replace ${PLACEHOLDER_OWNER} with the GitHub account that debship comes from.`,
    });
  return written;
}
