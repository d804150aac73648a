// Putting what was chosen from one release into the repository, and into its ledger.
import { statSync } from "node:fs";
import { about } from "../../base/errors";
import { toPackageName } from "../../debian/names";
import { compareVersions } from "../../debian/version";
import { addPackages } from "../../repo/change/add";
import { refuseIfFrozen } from "../../repo/change/freezing";
import { copyInto } from "../../repo/change/operations";
import type { BinaryUpload } from "../../repo/intake/upload";
import { describe, type Entry } from "../../repo/model/entry";
import type { ImportRecord } from "../../repo/model/imports";
import type { Repository } from "../../repo/model/repository";
import { mainComponent, type Suite } from "../../repo/model/suite";
import type { Placed } from "../ledger";
import type { Arriving, Round } from "../round";
import type { ReleaseUpstream } from "../upstream";
import type { Misfit } from "./by-distro/choose-for-distro";
import type { Destination } from "./by-distro/destinations";
import type { Candidate } from "./choice/candidate";
import type { Choice } from "./choice/choose";
import { outranksRelease } from "./choice/releases";
import type { Examined } from "./examine";
import type { Asset, Release } from "./release";
import { tagFilter } from "./tags";

/** What one destination gets of a release. */
export interface Chosen extends Destination {
  upstream: ReleaseUpstream;
  key: string;
  upstreamId?: number;
  release: Release;
  choice: Choice<Examined>;
  misfits: Misfit[];
}

const SIGNATURE_ROOM = 2048;

const isOpen = (suite?: Suite) => suite !== undefined && !suite.isFrozen;

export const packageOf = ({ name = "", version = "", architecture = "" }: Partial<Examined>): string =>
  describe({ name, version, architecture });

export const whyLeft = ({ left }: Choice<Examined>, asset: Asset, found: Examined): string | undefined =>
  found.left ?? left.get(asset);

export const takenOf = (choice: Choice<Examined>): [Candidate, Examined][] =>
  [...choice.findings].filter(([{ asset }, found]) => !whyLeft(choice, asset, found));

const recordsOf = ({ key, release }: Chosen, { ledger }: Round) =>
  ledger.recordsOf(key).filter(({ tag }) => tag === release.tag);

function isRecorded(chosen: Chosen, round: Round, suite: Suite | undefined, asset: Asset, found: Examined) {
  return recordsOf(chosen, round).some(
    (record) =>
      record.suite === suite && !record.distro && record.file === asset.name && packageOf(record) === packageOf(found),
  );
}

/** What was fetched in this run, and is to be published. */
const freshUploads = (choice: Choice<Examined>): BinaryUpload[] =>
  takenOf(choice).flatMap(([, { uploads = [] }]) => uploads);

/** A distro's suite is checked in that distro alone. */
function checkedIn({ upstream, distro }: Chosen): ReleaseUpstream {
  if (!distro) return upstream;
  const supports = upstream.distros.supports.filter((each) => each === distro);
  const testIn = upstream.distros["test-in"].filter((each) => each === distro);
  return { ...upstream, distros: { ...upstream.distros, supports, "test-in": testIn } };
}

export function arrivalsOf(chosen: Chosen, repo?: Repository): Arriving[] {
  const { release, choice, suites } = chosen;
  const debs = freshUploads(choice).map(({ deb }) => deb);
  if (debs.length === 0) return [];
  const ofPackages = [...choice.findings].filter(([{ form }]) => form === "deb");
  const readyMade = ofPackages.flatMap(([, { uploads = [] }]) => uploads.map(({ deb }) => deb));
  return suites.map((suite) => ({ upstream: checkedIn(chosen), tag: release.tag, debs, readyMade, suite, repo }));
}

