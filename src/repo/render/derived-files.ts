// Every file beside dists/, pool/ and conf/, for a copy of the repository.
import { keyExpiry } from "../../pgp/health";
import type { Key } from "../../pgp/keys";
import { type Offered, siteOf } from "../client/site/site";
import { keyringName } from "../model/profile";
import type { Repository } from "../model/repository";
import { siteRecords } from "../model/site-records";
import { type Damage, readSigned } from "../read/site-damage";
import { changelogPath } from "./changelog-files";
import { offersOf } from "./changelog-plan";
import { gatherFindings } from "./findings";
import { openSite } from "./own-files";
import { poolChangelogs } from "./pool-changelogs";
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
async function signedFiles(repo: Repository, keys: Key[], url: string): Promise<Map<string, Buffer>> {
  if (!repo.state.published || url !== repo.profile.url) return renderedFiles(repo, keys, url);
  const records = await siteRecords(repo.state);
  const sound = new Map<string, Buffer>();
  const damage: Damage = new Map();
  await readSigned(repo.stored.view, records, await records.allPaths(), damage, (path, bytes) =>
    sound.set(path, bytes),
  );
  return damage.size ? new Map([...(await renderedFiles(repo, keys, url)), ...sound]) : sound;
}

/** The copies beside the pool files are not signed, so they are made from the changelogs that are. */
export async function derivedFiles(repo: Repository, keys: Key[], url: string): Promise<Map<string, Buffer>> {
  const files = await signedFiles(repo, keys, url);
  const folders = ["changelogs", `${repo.profile.name}-changelogs`];
  const textOf = (offer: Offered) =>
    folders.map((changelogs) => files.get(changelogPath({ changelogs }, offer) ?? "")?.toString()).find(Boolean);
  for (const [path, text] of poolChangelogs([...repo.suites.values()].flatMap(offersOf), textOf))
    files.set(path, Buffer.from(text));
  return files;
}
