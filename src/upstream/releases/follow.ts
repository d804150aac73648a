// Following one project's releases.
import { isDefined } from "../../base/collections";
import type { ImportRecord } from "../../repo/model/imports";
import type { Ledger } from "../ledger";
import type { Arriving, AssetResult, Follower, ReleaseCheck, Round, RoundLimit } from "../round";
import type { ReleaseUpstream } from "../upstream";
import { arrivalsOf, checkRelease } from "./admit";
import { armv7Warning } from "./arm-level";
import type { InstallCheck } from "./by-distro/installs";
import { type Candidates, findCandidates, productOfFile, wishesOf } from "./choice/candidates";
import type { Selection } from "./choice/releases";
import type { Chosen } from "./chosen";
import { Downloader } from "./download";
import { ReleaseExaminer } from "./examine";
import { findReleases } from "./find";
import { givesNoPackage, remarksOn, reportSelection, resultsOf, resultsOfSkipped, skippedOf } from "./outcomes";
import type { Origin } from "./package";
import { gapIn, planRelease, refuseGaps } from "./plan";
import { publishRelease } from "./publish";
import { type About, type Asset, RateLimit, type Release, type ReleaseSource } from "./release";
import { holdBackBuilds } from "./uploading";

/** What the followers of one run share. */
export interface Means {
  limit: RoundLimit;
  checks: ReleaseCheck[];
  installs: InstallCheck;
}

function hasChanged(asset: Asset, record: ImportRecord): boolean {
  if (asset.sha256) return asset.sha256 !== record.sha256;
  return asset.size !== record.size || asset.id !== record.fileId;
}

/** An asset that was deleted after its import still holds its place. */
const assetOf = ({ file, fileId, size }: ImportRecord): Asset => ({
  id: fileId,
  name: file,
  size,
  isComplete: true,
  publicUrl: "",
  apiUrl: "",
});

export class ReleaseFollower implements Follower {
  readonly title: string;
  readonly key: string;
  private readonly limit: RoundLimit;
  private selection?: Selection;
  private about?: About;
  private licence?: Promise<Buffer | undefined>;
  private readonly examiners = new Map<Release, ReleaseExaminer>();
  private readonly begun = new Set<Release>();
  private readonly finished = new Set<Release>();
  private readonly waiting = new Set<Release>();
  private readonly warned = new Set<string>();
  private readonly judged = new Map<Release, AssetResult[]>();
  private readonly failed = new Map<Release | undefined, string>();

  constructor(
    private readonly upstream: ReleaseUpstream,
    private readonly source: ReleaseSource,
    private readonly means: Means,
  ) {
    this.limit = means.limit;
    this.title = upstream.title;
    this.key = upstream.title.toLowerCase();
  }

  get results(): AssetResult[] {
    return [...this.judged.values()].flat();
  }

  get failures(): string[] {
    return [...this.failed].map(([release, text]) => (release ? `${release.tag}: ${text}` : text));
  }

  private fail(error: unknown, release?: Release): void {
    const failure = this.limit.failureOf(error);
    if (failure) this.failed.set(error instanceof RateLimit ? undefined : release, failure);
  }

  private async askAbout(): Promise<About> {
    return (this.about ??= await this.source.about());
  }

  /** The transaction may start again, and says nothing twice. */
  private warn(release: Release, text: string | undefined): void {
    const message = text && `${this.title} ${release.tag}: ${text}`;
    if (!message || this.warned.has(message)) return;
    this.warned.add(message);
    this.limit.reporter.warn(message);
  }

  private async select(records: ImportRecord[]): Promise<Selection> {
    const { upstream, source } = this;
    const knownOf = (release: Release) => records.filter(({ tag }) => tag === release.tag).map(assetOf);
    const selection = await findReleases(upstream, source, knownOf);
    for (const [release, reason] of skippedOf(selection))
      this.judged.set(release, resultsOfSkipped(release, reason, upstream));
    reportSelection(selection, upstream, this.limit.reporter);
    return selection;
  }

  async look(ledger?: Ledger): Promise<void> {
    if (this.failed.has(undefined)) return;
    const records = ledger?.recordsOf(this.key) ?? [];
    try {
      this.selection ??= await this.select(records);
      const tags = new Set(records.map(({ tag }) => tag));
      // Asked for now, so that a rate limit finds as many upstreams as it can ready to go on.
      if (this.selection.chosen.some(({ tag }) => !tags.has(tag))) await this.askAbout();
      ledger?.followRename(this.key, this.about?.id);
    } catch (error) {
      this.fail(error);
    }
  }

  private async begin(release: Release): Promise<Origin> {
    if (!this.begun.has(release)) {
      const { chosen = [] } = this.selection ?? {};
      this.limit.mayBegin();
      this.begun.add(release);
      const place = chosen.length > 1 ? ` (${chosen.indexOf(release) + 1} of ${chosen.length})` : "";
      this.limit.reporter.info(`Fetching ${this.title} ${release.tag}${place}`);
      for (const { url, isExpected } of release.missing ?? [])
        if (isExpected) this.warn(release, `there is no file at ${url}.`);
    }
    const licenceText = () => (this.licence ??= this.source.licenceText());
    const { repository, ownFolder } = this.upstream;
    return { projectName: repository.repo, release, about: await this.askAbout(), licenceText, ownFolder };
  }

