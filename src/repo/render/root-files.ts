// The files beside dists/ and pool/: keys and sources files, and conf/distributions. They follow from the state.
import { readFileSync } from "node:fs";
import { LIMITS } from "../../base/limits";
import { bytesPayload } from "../../base/payload";
import { armoredPublicKeyring, fingerprintOf, type Key, publicKeyring } from "../../pgp/keys";
import { JEKYLL_SIGNS } from "../../store/git";
import { readOne, type Write } from "../../store/store";
import { newestKeyring } from "../client/keyring";
import { mirrorList, publishedName, sourcesFile, sourcesName } from "../client/sources";
import { DISTRIBUTIONS } from "../model/distributions";
import { filesOf } from "../model/entry";
import { keyringName } from "../model/profile";
import type { Repository } from "../model/repository";
import type { Suite } from "../model/suite";
import { USUAL_SITE_FILES } from "./site-places";
import type { SiteWriter } from "./site-writer";

/** The names that we use at the root, as far as they are known before the state is. */
export function usualRootFiles(suites: string[]): string[] {
  return ["key.asc", "key.gpg", "mirrors.txt", ...suites.map(sourcesName)];
}

export const rootFilesToRead = (suites: string[]): string[] => [...usualRootFiles(suites), ...USUAL_SITE_FILES];

/** What clients set the repository up with. */
export async function putClientFiles(repo: Repository, writer: SiteWriter, keys: Key[], url: string): Promise<void> {
  if (repo.suites.size === 0) return;
  const { profile } = repo;
  const files = new Map<string, string | Buffer>([
    ["key.asc", armoredPublicKeyring(keys)],
    ["key.gpg", publicKeyring(keys)],
  ]);
  for (const suite of repo.suites.values()) files.set(sourcesName(suite.name), sourcesFile(profile, suite, url));
  if (profile.assetsUrl) files.set("mirrors.txt", mirrorList(url, profile.assetsUrl));
  for (const [usual, content] of files) {
    const path = publishedName(profile, usual);
    writer.put(path, () => content);
    // A name that we once took is kept up, since clients may have it from then.
    const earlier = `${profile.name}-${usual}`;
    if (earlier !== path && writer.records.get(earlier) && !files.has(earlier)) writer.put(earlier, () => content);
  }
  const keyring = newestKeyring(repo);
  const path = `${keyringName(profile)}.deb`;
  if (!keyring || writer.keep(path, filesOf(keyring)[0].hash)) return;
  const bytes = readFileSync(await repo.fetchFile(filesOf(keyring)[0]));
  writer.put(path, () => bytes);
}

/** The files that are for other programs, and that nobody signs. `managed` are the suites that debship writes. */
export async function planSettingsFiles(repo: Repository, keys: Key[], managed: Suite[]): Promise<Write[]> {
  const { view, suites, distributions } = repo.stored;
  const dropped = suites.map(({ name }) => name).filter((name) => !repo.suites.has(name));
  const text = distributions.render(managed, dropped, keys.map(fingerprintOf));
  const writes: Write[] = [];
  if ((await readOne(view, DISTRIBUTIONS, LIMITS.releaseFile))?.toString() !== text)
    writes.push({ path: DISTRIBUTIONS, payload: bytesPayload(text), phase: "follow" });
  if (repo.suites.size > 0 && (await view.existing([".nojekyll", ...JEKYLL_SIGNS])).size === 0)
    writes.push({ path: ".nojekyll", payload: bytesPayload(""), phase: "follow" });
  return writes;
}
