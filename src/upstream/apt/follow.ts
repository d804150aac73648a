// Following another APT repository: a mirror that remembers what it has fetched.
import { posix } from "node:path";
import { isDefined, sum } from "../../base/collections";
import { UserError } from "../../base/errors";
import { displayUrl } from "../../base/http";
import { refuseIfFrozen } from "../../repo/change/freezing";
import { entriesByHash } from "../../repo/change/mirror";
import { describe, type Entry, filesOf, sizeOf, sourceOf } from "../../repo/model/entry";
import type { AssetResult, Follower, Round, RoundLimit } from "../round";
import type { AptUpstream } from "../upstream";
import { type Offer, readOffer } from "./offer";

/** Between two batches, a long mirror can stop and keep what it has. */
const BATCH = 50;

const fileOf = (entry: Entry) => filesOf(entry)[0];

export class AptFollower implements Follower {
  readonly title: string;
  readonly key: string;
  readonly failures: string[] = [];
  private offer?: Offer;
  private readonly taken = new Set<Entry>();
  /** The suite and hash of what `check-command` or the gate has refused. */
  private readonly refused = new Set<string>();

  constructor(
    private readonly upstream: AptUpstream,
    private readonly limit: RoundLimit,
  ) {
    this.title = upstream.title;
    this.key = displayUrl(upstream.url).replace(/\/+$/, "");
  }

  private fail(error: unknown): void {
    const failure = this.limit.failureOf(error)?.replace(`${displayUrl(this.upstream.url)}: `, "");
    if (failure && !this.failures.includes(failure)) this.failures.push(failure);
  }

  async look(): Promise<void> {
    if (this.offer ?? this.failures.length) return;
    this.offer = await readOffer(this.upstream, this.limit.reporter).catch((error: unknown) => {
      this.fail(error);
      return undefined;
    });
  }

  /** Those that were never fetched for this suite, and whose names the upstream may have. */
  private newEntries({ entries }: Offer, { repo, ledger, checkFits }: Round, suiteName: string): Entry[] {
    const suite = repo.findSuite(suiteName);
    const records = ledger.recordsOf(this.key).filter((record) => record.suite === suite);
    const known = new Map(
      records.map(({ name = "", version = "", architecture = "", sha256 }) => [
        describe({ name, version, architecture }),
        sha256,
      ]),
    );
    const hashes = entriesByHash(repo);
    const mirrored = new Set(entries.filter((entry) => hashes.has(fileOf(entry).hash)).map(({ name }) => name));
    const { names, filtered: alsoAllowed } = this.upstream;
    const guard = ledger.guard({ key: this.key, names, alsoAllowed, mayTakeOver: (name) => mirrored.has(name) });
    return entries.filter((entry) => {
      const hash = known.get(describe(entry));
      if (hash && hash !== fileOf(entry).hash)
        repo.warnings.push(
          `${this.title}: ${describe(entry)} has changed since it was imported. The published package is not changed.`,
        );
      if (hash || this.refused.has(`${suiteName} ${fileOf(entry).hash}`)) return false;
      try {
        refuseIfFrozen(suite);
        guard(entry.name);
        for (const { path, size } of filesOf(entry)) checkFits(posix.basename(path), size);
        return true;
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        this.fail(error);
        return false;
      }
    });
  }

  private async add({ mirror }: Offer, round: Round, suiteName: string, entries: Entry[]): Promise<void> {
    const { repo, ledger, signing } = round;
    const suite = repo.ensureSuite(suiteName);
    const before = new Set(suite.entries);
    const there = new Set(suite.entries.map(describe));
    await mirror.importInto(
      repo,
      suite,
      entries.filter((entry) => !there.has(describe(entry))),
      this.upstream.component,
      {
        signing: signing.isRoleGiven ? signing : { ...signing, role: undefined },
        ifExists: "skip",
      },
    );
    round.published.push(...suite.entries.filter((entry) => !before.has(entry)).map((entry) => ({ suite, entry })));
    for (const entry of entries) {
      const { path, size, hash } = fileOf(entry);
      const { name, version, architecture } = entry;
      ledger.add(suite, {
        upstream: this.key,
        file: posix.basename(path),
        size,
        sha256: hash,
        name,
        version,
        architecture,
      });
    }
  }

