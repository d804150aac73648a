import { cpSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { debship } from "./debship.js";
import { folder, PROJECT, read } from "./system.js";

export function copyExample(name) {
  const cwd = folder();
  cpSync(join(PROJECT, "examples", name), cwd, { recursive: true });
  return cwd;
}

/**
 * Builds an example on this machine with the inputs of its own workflow, and gives the packages. `compile` replaces its
 * build command, and works in Debian 13.
 */
export async function buildExample(name, version = "1.0", compile) {
  const cwd = copyExample(name);
  await compile?.(cwd);
  const inputs = {
    ...parse(read(cwd, ".github/workflows/apt.yml")).jobs.release.with,
    "build-in": "host",
    "test-in": "none",
    ...(compile && { "build-command": ":", "build-depends": "dpkg", supports: "trixie" }),
  };
  const flags = Object.entries(inputs).flatMap(([input, value]) =>
    /^(setup|architectures)$/.test(input) ? [] : `--${input}=${value}`,
  );
  return JSON.parse((await debship(["build", "--json", `--version=${version}`, ...flags], { cwd })).stdout).files.map(
    (file) => join(cwd, file),
  );
}
