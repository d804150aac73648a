// A suite for each branch or pull request.
import { sha256 } from "../../base/bytes";
import { keyOf, without } from "../model/entry";
import type { Repository } from "../model/repository";
import { entryChanges, type Suite } from "../model/suite";

const LONGEST_KEPT = 60;

/**
 * No two branches share a suite, and none can be named into another kind of suite. A slash becomes "_"; where more
 * than that is lost, a hash follows "__", which no branch gives since git allows no "//".
 */
export function suiteOfBranch(branch: string): string {
  const plain = branch.replace(/[^A-Za-z0-9.-]+/g, "_").slice(0, LONGEST_KEPT);
  const isWhole = plain.replaceAll("_", "/") === branch;
  return `branch-${plain}${isWhole ? "" : `__${sha256(branch).slice(0, 12)}`}`;
}

export const suiteOfPullRequest = (number: number): string => `pr-${number}`;

/** Its clients have the main suite too, so what has just come in and is there as well is left out. */
export function keepOnlyAdditions(repo: Repository, suite: Suite): void {
  const base = repo.suites.get(repo.profile.mainSuite ?? "");
  if (!base || base === suite) return;
  const inBase = new Set(base.entries.map(keyOf));
  const shared = entryChanges(suite).added.filter((entry) => inBase.has(keyOf(entry)));
  suite.entries = without(suite.entries, shared);
}
