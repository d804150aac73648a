// Where a command that only reads finds its repository.
import { fetchBytes } from "../base/http";
import { KiB } from "../base/limits";
import { repositoryOfUrl } from "../github/context";
import { findTarget, type Location, type Target } from "../repo/transaction/target";
import { webTarget } from "../repo/transaction/web-target";

/** An http address may be a git remote or the repository as apt sees it. */
async function isWebAddress(address: string): Promise<boolean> {
  if (!/^https?:\/\//.test(address) || /\.git\/?$/.test(address) || repositoryOfUrl(address)) return false;
  const probe = `${address.replace(/\/+$/, "")}/info/refs?service=git-upload-pack`;
  return fetchBytes(probe, 64 * KiB).then(
    (answer) => !answer?.includes("git-upload-pack"),
    () => false,
  );
}

export async function targetToRead(location: Location, suites: string[] = []): Promise<Target> {
  const { repository, url } = location;
  if (repository && (await isWebAddress(repository))) return webTarget(repository, suites);
  return !repository && url && !process.env.GITHUB_REPOSITORY ? webTarget(url, suites) : findTarget(location);
}
