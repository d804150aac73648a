// Whether a release's tag starts a workflow.
import type { YamlValue } from "../../options/yaml";
import type { Checkout } from "../checkout";
import { findTagScheme, passesFilter, releaseTags } from "../survey/tags";
import { child, eventsOf, type Use } from "../workflows";
import { missing, partial, type Result } from "./check";

export interface Publisher {
  path: string;
  triggers: YamlValue;
  uses: Use[];
}

const listOf = (tree: YamlValue) => [tree].flat().filter((item) => typeof item === "string");

/** `undefined` means any tag. */
function isStartedBy({ triggers }: Publisher, tag: string | undefined): boolean {
  const events = eventsOf(triggers);
  const push = child(triggers, "push");
  if (["release", "create", "workflow_call"].some((event) => events.includes(event))) return true;
  if (!events.includes("push")) return false;
  const wanted = child(push, "tags");
  const ignored = child(push, "tags-ignore");
  if (wanted !== undefined) return tag === undefined ? listOf(wanted).length > 0 : passesFilter(listOf(wanted), tag);
  if (ignored !== undefined) return !passesFilter(listOf(ignored), tag ?? "v1.0.0");
  return (child(push, "branches") ?? child(push, "branches-ignore")) === undefined;
}

export async function checkTriggers(
  publishers: [Publisher, ...Publisher[]],
  { top, name }: Checkout,
): Promise<Result[]> {
  const { path } = publishers[0];
  const uses = publishers.flatMap((publisher) => publisher.uses);
  if (uses.some(({ inputs }) => inputs.get("publish-on") === "push")) return [];
  const { patterns, last, next } = await findTagScheme(top, [name]);
  const fix = `Write: on: push: tags: ${JSON.stringify(patterns)}`;
  const starts = (tag?: string) => publishers.some((publisher) => isStartedBy(publisher, tag));
  if (!starts()) {
    // release.yml publishes only on a tag. A job of one's own may publish whenever it is started.
    const needsTag = uses.every(({ part }) => part !== "publish");
    return [(needsTag ? missing : partial)(`${path} does not run when a tag is pushed.`, fix)];
  }
  const nextYears = last?.replace(/(?<!\d)20\d\d/, String(new Date().getUTCFullYear() + 1));
  if (last && starts(last) && !starts(nextYears)) {
    const problem = `${path} would not start for the tags of later years, such as ${nextYears ?? ""}.`;
    return [(starts(next) ? partial : missing)(problem, fix)];
  }
  if (!last || starts(last) || starts(next)) return [];
  const isForOthers = (await releaseTags(top)).slice(0, 10).some(({ tag }) => starts(tag));
  return [(isForOthers ? partial : missing)(`${path} would not start for this project's tags, such as ${last}.`, fix)];
}
