// What is asked before any of a release goes in.
import { statSync } from "node:fs";
import { about } from "../../base/errors";
import { toPackageName } from "../../debian/names";
import { refuseIfFrozen } from "../../repo/change/freezing";
import type { BinaryUpload } from "../../repo/intake/upload";
import type { Entry } from "../../repo/model/entry";
import type { Repository } from "../../repo/model/repository";
import type { Suite } from "../../repo/model/suite";
import type { Arriving, Round } from "../round";
import type { ReleaseUpstream } from "../upstream";
import type { Choice } from "./choice/choose";
import { type Chosen, isRecorded, knownEntries, takenOf, whyLeft } from "./chosen";
import type { Examined } from "./examine";
import { tagFilter } from "./tags";

const SIGNATURE_ROOM = 2048;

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

/** What will be copied from other suites. */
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
