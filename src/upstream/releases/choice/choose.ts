// From a release's candidates to its packages: guess by the name, confirm by what is inside.
import { groupBy, isDefined } from "../../../base/collections";
import { givenName } from "../../upstream";
import type { Asset } from "../release";
import type { Form } from "./asset-name";
import type { Candidate } from "./candidate";
import {
  type Candidates,
  guessOf,
  isMarked,
  isWantedFor,
  rankBuilds,
  UNWANTED,
  wholeJars,
  type Wishes,
} from "./candidates";
import { assertHasPlainFlavour, bestFirst, NoDefault, whyPreferred } from "./twins";

/** What is inside an asset: a package, or the reason why it gives none. */
export interface Finding {
  name?: string;
  architecture?: string;
  left?: string;
}

export const NEEDS_MUSL = "it loads musl's libraries, which Debian does not use";

/** The verdicts of a first look, which asks only for a compiled program. Ledgers hold them. */
export const NO_PROGRAM = "it holds no program for Linux";
export const SOURCE_CODE = "source code";
export const mayBeOtherKind = (left?: string): boolean => left === NO_PROGRAM || left === SOURCE_CODE;

/** The verdict of a second look. */
export const NO_APP = "it holds no program for Linux that is ready to run, and no font, icon or theme";

/** Gives a reason against packaging a build that is unpacked. */
export type ReasonToSkip = (build: {
  architecture: string;
  needsMusl: boolean;
  isRunnable: boolean;
}) => string | undefined;

export interface Look {
  /** What the package is to be called. */
  name: string;
  reasonToSkip: ReasonToSkip;
  /** Whether jars, scripts and data count too. */
  takesAnyKind: boolean;
}

export interface Examiner<F extends Finding> {
  isPublished(candidate: Candidate): boolean;
  examineDeb(candidate: Candidate): Promise<F>;
  examineBuild(candidate: Candidate, look: Look): Promise<F>;
}

export interface Choice<F> {
  /** Every asset that was looked into. */
  findings: Map<Candidate, F>;
  /** Why each of the others was not, or lost afterwards. */
  left: Map<Asset, string>;
  /** What decided between twins. */
  remarks: string[];
}

class Chooser<F extends Finding> {
  readonly choice: Choice<F>;
  private readonly taken = new Map<Candidate, F>();

  constructor(
    private readonly candidates: Candidates,
    private readonly wishes: Wishes,
    private readonly examiner: Examiner<F>,
  ) {
    this.choice = { findings: new Map(), left: candidates.left, remarks: [] };
  }

  /** What is published stays chosen, whatever has been added to the release since. */
  private publishedFirst(ranked: Candidate[]): Candidate[] {
    return ranked.toSorted((a, b) => Number(this.examiner.isPublished(b)) - Number(this.examiner.isPublished(a)));
  }

  private note(candidate: Candidate, finding: F): boolean {
    this.choice.findings.set(candidate, finding);
    if (!finding.left) this.taken.set(candidate, finding);
    return !finding.left;
  }

  private prefer(winner: Candidate, loser: Candidate): void {
    const reason =
      bestFirst([winner, loser])[0] === winner ? whyPreferred(winner, loser) : `${winner.asset.name} is published`;
    this.taken.delete(loser);
    this.choice.left.set(loser.asset, reason);
    if (isMarked(loser) && !this.examiner.isPublished(winner))
      this.choice.remarks.push(`${loser.asset.name} is left out: ${reason}.`);
  }

  /** Names tell only some twins apart from other packages; the control file tells the rest. */
  async chooseDebs(): Promise<void> {
    const likeness = ({ product, flavour, libc, architecture }: Candidate) =>
      [product, flavour, libc, architecture].join(" ");
    for (const twins of groupBy(this.candidates.debs, likeness).values()) {
      let winner: Candidate | undefined;
      for (const each of this.publishedFirst(bestFirst(twins))) {
        if (winner) this.prefer(winner, each);
        else if (this.note(each, await this.examiner.examineDeb(each))) winner = each;
      }
    }
    for (const namesakes of groupBy(this.taken, ([, { name, architecture }]) =>
      [name, architecture].join(" "),
    ).values()) {
      const [winner, ...losers] = this.publishedFirst(bestFirst(namesakes.map(([candidate]) => candidate)));
      if (!winner) continue;
      if (!this.examiner.isPublished(winner)) assertHasPlainFlavour([winner, ...losers]);
      for (const loser of losers) this.prefer(winner, loser);
    }
  }

  /** An archive fills in for an architecture that has no .deb, under the name that the project gives its package. */
  private packageName({ product }: Candidate): string {
    const own = [...this.taken.values()]
      .filter(({ architecture }) => architecture !== "all")
      .map(({ name }) => name)
      .filter(isDefined);
    if (own.length === 0) return givenName(this.wishes.names) ?? product;
    if (own.includes(product)) return product;
    return own.find((name) => own.every((each) => `${each}-`.startsWith(`${name}-`))) ?? product;
  }

