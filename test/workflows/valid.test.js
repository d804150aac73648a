import { readdirSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT, read } from "../kit/system.js";
import { diagnostics } from "../kit/validator.js";

const below = (folder, pattern) =>
  readdirSync(join(PROJECT, folder), { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => pattern.test(path));
const workflows = [...below(".github", /(workflows\/.*|action)\.yml$/), ...below("examples", /workflows\/.*\.yml$/)];
const snippets = ["README.md", ...below("docs", /\.md$/)].flatMap((page) =>
  [...read(PROJECT, page).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text], at) => [
    `${page}, snippet ${at + 1}`,
    text,
  ]),
);
const isWorkflow = ([, text]) => /^jobs:/m.test(text);

test.each([...workflows, "action.yml", "publish/action.yml", "manage/action.yml"])(
  "GitHub's validator accepts %s",
  async (path) => {
    expect(await diagnostics(read(PROJECT, path), path)).toEqual([]);
  },
);

test.each(snippets.filter(isWorkflow))("GitHub's validator accepts %s", async (_, text) =>
  expect(await diagnostics(text)).toEqual([]),
);

test("the validator does notice an input that does not exist", async () => {
  expect(
    await diagnostics(read(PROJECT, "examples/c-tool/.github/workflows/apt.yml").replace("binaries:", "binarys:")),
  ).toEqual([expect.stringContaining("binarys")]);
  expect(await diagnostics(read(PROJECT, ".github/workflows/publish.yml").replace("  suite: $", "  suit: $"))).toEqual([
    expect.stringContaining("suit"),
  ]);
});

describe.each(["release", "build", "publish", "maintain", "import"])("%s.yml", (name) => {
  const text = read(PROJECT, `.github/workflows/${name}.yml`);
  const { jobs, on } = parse(text);
  const steps = Object.values(jobs).flatMap((job) => job.steps);

  test("pins others' actions by commit, and names no owner of its own", () => {
    for (const { uses } of steps.filter((step) => step.uses))
      expect(uses).toMatch(/^(\$\/[\w./]+$|actions\/[\w-]+@[0-9a-f]{40}$)/);
  });

  test("splices nothing into a script, and has no concurrency group", () => {
    expect(steps.flatMap((step) => step.run?.match(/\$\{\{.*?\}\}/g) ?? [])).toEqual([]);
    expect(text).not.toMatch(/^ *concurrency:/m);
  });

  test("uses every input and secret that it declares", () => {
    for (const kind of ["inputs", "secrets"])
      for (const key of Object.keys(on.workflow_call[kind] ?? {})) expect(text).toContain(`${kind}.${key} `);
  });
});

test.each(["release", "build"])("in %s.yml, a package on trial can hand nothing on", (name) => {
  const { jobs } = parse(read(PROJECT, `.github/workflows/${name}.yml`));
  expect([jobs.trial.outputs, jobs.trial.needs]).toEqual([undefined, expect.arrayContaining(["pin"])]);
  expect(JSON.stringify([jobs.plan, jobs.pin, jobs.trial])).not.toContain("secrets.");
});

describe("the schema", () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read(PROJECT, "debship.schema.json")));
  const configs = [
    ...below("examples", /debship\.yml$/).map((path) => [path, read(PROJECT, path)]),
    ...snippets.filter((snippet) => !isWorkflow(snippet)),
  ];

  test.each(configs)("accepts %s", (_, text) => expect(isValid(parse(text)) || isValid.errors).toBe(true));
  test.each(["binarys: x", "history: rebase", "passphrase: x", "packages: [{ suite: x }]"])("rejects %s", (text) =>
    expect(isValid(parse(text))).toBe(false),
  );
});
