// Which builds a release takes: one for each pair of a distro and an architecture. The workflows' plan, a build on
// somebody's own machine, the trial job and doctor all ask here, so they cannot disagree.
import { isDefined, unique } from "../base/collections";
import { UserError } from "../base/errors";
import { hostArchitecture } from "../distro/architectures";
import { type Distro, distroTitle } from "../distro/distros";
import { hasArchitecture, oldestWith } from "../distro/ports";

export interface Target {
  architecture: string;
  /** Without one, it is built on this machine. */
  distro?: Distro;
  /** The only distro that was asked for, where that does not have the architecture. */
  insteadOf?: Distro;
  /** Its packages are for that distro alone, and their version says so. */
  isForOneDistro: boolean;
}

export interface TargetRequest {
  distros: Distro[];
  architectures: string[];
  /** Those of `distros` to build now. Default: all. */
  chosen?: Distro[];
}

export interface Targets {
  targets: Target[];
  /** A sentence for each pair that does not exist. */
  notes: string[];
}

const titles = (distros: Distro[]) => distros.map(distroTitle).join(", ");

function inOneDistro(distro: Distro, architectures: string[]): Targets {
  const notes: string[] = [];
  const targets = architectures.map((architecture): Target => {
    if (hasArchitecture(distro, architecture)) return { architecture, distro, isForOneDistro: false };
    const other = oldestWith(architecture, distro.vendor);
    if (!other) {
      throw new UserError(
        `No supported version of Debian or Ubuntu has ${architecture}, so there is no clean root to build it in.`,
        `Remove ${architecture} from "build-for", or build with "build-in: host".`,
      );
    }
    notes.push(`${distroTitle(distro)} has no ${architecture}, so that is built in ${distroTitle(other)}.`);
    return { architecture, distro: other, insteadOf: distro, isForOneDistro: false };
  });
  return { targets, notes };
}

function inSeveralDistros(distros: Distro[], architectures: string[]): Targets {
  const targets = distros.flatMap((distro) =>
    architectures
      .filter((architecture) => hasArchitecture(distro, architecture))
      .map((architecture) => ({ architecture, distro, isForOneDistro: true })),
  );
  if (targets.length === 0) {
    const other = architectures.map((architecture) => oldestWith(architecture)).find(isDefined);
    throw new UserError(
      `There is no ${architectures.join(" or ")} in ${titles(distros)}, so nothing would be built.`,
      other ? `Add ${other.codename} to "build-in".` : 'Name another architecture in "build-for".',
    );
  }
  const notes: string[] = [];
  for (const architecture of architectures) {
    const without = distros.filter((distro) => !hasArchitecture(distro, architecture));
    if (without.length) notes.push(`There is no ${architecture} in ${titles(without)}, so it is left out there.`);
  }
  return { targets, notes };
}

/** Fails where nothing is left to build. */
export function planTargets({ distros, architectures, chosen = distros }: TargetRequest): Targets {
  const [first, second] = distros;
  if (second) return inSeveralDistros(chosen, architectures);
  if (first) return inOneDistro(first, architectures);
  return { targets: architectures.map((architecture) => ({ architecture, isForOneDistro: false })), notes: [] };
}

/** Of the builds for one distro, this architecture's also makes the source package and the `all` packages. */
export function primaryArchitecture(target: Target, targets: Target[]): string {
  const siblings = targets.filter(({ distro }) => !target.isForOneDistro || distro === target.distro);
  return (siblings.find(({ insteadOf }) => !insteadOf) ?? siblings[0] ?? target).architecture;
}

export interface CheckedDistros {
  supports: Distro[];
  "test-in": Distro[];
}

/** Of the distros that were named for the whole release, those in which this target's packages are checked. */
export function checkedDistros(target: Target, named: CheckedDistros): CheckedDistros {
  const { distro: home, insteadOf, isForOneDistro } = target;
  const architecture = target.architecture === "all" ? hostArchitecture() : target.architecture;
  const choose = (distros: Distro[]): Distro[] => {
    const [first] = distros;
    if (!first) return [];
    if (home && isForOneDistro) return [home];
    const possible = distros.filter((distro) => hasArchitecture(distro, architecture));
    // What had to be built in a newer distro is not expected to run in older ones.
    if (home && insteadOf) return unique([home, ...possible.filter(({ year }) => year >= home.year)]);
    return possible.length ? possible : [home ?? oldestWith(architecture, first.vendor)].filter(isDefined);
  };
  return { supports: choose(named.supports), "test-in": choose(named["test-in"]) };
}

/** A sentence for each distro that `supports` or `test-in` names, but in which nothing is checked. */
export function uncheckedNotes(distros: Distro[], targets: Target[], named: CheckedDistros): string[] {
  const wanted = unique([...named.supports, ...named["test-in"]]);
  if (distros.length > 1) {
    return wanted
      .filter((distro) => !distros.includes(distro))
      .map(
        (distro) =>
          `${distroTitle(distro)} gets no packages, because each package is only for the distro that it is built in. Add ${distro.codename} to "build-in".`,
      );
  }
  const notes: string[] = [];
  for (const target of targets) {
    const checked = checkedDistros(target, named);
    const kept = unique([...checked.supports, ...checked["test-in"]]);
    const skipped = wanted.filter((distro) => !kept.includes(distro));
    const instead = kept.length ? ` It is checked in ${titles(kept)}.` : "";
    if (skipped.length) notes.push(`${target.architecture} is not checked in ${titles(skipped)}.${instead}`);
  }
  return notes;
}
