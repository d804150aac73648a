// Runs a caller's workflow and the reusable workflows that it calls, against the stand-in for GitHub. It knows only
// what debship's workflows use.
import { join } from "node:path";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { expect } from "vitest";
import { PRODUCT } from "./debship.js";
import { ACTIONS_TOKEN, NO_PAGES_TOKEN, READ_TOKEN, TOKEN } from "./github/index.js";
import { folder, read } from "./system.js";
import { runScript, runUses } from "./workflow-steps.js";

/** `context.failed` tells whether an earlier step, or a job that is needed, has failed. */
function evaluate(expression, { failed = false, ...context }) {
  const statuses = Object.entries({ success: !failed, failure: failed, always: true, cancelled: false }).map(
    ([name, value]) => ({ name, minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(value) }),
  );
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(context), statuses).parse();
  const result = new Evaluator(
    tree,
    JSON.parse(JSON.stringify(context), data.reviver),
    new Map(statuses.map((status) => [status.name, status])),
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
    jobs: template.jobs.map((job) => ({
      ...job,
      raw: child(child(value, "jobs"), job.id.value),
      workflowEnv: child(value, "env"),
    })),
  };
}

function tokenFor({ contents, pages, actions }) {
  if (contents !== "write") return READ_TOKEN;
  return actions === "write" ? ACTIONS_TOKEN : pages === "write" ? TOKEN : NO_PAGES_TOKEN;
}

async function runJob(job, shared, event, permissions) {
  const matrices = valueOf(job.strategy, shared)?.matrix.include ?? [{}];
  const environment = valueOf(child(job.raw, "environment"), shared);
  const secrets = { ...shared.secrets, ...event.environments?.[environment?.name ?? environment] };
  const runOne = async (matrix, index) => {
    const strategy = { "job-index": index, "job-total": matrices.length };
    const context = { ...shared, secrets, matrix, strategy, steps: {}, failed: false };
    const id = job.id.value;
    const runner = valueOf(job["runs-on"], context);
    const token = tokenFor(permissions);
    context.github = { ...shared.github, token };
    const record = { id, name: valueOf(job.name, context), runner, token, given: [], used: [], log: "" };
    event.ran.push(record);
    const env = {
      PATH: process.env.PATH,
      RUNNER_TEMP: folder(),
      ...(permissions["id-token"] === "write" && { ACTIONS_ID_TOKEN_REQUEST_URL: `${event.github.url}/oidc` }),
      ...event.github.runnerEnv(event.repo, event.ref, `${id}${index}`),
      ...(event.payload && {
        GITHUB_EVENT_NAME: event.name,
        GITHUB_EVENT_PATH: join(folder({ "event.json": JSON.stringify(event.payload) }), "event.json"),
      }),
      ...valueOf(job.workflowEnv, context),
      ...valueOf(job.env, context),
      ...event.runners?.[runner],
    };
    const state = {
      event,
      record,
      token,
      permissions,
      env,
      cwd: folder(),
      strategy: { index, total: matrices.length },
    };
    for (const [at, step] of job.steps.entries()) {
      if (!valueOf(step.if, context)) continue;
      const [inputs = {}, stepEnv] = [child(child(job.raw, "steps").get(at), "with"), step.env].map((part) =>
        valueOf(part, context),
      );
      record.given.push(inputs, stepEnv);
      const result = await (step.run
        ? runScript(valueOf(step.run, context), stepEnv, state)
        : runUses(step.uses.value, inputs, stepEnv, state));
      record.log += result.output;
      record.summary = (record.summary ?? "") + (result.summary ?? "");
      if (result.code !== 0 && !step["continue-on-error"]) record.failed = context.failed = true;
      context.steps[step.id] = { outputs: result.outputs, outcome: result.code === 0 ? "success" : "failure" };
    }
    event.afterJob?.(id);
    return { result: record.failed ? "failure" : "success", outputs: valueOf(job.outputs, context) ?? {} };
  };
  const results = await Promise.all(matrices.map(runOne));
  // Of a matrix, each output is the last one that is not empty.
  const outputs = results.flatMap((each) => Object.entries(each.outputs)).filter(([, value]) => value !== "");
  return {
    result: results.some(({ result }) => result === "failure") ? "failure" : "success",
    outputs: { ...results[0].outputs, ...Object.fromEntries(outputs) },
  };
}

/** A stored secret is known by its stored name only, and a workflow gets no other secrets than it is passed. */
function callWorkflow(job, context, event, permissions) {
  const secrets = valueOf(child(job.raw, "secrets"), context) ?? {};
  const inputs = Object.entries(valueOf(child(job.raw, "with"), context) ?? {});
  const passed = {
    inputs: Object.fromEntries(inputs.map(([name, value]) => [name, String(value)])),
    secrets: secrets === "inherit" ? context.secrets : secrets,
  };
  return runWorkflow(join(PRODUCT, /\.github[^@]*/.exec(job.ref.value)[0]), event, passed, permissions);
}

async function runWorkflow(path, event, { inputs, secrets }, granted) {
  const { root, jobs } = await load(path);
  const github = {
    ref: event.ref,
    event_name: event.name ?? "push",
    event: event.payload ?? {},
    repository: event.repo.name,
    run_id: "7",
    run_attempt: "1",
  };
  const shared = { inputs, secrets, github };
  const permissionsOf = (job) => valueOf(child(job.raw, "permissions") ?? child(root, "permissions"), shared);
  // Asking for more than the caller grants invalidates the run, even in a job that would be skipped.
  for (const [scope, level] of granted ? jobs.flatMap((job) => Object.entries(permissionsOf(job) ?? {})) : [])
    expect(granted[scope], `${scope} is granted`).toMatch(level === "read" ? /read|write/ : /write/);
  const done = {};
  const running = {};
  for (const job of jobs) {
    const needed = (job.needs ?? []).map(({ value }) => value);
    running[job.id.value] = Promise.all(needed.map((id) => running[id])).then(async () => {
      const needs = Object.fromEntries(needed.map((id) => [id, done[id]]));
      const context = { ...shared, needs, failed: needed.some((id) => done[id].result !== "success") };
      done[job.id.value] = valueOf(job.if, context)
        ? await (job.ref ? callWorkflow : runJob)(job, context, event, permissionsOf(job) ?? granted ?? {})
        : { result: "skipped", outputs: {} };
    });
  }
  await Promise.all(Object.values(running));
  const declared = Object.entries(valueOf(child(root, "on"), { ...shared, jobs: done }).workflow_call?.outputs ?? {});
  return {
    result: Object.values(done).some(({ result }) => result === "failure") ? "failure" : "success",
    outputs: Object.fromEntries(declared.map(([name, { value }]) => [name, value])),
    jobs: done,
  };
}

/**
 * `event` has the `project` folder, the `github` stand-in, its `repo`, the `ref` and the event's `name` and `payload`;
 * `runners` gives
 * each label's environment, and `environments` each GitHub environment's secrets. `jobs` is missing after a failure.
 */
export async function drive(workflow, event, { inputs = {}, secrets = {} } = {}) {
  const ran = [];
  for (const name of Object.keys(secrets)) expect(name, "the name of a stored secret").toMatch(/^\w+$/);
  event.github.artifacts.length = 0;
  const { result, jobs } = await runWorkflow(join(event.project, workflow), { ...event, ran }, { inputs, secrets });
  return { jobs: result === "success" ? jobs : undefined, ran, log: ran.map(({ log }) => log).join("") };
}
