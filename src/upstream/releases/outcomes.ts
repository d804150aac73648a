// What the maintainer is told of each release and its assets.
import { unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import type { Reporter } from "../../base/reporter";
import { compareText } from "../../base/text";
import type { AssetResult } from "../round";
import type { ReleaseUpstream } from "../upstream";
import { isKnownMisfit } from "./by-distro/choose-for-distro";
import { findCandidates, wishesOf } from "./choice/candidates";
import { NEEDS_MUSL } from "./choice/choose";
import { emptyChoice, NO_BUILD, productOf, type Selection } from "./choice/releases";
import { type Chosen, packageOf, takenOf, whyLeft } from "./chosen";
import { severalProducts } from "./products";
import type { Release } from "./release";

type Row = Pick<AssetResult, "file" | "outcome" | "detail">;

const leftOut = (file: string, detail: string): Row => ({ file, outcome: "left", detail });

const missingRows = ({ missing = [] }: Release) => missing.map(({ url }) => leftOut(url, "it is not on the server"));

function toResults(rows: Row[], { title }: ReleaseUpstream, { tag }: Release): AssetResult[] {
  return rows.map((row) => ({ upstream: title, tag, ...row }));
}

const MOST_SKIPPED_SHOWN = 3;

export const skippedOf = ({ passed }: Selection): Selection["passed"] => passed.slice(0, MOST_SKIPPED_SHOWN);

/** Warns of what the maintainer may not expect, and fails where nothing can be imported. */
export function reportSelection(selection: Selection, upstream: ReleaseUpstream, reporter: Reporter): void {
  const { title, tag, assets, download, isSelf } = upstream;
  const [newest] = selection.chosen;
  for (const [release, reason] of skippedOf(selection)) {
    if (!newest || reason !== NO_BUILD || productOf(release) !== productOf(newest)) continue;
    const [missing] = release.missing ?? [];
    reporter.warn(`${title} ${release.tag} is skipped: ${missing ? `there is no file at ${missing.url}` : reason}.`);
  }
  const products = severalProducts(selection, upstream);
  if (products) reporter.warn(products);
  const problem = newest ? undefined : emptyChoice(selection, upstream);
  if (!problem) return;
  // A project's own workflow is in place before its first release is.
  const mayBeWrongSetting = selection.seenAny && (tag !== undefined || assets.length + download.length > 0);
  if (!isSelf || mayBeWrongSetting) throw problem;
  reporter.warn(`There is nothing to import yet. ${title}: ${problem.message}`);
}

export function resultsOfSkipped(release: Release, reason: string, upstream: ReleaseUpstream): AssetResult[] {
  const { left } = findCandidates(release, wishesOf(upstream));
  const rows = [...[...left].map(([{ name }, detail]) => leftOut(name, detail)), ...missingRows(release)];
  return toResults(reason === NO_BUILD && rows.length ? rows : [leftOut("(all)", reason)], upstream, release);
}

/** An asset has one row, though each destination has a choice of its own. */
export function resultsOf(choices: Chosen[], release: Release, upstream: ReleaseUpstream): AssetResult[] {
  const rows = new Map<string, Row>();
  for (const { choice } of choices) {
    for (const [{ name }, reason] of choice.left) rows.set(name, leftOut(name, reason));
    for (const [{ asset }, { left }] of choice.findings) if (left) rows.set(asset.name, leftOut(asset.name, left));
  }
  const taken = choices.flatMap((chosen) =>
    takenOf(chosen.choice).map(([{ asset }, found]) => ({ asset, found, chosen })),
  );
  const isByDistro = choices.some(({ distro }) => distro);
  for (const { asset, found } of taken) {
    const suites = taken.filter((each) => each.asset.name === asset.name).flatMap(({ chosen }) => chosen.suites);
    const detail = packageOf(found) + (isByDistro ? ` for ${suites.join(", ")}` : "");
    rows.set(asset.name, { file: asset.name, outcome: found.uploads ? "imported" : "known", detail });
  }
  const sorted = [...rows.values()].sort((a, b) => compareText(a.file, b.file));
  return toResults([...sorted, ...missingRows(release)], upstream, release);
}

/** What decided, for the log. Nothing is said again of what an earlier run has looked into. */
export function remarksOn(choices: Chosen[]): string[] {
  const remarks: string[] = [];
  for (const { choice, misfits } of choices) {
    for (const [{ asset, saysLinux, form }, { left, uploads }] of choice.findings)
      if (left && uploads && (saysLinux || form === "deb")) remarks.push(`${asset.name} is left out: ${left}.`);
    remarks.push(...misfits.map(({ candidate, reason }) => `${candidate.asset.name}: ${reason}.`), ...choice.remarks);
  }
  return unique(remarks);
}

/** The error for a release of which nothing could be made. */
export function givesNoPackage(choices: Chosen[], { tag }: Release): UserError | undefined {
  const hasPackage = ({ choice }: Chosen) =>
    [...choice.findings.values()].some((found) => found.name && !isKnownMisfit(found));
  if (choices.some(hasPackage)) return undefined;
  const reasons = unique(
    choices.flatMap(({ choice, misfits }) => [
      ...[...choice.findings].map(([{ asset }, found]) => `${asset.name}: ${whyLeft(choice, asset, found) ?? ""}`),
      ...misfits.map(({ candidate, reason }) => `${candidate.asset.name}: ${reason}`),
    ]),
  );
  const problem = `${tag} gives no package. ${reasons.join("; ") || NO_BUILD}.`;
  const hasMisfits = ({ choice, misfits }: Chosen) =>
    misfits.length > 0 || [...choice.findings.values()].some(isKnownMisfit);
  if (choices.some(hasMisfits)) return new UserError(problem, 'Choose another build with "assets".');
  return new UserError(
    problem,
    reasons.some((reason) => reason.endsWith(NEEDS_MUSL))
      ? "debship needs a build that is static, or that is linked against glibc."
      : 'Set "app: ." and list the file that starts the program in "binaries". Or choose another asset with "assets".',
  );
}
