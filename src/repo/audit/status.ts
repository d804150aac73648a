// What a keeper of a repository wants to know before it becomes a problem. All of it follows from the indexes.
import { groupBy, isDefined, sum, unique } from "../../base/collections";
import type { ListedFile } from "../../debian/control";
import { compareVersions } from "../../debian/version";
import { compareEntries, type Entry, isAssetPath, sourceOf } from "../model/entry";
import { futureDate, timeOf } from "../model/release-file";
import type { Repository } from "../model/repository";
import { type KeepRule, retained } from "../model/retention";
import type { Suite } from "../model/suite";
import { filesByPath } from "../render/clean-up";
import { LARGEST_FILE, LARGEST_SITE } from "../render/git-limits";

const sizeOfAll = (files: Iterable<ListedFile>) => sum([...files].map(({ size }) => size));
const entriesOf = (suites: Suite[]) => suites.flatMap(({ entries }) => entries);

/** Architectures whose newest build of a package is older than another's. */
function lagging({ entries }: Suite) {
  const binaries = entries.filter(({ kind }) => kind === "deb").sort(compareEntries);
  return [...groupBy(binaries, ({ name }) => name).values()].flatMap(laggingBuilds);
}

/** `versions` are those of one package, newest first. */
function laggingBuilds(versions: Entry[]) {
  const [top] = versions;
  if (!top) return [];
  // A rebuild for one architecture has a higher version, but the same source.
  const isBehind = (entry: Entry) =>
    compareVersions(sourceOf(entry).version, sourceOf(top).version) !== 0 &&
    compareVersions(entry.version, top.version) < 0;
  const latest = [...groupBy(versions, ({ architecture }) => architecture).values()]
    .map((each) => each[0])
    .filter(isDefined);
  // One build for all architectures serves each of them.
  if (latest.some((entry) => entry.architecture === "all" && !isBehind(entry))) return [];
  return latest
    .filter(isBehind)
    .map(({ name, architecture, version }) => ({ name, architecture, version, newest: top.version }));
}

function withoutSource(repo: Repository, { entries }: Suite) {
  const sourceKey = (entry: Entry) => Object.values(sourceOf(entry)).join(" ");
  const sources = new Set(entries.filter(({ kind }) => kind === "source").map(sourceKey));
  return entries
    .filter((entry) => entry.kind !== "source" && !repo.isKeyring(entry) && !sources.has(sourceKey(entry)))
    .sort(compareEntries)
    .map((entry) => ({
      name: entry.name,
      version: entry.version,
      architecture: entry.architecture,
      source: sourceKey(entry),
    }));
}

/** Earlier generations hold their files for a while, and these count against the host's limits too. */
async function roomOnBranch(repo: Repository, lasting: Entry[]) {
  const earlier: Suite[] = [];
  for (const releaseFile of [...repo.stored.generations.values()].flat()) earlier.push(await repo.stateOf(releaseFile));
  const files = [...filesByPath([...lasting, ...entriesOf(earlier)]).values()].filter(({ path }) => !isAssetPath(path));
  const used = sizeOfAll(files);
  const largest = files.reduce((most, { size }) => Math.max(most, size), 0);
  return { used, limit: LARGEST_SITE, left: LARGEST_SITE - used, largestFile: largest, fileLimit: LARGEST_FILE };
}

/** Sizes are those of package files, in bytes. A file that several suites list counts once in the totals. */
export async function statusOf(repo: Repository, shown: Suite[], keep: KeepRule, isGit: boolean) {
  const snapshots: Suite[] = [];
  for (const name of repo.snapshotNames()) snapshots.push(await repo.suiteOrSnapshot(name));
  const all = [...repo.suites.values(), ...snapshots];
  const listed = filesByPath(entriesOf(all));
  const afterPruning = new Map(
    shown.map((suite) => [suite, suite.isFrozen ? suite.entries : retained(suite.entries, keep)]),
  );
  const freedBy = (pruned: Suite[]) => {
    const staying = all.flatMap((suite) => (pruned.includes(suite) && afterPruning.get(suite)) || suite.entries);
    return sizeOfAll(listed.values()) - sizeOfAll(filesByPath(staying).values());
  };
  const suites = unique(shown).map((suite) => {
    const until = suite.published && timeOf(suite.published.releaseFile, "Valid-Until");
    return {
      suite: suite.name,
      packages: suite.entries.length,
      size: sizeOfAll(filesByPath(suite.entries).values()),
      prunable: afterPruning.get(suite)?.length === suite.entries.length ? 0 : freedBy([suite]),
      expires: until ? new Date(until).toISOString().replace(/\.\d+/, "") : null,
      notValidYet: (suite.published && futureDate(suite.published.releaseFile)) ?? null,
      frozen: suite.isFrozen,
      overrides: suite.overrides,
      lagging: lagging(suite),
      hasSources: suite.entries.some(({ kind }) => kind === "source"),
      withoutSource: withoutSource(repo, suite),
    };
  });
  const size = sizeOfAll(listed.values());
  return {
    size,
    prunable: freedBy(shown),
    snapshots: {
      count: snapshots.length,
      size: size - sizeOfAll(filesByPath(entriesOf([...repo.suites.values()])).values()),
    },
    room: isGit ? await roomOnBranch(repo, entriesOf(all)) : null,
    suites,
  };
}

export type Status = Awaited<ReturnType<typeof statusOf>>;
