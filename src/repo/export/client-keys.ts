import { sha256 } from "../../base/bytes";
import { UserError } from "../../base/errors";
import { KiB } from "../../base/limits";
import { fingerprintOf, type Key, readKeys } from "../../pgp/keys";
import { readOne } from "../../store/store";
import { publishedName } from "../client/sources";
import type { Repository } from "../model/repository";
import { siteRecords } from "../model/site-records";

/**
 * The keys that an export hands to users: the published ones if their file is as signed, else those of the `given`
 * that sign. A given copy may be older than the published
 * one, so that one's renewals and subkeys are taken in, which only the key's owner can have made.
 */
export async function clientKeys(repo: Repository, given: Key[]): Promise<Key[]> {
  const name = publishedName(repo.profile, "key.asc");
  const bytes = await readOne(repo.stored.view, name, 1024 * KiB);
  const published = await readKeys(bytes ? [bytes] : []).catch((error: unknown) => {
    if (error instanceof UserError) return [];
    throw error;
  });
  if (bytes && (await siteRecords(repo.state)).get(name)?.sha256 === sha256(bytes)) return published;
  for (const fingerprint of published.map(fingerprintOf)) {
    if (!given.some((key) => fingerprintOf(key) === fingerprint))
      repo.warnings.push(
        `${name} contains the key ${fingerprint}, which is not exported. If it is a key of yours, add it to "key".`,
      );
  }
  const signing = new Set(repo.stored.suites.flatMap((suite) => suite.published?.releaseFile.verdict.signedBy ?? []));
  return Promise.all(
    [...signing].map(async (key) => {
      const newer = published.find((each) => fingerprintOf(each) === fingerprintOf(key));
      return newer ? key.toPublic().update(newer.toPublic()) : key.toPublic();
    }),
  );
}
