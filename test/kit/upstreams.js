// Other projects' releases on GitHub, on loopback, and the assets in them.
import { createReadStream, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { pack } from "tar-stream";
import { compile, greeter } from "./packages.js";
import { folderLocation, repositoryAt } from "./repository.js";
import { folder, listen, sh, sha256 } from "./system.js";

const EMBEDDED_ASSETS = 100;

/** `limits.heaviestPage` items are the most that GitHub gets ready in time, and it lists no more than `limits.listed`. */
function page(url, items, { heaviestPage = Infinity, listed = Infinity } = {}) {
  const size = Math.min(100, url.searchParams.get("per_page") ?? 30);
  const number = Number(url.searchParams.get("page") ?? 1);
  const start = (number - 1) * size;
  const some = items.slice(start, start + size);
  if (start >= listed) return [422, { message: `Only the first ${listed} results are available.` }];
  if (some.filter(({ isHeavy }) => isHeavy).length > heaviestPage)
    return [504, { message: "We couldn't respond to your request in time." }];
  const next = `<${url.origin}${url.pathname}?per_page=${size}&page=${number + 1}>; rel="next"`;
  return [200, some, start + size < items.length ? { link: next } : {}];
}

const NOT_ON_ALLOW_LIST = [
  403,
  { message: "The organization has an IP allow list enabled, and your IP address is not permitted to access this." },
];

export async function startUpstreams() {
  const projects = new Map();
  const files = new Map();
  let lastId = 0;

  function answer(request, url) {
    const [, name, path = ""] = /^\/api\/repos\/([^/]+\/[^/]+)(.*)$/.exec(url.pathname) ?? [];
    const project = projects.get(name);
    if (!project || (project.about.private && request.headers.authorization !== `Bearer ${project.token}`))
      return undefined;
    if (project.hasAllowList && request.headers.authorization) return NOT_ON_ALLOW_LIST;
    const [, asset, release] = /^\/releases\/(?:assets\/(\d+)|(\d+)\/assets)$/.exec(path) ?? [];
    if (asset)
      return (
        request.headers.accept === "application/octet-stream" && [302, {}, { location: `${hub.url}/signed/${asset}` }]
      );
    if (release) return page(url, project.releases.find(({ id }) => id === Number(release)).assets);
    if (path === "/license") return project.licence && [200, { content: btoa(project.licence) }];
    if (path === "") return [200, project.about];
    // By name, and backwards: it says nothing of their dates.
    if (path === "/tags")
      return page(
        url,
        project.tags.toSorted((a, b) => b.name.localeCompare(a.name)),
      );
    if (path.startsWith("/git/commits/")) {
      const tag = project.tags.find(({ commit }) => path.endsWith(commit.sha));
      return tag && [200, { committer: { date: tag.date } }];
    }
    return page(
      url,
      project.releases.toReversed().map((each) => ({ ...each, assets: each.assets.slice(0, EMBEDDED_ASSETS) })),
      project.limits,
    );
  }

  async function route(request, response) {
    const url = new URL(request.url, hub.url);
    const [, kind, id] = url.pathname.split("/");
    const { file, label, project } = files.get(Number(id)) ?? {};
    if (kind === "api") hub.requests.push(url.pathname);
    if (kind === "signed") hub.downloads.push(label);
    const fault = await hub.intercept?.(kind === "signed" ? label : url.pathname, response);
    if (fault === true) return undefined;
    if (!fault && kind === "signed")
      return createReadStream(file).pipe(response.writeHead(200, { "content-length": statSync(file).size }));
    const redirect = kind === "download" &&
      !project.about.private && [302, {}, { location: `${hub.url}/signed/${id}` }];
    const [status, body, headers] = fault || redirect || answer(request, url) || [404, { message: "Not Found" }];
    return response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
  }

  /** `content` is the path of a file, or bytes. */
  function attach(project, release, name, content, fields = {}) {
    const file = typeof content === "string" ? content : join(folder(), "asset");
    if (file !== content) writeFileSync(file, content);
    const id = ++lastId;
    files.set(id, { file, project, label: `${release.tag_name}/${name}` });
    const asset = {
      id,
      name,
      state: "uploaded",
      size: statSync(file).size,
      digest: `sha256:${sha256(readFileSync(file))}`,
      url: `${hub.url}/api/repos/${project.name}/releases/assets/${id}`,
      browser_download_url: `${hub.url}/download/${id}`,
      ...fields,
    };
    release.assets = [...release.assets.filter((other) => other.name !== name), asset];
    return asset;
  }

  const hub = {
    url: await listen(createServer(route)),
    /** Paths of the API, and `TAG/NAME` of assets, in the order in which they were asked for. */
    requests: [],
    downloads: [],
    projects,
    /** May give `[status, body, headers]` in place of the answer, or `true` if it has dealt with the response. */
    intercept: undefined,

    project(name, about = {}) {
      const usual = {
        description: "finds things quickly",
        homepage: "https://example.org/seek",
        license: { spdx_id: "MIT" },
      };
      const project = {
        name,
        about: { id: ++lastId, private: false, ...usual, ...about },
        releases: [],
        tags: [],
        /** One that has no release. */
        tag(tag, date = "2026-02-03T04:05:06Z") {
          project.tags.push({ name: tag, commit: { sha: sha256(tag).slice(0, 40) }, date });
        },
        /** `assets` has the content of each by its name, or is a list of files. */
        release(tag, assets, fields = {}) {
          const published_at = new Date(Date.UTC(2026, 0, 1 + project.releases.length)).toISOString();
          const release = {
            id: ++lastId,
            tag_name: tag,
            draft: false,
            prerelease: false,
            published_at,
            assets: [],
            ...fields,
          };
          Object.defineProperty(release, "attach", { value: (...args) => attach(project, release, ...args) });
          for (const pair of Array.isArray(assets)
            ? assets.map((file) => [basename(file), file])
            : Object.entries(assets))
            release.attach(...pair);
          project.releases.push(release);
          return release;
        },
      };
      projects.set(name, project);
      return project;
    },

    /** A repository to import into. */
    async repository(location) {
      return repositoryAt({ ...(location ?? (await folderLocation())), env: hub.env });
    },
  };
  hub.env = { GITHUB_API_URL: `${hub.url}/api` };
  return hub;
}

const programs = new Map();

/** The bytes of a program that prints `text`. */
export function program(text = "found", architecture = "amd64", flags = []) {
  const key = [text, architecture, flags].join(" ");
  const compiler = architecture === "arm64" ? "aarch64-linux-gnu-gcc" : "gcc";
  if (!programs.has(key))
    programs.set(
      key,
      compile(greeter(text), { compiler, flags }).then((file) => readFileSync(file)),
    );
  return programs.get(key);
}

/** A static program for any processor, of which only the header is real. */
export function elfFor(architecture, note = "") {
  const [machine, isWide, flags = 0] = {
    amd64: [62, true],
    arm64: [183, true],
    i386: [3, false],
    armhf: [40, false, 0x400],
    armel: [40, false],
    ppc64el: [21, true],
    s390x: [22, true],
  }[architecture];
  const isBig = architecture === "s390x";
  const header = Buffer.alloc(64);
  header.set([0x7f, 0x45, 0x4c, 0x46, isWide ? 2 : 1, isBig ? 2 : 1, 1]);
  for (const [value, at] of [
    [2, 16],
    [machine, 18],
    [flags, 36],
  ])
    header[isBig ? "writeUInt16BE" : "writeUInt16LE"](value, at);
  return Buffer.concat([header, Buffer.from(note)]);
}

/** A tar file of exactly these entries: each the content of a file, or a header with any `content`. */
export async function tarOf(entries) {
  const archive = pack();
  for (const [name, entry] of Array.isArray(entries) ? entries : Object.entries(entries)) {
    const { content, ...header } = typeof entry === "string" || Buffer.isBuffer(entry) ? { content: entry } : entry;
    const mode = /^(#!|.ELF)/.test(content?.slice(0, 4).toString()) ? 0o755 : 0o644;
    archive.entry({ name, mode, mtime: new Date(0), ...header }, content);
  }
  archive.finalize();
  const chunks = [];
  for await (const chunk of archive) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** What a real tool makes of `files`. The command writes to `$OUT`. */
export async function packedWith(command, files) {
  const OUT = join(folder(), "asset.out");
  await sh(command, { cwd: folder(files), env: { OUT } });
  return OUT;
}

export const MIT = `Copyright (c) 2026 Example Team

Permission is hereby granted, free of charge, to any person obtaining a copy of this software, to deal in it without restriction.
`;

/** Imports a new project with one release into a new repository. `deb` is its first package, unsigned. */
export async function importing(hub, tag, assets, { args = [], notes, name = `acme/p${hub.projects.size}` } = {}) {
  const project = hub.project(name);
  const repo = await hub.repository();
  project.release(tag, assets, notes);
  const { stdout, stderr } = await repo.run(["import", name, "--sign-packages=false", "--json", ...args]);
  return { project, repo, stderr, deb: join(repo.path, JSON.parse(stdout).changes[0].added[0].filename) };
}
