// A release whose files are still being uploaded. An archive that is packaged as 1.0-1 in the meantime would sort above
// the project's own 1.0 for good, so archives wait for the .deb files.
import { DAY } from "../../base/duration";
import type { Candidate } from "./choice/candidate";
import { type Candidates, findCandidates, guessOf, type Wishes } from "./choice/candidates";
import { productOf } from "./choice/releases";
import type { Release } from "./release";

/** No job on GitHub's runners takes longer. */
const HOURS_TO_WAIT = 6;

interface Awaited {
  /** Absent where its name does not tell. */
  architecture?: string;
  reason: string;
}

const now = () => Date.now() / 1000;

/** An upload that broke off stays listed, and is not waited for. */
function unfinishedDebs(release: Release, wishes: Wishes): Awaited[] {
  const assets = release.assets
    .filter(({ isComplete, time = now() }) => !isComplete && time > now() - DAY)
    .map((asset) => ({ ...asset, isComplete: true }));
  return findCandidates({ ...release, assets }, wishes).debs.map(({ architecture, asset }) => ({
    architecture,
    reason: `${asset.name} is still being uploaded`,
  }));
}

function debsNotBegun(release: Release, debs: Candidate[], all: Release[], wishes: Wishes): Awaited[] {
  if (release.time < now() - HOURS_TO_WAIT * 3600) return [];
  const isComparable = (other: Release) => productOf(other) === productOf(release) && !other.isPrerelease;
  // Some projects make no packages of their prereleases.
  const previous = release.isPrerelease ? undefined : all.slice(all.indexOf(release) + 1).find(isComparable);
  if (!previous) return [];
  return findCandidates(previous, wishes)
    .debs.filter((old) => !debs.some((deb) => guessOf(deb) === guessOf(old)))
    .map((old) => ({
      architecture: guessOf(old),
      reason: `${previous.tag} has ${old.asset.name}, and this release is under ${HOURS_TO_WAIT} hours old`,
    }));
}

/** The archives and programs that a package of the project's own may still take the place of, each with the reason. */
export function buildsThatWait(
  release: Release,
  { debs, builds, otherKinds }: Candidates,
  all: Release[],
  wishes: Wishes,
): Map<Candidate, string> {
  const awaited = [...unfinishedDebs(release, wishes), ...debsNotBegun(release, debs, all, wishes)];
  const waiting = new Map<Candidate, string>();
  for (const build of [...builds, ...otherKinds]) {
    const found = awaited.find(({ architecture = "all" }) => [guessOf(build), "all"].includes(architecture));
    if (found) waiting.set(build, found.reason);
  }
  return waiting;
}
