// What is remembered between runs, and what a run does when it cannot finish.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, beforeAll, expect, test } from "vitest";
import { aptAddress } from "../../src/upstream/apt/offer";
import { action, debship, expectRefusal, killedAt } from "../kit/debship.js";
import { makeDeb, makeKey } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { contents, folder, read, sh, succeeding, write } from "../kit/system.js";
import { elfFor, program, startUpstreams, tarOf } from "../kit/upstreams.js";

let hub;
beforeAll(async () => (hub = await startUpstreams()));
afterEach(() => Object.assign(hub, { intercept: undefined, downloads: [], requests: [] }));

const commandsOf = async (repo) =>
  read(repo.path, "conf/log")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).command);

function projectWith(name, amount) {
  const project = hub.project(`acme/${name}`);
  for (let at = 1; at <= amount; at++)
    project.release(`v1.${at}`, { [`${name}-linux-amd64`]: elfFor("amd64", `${at}`) });
  return project;
}

test("of 105 releases: the newest, then all, each asset once, and apt takes them", async () => {
  const project = hub.project("acme/seek");
  const repo = await hub.repository();
  const builds = { amd64: await program(), arm64: await program("found", "arm64") };
  const names = (version, at) =>
    at < 50
      ? { amd64: `seek_${version}_Linux_x86_64.tar.gz`, arm64: `seek_${version}_Linux_arm64.tar.gz` }
      : {
          amd64: `seek-v${version}-x86_64-unknown-linux-gnu.tgz`,
          arm64: `seek-v${version}-aarch64-unknown-linux-gnu.tgz`,
        };
  for (let at = 0; at < 105; at++) {
    const assets = { "seek-darwin-arm64.zip": Buffer.from("other"), [`seek-1.${at}.0.tar.gz`]: Buffer.from("source") };
    for (const [architecture, name] of Object.entries(names(`1.${at}.0`, at)))
      assets[name] = gzipSync(await tarOf({ sg: builds[architecture] }));
    project.release(`v1.${at}.0`, assets);
  }
  project.release("v2.0.0", { "seek-linux-amd64": builds.amd64 }, { draft: true });
  project.release("v1.105.0", { "seek-linux-amd64": builds.amd64 }, { prerelease: true });

  await repo.run(["import", "acme/seek"]);
  expect(await repo.names()).toEqual(["seek 1.104.0-1", "seek 1.104.0-1"]);
  const { stderr } = await repo.run(["import", "acme/seek", "--releases", "all", "--compression", "gzip"]);
  expect(stderr).toContain("Fetching acme/seek v1.0.0 (105 of 105)");
  expect([hub.downloads.length, new Set(hub.downloads).size, (await commandsOf(repo)).length]).toEqual([210, 210, 2]);

  const amd64 = await repo.client("stable");
  const arm64 = await repo.client("stable", { architecture: "arm64" });
  await amd64.install("seek");
  expect(await sh([join(amd64.root, "usr/bin/sg")])).toBe("found");
  expect([(await amd64.versions("seek")).length, (await arm64.versions("seek")).length]).toEqual([105, 105]);
  await debship(["verify", repo.url, "--key", repo.key.public]);

  const before = contents(repo.path);
  Object.assign(hub, { downloads: [], requests: [] });
  expect((await repo.run(["import", "acme/seek"])).stdout).toContain("Nothing to change");
  expect([hub.requests.length, hub.downloads, contents(repo.path)]).toEqual([1, [], before]);
});

