// How a project names the tags of its releases.
import type { Folder } from "../../base/folder";
import { compareVersions, isVersion } from "../../debian/version";
import { askGit } from "../../project/git";
import { versionInTag } from "../../project/tag-version";

export interface TagScheme {
  /** For a workflow's `on.push.tags`. */
  patterns: string[];
  /** The newest release's tag. */
  last?: string;
  /** A tag for the next one. */
  next: string;
}

const VERSION = /^(\d+([._-]\d+)+|(19|20)\d\d(\d{4}|-[WQ]\d))/i;

const endsInYear = (prefix: string) => /(19|20)\d\d([-_.]\d\d)?[-_.]$/.test(prefix);

/** What comes before the version. It is as short as it can be, so that it never holds the year of a date. */
function prefixOf(tag: string): string | undefined {
  if (/^[vr]?\d+$/.test(tag)) return tag.replace(/\d+$/, "");
  const starts = [...tag.matchAll(/(?<!\d)\d/g)].map(({ index }) => index);
  const prefixes = starts.filter((at) => VERSION.test(tag.slice(at))).map((at) => tag.slice(0, at));
  // The digits of a name such as x264 are not those of the version.
  const prefix = prefixes.find((each) => /(^|[-_@/.])[vV]?$/.test(each) && !endsInYear(each)) ?? prefixes[0];
  return prefix !== undefined && /^[\w@./-]*$/.test(prefix) ? prefix : undefined;
}

/** The tags that look like releases, newest first, each with what comes before its version. */
export async function releaseTags(folder: Folder): Promise<{ tag: string; prefix: string }[]> {
  const tags = (await askGit(["tag", "--sort=-v:refname", "--sort=-creatordate"], folder))?.split("\n") ?? [];
  const releases = [];
  for (const tag of tags) {
    const prefix = prefixOf(tag);
    if (prefix !== undefined && isVersion(versionInTag(tag) ?? "")) releases.push({ tag, prefix });
  }
  return releases;
}

function nextVersion(last: string | undefined, stated = ""): string {
  const planned = /^\d+(\.\d+)+/.exec(stated)?.[0];
  if (!last) return planned && !/^[0.]+$/.test(planned) ? planned : "0.1.0";
  const now = new Date().toISOString();
  if (/^20\d\d([-._]?)\d\d\1\d\d/.test(last))
    return now.slice(0, 10).replaceAll("-", /^\d{4}(\D?)/.exec(last)?.[1] ?? "");
  const numbers = /^\d+([._]\d+)*/.exec(last)?.[0] ?? last;
  if (planned && compareVersions(planned, numbers.replaceAll("_", ".")) > 0) return planned;
  // After a prerelease comes the release itself.
  if (versionInTag(last)?.includes("~")) return numbers;
  return numbers.replace(/\d+$/, (end) => String(Number(end) + 1).padStart(end.length, "0"));
}

/** `names` are the product's; a repository may also tag its libraries. `stated` is the version in its files. */
export async function findTagScheme(folder: Folder, names: string[], stated?: string): Promise<TagScheme> {
  const tags = await releaseTags(folder);
  const isProducts = (prefix: string) =>
    ["", "release", "version", ...names].includes(
      prefix
        .toLowerCase()
        .replace(/[-_@/.]?v?$/, "")
        .replace(/^.*\//, ""),
    );
  const prefix = (tags.find((each) => isProducts(each.prefix)) ?? tags[0])?.prefix;
  if (prefix === undefined) return { patterns: ["v*", "[0-9]*"], next: `v${nextVersion(undefined, stated)}` };
  const last = tags
    .filter((each) => each.prefix === prefix)
    .map((each) => each.tag)
    .slice(0, 20)
    .sort((a, b) => compareVersions(versionInTag(b) ?? "", versionInTag(a) ?? ""))[0];
  const pattern = prefix === "v" ? "v*" : `${prefix}[0-9]*`;
  return { patterns: [pattern], last, next: prefix + nextVersion(last?.slice(prefix.length), stated) };
}

/** Whether a workflow's filter lets a tag through: GitHub's "Workflow syntax", "Filter pattern cheat sheet". */
export function passesFilter(patterns: string[], tag: string): boolean {
  const toRegExp = (pattern: string) =>
    pattern.replace(/\\(.)|\*\*|\*|\[[\w-]+\]|(?<=.)[?+]|[^\w/]/g, (token, escaped?: string) => {
      if (escaped) return escaped.replace(/\W/, "\\$&");
      return { "**": ".*", "*": "[^/]*" }[token] ?? (/^(\[.+|[?+])$/.test(token) ? token : `\\${token}`);
    });
  const fits = (pattern: string) => {
    try {
      return new RegExp(`^${toRegExp(pattern)}$`).test(tag);
    } catch {
      return false;
    }
  };
  const last = patterns.findLast((pattern) => fits(pattern.replace(/^!/, "")));
  return last !== undefined && !last.startsWith("!");
}
