// Somebody's repository, read as apt would read it.
import { about, quote, UserError } from "../../base/errors";
import { KiB } from "../../base/limits";
import { isContained } from "../../base/paths";
import { day } from "../../pgp/health";
import type { Key } from "../../pgp/keys";
import { type Reader, readOne } from "../../store/store";
import { webReader } from "../../store/web";
import { isAssetPath } from "../model/entry";
import { readReleaseFiles, type ReleaseFile, timeOf } from "../model/release-file";

/** As in a sources file, a suite that ends in a slash is the folder of a flat repository. */
export function folderOfSuite(suite: string): string {
  const folder = /\/$|^\.$/.test(suite) ? suite.replace(/^\.?\/+|\/+$|^\.$/g, "") : `dists/${suite}`;
  if (folder !== "" && !isContained(folder)) throw new UserError(`${quote(suite)} is not a suite.`);
  return folder;
}

export function expiry(releaseFile: ReleaseFile): string | undefined {
  const until = timeOf(releaseFile, "Valid-Until");
  return until && until < Date.now() ? `${releaseFile.path} expired on ${day(new Date(until))}.` : undefined;
}

export async function readTrustedReleaseFile(reader: Reader, suite: string, keys: Key[]): Promise<ReleaseFile> {
  const [releaseFile] = await readReleaseFiles(reader, folderOfSuite(suite), { keys, trust: "current" });
  if (!releaseFile)
    throw new UserError(
      `there is no suite ${quote(suite)}.`,
      'Check the URL. For a flat repository, the suite is "./".',
    );
  const problem = releaseFile.doubt ? `${releaseFile.path} ${releaseFile.doubt}.` : expiry(releaseFile);
  if (problem) throw new UserError(problem);
  return releaseFile;
}

/** Reads package files from where `release` says that they are: the repository itself, or its release assets. */
export function packageReader(reader: Reader, releaseFile: ReleaseFile): Reader {
  const assetsUrl = releaseFile.fields.get("Debship-Assets");
  if (!assetsUrl || releaseFile.doubt) return reader;
  const assets = webReader(assetsUrl);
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
