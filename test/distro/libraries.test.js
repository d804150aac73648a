// build, import and check take a library's package from one table.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { debship } from "../kit/debship.js";
import { build, buildFlags, compile, fieldOf } from "../kit/packages.js";
import { folder } from "../kit/system.js";
import { importing, startUpstreams } from "../kit/upstreams.js";

/** The program `hello` in `cwd`, linked against an empty library of that name. */
async function needing(soname, cwd, compiler = "gcc") {
  const flags = ["-shared", "-fPIC", `-Wl,-soname,${soname}`];
  const library = await compile("void used(void) {}", { compiler, name: soname, flags });
  return compile("void used(void); int main(void) { used(); }", { compiler, cwd, flags: [library] });
}

test.each([
  ["libgcc_s.so.1", "libc6 (>= 2.34), libgcc-s1"],
  ["libcrypto.so.3", "libc6 (>= 2.34), libssl3t64 | libssl3"],
])("an arm64 program that needs %s gets the same dependencies from build and from import", async (soname, depends) => {
  const cwd = folder();
  const program = await needing(soname, cwd, "aarch64-linux-gnu-gcc");
  const built = await build(cwd, { binaries: "hello" });
  const { deb } = await importing(await startUpstreams(), "v1.0", { "hello-linux-arm64": readFileSync(program) });
  expect([await fieldOf(built.file, "Depends"), await fieldOf(deb, "Depends")]).toEqual([depends, depends]);
  expect(built.stderr).not.toContain("warning");
});

test.each([
  ["libssl3", "auto", /installs on Debian 12/],
  ["libssl3", "false", /installs on Debian 12/],
  ["curl", "false", /no package is known for libcrypto\.so\.3/],
])(
  "build and check say the same of libcrypto with depends: %s and shlibdeps: %s",
  async (depends, shlibdeps, claim) => {
    const cwd = folder();
    await needing("libcrypto.so.3", cwd);
    const { stdout } = await debship(buildFlags({ binaries: "hello", depends, shlibdeps }), { cwd });
    const { stderr } = await debship(["check", "debs", "--supports=bookworm"], { cwd });
    expect(stdout).toMatch(claim);
    expect(stderr).toMatch(claim);
  },
);
