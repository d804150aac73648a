// From the state that operations left to the change that publishes it.
import { isDefined } from "../../base/collections";
import { isContained } from "../../base/paths";
import type { AssetPool } from "../../github/asset-pool";
import type { Write } from "../../store/store";
import { keepKeyringsFrozen } from "../change/freezing";
import { applyOverrides, reviewOverrides } from "../change/overriding";
import type { Signing } from "../change/pool";
import { chooseMainSuite, updateKeyring } from "../client/keyring";
import { type Site, siteOf } from "../client/site/site";
import { UNKNOWN_URL } from "../client/sources";
import { type Entry, filesOf, isAssetPath } from "../model/entry";
import { importCopies } from "../model/imports";
import { noteNames, noteNewNames } from "../model/pool-names";
import { generationOf, type ReleaseFile, suiteNameOf } from "../model/release-file";
import { isManaged, type Repository } from "../model/repository";
import { LISTING_FIELD } from "../model/site-records";
import { revisionOf } from "../model/state";
import { coverEntries, entryChanges, hasChanged, type Suite } from "../model/suite";
import { listSuites, setbacks } from "../model/suite-list";
import { pointToChangelogs } from "./changelog-files";
import { forgetChangelogs } from "./changelog-plan";
import { type CleanUp, planCleanUp } from "./clean-up";
import { isDue, renderAll } from "./due-suites";
import { gatherFindings } from "./findings";
import { checkGitLimits } from "./git-limits";
import { moveToAssets, poolWrites } from "./new-packages";
import { openSite } from "./own-files";
import { poolChangelogsBeside } from "./pool-changelogs";
import { planSettingsFiles } from "./root-files";
import { planSite } from "./site-files";
import { findSitePlaces, SITE_FOLDERS } from "./site-places";
import { renderState, updateAliases } from "./state-files";
import { isSignedByAll, type Rendered, signGenerations } from "./suite-files";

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
  /** Absent to keep the list that is remembered. */
  ownFiles?: string[];
}

