// What `init` writes: a workflow that imports the project's releases, or debship.yml and a short workflow that builds.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { unique } from "../base/collections";
import type { Block } from "../base/reporter";
import { shellWord } from "../base/text";
import { type Config, defaultConfigFile, readConfig } from "../options/config";
import type { Checkout } from "./checkout";
import { findImportRoute } from "./import/route";
import { CONTENT_OPTIONS, type Plan, WORK } from "./plan";
import { configText, provenance, workflowText } from "./plan-text";
import { surveyProject } from "./survey-project";
import { findTagScheme } from "./survey/tags";
import { findWorkflows, PLACEHOLDER_OWNER } from "./workflows";

const WORKFLOW = ".github/workflows/apt.yml";
const CONFIG = "debship.yml";
const OF_THE_BUILD = /^(build-.*|supports)$/;
const OF_THE_PROJECT = /^(name|description|maintainer|homepage|license)$/;

export interface Written {
  blocks: Block[];
  warnings: string[];
  /** The step that publishes for the first time. */
  firstRun: Block[];
}

const describesBuild = ({ shared, packages, foreign }: Config) =>
  packages.length > 0 || foreign !== undefined || CONTENT_OPTIONS.some((name) => shared.has(name));

function pushingTag(tag: string): Block[] {
  const paths = [".github", defaultConfigFile() ?? []].flat().join(" ");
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

/** Leaves in the plan what an existing config file does not say, since an input would override that file. */
async function yieldTo(path: string, plan: Plan): Promise<void> {
  const config = await readConfig(path);
  const { shared, packages, foreign } = config;
  const hasContent = describesBuild(config);
  // The file cannot have meant the paths that init's own command makes.
  const canBuild =
    !shared.has("build-command") && !shared.has("source") && plan.value("build-command")?.includes(WORK) === false;
  const isWanted = (name: string) =>
    OF_THE_PROJECT.test(name)
      ? packages.length === 0 && !foreign
      : !hasContent || (canBuild && OF_THE_BUILD.test(name));
  if (hasContent && !canBuild && plan.has("build-command") && !shared.has("build-command") && !shared.has("source"))
    plan.warnings.push(`${path} has no "build-command". Add one if its files must be built first.`);
  if (!hasContent && plan.has("config"))
    plan.warnings.push(`Add "config: ${plan.value("config") ?? ""}" to ${path}, to use the package that it describes.`);
  for (const name of [...plan.entries.keys()])
    if (shared.has(name) || name === "config" || !isWanted(name)) plan.entries.delete(name);
}

/** `uses` is the whole reference to release.yml. */
async function writeBuild(checkout: Checkout, uses: string): Promise<Written> {
  const plan = await surveyProject(checkout);
  const existing = defaultConfigFile();
  const { patterns, next } = await findTagScheme(
    [plan.name, checkout.name, ...plan.programs.map(({ name }) => name)],
    plan.version,
  );
  const isUnderstood = plan.hasContent;
  if (existing) await yieldTo(existing, plan);
  else writeNew(CONFIG, configText(plan));
  const inputs = existing ? [...plan.entries].map(([name, { values }]) => [name, values.join("\n")] as const) : [];
  writeNew(WORKFLOW, workflowText(uses, patterns, { ...plan.workflow, ...Object.fromEntries(inputs) }));
  const wrote = `Wrote ${existing ? "" : `${CONFIG} and `}${WORKFLOW}`;
  const lines = [
    isUnderstood || existing
      ? `${wrote} for this ${plan.kind ? `${plan.kind} ` : ""}project.`
      : `${wrote}, but cannot tell which programs this project builds, or how. Fill in "build-command" and "binaries".`,
    existing &&
      `${existing} exists, and is left as it is.${inputs.length ? ' What it lacks stands in the workflow; move that over for "debship build" to see it.' : ""}`,
    !plan.has("description") &&
      !existing &&
      `No description was found, so a tag's build takes the GitHub repository's.`,
  ];
  return {
    blocks: [{ text: lines.filter(Boolean).join("\n") }, ...provenance(plan)],
    warnings: unique(plan.warnings),
    firstRun: pushingTag(next),
  };
}

async function writeImport(checkout: Checkout, uses: string, insists: boolean): Promise<Written | undefined> {
  const route = await findImportRoute(checkout, insists);
  if (!route) return undefined;
  writeNew(WORKFLOW, route.workflow(uses));
  const other = insists ? "" : `\nTo build from the source instead, delete it and run "debship init --route build".`;
  const text = `Wrote ${WORKFLOW}. It imports the project's releases, because ${route.reason}.${other}`;
  return { blocks: [{ text }, ...route.preview], warnings: [], firstRun: route.firstRun(WORKFLOW) };
}

/** `repository` and `ref` say where debship comes from. */
export async function writeFiles(
  checkout: Checkout,
  { repository, ref }: { repository: string; ref: string },
  route: "auto" | "import" | "build",
): Promise<Written> {
  const [own] = findWorkflows();
  const existing = own?.path ?? [WORKFLOW].find(existsSync);
  if (existing) {
    const firstRun = own?.text.includes("/import.yml@")
      ? [{ text: "Commit the workflow to the default branch. The next release starts it." }]
      : pushingTag((await findTagScheme([checkout.name])).next);
    return { blocks: [{ text: `${existing} exists, and is left as it is.` }], warnings: [], firstRun };
  }
  const uses = (workflow: string) => `${repository}/.github/workflows/${workflow}.yml@${ref}`;
  const config = await readConfig();
  const insists = route === "import" || (route === "auto" && config.upstreams !== undefined && !describesBuild(config));
  const mayImport = insists || (route === "auto" && !describesBuild(config));
  const written =
    (mayImport ? await writeImport(checkout, uses("import"), insists) : undefined) ??
    (await writeBuild(checkout, uses("release")));
  if (repository.startsWith(`${PLACEHOLDER_OWNER}/`))
    written.blocks.push({
      text: `In ${WORKFLOW}, replace ${PLACEHOLDER_OWNER} with the GitHub account that debship comes from.`,
    });
  return written;
}