  private async examinerOf(release: Release, records: ImportRecord[]): Promise<ReleaseExaminer> {
    const known = this.examiners.get(release);
    if (known) return known;
    const { upstream, source, limit } = this;
    if (records.length === 0 && release.mayHaveMoreAssets) {
      await this.begin(release);
      release.assets = await source.assets(release);
    }
    const examiner = new ReleaseExaminer(upstream, release, source, limit, () => this.begin(release));
    this.examiners.set(release, examiner);
    return examiner;
  }

  private candidatesOf(release: Release, records: ImportRecord[]): Candidates {
    const wishes = wishesOf(this.upstream);
    const listed = new Set(release.assets.map(({ name }) => name));
    // With "download", the files that are not listed are those of another entry for the same repository.
    const gone = this.upstream.download.length
      ? []
      : records.filter(({ file }) => !listed.has(file) && listed.add(file));
    const candidates = findCandidates({ ...release, assets: [...release.assets, ...gone.map(assetOf)] }, wishes);
    const known = records.map(({ file }) => file);
    const warning = holdBackBuilds(candidates, { release, all: this.selection?.all ?? [], known, wishes });
    if (warning) this.waiting.add(release);
    this.warn(release, warning);
    return candidates;
  }

  private judge(release: Release, choices: Chosen[]): void {
    if (this.judged.get(release)?.some(({ outcome }) => outcome === "imported")) return;
    for (const remark of remarksOn(choices)) this.limit.reporter.info(remark);
    this.judged.set(release, resultsOf(choices, release, this.upstream));
  }

  private async warnOfArmv7(release: Release, choices: Chosen[], candidates: Candidates): Promise<void> {
    const downloader = new Downloader(this.source, release.assets, this.about?.isPrivate ?? false);
    const fetch = async (asset: Asset) => (await downloader.download(asset)).file;
    for (const { choice } of choices) {
      const warning = await armv7Warning(choice, candidates, { release, assets: this.upstream.assets, fetch });
      if (warning) return this.warn(release, warning);
    }
  }

  /** Each suite is asked about even after one has said no, so that a later job gets all of a release's trials. */
  private async ask(arrivals: Arriving[]): Promise<void> {
    const refusals: unknown[] = [];
    for (const arriving of arrivals) {
      try {
        for (const check of this.means.checks) await check(arriving);
      } catch (error) {
        refusals.push(error);
      }
    }
    if (refusals.length) throw refusals[0];
  }

  private publishedProducts(round?: Round): string[] {
    const { repo } = this.upstream.repository;
    const published = round?.ledger.recordsOf(this.key).filter(({ left }) => !left) ?? [];
    return published.map(({ file, tag = "" }) => productOfFile(file, { repo, tag })).filter(isDefined);
  }

  private async prepare(release: Release, round?: Round): Promise<Chosen[]> {
    const records = round?.ledger.recordsOf(this.key).filter(({ tag }) => tag === release.tag) ?? [];
    for (const asset of release.assets) {
      if (records.some((record) => record.file === asset.name && !record.left && hasChanged(asset, record)))
        round?.repo.warnings.push(
          `${this.title} ${release.tag}: ${asset.name} has changed since it was imported. The published package is not changed.`,
        );
    }
    const { upstream, key } = this;
    const examiner = await this.examinerOf(release, records);
    const candidates = this.candidatesOf(release, records);
    const { installs } = this.means;
    const wishes = { ...wishesOf(upstream), published: this.publishedProducts(round) };
    const plans = await planRelease(candidates, { upstream, wishes, release, records, examiner, installs, round });
    const upstreamId = this.about?.id ?? records[0]?.upstreamId;
    const choices = plans.map((plan) => ({ ...plan, upstream, key, upstreamId, release }));
    if (round?.gate) refuseGaps(plans, upstream);
    if (round) for (const chosen of choices) await checkRelease(chosen, round);
    await this.ask(choices.flatMap((chosen) => arrivalsOf(chosen, round?.repo)));
    for (const plan of plans) this.warn(release, gapIn(plan));
    await this.warnOfArmv7(release, choices, candidates);
    return choices;
  }

  async follow(round?: Round): Promise<void> {
    for (const [at, release] of this.selection?.chosen.entries() ?? []) {
      if (this.failed.has(release)) continue;
      const choices = await this.prepare(release, round).catch((error: unknown) => this.fail(error, release));
      if (!choices) continue;
      if (round) await publishRelease(choices, round);
      this.finished.add(release);
      this.judge(release, choices);
      const problem = at === 0 && !this.waiting.has(release) ? givesNoPackage(choices, release) : undefined;
      if (problem) this.failed.set(undefined, problem.message);
    }
  }

  release(): void {
    for (const release of this.finished) this.examiners.get(release)?.forget();
    this.finished.clear();
  }
}
