// Which releases to import, and the version of each.
import { quote, UserError } from "../../../base/errors";
import { compareVersions, isVersion, splitVersion } from "../../../debian/version";
import { versionInTag } from "../../../project/tag-version";
import type { ReleaseUpstream } from "../../upstream";
import type { Release } from "../release";
import { splitTag, tagFilter } from "../tags";
import type { Candidate } from "./candidate";
import { findCandidates, isMarked, wishesOf } from "./candidates";

/** A higher version that is older than this belongs to a numbering that the project has given up. */
const CURRENT = 365 * 86_400;

const PRERELEASE = "it is a prerelease";
export const NO_BUILD = "it has no build for Linux";

/** What a tag has before its version, where a repository releases several products. */
export const productOf = ({ tag }: Release): string => splitTag(tag).prefix.replace(/v$/i, "");

/** Whether its date is known, and not much earlier than that of `newest`. */
export const isCurrent = ({ time }: Release, newest: Release): boolean => time > 0 && time >= newest.time - CURRENT;

/** The numbers of the release that a tag is, or leads up to. */
const numbersOf = (version: string) => /^(\d+:)?\d+(\.\d+)*/.exec(version)?.[0] ?? version;

/** What follows the numbers of a prerelease must sort before the release, however it is written. */
export function versionOf({ tag, isPrerelease }: Release): string | undefined {
  const version = versionInTag(tag.replace(/[^\w.+~:/@-]/g, "."))?.replaceAll("_", ".");
  if (version === undefined || !isVersion(version)) return undefined;
  const rest = version.slice(numbersOf(version).length);
  if (!isPrerelease || rest === "" || rest.includes("~")) return version;
  return `${numbersOf(version)}~${rest.replace(/^[-.+]/, "").replaceAll("-", ".")}`;
}

/** Whether apt would keep this package of a prerelease over the release that it leads up to. */
export function outranksRelease(version: string, release: Release): boolean {
  const coming = numbersOf(versionOf(release) ?? "").replace(/^\d+:/, "");
  const { upstream, revision } = splitVersion(version);
  const isPlain =
    upstream === coming && /^(\d(?!\d).*)?$/.test(revision) && !/^\d\.?[a-z]*(rc|alpha|beta)/i.test(revision);
  return coming !== "" && !isPlain && compareVersions(`${upstream}-${revision || "0"}`, `${coming}-1`) > 0;
}

/** By version, since a fix of an old line is often released after a new one. */
function newestFirst(releases: Release[]): Release[] {
  const latest = Math.max(...releases.map(({ time }) => time));
  const ranked = releases.map((release) => ({
    release,
    isOld: Number(release.time > 0 && release.time < latest - CURRENT),
    version: versionOf(release) ?? "0~",
  }));
  return ranked
    .sort((a, b) => a.isOld - b.isOld || compareVersions(b.version, a.version))
    .map(({ release }) => release);
}

export interface Selection {
  chosen: Release[];
  /** All that were read and have a tag that is asked for, the newest first. */
  all: Release[];
  /** Newer ones that are skipped, each with the reason. */
  passed: [Release, string][];
  /** Whether there is any release, whatever its tag. */
  seenAny: boolean;
  /** Whether older releases could add nothing. */
  isFull: boolean;
}

/** `seen` are the releases that have been read so far. */
export function selectReleases(seen: Release[], upstream: ReleaseUpstream): Selection {
  const { tag, prereleases, minAge, keep, names } = upstream;
  const isWanted = tagFilter(tag);
  const tagged = newestFirst(seen.filter((each) => isWanted(each.tag)));
  const candidatesOf = new Map<Release, Candidate[]>();
  const candidates = (release: Release) => {
    if (!candidatesOf.has(release)) {
      const { debs, builds } = findCandidates(release, wishesOf(upstream));
      candidatesOf.set(release, [...debs, ...builds]);
    }
    return candidatesOf.get(release) ?? [];
  };
  const marksBuilds = tagged.some((release) => candidates(release).some(isMarked));
  // AppImages, jars and scripts never draw an import away from a product that has packages or archives.
  const otherKinds = (release: Release) => {
    const hasRival = tagged.some((each) => productOf(each) !== productOf(release) && candidates(each).length > 0);
    return hasRival ? [] : findCandidates(release, wishesOf(upstream)).otherKinds;
  };
  const isUsable = (each: Candidate) => isMarked(each) || !marksBuilds || each.form === "program";
  const objection = (release: Release) => {
    if (release.isPrerelease && !prereleases) return PRERELEASE;
    if (minAge && release.time > Date.now() / 1000 - minAge) return 'it is younger than "min-age"';
    const usable = candidates(release).filter(isUsable);
    const mayHaveBuilds = Boolean(release.mayHaveMoreAssets) || Boolean(release.isUnconfirmed);
    if (usable.length === 0 && !mayHaveBuilds && !otherKinds(release).some(isUsable)) return NO_BUILD;
    return (versionOf(release) ?? usable.some(({ form }) => form === "deb"))
      ? undefined
      : "its tag contains no version";
  };
  const selection: Selection = { chosen: [], all: tagged, passed: [], seenAny: seen.length > 0, isFull: false };
  let most = upstream.releases;
  for (const release of tagged) {
    const reason = objection(release);
    if (reason && selection.chosen.length === 0) selection.passed.push([release, reason]);
    if (reason) continue;
    // What "keep" would take out at once is not fetched at all.
    if (keep && selection.chosen.length === 0)
      most = Math.min(
        most,
        Math.max(
          ...[...names, ...candidates(release).map(({ product }) => product)].map((name) => keep(name).versions),
          1,
        ),
      );
    const amount = selection.chosen.filter((each) => each.isPrerelease === release.isPrerelease).length;
    if (amount < most) selection.chosen.push(release);
    selection.isFull = !release.isPrerelease && amount + 1 >= most;
    if (selection.isFull) break;
  }
  selection.isFull ||= seen.some((each) => each.tag === tag);
  return selection;
}

/** Why nothing was chosen, unless time alone will fix that. */
export function emptyChoice({ passed }: Selection, { tag, download }: ReleaseUpstream): UserError | undefined {
  const reasons = passed.map(([, reason]) => reason);
  if (reasons.some((reason) => reason.includes("min-age"))) return undefined;
  const [release, reason] = passed.find(([, each]) => each !== PRERELEASE) ?? passed[0] ?? [];
  if (!release && tag) return new UserError(`no release has a tag like ${quote(tag)}.`);
  if (!release) return new UserError(download.length ? "it has no release and no tag." : "it has no release.");
  if (reason === PRERELEASE)
    return new UserError("it has only prereleases.", 'To import them, set "prereleases: true".');
  const [missing] = release.assets.length ? [] : (release.missing ?? []);
  if (missing)
    return new UserError(`no release can be imported. There is no file at ${missing.url}.`, 'Check "download".');
  return new UserError(
    `no release can be imported. ${release.tag} is skipped because ${reason ?? ""}.`,
    download.length || reason !== NO_BUILD
      ? "--dry-run shows what happens to each asset."
      : '--dry-run shows what happens to each asset. For files on another server, give "download".',
  );
}
