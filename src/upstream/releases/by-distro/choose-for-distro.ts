// The choice for one distro's suite: the files that are made for it, or else the newest that install there.
import { groupBy } from "../../../base/collections";
import type { Deb } from "../../../debian/deb";
import { type Distro, distroTitle } from "../../../distro/distros";
import type { Candidate } from "../choice/candidate";
import { type Candidates, guessOf } from "../choice/candidates";
import type { Choice } from "../choice/choose";
import type { Examined } from "../examine";
import type { Asset } from "../release";
import type { Obstacle } from "./installs";
import { namedDistro } from "./named-distro";

export interface Misfit extends Obstacle {
  candidate: Candidate;
  found: Examined;
}

export interface DistroChoice {
  choice: Choice<Examined>;
  /** The packages that were tried in this run, and do not install there. */
  misfits: Misfit[];
}

export interface Means {
  choose(candidates: Candidates): Promise<Choice<Examined>>;
  /** Whether the distro's suite has it from an earlier run. */
  isSettled(candidate: Candidate): boolean;
  /** Absent for a package that was imported, and has been removed since. */
  debOf(candidate: Candidate, found: Examined): Promise<Deb | undefined>;
  obstacleTo(deb: Deb, others: Deb[]): Promise<Obstacle | undefined>;
}

/** Whether it is the ledger's record of a misfit. */
export const isKnownMisfit = (found: Examined): boolean => "distro" in found;

/** Lower is better. A file that names no distro is meant for all. */
function rankOf(candidate: Candidate, distro: Distro, means: Means): number {
  const named = namedDistro(candidate);
  if (named === distro) return 0;
  if (means.isSettled(candidate)) return 1;
  const year = named?.year ?? candidate.distroYear;
  if (year === undefined) return 2;
  return year === Infinity ? Infinity : 3000 - year;
}

/** Of the builds of each program and architecture, those for the best distro. The others go to `left`. */
function nearest(candidates: Candidate[], distro: Distro, means: Means, left: Candidates["left"]): Candidate[] {
  const likeness = (each: Candidate) => [each.product, each.flavour, guessOf(each)].join(" ");
  for (const twins of groupBy(candidates, likeness).values()) {
    const ranks = twins.map((each) => rankOf(each, distro, means));
    const best = Math.min(...ranks);
    const reason = `${distroTitle(distro)} gets ${twins[ranks.indexOf(best)]?.asset.name ?? ""}`;
    for (const [at, { asset }] of twins.entries()) if (ranks[at] !== best) left.set(asset, reason);
  }
  return candidates.filter(({ asset }) => !left.has(asset));
}

async function findMisfits({ findings, left }: Choice<Examined>, distro: Distro, means: Means): Promise<Misfit[]> {
  const taken = [...findings].filter(([{ asset }, found]) => !found.left && !left.has(asset));
  const isInDoubt = (candidate: Candidate) => namedDistro(candidate) !== distro && !means.isSettled(candidate);
  if (!taken.some(([candidate]) => isInDoubt(candidate))) return [];
  const debs = new Map<Candidate, Deb>();
  for (const [candidate, found] of taken) {
    const deb = await means.debOf(candidate, found);
    if (deb) debs.set(candidate, deb);
  }
  const misfits: Misfit[] = [];
  for (const [candidate, found] of taken) {
    const deb = debs.get(candidate);
    if (!deb || !isInDoubt(candidate)) continue;
    const others = [...debs.values()].filter((other) => other !== deb);
    const obstacle = await means.obstacleTo(deb, others);
    if (obstacle) misfits.push({ ...obstacle, candidate, found });
  }
  return misfits;
}

/** Chooses again, without what has failed, until all that is chosen installs. */
export async function chooseForDistro(candidates: Candidates, distro: Distro, means: Means): Promise<DistroChoice> {
  const excluded = new Map<Asset, string>();
  const unusable = new Map<Candidate, Examined>();
  const misfits: Misfit[] = [];
  const remaining = (some: Candidate[]) => some.filter(({ asset }) => !excluded.has(asset));
  for (;;) {
    const left = new Map([...candidates.left, ...excluded]);
    const choice = await means.choose({
      debs: nearest(remaining(candidates.debs), distro, means, left),
      builds: nearest(remaining(candidates.builds), distro, means, left),
      // An AppImage would be another package than the one that the other distros get.
      otherKinds: candidates.debs.length ? [] : remaining(candidates.otherKinds),
      left,
    });
    const before = excluded.size;
    for (const [candidate, found] of choice.findings) {
      // A package that was left out because the suite has that version already leaves no gap to fill.
      if (!found.left || (found.name && !isKnownMisfit(found))) continue;
      unusable.set(candidate, found);
      excluded.set(candidate.asset, found.left);
    }
    for (const misfit of excluded.size === before ? await findMisfits(choice, distro, means) : []) {
      misfits.push(misfit);
      excluded.set(misfit.candidate.asset, misfit.reason);
    }
    if (excluded.size > before) continue;
    return { choice: { ...choice, findings: new Map([...unusable, ...choice.findings]) }, misfits };
  }
}
