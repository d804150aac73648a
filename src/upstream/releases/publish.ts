// Putting what was chosen from one release into the repository, and into its ledger.
import { statSync } from "node:fs";
import { about } from "../../base/errors";
import { toPackageName } from "../../debian/names";
import { addPackages } from "../../repo/change/add";
import { refuseIfFrozen } from "../../repo/change/freezing";
import { copyInto } from "../../repo/change/operations";
import type { BinaryUpload } from "../../repo/intake/upload";
import { describe, type Entry } from "../../repo/model/entry";
import type { Repository } from "../../repo/model/repository";
import { mainComponent, type Suite } from "../../repo/model/suite";
import type { Arriving, Round } from "../round";
import type { ReleaseUpstream } from "../upstream";
import type { Choice } from "./choice/choose";
import { outranksRelease } from "./choice/releases";
import type { Examined } from "./examine";
import type { Asset, Release } from "./release";

export interface Chosen {
  upstream: ReleaseUpstream;
  key: string;
  upstreamId?: number;
  release: Release;
  choice: Choice<Examined>;
}

const SIGNATURE_ROOM = 2048;

export const packageOf = ({ name = "", version = "", architecture = "" }: Partial<Examined>): string =>
  describe({ name, version, architecture });

export const whyLeft = ({ left }: Choice<Examined>, asset: Asset, found: Examined): string | undefined =>
  found.left ?? left.get(asset);

const suitesOf = ({ upstream, release }: Chosen) => (release.isPrerelease ? ["testing"] : upstream.suites);

function isRecorded(
  { key, release }: Chosen,
  { ledger }: Round,
  suite: Suite | undefined,
  asset: Asset,
  found: Examined,
) {
  return ledger
    .recordsOf(key)
    .some(
      (record) =>
        record.suite === suite &&
        record.tag === release.tag &&
        record.file === asset.name &&
        packageOf(record) === packageOf(found),
    );
}

/** What was fetched in this run, and is to be published. */
function freshUploads(choice: Choice<Examined>): BinaryUpload[] {
  const taken = [...choice.findings].filter(([{ asset }, found]) => !whyLeft(choice, asset, found));
  return taken.flatMap(([, { uploads = [] }]) => uploads);
}

export function arrivalsOf(chosen: Chosen, repo?: Repository): Arriving[] {
  const { upstream, release, choice } = chosen;
  const debs = freshUploads(choice).map(({ deb }) => deb);
  if (debs.length === 0) return [];
  const ofPackages = [...choice.findings].filter(([{ form }]) => form === "deb");
  const readyMade = ofPackages.flatMap(([, { uploads = [] }]) => uploads.map(({ deb }) => deb));
  return suitesOf(chosen).map((suite) => ({ upstream, tag: release.tag, debs, readyMade, suite, repo }));
}

function checkNames({ upstream, key, choice }: Chosen, { ledger, checkFits }: Round): void {
  const fresh = freshUploads(choice);
  if (fresh.length === 0) return;
  const { names, isSelf, repository } = upstream;
  const mayTakeOver = (name: string) =>
    isSelf && (names.includes(name) || `${name}-`.startsWith(`${toPackageName(repository.repo)}-`));
  const guard = ledger.guard({ key, names, alsoAllowed: upstream.recipe.value("renamed-from"), mayTakeOver });
  for (const { name, fileName, deb } of fresh) {
    about(fileName, () => guard(name));
    checkFits(name, statSync(deb.path).size + SIGNATURE_ROOM);
  }
}

const entriesOf = (suites: Iterable<Suite>, found: Examined): Entry[] =>
  [...suites].flatMap(({ entries }) =>
    entries.filter((entry) => entry.kind === "deb" && describe(entry) === packageOf(found)),
  );

/** What `copyKnown` will bring from other suites. */
function copiesFor(chosen: Chosen, round: Round, suite: Suite | undefined): Entry[] {
  const { choice } = chosen;
  return [...choice.findings]
    .filter(([{ asset }, found]) => !found.uploads && !whyLeft(choice, asset, found))
    .filter(([{ asset }, found]) => !isRecorded(chosen, round, suite, asset, found))
    .flatMap(([, found]) => entriesOf(round.repo.suites.values(), found).slice(0, 1));
}

/** A release goes in whole or not at all, so this comes first. */
export async function checkRelease(chosen: Chosen, round: Round): Promise<void> {
  const { choice } = chosen;
  const { repo, check } = round;
  checkNames(chosen, round);
  for (const name of suitesOf(chosen)) {
    const suite = repo.findSuite(name);
    for (const [{ asset }, found] of (check ?? suite?.isFrozen) ? choice.findings : []) {
      if (whyLeft(choice, asset, found) || isRecorded(chosen, round, suite, asset, found)) continue;
      refuseIfFrozen(suite);
      for (const subject of found.uploads ?? entriesOf(repo.suites.values(), found).slice(0, 1))
        await check?.admit(repo, subject, name);
    }
    await round.gate?.admit(repo, copiesFor(chosen, round, suite), name);
  }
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
function copyKnown({ upstream }: Chosen, { repo, published }: Round, suite: Suite, found: Examined): void {
  const [entry] = entriesOf(repo.suites.values(), found);
  if (!entry || entriesOf([suite], found).length) return;
  const copy = { ...entry, component: upstream.component ?? mainComponent(suite) };
  copyInto(suite, [copy]);
  published.push({ suite, entry: copy });
}

export async function publishRelease(chosen: Chosen, round: Round): Promise<void> {
  const { key, upstreamId, release, choice } = chosen;
  const { repo, ledger } = round;
  const hasPackage = [...choice.findings].some(([{ asset }, found]) => !whyLeft(choice, asset, found));
  for (const suiteName of suitesOf(chosen)) {
    if (!hasPackage && !repo.findSuite(suiteName)) continue;
    for (const [{ asset }, found] of choice.findings) {
      const { sha256, name, version, architecture, uploads } = found;
      let left = whyLeft(choice, asset, found);
      if (!uploads && (left ?? isRecorded(chosen, round, repo.findSuite(suiteName), asset, found))) continue;
      const suite = repo.ensureSuite(suiteName);
      if (!uploads) copyKnown(chosen, round, suite, found);
      else left ??= await addFresh(chosen, round, suite, found);
      if (left) choice.left.set(asset, left);
      const file = { file: asset.name, fileId: asset.id, size: asset.size, sha256 };
      ledger.add(suite, { upstream: key, upstreamId, tag: release.tag, ...file, name, version, architecture, left });
    }
  }
}
