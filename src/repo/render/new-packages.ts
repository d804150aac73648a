// Where the files of new packages go: into the pool, or to GitHub's release assets.
import { posix } from "node:path";
import { isDefined } from "../../base/collections";
import type { AssetPool } from "../../github/asset-pool";
import type { Write } from "../../store/store";
import { type Entry, isAssetPath } from "../model/entry";
import type { Repository } from "../model/repository";
import { filesByPath } from "./clean-up";

const suitesAndNewSnapshots = (repo: Repository) => [...repo.suites.values(), ...repo.newSnapshots.values()];

/** Takes new packages out of the pool and lists them as release assets. Source packages and the keyring stay. */
export async function moveToAssets(repo: Repository, assets?: AssetPool): Promise<Set<string>> {
  const fresh = suitesAndNewSnapshots(repo)
    .flatMap((suite) => suite.entries)
    .filter((entry) => !repo.isKeyring(entry))
    .map(({ stanza }) => {
      const path = stanza.get("Filename") ?? "";
      const payload = repo.newFiles.get(path);
      return payload && { stanza, path, name: posix.basename(path), payload };
    })
    .filter(isDefined);
  const uploaded = await assets?.upload(fresh);
  for (const { stanza, payload } of fresh) {
    const path = uploaded?.get(payload.sha256);
    if (!path) continue;
    stanza.set("Filename", path);
    repo.newFiles.set(path, payload);
  }
  return new Set(fresh.map(({ path }) => path));
}

/** The new pool files that something lists in the end. */
export function poolWrites(repo: Repository, offBranch: Set<string>): Write[] {
  const mayBeNew = ({ kind, stanza }: Entry) => kind === "source" || repo.newFiles.has(stanza.get("Filename") ?? "");
  const listed = filesByPath(suitesAndNewSnapshots(repo).flatMap((suite) => suite.entries.filter(mayBeNew)));
  return [...repo.newFiles]
    .filter(([path]) => listed.has(path) && !isAssetPath(path) && !offBranch.has(path))
    .map(([path, payload]) => ({ path, payload, phase: "immutable" }));
}
