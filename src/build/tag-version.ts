import { quote, UserError } from "../base/errors";
import { checkVersion, splitVersion } from "../debian/version";

/** The version in a tag, with no revision unless the tag has one. */
export function versionInTag(tag: string): string | undefined {
  const name = tag.slice(tag.lastIndexOf("/") + 1);
  const bare = /^\d+[.:]/.test(name)
    ? name
    : (/(?:^|[-_@])[vV](\d.*)$/.exec(name) ?? /(?:^|[-_@])(\d.*)$/.exec(name))?.[1];
  const [, release, prerelease] = /^([^-]+)-([A-Za-z].*)$/.exec(bare ?? "") ?? [];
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
