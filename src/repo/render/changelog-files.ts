// changelogs/: what `apt changelog` and update managers fetch for a version that is not installed.
import { isContained } from "../../base/paths";
import { formatEntryAround, isDebianChangelog, newestEntry, splitChangelog } from "../../debian/changelog";
import { isPackageName } from "../../debian/names";
import { isVersion, withoutEpoch } from "../../debian/version";
import type { Offered, SitePaths } from "../client/site/site";
import { hashOf } from "../model/details";
import { sourceOf } from "../model/entry";
import type { Profile } from "../model/profile";
import type { Suite } from "../model/suite";
import type { Findings } from "./findings";
import { componentOf } from "./index-files";

/** Servers and browsers take a file for text by this ending. */
const ENDING = ".txt";
/** A comment, to dpkg. It marks the files that debship wrote. */
export const CHANGELOG_MARK = "\n# Published with debship.\n";
const NOTHING_KNOWN = "No changes are recorded for this version.";
const LINES_OF_NOTES = 500;
const LONGEST_CHANGES = 4000;

/** A suite that another tool pointed to its own changelogs keeps them. */
export function pointToChangelogs({ url }: Profile, { changelogs }: SitePaths, suites: Suite[]): void {
  for (const { fields } of url ? suites : []) {
    const isOurs = fields.get("Changelogs")?.endsWith(`changelogs/@CHANGEPATH@${ENDING}`) ?? true;
    // apt leaves a "file:" address where it is, and then does not find it.
    if (isOurs)
      fields.set("Changelogs", `${url?.replace(/^file:/, "copy:") ?? ""}/${changelogs}/@CHANGEPATH@${ENDING}`);
  }
}

/** As apt spells it: by source package, whose binaries share the file. */
export function changelogPath(
  { changelogs }: Pick<SitePaths, "changelogs">,
  { suite, entry }: Offered,
): string | undefined {
  const { name, version } = sourceOf(entry);
  const file = `${name}_${withoutEpoch(version)}${ENDING}`;
  const path = `${changelogs}/${componentOf(suite, entry)}/${name.slice(0, name.startsWith("lib") ? 4 : 1)}/${name}/${file}`;
  const isSound = isPackageName(name) && isVersion(version) && file.length < 256 && isContained(path);
  return entry.kind === "deb" && isSound ? path : undefined;
}

const indented = (text: string) =>
  `${text
    .trim()
    .split("\n", LINES_OF_NOTES)
    .map((line) => `  ${line}`.trimEnd())
    .join("\n")}\n`;

function entryWith(body: string, { suite, entry }: Offered, time: number): string {
  const maintainer = (entry.stanza.get("Maintainer") ?? "Unknown <nobody@example.org>").replace(/\s+/g, " ");
  return formatEntryAround(indented(body), { ...sourceOf(entry), distribution: suite.name, maintainer, time });
}

/** apt shows it on a terminal, which would obey control characters. */
const finished = (text: string) => `${text.replace(/[^\P{Cc}\n\t]/gu, "").trimEnd()}\n${CHANGELOG_MARK}`;

/** From the release's notes and the package, if that was opened in this run and says anything. */
export function foundChangelog(offer: Offered, { opened, details }: Findings): string | undefined {
  const { changelog = "", notes } = opened.get(hashOf(offer.entry)) ?? {};
  const text = notes?.text.replace(/\r\n?/g, "\n").trim();
  if (!text && !changelog) return undefined;
  const time = details.timeOf(offer.entry);
  if (!isDebianChangelog(changelog)) return finished(entryWith(text || changelog, offer, time));
  if (!text) return finished(changelog);
  const isCovered = newestEntry(changelog).version === sourceOf(offer.entry).version;
  return finished(`${entryWith(text, offer, time)}\n${isCovered ? splitChangelog(changelog).earlier : changelog}`);
}

/** So that `apt changelog` has an answer for every version. */
export const placeholder = (offer: Offered, time: number): string =>
  entryWith(`* ${NOTHING_KNOWN}`, offer, time).replace(/[^\P{Cc}\n]/gu, "") + CHANGELOG_MARK;

/** One file for several versions, in the given order. */
export function joinChangelogs(texts: string[]): string {
  return texts.map((text, at) => (at === texts.length - 1 ? text : text.replace(CHANGELOG_MARK, "\n"))).join("");
}

/** The top entry, for a page or the feed. */
export function changesIn(changelog: string): string | undefined {
  if (changelog.includes(NOTHING_KNOWN) || !changelog.endsWith(CHANGELOG_MARK)) return undefined;
  const { changes } = splitChangelog(changelog.slice(0, -CHANGELOG_MARK.length));
  return changes.length > LONGEST_CHANGES ? `${changes.slice(0, LONGEST_CHANGES)}\u2026` : changes || undefined;
}
