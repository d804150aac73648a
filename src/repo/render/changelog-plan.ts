// Which text each version's changelog has, and for how long its file stays: while a suite or a snapshot lists it.
import { posix } from "node:path";
import { groupBy, isDefined, unique } from "../../base/collections";
import { TransientError, UserError } from "../../base/errors";
import { isDebianChangelog, newestEntry } from "../../debian/changelog";
import { compareVersions } from "../../debian/version";
import type { Offered, SitePaths } from "../client/site/site";
import { hashOf } from "../model/details";
import { sourceOf } from "../model/entry";
import type { ReleaseFile } from "../model/release-file";
import type { Repository } from "../model/repository";
import { savedChangelogs } from "../model/site-records";
import type { Suite } from "../model/suite";
import { changelogPath, changesIn, foundChangelog, joinChangelogs, placeholder } from "./changelog-files";
import { type Findings, openAgain } from "./findings";
import type { SiteWriter } from "./site-writer";

type Placed = Offered & { path: string; version: string };

export const offersOf = (suite: Suite): Offered[] => suite.entries.map((entry) => ({ suite, entry }));

/** What cannot be verified or read offers nothing. */
export async function offersOfSnapshots(repo: Repository, snapshots: Iterable<ReleaseFile>): Promise<Offered[]> {
  const offers: Offered[][] = [];
  for (const releaseFile of [...snapshots].filter(({ doubt }) => !doubt)) {
    try {
      offers.push(offersOf(await repo.stateOf(releaseFile)));
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof TransientError) throw error;
    }
  }
  return offers.flat();
}

/** All components have a file of this name for one version, and for those that differ from it only in their epoch. */
const fileNameOf = (path: string) => posix.basename(path);
const sourceNameIn = (path: string) => fileNameOf(path).split("_", 1).join("");
const keyOf = ({ entry }: Offered) => `${sourceOf(entry).name} ${sourceOf(entry).version}`;

export class Changelogs {
  private readonly texts = new Map<string, string>();
  private signed = new Map<string, string>();

  constructor(
    private readonly repo: Repository,
    private readonly writer: SiteWriter,
    private readonly paths: SitePaths,
    private readonly findings: Findings,
  ) {}

  /** That version's own, if `update` has looked at it. */
  textOf(offer: Offered): string | undefined {
    return this.texts.get(keyOf(offer));
  }

  private place(offers: Offered[]): Placed[] {
    const placed = offers.map((offer) => {
      const path = changelogPath(this.paths, offer);
      return path === undefined ? undefined : { ...offer, path, version: sourceOf(offer.entry).version };
    });
    return placed.filter(isDefined);
  }

  /** The published file, if it is for this version alone. */
  private signedText({ path, version }: Placed, isShared: boolean): string | undefined {
    const text = this.signed.get(path);
    const versions = this.writer.records.get(path)?.versions;
    if (text === undefined || versions) return versions?.join() === version ? text : undefined;
    return !isShared || (isDebianChangelog(text) && newestEntry(text).version === version) ? text : undefined;
  }

  private save(offers: Placed[], text: string): void {
    for (const { entry } of offers) savedChangelogs(this.repo.state).set(hashOf(entry), text);
  }

  /** `offers` are those of one version. */
  private async ownText(offers: [Placed, ...Placed[]], isShared: boolean): Promise<string> {
    const { repo, findings, writer } = this;
    const best = (texts: (string | undefined)[]) => texts.findLast((text) => text && changesIn(text));
    const found = (some: Placed[]) => best(some.map((offer) => foundChangelog(offer, findings)));
    const arrivals = offers.filter(({ entry }) => repo.arrivals.has(hashOf(entry)));
    const noted = arrivals.filter(({ entry }) => repo.arrivals.get(hashOf(entry))?.notes);
    const withNotes = found(noted);
    if (withNotes) this.save(noted, withNotes);
    const published = offers.map((offer) => this.signedText(offer, isShared)).filter(isDefined);
    const saved = offers.map(({ entry }) => savedChangelogs(repo.state).get(hashOf(entry)));
    const known = withNotes ?? best(saved) ?? found(arrivals) ?? best(published) ?? found(offers) ?? published[0];
    if (known) return known;
    const wasLost = offers.some(({ path }) => writer.records.get(path));
    for (const offer of wasLost ? offers : []) {
      await openAgain(repo, findings, offer.entry);
      const text = found([offer]);
      if (text) return text;
    }
    return placeholder(offers[0], findings.details.timeOf(offers[0].entry));
  }

