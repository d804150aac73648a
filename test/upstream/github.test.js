// What GitHub really answers, and what its releases look like while they are being made.
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { expectRefusal } from "../kit/debship.js";
import { makeDeb } from "../kit/packages.js";
import { folder, succeeding } from "../kit/system.js";
import { elfFor, startUpstreams } from "../kit/upstreams.js";

let hub;
beforeAll(async () => (hub = await startUpstreams()));
afterEach(() => Object.assign(hub, { intercept: undefined, downloads: [], requests: [] }));

const TOKEN = { GITHUB_TOKEN: "ghs_tokenOfTheRunner0123456789" };
const build = (name, note) => ({ [`${name}-linux-amd64`]: elfFor("amd64", note) });
const hoursAgo = (hours) => new Date(Date.now() - hours * 3600_000).toISOString();

test("an organisation's IP allow list refuses the token once, and other upstreams still get it", async () => {
  Object.assign(hub.project("guarded/scan"), { hasAllowList: true }).release("v1.0", build("scan"));
  hub.project("acme/open").release("v1.0", build("open"));
  const withToken = [];
  hub.intercept = (path, { req }) => void (req.headers.authorization && withToken.push(path));
  const repo = await hub.repository();
  await repo.run(["import", "guarded/scan", "acme/open"], TOKEN);
  expect(await repo.names()).toEqual(["open 1.0-1", "scan 1.0-1"]);
  expect(withToken.filter((path) => path.includes("guarded"))).toEqual(["/api/repos/guarded/scan/releases"]);
  expect(withToken).toContain("/api/repos/acme/open");
});

test("a private project behind such a list is reported with GitHub's reason", async () => {
  Object.assign(hub.project("guarded/closed", { private: true }), { hasAllowList: true, token: TOKEN.GITHUB_TOKEN });
  const repo = await hub.repository();
  await expectRefusal(repo.attempt(["import", "guarded/closed"], TOKEN), /answered 403: .*IP allow list/, 1);
});

describe("a long list of releases", () => {
  /** The oldest first. Only those in `built` have a file. */
  function longList(name, amount, built, limits, isHeavy = () => false) {
    const project = Object.assign(hub.project(`acme/${name}`), { limits });
    for (let at = 1; at <= amount; at++)
      project.release(`v1.${at}`, built.includes(at) ? build(name, `${at}`) : {}, { isHeavy: isHeavy(at) });
  }

  test("goes on with smaller pages where a big one takes GitHub too long, and skips no release", async () => {
    longList("heavy", 130, [1, 25, 26, 30, 31, 130], { heaviestPage: 5 }, (at) => at <= 30);
    const repo = await hub.repository();
    const { stderr } = await repo.run(["import", "acme/heavy", "--releases=all"]);
    expect(await repo.names()).toEqual([130, 31, 30, 26, 25, 1].map((at) => `heavy 1.${at}-1`));
    expect(stderr).toMatch(/answered 504.*Asking for smaller pages/);
    expect(stderr).not.toContain("Trying again");
  });

  test("keeps what was found where GitHub ends it with 422", async () => {
    longList("capped", 230, [1, 31, 230], { listed: 200 });
    const repo = await hub.repository();
    const { stderr } = await repo.run(["import", "acme/capped", "--releases=all"]);
    expect(await repo.names()).toEqual(["capped 1.230-1", "capped 1.31-1"]);
    expect(stderr).toContain("GitHub lists only the first 200 of acme/capped/releases.");
  });
});

test("an answer that never ends, or is no list, fails that upstream alone", async () => {
  for (const name of ["endless", "odd", "sound"]) hub.project(`acme/${name}`).release("v1.0", build(name));
  const blanks = Buffer.alloc(2 ** 20, " ");
  hub.intercept = (path, response) => {
    if (path.endsWith("odd/releases")) return [200, { message: "a proxy's" }];
    if (!path.endsWith("acme/endless")) return undefined;
    const pour = () => response.destroyed || response.write(blanks, pour);
    pour();
    return true;
  };
  const repo = await hub.repository();
  const { stderr } = await expectRefusal(
    repo.attempt(["import", "acme/endless", "acme/odd", "acme/sound"]),
    /acme\/endless: GitHub's answer: it is larger than the limit of 64 MiB/,
    1,
  );
  expect(stderr).toContain("acme/odd: GitHub's answer is not the list that was asked for.");
  expect(await repo.names()).toEqual(["sound 1.0-1"]);
});

