// Whether some set of candidates meets all dependencies of a package, with no two of them in conflict.
import type { Alternatives, Relation } from "../../../debian/relations";
import type { Entry } from "../../model/entry";
import type { Offer } from "./offer";
import { type Package, relationsIn } from "./relations";

/** The question is NP-complete. Real packages take a few guesses; after this many, the answer is that it may work. */
const MOST_GUESSES = 2000;

/** Tells whether the user's distro is taken to meet a relation of `dependent`. */
export type FromDistro = (relation: Relation, dependent: Package) => boolean;

/** One dependency, with the candidates that meet it. */
interface Need {
  dependent: Package;
  choices: Alternatives;
  options: Entry[];
  /** A Pre-Depends: an option has to be set up before the dependent is unpacked. */
  isEarly?: boolean;
}

export interface Obstacle extends Need {
  /** A package that is needed too, and is in conflict with the options. Absent if there are no options. */
  rival?: Package;
  /** The options need the dependent in turn, and neither can come first. */
  isLoop?: boolean;
}

export type Solution = { packages: Package[]; obstacle?: undefined } | { packages?: undefined; obstacle: Obstacle };

class Selection {
  constructor(
    private readonly offer: Offer,
    readonly chosen = new Set<Package>(),
    /** Each with the chosen package that shuts it out. */
    private readonly shutOut = new Map<Package, Package>(),
  ) {}

  copy(): Selection {
    return new Selection(this.offer, new Set(this.chosen), new Map(this.shutOut));
  }

  rivalOf(option: Package): Package | undefined {
    return this.shutOut.get(option) ?? this.offer.excludedBy(option).find((other) => this.chosen.has(other));
  }

  add(option: Package): void {
    this.chosen.add(option);
    for (const other of this.offer.excludedBy(option)) this.shutOut.set(other, option);
  }
}

export class Solver {
  private readonly needs = new Map<Package, Need[]>();
  private guesses = 0;

  constructor(
    private readonly offer: Offer,
    private readonly fromDistro: FromDistro,
  ) {}

  private needsOf(dependent: Package): Need[] {
    const { offer, fromDistro } = this;
    const isMetElsewhere = (relation: Relation) => fromDistro(relation, dependent) || offer.isMetByForeign(relation);
    const needsIn = (field: "Pre-Depends" | "Depends") =>
      relationsIn(dependent, field)
        .filter((choices) => !choices.some(isMetElsewhere))
        .map((choices) => ({
          dependent,
          choices,
          options: choices.flatMap((relation) => offer.meeting(relation)),
          isEarly: field === "Pre-Depends",
        }));
    const needs = this.needs.get(dependent) ?? [...needsIn("Pre-Depends"), ...needsIn("Depends")];
    this.needs.set(dependent, needs);
    return needs;
  }

  /** Sets `chosen` up in rounds, as dpkg can: packages that only depend on each other go in one. Gives what is left waiting. */
  private loopIn(chosen: Set<Package>): Need | undefined {
    const done = new Set<Package>();
    const waitsFor = (need: Need) => need.isEarly && !need.options.some((option) => done.has(option));
    for (let left = [...chosen]; left.length > 0; left = left.filter((each) => !done.has(each))) {
      const round = new Set(left.filter((each) => !this.needsOf(each).some(waitsFor)));
      const isMet = ({ options }: Need) => options.some((option) => done.has(option) || round.has(option));
      for (let size = 0; size !== round.size;) {
        size = round.size;
        for (const each of round) if (!this.needsOf(each).every(isMet)) round.delete(each);
      }
      if (round.size === 0) return left.flatMap((each) => this.needsOf(each)).find(waitsFor);
      for (const each of round) done.add(each);
    }
    return undefined;
  }

  /** Takes every option that is the only one left, and guesses only after that. */
  private complete(selection: Selection, needs: Need[]): Solution {
    const open: Need[] = [];
    const queue = [...needs];
    const isMet = ({ options }: Need) => options.some((option) => selection.chosen.has(option));
    for (const need of queue) {
      if (isMet(need)) continue;
      const [first, second] = need.options.filter((option) => !selection.rivalOf(option));
      if (!first) return { obstacle: { ...need, rival: need.options[0] && selection.rivalOf(need.options[0]) } };
      if (second) open.push(need);
      else {
        selection.add(first);
        queue.push(...this.needsOf(first));
      }
    }
    const [next, ...rest] = open.filter((need) => !isMet(need));
    const loop = next ? undefined : this.loopIn(selection.chosen);
    if (loop) return { obstacle: { ...loop, isLoop: true } };
    if (!next || ++this.guesses > MOST_GUESSES) return { packages: [...selection.chosen] };
    let firstFailure: Solution | undefined;
    for (const option of next.options) {
      const solution = this.complete(selection.copy(), [{ ...next, options: [option] }, ...rest]);
      if (solution.packages) return solution;
      firstFailure ??= solution;
    }
    return firstFailure ?? { obstacle: next };
  }

  /** For candidates that are to be installed together. */
  solve(...wanted: Entry[]): Solution {
    this.guesses = 0;
    const needs = wanted.map((entry) => ({ dependent: entry, choices: [{ name: entry.name }], options: [entry] }));
    return this.complete(new Selection(this.offer), needs);
  }

  /** Every candidate that installing `entry` may bring, and itself. */
  reachOf(entry: Entry): Set<Package> {
    const reached = new Set<Package>([entry]);
    for (const each of reached)
      for (const option of this.needsOf(each).flatMap(({ options }) => options)) reached.add(option);
    return reached;
  }
}
