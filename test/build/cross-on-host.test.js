// `cross` without a clean root, and on a machine that has no emulator.
import { join } from "node:path";
import { expect, test } from "vitest";
import { tryDebshipAfter } from "../kit/cross.js";
import { debship, expectRefusal, tryDebship } from "../kit/debship.js";
import { buildFlags, fieldOf } from "../kit/packages.js";
import { makeProject } from "../kit/sources.js";
import { folder, sh } from "../kit/system.js";

const flags = (command, more) =>
  buildFlags({ architecture: "armhf", cross: "true", "build-command": command, binaries: "hello", ...more });

test("this machine's cross compiler is used, and what it makes runs, as the same user", async () => {
  const cwd = makeProject();
  const { output } = await debship(flags('make; echo "$(./hello) as $(id -u) on $(uname -m)"'), { cwd });
  expect(output).toContain(`from source as ${process.getuid()} on armv7l`);
  expect(await fieldOf(join(cwd, "debs/hello_1.0-1_armhf.deb"), "Depends")).toBe("libc6 (>= 2.34)");
});

test.each([
  ["a library", "make CFLAGS=-lz", {}, /only in a clean root\. Add this line: build-in: bookworm/],
  ["a compiler", "make", { architecture: "mips64el" }, /sudo apt-get install g\+\+-mips64el-linux-gnuabi64/],
])("a build that is missing %s says how to get it", async (_, command, more, advice) => {
  await expectRefusal(tryDebship(flags(command, more), { cwd: makeProject() }), advice);
});

test("without qemu, only what runs a program of the other architecture fails, and names the package", async () => {
  const tools = folder();
  await sh("ln -s /usr/bin/* .; rm -f qemu-*", { cwd: tools });
  const withoutQemu = `mount -t tmpfs tmpfs /proc/sys/fs/binfmt_misc; export PATH=${tools}`;
  const building = (...args) => tryDebshipAfter(withoutQemu, flags(...args), { cwd: makeProject() });
  expect(await building("make")).toMatchObject({ code: 0 });
  await expectRefusal(
    building("make", { cross: "false", "build-in": "bookworm" }),
    /qemu-user-static is not installed/,
  );
});
