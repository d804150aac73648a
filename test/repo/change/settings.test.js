import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, later } from "../../kit/debship.js";
import { makeDeb } from "../../kit/packages.js";
import { folderRepository } from "../../kit/repository.js";
import { folder, read, sh, write } from "../../kit/system.js";

test("prereleases go to testing, and suites, components and architectures are added as they come", async () => {
  const apt = await folderRepository();
  await apt.publish([await makeDeb("tool", "1-1"), await makeDeb("tool", "2~rc.1-1")]);
  await apt.publish(await makeDeb("extra", "1", { architecture: "riscv64" }), [
    "--suite",
    "stable, testing",
    "--component",
    "contrib",
  ]);
  expect([await apt.names("stable"), await apt.names("testing")]).toEqual([
    ["extra 1", "tool 1-1"],
    ["extra 1", "tool 2~rc.1-1"],
  ]);
  expect(read(apt.path, "testing.sources")).toContain("Components: main contrib\nArchitectures: amd64 arm64 riscv64\n");
  await (await apt.client("stable", { components: "main contrib", architecture: "riscv64" })).install("tool", "extra");
});

test("a published identity changes only when that is allowed", async () => {
  const apt = await folderRepository();
  const deb = await makeDeb("tool");
  await apt.publish(deb, ["--origin", "Example", "--label", "Tools"]);
  const client = await apt.client();
  await apt.publish(await makeDeb("other"));
  await client.update();
  await expectRefusal(
    apt.attempt(["publish", deb, "--origin", "Other"]),
    /Origin of stable would change from "Example" to "Other"[^]*allow-release-change/,
  );
  await apt.publish(deb, ["--origin", "Other", "--allow-release-change"]);
  expect((await client.attempt(["apt-get", "update"])).output).toMatch(/changed its 'Origin' value/);
});

test("valid-for is remembered, and refresh signs again only when that is due", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("tool"), ["--valid-for", "10d"]);
  expect(read(apt.path, "conf/distributions")).toContain("ValidFor: 10d");
  const daysLeft = () =>
    Math.round(
      (Date.parse(/^Valid-Until: (.*)/m.exec(read(apt.path, "dists/stable/Release"))[1]) - Date.now()) / 86_400_000,
    );
  await apt.client();
  expect([(await apt.json(["refresh"], later(4 * 24))).changed, daysLeft()]).toEqual([false, 10]);
  expect([(await apt.json(["refresh"], later(6 * 24))).changed, daysLeft()]).toEqual([true, 16]);
  await apt.run(["refresh", "--valid-for", "never"]);
  expect(read(apt.path, "dists/stable/Release")).not.toContain("Valid-Until");
});

test("not-automatic lowers the suite's priority", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("tool"), ["--not-automatic"]);
  expect((await (await apt.client()).attempt(["apt-cache", "policy", "tool"])).stdout).toMatch(/1.0-1 100\n/);
});

test("apt-file finds paths through the Contents indexes, as they follow the packages", async () => {
  const apt = await folderRepository();
  await apt.publish(await makeDeb("earlier", "1", { files: { "usr/bin/with space": "x" }, compression: "xz" }));
  await apt.publish(await makeDeb("tool", "1", { files: { "usr/bin/old": "x" } }), ["--contents"]);
  await apt.publish(await makeDeb("tool", "2", { files: { "usr/bin/new": "x" }, architecture: "amd64" }));
  const client = await apt.client();
  write(client.root, { "etc/apt/apt.conf.d/50apt-file.conf": read("/etc/apt/apt.conf.d/50apt-file.conf") });
  await client.update();
  expect(await sh(["apt-file", "search", "usr/bin/"], client)).toBe("earlier: /usr/bin/with space\ntool: /usr/bin/new");
});

test("Contents are read from an archive that goes on after its last entry", async () => {
  const apt = await folderRepository({ node: 20 });
  const cwd = folder();
  const plain = await makeDeb("padded", "1", { compression: "none" });
  await sh(
    `ar x ${plain}; truncate -s 5M data.tar; gzip data.tar; ar rc padded.deb debian-binary control.tar data.tar.gz`,
    { cwd },
  );
  await apt.publish(join(cwd, "padded.deb"), ["--contents"]);
  expect(await sh(["zcat", join(apt.path, "dists/stable/main/Contents-amd64.gz")])).toBe(
    "usr/share/padded/version\tmisc/padded",
  );
});