function checkNames({ upstream, key, choice }: Chosen, { ledger, checkFits }: Round): void {
  const fresh = freshUploads(choice);
  if (fresh.length === 0) return;
  const { names, isSelf, repository } = upstream;
  const mayTakeOver = (name: string) =>
    isSelf && (names.includes(name) || `${name}-`.startsWith(`${toPackageName(repository.repo)}-`));
  // With "download", it is the maintainer's address that a package is named after.
  const ofAddresses = upstream.download.length ? takenOf(choice).map(([{ product }]) => product) : [];
  const alsoAllowed = [...upstream.recipe.value("renamed-from"), ...(names.length ? [] : ofAddresses)];
  const isOwnTag = /[*?[]/.test(upstream.tag ?? "") ? tagFilter(upstream.tag) : undefined;
  const guard = ledger.guard({ key, names, alsoAllowed, isOwnTag, mayTakeOver });
  for (const { name, fileName, deb } of fresh) {
    about(fileName, () => guard(name));
    checkFits(name, statSync(deb.path).size + SIGNATURE_ROOM);
  }
}

const entriesOf = (suites: Iterable<Suite>, found: Partial<Examined>): Entry[] =>
  [...suites].flatMap(({ entries }) =>
    entries.filter((entry) => entry.kind === "deb" && describe(entry) === packageOf(found)),
  );

/** The published packages that `asset` became: one, or one for each architecture that it holds. */
export function entriesFrom(records: Placed[], repo: Repository, asset: Asset, found: Examined): Entry[] {
  const alike = records.filter(({ left, name, version }) => !left && name === found.name && version === found.version);
  const ofOtherFiles = alike.filter(({ file }) => file !== asset.name);
  const ownSuites = alike.filter(({ file }) => file === asset.name).map(({ suite }) => suite);
  // The files for two distros may have the same name, version and architecture.
  const isAmbiguous = ofOtherFiles.some(({ architecture }) => architecture === found.architecture);
  const source = (isAmbiguous ? ownSuites : [...repo.suites.values()]).find(
    (suite) => entriesOf([suite], found).length,
  );
  const isOwn = ({ architecture }: Entry) =>
    architecture === found.architecture || ofOtherFiles.every((record) => record.architecture !== architecture);
  return (source?.entries ?? []).filter(
    (entry) => entry.kind === "deb" && entry.name === found.name && entry.version === found.version && isOwn(entry),
  );
}

const knownEntries = (chosen: Chosen, round: Round, asset: Asset, found: Examined): Entry[] =>
  entriesFrom(recordsOf(chosen, round), round.repo, asset, found);

/** What `copyKnown` will bring from other suites. */
function copiesFor(chosen: Chosen, round: Round, suite: Suite | undefined): Entry[] {
  return takenOf(chosen.choice)
    .filter(([{ asset }, found]) => !found.uploads && !isRecorded(chosen, round, suite, asset, found))
    .flatMap(([{ asset }, found]) => knownEntries(chosen, round, asset, found));
}

/** A release goes in whole or not at all, so this comes first. */
export async function checkRelease(chosen: Chosen, round: Round): Promise<void> {
  const { choice } = chosen;
  const { repo, check } = round;
  checkNames(chosen, round);
  for (const name of chosen.suites) {
    const suite = repo.findSuite(name);
    for (const [{ asset }, found] of (check ?? suite?.isFrozen) ? choice.findings : []) {
      if (whyLeft(choice, asset, found) || isRecorded(chosen, round, suite, asset, found)) continue;
      refuseIfFrozen(suite);
      for (const subject of found.uploads ?? knownEntries(chosen, round, asset, found))
        await check?.admit(repo, subject, name);
    }
    await round.gate?.admit(repo, copiesFor(chosen, round, suite), name);
  }
}

/** The project's own package may come after one that was made of an archive, and have a lower version. */
function warnIfOutranked(chosen: Chosen, round: Round, suite: Suite, found: Examined): void {
  const { upstream, release } = chosen;
  const higher = recordsOf(chosen, round).find(
    (record) =>
      record.suite === suite &&
      !/\.deb$/i.test(record.file) &&
      record.name === found.name &&
      record.architecture === found.architecture &&
      compareVersions(record.version ?? "0", found.version ?? "0") > 0 &&
      entriesOf([suite], record).length > 0,
  );
  if (!higher) return;
  const query = [higher.name, higher.version, higher.architecture].join("_");
  round.repo.warnings.push(
    `${upstream.title} ${release.tag}: apt takes ${packageOf(higher)}, which was made of ${higher.file}, over the project's own ${found.version ?? ""}.
To give new users the project's own, run: debship remove ${query} --suite ${suite.name}`,
  );
}

/** Gives the reason, if the package does not go in. */
async function addFresh(
  { upstream, key, release }: Chosen,
  round: Round,
  suite: Suite,
  found: Examined,
): Promise<string | undefined> {
  const { repo, ledger, signing } = round;
  const earlier = ledger
    .recordsOf(key)
    .find((each) => each.suite === suite && !each.left && packageOf(each) === packageOf(found));
  if (earlier) {
    const reason = `${packageOf(found)} was published from ${earlier.file} of ${earlier.tag ?? ""}`;
    repo.warnings.push(
      `${upstream.title} ${release.tag}: ${reason}, and is never replaced. For an archive, a new "revision" makes a new package.`,
    );
    return reason;
  }
  const component = upstream.component ?? mainComponent(suite);
  const additions = (found.uploads ?? []).map((upload) => ({ upload, suite, component }));
  const added = await addPackages(repo, additions, { signing, ifExists: "skip", suitesMayDiffer: true });
  round.published.push(...added);
  if (release.isPrerelease && outranksRelease(found.version ?? "", release))
    repo.warnings.push(
      `${upstream.title} ${release.tag}: ${packageOf(found)} sorts after the release to come, so apt will not upgrade from it to that one. Its version needs a "~" before the prerelease's name.`,
    );
  return added.length ? undefined : `${packageOf(found)} was published in another way`;
}

/** Such as a prerelease that has been declared a release. What was removed everywhere stays away. */
function copyKnown(chosen: Chosen, round: Round, suite: Suite, asset: Asset, found: Examined): void {
  if (entriesOf([suite], found).length) return;
  for (const entry of knownEntries(chosen, round, asset, found)) {
    if (entriesOf([suite], entry).length) continue;
    const copy = { ...entry, component: chosen.upstream.component ?? mainComponent(suite) };
    copyInto(suite, [copy]);
    round.published.push({ suite, entry: copy });
  }
}

function toRecord({ key, upstreamId, release }: Chosen, asset: Asset, found: Examined): ImportRecord {
  const { sha256, name, version, architecture } = found;
  const file = { file: asset.name, fileId: asset.id, size: asset.size, sha256 };
  return { upstream: key, upstreamId, tag: release.tag, ...file, name, version, architecture };
}

async function publishTo(suiteName: string, chosen: Chosen, round: Round): Promise<void> {
  const { choice } = chosen;
  const { repo, ledger } = round;
  for (const [{ asset, form }, found] of choice.findings) {
    let left = whyLeft(choice, asset, found);
    if (!found.uploads && (left ?? isRecorded(chosen, round, repo.findSuite(suiteName), asset, found))) continue;
    const suite = repo.ensureSuite(suiteName);
    if (!found.uploads) copyKnown(chosen, round, suite, asset, found);
    else left ??= await addFresh(chosen, round, suite, found);
    if (left) choice.left.set(asset, left);
    else if (form === "deb") warnIfOutranked(chosen, round, suite, found);
    ledger.add(suite, { ...toRecord(chosen, asset, found), left });
  }
}

export async function publishRelease(choices: Chosen[], round: Round): Promise<void> {
  const { repo, ledger } = round;
  for (const chosen of choices) {
    const hasPackage = takenOf(chosen.choice).length > 0;
    for (const name of chosen.suites) if (hasPackage || repo.findSuite(name)) await publishTo(name, chosen, round);
  }
  // So that it is not fetched and tried again. A distro that gets nothing has no suite to remember that.
  for (const chosen of choices) {
    const suite = [chosen, ...choices].flatMap(({ suites }) => suites.map((name) => repo.findSuite(name))).find(isOpen);
    for (const { candidate, found, reason, isCertain } of chosen.misfits) {
      const record = { ...toRecord(chosen, candidate.asset, found), left: reason, distro: chosen.distro?.codename };
      if (suite && isCertain) ledger.add(suite, record);
    }
  }
}
