// What the maintainer is told of each release and its assets.
import { isDefined, unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { compareText } from "../../base/text";
import type { AssetResult } from "../round";
import type { ReleaseUpstream } from "../upstream";
import { findCandidates, wishesOf } from "./choice/candidates";
import { NEEDS_MUSL } from "./choice/choose";
import { NO_BUILD } from "./choice/releases";
import { type Chosen, packageOf, takenOf, whyLeft } from "./publish";
import type { Release } from "./release";

type Row = Pick<AssetResult, "file" | "outcome" | "detail">;

const leftOut = (file: string, detail: string): Row => ({ file, outcome: "left", detail });

const missingRows = ({ missing = [] }: Release) => missing.map(({ url }) => leftOut(url, "it is not on the server"));

function toResults(rows: Row[], { title }: ReleaseUpstream, { tag }: Release): AssetResult[] {
  return rows.map((row) => ({ upstream: title, tag, ...row }));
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
  const hasPackage = ({ choice, distro }: Chosen) =>
    [...choice.findings.values()].some(({ name, left }) => name && !(distro && left));
  if (choices.some(hasPackage)) return undefined;
  const reasons = unique(
    choices.flatMap(({ choice, misfits }) => [
      ...[...choice.findings].map(([{ asset }, found]) => `${asset.name}: ${whyLeft(choice, asset, found) ?? ""}`),
      ...misfits.map(({ candidate, reason }) => `${candidate.asset.name}: ${reason}`),
    ]),
  );
  const advice = [
    choices.some(({ misfits }) => misfits.length) ? 'Name the distros that it is for in "supports".' : undefined,
    reasons.some((reason) => reason.endsWith(NEEDS_MUSL))
      ? "It takes a build that is static or made for glibc."
      : 'Name the file that starts it in "binaries", along with "app: .", or choose another with "assets".',
  ].find(isDefined);
  return new UserError(`${tag} gives no package. ${reasons.join("; ") || NO_BUILD}.`, advice);
}
