// Finding the places where a project's workflows use debship.
import { readdirSync } from "node:fs";
import { about } from "../base/errors";
import type { Folder } from "../base/folder";
import { LIMITS } from "../base/limits";
import { parseYaml, type YamlValue } from "../options/yaml";

/** A placeholder for the account that debship comes from, which the program cannot know. */
export const PLACEHOLDER_OWNER = "OWNER";

const FOLDER = ".github/workflows";
const USES = /^[\w-]+\/debship(?:\/(publish|manage)|\/\.github\/workflows\/(\w+)\.yml)?@/;

export interface Use {
  uses: string;
  part: string;
  isWorkflow: boolean;
  inputs: Map<string, YamlValue>;
  secrets: YamlValue;
  permissions: YamlValue;
}

export const child = (tree: YamlValue, key: string): YamlValue => (tree instanceof Map ? tree.get(key) : undefined);

export const eventsOf = (triggers: YamlValue): string[] =>
  (triggers instanceof Map ? [...triggers.keys()] : [triggers].flat()).filter((each) => typeof each === "string");

/** The paths of all the project's workflows. */
export function workflowPaths(top: Folder): string[] {
  const names = top.isFolder(FOLDER) ? readdirSync(top.at(FOLDER)) : [];
  return names
    .filter((name) => /\.ya?ml$/.test(name))
    .sort()
    .map((name) => `${FOLDER}/${name}`);
}

/** Those that use debship. */
export function findWorkflows(top: Folder): { path: string; text: string }[] {
  return workflowPaths(top)
    .map((path) => ({ path, text: top.readText(path, LIMITS.configFile) }))
    .filter(({ text }) => /uses: *["']?[\w-]+\/debship[/@]/.test(text));
}

export function readUses({ path, text }: { path: string; text: string }): { triggers: YamlValue; uses: Use[] } {
  const workflow = about(path, () => parseYaml(text));
  const jobs = child(workflow, "jobs");
  const uses: Use[] = [];
  for (const job of jobs instanceof Map ? jobs.values() : []) {
    for (const place of [job, child(job, "steps")].flat()) {
      const target = child(place, "uses");
      const inputs = child(place, "with");
      const [match, action, reusable] = (typeof target === "string" ? USES.exec(target) : null) ?? [];
      if (!match) continue;
      uses.push({
        uses: match,
        part: reusable ?? action ?? "build",
        isWorkflow: Boolean(reusable),
        inputs: inputs instanceof Map ? inputs : new Map<string, YamlValue>(),
        secrets: child(job, "secrets"),
        permissions: child(job, "permissions") ?? child(workflow, "permissions"),
      });
    }
  }
  return { triggers: child(workflow, "on"), uses };
}
