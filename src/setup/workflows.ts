// Finding the places where a project's workflows use debship.
import { readdirSync } from "node:fs";
import { about } from "../base/errors";
import { LIMITS } from "../base/limits";
import { isFolder } from "../base/paths";
import { readText } from "../base/text";
import { parseYaml, type YamlValue } from "../options/yaml";

/** Stands for the account that debship comes from, which the program cannot know. */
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

export function findWorkflows(): { path: string; text: string }[] {
  const paths = (isFolder(FOLDER) ? readdirSync(FOLDER) : [])
    .filter((name) => /\.ya?ml$/.test(name))
    .sort()
    .map((name) => `${FOLDER}/${name}`);
  return paths
    .map((path) => ({ path, text: readText(path, LIMITS.configFile) }))
    .filter(({ text }) => /uses: *["']?[\w-]+\/debship[/@]/.test(text));
}

export function readUses({ path, text }: { path: string; text: string }): { triggers: YamlValue; uses: Use[] } {
  const workflow = about(path, () => parseYaml(text));
  const jobs = child(workflow, "jobs");
  const uses = [...(jobs instanceof Map ? jobs.values() : [])].flatMap((job) =>
    [job, child(job, "steps")].flat().flatMap((place): Use[] => {
      const target = child(place, "uses");
      const inputs = child(place, "with");
      const [match, action, reusable] = (typeof target === "string" ? USES.exec(target) : null) ?? [];
      if (!match) return [];
      const permissions = child(job, "permissions") ?? child(workflow, "permissions");
      return [
        {
          uses: match,
          part: reusable ?? action ?? "build",
          isWorkflow: Boolean(reusable),
          inputs: inputs instanceof Map ? inputs : new Map<string, YamlValue>(),
          secrets: child(job, "secrets"),
          permissions,
        },
      ];
    }),
  );
  return { triggers: child(workflow, "on"), uses };
}
