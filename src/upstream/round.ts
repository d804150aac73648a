// One transaction's worth of importing, as every kind of upstream sees it.
import { describeFailure, errorCode } from "../base/errors";
import { GiB } from "../base/limits";
import type { Reporter } from "../base/reporter";
import type { Deb } from "../debian/deb";
import type { Signing } from "../repo/change/pool";
import type { CheckCommand } from "../repo/intake/check-command";
import type { Entry } from "../repo/model/entry";
import type { Repository } from "../repo/model/repository";
import type { Suite } from "../repo/model/suite";
import type { Ledger } from "./ledger";
import type { ReviewGate } from "./review-gate";
import type { ReleaseUpstream } from "./upstream";

/** What became of one file of an upstream. */
export interface AssetResult {
  upstream: string;
  tag?: string;
  file: string;
  outcome: "imported" | "known" | "left";
  /** The package, or the reason. */
  detail: string;
}

/** The packages that one release of an upstream would add to a suite. */
export interface Arriving {
  upstream: ReleaseUpstream;
  tag: string;
  debs: Deb[];
  /** Those that the upstream has made itself, which no option changes. */
  readyMade: Deb[];
  suite: string;
  /** Absent in a dry run that has no key. */
  repo?: Repository;
}

/** Holds a release back by throwing a `UserError`. It is asked again in each attempt at the transaction. */
export type ReleaseCheck = (arriving: Arriving) => Promise<void>;

export interface Round {
  repo: Repository;
  ledger: Ledger;
  signing: Signing;
  /** Refuses a file that the store cannot hold, which would otherwise fail every upstream's part of the commit. */
  checkFits: (name: string, size: number) => void;
  /** Asked ahead of the transaction's own check, for the same reason. */
  check?: CheckCommand;
  /** Likewise, with `gate: fail`. */
  gate?: ReviewGate;
  published: { suite: Suite; entry: Entry }[];
}

export interface Follower {
  readonly title: string;
  readonly key: string;
  readonly results: AssetResult[];
  readonly failures: string[];
  /** Asks the upstream what it has. Many of these run side by side. */
  look(ledger?: Ledger): Promise<void>;
  /** With no round, it only finds out what would become of each file. It may be called again, and fetches nothing twice. */
  follow(round?: Round): Promise<void>;
  /** After a round was committed. */
  release(): void;
}

/** A long run commits what it has now and then, so that a kill loses no more than this. */
const ROUND_TIME = 5 * 60_000;
const ROUND_BYTES = GiB;

/** Thrown for a release that is left for the next round, job or run. That is no failure. */
export class Postponed extends Error {}

export class RoundLimit {
  readonly stop = new AbortController();
  isPaused = false;
  private start = Date.now();
  private bytes = 0;

  constructor(
    private readonly takesRounds: boolean,
    readonly reporter: Reporter,
  ) {}

  /** Call it before work that is better not split. */
  mayBegin(): void {
    const isFull = this.bytes > 0 && (this.bytes > ROUND_BYTES || Date.now() - this.start > ROUND_TIME);
    this.isPaused ||= this.stop.signal.aborted || (this.takesRounds && isFull);
    if (this.isPaused) throw new Postponed();
  }

  spend(bytes: number): void {
    this.bytes += bytes;
  }

  nextRound(): void {
    this.isPaused = false;
    this.start = Date.now();
    this.bytes = 0;
  }

  /** The text of a failure that is the upstream's own; `undefined` for a pause. */
  failureOf(error: unknown): string | undefined {
    if (errorCode(error) === "ENOSPC") throw error;
    this.isPaused ||= this.stop.signal.aborted;
    return error instanceof Postponed || this.stop.signal.aborted ? undefined : describeFailure(error);
  }
}
