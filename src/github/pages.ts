import { posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../base/errors";
import { isPlainHttp } from "../base/http";
import { urlPath } from "../base/paths";
import type { Reporter } from "../base/reporter";
import { problemOf } from "../base/retry";
import type { GitHub } from "./api";
import { fullName, type GitHubRepository, webUrl } from "./context";
import { isRefusal } from "./refusal";

/** Where in a GitHub repository the APT repository lies. */
export interface PagesSource {
  repository: GitHubRepository;
  branch: string;
  directory: string;
}

interface Published {
  /** `workflow` is a site that a workflow deploys, whatever the branch holds. */
  state: "serving" | "workflow";
  url: string;
  isPrivate: boolean;
  /** Set where GitHub gave the address with `http://`, as it does for a custom domain until HTTPS is enforced. */
  plainUrl?: string;
}

/** `hidden` is the site of a repository that the token was not made for. */
export type PagesSite = Published | { state: "off" | "elsewhere" | "unknown" | "hidden"; url?: undefined };

const joinUrl = (base: string, directory: string) =>
  `${base.replace(/\/+$/, "")}/${urlPath(directory)}`.replace(/\/$/, "");

/** The address that Pages would give, for when it cannot be asked. `domain` is from the branch's CNAME file. */
export function derivedPagesUrl({ repository, directory }: PagesSource, domain?: string): string {
  const host = `${repository.owner.toLowerCase()}.github.io`;
  const base = domain ?? (repository.repo.toLowerCase() === host ? host : `${host}/${repository.repo}`);
  return joinUrl(`https://${base}`, directory);
}

/** GitHub answers 404 both for a site that is off and for one that the token may not see. */
async function whyNoSite(github: GitHub): Promise<PagesSite> {
  const found = await github.find("read the settings", ({ rest }, repository) => rest.repos.get(repository));
  return { state: !found || found.data.has_pages ? "hidden" : "off" };
}

export async function lookUpSite(github: GitHub, { branch, directory }: PagesSource): Promise<PagesSite> {
  try {
    const site = (
      await github.find("read the Pages settings", ({ rest }, repository) => rest.repos.getPages(repository))
    )?.data;
    if (!site?.html_url) return await whyNoSite(github);
    const state = site.build_type === "workflow" ? "workflow" : "serving";
    const below = state === "workflow" ? directory : posix.relative(site.source?.path ?? "/", `/${directory}`);
    if (state === "serving" && (site.source?.branch !== branch || below.startsWith("..")))
      return { state: "elsewhere" };
    const url = joinUrl(site.html_url, below);
    const isPrivate = (site.public as boolean | undefined) === false;
    if (!isPlainHttp(url)) return { state, url, isPrivate };
    return { state, url: url.replace(/^http/, "https"), isPrivate, plainUrl: url };
  } catch (error) {
    if (error instanceof UserError) return { state: "unknown" };
    throw error;
  }
}

export function enablePagesCommand({ repository, branch }: Omit<PagesSource, "directory">): string {
  return `gh api -X POST repos/${fullName(repository)}/pages -f build_type=legacy -f 'source[branch]=${branch}' -f 'source[path]=/'`;
}

/** What stands between the branch and its users, and what to click. `workflow` is the one that deploys the site. */
export function siteProblem(site: PagesSite, source: PagesSource, workflow?: string): string | undefined {
  const settings = `${webUrl(source.repository)}/settings/pages`;
  const clicks = workflow
    ? `Open ${settings} and choose "GitHub Actions" under Source.`
    : `Open ${settings}, choose "Deploy from a branch" under Source, then "${source.branch}" and "/ (root)" under Branch, and press Save.`;
  if (site.url !== undefined && site.isPrivate)
    return `The GitHub Pages site is private, and apt cannot sign in, so nobody can install. Make it public at ${settings}, or publish to a public repository or to S3.`;
  return {
    serving: undefined,
    off: `GitHub Pages is off, so nobody can install yet. ${clicks}${workflow ? "" : ` Or run: ${enablePagesCommand(source)}`}`,
    elsewhere: `GitHub Pages serves another branch or folder, so nobody can install yet. ${clicks}`,
    workflow: workflow
      ? undefined
      : `GitHub Pages is deployed by a workflow, so a push to ${source.branch} publishes nothing. Let that workflow run "debship export" into the site, and name its file in "pages-workflow".`,
    unknown: `debship cannot check or build GitHub Pages, and a push with a workflow's token starts no Pages build, so users do not get this change. Give the job "permissions: pages: write", and run it again. If Pages is not on yet: ${clicks}`,
    hidden: `The token cannot see the Pages settings of ${fullName(source.repository)}, so the public URL is a guess. Set "url", or give a "token" for that repository.`,
  }[site.state];
}

export function httpsAdvice(site: PagesSite, { repository }: PagesSource): string | undefined {
  if (site.url === undefined || !site.plainUrl) return undefined;
  return `GitHub Pages does not enforce HTTPS, so ${site.url} may have no certificate. Select "Enforce HTTPS" at ${webUrl(repository)}/settings/pages. If the domain belongs to the owner's Pages site, select it in the settings of that site.`;
}

export async function latestBuild(github: GitHub) {
  return (
    await github.find("read the Pages build", ({ rest }, repository) => rest.repos.getLatestPagesBuild(repository))
  )?.data;
}

/** Asks for a build of `commit` unless there is one. `mayStartItself` waits a little for one that our push started. */
export async function ensureBuild(
  github: GitHub,
  commit: string,
  mayStartItself: boolean,
  reporter: Reporter,
): Promise<void> {
  try {
    for (const pause of mayStartItself ? [0, 1000, 2000, 3000] : [0]) {
      await sleep(pause);
      const build = await latestBuild(github);
      if (build?.commit !== commit) continue;
      if (build.status !== "errored") return;
      reporter.warn(`The last GitHub Pages build failed: ${build.error.message ?? "no reason given"}`);
      break;
    }
    await github.call("request a Pages build", ({ rest }, repository) => rest.repos.requestPagesBuild(repository));
    reporter.info("Requested a GitHub Pages build.");
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const cause = isRefusal(error, 403) ? 'Give the job "permissions: pages: write", and run it again.' : error.message;
    reporter.warn(
      `GitHub Pages has not built the latest commit of the branch, and a build cannot be requested. ${cause}`,
    );
  }
}

const WORKFLOW_FIXES: Record<number, string> = {
  403: 'Give the job "permissions: actions: write"',
  404: 'Check "pages-workflow", which names a file of .github/workflows/ on the default branch',
  422: 'Add "workflow_dispatch:" to its triggers, with no required input',
};

/** On the default branch, since by default Pages takes deployments from no other ref. */
export async function startWorkflow(github: GitHub, workflow_id: string): Promise<void> {
  try {
    await github.call(`start ${workflow_id}`, async ({ rest }, repository) => {
      const ref = (await rest.repos.get(repository)).data.default_branch;
      await rest.actions.createWorkflowDispatch({ ...repository, workflow_id, ref });
    });
  } catch (error) {
    if (!isRefusal(error, 403, 404, 422)) throw error;
    throw new UserError(
      `The branch is up to date, but the site is not. ${problemOf(error)}`,
      `${WORKFLOW_FIXES[error.status] ?? ""}, and run again.`,
    );
  }
}
