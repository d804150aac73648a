import { basename } from "node:path";
import { isDefined } from "../../base/collections";
import type { Folder } from "../../base/folder";
import { LIMITS } from "../../base/limits";
import { fullName } from "../../github/context";
import { httpsAdvice, lookUpSite, type PagesSource, siteProblem } from "../../github/pages";
import { deploysPages, exportsRepository, type Step, wipeBy } from "../../github/site-steps";
import { parseYaml, type YamlValue } from "../../options/yaml";
import type { Target } from "../../repo/transaction/target";
import type { Checkout } from "../checkout";
import { child, eventsOf, workflowPaths } from "../workflows";
import { missing, ok, partial, type Result } from "./check";

interface SiteWorkflow {
  name: string;
  triggers: string[];
  /** A job that calls a workflow counts as a step. */
  steps: (Step & { permissions: YamlValue })[];
}

const textOf = (tree: YamlValue) => (typeof tree === "string" ? tree : "");

function toWorkflow(name: string, tree: YamlValue): SiteWorkflow {
  const jobs = child(tree, "jobs");
  const steps = [...(jobs instanceof Map ? jobs.values() : [])].flatMap((job) =>
    [job, child(job, "steps")].flat().map((step) => ({
      uses: textOf(child(step, "uses")).replace(/@.*/, ""),
      run: textOf(child(step, "run") ?? child(child(step, "with"), "run")).replace(/\\\n|^\s*#.*/gm, " "),
      input: (input: string) => textOf(child(child(step, "with"), input)),
      permissions: child(job, "permissions") ?? child(tree, "permissions"),
    })),
  );
  return { name, triggers: eventsOf(child(tree, "on")), steps };
}

function readWorkflow(top: Folder, path: string): SiteWorkflow | undefined {
  try {
    return toWorkflow(basename(path), parseYaml(top.readText(path, LIMITS.configFile)));
  } catch {
    // GitHub does not run it either.
    return undefined;
  }
}

function findWipes(workflows: SiteWorkflow[], source: PagesSource): Result[] {
  const byWorkflow =
    'Deploy the site with actions/deploy-pages and "debship export", and name that workflow in "pages-workflow".';
  return workflows.flatMap(({ name, steps }) =>
    steps
      .map((step) => wipeBy(step, source))
      .filter(isDefined)
      .map(({ cure }) =>
        missing(
          `${name} replaces what is on ${source.branch}, so each of its runs deletes the APT repository.`,
          cure ?? byWorkflow,
        ),
      ),
  );
}

/** For a site that a workflow deploys: that it includes the repository, and is started after a change. */
function checkDeployment(workflows: SiteWorkflow[], named?: string): Result[] {
  const deployers = workflows.filter(({ name, steps }) => name === named || steps.some(deploysPages));
  const results = deployers
    .filter(({ steps }) => !steps.some(exportsRepository) && !steps.some(({ uses }) => /\.ya?ml$/.test(uses)))
    .map(({ name }) =>
      missing(
        `${name} deploys the site without the APT repository.`,
        'Add a step that runs "debship export" into the folder of the site.',
      ),
    );
  const chosen = workflows.find(({ name }) => name === named);
  if (!named) {
    const problem = "GitHub Pages is deployed by a workflow, and nothing starts that workflow after a release.";
    return [...results, missing(problem, `Set "pages-workflow: ${deployers[0]?.name ?? "FILE"}".`)];
  }
  if (!chosen) return [...results, missing(`There is no workflow ${named}.`, 'Correct "pages-workflow".')];
  if (!chosen.triggers.includes("workflow_dispatch"))
    results.push(missing(`${named} cannot be started.`, 'Add "workflow_dispatch:" to its triggers.'));
  for (const { name, steps } of workflows) {
    const publishers = steps.filter(({ uses }) => /\/debship\/(publish|.*\/(release|publish|import)\.yml)$/.test(uses));
    if (publishers.some(({ permissions }) => permissions !== "write-all" && child(permissions, "actions") !== "write"))
      results.push(missing(`${name} does not let the job start ${named}.`, 'Give it "permissions: actions: write".'));
  }
  return results;
}

function asResult(text: string, severity = partial): Result {
  const [problem = "", ...fix] = text.split(/(?<=\.) /);
  return severity(problem, fix.join(" "));
}

/** `pagesWorkflow` is the option, for when no workflow gives it. */
export async function checkPages(
  { onGitHub }: Target,
  { top, repository }: Checkout,
  pagesWorkflow?: string,
): Promise<Result[]> {
  if (!onGitHub) return [];
  const { api, source } = onGitHub;
  // This project's workflows say nothing about another repository's site.
  const isOwn = fullName(repository ?? source.repository) === fullName(source.repository);
  const workflows = workflowPaths(top)
    .map((path) => readWorkflow(top, path))
    .filter(isDefined);
  const given = workflows.flatMap(({ steps }) => steps.map(({ input }) => input("pages-workflow"))).find(Boolean);
  const named = (given ?? pagesWorkflow)?.replace(/.*\//, "");
  const site = api && (await lookUpSite(api, source));
  const isByWorkflow = site?.url
    ? site.state === "workflow"
    : Boolean(named) || workflows.some(({ steps }) => steps.some(deploysPages));
  const results = isOwn
    ? [...findWipes(workflows, source), ...(isByWorkflow ? checkDeployment(workflows, named) : [])]
    : [];
  if (!site)
    return [
      ...results,
      partial("GitHub Pages is not checked without a token.", 'Run: GH_TOKEN="$(gh auth token)" debship doctor'),
    ];
  const isPrivate = site.url !== undefined && site.isPrivate;
  const isSaid = isOwn && site.state === "workflow" && !isPrivate;
  const problem = isSaid ? undefined : siteProblem(site, source, named);
  const advice = httpsAdvice(site, source);
  if (problem) results.push(asResult(problem, isPrivate ? missing : partial));
  if (advice) results.push(asResult(advice));
  return results.length ? results : [ok(`GitHub Pages serves ${site.url ?? ""}.`)];
}