test("the releases that hold a repository's own pool are not the project's", async () => {
  const project = hub.project("acme/pooled");
  project.release("v1.0", build("pooled"));
  project.release("v1.1-rc1", build("pooled", "rc"), { prerelease: true });
  const pooled = [await makeDeb("pooled", "1.0-1", { architecture: "amd64" })];
  project.release("apt-pool-0a1b2c-20260203040506-3d4e5f", pooled, { prerelease: true });
  const repo = await hub.repository();
  await repo.run(["import", "acme/pooled", "--prereleases"]);
  expect([await repo.names(), await repo.names("testing")]).toEqual([["pooled 1.0-1"], ["pooled 1.1~rc1-1"]]);
  expect(hub.downloads.join()).not.toContain("apt-pool");
});

describe("a release that is still being uploaded", () => {
  const debOf = (name, version) => makeDeb(name, version, { architecture: "amd64" });

  test("waits for a .deb that is on its way, so that apt gets the project's own version", async () => {
    const release = hub
      .project("acme/slow")
      .release("v1.0.0", { ...build("slow"), "slow-linux-arm64": elfFor("arm64") });
    const deb = await debOf("slow", "1.0.0");
    release.attach("slow_1.0.0_amd64.deb", deb, { state: "open", updated_at: hoursAgo(0) });
    const repo = await hub.repository();
    const { stderr } = await repo.run(["import", "acme/slow"]);
    expect(stderr).toMatch(/warning: acme\/slow v1.0.0: .*slow_1.0.0_amd64.deb is still being uploaded/);
    release.attach("slow_1.0.0_amd64.deb", deb);
    await repo.run(["import", "acme/slow"]);
    expect(await (await repo.client("stable")).versions("slow")).toEqual(["1.0.0"]);
    expect(hub.downloads).toEqual(["v1.0.0/slow-linux-arm64", "v1.0.0/slow_1.0.0_amd64.deb"]);
  });

  test("waits some hours for a .deb that the release before it had, unless the suggested line says not to", async () => {
    const project = hub.project("acme/late");
    project.release("v1.0", [await debOf("late", "1.0")], { published_at: hoursAgo(99) });
    const release = project.release("v1.1", build("late"), { published_at: hoursAgo(1) });
    const repo = await hub.repository();
    const { stdout, stderr } = await repo.run(["import", "acme/late"]);
    expect([stdout, hub.downloads]).toEqual([expect.stringContaining("Nothing to change"), []]);

    const impatient = await hub.repository();
    const cwd = folder({ "debship.yml": /use: (assets: .*)/.exec(stderr)[1] });
    await succeeding(impatient.attempt(["import", "acme/late"], {}, { cwd }));
    release.published_at = hoursAgo(7);
    await repo.run(["import", "acme/late"]);
    expect([await impatient.names(), await repo.names()]).toEqual([["late 1.1-1"], ["late 1.1-1"]]);
  });

  test("does not wait for an upload that broke off, and says how to go back to a .deb that comes after all", async () => {
    const release = hub.project("acme/stuck").release("v1.0", build("stuck"));
    const deb = await debOf("stuck", "1.0");
    release.attach("stuck_1.0_amd64.deb", deb, { state: "starter", updated_at: hoursAgo(30) });
    const repo = await hub.repository();
    await repo.run(["import", "acme/stuck"]);
    expect(await repo.names()).toEqual(["stuck 1.0-1"]);
    release.attach("stuck_1.0_amd64.deb", deb);
    const { stderr } = await repo.run(["import", "acme/stuck"]);
    await repo.run(/run: debship (remove .*)/.exec(stderr)[1].split(" "));
    await repo.run(["import", "acme/stuck"]);
    expect(await repo.names()).toEqual(["stuck 1.0"]);
  });
});
