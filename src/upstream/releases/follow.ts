// Following one project's releases.
import { UserError } from "../../base/errors";
import { compareText } from "../../base/text";
import type { ImportRecord } from "../../repo/model/imports";
import type { Ledger } from "../ledger";
import type { Arriving, AssetResult, Follower, ReleaseCheck, Round, RoundLimit } from "../round";
import type { ReleaseUpstream } from "../upstream";
import { findCandidates, wishesOf } from "./choice/candidates";
import { type Choice, choose, NEEDS_MUSL } from "./choice/choose";
import { emptyChoice, NO_BUILD, productOf, type Selection, selectReleases } from "./choice/releases";
import { type Examined, ReleaseExaminer } from "./examine";
import type { Origin } from "./package";
import { arrivalsOf, checkRelease, type Chosen, packageOf, publishRelease, whyLeft } from "./publish";
import { type About, type Asset, RateLimit, type Release, type ReleaseSource } from "./release";

const MOST_PASSED = 3;

/** Reads as many pages as the choice needs. */
export async function findReleases(upstream: ReleaseUpstream, source: ReleaseSource): Promise<Selection> {
  const seen = new Map<string, Release>();
  let selection = selectReleases([], upstream);
  for await (const page of source.releases()) {
    // A release made between two requests moves the others down by one.
    for (const release of page) seen.set(release.tag, release);
    selection = selectReleases([...seen.values()], upstream);
    if (selection.isFull) break;
  }
  return selection;
}

function hasChanged(asset: Asset, record: ImportRecord): boolean {
  if (asset.sha256) return asset.sha256 !== record.sha256;
  return asset.size !== record.size || asset.id !== record.fileId;
}

/** An asset that was deleted after its import still holds its place. */
const assetOf = ({ file, fileId, size, sha256 }: ImportRecord): Asset => ({
  id: fileId,
  name: file,
  size,
  sha256,
  isComplete: true,
  publicUrl: "",
  apiUrl: "",
});

export class ReleaseFollower implements Follower {
  readonly title: string;
  readonly key: string;
  private selection?: Selection;
  private about?: About;
  private licence?: Promise<Buffer | undefined>;
  private readonly examiners = new Map<Release, ReleaseExaminer>();
  private readonly begun = new Set<Release>();
  private readonly finished = new Set<Release>();
  private readonly judged = new Map<Release, AssetResult[]>();
  private readonly failed = new Map<Release | undefined, string>();

