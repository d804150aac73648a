// From a change to what each group of users sees of it.
import { isDefined, unique } from "../../base/collections";
import { ALL_DISTROS } from "../../distro/distros";
import { hashOf } from "../model/details";
import { type Entry, without } from "../model/entry";
import type { Repository } from "../model/repository";
import type { Scene } from "./rules/scene";
import { Offer, Shelf } from "./solve/offer";

export interface SuiteChange {
  name: string;
  architectures: string[];
  before: Entry[];
  after: Entry[];
}

export type Outline = Omit<Scene, "records" | "neighbours" | "arriving">;

/** Such as `bookworm` for `bookworm-testing`. */
const distroOf = (suite: string) => ALL_DISTROS.find(({ codename }) => codename === suite.split("-")[0])?.codename;

/** The keyring package and install.sh give everybody the main suite. A suite of prereleases only adds to its base. */
function followedWith(repo: Repository, name: string): string[] {
  const main = repo.findSuite("stable")?.name ?? repo.profile.mainSuite;
  const base = name.endsWith("-testing") ? repo.findSuite(name.slice(0, -"-testing".length))?.name : undefined;
  return unique([name, base, main].filter(isDefined));
}

class Compared {
  readonly added: Entry[];
  readonly removed: Entry[];
  private shelves?: { before: Shelf; after: Shelf };

  constructor(
    readonly change: SuiteChange,
    private readonly isSubject: (entry: Entry) => boolean,
  ) {
    this.added = without(change.after, change.before).filter(isSubject);
    this.removed = without(change.before, change.after).filter(isSubject);
  }

  get isChanged(): boolean {
    return this.added.length + this.removed.length > 0;
  }

  get shelf(): { before: Shelf; after: Shelf } {
    if (this.shelves) return this.shelves;
    const before = new Shelf(this.change.before.filter(this.isSubject));
    const after = this.isChanged ? new Shelf(this.change.after.filter(this.isSubject)) : before;
    return (this.shelves = { before, after });
  }
}

function outlinesFor(followed: Compared[], sources: Shelf[]): Outline[] {
  const changed = followed.flatMap(({ added, removed }) => [...added, ...removed]);
  const names = unique(changed.map(({ name }) => name));
  const architectures = unique([
    ...(followed[0]?.change.architectures ?? []),
    ...changed.map(({ architecture }) => architecture),
  ]).filter((name) => name !== "all");
  return (architectures.length ? architectures : ["all"]).map((architecture) => {
    const before = new Offer(
      followed.map(({ shelf }) => shelf.before),
      architecture,
    );
    const after = new Offer(
      followed.map(({ shelf }) => shelf.after),
      architecture,
    );
    const hashIn = (offer: Offer, name: string) => {
      const candidate = offer.candidate(name);
      return candidate && hashOf(candidate);
    };
    const moved = names.filter((name) => hashIn(before, name) !== hashIn(after, name));
    return {
      suites: followed.map(({ change }) => change.name),
      before,
      after,
      fresh: moved.map((name) => after.candidate(name)).filter(isDefined),
      former: moved.map((name) => before.candidate(name)).filter(isDefined),
      added: new Set(followed.flatMap(({ added }) => added)),
      sources,
    };
  });
}

/** One for each architecture of each suite whose users see any of the change. */
export function outlineScenes(repo: Repository, changes: SuiteChange[]): Outline[] {
  const isSubject = (entry: Entry) => entry.kind === "deb" && !repo.isKeyring(entry);
  const suites = new Map(changes.map((change) => [change.name, new Compared(change, isSubject)]));
  return changes.flatMap(({ name }) => {
    const followed = followedWith(repo, name)
      .map((each) => suites.get(each))
      .filter(isDefined);
    if (!followed.some(({ isChanged }) => isChanged)) return [];
    // What one distro's suite has says nothing about what another distro is missing.
    const isSource = (other: Compared) =>
      !followed.includes(other) && [undefined, distroOf(name)].includes(distroOf(other.change.name));
    return outlinesFor(
      followed,
      [...suites.values()].filter(isSource).map(({ shelf }) => shelf.before),
    );
  });
}
