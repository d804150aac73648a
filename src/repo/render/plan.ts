// From the state that operations left to the change that publishes it.
import { posix } from "node:path";
import { isDefined } from "../../base/collections";
import { isContained } from "../../base/paths";
import type { AssetPool } from "../../github/asset-pool";
import type { Write } from "../../store/store";
import { keepKeyringsFrozen, refuseChanges } from "../change/freezing";
import { applyOverrides, reviewOverrides } from "../change/overriding";
import type { Signing } from "../change/pool";
import { chooseMainSuite, updateKeyring } from "../client/keyring";
import { type Site, siteOf } from "../client/site/site";
import { UNKNOWN_URL } from "../client/sources";
import { type Entry, isAssetPath } from "../model/entry";
import { profileFields, profileFrom } from "../model/profile";
import { generationOf, isInRelease, type ReleaseFile, suiteNameOf } from "../model/release-file";
import { isManaged, type Repository } from "../model/repository";
import { coverEntries, entryChanges, hasChanged, type Suite } from "../model/suite";
import { pointToChangelogs } from "./changelog-files";
import { type CleanUp, filesByPath, planCleanUp } from "./clean-up";
import { type Findings, gatherFindings } from "./findings";
import { checkGitLimits } from "./git-limits";
import { noteForeignFiles, planRootFiles } from "./root-files";
import { planSite } from "./site-files";
import { findSitePlaces } from "./site-places";
import { isSignedByAll, type Rendered, renderSuite, signGenerations, signReleaseFile } from "./suite-files";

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
  releaseFiles: ReleaseFile[];
  cleanUp?: CleanUp;
  site?: Site;
}

export interface Means {
  target: { isGit: boolean; localUrl?: string };
  signing: Signing;
  /** Absent in a dry run, and where the pool is on the branch. */
  assets?: AssetPool;
}

function isDue(repo: Repository, suite: Suite, { signers }: Signing): boolean {
  const releaseFile = suite.published?.releaseFile;
  if (!releaseFile || suite.isDue || hasChanged(suite) || !isSignedByAll(releaseFile, signers)) return true;
  return (
    isManaged(suite) && String(profileFields(profileFrom(releaseFile.fields))) !== String(profileFields(repo.profile))
  );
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
  const changes = [...rendered].map(([name, { releaseFile }]): SuiteChange => {
    const suite = repo.suites.get(name);
    const { added, removed } = suite ? entryChanges(suite) : { added: [], removed: [] };
    const isNew = suite ? !suite.published : repo.newSnapshots.has(name);
    const event = isNew ? "created" : added.length + removed.length ? undefined : "signed";
    return { suite: name, event, generation: generationOf(releaseFile), added, removed };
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

async function renderAll(
  repo: Repository,
  managed: Suite[],
  signing: Signing,
  findings: Findings,
): Promise<Map<string, Rendered>> {
  const { signers } = signing;
  const rendered = new Map<string, Rendered>();
  for (const suite of [...managed.filter((each) => isDue(repo, each, signing)), ...repo.newSnapshots.values()]) {
    rendered.set(suite.name, await renderSuite(repo, signers, suite, findings));
  }
  // A snapshot's text never changes, but its clients follow a key rotation like any others.
  for (const [name, releaseFile] of repo.snapshots) {
    if (releaseFile.doubt || (isInRelease(releaseFile) && isSignedByAll(releaseFile, signers))) continue;
    if (releaseFile.verdict.signedBy.length === 0)
      repo.warnings.push(`${name} could not be verified, and is adopted as it is.`);
    rendered.set(name, await signReleaseFile(signers, releaseFile.folder, releaseFile.text));
  }
  return rendered;
}

export async function plan(repo: Repository, { target, signing, assets }: Means): Promise<Plan> {
  const { profile, stored } = repo;
  for (const suite of repo.suites.values()) refuseChanges(suite);
  reviewOverrides(repo);
  const managed = [...repo.suites.values()].filter((suite) => isManaged(suite) || isDue(repo, suite, signing));
  const releaseFilesAfter = (rendered?: Map<string, Rendered>) =>
    managed.map((suite) => rendered?.get(suite.name)?.releaseFile ?? suite.published?.releaseFile).filter(isDefined);
  const isUntouched =
    managed.length + repo.newSnapshots.size === 0 &&
    repo.suites.size === stored.suites.length &&
    repo.snapshots.size === stored.snapshots.length;
  if (isUntouched) return { writes: [], deletions: [], changes: [], releaseFiles: [] };

  for (const suite of managed) {
    if (profile.assetsUrl && suite.published?.releaseFile.fields.get("Debship-Assets") === undefined)
      suite.isSplit = Boolean(suite.published);
    coverEntries(suite);
  }
  profile.mainSuite = chooseMainSuite(repo, managed);
  await noteForeignFiles(repo);
  const places = await findSitePlaces(repo);
  const isSigningAnyway = managed.some((suite) => isDue(repo, suite, signing));
  await updateKeyring(repo, managed, signing, isSigningAnyway);
  await keepKeyringsFrozen(repo, signing);
  if (isSigningAnyway || managed.some(hasChanged)) pointToChangelogs(profile, places.paths, managed);
  const offBranch = profile.pool === "releases" ? await moveToAssets(repo, assets) : new Set();
  const reworded = applyOverrides(repo, [...managed, ...repo.newSnapshots.values()]);

  const findings = await gatherFindings(repo);
  const rendered = await renderAll(repo, managed, signing, findings);
  const changes = describeChanges(repo, rendered);
  const site = siteOf(repo, profile.url ?? target.localUrl ?? UNKNOWN_URL, places.paths);
  const root = await planRootFiles(repo, signing.signers, site.url, managed);
  const pages = await planSite(repo, { site, places, findings, changes, reworded, keys: signing.signers });
  if (changes.length + root.writes.length + pages.writes.length === 0 && !repo.wantsCleanUp)
    return { writes: [], deletions: [], changes, releaseFiles: releaseFilesAfter(), site };

  const mayBeNew = ({ kind, stanza }: Entry) => kind === "source" || repo.newFiles.has(stanza.get("Filename") ?? "");
  const listed = filesByPath(everything(repo).flatMap((suite) => suite.entries.filter(mayBeNew)));
  const pool = [...repo.newFiles].filter(([path]) => listed.has(path) && !isAssetPath(path) && !offBranch.has(path));
  const all = [
    ...pool.map(([path, payload]): Write => ({ path, payload, phase: "immutable" })),
    ...[...rendered.values()].flatMap((each) => each.writes),
    ...root.writes,
    ...pages.writes,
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
    ...pages.deletions,
  ];
  const deletions = [...new Set(doomed)].filter((path) => !writes.has(path) && isContained(path) && !isAssetPath(path));
  return { writes: [...writes.values()], deletions, changes, releaseFiles: releaseFilesAfter(rendered), cleanUp, site };
}
