// Releases and their assets: renaming, paging, drafts, immutability and redirects.
import { createHash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";

let lastId = 0;

const invalid = (code, message = "Validation Failed") => [422, { message, errors: [{ code }] }];

function page(github, url, items) {
  const size = Math.min(github.pageSize, Number(url.searchParams.get("per_page") ?? 30));
  const number = Number(url.searchParams.get("page") ?? 1);
  const link =
    number * size < items.length
      ? { link: `<${github.url}${url.pathname}?per_page=${size}&page=${number + 1}>; rel="next"` }
      : {};
  return [200, items.slice((number - 1) * size, number * size), link];
}

async function upload(github, repo, release, request, url) {
  const name = url.searchParams.get("name").replace(/[^\w.+-]/g, ".");
  const asset = { id: ++lastId, name, size: 0, state: "uploaded", created_at: new Date().toISOString() };
  const hash = createHash("sha256");
  request.on("data", (chunk) => (asset.size += hash.update(chunk) && chunk.length));
  await pipeline(request, createWriteStream(join(github.root, `asset-${asset.id}`)));
  if (!request.headers["content-length"]) return [400, { message: "Bad Content-Length" }];
  if (repo.immutable && !release.draft) return invalid("custom", "Cannot upload assets to an immutable release.");
  if (release.assets.some((other) => other.name === name)) return invalid("already_exists");
  if (release.assets.length >= 1000) return invalid("custom", "file_count limited to 1000 assets per release");
  github.uploads.push(name);
  const fault = await github.faults.uploads.shift()?.(asset);
  asset.url = `${github.url}/api/repos/${repo.name}/releases/assets/${asset.id}`;
  asset.browser_download_url = `${github.url}/${repo.name}/releases/download/${release.tag_name}/${encodeURIComponent(asset.name)}`;
  release.assets.push({ ...asset, digest: asset.digest ?? `sha256:${hash.digest("hex")}` });
  return fault ?? [201, release.assets.at(-1)];
}

/** Gives `[status, body, headers]` for `path`, which is what follows /repos/OWNER/NAME/releases. */
export async function answerReleases(github, repo, request, url, path) {
  const { method } = request;
  const { releases } = repo;
  const [, first, second] = path.split("/");
  const release = releases.find(({ id }) => id === Number(first));
  const publish = (target, { make_latest }) => {
    if (!target.draft) Object.assign(target, { published_at: new Date().toISOString(), immutable: !!repo.immutable });
    if (!target.draft && !target.prerelease && make_latest !== "false") repo.latest = target.tag_name;
  };
  if (!first && method === "GET") return page(github, url, releases.toReversed());
  if (!first) {
    const body = await json(request);
    if (repo.spentTags?.includes(body.tag_name)) return invalid("custom", "tag_name was used by an immutable release");
    if (!body.draft && releases.some((other) => other.tag_name === body.tag_name && !other.draft))
      return invalid("already_exists");
    const id = ++lastId;
    releases.push({
      ...body,
      id,
      assets: [],
      upload_url: `${github.url}/api/repos/${repo.name}/releases/${id}/assets{?name,label}`,
    });
    publish(releases.at(-1), body);
    return [201, releases.at(-1)];
  }
  if (first === "tags") {
    const found = releases.find(({ tag_name, draft }) => tag_name === decodeURIComponent(second) && !draft);
    return found && [200, found];
  }
  if (first === "latest") return repo.latest && [200, releases.find(({ tag_name }) => tag_name === repo.latest)];
  if (first === "assets" && method === "GET") return [302, undefined, { location: `${github.url}/signed/${second}` }];
  if (first === "assets") {
    const owner = releases.find(({ assets }) => assets.some(({ id }) => id === Number(second)));
    if (owner && repo.immutable && !owner.draft)
      return invalid("custom", "Cannot delete asset from an immutable release");
    if (owner) owner.assets = owner.assets.filter(({ id }) => id !== Number(second));
    return owner && [204];
  }
  if (!release) return undefined;
  if (second) return method === "GET" ? page(github, url, release.assets) : upload(github, repo, release, request, url);
  if (method === "DELETE" && release.immutable) (repo.spentTags ??= []).push(release.tag_name);
  if (method === "DELETE") return releases.splice(releases.indexOf(release), 1) && [204];
  const body = await json(request);
  if (!body.draft && releases.some((other) => other !== release && other.tag_name === release.tag_name && !other.draft))
    return invalid("already_exists");
  publish(Object.assign(release, body), body);
  return [200, release];
}

export function serveDownload(github, response, url) {
  const signed = /^\/signed\/(\d+)$/.exec(url.pathname);
  if (signed) {
    const { size } = Object.values(github.repos)
      .flatMap(({ releases }) => releases.flatMap(({ assets }) => assets))
      .find(({ id }) => id === Number(signed[1]));
    return createReadStream(join(github.root, `asset-${signed[1]}`)).pipe(
      response.writeHead(200, { "content-length": size }),
    );
  }
  const [, name, tag, file] =
    /^\/(.+)\/releases\/download\/([^/]+)\/(.+)$/.exec(decodeURIComponent(url.pathname)) ?? [];
  const asset = github.repos[name]?.releases
    .find((release) => release.tag_name === tag && !release.draft)
    ?.assets.find((each) => each.name === file && each.state === "uploaded");
  const headers = asset
    ? {
        location: `${github.url}/signed/${asset.id}?sig=a%2Bb%3D&response-content-disposition=attachment%3B%20filename%3D${file}`,
      }
    : {};
  response.writeHead(asset ? 302 : 404, { ...headers, "content-length": 0 }).end();
}
