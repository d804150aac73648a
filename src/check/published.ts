// What users have now, for a build or a check that is not part of a transaction.
import { unique } from "../base/collections";
import type { Deb } from "../debian/deb";
import { type Distro, isPrerelease } from "../distro/distros";
import { suiteOfDistro } from "../repo/change/routing";
import { BY_BRANCH, type Repository } from "../repo/model/repository";

export interface Published {
  /** Gives `undefined` where there is no repository, or it cannot be read. */
  look<T>(work: (repo: Repository) => Promise<T>): Promise<T | undefined>;
  /** As the option has them. */
  suites: string[];
  /** Whether a key of the user's has signed what `look` shows. */
  isVerified: boolean;
}

/** The suites in which the users of a distro would find these packages, with those that they follow beside them. */
export function suitesFollowed(repo: Repository, given: string[], debs: Deb[], distro?: Distro): string[] {
  const hasPrerelease = debs.some(({ version }) => isPrerelease(version));
  const main = repo.profile.mainSuite ?? "stable";
  const usual = hasPrerelease ? [main, "testing"] : [main];
  const ofDistro = distro ? [distro.codename, ...(hasPrerelease ? [`${distro.codename}-testing`] : [])] : [];
  const named = given.flatMap((name) => {
    if (name === BY_BRANCH) return [...usual, ...ofDistro];
    if (name === "by-release") return ofDistro;
    // Where each distro has its own build, it has its own form of every suite.
    return [name, ...debs.map(({ version }) => suiteOfDistro(name, version)).filter((own) => repo.findSuite(own))];
  });
  // Somebody who adds a new suite comes from the usual one.
  return unique(named.some((name) => repo.findSuite(name)) || given.includes("by-release") ? named : usual);
}

/** With `by-release`, each package's distro is known only to the job that publishes. */
export function suitesPublishedTo(repo: Repository, given: string[], debs: Deb[]): string[] {
  const usual = debs.some(({ version }) => isPrerelease(version)) ? "testing" : (repo.profile.mainSuite ?? "stable");
  const names = given.length ? given.filter((name) => name !== "by-release") : [usual];
  return unique(names.map((name) => (name === BY_BRANCH ? usual : name)));
}

export function namesIn(repo: Repository, suites: string[]): string[] {
  return unique(suites.flatMap((name) => repo.findSuite(name)?.entries ?? []).map(({ name }) => name));
}