function describeChanges(repo: Repository, rendered: Map<string, Rendered>): SuiteChange[] {
  const changes = [...rendered].map(([name, { releaseFile }]): SuiteChange => {
    const suite = repo.suites.get(name);
    const { added, removed } = suite ? entryChanges(suite) : { added: [], removed: [] };
    const isNew = suite ? !suite.published : repo.newSnapshots.has(name);
    const otherwise = added.length + removed.length ? undefined : "signed";
    const event = isNew ? "created" : otherwise;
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

const addsOrDropsFolders = ({ stored, suites, snapshots, newSnapshots }: Repository) =>
  newSnapshots.size > 0 ||
  snapshots.size !== stored.snapshots.length ||
  stored.suites.some(({ name }) => !suites.has(name));

/**
 * Tells whether the run ends with a signed state. Format 2 arrives with the first run that has something to sign or to
 * remember, and then for all suites at once. Until then, releases that write format 1 can go on.
 */
function migrateIfDue(repo: Repository, managed: Suite[], { signing, ownFiles }: Means): boolean {
  const { state, stored } = repo;
  const hasNews = addsOrDropsFolders(repo) || repo.wantsCleanUp || stored.isAdopted || ownFiles !== undefined;
  if (!state.published && !hasNews && !managed.some((suite) => isDue(repo, suite, signing))) return false;
  for (const suite of managed) {
    const revision = suite.published && revisionOf(suite.published.releaseFile);
    suite.isDue ||= revision?.id !== state.next.id;
  }
  return true;
}

/** What the state has to learn from packages and suites that go. */
async function noteDepartures(repo: Repository, changes: SuiteChange[], cleanUp: CleanUp): Promise<void> {
  await noteNames(repo.state, [...changes.flatMap(({ removed }) => removed.flatMap(filesOf)), ...cleanUp.deleted]);
  const listed = cleanUp.deleted.length ? [...(await cleanUp.listedFiles()).values()] : [];
  const staying = new Set(listed.map(({ hash }) => hash));
  await forgetChangelogs(
    repo,
    cleanUp.deleted.map(({ hash }) => hash).filter((hash) => !staying.has(hash)),
  );
  const dropped = changes.filter(({ event }) => event === "dropped").map(({ suite }) => suite);
  const copies = await importCopies(repo).load(dropped);
  for (const name of dropped) copies.set(name, undefined);
}

export async function plan(repo: Repository, means: Means): Promise<Plan> {
  const { target, signing, assets } = means;
  const { signers } = signing;
  const { profile, stored, state } = repo;
  reviewOverrides(repo);
  const managed = [...repo.suites.values()].filter((suite) => isManaged(suite) || isDue(repo, suite, signing));
  const releaseFilesAfter = (rendered?: Map<string, Rendered>) =>
    managed.map((suite) => rendered?.get(suite.name)?.releaseFile ?? suite.published?.releaseFile).filter(isDefined);
  if (managed.length === 0 && !addsOrDropsFolders(repo))
    return { writes: [], deletions: [], changes: [], releaseFiles: [] };

  for (const suite of managed) {
    if (profile.assetsUrl && suite.published?.releaseFile.fields.get("Debship-Assets") === undefined)
      suite.isSplit = Boolean(suite.published);
    coverEntries(suite);
  }
  profile.mainSuite = chooseMainSuite(repo, managed);
  const opened = await openSite(repo, means.ownFiles);
  const { writer } = opened;
  const places = findSitePlaces(profile.name, writer);
  const isSigningAnyway = managed.some((suite) => isDue(repo, suite, signing));
  await updateKeyring(repo, managed, signing, isSigningAnyway);
  await keepKeyringsFrozen(repo, signing);
  if (isSigningAnyway || managed.some(hasChanged)) pointToChangelogs(profile, places.paths, managed);
  const offBranch = profile.pool === "releases" ? await moveToAssets(repo, assets) : new Set<string>();
  const reworded = applyOverrides(repo, [...managed, ...repo.newSnapshots.values()]);
  const hasState = migrateIfDue(repo, managed, means);
  if (hasState) updateAliases(repo);

  const findings = await gatherFindings(repo);
  const rendered = await renderAll(repo, managed, signing, findings);
  const changes = describeChanges(repo, rendered);
  const site = siteOf(repo, profile.url ?? target.localUrl ?? UNKNOWN_URL, places.paths);
  const published = stored.suites.map((suite) => suite.published?.releaseFile).filter(isDefined);
  const isWhole = setbacks(state, published, true).length > 0;
  listSuites(state, releaseFilesAfter(rendered));
  const besidePool = await planSite(repo, {
    site,
    opened,
    places,
    findings,
    changes,
    reworded,
    keys: signers,
    isWhole,
  });
  if (hasState) repo.warnings.push(...opened.warnings, ...(await writer.warnings()));
  const keys = signers.map(({ key }) => key);
  const siteWrites = [...(await planSettingsFiles(repo, keys, managed)), ...writer.writes, ...besidePool];
  const isStateDue = () =>
    hasState &&
    (changes.length > 0 ||
      state.isChanged ||
      !!state.problem ||
      !state.published ||
      !isSignedByAll(state.published, signers));
  if (changes.length + siteWrites.length === 0 && !isStateDue() && !repo.wantsCleanUp)
    return { writes: [], deletions: [], changes, releaseFiles: releaseFilesAfter(), site };

  const cleanUp = await planCleanUp(repo, rendered);
  const pool = poolWrites(repo, offBranch);
  await noteNewNames(
    state,
    pool.map(({ path, payload }) => ({ path, hash: payload.sha256 })),
  );
  await noteDepartures(repo, changes, cleanUp);
  const parts: Pick<Rendered, "writes" | "deletions">[] = [...rendered.values()];
  if (isStateDue()) {
    const folders = SITE_FOLDERS.map((usual) => site.paths[usual]);
    state.fields.set(LISTING_FIELD, opened.isChecked ? await writer.listingAfter(folders) : undefined);
    parts.push(await renderState(repo, signers));
  }
  const all = [...pool, ...parts.flatMap((part) => part.writes), ...siteWrites];
  const staying = [...stored.generations.values()].flat().filter(({ path }) => !cleanUp.indexFiles.includes(path));
  const writes = new Map([...(await signGenerations(staying, signers)), ...all].map((write) => [write.path, write]));
  if (target.isGit) await checkGitLimits(repo, all, cleanUp);
  // Without a state, nothing could remember that a pool file's name was used.
  const unlisted = hasState ? [...cleanUp.indexFiles, ...cleanUp.packageFiles] : [];
  const changelogs = await poolChangelogsBeside(stored.view, unlisted);
  const obsolete = [...parts.flatMap((part) => part.deletions), ...unlisted, ...changelogs, ...writer.deletions];
  const deletions = [...new Set(obsolete)].filter(
    (path) => !writes.has(path) && isContained(path) && !isAssetPath(path),
  );
  const releaseFiles = releaseFilesAfter(rendered);
  return {
    writes: [...writes.values()],
    deletions,
    changes,
    releaseFiles,
    cleanUp: hasState ? cleanUp : undefined,
    site,
  };
}
