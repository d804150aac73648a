// Where a command that only reads finds its repository.
import { fetchBytes } from "../base/http";
import { KiB } from "../base/limits";
import { repositoryOfUrl } from "../github/context";
import type { LocationValues } from "../options/repository";
import { siteTarget } from "../repo/site-target";
import { findTarget, type Target } from "../repo/target";

/** An http address may be a git remote or the published site. */
async function isSite(address: string): Promise<boolean> {
  if (!/^https?:\/\//.test(address) || /\.git\/?$/.test(address) || repositoryOfUrl(address)) return false;
  const probe = `${address.replace(/\/+$/, "")}/info/refs?service=git-upload-pack`;
  return fetchBytes(probe, 64 * KiB).then(
    (answer) => !answer?.includes("git-upload-pack"),
    () => false,
  );
}

export async function targetToRead(values: LocationValues, suites: string[] = []): Promise<Target> {
  const { repository, url } = values;
  if (repository && (await isSite(repository))) return siteTarget(repository, suites);
  return !repository && url && !process.env.GITHUB_REPOSITORY ? siteTarget(url, suites) : findTarget(values);
}
