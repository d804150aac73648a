// Which earlier generations stay, and which files go with the others.
import { isDefined } from "../../base/collections";
import { HOUR } from "../../base/duration";
import { UserError } from "../../base/errors";
import type { ListedFile } from "../../debian/control";
import { type Entry, filesOf } from "../model/entry";
import { byHashPath, type ReleaseFile, suiteNameOf, timeOf } from "../model/release-file";
import type { Repository } from "../model/repository";
import type { Rendered } from "./suite-files";

export interface CleanUp {
  /** Below `dists/`. */
  indexFiles: string[];
  /** Pool files and release assets that nothing lists any more. */
  packageFiles: string[];
  /** The same, as they were listed. */
  deleted: ListedFile[];
  /** Every package file that stays, by path. It may have to read every snapshot. */
  listedFiles: () => Promise<Map<string, ListedFile>>;
}

export function filesByPath(entries: Entry[]): Map<string, ListedFile> {
  return new Map(entries.flatMap(filesOf).map((file) => [file.path, file]));
}

/** The previous one, all that were current within the hour, and the one that a rollback would bring back. */
function generationsToKeep(current: ReleaseFile, earlier: ReleaseFile[]): ReleaseFile[] {
  const content = (releaseFile: ReleaseFile) => releaseFile.fields.get("Debship-Content");
  const rollback = earlier.find((releaseFile) => content(releaseFile) !== content(current));
  return earlier.filter(
    (releaseFile, at) =>
      at === 0 || releaseFile === rollback || timeOf(earlier[at - 1] ?? current) > Date.now() - HOUR * 1000,
  );
}

function byHashFiles(releaseFiles: ReleaseFile[]): Set<string> {
  return new Set(
    releaseFiles.flatMap(({ folder, files }) => [...files.values()].map((file) => `${folder}/${byHashPath(file)}`)),
  );
}

function filesOfRemovedFolders(repo: Repository): string[] {
  const { listing, suites, snapshots } = repo.stored;
  const gone = [
    ...suites.filter(({ name }) => !repo.suites.has(name)).map(({ name }) => name),
    ...snapshots.map(suiteNameOf).filter((name) => !repo.snapshots.has(name)),
  ];
  const isAlias = ({ path, target }: { path: string; target?: string }) =>
    /^dists\/[^/]+$/.test(path) && gone.includes(target?.replace(/^\.\/|\/$/g, "") ?? "");
  // One suite may lie inside another's folder.
  const innermostFirst = [...gone, ...repo.suites.keys()].sort((a, b) => b.length - a.length);
  const ownerOf = (path: string) => innermostFirst.find((name) => path.startsWith(`dists/${name}/`)) ?? "";
  return listing.filter((file) => isAlias(file) || gone.includes(ownerOf(file.path))).map(({ path }) => path);
}

export async function planCleanUp(repo: Repository, rendered: Map<string, Rendered>): Promise<CleanUp> {
  const { stored } = repo;
  const kept = [...repo.snapshots.values()];
  const dropped = stored.snapshots.filter((releaseFile) => !kept.includes(releaseFile));
  const indexFiles = filesOfRemovedFolders(repo);
  const justSuperseded: Entry[][] = [];
  const orphaned: Entry[][] = [];
  for (const { name, published } of stored.suites) {
    const fresh = rendered.get(name);
    const onRecord = stored.generations.get(name) ?? [];
    const current = fresh?.releaseFile ?? published?.releaseFile;
    const continues = repo.suites.get(name)?.published !== undefined;
    (continues ? justSuperseded : orphaned).push(published?.state.entries ?? []);
    // One that cannot be verified must not take the place of one that can.
    const earlier = [fresh?.superseded, ...onRecord.filter(({ doubt }) => !doubt)].filter(isDefined);
    const staying =
      continues && current ? [current, ...generationsToKeep(current, earlier)] : [fresh?.releaseFile].filter(isDefined);
    const going = onRecord.filter((releaseFile) => !staying.includes(releaseFile));
    const needed = byHashFiles(staying);
    indexFiles.push(...going.map(({ path }) => path), ...[...byHashFiles(going)].filter((path) => !needed.has(path)));
    kept.push(...onRecord.filter((releaseFile) => staying.includes(releaseFile)));
    dropped.push(...going);
  }
  const offered = [...repo.suites.values(), ...repo.newSnapshots.values()].map((suite) => suite.entries);
  let known: Map<string, ListedFile> | undefined;
  const liveFiles = () => (known ??= filesByPath([...offered, ...justSuperseded].flat()));
  const listedFiles = async () => {
    const live = liveFiles();
    for (const releaseFile of kept.splice(0))
      for (const [path, file] of filesByPath((await repo.stateOf(releaseFile)).entries)) live.set(path, file);
    return live;
  };
  for (const releaseFile of dropped) {
    try {
      orphaned.push((await repo.stateOf(releaseFile)).entries);
    } catch (error) {
      // Its files then stay, which costs space and nothing else.
      if (!(error instanceof UserError)) throw error;
    }
  }
  const candidates = [...filesByPath(orphaned.flat()).values()].filter(
    ({ path }) => !liveFiles().has(path) && /^(pool\/|apt-pool-)/.test(path),
  );
  const listed = candidates.length ? await listedFiles() : undefined;
  const deleted = candidates.filter(({ path }) => !listed?.has(path));
  return { indexFiles, packageFiles: deleted.map(({ path }) => path), deleted, listedFiles };
}