  private holderOf(architecture: string, name: string): Candidate | undefined {
    const holds = (finding: F) =>
      finding.architecture === architecture || (finding.architecture === "all" && finding.name === name);
    return [...this.taken].find(([, finding]) => holds(finding))?.[0];
  }

  private reasonToSkip(candidate: Candidate, ranked: Candidate[], name: string): ReasonToSkip {
    const later = ranked.slice(ranked.indexOf(candidate) + 1);
    return ({ architecture, needsMusl, isRunnable }) => {
      if (!isWantedFor(this.wishes, architecture)) return UNWANTED;
      const hasOwnAsset = this.holderOf(architecture, name) ?? later.find((each) => each.architecture === architecture);
      if (architecture !== guessOf(candidate) && hasOwnAsset) return `it contains a program for ${architecture}`;
      const hasTwin = later.some((each) => isMarked(each) && guessOf(each) === architecture && each.libc !== "musl");
      return needsMusl && (hasTwin || !isRunnable) ? NEEDS_MUSL : undefined;
    };
  }

  private async chooseBuilds(builds: Candidate[], takesAnyKind = false): Promise<void> {
    const hasDebs = this.taken.size > 0;
    const ranked = this.publishedFirst(rankBuilds({ ...this.candidates, builds }, this.wishes));
    const name = ranked[0] ? this.packageName(ranked[0]) : "";
    for (const [at, each] of ranked.entries()) {
      const holder = this.holderOf(guessOf(each), name);
      if (!isMarked(each) && !takesAnyKind && (holder ?? hasDebs))
        this.choice.left.set(each.asset, "it is not named for Linux");
      else if (holder?.form === "deb")
        this.choice.left.set(each.asset, `${holder.asset.name} is the project's own package`);
      else if (holder) this.prefer(holder, each);
      else {
        if (!this.examiner.isPublished(each))
          assertHasPlainFlavour(ranked.slice(at).filter((other) => guessOf(other) === guessOf(each)));
        const reasonToSkip = this.reasonToSkip(each, ranked, name);
        this.note(each, await this.examiner.examineBuild(each, { name, reasonToSkip, takesAnyKind }));
      }
    }
  }

  /**
   * The kinds that came later, in the order of how complete they tend to be. They are taken only from a release that has
   * no package and no compiled program, so that no repository changes its choice because of them.
   */
  private async chooseOtherKinds(): Promise<NoDefault | undefined> {
    const { builds, otherKinds, left } = this.candidates;
    const ofForm = (form: Form) => otherKinds.filter((each) => each.form === form);
    const groups = [ofForm("appimage"), builds, wholeJars(ofForm("jar")), ofForm("script")];
    const isPublished = (group: Candidate[]) => Number(group.some((each) => this.examiner.isPublished(each)));
    let undecided: NoDefault | undefined;
    for (const group of groups.toSorted((a, b) => isPublished(b) - isPublished(a))) {
      for (const { asset } of group) left.delete(asset);
      const failure = await orNoDefault(this.chooseBuilds(group, true));
      if (failure && (this.taken.size > 0 || group.some(isMarked))) throw failure;
      if (this.taken.size > 0) return undefined;
      undecided ??= failure;
    }
    return undecided;
  }

  async choose(): Promise<Choice<F>> {
    const { builds, otherKinds, left } = this.candidates;
    await this.chooseDebs();
    const hasDebs = [...this.taken.values()].some(({ architecture }) => architecture !== "all");
    const keepsOtherKind = this.taken.size === 0 && otherKinds.some((each) => this.examiner.isPublished(each));
    const undecided = keepsOtherKind ? undefined : await orNoDefault(this.chooseBuilds(builds));
    // An archive that is named for Linux and has no compiled program may still hold jars or scripts.
    const isOpen = (each: Candidate) => isMarked(each) && !mayBeOtherKind(this.choice.findings.get(each)?.left);
    if (undecided && !hasDebs && (this.taken.size > 0 || builds.some(isOpen))) throw undecided;
    const stillUndecided = this.taken.size === 0 ? await this.chooseOtherKinds() : undefined;
    if (stillUndecided) throw stillUndecided;
    const reason = hasDebs
      ? "the release has packages of its own, and it is not clear which archive to add to them"
      : "another asset is the application";
    for (const each of [...builds, ...otherKinds])
      if (!left.has(each.asset) && !this.choice.findings.has(each)) left.set(each.asset, reason);
    return this.choice;
  }
}

async function orNoDefault(choosing: Promise<void>): Promise<NoDefault | undefined> {
  try {
    await choosing;
    return undefined;
  } catch (error) {
    if (error instanceof NoDefault) return error;
    throw error;
  }
}

export function choose<F extends Finding>(
  candidates: Candidates,
  wishes: Wishes,
  examiner: Examiner<F>,
): Promise<Choice<F>> {
  return new Chooser(candidates, wishes, examiner).choose();
}