test("an upstream's own packages are published as they are, signed, and an archive fills in under their name", async () => {
  const project = hub.project("acme/delta");
  const repo = await hub.repository();
  const deb = await makeDeb("git-delta", "0.18.2", { architecture: "amd64" });
  const release = project.release("0.18.2", {
    "Delta-Setup-arm64.deb": deb,
    "delta-linux-amd64": elfFor("amd64"),
    "delta-linux-aarch64": elfFor("arm64"),
  });
  // More than the list of releases shows.
  release.assets.unshift(
    ...Array.from({ length: 120 }, (_, at) => ({ ...release.assets[0], name: `delta-${at}.dmg` })),
  );
  release.body = "- Side by side";
  const { assets } = await repo.json(["import", "acme/delta", "--url", repo.url]);
  expect(assets.filter(({ outcome }) => outcome === "imported").map(({ file, detail }) => [file, detail])).toEqual([
    ["Delta-Setup-arm64.deb", "git-delta 0.18.2 (amd64)"],
    ["delta-linux-aarch64", "git-delta 0.18.2-1 (arm64)"],
  ]);
  const published = join(repo.path, "pool/main/g/git-delta/git-delta_0.18.2_amd64.deb");
  expect(readFileSync(published).subarray(0, readFileSync(deb).length).equals(readFileSync(deb))).toBe(true);
  expect(await sh(["ar", "t", published])).toContain("_gpgorigin");
  expect(read(repo.path, "changelogs/main/g/git-delta/git-delta_0.18.2.txt")).toContain("Side by side");
  expect((await repo.json(["import", "acme/delta", "--name=libdelta1"])).changed).toBe(false);
  expect(hub.downloads).toHaveLength(2);
});

test("what keep or remove took out is not fetched again, and what comes late is", async () => {
  const project = projectWith("kept", 5);
  const repo = await hub.repository();
  await repo.run(["import", "acme/kept", "--releases=all", "--keep=3"]);
  await repo.run(["remove", "kept=1.5-1", "--suite=stable"]);
  await repo.run(["prune", "--keep=1"]);
  await repo.run(["refresh", "--contents=true"]);
  expect((await repo.json(["import", "acme/kept", "--releases=3"])).changed).toBe(false);
  project.releases[4].attach("kept-linux-arm64", elfFor("arm64"), { state: "open" });
  expect((await repo.json(["import", "acme/kept"])).changed).toBe(false);
  project.releases[4].attach("kept-linux-arm64", elfFor("arm64"));
  await repo.run(["import", "acme/kept"]);
  expect(hub.downloads).toEqual([
    "v1.5/kept-linux-amd64",
    "v1.4/kept-linux-amd64",
    "v1.3/kept-linux-amd64",
    "v1.5/kept-linux-arm64",
  ]);
});

test("the newest release is the highest that has builds, of the tags and the age asked for", async () => {
  const project = hub.project("acme/many");
  const build = { "cli-linux-amd64": elfFor("amd64") };
  project.release("cli-v2019.1", build, { published_at: "2019-01-01T00:00:00Z" });
  // A release that is a year older than the newest does not count, so these dates must move with the clock.
  const daysAgo = (days) => ({ published_at: new Date(Date.now() - days * 86_400_000).toISOString() });
  project.release("cli-v2.0.0", build, daysAgo(13));
  project.release("cli-v1.9.5", build, daysAgo(12));
  project.release("nightly", build, daysAgo(11));
  project.release("server-v1.0.0", { "server-linux-amd64": elfFor("amd64") }, daysAgo(10));
  project.release("cli-v2.1.0", build, daysAgo(0));
  project.release("cli-v2.2.0", {}, daysAgo(0));
  const previewed = async (...args) => {
    const { stdout } = await debship(["import", "acme/many", "--dry-run", "--json", ...args], { env: hub.env });
    return JSON.parse(stdout).assets.flatMap(({ outcome, detail }) => (outcome === "imported" ? detail : []));
  };
  expect(await previewed()).toEqual(["cli 2.1.0-1 (amd64)"]);
  expect(await previewed("--min-age=3d")).toEqual(["cli 2.0.0-1 (amd64)"]);
  expect(await previewed("--tag=server-*")).toEqual(["server 1.0.0-1 (amd64)"]);
  expect(await previewed("--tag=cli-v1.9.5")).toEqual(["cli 1.9.5-1 (amd64)"]);
});

