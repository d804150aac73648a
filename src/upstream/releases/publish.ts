// Putting what was chosen from one release into the repository, and into its ledger.
import { compareVersions } from "../../debian/version";
import { addPackages } from "../../repo/change/add";
import { copyInto } from "../../repo/change/operations";
import type { ImportRecord } from "../../repo/model/imports";
import { mainComponent, type Suite } from "../../repo/model/suite";
import type { Round } from "../round";
import { outranksRelease } from "./choice/releases";
import { type Chosen, entriesOf, isRecorded, knownEntries, packageOf, recordsOf, takenOf, whyLeft } from "./chosen";
import type { Examined } from "./examine";
import type { Asset } from "./release";

const isOpen = (suite?: Suite) => suite !== undefined && !suite.isFrozen;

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
    `${upstream.title} ${release.tag}: apt prefers ${packageOf(higher)}, which was made from ${higher.file}, to the project's own ${found.version ?? ""}.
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
      `${upstream.title} ${release.tag}: ${packageOf(found)} has a higher version than the final release will have, so apt will not upgrade to the final release. Its version needs a "~" before the prerelease's name.`,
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
