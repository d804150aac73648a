import * as core from "@actions/core";
import { describeFailure } from "../base/errors";
import { announceTo } from "../base/progress";
import { conceal } from "../base/secrets";
import { unknownName } from "../base/suggest";
import type { Command } from "../invocation/command";
import { type Given, optionsOn } from "../options/option";
import { actionReporter as reporter } from "./reporter";

const ACTIONS = {
  build: async () => (await import("../commands/build")).build,
  publish: async () => (await import("../commands/publish")).publish,
  manage: async () => (await import("../commands/manage")).manage,
  plan: async () => (await import("../commands/plan-job")).planJob,
  pin: async () => (await import("../commands/trial-job")).pin,
  trial: async () => (await import("../commands/trial-job")).trialJob,
};

export type ActionName = keyof typeof ACTIONS;

/** Inputs whose defaults carry what only the runner knows. */
const CONTEXT_INPUTS = ["github-token", "job-index", "job-total"];

function readInputs({ options }: Command): Given {
  const known = Object.keys(optionsOn("action", options));
  const given: Given = new Map();
  for (const [variable, value] of Object.entries(process.env)) {
    const name = /^INPUT_(.+)/.exec(variable)?.[1]?.toLowerCase();
    if (!name || !value?.trim() || CONTEXT_INPUTS.includes(name)) continue;
    if (!known.includes(name)) throw unknownName("input", name, known);
    given.set(name, [value]);
  }
  return given;
}

export async function main(name: ActionName): Promise<void> {
  announceTo(reporter);
  conceal(core.getInput("github-token"));
  try {
    const command = await ACTIONS[name]();
    await command.run({
      given: readInputs(command),
      operands: [],
      reporter,
      surface: "action",
      output: core.setOutput,
    });
  } catch (error) {
    reporter.error(describeFailure(error));
    process.exitCode = 1;
  }
}