test("a dry run lists each asset with what becomes of it, and writes nothing", async () => {
  const repo = await hub.repository();
  const names = ["dry-linux-amd64-musl", "dry-linux-amd64-gnu", "dry-linux-386", "dry.exe"];
  hub.project("acme/dry").release("v1.0", Object.fromEntries(names.map((name) => [name, elfFor("amd64")])));
  const { stdout } = await repo.run(["import", "acme/dry", "--dry-run", "--architectures=amd64"]);
  expect(stdout.slice(stdout.indexOf("acme/dry v1.0")).replace(/ {2,}/g, " | ").trim().split("\n")).toEqual([
    "acme/dry v1.0",
    "",
    "ASSET | BECOMES",
    'dry-linux-386 | skipped: not among "architectures"',
    "dry-linux-amd64-gnu | skipped: dry-linux-amd64-musl depends less on the system's C library",
    "dry-linux-amd64-musl | dry 1.0-1 (amd64)",
    "dry.exe | skipped: for another system",
  ]);
  expect(contents(repo.path)).toEqual({});
});

test("prereleases go to testing on request, by their own flag, and to stable when it is lifted", async () => {
  const project = hub.project("acme/pre");
  const repo = await hub.repository();
  project.release("v1.0.0-rc.9", [await makeDeb("pre", "1.0.0~rc.9")]);
  const candidate = project.release("v2.0.0-rc.1", [await makeDeb("pre", "2.0.0-rc.1")], { prerelease: true });
  const { stderr } = await repo.run(["import", "acme/pre", "--prereleases"]);
  expect(stderr).toMatch(/warning: .*pre 2.0.0-rc.1 \(all\) has a higher version than the final release/);
  expect([await repo.names(), await repo.names("testing")]).toEqual([["pre 1.0.0~rc.9"], ["pre 2.0.0-rc.1"]]);
  candidate.prerelease = false;
  await repo.run(["import", "acme/pre"]);
  expect([await repo.names(), hub.downloads.length]).toEqual([["pre 2.0.0-rc.1", "pre 1.0.0~rc.9"], 2]);
});

test("upstreams of both kinds make one commit, and inherit no build option", async () => {
  const other = await folderRepository({ key: await makeKey() });
  await other.publish([await makeDeb("hello", "1.0"), await makeDeb("hello", "2.0"), await makeDeb("unwanted")]);
  projectWith("one", 2);
  projectWith("two", 2);
  const gitDir = folder();
  await sh(["git", "init", "-q", "--bare", gitDir]);
  const repo = await hub.repository({ repository: `file://${gitDir}` });
  const upstreams = `depends: own\nname: own\nkeep: 2\nupstreams:\n  - acme/one\n  - github: acme/two\n    name: hb\n    depends: git\n    releases: all
  - apt: ${other.url}\n    from: stable\n    key: ${other.key.public}\n    filter: hello | hello-*\n`;
  const cwd = folder({ "debship.yml": upstreams });
  const inputs = { run: "import", repository: repo.repository, "signing-key": repo.key.secret };
  expect((await action("manage", inputs, { cwd, env: hub.env })).outputs.changed).toBe("true");
  expect(await repo.names()).toEqual(["hb 1.2-1", "hb 1.1-1", "hello 2.0", "hello 1.0", "one 1.2-1"]);
  expect((await repo.json(["list", "Depends"])).map(({ name }) => name)).toEqual(["hb", "hb"]);
  expect(await sh(["git", "--git-dir", gitDir, "rev-list", "--count", "gh-pages"])).toBe("1");

  await repo.run(["remove", "hello=2.0", "--suite=stable"]);
  other.requests.length = 0;
  expect((await action("manage", inputs, { cwd, env: hub.env })).outputs.changed).toBe("false");
  expect(other.requests.filter((path) => path.endsWith(".deb"))).toEqual([]);

  await other.publish([await makeDeb("hello", "3.0"), await makeDeb("one", "9.0")]);
  write(cwd, { "debship.yml": upstreams.replace("hello-*", "one") });
  await expectRefusal(repo.attempt(["import"], {}, { cwd }), /the name one belongs to acme\/one/, 1);
  expect(await repo.names()).toEqual(["hb 1.2-1", "hb 1.1-1", "hello 3.0", "hello 1.0", "one 1.2-1"]);
});

test("a PPA stands for its address", () => {
  expect(["ppa:acme/tools", "ppa:acme"].map(aptAddress).map((url) => new URL(url).pathname)).toEqual([
    "/acme/tools/ubuntu",
    "/acme/ppa/ubuntu",
  ]);
  expect(() => aptAddress("ppa:../x")).toThrow("is not ppa:owner/name");
});

