// What a tag says of its product and version, as the project spells them.
import { wildcard } from "../../base/paths";

/** Where a version starts, the surest first: a product's name may hold digits too. */
const VERSION_STARTS = [/(?<=(?:^|[-_@/])v?)\d+(?:[-._]\d|$)/i, /\d+\.\d/, /\d/];

/** `cli-v1.2-rc1` is `cli-v` and `1.2-rc1`. */
export function splitTag(tag: string): { prefix: string; version: string } {
  const start = VERSION_STARTS.map((pattern) => tag.search(pattern)).find((at) => at >= 0) ?? tag.length;
  return { prefix: tag.slice(0, start), version: tag.slice(start) };
}

/** For the option `tag`, which is one tag or a glob. */
export function tagFilter(wanted = "*"): (tag: string) => boolean {
  const matches = wildcard(wanted);
  return (tag) => tag === wanted || matches(tag);
}
