// Runs a caller's workflow and the reusable workflows that it calls, against the stand-in for GitHub. It knows only
// what debship's workflows use.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { expect } from "vitest";
import { PRODUCT, readOutputs, runActionAt } from "./debship.js";
import { NO_PAGES_TOKEN, READ_TOKEN, TOKEN } from "./github/index.js";
import { folder, read, run, sh } from "./system.js";

const SELF = { workflow_repository: "example/debship", workflow_sha: "1".repeat(40) };
const SUCCESS = { name: "success", minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(true) };

function evaluate(expression, context) {
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(context), [SUCCESS]).parse();
  const result = new Evaluator(
    tree,
    JSON.parse(JSON.stringify(context), data.reviver),
    new Map([["success", SUCCESS]]),
  ).evaluate();
  return JSON.parse(JSON.stringify(result, data.replacer)) ?? "";
}

/** A token of the parser's as a plain value, with its expressions evaluated. */
function valueOf(token, context) {
  if (!token) return undefined;
  if ("expression" in token) return evaluate(token.expression, context);
  if (token.typeName() === "MappingToken")
    return Object.fromEntries([...token].map(({ key, value }) => [key.value, valueOf(value, context)]));
  return token.typeName() === "SequenceToken" ? [...token].map((item) => valueOf(item, context)) : token.value;
}

const child = (mapping, key) => mapping.find(key);

async function load(path) {
  const { context, value } = parseWorkflow({ name: path, content: read(path) }, new NoOperationTraceWriter());
  const template = await convertWorkflowTemplate(context, value);
  expect(context.errors.getErrors()).toEqual([]);
  // The converted template leaves out permissions and a step's inputs.
  return {
    root: value,
    jobs: template.jobs.map((job) => ({ ...job, raw: child(child(value, "jobs"), job.id.value) })),
  };
}

async function runStep(step, raw, context, job) {
  const { event, cwd, env, token, strategy } = job;
  const [inputs = {}, stepEnv] = [valueOf(child(raw, "with"), context), valueOf(step.env, context)];
  if (step.run) {
    const GITHUB_OUTPUT = join(folder({ output: "" }), "output");
    const result = await run(["bash", "-eo", "pipefail", "-c", valueOf(step.run, context)], {
      cwd,
      env: { ...env, ...stepEnv, GITHUB_OUTPUT },
    });
    return { ...result, outputs: readOutputs(GITHUB_OUTPUT) };
  }
  const uses = step.uses.value;
  job.record.given.push(inputs, stepEnv);
  if (uses.startsWith("./"))
    return runActionAt(join(cwd, uses), inputs, { cwd, env: { ...env, ...stepEnv }, token, strategy });
  if (uses.startsWith("actions/checkout@") && inputs.repository) {
    expect([inputs.repository, inputs.ref]).toEqual(Object.values(SELF));
    cpSync(PRODUCT, join(cwd, inputs.path), { recursive: true });
  } else if (uses.startsWith("actions/checkout@")) {
    await sh(
      ["git", "clone", "-q", ...(inputs["fetch-depth"] === "0" ? [] : ["--depth=1"]), `file://${event.project}`, "."],
      { cwd },
    );
  } else if (uses.startsWith("actions/download-artifact@")) {
    cpSync(event.artifacts[inputs.pattern], cwd, { recursive: true });
  } else expect(uses).toMatch(/^actions\/setup-/);
  return { code: 0, output: "", outputs: {} };
}

async function runJob(job, shared, event, granted) {
  const permissions = valueOf(child(job.raw, "permissions"), shared) ?? granted;
  for (const [scope, level] of Object.entries(permissions))
    expect(granted[scope], `${scope} is granted`).toMatch(level === "read" ? /read|write/ : /write/);
  const token = permissions.contents !== "write" ? READ_TOKEN : permissions.pages === "write" ? TOKEN : NO_PAGES_TOKEN;
  const matrices = valueOf(job.strategy, shared)?.matrix.include ?? [{}];
  const runOne = async (matrix, index) => {
    const context = { ...shared, matrix, steps: {}, job: event.job ?? SELF };
    const record = { id: job.id.value, runner: valueOf(job["runs-on"], context), token, given: [], log: "" };
    event.ran.push(record);
    const env = {
      ...event.github.runnerEnv(event.repo, event.ref, `${record.id}${index}`),
      ...event.runners?.[record.runner],
    };
    const state = { event, record, token, env, cwd: folder(), strategy: { index, total: matrices.length } };
    for (const [at, step] of job.steps.entries()) {
      if (!valueOf(step.if, context)) continue;
      const result = await runStep(step, child(job.raw, "steps").get(at), context, state);
      record.log += result.output;
      if (result.code !== 0) return void (record.failed = true);
      context.steps[step.id] = { outputs: result.outputs };
    }
    return valueOf(job.outputs, context) ?? {};
  };
  const results = await Promise.all(matrices.map(runOne));
  return results.includes(undefined) ? undefined : results.at(-1);
}

async function runWorkflow(path, event, { inputs, secrets }, granted) {
  const { root, jobs } = await load(path);
  const done = {};
  const context = { inputs, secrets, github: { ref: event.ref }, needs: done, jobs: done };
  for (const job of jobs) {
    if (job.needs?.some(({ value }) => !done[value]) || !valueOf(job.if, context)) continue;
    const passed = {
      inputs: valueOf(child(job.raw, "with"), context) ?? {},
      secrets: valueOf(child(job.raw, "secrets"), context) ?? {},
    };
    const outputs = job.ref
      ? await runWorkflow(
          join(PRODUCT, /\.github.*(?=@)/.exec(job.ref.value)[0]),
          event,
          passed,
          valueOf(child(job.raw, "permissions"), context),
        )
      : await runJob(job, context, event, granted);
    if (outputs) done[job.id.value] = { outputs };
  }
  if (event.ran.some(({ failed }) => failed)) return undefined;
  const declared = valueOf(child(root, "on"), context).workflow_call?.outputs;
  return declared ? Object.fromEntries(Object.entries(declared).map(([name, { value }]) => [name, value])) : done;
}

/** `event` has the `project` folder, the `github` stand-in, its `repo` and the `ref`; `runners` gives each label's environment. */
export async function drive(workflow, event, { inputs = {}, secrets = {} }) {
  const ran = [];
  event.github.artifacts.length = 0;
  return {
    jobs: await runWorkflow(join(event.project, workflow), { ...event, ran }, { inputs, secrets }, {}),
    ran,
    log: ran.map(({ log }) => log).join(""),
  };
}
