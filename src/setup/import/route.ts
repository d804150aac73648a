// The setup for a project whose releases carry builds for Linux: there is nothing to describe.
import { basename } from "node:path";
import { unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { Folder } from "../../base/folder";
import type { Block } from "../../base/reporter";
import { count, shellWord } from "../../base/text";
import { ambientToken, fullName, type GitHubRepository } from "../../github/context";
import { type Config, defaultConfigFile, readConfig } from "../../options/config";
import { CHOICE_OPTIONS } from "../../options/import";
import { type Given, readValues } from "../../options/option";
import { Recipe } from "../../options/recipe";
import { ReleaseClient } from "../../upstream/github/client";
import { type Forecast, forecast } from "../../upstream/releases/forecast";
import { PATH_OPTIONS } from "../../upstream/releases/own-files";
import type { Checkout } from "../checkout";
import { allWorkflows, linuxReleaseConfiguration, releasingWorkflows } from "./releasing";
import { TRIGGERS_OF_COLLECTION, triggersOfOwnReleases, workflowText } from "./workflow-text";

export interface ImportRoute {
  /** These complete "It imports ..., because ...". */
  subject: string;
  reason: string;
  /** `uses` is the whole address of import.yml, with its ref. */
  workflow(uses: string, inputs: Record<string, string>): string;
  /** What the newest release would give. */
  preview: Block[];
  /** The step that publishes for the first time. */
  firstRun: (path: string) => Block[];
}

/** `init` must also work without a network. */
const TIMEOUT_MS = 15_000;

async function askGitHub(repository: GitHubRepository): Promise<Forecast | undefined> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const none = {
    names: [],
    suites: [],
    architectures: [],
    assets: [],
    download: [],
    checksums: [],
    ownFolder: new Folder(),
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
    {
      text: `From the names of its assets, ${release.tag} would give these packages. "debship import --dry-run" also checks their contents.`,
    },
    { columns: ["Asset", "Package", "Architecture", "Published"], rows },
  ];
}

/** The config file, and the keys, units and scripts beside it that it names. */
function commitLine(top: Folder, { shared, upstreams = [] }: Config): string {
  const named = [shared, ...upstreams]
    .flatMap((given) => ["key", ...PATH_OPTIONS].flatMap((option) => given.get(option) ?? []))
    .flatMap((value) => value.split("\n"))
    .map((line) => line.trim().replace(/\s+(->|\w+=).*/, ""))
    .filter((path) => /^\w/.test(path) && path.length < 256 && top.has(path));
  const paths = unique([".github", defaultConfigFile(top) ?? [], named].flat());
  return `git add ${paths.map(shellWord).join(" ")} && git commit -m 'Publish APT packages' && git push`;
}

/** `later` says what starts it from then on. Without that, there is nothing to import yet. */
function firstRun(commit: string, path: string, later?: string): Block[] {
  if (!later)
    return [{ text: "Commit the workflow to the default branch. The next release starts it:" }, { code: commit }];
  return [
    { text: `Commit the workflow to the default branch, and start it once. From then on ${later}:` },
    { code: `${commit} && gh workflow run ${basename(path)}` },
  ];
}

function collectionRoute(top: Folder, config: Config, upstreams: Given[]): ImportRoute {
  // An input would override what an entry says for itself.
  const isFree = ([name]: [string, string]) => !upstreams.some((entry) => entry.has(name));
  return {
    subject: "other projects' releases",
    reason: `${defaultConfigFile(top) ?? ""} lists ${count(upstreams.length, "upstream")}`,
    workflow: (uses, inputs) =>
      workflowText(TRIGGERS_OF_COLLECTION, uses, Object.fromEntries(Object.entries(inputs).filter(isFree))),
    preview: [{ text: '"debship import --dry-run" shows the packages that their newest releases give.' }],
    firstRun: (path) => firstRun(commitLine(top, config), path, "it runs once a day"),
  };
}

function reasonToImport(
  tag: string | undefined,
  configuration: string | undefined,
  isForced: boolean,
): string | undefined {
  if (tag) return `${tag} has builds for Linux`;
  if (configuration) return `${configuration} releases builds for Linux`;
  return isForced ? "you gave --route import" : undefined;
}

/** Gives nothing for a project that must be built, unless the user chose to import, which is `isForced`. */
export async function findImportRoute(
  { top, repository }: Checkout,
  isForced = false,
): Promise<ImportRoute | undefined> {
  const config = await readConfig(undefined, top);
  if (config.upstreams) return collectionRoute(top, config, config.upstreams);
  const found = repository && (await askGitHub(repository));
  const releasing = releasingWorkflows(allWorkflows(top));
  const configuration = linuxReleaseConfiguration(top, releasing);
  const release = found?.isOutdated ? undefined : found?.release;
  const reason = reasonToImport(release?.tag, configuration, isForced);
  if (!reason) return undefined;
  const triggers = triggersOfOwnReleases(releasing, readValues(CHOICE_OPTIONS, config.shared).prereleases);
  return {
    subject: "the project's releases",
    reason,
    workflow: (uses, inputs) => workflowText(triggers, uses, inputs),
    preview: found
      ? previewOf(found)
      : [
          {
            text: 'GitHub could not be asked for the releases. "debship import --dry-run" shows the packages that the newest release gives.',
          },
        ],
    firstRun: (path) => firstRun(commitLine(top, config), path, release && "each release starts it"),
  };
}
