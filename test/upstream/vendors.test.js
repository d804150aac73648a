// `download`: versions from GitHub, files from a vendor's own server.
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { expectRefusal } from "../kit/debship.js";
import { makeDeb } from "../kit/packages.js";
import { serveFolder } from "../kit/repository.js";
import { contents, folder, listen, PROJECT, read, sh, sha256, succeeding, write } from "../kit/system.js";
import { elfFor, MIT, packedWith, program, startUpstreams, tarOf } from "../kit/upstreams.js";

let hub, vendor, files, intercept;
beforeAll(async () => {
  hub = await startUpstreams();
  files = folder();
  vendor = await serveFolder(files, (path, response) => intercept?.(path, response));
});
afterEach(() => {
  intercept = undefined;
  vendor.requests.length = 0;
});

const importWith = (repo, config, env, ...args) =>
  repo.attempt(["import", ...args], env, { cwd: folder({ "debship.yml": config }) });
const entry = (name, download, more = "") =>
  `upstreams:\n  - github: ${name}\n    download: ${JSON.stringify(download)}\n    ${more}\n`;
const tgz = async (entries) => gzipSync(await tarOf(entries));
const sumsOf = (listed) =>
  Object.entries(listed)
    .map(([name, bytes]) => `${sha256(bytes)}  ${name}\n`)
    .join("");
const below = (start, some) => Object.fromEntries(Object.entries(some).map(([name, bytes]) => [start + name, bytes]));

async function serveKubectl() {
  const project = hub.project("kubernetes/kubernetes");
  project.release("v1.35.1", { "kubernetes.tar.gz": Buffer.from("scripts") });
  project.release("v1.34.9", {});
  for (const architecture of ["amd64", "arm64"]) {
    const kubectl = await program("kubectl", architecture);
    const path = `dl.k8s.io/release/v1.35.1/bin/linux/${architecture}/kubectl`;
    write(files, { [path]: kubectl, [`${path}.sha256`]: sha256(kubectl) });
  }
}

async function serveHelm() {
  hub.project("helm/helm").release("v4.1.0", { "helm-v4.1.0-linux-amd64.tar.gz.asc": Buffer.from("signature") });
  for (const [word, helm] of Object.entries({ amd64: await program("helm"), arm: elfFor("armhf") })) {
    const name = `helm-v4.1.0-linux-${word}.tar.gz`;
    const archive = await tgz(below(`linux-${word}/`, { helm, LICENSE: MIT, "README.md": "Helm\n" }));
    write(files, below("get.helm.sh/", { [name]: archive, [`${name}.sha256sum`]: sumsOf({ [name]: archive }) }));
  }
}

async function serveTerraform() {
  const project = hub.project("hashicorp/terraform");
  for (const version of ["1.14.0", "1.15.0-rc1"]) {
    project.release(`v${version}`, {}, { prerelease: version.includes("rc") });
    const tree = { terraform: await program("terraform"), "LICENSE.txt": MIT };
    const zip = readFileSync(await packedWith("chmod +x terraform; zip -q $OUT *", tree));
    const zips = { [`terraform_${version}_linux_amd64.zip`]: zip, [`terraform_${version}_darwin_amd64.zip`]: "other" };
    const all = { ...zips, [`terraform_${version}_SHA256SUMS`]: sumsOf(zips) };
    write(files, below(`releases.hashicorp.com/terraform/${version}/`, all));
  }
}

async function serveNode() {
  const project = hub.project("nodejs/node");
  for (const tag of ["v24.9.0", "v25.2.0"]) project.release(tag, {});
  const archives = {};
  for (const [word, architecture] of Object.entries({ x64: "amd64", arm64: "arm64" })) {
    const tree = below(`node-v24.9.0-linux-${word}/`, {
      "bin/node": await program("node", architecture),
      LICENSE: MIT,
    });
    archives[`node-v24.9.0-linux-${word}.tar.xz`] = readFileSync(
      await packedWith("chmod +x */bin/*; tar -cJf $OUT *", tree),
    );
  }
  write(files, below("nodejs.org/dist/v24.9.0/", { ...archives, "SHASUMS256.txt": sumsOf(archives) }));
}

/** Go has tags and no releases. GitHub lists those of its old numberings first. */
async function serveGo() {
  const project = hub.project("golang/go");
  for (let week = 100; week < 210; week++) project.tag(`weekly.2011-${week}`);
  for (const tag of ["release.r60.3", "go1", "go1.9.7", "go1.26.2", "go1.26.3", "go1.27rc1"]) project.tag(tag);
  const archive = await tgz({ "go/bin/go": await program("go"), "go/VERSION": "go1.26.2\n", "go/LICENSE": MIT });
  const path = "dl.google.com/go/go1.26.2.linux-amd64.tar.gz";
  write(files, { [path]: archive, [`${path}.sha256`]: sha256(archive) });
}

