// The tags of a project's releases.
import type { Folder } from "../base/folder";
import { words } from "../base/text";
import { compareVersions } from "../debian/version";
import { askGit } from "./git";
import { versionInTag } from "./tag-version";

/** What a release's tag looks like; `build-42` is not one. */
const USUAL_TAGS = ["*[0-9].[0-9]*", "*v[0-9]*", "[0-9]*"];
/** Such as curl-8_5_0, release-2027-03-05 and r123. Beside the usual tags, these are likelier to be something else. */
const RARE_TAGS = ["*[0-9]_[0-9]*", "*20[0-9][0-9]-[01][0-9]-*", "[Rr][Ee][Ll]*[-._][0-9]*", "[rb][0-9][0-9]*"];

async function releaseGlobs(folder: Folder): Promise<string[]> {
  return (await askGit(["tag", "--list", ...USUAL_TAGS], folder)) ? USUAL_TAGS : RARE_TAGS;
}

/** The last release up to `commit`. */
export async function nearestTag(folder: Folder, commit = "HEAD"): Promise<string | undefined> {
  const matches = (await releaseGlobs(folder)).map((glob) => `--match=${glob}`);
  return askGit(["describe", "--tags", "--abbrev=0", ...matches, commit], folder);
}

/** Of a release candidate and the release that it became, the release. */
export async function highestTagAt(folder: Folder, commit: string | undefined): Promise<string | undefined> {
  if (!commit) return undefined;
  const globs = await releaseGlobs(folder);
  const tags = await askGit(["tag", "--points-at", `${commit}^{commit}`, "--list", ...globs], folder);
  return words(tags)
    .filter(versionInTag)
    .sort((a, b) => compareVersions(versionInTag(b) ?? "", versionInTag(a) ?? ""))[0];
}
