import { readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, debship } from "../kit/debship.js";
import { build, buildFlags, unpack } from "../kit/packages.js";
import { folderRepository } from "../kit/repository.js";
import { contents, folder, PROJECT, read, sh } from "../kit/system.js";

const SOURCE = readFileSync(join(PROJECT, "node_modules/typescript/lib/typescript.js"));
const PAYLOADS = {
  text: () => SOURCE.subarray(0, 3e6),
  x86: () => readFileSync("/usr/bin/git"),
  arm64: () => readFileSync("/usr/aarch64-linux-gnu/lib/libc.so.6"),
};
const asData = { files: "data -> /opt/", "architecture-exempt": "/opt/data" };
const filtersOf = (file) =>
  sh(`ar x ${file} data.tar.xz; xz --robot -lvv data.tar.xz | grep ^block`, { cwd: folder() });

test.each([
  ["text", "auto"],
  ["x86", "auto"],
  ["arm64", "auto"],
  ["text", "gzip"],
  ["text", "zstd"],
])("%s with %s gives the same bytes on one core as on all", async (kind, compression) => {
  const cwd = folder({ data: PAYLOADS[kind]() });
  const { file } = await build(cwd, { ...asData, compression });
  await sh(["taskset", "1", ...CLI, ...buildFlags({ ...asData, compression, output: "again" })], { cwd });
  expect(contents(join(cwd, "again"))).toEqual(contents(join(cwd, "debs")));
  expect(readFileSync(join(await unpack(file), "opt/data")).equals(PAYLOADS[kind]())).toBe(true);
  if (compression !== "auto") return;
  // Ubuntu 22.04's xz has no filter for arm64.
  const filters = (await filtersOf(file)).match(/--(?!lzma2)\w+/g) ?? [];
  expect(filters).toEqual(kind === "x86" ? ["--x86", "--x86"] : []);
});

test("where Node has another zlib, gzip gives the same bytes", async () => {
  const cwd = folder({
    data: PAYLOADS.text(),
    "other-zlib.cjs": `const zlib = require("node:zlib");
for (const name of ["deflateRaw", "deflateRawSync"]) {
  const real = zlib[name];
  Object.defineProperty(zlib, name, { value: (bytes, options, done) => real(bytes, { ...options, memLevel: 3 }, done) });
}`,
  });
  await build(cwd, { ...asData, compression: "gzip" });
  await build(cwd, { ...asData, compression: "gzip", output: "again" }, { NODE_OPTIONS: "--require ./other-zlib.cjs" });
  expect(contents(join(cwd, "again"))).toEqual(contents(join(cwd, "debs")));
});

test.each(["auto", "zstd"])("with %s, a copy that lies 9 MB further on costs next to nothing", async (compression) => {
  const sizeOf = async (files) =>
    statSync((await build(folder(files), { files: "*.js -> /opt/", compression })).file).size;
  // Each pair lies within one half, which is a block of xz.
  const once = { "a.js": SOURCE, "c.js": Buffer.alloc(2 * SOURCE.length + 1e4) };
  expect(await sizeOf({ ...once, "b.js": SOURCE })).toBeLessThan(1.1 * (await sizeOf(once)));
});

test("the changelog of a tuned package is found; behind the x86 filter, only with xz installed", async () => {
  const tools = folder();
  symlinkSync("/bin/sh", join(tools, "sh"));
  const publishing = async (kind, env) => {
    const cwd = folder({ data: PAYLOADS[kind](), "CHANGELOG.md": "# 1.0\n\n- Greets politely.\n" });
    const { file } = await build(cwd, { ...asData, changelog: "CHANGELOG.md" });
    const apt = await folderRepository();
    const { stderr } = await apt.publish(file, ["--url", apt.url], env);
    return { stderr, isFound: !read(apt.path, "changelogs/main/h/hello/hello_1.0-1.txt").includes("No changes") };
  };
  expect((await publishing("x86")).isFound).toBe(true);
  expect((await publishing("text", { PATH: tools })).isFound).toBe(true);
  expect((await publishing("x86", { PATH: tools })).stderr).toMatch(/warning: .* xz is not installed/);
});

test("a long build shows a few plain lines in a log, and overwrites one line on a terminal", async () => {
  const cwd = folder();
  await sh("truncate -s 80M data", { cwd });
  const args = buildFlags({ files: "data -> /opt/", compression: "gzip" });
  const { stderr } = await debship(args, { cwd });
  expect(stderr.match(/^Compressing: \d.* of \d.*$/gm)).toHaveLength(3);
  expect(stderr).not.toMatch(/\r/);
  const command = [...CLI, ...args].map((word) => `'${word}'`).join(" ");
  const shown = await sh(["script", "--quiet", "--return", "--command", command, "/dev/null"], { cwd });
  expect(shown).toContain("\r\x1b[KCompressing: ");
  expect(shown).not.toMatch(/Compressing[^\r]*\r?\n/);
});
