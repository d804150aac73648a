// Every file beside dists/, pool/ and conf/, made afresh from the verified state, for a copy of the repository.
import { readFileSync } from "node:fs";
import { keyExpiry } from "../../pgp/health";
import type { Key } from "../../pgp/keys";
import { newestKeyring } from "../client/keyring";
import { siteOf } from "../client/site/site";
import { filesOf } from "../model/entry";
import { keyringName } from "../model/profile";
import type { Repository } from "../model/repository";
import { gatherFindings } from "./findings";
import { clientFiles } from "./root-files";
import { planSite } from "./site-files";
import { findSitePlaces } from "./site-places";

/** Public keys are enough. Only the text of changelogs, which nobody signs, is taken from the tree as it is. */
export async function derivedFiles(repo: Repository, keys: Key[], url: string): Promise<Map<string, string | Buffer>> {
  if (repo.suites.size === 0) return new Map();
  const oldestFirst = keys.toSorted((a, b) => Number(a.getCreationTime()) - Number(b.getCreationTime()));
  const places = await findSitePlaces(repo);
  const { ours } = await planSite(repo, {
    site: siteOf(repo, url, places.paths),
    places,
    findings: await gatherFindings(repo),
    changes: [],
    keys: await Promise.all(oldestFirst.map(async (key) => ({ key, expires: (await keyExpiry(key)).expires }))),
    isWhole: true,
  });
  const files = new Map<string, string | Buffer>(clientFiles(repo, oldestFirst, url));
  for (const [path, bytes] of ours) files.set(path, bytes());
  const keyring = newestKeyring(repo);
  if (keyring) files.set(`${keyringName(repo.profile)}.deb`, readFileSync(await repo.fetchFile(filesOf(keyring)[0])));
  return files;
}
