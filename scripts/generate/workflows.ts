// The reusable workflows. A workflow cannot include another's inputs, so they are put together here.
import { stringify } from "yaml";
import { MANAGE_OPTIONS } from "../../src/commands/manage";
import { PLAN_OPTIONS } from "../../src/commands/plan-job";
import { BUILD_OPTIONS } from "../../src/options/build";
import { GITHUB_OPTIONS } from "../../src/options/import";
import { except, isSecret, type Option, type Options } from "../../src/options/option";
import { PUBLISH_OPTIONS, SUITE_OPTIONS, WRITE_OPTIONS } from "../../src/options/repository";
import { BUILD_JOB_OPTIONS, PUBLISH_JOB_OPTIONS, RELEASE_OPTIONS } from "../../src/options/workflow";
import { type ActionKey, ACTIONS, describe, NOTICE } from "./actions";
import { Job } from "./job";
import { CHECKOUT_SECRETS, PUBLISH_SECRETS, SECRETS } from "./secrets";
import {
  buildJob,
  expression,
  importJob,
  importTriedJob,
  manageJob,
  planJob,
  publishJob,
  publishOwnBuildsJob,
} from "./workflow-jobs";

const exposed = <O extends Options>(options: O, ...hidden: (keyof O)[]): Options =>
  Object.fromEntries(Object.entries<Option>(except(options, ...hidden)).filter(([, option]) => !isSecret(option)));
const indented = (text: string, depth: number) => text.replace(/^(?=.)/gm, " ".repeat(depth));
const mapValues = <T, U>(object: Record<string, T>, convert: (value: T, name: string) => U) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, convert(value, name)]));

const BUILD = exposed(
  BUILD_OPTIONS,
  "architecture",
  "primary-architecture",
  "output",
  "upload-artifact",
  "release-assets",
);
const PUBLISH = exposed(PUBLISH_OPTIONS);
const RELEASE = exposed(PUBLISH_OPTIONS, "packages", "architectures", "uploaders", "nightly");
const MANAGE = exposed(MANAGE_OPTIONS);
const WRITE = exposed(WRITE_OPTIONS);
const IMPORT = { ...exposed(GITHUB_OPTIONS), ...exposed(SUITE_OPTIONS, "architectures") };
const { artifact } = BUILD_JOB_OPTIONS;

/** From the first of `jobs` that has run. */
const outputsOf = (action: ActionKey, ...jobs: string[]) =>
  mapValues(except(ACTIONS[action].outputs, "trial"), (description, name) => ({
    description,
    value: expression(jobs.map((job) => `jobs.${job}.outputs.${name}`).join(" || ")),
  }));
const BUILD_OUTPUTS = {
  version: {
    description: "The Debian version that was built; with several distros, the version for the first distro.",
    value: "${{ jobs.build.outputs.version }}",
  },
  artifacts: {
    description: "Glob of the artifacts that this call built, for the `artifacts` of publish.yml.",
    value: "${{ jobs.plan.outputs.artifacts }}",
  },
};

// Here GitHub gives a job's result only as a part of the whole job (actions/runner#2495).
const IF_PASSED = "(fromJSON(toJSON(jobs.trial)).result == 'success' && jobs.pin.outputs.if-passed)";

const trialJobs = () => ({ pin: new Job("pin.yml"), trial: new Job("trial.yml") });

interface Workflow {
  purpose: string;
  inputs: Options;
  outputs: Record<string, { description: string; value: string }>;
  jobs: Record<string, Job>;
  /** Default: those for publishing. */
  secrets?: string[];
}

const WORKFLOWS = {
  release: {
    purpose: "Builds packages for each distro and architecture; on a tag, publishes them all in one commit.",
    inputs: { ...BUILD_JOB_OPTIONS, ...BUILD, ...RELEASE_OPTIONS, ...RELEASE, ...PUBLISH_JOB_OPTIONS },
    outputs: { ...BUILD_OUTPUTS, ...outputsOf("publish", "publish") },
    jobs: {
      plan: planJob(PLAN_OPTIONS),
      build: buildJob(BUILD),
      ...trialJobs(),
      publish: publishOwnBuildsJob(RELEASE),
    },
    secrets: [...PUBLISH_SECRETS, ...CHECKOUT_SECRETS],
  },
  build: {
    purpose: "Builds packages for each distro and architecture, and leaves them as artifacts for publish.yml.",
    inputs: { ...BUILD_JOB_OPTIONS, ...BUILD },
    outputs: {
      ...BUILD_OUTPUTS,
      tried: {
        description:
          "For the `artifacts` of publish.yml: the artifacts exactly as they were before the trial, and the distros in which they passed it.",
        value: expression(`${IF_PASSED} || jobs.pin.outputs.artifacts || jobs.plan.outputs.artifacts`),
      },
    },
    jobs: { plan: planJob(except(PLAN_OPTIONS, "publish-on")), build: buildJob(BUILD), ...trialJobs() },
    secrets: CHECKOUT_SECRETS,
  },
  publish: {
    purpose: "Signs this run's packages and adds them to an APT repository, here or elsewhere.",
    inputs: {
      artifact: { ...artifact, help: "Name or glob of artifacts to download first, for `packages` to name files in." },
      ...PUBLISH,
      ...PUBLISH_JOB_OPTIONS,
    },
    outputs: outputsOf("publish", "publish"),
    jobs: { publish: publishJob(PUBLISH) },
  },
  maintain: {
    purpose: "Runs manage commands on an APT repository, as one commit.",
    inputs: { ...MANAGE, ...PUBLISH_JOB_OPTIONS },
    outputs: outputsOf("manage", "manage"),
    jobs: { manage: manageJob(MANAGE) },
  },
  import: {
    purpose: "Imports GitHub releases and other APT repositories into an APT repository, as one commit.",
    inputs: { ...IMPORT, ...WRITE, ...PUBLISH_JOB_OPTIONS },
    outputs: outputsOf("manage", "import-tried", "manage"),
    jobs: {
      manage: importJob(WRITE, IMPORT),
      trial: new Job("import-trial.yml"),
      "import-tried": importTriedJob(WRITE, IMPORT),
    },
  },
} satisfies Record<string, Workflow>;

export const WORKFLOW_NAMES = Object.keys(WORKFLOWS);

/** Every input is a string, so that one which is left out stays empty and the config file's value is used. */
export function workflowFile(name: keyof typeof WORKFLOWS): string {
  const { purpose, inputs, outputs, jobs, secrets = PUBLISH_SECRETS }: Workflow = WORKFLOWS[name];
  const call = {
    inputs: mapValues(inputs, (option) => ({ type: "string", description: describe(option) })),
    secrets: Object.fromEntries(secrets.map((secret) => [secret, { description: SECRETS[secret], required: false }])),
    outputs,
  };
  const jobTexts = Object.entries(jobs).map(([id, job]) => stringify({ [id]: job.node }, { lineWidth: 0 }));
  return `${NOTICE}# ${purpose}
name: debship ${name}

on:
  workflow_call:
${indented(stringify(call, { lineWidth: 116 }), 4)}
jobs:
${indented(jobTexts.join("\n"), 2)}`;
}
