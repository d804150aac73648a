// A repository that releases several products, each under tags of its own.
import { groupBy, isDefined } from "../../base/collections";
import type { ReleaseUpstream } from "../upstream";
import { findCandidates, isMarked, wishesOf } from "./choice/candidates";
import { isCurrent, productOf, type Selection, versionOf } from "./choice/releases";
import type { Release } from "./release";
import { splitTag, tagFilter } from "./tags";

/** The shortest glob that tells its product's tags from all others. */
function globFor(release: Release, all: Release[]): string {
  const { prefix } = splitTag(release.tag);
  const matches = tagFilter(`${prefix}*`);
  const isEnough = all.every((other) => !matches(other.tag) || productOf(other) === productOf(release));
  return isEnough ? `${prefix}*` : `${prefix}[0-9]*`;
}

/** The warning for a repository of which one product was taken only because it has the highest number. */
export function severalProducts({ chosen, all }: Selection, upstream: ReleaseUpstream): string | undefined {
  const [newest] = chosen;
  if (!newest || upstream.tag !== undefined) return undefined;
  const programsOf = (release: Release) => {
    const { debs, builds } = findCandidates(release, wishesOf(upstream));
    return [...debs, ...builds].filter(isMarked).map(({ product }) => product);
  };
  const own = programsOf(newest);
  // A project that has only changed how it spells its tags still releases the same programs.
  const isRival = (release: Release) =>
    productOf(release) !== productOf(newest) &&
    isCurrent(release, newest) &&
    !release.isPrerelease &&
    versionOf(release) !== undefined &&
    (release.isUnconfirmed ?? programsOf(release).some((program) => !own.includes(program)));
  const rivals = [...groupBy(all.filter(isRival), productOf).values()].map(([first]) => first).filter(isDefined);
  if (rivals.length === 0) return undefined;
  const lines = [newest, ...rivals].map((release) => `  tag: ${JSON.stringify(globFor(release, all))}`);
  return `${upstream.title} releases several products, and ${newest.tag} is taken because it has the highest version.
Choose with one of these lines, or list the repository once with each:\n${lines.join("\n")}`;
}
