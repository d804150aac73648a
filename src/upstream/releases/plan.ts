// From one release to what each of its destinations gets.
import { UserError } from "../../base/errors";
import { readDeb } from "../../debian/deb";
import { type Distro, distroTitle } from "../../distro/distros";
import { filesOf } from "../../repo/model/entry";
import type { Placed } from "../ledger";
import type { Round } from "../round";
import type { ReleaseUpstream } from "../upstream";
import { chooseForDistro, type DistroChoice } from "./by-distro/choose-for-distro";
import { type Destination, destinationsOf } from "./by-distro/destinations";
import type { InstallCheck } from "./by-distro/installs";
import { withoutDistroWords } from "./by-distro/named-distro";
import { type Candidates, guessOf, type Wishes } from "./choice/candidates";
import { choose } from "./choice/choose";
import { type Chosen, entriesFrom, takenOf } from "./chosen";
import type { ReleaseExaminer } from "./examine";
import type { Release } from "./release";

export interface Planning {
  upstream: ReleaseUpstream;
  release: Release;
  wishes: Wishes;
  /** The ledger's, for this release. */
  records: Placed[];
  examiner: ReleaseExaminer;
  installs: InstallCheck;
  /** Absent in a dry run that has no key. */
  round?: Round;
}

export type Plan = Pick<Chosen, "suites" | "distro" | "choice" | "misfits">;

function planForDistro(candidates: Candidates, [suite]: string[], distro: Distro, planning: Planning) {
  const { upstream, wishes, records, examiner, installs, round } = planning;
  const own = records.filter((record) =>
    record.distro ? record.distro === distro.codename : record.suite.name === suite,
  );
  // A package that was left out of another suite may be right for this one.
  const others = records.filter(({ name, left }) => !(name && left));
  examiner.records = [...own, ...others];
  const followed = [suite, distro.codename, "stable"];
  const published = [...(round?.repo.suites.values() ?? [])]
    .filter(({ name }) => followed.includes(name))
    .flatMap(({ entries }) => entries.map(({ name }) => name));
  const place = { distro, mirror: upstream.distros.mirror, published };
  const debs = candidates.debs.map(withoutDistroWords);
  const builds = candidates.builds.map(withoutDistroWords);
  return chooseForDistro({ ...candidates, debs, builds }, distro, {
    choose: (some) => choose(some, wishes, examiner),
    isSettled: ({ asset }) => own.some(({ file, left }) => file === asset.name && !left),
    async debOf({ asset }, found) {
      if (found.uploads || !round) return found.uploads?.[0]?.deb;
      const entry = entriesFrom(records, round.repo, asset, found).find(
        (each) => each.architecture === found.architecture,
      );
      return entry && readDeb(await round.repo.fetchFile(filesOf(entry)[0]));
    },
    obstacleTo: (deb, siblings) => installs.obstacleTo(deb, siblings, place),
  });
}

async function planFor(
  { suites, distro }: Destination,
  candidates: Candidates,
  planning: Planning,
): Promise<DistroChoice> {
  if (distro) return planForDistro(candidates, suites, distro, planning);
  const { wishes, records, examiner } = planning;
  examiner.records = records.filter((record) => !record.distro);
  const choice = await choose({ ...candidates, left: new Map(candidates.left) }, wishes, examiner);
  return { choice, misfits: [] };
}

export async function planRelease(candidates: Candidates, planning: Planning): Promise<Plan[]> {
  const { upstream, release } = planning;
  const plans: Plan[] = [];
  for (const destination of destinationsOf(upstream, release, [...candidates.debs, ...candidates.builds]))
    plans.push({ ...destination, ...(await planFor(destination, candidates, planning)) });
  return plans;
}

/** Says what a distro does not get, though the release has it for others. */
export function gapIn({ distro, choice, misfits }: Plan): string | undefined {
  const taken = takenOf(choice).map(([candidate]) => candidate);
  const lost = misfits.filter(
    ({ candidate }) =>
      !taken.some((each) => each.product === candidate.product && guessOf(each) === guessOf(candidate)),
  );
  if (!distro || lost.length === 0) return undefined;
  const reasons = lost.map(({ candidate, reason }) => `${candidate.asset.name}: ${reason}.`);
  return `${distroTitle(distro)} gets ${taken.length ? "only some" : "none"} of the packages of this release.\n${reasons.join("\n")}`;
}

/** With `gate: fail`, a distro in "supports" must get its packages. */
export function refuseGaps(plans: Plan[], { distros }: ReleaseUpstream): void {
  for (const plan of plans) {
    const { distro, misfits } = plan;
    const gap = gapIn(plan);
    if (gap && distro && distros.supports.includes(distro) && misfits.every(({ isCertain }) => isCertain))
      throw new UserError(
        `The gate rejected this release. ${gap}`,
        `To import it anyway, remove ${distro.codename} from "supports", or set "gate: warn".`,
      );
  }
}