test.each([
  ["upstreams: acme/one", /upstreams: the value must be a list/],
  ["upstreams: [{ name: xx }]", /upstream 1: this upstream needs "github" or "apt"/],
  ["upstreams: [{ github: acme/one, from: stable }]", /"from" cannot be used with "github"/],
  ["upstreams: [acme/one, { apt: 'ppa:acme/tools', from: noble }]", /upstream 2: this upstream needs "key"/],
  ["upstreams: [{ github: acme/one, asets: x }]", /Did you mean "?assets/],
  ["upstreams: [{ github: acme/one, releases: 0 }]", /releases: "0" is not/],
  ["upstreams: [seek]", /"seek" is not a GitHub repository/],
  ["keep: 3", /There is nothing to import from/],
])("%s is refused before anything is asked", async (text, pattern) => {
  await expectRefusal(
    (await hub.repository()).attempt(["import"], {}, { cwd: folder({ "debship.yml": text }) }),
    pattern,
    2,
  );
  expect(hub.requests).toEqual([]);
});

test("a back-fill that meets a rate limit keeps what it has", async () => {
  const repo = await hub.repository();
  projectWith("limited", 6);
  const limit = [
    403,
    { message: "API rate limit exceeded" },
    { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(Math.round(Date.now() / 1000) + 1800) },
  ];
  hub.intercept = (what) => what.startsWith("v1.3/") && limit;
  await expectRefusal(
    repo.attempt(["import", "acme/limited", "--releases=all"]),
    /rate limit is reached.\nRun again in (29|30|31) minutes/,
    1,
  );
  expect([await repo.names(), hub.downloads.length]).toEqual([["limited 1.6-1", "limited 1.5-1", "limited 1.4-1"], 4]);
  Object.assign(hub, { intercept: undefined, downloads: [] });
  await repo.run(["import", "acme/limited", "--releases=all"]);
  expect([(await repo.names()).length, hub.downloads.length]).toEqual([6, 3]);
});

test.each(["SIGINT", "SIGTERM"])("one that is stopped by %s does too, though a download hangs", async (signal) => {
  const repo = await hub.repository();
  projectWith("stopped", 4);
  const running = repo.attempt(["import", "acme/stopped", "--releases=all"]);
  hub.intercept = (what) => what.startsWith("v1.2/") && running.child.kill(signal);
  await expectRefusal(running, /was stopped. The releases that it had finished are kept/, 1);
  expect(await repo.names()).toEqual(["stopped 1.4-1", "stopped 1.3-1"]);
});

test("a long one commits every few minutes, so that a kill loses little", async () => {
  const repo = await hub.repository();
  const clock = folder({ ahead: "0" });
  projectWith("long", 5);
  write(clock, {
    "clock.mjs": `import { readFileSync } from "node:fs"; const { now } = Date; Date.now = () => now() + Number(readFileSync("${clock}/ahead", "utf8"));`,
  });
  const running = repo.attempt(["import", "acme/long", "--releases=all"], {
    NODE_OPTIONS: `--import ${clock}/clock.mjs`,
  });
  hub.intercept = (what) => {
    if (what.startsWith("v1.4/")) write(clock, { ahead: String(6 * 60_000) });
    return what.startsWith("v1.2/") && running.child.kill("SIGKILL");
  };
  await running;
  expect(await repo.names()).toEqual(["long 1.5-1", "long 1.4-1"]);
});

test("a kill at any moment leaves a good repository, and the next run finishes the job", async () => {
  const project = projectWith("killed", 1);
  const start = await hub.repository();
  await start.run(["import", "acme/killed"]);
  project.release("v1.2", { "killed-linux-amd64": elfFor("amd64") });
  for (let step = 1, isDone = false; !isDone; step += 7) {
    const repo = await hub.repository();
    await sh(["cp", "-a", start.path, repo.path]);
    isDone = (await repo.attempt(["import", "acme/killed"], killedAt(step))).code === 0;
    expect((await (await repo.client("stable")).versions("killed")).join()).toMatch(/^(1.2-1,)?1.1-1$/);
    await succeeding(repo.attempt(["import", "acme/killed"]));
    expect(await repo.names()).toEqual(["killed 1.2-1", "killed 1.1-1"]);
  }
});
