// What a branch on GitHub can hold.
import { sum } from "../../base/collections";
import { UserError } from "../../base/errors";
import { formatSize, MiB } from "../../base/limits";
import type { Write } from "../../store/store";
import { isAssetPath } from "../model/entry";
import type { Repository } from "../model/repository";
import { type CleanUp, filesByPath } from "./clean-up";
import { isPoolChangelog } from "./pool-changelogs";

export const LARGEST_FILE = 100 * MiB;
export const LARGEST_SITE = 1e9;
const WARNING_SHARE = 0.8;

export function checkFileSize(name: string, size: number): void {
  if (size <= LARGEST_FILE) return;
  throw new UserError(
    `${name} is ${formatSize(size)}, and git hosts refuse files over 100 MiB.`,
    'Set "pool: releases" to keep packages as release assets, or publish to S3. Git LFS does not work on Pages.',
  );
}

export async function checkGitLimits(repo: Repository, writes: Write[], cleanUp: CleanUp): Promise<void> {
  for (const { path, payload } of writes) checkFileSize(path, payload.size);
  const live = filesByPath([...repo.suites.values()].flatMap((suite) => suite.entries));
  // Sizes are known only from the indexes, and those of snapshots and generations are read only if they can matter.
  const pool = await repo.stored.view.list("pool");
  const hasOthers = pool.some(({ path }) => !live.has(path) && !isPoolChangelog(path));
  const files = [...(hasOthers ? await cleanUp.listedFiles() : live).values()].filter(({ path }) => !isAssetPath(path));
  const size = sum(files.map((file) => file.size));
  if (size < LARGEST_SITE * WARNING_SHARE) return;
  const problem = `The packages on the branch use ${Math.round(size / 1e6)} MB, and the limit of GitHub Pages is 1 GB.`;
  const fix = 'Set "keep" or run "debship prune" to remove old versions, or set "pool: releases".';
  // What adds no package must stay possible, or there would be no way back.
  const written = new Set(writes.map(({ path }) => path));
  const grows = [...repo.suites.values()].some((suite) =>
    suite.entries.some((entry) => !repo.isKeyring(entry) && written.has(entry.stanza.get("Filename") ?? "")),
  );
  if (size > LARGEST_SITE && grows) throw new UserError(problem, fix);
  repo.warnings.push(`${problem} ${fix}`);
}
