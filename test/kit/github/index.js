// A stand-in for GitHub on loopback: git, Pages, releases and artifacts.
import { execFile } from "node:child_process";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { folder, listen, run, sh } from "../system.js";
import { runtimeToken, serveArtifacts } from "./artifacts.js";
import { serveGit } from "./git.js";
import { answerReleases, serveDownload } from "./releases.js";

export const TOKEN = "ghs_writeTokenOfTheWorkflow0123456789";
export const READ_TOKEN = "ghs_readOnlyToken0123456789";
export const NO_PAGES_TOKEN = "ghs_contentsOnlyToken0123456789";

const DENIED = [403, { message: "Resource not accessible by integration" }];

async function answerPages(repo, request, path) {
  const { pages } = repo;
  if (!pages) return undefined;
  if (request.method === "POST") {
    pages.requests++;
    setTimeout(async () => (pages.built = await repo.tip()), pages.delay);
    return [201, { status: "queued" }];
  }
  const commit = pages.isAutomatic ? await repo.tip() : pages.built;
  if (path.endsWith("/latest"))
    return commit && [200, { commit, status: pages.error ? "errored" : "built", error: { message: pages.error } }];
  return [
    200,
    {
      html_url: `${repo.pagesUrl}/`,
      build_type: "legacy",
      source: { branch: "gh-pages", path: "/" },
      ...pages.settings,
    },
  ];
}

async function answerApi(github, request, url) {
  const [, name, area, path] = /^\/api\/repos\/([^/]+\/[^/]+)(?:\/(\w+)(.*))?$/.exec(url.pathname) ?? [];
  const fault = area === "releases" && github.faults.api.shift();
  if (fault) return fault;
  const [repo, grants] = [github.repos[name], github.tokens[request.headers.authorization?.replace(/^\w+ /, "")]];
  if (!grants) return [401, { message: "Bad credentials" }];
  if (!repo) return undefined;
  if (area === "pages") return grants.includes("pages") ? answerPages(repo, request, path) : DENIED;
  if (area === "releases")
    return request.method === "GET" || grants.includes("contents")
      ? answerReleases(github, repo, request, url, path)
      : DENIED;
  return area ? DENIED : [200, { private: Boolean(repo.private) }];
}

async function servePages(github, response, url) {
  const [, name, path] = /^\/pages\/([^/]+\/[^/]+)\/(.*)$/.exec(
    decodeURIComponent(url.pathname).replace(/\/$/, "/index.html"),
  );
  const { pages, gitDir } = github.repos[name];
  const revision = pages?.isAutomatic ? "gh-pages" : pages?.error ? undefined : pages?.built;
  const blob = await promisify(execFile)("git", ["--git-dir", gitDir, "cat-file", "blob", `${revision}:${path}`], {
    encoding: "buffer",
    maxBuffer: 2 ** 28,
  }).catch(() => undefined);
  const type = path.endsWith(".html") ? "text/html" : "application/octet-stream";
  response
    .writeHead(blob ? 200 : 404, { "content-length": blob?.stdout.length ?? 0, "content-type": type })
    .end(blob?.stdout);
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
    tokens: { [TOKEN]: ["contents", "pages"], [NO_PAGES_TOKEN]: ["contents"], [READ_TOKEN]: [] },
    repos: {},
    artifacts: [],
    uploads: [],
    pageSize: 100,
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
      const pages = { isAutomatic: true, requests: 0, delay: 0 };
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
}
