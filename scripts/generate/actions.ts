import { posix } from "node:path";
import { stringify } from "yaml";
import { MANAGE_OPTIONS } from "../../src/commands/manage";
import { PLAN_OPTIONS } from "../../src/commands/plan-job";
import { PIN_OPTIONS, TRIAL_JOB_OPTIONS } from "../../src/commands/trial-job";
import { BUILD_OPTIONS } from "../../src/options/build";
import { type Option, type Options, optionsOn } from "../../src/options/option";
import { PUBLISH_OPTIONS } from "../../src/options/repository";

export const NOTICE = '# Written by "npm run generate" from src/options/ and scripts/generate/.\n';

export function describe({ help, choices, shape, default: fallback }: Option): string {
  const values = choices && shape !== "flag" ? ` One of ${choices.map((choice) => `\`${choice}\``).join(", ")}.` : "";
  return help + values + (fallback ? ` Default: \`${fallback}\`.` : "");
}

const context = (expression: string) => ({
  description: "Do not set this. Its default gives the action a value from the runner.",
  default: `\${{ ${expression} }}`,
});

const REPOSITORY_OUTPUTS = {
  url: "The repository's public address.",
  commit: "The commit that holds the result; empty for a folder or a bucket.",
  changed: "`true` if anything was written.",
  changes:
    "JSON list of the suites that changed, each with the packages `added` and `removed`. If there are more than 200 packages, `more` is the number of the others.",
  fingerprint: "Fingerprint of the key that signs the packages.",
  checksums: "`sha256sum` lines for the packages that this run published, as apt downloads them.",
};

const FOR_TRIAL_JOB = "Only for the reusable workflows: the instructions for their trial job.";

export type ActionKey = "build" | "publish" | "manage" | "plan" | "pin" | "trial";

/** A workflow reaches the actions of its own repository only in subfolders, so the build action is also here. */
export const BUILD_ACTION_COPY = ".github/actions/build";

interface Action {
  name: string;
  description: string;
  options: Options;
  context?: Record<string, ReturnType<typeof context>>;
  outputs: Record<string, string>;
}

export const ACTIONS: Record<ActionKey, Action> = {
  build: {
    name: "debship",
    description: "Build a .deb from workflow inputs, ready for debship/publish",
    options: BUILD_OPTIONS,
    context: { "job-index": context("strategy.job-index"), "job-total": context("strategy.job-total") },
    outputs: {
      file: "Path of the first package.",
      files: "JSON list of the paths of all results.",
      name: "Name of the first package.",
      version: "Debian version of the first package.",
      architecture: "Architecture of the first package.",
      sha256: "SHA-256 of the first package.",
      artifact: "Name of the uploaded artifact.",
      trial: FOR_TRIAL_JOB,
    },
  },
  publish: {
    name: "debship publish",
    description: "Sign packages and add them to an APT repository",
    options: PUBLISH_OPTIONS,
    outputs: {
      ...REPOSITORY_OUTPUTS,
      packages: "JSON list of the given packages as published, in the form of `debship list --json`.",
    },
  },
  manage: {
    name: "debship manage",
    description: "Promote, remove, roll back, snapshot, verify or mirror packages in an APT repository",
    options: MANAGE_OPTIONS,
    outputs: {
      ...REPOSITORY_OUTPUTS,
      result: "The JSON result of the last command that only reads the repository.",
      trial: FOR_TRIAL_JOB,
    },
  },
  plan: {
    name: "debship plan",
    description: "Plan a job for each distro and architecture. Only for debship's reusable workflows",
    options: PLAN_OPTIONS,
    outputs: {
      jobs: "JSON list of the matrix's entries.",
      setup: "JSON object of the toolchains to install, each with a `version` or a `file` that states it.",
      submodules: "The input `submodules`, in the form that actions/checkout needs.",
      lfs: "The input `lfs`, in the form that actions/checkout needs.",
      group: "A word in the names of this call's artifacts, which keeps them apart from those of other calls.",
    },
  },
  pin: {
    name: "debship pin",
    description: "Record the digests of the build artifacts. Only for debship's reusable workflows",
    options: PIN_OPTIONS,
    outputs: {
      artifacts: "`NAME@DIGEST` for each artifact.",
      "if-passed":
        "The same list, with the distros in which each package is tried. Use it only after every trial job has succeeded.",
    },
  },
  trial: {
    name: "debship trial",
    description: "Try packages in clean roots. Only for debship's reusable workflows",
    options: TRIAL_JOB_OPTIONS,
    context: { "job-index": context("strategy.job-index") },
    outputs: { results: "Which releases of an import have passed." },
  },
};

/** Inputs have no defaults here: a default would count as given, and override the config file. */
export function actionFile(key: ActionKey, folder: string = key === "build" ? "" : key): string {
  const { name, description, options, outputs, context: more } = ACTIONS[key];
  const inputs = Object.entries(optionsOn("action", options)).map(
    ([input, option]) =>
      [input, { description: describe(option), ...(input === "token" && { default: "${{ github.token }}" }) }] as const,
  );
  const action = {
    name,
    description,
    branding: { icon: "package", color: "red" },
    inputs: { ...Object.fromEntries(inputs), "github-token": context("github.token"), ...more },
    outputs: Object.fromEntries(Object.entries(outputs).map(([output, text]) => [output, { description: text }])),
    runs: { using: "node24", main: posix.relative(folder, `dist/${key}.js`) },
  };
  return NOTICE + stringify(action, { lineWidth: 120 });
}
