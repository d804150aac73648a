// From a tag to a Debian version, such that dpkg orders the versions as the project's own scheme orders the tags.
import { quote, UserError } from "../base/errors";
import { checkVersion, splitVersion, withoutEpoch } from "../debian/version";

/** The surest first, since a tool's name may hold digits too. */
const VERSION_STARTS = [
  /^(\d+(?:[.:!+~_-].*)?)$/,
  /^\D*[-_@.](20\d\d-\d\d-\d\d.*)$/,
  /(?:^|[-_@])[vV]\.?(\d.*)$/,
  /[-_@](\d+\.\d.*)$/,
  /^[A-Za-z]+\.?(\d+\.\d.*)$/,
  /(?:^|[-_@])(\d.*)$/,
  /^[rb](\d+)$/,
];

/** Numbers with other marks than dots between them. */
const UNDOTTED = [
  /^20\d\d-\d\d-\d\d[T_]\d[\d_-]*Z?/, // 2027-03-05T14-49-07Z
  /^\d+(?:-\d+){2,}(?=$|[-._+])/, // 2027-03-05, 1-2-3
  /^20\d\d-\d\d?-\d\d?(?=[a-z])/, // 2027-03-05b
  /^20\d\d-(?:\d\d|[WwQq]\d\d?(?:[.-]\d+)*)$/, // 2027-03, 2027-W09
  /^\d[\d.]*(?:_\d+)+/, // 8_5_0, 1.8.0_392
];

const BEFORE = "dev|alpha|beta|preview|pre|rc|cr|snapshot|nightly|canary";
const AFTER = "post|patch|hotfix|bugfix|fix|rev|sp";

/** Each rule sees what follows the release's numbers, and the first that fits decides. */
const SUFFIX_RULES: [RegExp, (suffix: string) => string][] = [
  [/^[-.](final|ga|lts|release|stable)$/i, () => ""],
  [/^_(final|release|stable|build)$/i, () => ""],
  // "+" sorts after the release, and before the "." of a further number.
  [
    new RegExp(`^([-_.]?(${AFTER})|[-_][pr](?=\\d))[-_.]?\\d*(\\.dev\\d*)?$`, "i"),
    (suffix) => `+${pythonSteps(suffix)}`,
  ],
  [/^-[A-Za-z]/, (suffix) => `~${suffix.slice(1).replace(/[-_]/g, ".")}`],
  // PEP 440 has dev before a, b and rc, against the alphabet.
  [/^[._]?dev\d*(\+.*)?$/i, (suffix) => `~~${pythonSteps(suffix)}`],
  [new RegExp(`^[._]?((${BEFORE})(?![a-z])|[abcm]\\d)[\\w.+]*$`, "i"), (suffix) => `~${pythonSteps(suffix)}`],
];

/** Spells the steps of `rc1.post2.dev3` so that each sorts on its side of what it follows. */
function pythonSteps(suffix: string): string {
  return suffix
    .replace(/^[-_.]/, "")
    .replace(/^c(?=\d)/, "rc")
    .replace(/[-_]/g, ".")
    .replace(/\.(?=post\d)/, "+")
    .replace(/\.(?=dev\d)/, "~");
}

/** Other numbers after a hyphen are more often a second packaging of the release, and count as its revision. */
const NUMBERED_PRERELEASE = /(?:^|[-_@])v\d+\.\d+\.\d+-(0($|[.+-])|\d+(\.\d+)*\.[A-Za-z])|^\d+\.\d+\.\d+-0(\.\d+){2,}$/;

/** It must count the same whether it starts with a letter or a digit. */
const COMMIT_ID = /^(-\d{8,14})?-(?=\d*[a-f])[\da-f]{7,40}$/;

/** The version in a tag, with no revision unless the tag has one. */
export function versionInTag(tag: string): string | undefined {
  const [, epoch = "", path = ""] = /^(\d+[:!])?(.*)$/s.exec(tag) ?? [];
  const name = path.slice(path.lastIndexOf("/") + 1);
  const bare = VERSION_STARTS.map((start) => start.exec(name)?.[1]).find(Boolean);
  if (!bare) return undefined;
  const numbers = UNDOTTED.map((form) => form.exec(bare)?.[0]).find(Boolean) ?? "";
  const dotted = numbers.replace(/Z$/, "").replace(/[-_T]/g, ".") + bare.slice(numbers.length);
  const [, release = "", suffix = ""] = /^(\d+(?:\.\d+)*)(.*)$/s.exec(dotted) ?? [];
  const isNumberedPrerelease = NUMBERED_PRERELEASE.test(name) || COMMIT_ID.test(suffix);
  return epoch.replace("!", ":") + release + debianSuffix(suffix, isNumberedPrerelease, release);
}

function debianSuffix(suffix: string, isNumberedPrerelease: boolean, release: string): string {
  if (isNumberedPrerelease) return `~${suffix.slice(1).replace(/[-_]/g, ".")}`;
  // Semantic Versioning has beta before dev, by the alphabet. Schemes of two numbers have dev first.
  if (/^\d+\.\d+$/.test(release) && /^-dev[.\d]*$/i.test(suffix)) return `~~${suffix.slice(1)}`;
  // After one number, such a suffix is more likely the rest of a commit's id.
  if (!release.includes(".") && /^[a-f\d]+$/.test(suffix)) return suffix;
  const [, steps, revision = ""] = /^([^-]+)(-\d[^-]*)$/.exec(suffix) ?? [];
  if (steps) return debianSuffix(steps, false, release) + revision;
  const rule = SUFFIX_RULES.find(([pattern]) => pattern.test(suffix))?.[1];
  // A lettered release has prereleases too: 3.3a-rc1.
  return rule
    ? rule(suffix)
    : suffix.replace(/^([^-]+)-([A-Za-z].*)$/, (_, a: string, b: string) => `${a}~${b.replace(/[-_]/g, ".")}`);
}

export function withRevision(version: string, revision?: string): string {
  const own = splitVersion(version).revision;
  if (own && revision === undefined) return version;
  // A build between tags stays one when its revision is replaced.
  const base = own ? version.slice(0, -own.length - 1) + (/\+git\d{14}\..*/.exec(own)?.[0] ?? "") : version;
  return revision === "none" ? base : `${base}-${revision ?? "1"}`;
}

export function withEpoch(version: string, epoch: number | undefined): string {
  return epoch === undefined ? version : (epoch ? `${epoch}:` : "") + withoutEpoch(version);
}

export function toDebianVersion(tag: string, revision?: string): string {
  const version = versionInTag(tag);
  if (!version) throw new UserError(`${quote(tag)} contains no version.`, 'Use a tag like v1.2.3, or give "version".');
  return withRevision(checkVersion(version), revision);
}
