// From the state that operations left to the change that publishes it.
import { posix } from "node:path";
import { isContained } from "../base/paths";
import type { AssetPool } from "../github/asset-pool";
import type { Write } from "../store/store";
import { type CleanUp, filesByPath, planCleanUp } from "./clean-up";
import { UNKNOWN_URL } from "./client-setup";
import { type Entry, isAssetPath } from "./entry";
import { checkGitLimits } from "./git-limits";
import { chooseMainSuite, updateKeyring } from "./keyring";
import type { Signing } from "./pool";
import { generationOf, isInRelease, type Release, suiteNameOf } from "./release";
import { isSignedByAll, type Rendered, renderSuite, signGenerations, signRelease } from "./render-suite";
import { isManaged, type Repository } from "./repository";
import { noteForeignFiles, planRootFiles } from "./root-files";
import { siteFields, siteFrom } from "./site";
import { coverEntries, entryChanges, hasChanged, type Suite } from "./suite";
import type { Target } from "./target";

export interface SuiteChange {
  suite: string;
  event?: "created" | "dropped" | "signed";
  generation?: number;
  added: Entry[];
  removed: Entry[];
}

export interface Plan {
  writes: Write[];
  deletions: string[];
  changes: SuiteChange[];
  /** Each suite's Release file after the change. */
  releases: Release[];
  cleanUp?: CleanUp;
}

export interface Means {
  target: Target;
  signing: Signing;
  /** Absent in a dry run, and where the pool is on the branch. */
  assets?: AssetPool;
}

function isDue(repo: Repository, suite: Suite, { signers }: Signing): boolean {
  const release = suite.published?.release;
  if (!release || suite.isDue || hasChanged(suite) || !isSignedByAll(release, signers)) return true;
  return isManaged(suite) && String(siteFields(siteFrom(release.fields))) !== String(siteFields(repo.site));
}

const everything = (repo: Repository) => [...repo.suites.values(), ...repo.newSnapshots.values()];

/** Takes new packages out of the pool and lists them as release assets. Source packages and the keyring stay. */
async function moveToAssets(repo: Repository, assets?: AssetPool): Promise<Set<string>> {
  const fresh = everything(repo)
    .flatMap((suite) => suite.entries)
    .flatMap((entry) => {
      const path = entry.stanza.get("Filename") ?? "";
      const payload = repo.newFiles.get(path);
      return payload && !repo.isKeyring(entry)
        ? { stanza: entry.stanza, path, name: posix.basename(path), payload }
        : [];
    });
  const uploaded = await assets?.upload(fresh);
  for (const { stanza, payload } of fresh) {
    const path = uploaded?.get(payload.sha256);
    if (!path) continue;
    stanza.set("Filename", path);
    repo.newFiles.set(path, payload);
  }
  return new Set(fresh.map(({ path }) => path));
}

function describeChanges(repo: Repository, rendered: Map<string, Rendered>): SuiteChange[] {
  const changes = [...rendered].map(([name, { release }]): SuiteChange => {
    const suite = repo.suites.get(name);
    const { added, removed } = suite ? entryChanges(suite) : { added: [], removed: [] };
    const isNew = suite ? !suite.published : repo.newSnapshots.has(name);
    const event = isNew ? "created" : added.length + removed.length ? undefined : "signed";
    return { suite: name, event, generation: generationOf(release), added, removed };
  });
  for (const { name, published } of repo.stored.suites) {
    if (!repo.suites.has(name))
      changes.push({ suite: name, event: "dropped", added: [], removed: published?.state.entries ?? [] });
  }
  for (const name of repo.stored.snapshots.map(suiteNameOf)) {
    if (!repo.snapshots.has(name) && !rendered.has(name))
      changes.push({ suite: name, event: "dropped", added: [], removed: [] });
  }
  return changes;
}

async function renderAll(repo: Repository, managed: Suite[], signing: Signing): Promise<Map<string, Rendered>> {
  const { signers } = signing;
  const rendered = new Map<string, Rendered>();
  for (const suite of [...managed.filter((each) => isDue(repo, each, signing)), ...repo.newSnapshots.values()]) {
    rendered.set(suite.name, await renderSuite(repo, signers, suite));
  }
  // A snapshot's text never changes, but its clients follow a key rotation like any others.
  for (const [name, release] of repo.snapshots) {
    if (release.doubt || (isInRelease(release) && isSignedByAll(release, signers))) continue;
    if (release.verdict.signedBy.length === 0)
      repo.warnings.push(`${name} could not be verified, and is adopted as it is.`);
    rendered.set(name, await signRelease(signers, release.folder, release.text));
  }
  return rendered;
}

export async function plan(repo: Repository, { target, signing, assets }: Means): Promise<Plan> {
  const { site, stored } = repo;
  const managed = [...repo.suites.values()].filter((suite) => isManaged(suite) || isDue(repo, suite, signing));
  const releasesAfter = (rendered?: Map<string, Rendered>) =>
    managed.flatMap((suite) => rendered?.get(suite.name)?.release ?? suite.published?.release ?? []);
  const isUntouched =
    managed.length + repo.newSnapshots.size === 0 &&
    repo.suites.size === stored.suites.length &&
    repo.snapshots.size === stored.snapshots.length;
  if (isUntouched) return { writes: [], deletions: [], changes: [], releases: [] };

  for (const suite of managed) {
    if (site.assetsUrl && suite.published?.release.fields.get("Debship-Assets") === undefined)
      suite.isSplit = Boolean(suite.published);
    coverEntries(suite);
  }
  site.mainSuite = chooseMainSuite(repo, managed);
  await noteForeignFiles(repo);
  await updateKeyring(repo, managed, signing);
  const offBranch = site.pool === "releases" ? await moveToAssets(repo, assets) : new Set();

  const rendered = await renderAll(repo, managed, signing);
  const changes = describeChanges(repo, rendered);
  const root = await planRootFiles(repo, signing.signers, site.url ?? target.localUrl ?? UNKNOWN_URL, managed);
  if (changes.length + root.writes.length === 0 && !repo.wantsCleanUp)
    return { writes: [], deletions: [], changes, releases: releasesAfter() };

  const listed = filesByPath(everything(repo).flatMap((suite) => suite.entries));
  const pool = [...repo.newFiles].filter(([path]) => listed.has(path) && !isAssetPath(path) && !offBranch.has(path));
  const all = [
    ...pool.map(([path, payload]): Write => ({ path, payload, phase: "immutable" })),
    ...[...rendered.values()].flatMap((each) => each.writes),
    ...root.writes,
  ];
  const cleanUp = await planCleanUp(repo, rendered);
  const staying = [...stored.generations.values()].flat().filter(({ path }) => !cleanUp.indexFiles.includes(path));
  const writes = new Map(
    [...(await signGenerations(staying, signing.signers)), ...all].map((write) => [write.path, write]),
  );
  if (target.isGit) await checkGitLimits(repo, all, cleanUp);
  const doomed = [
    ...[...rendered.values()].flatMap((each) => each.deletions),
    ...cleanUp.indexFiles,
    ...cleanUp.packageFiles,
    ...root.deletions,
  ];
  const deletions = [...new Set(doomed)].filter((path) => !writes.has(path) && isContained(path) && !isAssetPath(path));
  return { writes: [...writes.values()], deletions, changes, releases: releasesAfter(rendered), cleanUp };
}