test("the manual's entries for kubectl, helm, terraform, node and go give packages that apt installs", async () => {
  await Promise.all([serveKubectl(), serveHelm(), serveTerraform(), serveNode(), serveGo()]);
  const [, entries] = /```yaml\n(upstreams:\n {2}- github: kubernetes[^`]*)```/.exec(
    read(PROJECT, "docs/importing.md"),
  );
  const config = `prereleases: true\n${entries.replaceAll("https://", `${vendor.url}/`)}`;
  const secrets = [];
  intercept = (_, { req }) => void secrets.push(req.headers.authorization, req.headers.cookie);
  const repo = await hub.repository();
  const { stderr } = await succeeding(importWith(repo, config, { GITHUB_TOKEN: "ghs_tokenOfTheRunner0123456789" }));

  const listed = await repo.json(["list", "!*-archive-keyring"]);
  expect(listed.map(({ name, version, architecture }) => `${name} ${version} ${architecture}`).sort()).toEqual([
    "go 1.26.2-1 amd64",
    "helm 4.1.0-1 amd64",
    "helm 4.1.0-1 armhf",
    "kubectl 1.35.1-1 amd64",
    "kubectl 1.35.1-1 arm64",
    "node 24.9.0-1 amd64",
    "node 24.9.0-1 arm64",
    "terraform 1.14.0-1 amd64",
    "terraform 1.15.0~rc1-1 amd64",
  ]);
  expect(stderr).toContain("warning: golang/go go1.26.3 is skipped");
  expect([new Set(secrets), hub.downloads]).toEqual([new Set([undefined]), []]);
  const client = await repo.client("stable");
  const names = ["kubectl", "helm", "terraform", "node", "go"];
  await client.install(...names);
  for (const name of names) expect(await sh([join(client.root, "usr/bin", name)])).toBe(name);
  expect(await sh(["zcat", join(client.root, "usr/share/doc/go/changelog.Debian.gz")])).toContain("03 Feb 2026");

  const before = contents(repo.path);
  const served = Object.keys(contents(files));
  vendor.requests.length = 0;
  await succeeding(importWith(repo, config));
  expect([contents(repo.path), vendor.requests.filter((path) => served.includes(path.slice(1)))]).toEqual([before, []]);
});

test("without `tag`, old numberings that have no files are given up, and `min-age` goes by the commit", async () => {
  const project = hub.project("acme/lang");
  for (let week = 10; week < 50; week++) project.tag(`weekly.2011-01-${week}`);
  project.tag("lang1.1");
  project.tag("lang1.2", new Date().toISOString());
  write(files, { "lang1.1.linux-amd64": elfFor("amd64"), "lang1.2.linux-amd64": elfFor("amd64", "new") });
  const repo = await hub.repository();
  await succeeding(importWith(repo, entry("acme/lang", `${vendor.url}/\${tag}.linux-amd64`, "min-age: 3d")));
  expect(await repo.names()).toEqual(["lang 1.1-1"]);
  expect(vendor.requests.filter((path) => path.includes("weekly"))).toHaveLength(10);
});

test("one repository gives two programs, a .deb needs no ending, and an architecture that comes late is fetched", async () => {
  hub.project("acme/cluster").release("v2.0+ee", {});
  const deb = readFileSync(await makeDeb("editor", "2.0", { architecture: "amd64" }));
  hub.project("acme/editor").release("2.0", {});
  write(files, { "2.0+ee/amd64/ctl": elfFor("amd64"), "2.0+ee/amd64/adm": elfFor("amd64"), "2.0/deb-x64/stable": deb });
  const config = `architectures: amd64 arm64\nupstreams:
  - { github: acme/cluster, download: "${vendor.url}/\${upstream-version}/\${architecture}/ctl" }
  - { github: acme/cluster, download: "${vendor.url}/\${upstream-version}/\${architecture}/adm" }
  - { github: acme/editor, download: "x64=${vendor.url}/\${tag}/deb-x64/stable" }\n`;
  // What some servers say of a file that they do not have.
  intercept = (path, response) => path.endsWith("arm64/adm") && response.end("<!DOCTYPE html><title>Not found</title>");
  const repo = await hub.repository();
  const { stderr } = await succeeding(importWith(repo, config));
  expect(stderr).toContain(`warning: acme/cluster v2.0+ee: there is no file at ${vendor.url}/2.0%2Bee/arm64/ctl.`);
  expect(await repo.names()).toEqual(["adm 2.0+ee-1", "ctl 2.0+ee-1", "editor 2.0"]);
  write(files, { "2.0+ee/arm64/ctl": elfFor("arm64") });
  await succeeding(importWith(repo, config));
  expect(await repo.names()).toEqual(["adm 2.0+ee-1", "ctl 2.0+ee-1", "ctl 2.0+ee-1", "editor 2.0"]);
});

test("each faulty download is named, and none is published", async () => {
  const tool = elfFor("amd64");
  const faults = {
    changed: [{ tool, sums: sumsOf({ tool: "other" }) }, /does not match its checksum in http.*\/changed\/v1.0\/sums/],
    unlisted: [{ tool, sums: sumsOf({ other: tool, more: tool }) }, /has no checksum: .*sums has no checksum for tool/],
    unsummed: [{ tool }, /has no checksum: .*sums is not there/],
    misspelt: [{}, /There is no file at http.*\/misspelt\/v1.0\/tool/],
    circle: [{}, /redirects more than 10 times/],
    huge: [{ tool }, /larger than the limit of 2 GiB/],
  };
  let config = "upstreams:\n";
  for (const [name, [served]] of Object.entries(faults)) {
    hub.project(`bad/${name}`).release("v1.0", {});
    write(files, below(`${name}/v1.0/`, served));
    const start = `${vendor.url}/${name}/\${tag}`;
    config += `  - { github: bad/${name}, download: "${start}/tool", download-checksums: "${start}/sums" }\n`;
  }
  intercept = (path, response) => {
    if (path.startsWith("/circle/")) return response.writeHead(302, { location: "tool" }).end();
    if (!path.startsWith("/huge/")) return false;
    response.writeHead(200, { "content-length": 3 * 2 ** 30 }).write(tool);
    return true;
  };
  const repo = await hub.repository();
  const { stderr } = await expectRefusal(importWith(repo, config), /from 6 upstreams/, 1);
  for (const [name, [, pattern]] of Object.entries(faults))
    expect(
      stderr.split("\n").find((line) => line.startsWith(`bad/${name}: `)),
      name,
    ).toMatch(pattern);
  expect(contents(repo.path)).toEqual({});
});

describe("only https", () => {
  // Whatever is meant for another machine ends at this server of the test's, should a check fail.
  let proxy, fenced;
  beforeAll(async () => {
    proxy = await serveFolder(folder());
    fenced = { http_proxy: proxy.url, https_proxy: proxy.url, no_proxy: "127.0.0.1" };
  });

  test("a redirect may lead to https, and never from there or from here to plain http", async () => {
    const cwd = folder();
    await sh(
      "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1",
      { cwd },
    );
    const server = createServer({ key: read(cwd, "key"), cert: read(cwd, "cert") }, ({ url }, response) => {
      if (url.startsWith("/down/")) response.writeHead(302, { location: `${vendor.url}/plain` }).end();
      else if (url.startsWith("/safe/")) response.writeHead(307, { location: "/cdn/1234?signature=x" }).end();
      else response.end(elfFor("amd64"));
    });
    const secure = (await listen(server)).replace("http:", "https:");
    intercept = (path, response) =>
      path.startsWith("/away/") && response.writeHead(302, { location: "http://downloads.example.org/tool" }).end();
    let config = "upstreams:\n";
    for (const [name, start] of Object.entries({ safe: secure, down: secure, away: vendor.url })) {
      hub.project(`acme/${name}`).release("v1.0", {});
      config += `  - { github: acme/${name}, download: "${start}/${name}/\${tag}/${name}" }\n`;
    }
    const repo = await hub.repository();
    const env = { ...fenced, NODE_EXTRA_CA_CERTS: join(cwd, "cert") };
    const { stderr } = await expectRefusal(importWith(repo, config, env), /from 2 upstreams/, 1);
    expect(stderr).toMatch(/acme\/down: .* redirects to http:\/\/127.0.0.1.*not https/);
    expect(stderr).toMatch(/acme\/away: .* redirects to http:\/\/downloads.example.org\/tool, which is not https/);
    expect([await repo.names(), proxy.requests, vendor.requests]).toEqual([["safe 1.0-1"], [], ["/away/v1.0/away"]]);
  });

  test.each([
    ["http://downloads.example.org/${tag}/tool", /does not start with https/],
    ["HTTP://downloads.example.org/${tag}/tool", /does not start with https/],
    ["downloads.example.org/${tag}/tool", /is not a URL/],
    [
      "https://user:secret@downloads.example.org/${tag}",
      /"https:\/\/downloads.example.org\/\$\{tag\}" has a user name/,
    ],
    ["https://${tag}.example.org/tool", /a variable in the server's name/],
    ["https://downloads.example.org/${version}/tool", /"\$\{version\}" is not a variable/],
    ["https://downloads.example.org/latest/tool", /the same file for every version/],
    ["vax=https://downloads.example.org/${tag}/tool", /vax/],
  ])("%s is refused before anything is asked", async (url, pattern) => {
    hub.requests.length = 0;
    await expectRefusal(importWith(await hub.repository(), entry("acme/any", url), fenced), pattern);
    expect([hub.requests, proxy.requests]).toEqual([[], []]);
  });
});
