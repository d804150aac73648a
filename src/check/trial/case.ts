// One trial: some packages, on one distro and architecture, beside what users have now.
import { groupBy } from "../../base/collections";
import type { GateFinding } from "../../base/gate";
import type { Reporter } from "../../base/reporter";
import type { Deb } from "../../debian/deb";
import { hostArchitecture } from "../../distro/architectures";
import { type Distro, distroTitle } from "../../distro/distros";
import type { RootKind } from "../../roots/kept-root";

export interface TrialCase {
  distro: Distro;
  architecture: string;
  debs: Deb[];
  /** The published packages that users upgrade from. */
  earlier: Deb[];
  /** Other published packages that either of those depend on. */
  needed: Deb[];
  /** Why `earlier` is empty, where that is not because nothing is published. */
  whyNoUpgrade?: string;
}

/** What the steps of one trial share. */
export interface Trial extends TrialCase, RootKind {
  reporter: Reporter;
  /** Notes a step for the summary, with what it found. Without findings, `result` says how it went. */
  record(step: string, findings: GateFinding[], result?: string): void;
}

/** Debug symbols and the installer's packages are not for users to run. */
export const isForUsers = ({ path, name }: Deb): boolean => !/\.[du]deb$/.test(path) && !name.endsWith("-dbgsym");

/** Packages for all architectures go with each of the others, or alone on this machine's. */
export function casesFor(packages: Deb[], distros: Distro[]): TrialCase[] {
  const debs = packages.filter(isForUsers);
  const forAll = debs.filter((deb) => deb.architecture === "all");
  const specific = debs.filter((deb) => deb.architecture !== "all");
  const byArchitecture = groupBy(specific, (deb) => deb.architecture);
  if (byArchitecture.size === 0 && forAll.length) byArchitecture.set(hostArchitecture(), []);
  return distros.flatMap((distro) =>
    [...byArchitecture].map(([architecture, own]) => ({
      distro,
      architecture,
      debs: [...own, ...forAll],
      earlier: [],
      needed: [],
    })),
  );
}

export const namesOf = (debs: Deb[]): string[] => debs.map(({ name }) => name);

export const titleOf = (debs: Deb[]): string => debs.map(({ name, version }) => `${name} ${version}`).join(", ");

const placeOf = ({ distro, architecture }: TrialCase) => `${distroTitle(distro)} (${architecture})`;

export const allUsers = (trial: TrialCase): string => `users of ${placeOf(trial)}`;

export const upgradingUsers = (trial: TrialCase): string =>
  `users who upgrade from ${titleOf(trial.earlier)} on ${placeOf(trial)}`;

/** What the published version had too is not this release's fault. */
export function asKnownProblem(finding: GateFinding): GateFinding {
  return { ...finding, isFault: false, fix: `The published version has this problem too. ${finding.fix}` };
}
