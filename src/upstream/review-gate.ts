// With `gate: fail`, the review is asked about each release before it goes in, so that a faulty one holds back no other.
// Only faults are reported here. What lands gets its warnings from the review of the whole transaction.
import { UserError } from "../base/errors";
import { describeFinding } from "../base/gate";
import type { Reporter } from "../base/reporter";
import type { Deb } from "../debian/deb";
import type { Entry } from "../repo/model/entry";
import type { Repository } from "../repo/model/repository";
import { summarizeReview } from "../repo/review/report";
import { reviewArrivals, type ReviewFinding } from "../repo/review/review";

export class ReviewGate {
  constructor(private readonly reporter: Reporter) {}

  async faultsOf(repo: Repository, packages: (Deb | Entry)[], suite: string): Promise<ReviewFinding[]> {
    return (await reviewArrivals(repo, packages, suite)).filter(({ isFault }) => isFault);
  }

  refusal(faults: ReviewFinding[]): UserError {
    summarizeReview(faults, this.reporter);
    return new UserError(
      `The gate rejected this release.\n${faults.map(describeFinding).join("\n\n")}`,
      'To import it anyway, set "gate: warn".',
    );
  }

  async admit(repo: Repository | undefined, packages: (Deb | Entry)[], suite: string): Promise<void> {
    const faults = repo && packages.length ? await this.faultsOf(repo, packages, suite) : [];
    if (faults.length) throw this.refusal(faults);
  }
}
