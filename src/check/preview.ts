// What the gate's review would say if these packages were published. Nothing is signed, so a pull request can ask.
import type { GateFinding } from "../base/gate";
import type { Deb } from "../debian/deb";
import { reviewArrivals } from "../repo/review/review";
import { type Published, suitesPublishedTo } from "./published";

/** `debs` are all packages of a release: one architecture alone would seem to leave the others behind. */
export async function previewReview(debs: Deb[], published: Published): Promise<GateFinding[]> {
  const found = await published.look(async (repo) => {
    const findings: GateFinding[] = [];
    for (const suite of suitesPublishedTo(repo, published.suites, debs))
      findings.push(...(await reviewArrivals(repo, debs, suite)));
    return findings;
  });
  return found ?? [];
}
