// A stand-in for GitHub on loopback: git, Pages, releases and artifacts.
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { folder, listen, run, sh } from "../system.js";
import { runtimeToken, serveArtifacts } from "./artifacts.js";
import { serveGit } from "./git.js";
import { answerPages, servePages } from "./pages.js";
import { answerReleases, serveDownload } from "./releases.js";

export const TOKEN = "ghs_writeTokenOfTheWorkflow0123456789";
export const READ_TOKEN = "ghs_readOnlyToken0123456789";
export const ACTIONS_TOKEN = "ghs_tokenThatStartsWorkflows0123456789";
export const NO_PAGES_TOKEN = "ghs_contentsOnlyToken0123456789";

const DENIED = [403, { message: "Resource not accessible by integration" }];

/** `github.quota` is how many more requests may create something in this hour. */
function overQuota(github, request) {
  if (request.method === "GET" || github.quota-- > 0) return undefined;
  return [403, { message: "You have exceeded a secondary rate limit" }, { "retry-after": "3000" }];
}

/** `repo.workflows` has a function for each workflow that can be started. */
async function answerDispatch(repo, request, path) {
  const start = repo.workflows?.[/^\/workflows\/(.+)\/dispatches$/.exec(path)?.[1]];
  if (!start) return undefined;
  const { ref } = await json(request);
  if (ref !== "main") return [422, { message: `No ref found for: ${ref}` }];
  await start();
  return [204];
}

async function answerApi(github, request, url) {
  const [, name, area, path] = /^\/api\/repos\/([^/]+\/[^/]+)(?:\/(\w+)(.*))?$/.exec(url.pathname) ?? [];
  const fault = (area === "releases" && github.faults.api.shift()) || overQuota(github, request);
  if (fault) return fault;
  const token = request.headers.authorization?.replace(/^\w+ /, "");
  const repo = github.repos[name];
  const grants = github.tokens[token];
  if (!grants) return [401, { message: "Bad credentials" }];
  // `isForeign` is a repository that the token was not made for.
  if (!repo || (repo.isForeign && (repo.private || area === "pages"))) return undefined;
  if (area === "pages") return grants.includes("pages") ? answerPages(repo, request, path) : DENIED;
  if (area === "actions") return grants.includes("actions") ? answerDispatch(repo, request, path) : DENIED;
  if (area === "releases")
    return request.method === "GET" || grants.includes("contents")
      ? answerReleases(github, repo, request, url, path)
      : DENIED;
  return area
    ? DENIED
    : [200, { private: Boolean(repo.private), has_pages: Boolean(repo.pages), default_branch: "main" }];
}

async function route(github, request, response) {
  const url = new URL(request.url, github.url);
  if (/^\/(twirp|blobs)\//.test(url.pathname)) return serveArtifacts(github, request, response, url);
  if (url.pathname.startsWith("/pages/")) return servePages(github, response, url);
  if (url.pathname.includes(".git/")) return serveGit(github, request, response, url);
  if (!url.pathname.startsWith("/api/")) return serveDownload(github, response, url);
  const [status, body, headers] = (await answerApi(github, request, url)) || [404, { message: "Not Found" }];
  request.resume();
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(body && JSON.stringify(body));
}

export async function startGitHub() {
  const github = {
    root: folder(),
    tokens: {
      [ACTIONS_TOKEN]: ["contents", "pages", "actions"],
      [TOKEN]: ["contents", "pages"],
      [NO_PAGES_TOKEN]: ["contents"],
      [READ_TOKEN]: [],
    },
    repos: {},
    artifacts: [],
    uploads: [],
    pageSize: 100,
    quota: Infinity,
    traffic: { sent: 0, received: 0 },
    faults: { pushes: [], api: [], uploads: [] },

    async createRepo(name = `example/app${Object.keys(github.repos).length}`) {
      const gitDir = join(github.root, `${name}.git`);
      await sh(
        `git init -q --bare -b main ${gitDir} && cd ${gitDir} && git config uploadpack.allowFilter true && git config uploadpack.allowAnySHA1InWant true`,
      );
      const git = (...args) => sh(["git", "--git-dir", gitDir, ...args]);
      const tip = async () =>
        (await run(["git", "--git-dir", gitDir, "rev-parse", "-q", "--verify", "gh-pages"])).stdout.trim();
      const pages = { isAutomatic: false, requests: 0, delay: 0 };
      return (github.repos[name] = {
        name,
        gitDir,
        git,
        tip,
        pages,
        releases: [],
        pagesUrl: `${github.url}/pages/${name}`,
      });
    },

    /** For `repositoryAt`. */
    async location(name) {
      const repo = await github.createRepo(name);
      return {
        repo,
        repository: repo.name,
        url: repo.pagesUrl,
        env: { GITHUB_SERVER_URL: github.url, GITHUB_API_URL: `${github.url}/api`, DEBSHIP_TOKEN: TOKEN },
      };
    },

    /** What the runner sets. The artifact client talks to no server that is not named like GitHub's or like localhost. */
    runnerEnv: (repo, ref, job = "job") => ({
      GITHUB_SERVER_URL: github.url.replace("127.0.0.1", "github.localhost"),
      GITHUB_API_URL: `${github.url}/api`,
      GITHUB_REPOSITORY: repo.name,
      GITHUB_REF: ref,
      GITHUB_RUN_ATTEMPT: "1",
      ACTIONS_RESULTS_URL: github.url,
      ACTIONS_RUNTIME_TOKEN: runtimeToken(job),
    }),
  };
  github.url = await listen(
    createServer((request, response) => route(github, request, response).catch(() => response.destroy())),
  );
  return github;
}

/** Commits `cwd` as it is, making the repository if need be. */
export function commitAll(cwd, { message = "Change things", tag } = {}) {
  const env = { GIT_AUTHOR_DATE: "2026-03-04T05:06:07Z", GIT_COMMITTER_DATE: "2026-03-04T05:06:07Z", MESSAGE: message };
  const identity = "git config user.name 'Example Team' && git config user.email team@example.org";
  return sh(
    `git init -q -b main && ${identity} && git add -A && git commit -q --allow-empty -m "$MESSAGE" ${tag ? `&& git tag ${tag}` : ""}`,
    { cwd, env },
  );
}

/** Changes gh-pages as somebody with write access would: `edit` gets a checkout. */
export async function editBranch(repo, edit) {
  const cwd = folder();
  await sh((await repo.tip()) ? `git clone -q -b gh-pages ${repo.gitDir} .` : "git init -q -b gh-pages", { cwd });
  await edit(cwd);
  await sh(
    `git add -A && git -c user.name=Someone -c user.email=someone@example.org commit -q -m Edit && git push -q ${repo.gitDir} gh-pages`,
    { cwd },
  );
  if (repo.pages) repo.pages.built = await repo.tip();
}
