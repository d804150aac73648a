import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, fieldOf, greeter, listing, unpack } from "../kit/packages.js";
import { contents, folder, sh } from "../kit/system.js";

async function withSymbols(compiler = "gcc") {
  const cwd = folder({ "hello.c": greeter("hi"), "own.c": "int own(void) { return 0; }" });
  await sh(
    `${compiler} -g -o hello hello.c; ${compiler} -g -Wl,--build-id=none -o anonymous hello.c; ln hello hi
    ${compiler} -g -c -fPIC own.c; ${compiler} -shared -Wl,-soname,libown.so.1 -o libown.so.1 own.o; ar rc libown.a own.o`,
    { cwd },
  );
  return cwd;
}
const OPTIONS = {
  binaries: ["hello", "hi", "anonymous"],
  files: "libown.* -> /usr/lib/${multiarch}/",
  shlibdeps: false,
};

test.each(["gcc", "aarch64-linux-gnu-gcc"])("what %s made loses its symbols in the package alone", async (compiler) => {
  const cwd = await withSymbols(compiler);
  const before = contents(cwd);
  const output = folder();
  const { file, files } = await build(cwd, { ...OPTIONS, strip: true, output });
  expect([contents(cwd), files]).toEqual([before, [file]]);
  const tree = await unpack(file);
  expect(await sh("readelf -SW usr/bin/* usr/lib/*/*.so.1", { cwd: tree })).not.toMatch(/\.symtab|\.debug_/);
  expect(await sh("readelf -SW usr/lib/*/*.a", { cwd: tree })).not.toMatch(/\.debug_/);
  expect(await sh("readelf -sW usr/lib/*/libown.* | grep -c ' own$'; stat -c %h usr/bin/hi", { cwd: tree })).toBe(
    "2\n2",
  );
  if (compiler === "gcc") expect(await sh("usr/bin/hello", { cwd: tree })).toBe("hi");
});

test("dbgsym keeps the symbols in a second package, where debuggers look", async () => {
  const cwd = await withSymbols();
  const [one, again] = await Promise.all(
    [1, 2].map(() => build(cwd, { ...OPTIONS, strip: "dbgsym", output: folder() })),
  );
  const debug = one.files[1];
  expect(debug).toMatch(/hello-dbgsym_1.0-1_amd64.deb$/);
  expect(readFileSync(debug).equals(readFileSync(again.files[1]))).toBe(true);
  expect(await fieldOf(debug, "Depends")).toBe("hello (= 1.0-1)");
  const [, start, rest] = /Build ID: (..)(\w+)/.exec(await sh("readelf -n hello", { cwd }));
  expect(await fieldOf(debug, "Build-Ids")).toContain(start + rest);
  expect(await listing(debug)).toHaveProperty(["/usr/share/doc/hello-dbgsym"], "-> hello");
  for (const path of [`.build-id/${start}/${rest}.debug`, "usr/bin/anonymous.debug"])
    expect(await sh(["readelf", "--debug-dump=info", join(await unpack(debug), "usr/lib/debug", path)])).toContain(
      "hello.c",
    );
  expect(await sh("readelf -p .gnu_debuglink usr/bin/anonymous", { cwd: await unpack(one.file) })).toContain(
    "anonymous.debug",
  );
});

test("a program that carries data at its end is left whole", async () => {
  const cwd = await withSymbols();
  appendFileSync(join(cwd, "hello"), "the packed program");
  const { file, stderr } = await build(cwd, { binaries: "hello", strip: true, shlibdeps: false });
  expect(stderr).toMatch(/strip: \/usr\/bin\/hello is not stripped/);
  await sh(["cmp", join(cwd, "hello"), join(await unpack(file), "usr/bin/hello")]);
});

test("a staged root that the program never reached is warned of", async () => {
  const cwd = await withSymbols();
  const options = { root: "staged", strip: true, shlibdeps: false };
  await sh("install -D hello.c staged/usr/share/hello/hello.c", { cwd });
  expect((await build(cwd, options)).stderr).toMatch(/strip: hello contains no compiled program.* into staged/);
  await sh("install -D hello staged/usr/bin/hello", { cwd });
  expect((await build(cwd, options)).stderr).not.toContain("no compiled program");
});
