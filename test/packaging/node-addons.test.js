// Addons in any package that has node_modules. These are stand-ins with the symbols by which Node knows an addon.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectRefusal, tryDebship } from "../kit/debship.js";
import { build, buildFlags, compile, fieldOf, listing } from "../kit/packages.js";
import { folder, nodeOf, sh } from "../kit/system.js";
import { findingsIn, tryOut } from "../kit/trial.js";

const MODULES = "usr/lib/node_modules/hello/node_modules";
const addon = async (symbol, compiler = "gcc") =>
  readFileSync(await compile(`void *${symbol}(void) { return 0; }`, { compiler, flags: ["-shared", "-fPIC"] }));
const forAbi = (number) => addon(`node_register_module_v${number}`);
const forNodeApi = (compiler) => addon("napi_register_module_v1", compiler);

/** A staged tree, as `npm install --global` leaves it, with the module `answer`. */
function staged(files, manifest = {}, list = "dependencies") {
  const inModule = Object.entries({ "package.json": JSON.stringify({ name: "answer", ...manifest }), ...files });
  return folder({
    "tree/usr/lib/node_modules/hello/package.json": JSON.stringify({ name: "hello", [list]: { answer: "1" } }),
    ...Object.fromEntries(inModule.map(([path, content]) => [`tree/${MODULES}/answer/${path}`, content])),
  });
}
const OPTIONS = { root: "tree", depends: "nodejs" };

test("addons for several versions of Node allow each of those, and no other", async () => {
  const cwd = staged({ "a/answer.node": await forAbi(115), "b/answer.node": await forAbi(137) });
  const { file } = await build(cwd, OPTIONS);
  expect(await fieldOf(file, "Depends")).toBe("nodejs (>= 20), nodejs (<< 21) | nodejs (>= 24), nodejs (<< 25)");
  await build(cwd, { ...OPTIONS, supports: "trixie", gate: "off" });
  await expectRefusal(tryDebship(buildFlags({ ...OPTIONS, supports: "bookworm", gate: "off" }), { cwd }), /Debian 12/);
});

test("an addon for a version that is not known gets a warning", async () => {
  const { stderr } = await build(staged({ "answer.node": await forAbi(999) }), OPTIONS);
  expect(stderr).toContain("addon of answer works with only one version of Node, and debship cannot detect which");
});

test("of prebuilt addons, only that of the architecture stays", async () => {
  const cwd = staged({
    "binding.gyp": "{}",
    "prebuilds/linux-x64/answer.node": await forNodeApi(),
    "prebuilds/linux-arm64/answer.node": await forNodeApi("aarch64-linux-gnu-gcc"),
  });
  for (const [architecture, word] of Object.entries({ amd64: "x64", arm64: "arm64" })) {
    const { file } = await build(cwd, { ...OPTIONS, architecture });
    expect(Object.keys(await listing(file)).filter((path) => path.endsWith(".node"))).toEqual([
      `/${MODULES}/answer/prebuilds/linux-${word}/answer.node`,
    ]);
    expect(await fieldOf(file, "Depends")).toBe("nodejs");
  }
  await expectRefusal(tryDebship(buildFlags({ ...OPTIONS, architecture: "all" }), { cwd }), /take "all" out of/);
});

test("modules that were installed for another architecture are refused, not emptied", async () => {
  const cwd = staged({ "build/Release/answer.node": await forNodeApi() });
  await expectRefusal(tryDebship(buildFlags({ ...OPTIONS, architecture: "arm64" }), { cwd }), /built for amd64/);
});

test("an addon that was not built is an error, unless the program can do without", async () => {
  const files = { "binding.gyp": "{}" };
  await expectRefusal(tryDebship(buildFlags(OPTIONS), { cwd: staged(files) }), /answer has a binding\.gyp, but/);
  const tolerant = staged(files, { scripts: { install: "node-gyp rebuild || exit 0" } });
  for (const cwd of [tolerant, staged(files, {}, "optionalDependencies")])
    expect((await build(cwd, OPTIONS)).stderr).toContain("It may work without");
});

test("the trial has the package's Node load each addon", async () => {
  const home = folder({
    "DEBIAN/control":
      "Package: hello\nVersion: 1\nArchitecture: amd64\nMaintainer: A <a@example.org>\nDescription: x\n",
    [`${MODULES}/old/old.node`]: await forAbi(108),
    [`${MODULES}/both/old.node`]: await forAbi(108),
    [`${MODULES}/both/right.node`]: await forAbi(115),
    [`${MODULES}/stable/stable.node`]: await forNodeApi(),
  });
  const deb = `${folder()}/hello.deb`;
  await sh(`install -D ${nodeOf(20)} ${MODULES}/node/bin/node; dpkg-deb -Znone --root-owner-group --build . ${deb}`, {
    cwd: home,
  });
  expect(findingsIn(await tryOut(deb))).toEqual({
    faults: [expect.stringContaining(`cannot load the native addon of /${MODULES}/old.`)],
    warnings: [],
  });
});
