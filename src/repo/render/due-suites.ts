// Which suites and snapshots must be signed in this run, and their new Release files.
import type { Signing } from "../change/pool";
import { profileFields, profileFrom } from "../model/profile";
import { isInRelease, isInTheFuture, timeOf } from "../model/release-file";
import { isManaged, type Repository } from "../model/repository";
import { hasChanged, type Suite } from "../model/suite";
import type { Findings } from "./findings";
import { isSignedByAll, type Rendered, renderSuite, signReleaseFile, withTodaysDate } from "./suite-files";

export function isDue(repo: Repository, suite: Suite, { signers }: Signing): boolean {
  const releaseFile = suite.published?.releaseFile;
  if (!releaseFile || suite.isDue || hasChanged(suite) || !isSignedByAll(releaseFile, signers)) return true;
  return (
    isManaged(suite) && String(profileFields(profileFrom(releaseFile.fields))) !== String(profileFields(repo.profile))
  );
}

export async function renderAll(
  repo: Repository,
  managed: Suite[],
  signing: Signing,
  findings: Findings,
): Promise<Map<string, Rendered>> {
  const { signers } = signing;
  const rendered = new Map<string, Rendered>();
  for (const suite of [...managed.filter((each) => isDue(repo, each, signing)), ...repo.newSnapshots.values()]) {
    rendered.set(suite.name, await renderSuite(repo, signers, suite, findings));
  }
  // A snapshot's packages never change, but its clients follow a key rotation like any others.
  for (const [name, releaseFile] of repo.snapshots) {
    const isMisdated = repo.trustsClock && isInTheFuture(timeOf(releaseFile));
    if (releaseFile.doubt || (isInRelease(releaseFile) && isSignedByAll(releaseFile, signers) && !isMisdated)) continue;
    if (releaseFile.verdict.signedBy.length === 0)
      repo.warnings.push(`${name} could not be verified, and is adopted as it is.`);
    const text = isMisdated ? withTodaysDate(releaseFile.text) : releaseFile.text;
    rendered.set(name, await signReleaseFile(signers, releaseFile.folder, text));
  }
  return rendered;
}
