// The reusable workflows. A workflow cannot include another's inputs, so they are put together here.
import { stringify } from "yaml";
import { MANAGE_OPTIONS } from "../../src/commands/manage";
import { BUILD_OPTIONS } from "../../src/options/build";
import { GITHUB_OPTIONS } from "../../src/options/import";
import { except, isSecret, type Option, type Options } from "../../src/options/option";
import { PUBLISH_OPTIONS, SUITE_OPTIONS, WRITE_OPTIONS } from "../../src/options/repository";
import { variableOf } from "../../src/options/resolve";
import { BUILD_JOB_OPTIONS, PUBLISH_JOB_OPTIONS, RELEASE_OPTIONS } from "../../src/options/workflow";
import { type ActionKey, ACTIONS, describe, NOTICE } from "./actions";
import { SECRETS } from "./secrets";
import { buildJobs, repositoryJob } from "./workflow-jobs";

const exposed = <O extends Options>(options: O, ...hidden: (keyof O)[]): Options =>
  Object.fromEntries(Object.entries<Option>(except(options, ...hidden)).filter(([, option]) => !isSecret(option)));
const indented = (value: unknown, depth: number) =>
  stringify(value, { lineWidth: 120 - depth }).replace(/^(?=.)/gm, " ".repeat(depth));
const mapValues = <T, U>(object: Record<string, T>, convert: (value: T, name: string) => U) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, convert(value, name)]));
const forward = (options: Options, nameOf = (name: string) => name) =>
  indented(Object.fromEntries(Object.keys(options).map((name) => [nameOf(name), `\${{ inputs.${name} }}`])), 10);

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

const outputsOf = (action: ActionKey, job: string) =>
  mapValues(ACTIONS[action].outputs, (description, name) => ({
    description,
    value: `\${{ jobs.${job}.outputs.${name} }}`,
  }));
const BUILD_OUTPUTS = {
  version: { description: "The Debian version that was built.", value: "${{ jobs.build.outputs.version }}" },
  artifacts: {
    description: "Glob of the artifacts that this call built, for the `artifacts` of publish.yml.",
    value: "${{ jobs.plan.outputs.artifacts }}",
  },
};

interface Workflow {
  purpose: string;
  inputs: Options;
  outputs: Record<string, { description: string; value: string }>;
  jobs: string;
  hasNoSecrets?: boolean;
}

const WORKFLOWS = {
  release: {
    purpose: "Builds a package for each architecture; on a tag, publishes them all in one commit.",
    inputs: { ...BUILD_JOB_OPTIONS, ...BUILD, ...RELEASE_OPTIONS, ...RELEASE, ...PUBLISH_JOB_OPTIONS },
    outputs: { ...BUILD_OUTPUTS, ...outputsOf("publish", "publish") },
    jobs:
      buildJobs(forward(BUILD), { isRelease: true }) +
      repositoryJob("publish", forward(except(RELEASE, "artifacts")), { afterBuild: true }),
  },
  build: {
    purpose: "Builds a package for each architecture, and leaves them as artifacts for publish.yml.",
    inputs: { ...BUILD_JOB_OPTIONS, ...BUILD },
    outputs: BUILD_OUTPUTS,
    jobs: buildJobs(forward(BUILD)),
    hasNoSecrets: true,
  },
  publish: {
    purpose: "Signs this run's packages and adds them to an APT repository, here or elsewhere.",
    inputs: {
      artifact: { ...artifact, help: "Name or glob of artifacts to download first, for `packages` to name files in." },
      ...PUBLISH,
      ...PUBLISH_JOB_OPTIONS,
    },
    outputs: outputsOf("publish", "publish"),
    jobs: repositoryJob("publish", forward(PUBLISH), { takesArtifact: true }),
  },
  maintain: {
    purpose: "Runs manage commands on an APT repository, as one commit.",
    inputs: { ...MANAGE, ...PUBLISH_JOB_OPTIONS },
    outputs: outputsOf("manage", "manage"),
    jobs: repositoryJob("manage", forward(MANAGE)),
  },
  import: {
    purpose: "Imports GitHub releases and other APT repositories into an APT repository, as one commit.",
    inputs: { ...IMPORT, ...WRITE, ...PUBLISH_JOB_OPTIONS },
    outputs: outputsOf("manage", "manage"),
    // As variables, the options of the line need no quoting.
    jobs: repositoryJob("manage", indented({ run: "import" }, 10) + forward(WRITE), {
      variables: forward(IMPORT, variableOf),
    }),
  },
} satisfies Record<string, Workflow>;

export const WORKFLOW_NAMES = Object.keys(WORKFLOWS);

/** Every input is a string, so that one which is left out stays empty and the config file can speak. */
export function workflowFile(name: keyof typeof WORKFLOWS): string {
  const { purpose, inputs, outputs, jobs, hasNoSecrets }: Workflow = WORKFLOWS[name];
  const call = {
    inputs: mapValues(inputs, (option) => ({ type: "string", description: describe(option) })),
    ...(!hasNoSecrets && { secrets: mapValues(SECRETS, (description) => ({ description, required: false })) }),
    outputs,
  };
  return `${NOTICE}# ${purpose}\nname: debship ${name}\n\non:\n  workflow_call:\n${indented(call, 4)}\njobs:\n${jobs}`;
}