  constructor(
    private readonly upstream: ReleaseUpstream,
    private readonly source: ReleaseSource,
    private readonly limit: RoundLimit,
    private readonly checks: ReleaseCheck[],
  ) {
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

  private passOver(selection: Selection): void {
    const [newest] = selection.chosen;
    for (const [release, reason] of selection.passed.slice(0, MOST_PASSED)) {
      const { left } = findCandidates(release, wishesOf(this.upstream));
      const rows = reason === NO_BUILD && left.size ? [...left] : [[{ name: "(all)" }, reason] as const];
      this.judged.set(
        release,
        rows.map(([{ name }, detail]) => this.result(release, name, "left", detail)),
      );
      if (newest && reason === NO_BUILD && productOf(release) === productOf(newest))
        this.limit.reporter.warn(`${this.title} ${release.tag} is skipped: ${reason}.`);
    }
    const problem = newest ? undefined : emptyChoice(selection, this.upstream);
    if (problem) throw problem;
  }

  async look(ledger?: Ledger): Promise<void> {
    if (this.failed.has(undefined)) return;
    try {
      if (!this.selection) this.passOver((this.selection = await findReleases(this.upstream, this.source)));
      const tags = new Set(ledger?.recordsOf(this.key).map(({ tag }) => tag));
      // Asked for now, so that a rate limit finds as many upstreams as it can ready to go on.
      if (this.selection.chosen.some(({ tag }) => !tags.has(tag))) await this.askAbout();
      ledger?.followRename(this.key, this.about?.id);
    } catch (error) {
      this.fail(error);
    }
  }

  private result({ tag }: Release, file: string, outcome: AssetResult["outcome"], detail: string): AssetResult {
    return { upstream: this.title, tag, file, outcome, detail };
  }

  private async begin(release: Release): Promise<Origin> {
    if (!this.begun.has(release)) {
      const { chosen = [] } = this.selection ?? {};
      this.limit.mayBegin();
      this.begun.add(release);
      const place = chosen.length > 1 ? ` (${chosen.indexOf(release) + 1} of ${chosen.length})` : "";
      this.limit.reporter.info(`Fetching ${this.title} ${release.tag}${place}`);
    }
    const licenceText = () => (this.licence ??= this.source.licenceText());
    return { projectName: this.upstream.repository.repo, release, about: await this.askAbout(), licenceText };
  }

  private async examine(release: Release, records: ImportRecord[]): Promise<Choice<Examined>> {
    const { upstream, source, limit } = this;
    if (records.length === 0 && release.mayHaveMoreAssets && !this.examiners.has(release)) {
      await this.begin(release);
      release.assets = await source.assets(release);
    }
    const examiner =
      this.examiners.get(release) ?? new ReleaseExaminer(upstream, release, source, limit, () => this.begin(release));
    this.examiners.set(release, Object.assign(examiner, { records }));
    const listed = new Set(release.assets.map(({ name }) => name));
    const gone = records.filter(({ file }) => !listed.has(file) && listed.add(file)).map(assetOf);
    const assets = [...release.assets, ...gone];
    const wishes = wishesOf(upstream);
    return choose(findCandidates({ ...release, assets }, wishes), wishes, examiner);
  }

  private judge(release: Release, choice: Choice<Examined>): void {
    if (this.judged.get(release)?.some(({ outcome }) => outcome === "imported")) return;
    const results = new Map(
      [...choice.left].map(([{ name }, reason]) => [name, this.result(release, name, "left", reason)]),
    );
    const { reporter } = this.limit;
    for (const [{ asset, saysLinux, form }, found] of choice.findings) {
      const left = whyLeft(choice, asset, found);
      const outcome = left ? "left" : found.uploads ? "imported" : "known";
      results.set(asset.name, this.result(release, asset.name, outcome, left ?? packageOf(found)));
      if (found.left && found.uploads && (saysLinux || form === "deb"))
        reporter.info(`${asset.name} is left out: ${found.left}.`);
    }
    for (const remark of choice.remarks) reporter.info(remark);
    this.judged.set(
      release,
      [...results.values()].sort((a, b) => compareText(a.file, b.file)),
    );
  }

  /** Each suite is asked about even after one has said no, so that a later job gets all of a release's trials. */
  private async ask(arrivals: Arriving[]): Promise<void> {
    const refusals: unknown[] = [];
    for (const arriving of arrivals) {
      try {
        for (const check of this.checks) await check(arriving);
      } catch (error) {
        refusals.push(error);
      }
    }
    if (refusals.length) throw refusals[0];
  }

  private async prepare(release: Release, round?: Round): Promise<Chosen> {
    const records = round?.ledger.recordsOf(this.key).filter(({ tag }) => tag === release.tag) ?? [];
    for (const asset of release.assets) {
      if (records.some((record) => record.file === asset.name && !record.left && hasChanged(asset, record)))
        round?.repo.warnings.push(
          `${this.title} ${release.tag}: ${asset.name} has changed since it was imported. What was published stays.`,
        );
    }
    const choice = await this.examine(release, records);
    const chosen = {
      upstream: this.upstream,
      key: this.key,
      upstreamId: this.about?.id ?? records[0]?.upstreamId,
      release,
      choice,
    };
    if (round) await checkRelease(chosen, round);
    await this.ask(arrivalsOf(chosen, round?.repo));
    return chosen;
  }

  async follow(round?: Round): Promise<void> {
    for (const [at, release] of this.selection?.chosen.entries() ?? []) {
      if (this.failed.has(release)) continue;
      const chosen = await this.prepare(release, round).catch((error: unknown) => this.fail(error, release));
      if (!chosen) continue;
      if (round) await publishRelease(chosen, round);
      this.finished.add(release);
      this.judge(release, chosen.choice);
      const findings = [...chosen.choice.findings];
      if (at === 0 && !findings.some(([, { name }]) => name)) {
        const reasons = findings.map(([{ asset }, { left = "" }]) => `${asset.name}: ${left}`).join("; ");
        this.failed.set(
          undefined,
          new UserError(
            `${release.tag} gives no package. ${reasons || NO_BUILD}.`,
            findings.some(([, { left }]) => left === NEEDS_MUSL)
              ? "It takes a build that is static or made for glibc."
              : 'Name what to install in "binaries" or "files", or choose with "assets".',
          ).message,
        );
      }
    }
  }

  release(): void {
    for (const release of this.finished) this.examiners.get(release)?.forget();
    this.finished.clear();
  }
}
