// The product, run as users and runners run it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { COMPILED, folder, nodeOf, read, run, succeeding, write } from "./system.js";

export const PRODUCT = process.env.TEST_PRODUCT;
export const CLI = [nodeOf(20), join(PRODUCT, "dist/cli.js")];

const CACHE = { XDG_CACHE_HOME: process.env.TEST_CACHE };

/** Thousands of runs share the compiled code. A run that is `plain` loads the product as a user's does. */
const starting = (node, plain) => [nodeOf(node), ...(plain ? [] : ["--import", COMPILED])];

/** The machine's own lists take seconds to read, and what they hold would decide on warnings. */
function aptWithoutPackages() {
  const path = folder();
  write(path, { "apt.conf": `Dir::State::Lists "${path}"; Dir::State::status "/dev/null";` });
  return { APT_CONFIG: join(path, "apt.conf") };
}

export function tryDebship(args, { node = 24, plain, env, ...options } = {}) {
  const apt = ["init", "doctor"].includes(args[0]) ? aptWithoutPackages() : {};
  return run([...starting(node, plain), CLI[1], ...args], { ...options, env: { ...CACHE, ...apt, ...env } });
}
export const debship = (args, options) => succeeding(tryDebship(args, options));

/** The environment in which debship's clock is `hours` ahead. */
export const later = (hours) => ({
  NODE_OPTIONS: `--import ${join(import.meta.dirname, "preload-clock.js")}`,
  TEST_HOURS: String(hours),
});

/** The environment in which debship is killed just before its `step`th change to the outside world. */
export const killedAt = (step) => ({
  NODE_OPTIONS: `--import ${join(import.meta.dirname, "preload-kill.js")}`,
  TEST_STEP: String(step),
});

/** One clear error: no stack trace, and a non-zero status. */
export async function expectRefusal(running, pattern, code) {
  const result = await running;
  expect(result.output).toMatch(pattern);
  expect(result.output).not.toMatch(/bug in debship|\n\s+at /);
  expect(result.output.match(/^(error: |::error::)/gm)).toHaveLength(1);
  if (code) expect(result.code).toBe(code);
  else expect(result.code).toBeGreaterThan(0);
  return result;
}

export function readOutputs(file) {
  const pairs = [...readFileSync(file, "utf8").matchAll(/^([\w-]+)(?:=(.*)|<<(.+)\n([^]*?)\n\3)$/gm)];
  return Object.fromEntries(pairs.map(([, name, plain, , delimited]) => [name, plain ?? delimited]));
}

/** Runs the action in the folder `path` as the runner does: Node 24, INPUT_ variables, and the defaults of action.yml. */
export async function runActionAt(path, inputs, { cwd = folder(), env = {}, token = "", strategy = {}, plain } = {}) {
  const action = parse(read(path, "action.yml"));
  expect(action.runs.using).toBe("node24");
  const context = {
    "github.token": token,
    "strategy.job-index": strategy.index ?? 0,
    "strategy.job-total": strategy.total ?? 1,
  };
  const defaults = Object.entries(action.inputs).map(([name, input]) => [
    name,
    (input.default ?? "").replace(/\$\{\{ (.*) \}\}/, (_, key) => context[key]),
  ]);
  const variables = Object.entries({ ...Object.fromEntries(defaults), ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    String(value),
  ]);
  const files = folder({ output: "", summary: "" });
  const temp = folder();
  const runner = {
    GITHUB_ACTIONS: "true",
    GITHUB_WORKSPACE: cwd,
    GITHUB_OUTPUT: join(files, "output"),
    GITHUB_STEP_SUMMARY: join(files, "summary"),
    RUNNER_TEMP: temp,
  };
  const result = await run([...starting(24, plain), join(path, action.runs.main)], {
    cwd,
    env: { ...CACHE, ...runner, ...env, ...Object.fromEntries(variables) },
  });
  return { ...result, outputs: readOutputs(runner.GITHUB_OUTPUT), summary: read(files, "summary"), temp };
}

export const tryAction = (name, inputs, options) =>
  runActionAt(join(PRODUCT, name === "build" ? "" : name), inputs, options);
export const action = (name, inputs, options) => succeeding(tryAction(name, inputs, options));
