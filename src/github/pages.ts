import { posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../base/errors";
import { urlPath } from "../base/paths";
import type { Reporter } from "../base/reporter";
import type { GitHub } from "./api";
import { fullName, type GitHubRepository, webUrl } from "./context";
import { isRefusal } from "./refusal";

/** Where in a GitHub repository the APT repository lies. */
export interface PagesSource {
  repository: GitHubRepository;
  branch: string;
  directory: string;
}

export type PagesSite =
  | { state: "serving"; url: string }
  | { state: "workflow"; url: string }
  | { state: "off" | "elsewhere" | "unknown"; url?: undefined };

const joinUrl = (base: string, directory: string) =>
  `${base.replace(/\/+$/, "")}/${urlPath(directory)}`.replace(/\/$/, "");

/** The address that Pages would give, for when it cannot be asked. `domain` is from the branch's CNAME file. */
export function derivedPagesUrl({ repository, directory }: PagesSource, domain?: string): string {
  const host = `${repository.owner.toLowerCase()}.github.io`;
  const base = domain ?? (repository.repo.toLowerCase() === host ? host : `${host}/${repository.repo}`);
  return joinUrl(`https://${base}`, directory);
}

export async function lookUpSite(github: GitHub, { branch, directory }: PagesSource): Promise<PagesSite> {
  try {
    const site = (
      await github.find("read the Pages settings", ({ rest }, repository) => rest.repos.getPages(repository))
    )?.data;
    if (!site?.html_url) return { state: "off" };
    // A custom domain is reported as http until HTTPS is enforced.
    const base = site.cname ? site.html_url.replace(/^http:/, "https:") : site.html_url;
    if (site.build_type === "workflow") return { state: "workflow", url: joinUrl(base, directory) };
    const below = posix.relative(site.source?.path ?? "/", `/${directory}`);
    return site.source?.branch === branch && !below.startsWith("..")
      ? { state: "serving", url: joinUrl(base, below) }
      : { state: "elsewhere" };
  } catch (error) {
    if (error instanceof UserError) return { state: "unknown" };
    throw error;
  }
}

export function enablePagesCommand({ repository, branch }: Omit<PagesSource, "directory">): string {
  return `gh api -X POST repos/${fullName(repository)}/pages -f build_type=legacy -f 'source[branch]=${branch}' -f 'source[path]=/'`;
}

/** What stands between the branch and its users, and what to click. */
export function siteProblem(site: PagesSite, source: PagesSource): string | undefined {
  const clicks =
    `Open ${webUrl(source.repository)}/settings/pages, choose "Deploy from a branch" under Source, ` +
    `then "${source.branch}" and "/ (root)" under Branch, and press Save.`;
  return {
    serving: undefined,
    off: `GitHub Pages is off, so nobody can install yet. ${clicks} Or run: ${enablePagesCommand(source)}`,
    elsewhere: `GitHub Pages serves another branch or folder, so nobody can install yet. ${clicks}`,
    workflow: `GitHub Pages is deployed by a workflow, which must include the ${source.branch} branch. Otherwise: ${clicks}`,
    unknown: `GitHub Pages cannot be checked. Give the job "permissions: pages: write". If Pages is not on yet: ${clicks}`,
  }[site.state];
}

export async function latestBuild(github: GitHub) {
  return (
    await github.find("read the Pages build", ({ rest }, repository) => rest.repos.getLatestPagesBuild(repository))
  )?.data;
}

/** A push made with the workflow's token does not always start a build. */
export async function ensureBuild(github: GitHub, commit: string, reporter: Reporter): Promise<void> {
  try {
    for (const pause of [0, 1000, 2000, 3000]) {
      await sleep(pause);
      const build = await latestBuild(github);
      if (build?.commit === commit && build.status !== "errored") return;
    }
    await github.call("request a Pages build", ({ rest }, repository) => rest.repos.requestPagesBuild(repository));
    reporter.info("Requested a GitHub Pages build.");
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const cause = isRefusal(error, 403) ? 'Give the job "permissions: pages: write".' : error.message;
    reporter.warn(`The change is pushed, but a GitHub Pages build could not be requested. ${cause}`);
  }
}
