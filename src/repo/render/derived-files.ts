// Every file beside dists/, pool/ and conf/, for a copy of the repository.
import { keyExpiry } from "../../pgp/health";
import type { Key } from "../../pgp/keys";
import { siteOf } from "../client/site/site";
import { keyringName } from "../model/profile";
import type { Repository } from "../model/repository";
import { siteRecords } from "../model/site-records";
import { type Damage, readSigned } from "../read/site-damage";
import { gatherFindings } from "./findings";
import { openSite } from "./own-files";
import { planSite } from "./site-files";
import { findSitePlaces } from "./site-places";

/** Made afresh from the verified state. Public keys are enough. */
export async function renderedFiles(repo: Repository, keys: Key[], url: string): Promise<Map<string, Buffer>> {
  if (repo.suites.size === 0) return new Map();
  const oldestFirst = keys.toSorted((a, b) => Number(a.getCreationTime()) - Number(b.getCreationTime()));
  const opened = await openSite(repo);
  const { writer } = opened;
  const places = findSitePlaces(repo.profile.name, writer);
  // Else it would only be kept where it is.
  writer.damage.set(`${keyringName(repo.profile)}.deb`, "deleted");
  await planSite(repo, {
    site: siteOf(repo, url, places.paths),
    opened,
    places,
    findings: await gatherFindings(repo),
    changes: [],
    keys: await Promise.all(oldestFirst.map(async (key) => ({ key, expires: (await keyExpiry(key)).expires }))),
    isWhole: true,
  });
  return new Map([...writer.ours].map(([path, content]) => [path, content()]));
}

/** The files that were signed. Those that are damaged are made again, and so are all for another address. */
export async function derivedFiles(repo: Repository, keys: Key[], url: string): Promise<Map<string, Buffer>> {
  if (!repo.state.published || url !== repo.profile.url) return renderedFiles(repo, keys, url);
  const records = await siteRecords(repo.state);
  const sound = new Map<string, Buffer>();
  const damage: Damage = new Map();
  await readSigned(repo.stored.view, records, await records.allPaths(), damage, (path, bytes) =>
    sound.set(path, bytes),
  );
  return damage.size ? new Map([...(await renderedFiles(repo, keys, url)), ...sound]) : sound;
}
