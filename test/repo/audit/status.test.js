import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { action, expectRefusal, later } from "../../kit/debship.js";
import { makeDeb, makeKey } from "../../kit/packages.js";
import { folderRepository, repositoryAt } from "../../kit/repository.js";
import { folder, sh, sha256, write } from "../../kit/system.js";

function sourcePackage(name, version) {
  const tarball = `${name}_${version}.tar.gz`;
  const dsc = `Format: 3.0 (native)\nSource: ${name}\nVersion: ${version}\nChecksums-Sha256:\n ${sha256("x")} 1 ${tarball}\n`;
  return join(folder({ [tarball]: "x", "source.dsc": dsc }), "source.dsc");
}

test("status tells sizes, what pruning frees, expiry, lagging architectures and missing sources", async () => {
  const key = await makeKey(["--expires", "200d"]);
  const apt = await folderRepository({ key });
  const build = (version, architecture, fields) => makeDeb("app", version, { architecture, fields });
  await apt.publish(await build("1", "amd64"), ["--valid-for", "30d"]);
  await apt.run(["snapshot", "create", "first", "--suite", "stable"]);
  const debs = [
    build("2", "amd64"),
    build("2", "arm64"),
    build("3", "amd64"),
    build("3+b1", "i386", { Source: "app (3)" }),
  ];
  await apt.publish([...(await Promise.all(debs)), sourcePackage("app", "3")]);
  await apt.publish(await makeDeb("extra"), ["--suite", "testing"]);

  const sizeOf = (name) => statSync(join(apt.path, `pool/main/a/app/app_${name}.deb`)).size;
  const status = await apt.json(["status"]);
  const [stable] = status.suites;
  expect(status).toMatchObject({
    prunable: sizeOf("2_amd64"),
    room: null,
    keys: [{ fingerprint: key.fingerprint, due: false }],
  });
  expect(status.size).toBe(Number(await sh("find pool -type f -exec cat {} + | wc -c", { cwd: apt.path })));
  expect(stable).toMatchObject({ packages: 6, lagging: [{ architecture: "arm64", version: "2", newest: "3+b1" }] });
  expect(stable.withoutSource.map(({ source }) => source)).toEqual(["app 2", "app 2", "app 1"]);
  expect((await apt.json(["status", "--keep", "2"])).prunable).toBe(0);

  await apt.run(["prune", "--keep", "1"]);
  expect(await apt.json(["status"])).toMatchObject({
    size: status.size - status.prunable,
    snapshots: { count: 1, size: sizeOf("1_amd64") },
  });
  const { stdout } = await apt.run(["status"], later(31 * 24));
  expect(stdout).toMatch(
    /stable .*EXPIRED[^]*renew it[^]*with an older version[^]*without a source[^]*no source packages in testing/,
  );

  await expectRefusal(apt.attempt(["status", "--suite", "stabel"]), /Did you mean/);
  write(apt.path, { "dists/testing/InRelease": "Suite: testing\n" });
  await expectRefusal(apt.attempt(["status"]), /testing\/InRelease is not signed/);
});

test("on a branch it tells the room that is left, in the job summary too, and needs no key", async () => {
  const repository = join(folder(), "apt.git");
  await sh(["git", "init", "-q", "--bare", repository]);
  const apt = await repositoryAt({ repository });
  const sizes = [];
  for (const version of ["1", "2"])
    sizes.push((await apt.json(["publish", await makeDeb("app", version), "--keep=1"])).packages[0].size);
  const { outputs, summary } = await action("manage", { repository, run: "status" });
  expect(JSON.parse(outputs.result)).toMatchObject({ size: sizes[1], room: { left: 1e9 - sizes[0] - sizes[1] } });
  expect(summary).toMatch(/<td>stable<\/td>[^]*is left of the 1000 MB/);
});
