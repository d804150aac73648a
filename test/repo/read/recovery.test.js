// After a wrong clock, lost records or a run that was killed.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { aptClient, sourcesFor } from "../../kit/apt.js";
import { expectRefusal, killedAt, later } from "../../kit/debship.js";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository, repositoryAt } from "../../kit/repository.js";
import { startS3 } from "../../kit/s3.js";
import { catalogue, desktopFiles } from "../../kit/site.js";
import { folder, read, sha256 } from "../../kit/system.js";
import { bothCopies, expectSound, faultsOf } from "../../kit/tampering.js";
import { startUpstreams } from "../../kit/upstreams.js";

let hub;
beforeAll(async () => (hub = await startUpstreams()));

test("a date in the future is reported by publish, verify and status, and refresh --force sets it back", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("tool", "1"), ["--url", apt.url]);
  const client = await apt.client();
  await apt.publish(await makeDeb("tool", "2"), [], later(72));
  await apt.run(["snapshot", "create", "early", "--suite", "stable"], later(72));
  const refused = await aptClient(sourcesFor(apt.url), apt.key.keyring).attempt(["apt-get", "update"]);
  expect(refused.output).toMatch(/not valid yet|not live until/i);
  const advice = /stable\/InRelease is dated .*"not valid yet".*refresh --force/;
  expect((await apt.publish(await makeDeb("tool", "3"))).stderr).toMatch(advice);
  expect((await apt.run(["status"])).stdout).toMatch(advice);
  expect((await faultsOf(apt.attempt(["verify", "--json"])))[0]).toMatch(advice);

  expect((await apt.run(["refresh", "--force"])).stderr).toBe("");
  await (await client.update()).install("tool=3");
  await (await apt.client("stable/snapshots/early")).install("tool=2");
  for (const [, day] of read(apt.path, "packages/tool.html").matchAll(/datetime="([\d-]+)"/g))
    expect(Date.parse(day)).toBeLessThanOrEqual(Date.now());
  await expectSound(apt);
});

const DAMAGE = [
  ["deleted in one copy", ([file]) => rmSync(file), []],
  ["deleted in both copies", (files) => files.forEach((file) => rmSync(file)), []],
  ["edited in both copies", (files) => files.forEach((file) => writeFileSync(file, "evil\n")), ["--adopt"]],
];

test.each(DAMAGE)("a record of imports that is %s is noticed, and comes back whole", async (_, damage, args) => {
  const project = hub.project(`acme/p${hub.projects.size}`);
  const apt = await hub.repository();
  project.release("v1.0", [await makeDeb("seek", "1.0")]);
  await apt.run(["import", project.name]);
  const path = "dists/stable/debship-imports";
  const before = read(apt.path, path);
  damage(bothCopies(apt.path, path));
  expect((await apt.attempt(["verify"])).stdout).toContain("debship-imports");
  expect((await apt.run(["refresh", ...args])).stderr).toContain("debship-imports");
  expect(read(apt.path, path)).toBe(before);
  await expectSound(apt);
});

test.each(DAMAGE)("Details that is %s is noticed, and dates, licences and apps come back", async (_, damage, args) => {
  const apt = await folderRepository();
  const licensed = (name) => {
    const copyright = "Format: https://example.org\n\nFiles: *\nLicense: Zlib\n";
    return makeDeb(name, "1", {
      files: { [`usr/share/doc/${name}/copyright`]: copyright, ...desktopFiles(name, name) },
    });
  };
  await apt.publish(await licensed("one"));
  await apt.publish(await licensed("two"));
  const facts = () =>
    read(apt.path, "dists/stable/Details")
      .replace(/ \d{10} /g, " ")
      .split("\n")
      .sort();
  const shown = () => [
    facts(),
    catalogue(apt.path),
    ...["one", "two"].map((name) => read(apt.path, `packages/${name}.html`)),
  ];
  const before = shown();
  expect(before.at(-1)).toMatch(/datetime[^]*Zlib|Zlib[^]*datetime/);
  damage(bothCopies(apt.path, "dists/stable/Details"));
  expect((await apt.attempt(["verify"])).stdout).toContain("Details");
  expect((await apt.run(["refresh", ...args])).stderr).toContain("Details");
  expect(shown()).toEqual(before);
  await expectSound(apt);
});

test("in a bucket too, adopt restores both copies of an edited record", async () => {
  const apt = await repositoryAt(await (await startS3()).location());
  await apt.publish(await makeDeb("tool"));
  const details = await (await fetch(`${apt.url}/dists/stable/Details`)).text();
  for (const path of ["Details", `by-hash/SHA256/${sha256(details)}`])
    await fetch(`${apt.url}/dists/stable/${path}`, { method: "PUT", body: "evil" });
  await apt.run(["refresh", "--adopt"]);
  await expectSound(apt);
});

test("after a kill that leaves a journal, export says that any run finishes the change, and one does", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("tool", "1"));
  const steps = Number(/steps: (\d+)/.exec((await apt.publish(await makeDeb("tool", "2"), [], killedAt(0))).stderr)[1]);
  await apt.attempt(["publish", await makeDeb("tool", "3")], killedAt(steps - 16));
  expect(existsSync(join(apt.path, ".debship/journal"))).toBe(true);
  const site = folder();
  const { output } = await expectRefusal(apt.attempt(["export", site]), /is not finished[^]*"debship refresh"/);
  expect(output).not.toMatch(/adopt|does not match/);
  await apt.run(["refresh"]);
  await apt.run(["export", site]);
  expect(read(site, "badges/tool.svg")).toContain(">3</text>");
});
