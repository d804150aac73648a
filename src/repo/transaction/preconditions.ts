// What a run refuses to build on, and what it says of things that somebody else has done to the tree.
import { isDefined } from "../../base/collections";
import { UserError } from "../../base/errors";
import { linksIn, signedAliases } from "../model/aliases";
import { isOurs } from "../model/release-file";
import { isManaged, type Repository } from "../model/repository";
import { refuseUnknownRequirements } from "../model/state";
import { setbacks } from "../model/suite-list";
import { STATE_ADVICE } from "../model/table";
import { listOf } from "../render/site-writer";

function adoptionWarning({ stored, state }: Repository): string | undefined {
  if (!stored.isAdopted) return undefined;
  if (state.problem) return `${state.problem} The state is rebuilt from the files in the repository.`;
  const hasNewAlias = [...stored.aliases].some(([name, suite]) => signedAliases(state).get(name) !== suite);
  if (hasNewAlias || stored.suites.some((suite) => suite.isDue)) return undefined;
  return '"adopt" is not needed. Remove it: while it is set, anyone who can write to the repository can get a package signed.';
}

/** The address that GitHub reports follows the CNAME file, which nobody signs. */
function addressWarning({ stored, profile }: Repository): string | undefined {
  const before = stored.profile?.url;
  if (profile.isUrlGiven || !before || !profile.url || new URL(before).host === new URL(profile.url).host)
    return undefined;
  return `The repository's URL changes from ${before} to ${profile.url}, and users will switch to the new URL. If you did not intend this, set "url".`;
}

function treeWarnings({ stored }: Repository): string[] {
  const warnings: string[] = [];
  for (const suite of stored.suites.filter(isManaged)) {
    const edits = stored.distributions.edits(suite).join(", ");
    if (edits)
      warnings.push(
        `conf/distributions is not signed, so the edit to ${edits} of ${suite.name} is undone. Use debship's options to change settings.`,
      );
    const missing = suite.published?.missing ?? [];
    const altered = suite.published?.alteredPaths ?? [];
    if (altered.length) warnings.push(`Changed by somebody else, and regenerated: ${listOf(altered)}.`);
    if (missing.length) warnings.push(`Deleted by somebody else, and regenerated: ${listOf(missing)}.`);
  }
  const names = stored.suites.map(({ name }) => name);
  for (const [name, suite] of linksIn(stored.listing, names))
    if (stored.aliases.get(name) !== suite)
      warnings.push(`dists/${name} is a link to ${suite} that is not signed, so debship ignores it.`);
  return warnings;
}

export function checkBeforeWriting(repo: Repository): void {
  const { stored, state } = repo;
  const releaseFiles = stored.suites.map(({ published }) => published?.releaseFile).filter(isDefined);
  for (const file of [state.published, ...releaseFiles].filter(isDefined).filter(isOurs))
    refuseUnknownRequirements(file);
  if (state.problem && !stored.isAdopted) throw new UserError(state.problem, STATE_ADVICE);
  for (const sentence of setbacks(state, releaseFiles, true))
    repo.warnings.push(
      `${sentence} This run continues from the current content. If you did not intend this, restore the earlier state of the repository.`,
    );
  repo.warnings.push(...[adoptionWarning(repo), addressWarning(repo)].filter(isDefined), ...treeWarnings(repo));
}
