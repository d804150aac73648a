// Where a release goes. Suites that get the same files are one destination; a distro's suite is one by itself.
import { isDefined, unique } from "../../../base/collections";
import { type Distro, DISTROS, findDistro, OLDEST_SUPPORTED, SUITE_DISTROS } from "../../../distro/distros";
import { BY_RELEASE, type ReleaseUpstream } from "../../upstream";
import type { Candidate } from "../choice/candidate";
import type { Release } from "../release";
import { namedDistro } from "./named-distro";

export interface Destination {
  suites: string[];
  distro?: Distro;
}

const isSupported = ({ vendor, year }: Distro) =>
  year >= findDistro(vendor === "Debian" ? OLDEST_SUPPORTED.debian : OLDEST_SUPPORTED.ubuntu).year;

/** Those that the files are named for, and those that the maintainer names, or else all that are supported. */
function distrosServed({ distros }: ReleaseUpstream, named: Distro[]): Distro[] {
  const promised = distros.supports.length ? distros.supports : DISTROS.filter(isSupported);
  return SUITE_DISTROS.filter((distro) => [...named, ...promised, ...distros["test-in"]].includes(distro));
}

export function destinationsOf(
  upstream: ReleaseUpstream,
  { isPrerelease }: Release,
  candidates: Candidate[],
): Destination[] {
  const named = unique(candidates.map(namedDistro).filter(isDefined));
  const given = upstream.suites.filter((name) => name !== BY_RELEASE);
  const listed = isPrerelease && given.length ? ["testing"] : given;
  const served = upstream.suites.includes(BY_RELEASE) ? distrosServed(upstream, named) : [];
  // A suite that is called like a distro gets that distro's file too, where the release has a choice.
  const called = named.length > 1 ? SUITE_DISTROS.filter(({ codename }) => listed.includes(codename)) : [];
  const ofDistros = unique([...served, ...called]).map((distro) => ({
    suites: [isPrerelease ? `${distro.codename}-testing` : distro.codename],
    distro,
  }));
  const others = listed.filter((name) => !ofDistros.some(({ suites }) => suites.includes(name)));
  return others.length ? [{ suites: others }, ...ofDistros] : ofDistros;
}

/** Every suite that an upstream's releases may go to. */
export function possibleSuites({ suites, prereleases }: ReleaseUpstream): string[] {
  const given = suites.filter((name) => name !== BY_RELEASE);
  const ofDistros = suites.includes(BY_RELEASE) ? SUITE_DISTROS.map(({ codename }) => codename) : [];
  const forPrereleases = [...(given.length ? ["testing"] : []), ...ofDistros.map((name) => `${name}-testing`)];
  return [...given, ...ofDistros, ...(prereleases ? forPrereleases : [])];
}
