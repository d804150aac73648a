// The way in for a project whose releases carry builds for Linux: there is nothing to describe.
import { basename } from "node:path";
import { UserError } from "../../base/errors";
import type { Block } from "../../base/reporter";
import { ambientToken, fullName, type GitHubRepository } from "../../github/context";
import { Recipe } from "../../options/recipe";
import { ReleaseClient } from "../../upstream/github/client";
import { type Forecast, forecast } from "../../upstream/releases/forecast";
import type { Checkout } from "../checkout";
import { SECRET_NAME } from "../key-file";
import { allWorkflows, linuxReleaseConfiguration, releasingWorkflows, type Workflow } from "./releasing";

export interface ImportRoute {
  /** Completes "It imports the project's releases, because ...". */
  reason: string;
  /** `uses` is the whole address of import.yml, with its ref. */
  workflow(uses: string, inputs: Record<string, string>): string;
  /** What the newest release would give. */
  preview: Block[];
  /** The step that publishes for the first time. */
  firstRun: (path: string) => Block[];
}

/** init must work on a train too. */
const PATIENCE = 15_000;

async function askGitHub(repository: GitHubRepository): Promise<Forecast | undefined> {
  const signal = AbortSignal.timeout(PATIENCE);
  const none = {
    names: [],
    suites: [],
    architectures: [],
    assets: [],
    recipe: new Recipe(),
    distros: { supports: [], "test-in": [], "test-command": undefined, mirror: undefined },
  };
  const upstream = {
    ...none,
    title: fullName(repository),
    repository,
    isSelf: true,
    releases: 1,
    prereleases: false,
    minAge: 0,
  };
  try {
    return await forecast(upstream, new ReleaseClient(ambientToken(), signal, false).sourceOf(repository));
  } catch (error) {
    if (error instanceof UserError || signal.aborted) return undefined;
    throw error;
  }
}

/** A release that a workflow makes with its own token starts no workflow, so that workflow's end is the trigger. */
function triggersFor(releasing: Workflow[]): string {
  if (releasing.length === 0)
    return `  release:
    types: [released]
  # For files that are attached after the release is published.
  schedule:
    - cron: "37 5 * * *"
`;
  const names = releasing.map(({ name }) => JSON.stringify(name.replace(/[\\*?+![\]]/g, "\\$&")));
  return `  workflow_run:
    workflows: [${names.join(", ")}]
    types: [completed]
`;
}

function withBlock(inputs: Record<string, string>): string {
  const lines = Object.entries(inputs).map(([name, value]) => `      ${name}: ${value}\n`);
  return lines.length ? `    with:\n${lines.join("")}` : "";
}

const workflowText = (triggers: string, uses: string, inputs: Record<string, string>) => `name: APT
on:
${triggers}  workflow_dispatch:
jobs:
  import:
    uses: ${uses}
    permissions:
      contents: write
      pages: write
${withBlock(inputs)}    secrets:
      signing-key: \${{ secrets.${SECRET_NAME} }}
`;

function previewOf({ release, assets, problem }: Forecast): Block[] {
  if (!release) return [];
  if (problem) return [{ text: `In ${release.tag}, ${problem}\nPut that line in debship.yml.` }];
  const rows = assets.map(({ file, name, architecture, isOwn }) => [
    file,
    name,
    architecture,
    isOwn ? "as it is" : "packaged",
  ]);
  return [
    { text: `By the names of its assets, ${release.tag} would give these. "debship import --dry-run" looks inside.` },
    { columns: ["Asset", "Package", "Architecture", "Published"], rows },
  ];
}

function firstRun(path: string, hasRelease: boolean): Block[] {
  const commit = "git add .github && git commit -m 'Publish APT packages' && git push";
  if (!hasRelease)
    return [{ text: "Commit the workflow to the default branch. The next release starts it:" }, { code: commit }];
  return [
    { text: "Commit the workflow to the default branch, and start it once. From then on each release does:" },
    { code: `${commit} && gh workflow run ${basename(path)}` },
  ];
}

function reasonToImport(
  tag: string | undefined,
  configuration: string | undefined,
  insists: boolean,
): string | undefined {
  if (tag) return `${tag} has builds for Linux`;
  if (configuration) return `${configuration} releases builds for Linux`;
  return insists ? "you chose that" : undefined;
}

/** Gives nothing for a project that must be built, unless the user `insists`. */
export async function findImportRoute(
  { top, repository }: Checkout,
  insists = false,
): Promise<ImportRoute | undefined> {
  const found = repository && (await askGitHub(repository));
  const releasing = releasingWorkflows(allWorkflows(top));
  const configuration = linuxReleaseConfiguration(top, releasing);
  const release = found?.isOutdated ? undefined : found?.release;
  const reason = reasonToImport(release?.tag, configuration, insists);
  if (!reason) return undefined;
  return {
    reason,
    workflow: (uses, inputs) => workflowText(triggersFor(releasing), uses, inputs),
    preview: found
      ? previewOf(found)
      : [
          {
            text: 'GitHub could not be asked for the releases. "debship import --dry-run" shows what the newest gives.',
          },
        ],
    firstRun: (path) => firstRun(path, release !== undefined),
  };
}
