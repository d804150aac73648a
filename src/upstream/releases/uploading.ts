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

/**
 * Leaves out the archives and programs that a package of the project's own may still take the place of, unless they are
 * `known`. Gives the warning, if there are any.
 */
export function holdBackBuilds(
  candidates: Candidates,
  { release, all, known, wishes }: { release: Release; all: Release[]; known: string[]; wishes: Wishes },
): string | undefined {
  const awaited = [...unfinishedDebs(release, wishes), ...debsNotBegun(release, candidates.debs, all, wishes)];
  let why: string | undefined;
  function mayGoAhead(build: Candidate): boolean {
    const found = awaited.find(({ architecture = "all" }) => [guessOf(build), "all"].includes(architecture));
    if (!found || known.includes(build.asset.name)) return true;
    why = `it waits for the project's own package: ${found.reason}`;
    candidates.left.set(build.asset, why);
    return false;
  }
  candidates.otherKinds = candidates.otherKinds.filter(mayGoAhead);
  candidates.builds = candidates.builds.filter(mayGoAhead);
  const globs = JSON.stringify([...wishes.assets, "!*.deb"]);
  return why && `${why}.\nRun again later. To package the archives now, use: assets: ${globs}`;
}
