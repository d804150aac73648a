// What the gate's review would say if these packages were published. Nothing is signed, so a pull request can ask.
import { groupBy, unique } from "../base/collections";
import type { GateFinding } from "../base/gate";
import type { Deb } from "../debian/deb";
import { hasSeveralDistros, suiteOfDistro } from "../repo/change/routing";
import { BY_BRANCH, type Repository } from "../repo/model/repository";
import { reviewArrivals } from "../repo/review/review";
import { type Published, suitesPublishedTo } from "./published";

function arrivalsBySuite(repo: Repository, given: string[], debs: Deb[]): [suite: string, debs: Deb[]][] {
  if (!hasSeveralDistros(debs)) return suitesPublishedTo(repo, given, debs).map((suite) => [suite, debs]);
  const names = unique((given.length ? given : [BY_BRANCH]).map((name) => (name === BY_BRANCH ? "by-release" : name)));
  return names.flatMap((name) => [...groupBy(debs, ({ version }) => suiteOfDistro(name, version))]);
}

/** `debs` are all packages of a release: one architecture alone would seem to leave the others behind. */
export async function previewReview(debs: Deb[], published: Published): Promise<GateFinding[]> {
  const found = await published.look(async (repo) => {
    const findings: GateFinding[] = [];
    for (const [suite, arrivals] of arrivalsBySuite(repo, published.suites, debs))
      findings.push(...(await reviewArrivals(repo, arrivals, suite)));
    return findings;
  });
  return found ?? [];
}
