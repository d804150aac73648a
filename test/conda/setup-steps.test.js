// The workflows' steps for toolchains that have no action of GitHub's, with their makers' real packages.
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folder, PROJECT, read, sh } from "../kit/system.js";
import { runScript } from "../kit/workflow-steps.js";

const { steps } = parse(read(PROJECT, ".github/workflows/build.yml")).jobs.build;

async function setUp(tool, version) {
  const step = steps.find(({ env }) => env?.TOOL === tool);
  const registry = await sh("npm config get registry", { env: process.env });
  const env = { PATH: process.env.PATH, HOME: folder(), RUNNER_TEMP: folder(), npm_config_registry: registry };
  const result = await runScript(step.run, { TOOL: tool, WANTED: version }, { cwd: folder(), env, record: {} });
  return { ...result, env };
}

test.each([
  ["bun", "1.3.11", "bun --print Bun.version"],
  ["deno", "2.8.0", "deno eval 'console.log(Deno.version.deno)'"],
])("setup: %s=%s gives that version to the steps that follow", async (tool, version, command) => {
  const { code, output, env } = await setUp(tool, version);
  expect(code, output).toBe(0);
  expect([await sh(`command -v ${tool}`, { env }), await sh(command, { env })]).toEqual([
    `${env.RUNNER_TEMP}/${tool}/bin/${tool}`,
    version,
  ]);
});

test.each([
  ["0.0.999", /::error::setup: bun 0\.0\.999 cannot be installed/],
  ["latest", /::error::setup-version: bun needs a version number/],
])("setup: bun=%s fails clearly", async (version, message) => {
  expect(await setUp("bun", version)).toMatchObject({ code: 1, output: expect.stringMatching(message) });
});
