// GitHub Pages: its settings, its builds, and what it serves. A push by a workflow's token starts no build.
import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";

const isFromBranch = (pages) => pages.settings?.build_type !== "workflow";

/** `isAutomatic` is for pushes that do start a build, as those of a person or a deploy key do. */
const builtCommit = async (repo) => (repo.pages.isAutomatic ? repo.tip() : repo.pages.built);

export async function answerPages(repo, request, path) {
  const { pages } = repo;
  if (!pages) return undefined;
  if (request.method === "POST") {
    if (!isFromBranch(pages)) return [403, { message: "The repository does not build its site from a branch." }];
    pages.requests++;
    const build = async () => Object.assign(pages, { built: await repo.tip(), failure: pages.error });
    if (pages.delay) setTimeout(build, pages.delay);
    else await build();
    return [201, { status: "queued" }];
  }
  if (path.endsWith("/latest")) {
    const commit = await builtCommit(repo);
    const message = pages.failure ?? null;
    return commit && [200, { commit, status: message ? "errored" : "built", error: { message } }];
  }
  const usual = { build_type: "legacy", source: { branch: "gh-pages", path: "/" }, public: true, cname: null };
  return [200, { html_url: `${repo.pagesUrl}/`, ...usual, ...pages.settings }];
}

async function fileOf(repo, path) {
  const { pages, gitDir } = repo;
  if (!isFromBranch(pages)) return readFile(join(pages.deployed, path));
  const revision = pages.isAutomatic ? "gh-pages" : pages.failure ? undefined : pages.built;
  const options = { encoding: "buffer", maxBuffer: 2 ** 28 };
  const args = ["--git-dir", gitDir, "cat-file", "blob", `${revision}:${path}`];
  return (await promisify(execFile)("git", args, options)).stdout;
}

export async function servePages(github, response, url) {
  const [, name, path] = /^\/pages\/([^/]+\/[^/]+)\/(.*)$/.exec(
    decodeURIComponent(url.pathname).replace(/\/$/, "/index.html"),
  );
  const bytes = await fileOf(github.repos[name], path).catch(() => undefined);
  const type = path.endsWith(".html") ? "text/html" : "application/octet-stream";
  response.writeHead(bytes ? 200 : 404, { "content-length": bytes?.length ?? 0, "content-type": type }).end(bytes);
}