  private async admitted({ mirror }: Offer, { repo, check }: Round, suiteName: string, entries: Entry[]) {
    if (!check) return entries;
    const fetched = new Map(await mirror.fetchAhead(repo, entries));
    const held = entriesByHash(repo);
    const accepted: Entry[] = [];
    for (const entry of entries) {
      try {
        await check.admit(repo, fetched.get(entry) ?? held.get(fileOf(entry).hash) ?? entry, suiteName);
        accepted.push(entry);
      } catch (error) {
        this.fail(error);
        this.refused.add(`${suiteName} ${fileOf(entry).hash}`);
      }
    }
    return accepted;
  }

  /** The packages of one source are held back together. What stays is reviewed again, since it may have needed them. */
  private async reviewed({ mirror }: Offer, { repo, gate }: Round, suiteName: string, entries: Entry[]) {
    if (!gate) return entries;
    const fetched = new Map(await mirror.fetchAhead(repo, entries));
    const held = entriesByHash(repo);
    const there = new Set(repo.findSuite(suiteName)?.entries.map(describe));
    const packageOf = (entry: Entry) => {
      const upload = fetched.get(entry);
      return upload?.kind === "deb" ? upload.deb : held.get(fileOf(entry).hash);
    };
    let accepted = entries;
    while (accepted.length) {
      const arriving = accepted.filter((entry) => entry.kind === "deb" && !there.has(describe(entry)));
      const faults = await gate.faultsOf(repo, arriving.map(packageOf).filter(isDefined), suiteName);
      if (faults.length === 0) break;
      const causes = new Set(faults.flatMap((fault) => fault.causes));
      const sources = new Set(arriving.filter(({ name }) => causes.has(name)).map((entry) => sourceOf(entry).name));
      const isRefused = (entry: Entry) => sources.size === 0 || sources.has(sourceOf(entry).name);
      for (const entry of accepted.filter(isRefused)) this.refused.add(`${suiteName} ${fileOf(entry).hash}`);
      accepted = accepted.filter((entry) => !isRefused(entry));
      this.fail(gate.refusal(faults));
    }
    return accepted;
  }

  private async followInto(offer: Offer, round: Round, suiteName: string): Promise<void> {
    const { limit } = this;
    const fresh = this.newEntries(offer, round, suiteName);
    // The review has to see together the packages that need each other.
    const size = round.gate ? fresh.length : BATCH;
    for (let done = 0; done < fresh.length; done += size) {
      let batch = fresh.slice(done, done + size);
      const toFetch = batch.filter((entry) => !this.taken.has(entry));
      try {
        if (toFetch.length) limit.mayBegin();
        if (fresh.length > BATCH) limit.reporter.info(`${this.title}: ${done} of ${fresh.length} packages`);
        await offer.mirror.fetchAhead(round.repo, toFetch);
        batch = await this.admitted(offer, round, suiteName, batch);
        batch = await this.reviewed(offer, round, suiteName, batch);
      } catch (error) {
        return this.fail(error);
      }
      limit.spend(sum(toFetch.map(sizeOf)));
      for (const entry of batch) this.taken.add(entry);
      if (batch.length) await this.add(offer, round, suiteName, batch);
    }
  }

  async follow(round?: Round): Promise<void> {
    if (!this.offer) return;
    if (!round) for (const entry of this.offer.entries) this.taken.add(entry);
    else for (const name of this.upstream.suites) await this.followInto(this.offer, round, name);
  }

  get results(): AssetResult[] {
    return [...this.taken].map((entry) => ({
      upstream: this.title,
      file: posix.basename(fileOf(entry).path),
      outcome: "imported",
      detail: describe(entry),
    }));
  }

  release(): void {
    this.offer?.mirror.forget();
  }
}
