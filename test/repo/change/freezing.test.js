import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { action, expectRefusal, later, tryAction } from "../../kit/debship.js";
import { makeDeb, makeKey } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { contents, folder, read } from "../../kit/system.js";
import { elfFor, startUpstreams } from "../../kit/upstreams.js";

const STABLE = ["--suite", "stable"];
const indexOf = (apt) => read(apt.path, "dists/stable/main/binary-amd64/Packages");

describe("a frozen suite", () => {
  let apt, debs;
  beforeAll(async () => {
    [apt, debs] = await Promise.all([folderRepository(), Promise.all(["1", "2", "3"].map((at) => makeDeb("app", at)))]);
    await apt.publish(debs[0], ["--url", apt.url, "--valid-for", "10d"]);
    await apt.run(["snapshot", "create", "first", ...STABLE]);
    await apt.publish(debs[1]);
    await apt.publish(debs, ["--suite", "testing"]);
    await apt.run(["refresh", "--freeze", ...STABLE]);
  });

  test.each([
    ["publish", () => [debs[2]]],
    ["promote", () => ["--from", "testing", "--to", "stable"]],
    ["promote", () => ["--from", "stable", "--to", "other", "--move"]],
    ["remove", () => ["app", ...STABLE]],
    ["prune", () => ["--keep", "1", ...STABLE]],
    ["rollback", () => STABLE],
    ["snapshot", () => ["restore", "first", ...STABLE]],
    ["drop", () => STABLE],
    ["refresh", () => ["--overrides", "app: Section: net", ...STABLE]],
    ["mirror", () => [apt.url, "--from", "testing", "--key", apt.key.public, ...STABLE]],
  ])("refuses %s", async (command, args) => {
    const before = contents(apt.path);
    await expectRefusal(apt.attempt([command, ...args()]), /stable is frozen[^]*refresh --thaw --suite stable/, 1);
    expect(contents(apt.path)).toEqual(before);
  });

  test("is passed over by lines for all suites, can be copied from, and does not expire", async () => {
    const index = indexOf(apt);
    expect((await apt.json(["publish", debs[1]])).changed).toBe(false);
    await apt.run(["prune", "--keep", "1"]);
    await apt.run(["snapshot", "create", "second", ...STABLE]);
    await apt.run(["promote", "--from", "stable/snapshots/second", "--to", "copy"]);
    await apt.run(["remove", "app=1", "--suite", "copy"]);
    await apt.run(["refresh", "--overrides", "app: Section: net"], later(24 * 6));
    expect((await apt.json(["verify", ...STABLE], later(24 * 12))).ok).toBe(true);
    expect([indexOf(apt), await apt.names("testing")]).toEqual([index, ["app 3"]]);
  });

  test("is changed between thawing and freezing, and at no other line of a run", async () => {
    const inputs = (...lines) => ({ repository: apt.path, "signing-key": apt.key.secret, run: lines.join("\n") });
    const [thaw, freeze] = ["thaw", "freeze"].map((verb) => `refresh --${verb} --suite stable`);
    const change = "remove app=1 --suite stable";
    await expectRefusal(tryAction("manage", inputs(change, thaw)), /is frozen/);
    await expectRefusal(tryAction("manage", inputs(thaw, freeze, change)), /is frozen/);
    await action("manage", inputs(thaw, change, freeze));
    await expectRefusal(apt.attempt(["publish", debs[2]]), /is frozen/);
    await apt.run(["refresh", "--thaw", ...STABLE]);
    await apt.publish(debs[2]);
    expect(await apt.names()).toEqual(["app 3", "app 2"]);
  });

  test("must be named", () => expectRefusal(apt.attempt(["refresh", "--freeze"]), /--freeze needs --suite/, 2));
});

test("a frozen suite keeps its keyring package, so the only key that its clients have cannot be retired", async () => {
  const [apt, next] = await Promise.all([folderRepository(), makeKey()]);
  await apt.publish(await makeDeb("app"), ["--url", apt.url, "--suite", "stable,testing"]);
  await apt.run(["refresh", "--freeze", ...STABLE]);
  const index = indexOf(apt);
  const both = apt.key.secret + next.secret;
  const last = next.secret;
  const { stderr } = await apt.run(["refresh"], { DEBSHIP_SIGNING_KEY: both });
  expect([stderr, indexOf(apt)]).toEqual([expect.stringMatching(/does not get the current keyring package/), index]);
  await expectRefusal(apt.attempt(["refresh"], { DEBSHIP_SIGNING_KEY: last }), /never got the new key/);
  for (const verb of ["--thaw", "--freeze"]) await apt.run(["refresh", verb, ...STABLE], { DEBSHIP_SIGNING_KEY: both });
  await apt.run(["refresh"], { DEBSHIP_SIGNING_KEY: last });
  expect(await apt.json(["list", "*-keyring", ...STABLE], { DEBSHIP_SIGNING_KEY: last })).toHaveLength(2);
});

test("an import fails only the upstreams that have something new for a frozen suite", async () => {
  const hub = await startUpstreams();
  const apt = await hub.repository();
  const other = await folderRepository();
  const release = (project, name, tag) => project.release(tag, { [`${name}-linux-amd64`]: elfFor("amd64", tag) });
  const held = hub.project("acme/held");
  const free = hub.project("acme/free");
  await other.publish(await makeDeb("mirrored", "1"));
  const upstreams = [
    "acme/held",
    { apt: other.url, from: "stable", key: other.key.public },
    { github: "acme/free", suite: "testing" },
  ];
  const config = join(folder({ "debship.yml": JSON.stringify({ upstreams, compression: "gzip" }) }), "debship.yml");
  for (const [project, name] of [
    [held, "held"],
    [free, "free"],
  ])
    release(project, name, "v1.0");
  await apt.run(["import", "--config", config]);
  await apt.run(["refresh", "--freeze", ...STABLE]);
  expect((await apt.json(["import", "--config", config])).changed).toBe(false);
  for (const [project, name] of [
    [held, "held"],
    [free, "free"],
  ])
    release(project, name, "v2.0");
  await other.publish(await makeDeb("mirrored", "2"));
  const { output } = await expectRefusal(apt.attempt(["import", "--config", config, "--keep", "1"]), /2 upstreams/);
  expect(output.match(/stable is frozen/g)).toHaveLength(2);
  expect([await apt.names(), await apt.names("testing")]).toEqual([["held 1.0-1", "mirrored 1"], ["free 2.0-1"]]);
});
