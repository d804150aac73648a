// Builds that are not releases. They keep out of the way of releases, and do not pile up.
import type { Suite } from "../model/suite";
import { prune } from "./operations";

export const NIGHTLY_SUITE = "nightly";
const NIGHTLIES_KEPT = 5;

/** Any other suite may hold releases too, so there only the versions that were made from a commit count. */
export function pruneNightlies(suite: Suite): void {
  prune(
    suite,
    () => ({ versions: NIGHTLIES_KEPT }),
    ({ version }) => suite.name === NIGHTLY_SUITE || /\+git\d{14}\./.test(version),
  );
}
