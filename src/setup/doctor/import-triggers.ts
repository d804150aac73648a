// Whether anything will start a workflow that imports.
import { basename } from "node:path";
import { quote } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { wildcard } from "../../base/paths";
import type { YamlValue } from "../../options/yaml";
import { allWorkflows, draftConfiguration, releasingWorkflows, type Workflow } from "../import/releasing";
import { child, eventsOf } from "../workflows";
import { missing, partial, type Result } from "./check";

const usesOwnToken = ({ text }: Workflow) =>
  !/(GITHUB_TOKEN|GH_TOKEN|token): *["']?\$\{\{ *(?!secrets\.GITHUB_TOKEN|github\.token)(secrets|steps)\./.test(text);

function fixFor(releasing: Workflow[]): string {
  const names = releasing.map(({ name }) => JSON.stringify(name)).join(", ");
  return names
    ? `Use: on: { workflow_run: { workflows: [${names}], types: [completed] }, release: { types: [released] }, workflow_dispatch: {} }`
    : "Use: on: { release: { types: [released] }, workflow_dispatch: {} }";
}

function checkWorkflowRun(path: string, trigger: YamlValue, all: Workflow[], fix: string): Result[] {
  const names = [child(trigger, "workflows") ?? []].flat().filter((each) => typeof each === "string");
  const exists = (pattern: string) =>
    all.some(({ name }) => name === pattern.replace(/\\(.)/g, "$1") || wildcard(pattern)(name));
  const unknown = names.length ? names.find((name) => !exists(name)) : "";
  if (unknown !== undefined)
    return [
      missing(
        `${path} waits for a workflow called ${quote(unknown)}, but no workflow has that name. GitHub compares the "name" in a workflow, not the name of its file.`,
        fix,
      ),
    ];
  if (!eventsOf(child(trigger, "types")).includes("completed") && child(trigger, "types") !== undefined)
    return [missing(`${path} starts before the release is made.`, fix)];
  if (child(trigger, "branches") === undefined) return [];
  return [
    partial(
      `${path} has a "branches" filter under "workflow_run". For a run that a tag started, GitHub compares that filter with the name of the tag.`,
      'Remove "branches".',
    ),
  ];
}

function faultOfReleaseEvent(path: string, releasing: Workflow[]): string | undefined {
  const silent = releasing.find((each) => usesOwnToken(each) && !each.events.includes("release"));
  if (silent)
    return `${path} waits for the "release" event, but GitHub does not send that event when ${silent.path} makes a release with the workflow's token.`;
  const late = releasing.find((each) => each.events.includes("release"));
  return late && `${path} starts before ${late.path} has attached the release's files.`;
}

/** A draft that is published by hand sends "release", and no workflow ends. */
function checkDrafts(top: Folder, path: string, releasing: Workflow[]): Result[] {
  const configuration = draftConfiguration(top, releasing);
  if (!configuration || releasing.some(({ events }) => events.includes("release"))) return [];
  return [
    missing(
      `${configuration} makes a draft release, and nothing starts ${path} when you publish the draft by hand.`,
      'Under "on:", add: release: { types: [released] }',
    ),
  ];
}

/** `followsOthers` if the config file lists upstreams, whose releases no event of this repository announces. */
export function checkImportTriggers(top: Folder, path: string, triggers: YamlValue, followsOthers: boolean): Result[] {
  const all = allWorkflows(top);
  const events = eventsOf(triggers);
  const releasing = releasingWorkflows(all);
  const fix = fixFor(releasing.filter((each) => each.path !== path));
  const has = (...some: string[]) => some.some((event) => events.includes(event));
  const staysOn = all.some(({ text }) => /gh workflow enable|\/enable\b|keepalive/.test(text));
  const disabled = partial(
    `${path} has a schedule, so in a public repository GitHub disables the whole workflow after 60 days without activity.`,
    followsOthers ? `When that happens, run: gh workflow enable ${basename(path)}` : fix,
  );
  const ofSchedule = has("schedule") && !staysOn ? [disabled] : [];
  if (
    has("workflow_call", "repository_dispatch") ||
    all.some(({ text }) => text.includes(`gh workflow run ${basename(path)}`))
  )
    return [];
  if (followsOthers) {
    if (has("schedule")) return ofSchedule;
    return [
      missing(
        `Nothing starts ${path} when an upstream makes a release.`,
        'Add: on: { schedule: [{ cron: "37 5 * * *" }] }',
      ),
    ];
  }
  if (has("workflow_run"))
    return [
      ...checkWorkflowRun(path, child(triggers, "workflow_run"), all, fix),
      ...(has("release", "schedule") ? ofSchedule : checkDrafts(top, path, releasing)),
    ];
  const own = releasing.find((each) => each.path === path);
  if (own)
    return /^\s+needs:/m.test(own.text) || !own.text.includes("import.yml@")
      ? []
      : [
          missing(
            `${path} imports before the release is made.`,
            'Add "needs" to the import job, and name the job that makes the release.',
          ),
        ];
  const fault = has("release")
    ? faultOfReleaseEvent(path, releasing)
    : `Nothing starts ${path} after a release is made.`;
  return fault && !has("schedule") ? [missing(fault, fix)] : ofSchedule;
}
