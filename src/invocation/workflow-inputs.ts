// A build on somebody's own machine does not get the workflow's inputs, so it could pass where the tag fails.
import { UserError } from "../base/errors";
import { Folder } from "../base/folder";
import type { Reporter } from "../base/reporter";
import { BUILD_OPTIONS } from "../options/build";
import { PUBLISHED_OPTIONS } from "../options/check";
import { except, optionsOn } from "../options/option";
import { givenOf, type Layers } from "../options/resolve";
import type { Use } from "../setup/workflows";

/** Where the packages are published does not change how they are built. */
const OPTIONS = except(optionsOn("cli", BUILD_OPTIONS), ...Object.keys(PUBLISHED_OPTIONS));

async function callsThatBuild(project: Folder): Promise<{ path: string; use: Use }[]> {
  if (!project.isFolder(".github/workflows")) return [];
  const { findWorkflows, readUses } = await import("../setup/workflows");
  try {
    return findWorkflows(project)
      .flatMap((workflow) => readUses(workflow).uses.map((use) => ({ path: workflow.path, use })))
      .filter(({ use }) => use.isWorkflow && ["release", "build"].includes(use.part));
  } catch (error) {
    // A broken workflow is for doctor to report.
    if (error instanceof UserError) return [];
    throw error;
  }
}

function unusedInputs({ inputs }: Use, layers: Layers): string[] {
  const given = givenOf(layers);
  const isUnused = (input: string, value: string) => {
    const name = input === "architectures" ? "build-for" : input;
    const isOverridden = layers.direct.has(name) || (name === "build-for" && layers.direct.has("architecture"));
    return name in OPTIONS && !isOverridden && given.get(name)?.join("\n").trim() !== value.trim();
  };
  // What an expression gives is known only on GitHub.
  return [...inputs]
    .filter(([input, value]) => typeof value === "string" && !value.includes("${{") && isUnused(input, value))
    .map(([input]) => input);
}

export async function warnOfWorkflowInputs(layers: Layers, reporter: Reporter): Promise<void> {
  const [call, another] = await callsThatBuild(new Folder());
  // With several calls, the inputs are what distinguishes them.
  if (!call || another) return;
  const unused = unusedInputs(call.use, layers);
  if (unused.length === 0) return;
  const renaming = unused.includes("architectures") ? ', where "architectures" is called "build-for"' : "";
  reporter.warn(
    `${call.path} sets inputs that this build does not get, so the workflow may build a different package: ${unused.join(", ")}. Move them to debship.yml${renaming}.`,
  );
}
