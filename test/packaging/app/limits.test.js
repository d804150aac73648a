// Reading AppImages and jars: exactly, within the limits of any archive, and without running them.
import { existsSync, linkSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { UserError } from "../../../src/base/errors";
import { javaNeededBy, readJar } from "../../../src/packaging/archive/jar";
import { unpack } from "../../../src/packaging/archive/unpack";
import { appImageOf, classFor, filesOf, jarOf } from "../../kit/apps.js";
import { expectRefusal, tryDebship } from "../../kit/debship.js";
import { build, buildFlags, compile, listing } from "../../kit/packages.js";
import { folder, sh, write } from "../../kit/system.js";
import { script } from "../../kit/trial.js";

const UNCOMPRESSED = "-noI -noD -noF -noX";
const fileWith = (name, bytes) => join(folder({ [name]: bytes }), name);
const refusal = (app, message) => expectRefusal(tryDebship(buildFlags({ app }), { cwd: folder() }), message);

/** The same bytes, with the first `text` replaced by one of its length. */
function patched(bytes, text, replacement) {
  const copy = Buffer.from(bytes);
  copy.write(replacement, copy.indexOf(text), "latin1");
  return copy;
}

test.each(["-comp gzip -b 4K", "-comp xz -Xbcj x86", "-comp zstd -b 1M", `${UNCOMPRESSED} -always-use-fragments`])(
  "an AppImage made with %s is unpacked exactly",
  async (options) => {
    const many = Array.from({ length: 700 }, (_, at) => [`many/file-with-a-long-name-${at}`, `${at}`.repeat(at * 3)]);
    const appDir = folder({ ...Object.fromEntries(many), AppRun: script("true"), "ü/bash": readFileSync("/bin/bash") });
    truncateSync(join(write(appDir, { holes: "start" }), "holes"), 3_000_000);
    linkSync(join(appDir, "AppRun"), join(appDir, "twin"));
    symlinkSync("ü/bash", join(appDir, "link"));
    const tree = await unpack(await appImageOf(appDir, { options }), "app");
    expect(await sh(["diff", "-r", "--no-dereference", appDir, tree.top])).toBe("");
    expect(await sh("find . -type f -perm -100 | sort", { cwd: tree.top })).toBe("./AppRun\n./twin");
  },
);

test("nothing of an AppImage is run, and it loses links that lead out, devices and set-id bits", async () => {
  const mark = join(folder(), "ran");
  const marking = `#include <stdio.h>\nint main(void) { fopen("${mark}", "w"); }`;
  const appDir = folder({ AppRun: script(`touch ${mark}`), helper: script("true") });
  symlinkSync("/etc/passwd", join(appDir, "absolute"));
  symlinkSync("../..", join(appDir, "up"));
  const options = "-p 'disk b 666 0 0 8 0' -p 'helper m 4755 0 0'";
  const app = await appImageOf(appDir, { options, runtime: readFileSync(await compile(marking)) });
  const { file, stderr } = await build(folder(), { app });
  expect(await filesOf(file)).toEqual(["/usr/bin/hello", "/usr/lib/hello/AppRun", "/usr/lib/hello/helper"]);
  expect((await listing(file))["/usr/lib/hello/helper"]).toBe("-rwxr-xr-x root/root");
  expect(stderr).toMatch(/disk is a device[^]*helper has a set-uid[^]*absolute links to[^]*up links to/);
  expect(existsSync(mark)).toBe(false);
});

test("an AppImage is refused if it leaves its folder, is too large, or cannot be read", async () => {
  const plain = readFileSync(await appImageOf(folder({ AppRun: "x", "QQ/evil": "x" }), { options: UNCOMPRESSED }));
  const start = plain.indexOf("hsqs");
  const inside = (text, replacement) =>
    Buffer.concat([plain.subarray(0, start), patched(plain.subarray(start), text, replacement)]);
  await refusal(fileWith("a", inside("QQ", "..")), /contains "\.\.", which leads out of its folder/);
  await refusal(fileWith("a", inside("hsqs", "DWAR")), /contains no SquashFS file system/);
  await refusal(fileWith("a", plain.subarray(0, start + 120)), /its file system is damaged/);
  await refusal(
    await appImageOf(folder({ AppRun: "x" }), { options: "-comp lz4" }),
    /not compressed with gzip, xz or zstd/,
  );

  const huge = folder({ AppRun: "x", zeros: "" });
  truncateSync(join(huge, "zeros"), 2 ** 31 + 1);
  await refusal(await appImageOf(huge, { options: "-b 1M" }), /unpacks to more than the limit of 2 GiB/);
});

test("a jar is refused if it has too many entries", async () => {
  const jar = await jarOf({});
  const start = jar.indexOf("PK\x01\x02", 0, "latin1");
  const end = jar.indexOf("PK\x05\x06", 0, "latin1");
  const list = Buffer.concat(Array(100_001).fill(jar.subarray(start, end)));
  const last = Buffer.from(jar.subarray(end));
  last.writeUInt32LE(list.length, 12);
  await refusal(fileWith("a.jar", Buffer.concat([jar.subarray(0, start), list, last])), /limit of 200000 entries/);
});

test("a jar is refused if it leaves its folder or is too large", async () => {
  const jar = await jarOf({ "QQ/Main.class": classFor(8) });
  await refusal(
    fileWith("a.jar", Buffer.from(jar.toString("latin1").replaceAll("QQ/", "../"), "latin1")),
    /leads out of its folder/,
  );
  const huge = Buffer.from(jar);
  huge.writeUInt32LE(2 ** 32 - 2, huge.indexOf("PK\x01\x02", 0, "latin1") + 24);
  await refusal(fileWith("a.jar", huge), /unpacks to more than the limit of 2 GiB/);
});

test("damage anywhere in an AppImage or a jar gives a clear error, or none", async () => {
  const appDir = folder({ AppRun: "x", "a/b/c": "y".repeat(5000) });
  const image = readFileSync(await appImageOf(appDir, { options: `${UNCOMPRESSED} -nopad -b 4K` }));
  const jar = await jarOf({ "app/Main.class": classFor(8, "x".repeat(99)) });
  const file = fileWith("damaged", "");
  const tables = [...Array(96).keys()].map((at) => image.indexOf("hsqs") + at);
  tables.push(...[...Array(400).keys()].map((at) => image.length - 1 - at));
  const cases = [
    [image, fc.constantFrom(...tables), () => unpack(file, "app")],
    [jar, fc.nat(jar.length - 1), () => [readJar(file), javaNeededBy(file)]],
  ];
  for (const [bytes, places, open] of cases) {
    const property = fc.asyncProperty(places, fc.nat(255), async (at, value) => {
      writeFileSync(file, Buffer.from(bytes).fill(value, at, at + 1));
      const error = await Promise.resolve()
        .then(open)
        .then(() => new UserError("none"))
        .catch((thrown) => thrown);
      expect(error).toBeInstanceOf(UserError);
    });
    await fc.assert(property, { seed: 28, numRuns: 120 });
  }
});
