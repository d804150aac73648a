// Somebody's repository, read as apt would read it.
import { about, quote, UserError } from "../base/errors";
import { KiB } from "../base/limits";
import { isContained } from "../base/paths";
import { day } from "../pgp/health";
import type { Key } from "../pgp/keys";
import { siteReader } from "../store/site";
import { type Reader, readOne } from "../store/store";
import { isAssetPath } from "./entry";
import { readReleaseForms, type Release, timeOf } from "./release";

/** As in a sources file, a suite that ends in a slash is the folder of a flat repository. */
export function folderOfSuite(suite: string): string {
  const folder = /\/$|^\.$/.test(suite) ? suite.replace(/^\.?\/+|\/+$|^\.$/g, "") : `dists/${suite}`;
  if (folder !== "" && !isContained(folder)) throw new UserError(`${quote(suite)} is not a suite.`);
  return folder;
}

export function expiry(release: Release): string | undefined {
  const until = timeOf(release, "Valid-Until");
  return until && until < Date.now() ? `${release.path} expired on ${day(new Date(until))}.` : undefined;
}

export async function readTrustedRelease(reader: Reader, suite: string, keys: Key[]): Promise<Release> {
  const [release] = await readReleaseForms(reader, folderOfSuite(suite), { keys, trust: "current" });
  if (!release)
    throw new UserError(
      `there is no suite ${quote(suite)}.`,
      'Check the address. For a flat repository, the suite is "./".',
    );
  const problem = release.doubt ? `${release.path} ${release.doubt}.` : expiry(release);
  if (problem) throw new UserError(problem);
  return release;
}

/** Reads package files from where `release` says that they are: the repository itself, or its release assets. */
export function packageReader(reader: Reader, release: Release): Reader {
  const assetsUrl = release.fields.get("Debship-Assets");
  if (!assetsUrl || release.doubt) return reader;
  const assets = siteReader(assetsUrl);
  return {
    read: (paths, limit) => reader.read(paths, limit),
    fetch: (path, limit) => (isAssetPath(path) ? assets : reader).fetch(path, limit),
    existing: async (paths) =>
      new Set([
        ...(await assets.existing(paths.filter(isAssetPath))),
        ...(await reader.existing(paths.filter((path) => !isAssetPath(path)))),
      ]),
  };
}

/** The key that a repository offers. It shows that the repository is whole, not whose it is. */
export async function offeredKey(reader: Reader): Promise<Buffer | undefined> {
  return about("key.asc", () => readOne(reader, "key.asc", 1024 * KiB));
}
