// The files beside dists/ and pool/: keys and sources files. They follow from the state; none is trusted.
import { readFileSync } from "node:fs";
import { sha256 } from "../../base/bytes";
import { LIMITS } from "../../base/limits";
import { bytesPayload } from "../../base/payload";
import { armoredPublicKeyring, fingerprintOf, type Key, publicKeyring } from "../../pgp/keys";
import type { Signer } from "../../pgp/signers";
import { JEKYLL_SIGNS } from "../../store/git";
import type { Write } from "../../store/store";
import { newestKeyring } from "../client/keyring";
import { mirrorList, publishedName, sourcesFile, sourcesName } from "../client/sources";
import { DISTRIBUTIONS } from "../model/distributions";
import { filesOf } from "../model/entry";
import { keyringName } from "../model/profile";
import type { Repository } from "../model/repository";
import type { Suite } from "../model/suite";
import { USUAL_SITE_FILES } from "./site-places";

/** The names that we use at the root, as far as they are known before the state is. */
function usualRootFiles(suites: string[]): string[] {
  return ["key.asc", "key.gpg", "mirrors.txt", ...suites.map(sourcesName)];
}

export const rootFilesToRead = (suites: string[]): string[] => [...usualRootFiles(suites), ...USUAL_SITE_FILES];

/** Notes the files that are there under names that we are about to use for the first time. */
export async function noteForeignFiles(repo: Repository): Promise<void> {
  const { profile, stored } = repo;
  const names = stored.profile
    ? [...repo.suites.values()].filter((suite) => !suite.published).map(({ name }) => sourcesName(name))
    : usualRootFiles([...repo.suites.keys()]);
  const candidates = [...new Set([...profile.foreignFiles, ...names])];
  const found = await stored.view.existing(candidates);
  profile.foreignFiles = candidates.filter((name) => found.has(name));
}

export function clientFiles(repo: Repository, keys: Key[], url: string): Map<string, string | Buffer> {
  const { profile } = repo;
  const files: [string, string | Buffer][] = [
    ["key.asc", armoredPublicKeyring(keys)],
    ["key.gpg", publicKeyring(keys)],
    ...[...repo.suites.values()].map((suite): [string, string] => [
      sourcesName(suite.name),
      sourcesFile(profile, suite, url),
    ]),
  ];
  if (profile.assetsUrl) files.push(["mirrors.txt", mirrorList(url, profile.assetsUrl)]);
  return new Map(files.map(([name, content]) => [publishedName(profile, name), content]));
}

/** The writes and deletions that bring the root up to date. `managed` are the suites that debship writes. */
export async function planRootFiles(
  repo: Repository,
  signers: Signer[],
  url: string,
  managed: Suite[],
): Promise<{ writes: Write[]; deletions: string[] }> {
  const { profile, stored } = repo;
  const dropped = stored.suites.map(({ name }) => name).filter((name) => !repo.suites.has(name));
  const files = clientFiles(
    repo,
    signers.map(({ key }) => key),
    url,
  );
  const keyringFile = `${keyringName(profile)}.deb`;
  const others = await stored.view.existing([".nojekyll", ...JEKYLL_SIGNS]);
  const before = await stored.view.read([...files.keys(), DISTRIBUTIONS, keyringFile], LIMITS.index);
  const deletions = dropped.map((name) => publishedName(profile, sourcesName(name)));
  if (repo.suites.size === 0) {
    deletions.push(...files.keys(), keyringFile);
    files.clear();
  } else {
    if (others.size === 0) files.set(".nojekyll", "");
    const [keyring] = [newestKeyring(repo) ?? []].flat().flatMap(filesOf);
    if (keyring && keyring.hash !== sha256(before.get(keyringFile) ?? ""))
      files.set(keyringFile, readFileSync(await repo.fetchFile(keyring)));
  }
  files.set(
    DISTRIBUTIONS,
    stored.distributions.render(
      managed,
      dropped,
      signers.map(({ key }) => fingerprintOf(key)),
    ),
  );
  const changed = [...files].filter(([path, content]) => !before.get(path)?.equals(Buffer.from(content)));
  // A client that sees the new suite must find the mirror list that its packages need.
  return {
    writes: changed.map(([path, content]) => ({
      path,
      payload: bytesPayload(content),
      phase: path.endsWith("mirrors.txt") ? "switch" : "follow",
    })),
    deletions,
  };
}
