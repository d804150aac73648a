// `setup` on a machine that no workflow has prepared.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { debship } from "../kit/debship.js";
import { MAINTAINER } from "../kit/packages.js";
import { folder } from "../kit/system.js";

async function warningsOf(setup) {
  const config = { name: "tool", version: "1", maintainer: MAINTAINER, description: "does things", setup };
  const cwd = folder({
    "debship.yml": JSON.stringify({ ...config, "build-command": "echo >made", files: "made -> /usr/share/tool/" }),
    "bin/java": `#!/bin/sh\necho 'openjdk version "1.8.0_402"' >&2\n`,
  });
  chmodSync(join(cwd, "bin/java"), 0o755);
  const { stderr } = await debship(["build"], { cwd, env: { PATH: `${cwd}/bin:/usr/bin:/bin` } });
  return stderr.match(/"setup" .*/g) ?? [];
}

test("a toolchain that is missing, or of another version, is named", async () => {
  expect(await warningsOf("zig java=17 python=2")).toEqual([
    '"setup" names zig, but this machine has no zig. Install it yourself: only the reusable workflows do that for you.',
    '"setup" asks for java 17, but this build uses this machine\'s java 8.0.',
    expect.stringMatching(/asks for python 2, .* python 3\.\d+/),
  ]);
});

test("a version that fits, and one that is no number, give no warning", async () => {
  expect(await warningsOf("java=8 python=3 go=stable")).toEqual([]);
});
