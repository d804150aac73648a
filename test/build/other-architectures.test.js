// What is said of a package for another architecture than this machine's.
import { expect, test } from "vitest";
import { askDpkg } from "../../src/packaging/dependencies/ask-dpkg";
import { debship } from "../kit/debship.js";
import { buildFlags, compile } from "../kit/packages.js";
import { folder } from "../kit/system.js";

/** A package for arm64 with one ELF file. */
const packageOf = (name, item, linkage, shlibs = "") => ({
  architecture: "arm64",
  draft: { name, items: new Map(), controlFiles: new Map([["shlibs", shlibs]]) },
  elfFiles: [{ item, needed: [], ...linkage }],
});

test("dpkg-shlibdeps finds a library of the same cross build in the target's folder", async () => {
  const compiler = "aarch64-linux-gnu-gcc";
  const soname = "libanswer.so.1";
  const flags = ["-nostdlib", "-shared", `-Wl,-soname,${soname}`];
  const library = await compile("void answer(void) {}", { compiler, name: soname, flags });
  const source = "void answer(void); void _start(void) { answer(); }";
  const program = await compile(source, { compiler, flags: ["-nostdlib", library] });
  const ask = packageOf("ask", { path: "usr/bin/ask", content: program }, { needed: [soname] });
  const item = { path: `usr/lib/aarch64-linux-gnu/${soname}`, content: library };
  const libanswer = packageOf("libanswer1", item, { soname }, "libanswer 1 libanswer1\n");
  expect(await askDpkg(ask, [ask, libanswer], folder())).toMatchObject({
    relations: [[{ name: "libanswer1" }]],
    unknown: [],
  });
});

test.each([
  ["riscv64", "Debian 13, Ubuntu 22.04, Ubuntu 24.04, Ubuntu 26.04"],
  ["i386", "Debian 12, Debian 13"],
])("a package for %s is said to install only in distros that have it", async (architecture, distros) => {
  const { stdout } = await debship(buildFlags({ architecture, depends: "libc6 (>= 2.34)" }), { cwd: folder() });
  expect(/installs on (.*), but not on /.exec(stdout)?.[1], stdout).toBe(distros);
});
