import { quote, UserError } from "../base/errors";
import { checkVersion, splitVersion } from "../debian/version";

/** The surest first, since a tool's name may hold digits too. */
const VERSION_STARTS = [/(?:^|[-_@])[vV](\d.*)$/, /[-_@](\d+\.\d.*)$/, /(?:^|[-_@])(\d.*)$/];
const PYTHON_PRERELEASE = /^(\d+(?:\.\d+)+)\.?((?:(?:rc|alpha|beta|dev)\d*|[ab]\d+)(?:\.dev\d+)?)$/i;

/** The version in a tag, with no revision unless the tag has one. */
export function versionInTag(tag: string): string | undefined {
  const name = tag.slice(tag.lastIndexOf("/") + 1);
  const bare = /^\d+([.:+~-]|$)/.test(name) ? name : VERSION_STARTS.map((start) => start.exec(name)?.[1]).find(Boolean);
  const [, release, prerelease] = /^([^-]+)-([A-Za-z].*)$/.exec(bare ?? "") ?? PYTHON_PRERELEASE.exec(bare ?? "") ?? [];
  if (!release || !prerelease) return bare;
  return `${release}~${prerelease.replace(/[-_]/g, ".")}`;
}

export function withRevision(version: string, revision?: string): string {
  const own = splitVersion(version).revision;
  const base = own ? version.slice(0, -own.length - 1) : version;
  return revision === "none" ? base : `${base}-${revision ?? (own || "1")}`;
}

export function toDebianVersion(tag: string, revision?: string): string {
  const version = versionInTag(tag);
  if (!version) throw new UserError(`${quote(tag)} holds no version.`, 'Use a tag like v1.2.3, or give "version".');
  return withRevision(checkVersion(version), revision);
}
