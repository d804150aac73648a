import { expect, test } from "vitest";
import { actionFile, BUILD_ACTION_COPY } from "../scripts/generate/actions";
import { referenceFile } from "../scripts/generate/reference";
import { schemaFile } from "../scripts/generate/schema";
import { WORKFLOW_NAMES, workflowFile } from "../scripts/generate/workflows";

const FILES = {
  "action.yml": () => actionFile("build"),
  [`${BUILD_ACTION_COPY}/action.yml`]: () => actionFile("build", BUILD_ACTION_COPY),
  ".github/actions/plan/action.yml": () => actionFile("plan", ".github/actions/plan"),
  ".github/actions/pin/action.yml": () => actionFile("pin", ".github/actions/pin"),
  ".github/actions/trial/action.yml": () => actionFile("trial", ".github/actions/trial"),
  "publish/action.yml": () => actionFile("publish"),
  "manage/action.yml": () => actionFile("manage"),
  "debship.schema.json": schemaFile,
  "docs/options.md": referenceFile,
  ...Object.fromEntries(WORKFLOW_NAMES.map((name) => [`.github/workflows/${name}.yml`, () => workflowFile(name)])),
};

test.each(Object.keys(FILES))('%s is what "npm run generate" makes of the options', async (path) => {
  await expect(await FILES[path]()).toMatchFileSnapshot(`../${path}`);
});
