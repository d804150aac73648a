// One run of import: every upstream is asked, and each lands or fails by itself.
import { isDefined, mapConcurrently, unique } from "../base/collections";
import { UserError } from "../base/errors";
import type { Reporter } from "../base/reporter";
import { stoppingGracefully } from "../base/scratch";
import { count } from "../base/text";
import { prune } from "../repo/change/operations";
import type { ImportRecord } from "../repo/model/imports";
import type { Repository } from "../repo/model/repository";
import type { Suite } from "../repo/model/suite";
import { PARALLEL_REQUESTS } from "../store/remote-reader";
import { AptFollower } from "./apt/follow";
import { ReleaseClient } from "./github/client";
import { Ledger } from "./ledger";
import { possibleSuites } from "./releases/by-distro/destinations";
import { InstallCheck } from "./releases/by-distro/installs";
import { ReleaseFollower } from "./releases/follow";
import { type AssetResult, type Follower, type ReleaseCheck, type Round, RoundLimit } from "./round";
import type { ReleaseUpstream, Upstream } from "./upstream";
import { VendorServer } from "./vendor/server";
import { VendorSource } from "./vendor/source";

export interface Failure {
  upstream: string;
  message: string;
}

/** Without the frozen ones, which fail only the upstreams that have something new for them. */
function suitesOf(upstream: Upstream, repo: Repository): Suite[] {
  const names = "repository" in upstream ? possibleSuites(upstream) : upstream.suites;
  return names
    .map((name) => repo.findSuite(name))
    .filter(isDefined)
    .filter(({ isFrozen }) => !isFrozen);
}

export interface ImportSettings {
  token?: string;
  takesRounds: boolean;
  /** Each release has to pass these, in this order. */
  checks: ReleaseCheck[];
}

export class Importer {
  private readonly limit: RoundLimit;
  private readonly followers: [Upstream, Follower][];

  constructor(upstreams: Upstream[], { token, takesRounds, checks }: ImportSettings, reporter: Reporter) {
    const limit = (this.limit = new RoundLimit(takesRounds, reporter));
    const client = new ReleaseClient(token, limit.stop.signal);
    const means = { limit, checks, installs: new InstallCheck(reporter) };
    const sourceOf = (upstream: ReleaseUpstream) => {
      const project = client.sourceOf(upstream.repository);
      return upstream.download.length
        ? new VendorSource(upstream, project, new VendorServer(limit.stop.signal))
        : project;
    };
    this.followers = upstreams.map((upstream) => [
      upstream,
      "repository" in upstream
        ? new ReleaseFollower(upstream, sourceOf(upstream), means)
        : new AptFollower(upstream, limit),
    ]);
  }

  /** Where a repository is listed once for each of its products, each entry has only the names of its own files. */
  private namesOf(upstream: Upstream, { key, results }: Follower, ledger: Ledger): string[] {
    if (!("repository" in upstream && upstream.isOneOfSeveral)) return ledger.namesOf(key);
    const taken = results.filter(({ outcome }) => outcome !== "left");
    const isTaken = (record: ImportRecord) => taken.some(({ tag, file }) => tag === record.tag && file === record.file);
    return ledger
      .recordsOf(key)
      .filter(isTaken)
      .map(({ name }) => name)
      .filter(isDefined);
  }

  private async followAll(round?: Round): Promise<void> {
    await mapConcurrently(this.followers, PARALLEL_REQUESTS, ([, follower]) => follower.look(round?.ledger));
    // One at a time and in the order given, which settles whose a new name is.
    for (const [, follower] of this.followers) await follower.follow(round);
  }

  /** Finds out what would become of each file, with no repository to compare it with. */
  preview(): Promise<void> {
    return this.followAll();
  }

  /** Changes the repository in memory. It may be called again on a fresh state, and fetches nothing twice. */
  async importInto(means: Omit<Round, "ledger" | "published">): Promise<Round["published"]> {
    const { repo } = means;
    const round: Round = { ...means, ledger: await Ledger.read(repo), published: [] };
    await stoppingGracefully(this.limit.stop, () => this.followAll(round));
    for (const [upstream, follower] of this.followers) {
      const { keep } = upstream;
      if (!keep) continue;
      const names = new Set(this.namesOf(upstream, follower, round.ledger));
      for (const suite of suitesOf(upstream, repo)) prune(suite, keep, (entry) => names.has(entry.name));
    }
    round.ledger.save();
    return round.published.filter(({ suite, entry }) => suite.entries.includes(entry));
  }

  /** Those that the upstreams go to, as far as they exist. */
  suitesIn(repo: Repository): Suite[] {
    return unique(this.followers.flatMap(([upstream]) => suitesOf(upstream, repo)));
  }

  /** After a commit. Tells whether more is left for another. */
  nextRound(): boolean {
    if (!this.limit.isPaused || this.limit.stop.signal.aborted) return false;
    for (const [, follower] of this.followers) follower.release();
    this.limit.nextRound();
    return true;
  }

  get results(): AssetResult[] {
    return this.followers.flatMap(([, follower]) => follower.results);
  }

  get failures(): Failure[] {
    return this.followers.flatMap(([, { title, failures }]) =>
      failures.map((message) => ({ upstream: title, message })),
    );
  }

  /** What the run ends with, once all that could be imported is in. */
  get error(): UserError | undefined {
    const { failures } = this;
    const lines = failures.map(({ upstream, message }) => `${upstream}: ${message}`);
    if (this.limit.stop.signal.aborted)
      lines.push("The import was stopped. The releases that it had finished are kept. Run it again to continue.");
    if (lines.length < 2) return lines[0] === undefined ? undefined : new UserError(lines[0]);
    const amount = new Set(failures.map(({ upstream }) => upstream)).size;
    return new UserError(`Not everything was imported from ${count(amount, "upstream")}.`, lines.join("\n"));
  }
}
