import { randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, expectRefusal } from "../kit/debship.js";
import { makeDeb } from "../kit/packages.js";
import { folderRepository, testKey } from "../kit/repository.js";
import { asRoot, folder, sh } from "../kit/system.js";

test.each([
  ["a folder", "$disk/apt"],
  ["a git branch", "file://$disk/apt.git"],
])("out of disk, %s keeps its old state, and the next run succeeds", async (_, repository) => {
  const small = await makeDeb("small");
  const big = await makeDeb("big", "1", { files: { noise: randomBytes(3_000_000) } });
  const asUs = `setpriv --reuid=${process.getuid()} --regid=${process.getgid()} --clear-groups`;
  const debship = (command) =>
    `${asUs} ${CLI.join(" ")} ${command} --repository ${repository} --signing-key ${key.file}`;
  const key = await testKey();
  const script = `disk=${folder()}; mount -t tmpfs -o size=2m none $disk; ${asUs} git init -q --bare $disk/apt.git
${debship(`publish ${small}`)} >/dev/null
${debship(`publish ${big}`)} 2>&1 || echo "status $?"
${debship("verify --deep")}
mount -o remount,size=20m $disk
${debship(`publish ${big}`)} >/dev/null
${debship("verify --deep")}`;
  expect(await sh(asRoot(["unshare", "--mount", "sh", "-ec", script]))).toMatch(
    /^error: [^]*Free some [^]*status 1\n.*\nstable +1 +ok\n.*\nstable +2 +ok$/,
  );
});

test.each(["pool", "dists", "conf", ".debship"])(
  "a link at %s that leads out of the repository is not written through",
  async (name) => {
    const apt = await folderRepository();
    const outside = folder();
    mkdirSync(apt.path);
    symlinkSync(outside, join(apt.path, name));
    await expectRefusal(apt.attempt(["publish", await makeDeb("tool")]), /is a link that leads out of the repository/);
    expect([readdirSync(outside), readdirSync(apt.path)]).toEqual([[], [name]]);
  },
);