  /** `offers` share a file name. apt's address has no epoch, so one file may have to serve several versions. */
  private async put(offers: Placed[], hasOthers: boolean): Promise<void> {
    const byVersion = [...groupBy(offers, ({ version }) => version)].sort(([a], [b]) => compareVersions(b, a));
    const textByVersion = new Map<string, string>();
    for (const [version, [first, ...rest]] of byVersion) {
      if (!first) continue;
      const text = await this.ownText([first, ...rest], hasOthers || byVersion.length > 1);
      if (byVersion.length > 1) this.save([first, ...rest], text);
      textByVersion.set(version, text);
      this.texts.set(keyOf(first), text);
    }
    for (const [path, group] of groupBy(offers, (offer) => offer.path)) {
      const versions = [...textByVersion.keys()].filter((version) => group.some((offer) => offer.version === version));
      const text = joinChangelogs(versions.map((version) => textByVersion.get(version) ?? ""));
      const isTaken = offers.some((offer) => this.writer.records.get(offer.path)?.isTaken) || undefined;
      this.writer.put(path, () => text, { versions, isTaken });
    }
  }

  /** Brings the files of `wanted` and of `gone` up to date, and restores those that are damaged. */
  async update(wanted: Offered[], gone: Offered[], isWhole: boolean): Promise<void> {
    const { repo, writer } = this;
    const damaged = [...writer.damage.keys()].filter((path) => path.startsWith(`${this.paths.changelogs}/`));
    const leaving = this.place(gone);
    const fresh = this.place(wanted);
    const touched = [...damaged, ...[...fresh, ...leaving].map(({ path }) => path)];
    if (touched.length === 0 && !isWhole) return;
    await writer.records.load(touched);
    const isForOthers = ({ path, version }: Placed) =>
      (writer.records.get(path)?.versions?.join() ?? version) !== version;
    const needsSnapshots = isWhole || damaged.length + leaving.length > 0 || fresh.some(isForOthers);
    const everything = [
      ...[...repo.suites.values(), ...repo.newSnapshots.values()].flatMap(offersOf),
      ...(needsSnapshots ? await offersOfSnapshots(repo, repo.snapshots.values()) : []),
    ];
    const sources = new Set(touched.map(sourceNameIn));
    const names = new Set(touched.map(fileNameOf));
    const related = this.place(everything.filter(({ entry }) => isWhole || sources.has(sourceOf(entry).name)));
    const staying = related.filter(({ path }) => isWhole || names.has(fileNameOf(path)));
    const all = [...staying, ...leaving];
    this.signed = await writer.read(unique(all.map(({ path }) => path)));
    await savedChangelogs(repo.state).load(all.map(({ entry }) => hashOf(entry)));

    // A rollback may bring these back.
    for (const offer of leaving.filter(({ path }) => writer.records.get(path)?.isTaken)) {
      const text = this.signedText(offer, false);
      if (text && changesIn(text)) this.save([offer], text);
    }
    const left = groupBy(leaving, ({ path }) => fileNameOf(path));
    for (const [name, offers] of groupBy(staying, ({ path }) => fileNameOf(path))) {
      const hasOthers = left.get(name)?.some(({ version }) => version !== offers[0]?.version) ?? false;
      await this.put(offers, hasOthers);
    }
    for (const { path } of leaving) if (!writer.ours.has(path)) writer.delete(path);
  }
}

/** For packages that nothing lists any more, and that no rollback can bring back. */
export async function forgetChangelogs({ state }: Repository, hashes: string[]): Promise<void> {
  const saved = await savedChangelogs(state).load(hashes);
  for (const hash of hashes) saved.set(hash, undefined);
}
