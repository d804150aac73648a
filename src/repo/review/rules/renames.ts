// apt upgrades a package only to one of the same name. Conflicts, Replaces and Provides do not bring anybody over.
import { isDefined, unique } from "../../../base/collections";
import { words } from "../../../base/text";
import { compareVersions, splitVersion } from "../../../debian/version";
import type { Entry } from "../../model/entry";
import { applies, dependenciesIn, namesIn, type Package, relationsIn } from "../solve/relations";
import { addOptions, installedVersions, type Problem, type Scene } from "./scene";

const FLAVOURS = words(
  "alpha beta canary dev edge git insiders lite lts minimal musl next nightly nox preview static unstable",
);

const takesPlaceOf = (one: Package, name: string) =>
  namesIn(one, "Replaces", name) && (namesIn(one, "Conflicts", name) || namesIn(one, "Breaks", name));

const dependsOn = (one: Package, other: Package) =>
  dependenciesIn(one).some((choices) => choices.some(({ name }) => name === other.name));

export const replacedNames = (entry: Package): string[] =>
  unique(
    relationsIn(entry, "Replaces")
      .flat()
      .map(({ name }) => name),
  ).filter((name) => name !== entry.name && takesPlaceOf(entry, name));

/** The last version of each name whose users `entry` leaves behind. */
export function strandedBy(entry: Entry, scene: Scene): Package[] {
  const { after, added, records } = scene;
  const lastOf = (name: string): Package | undefined =>
    after.candidate(name) ??
    installedVersions(scene, records.history(name)).sort((a, b) => compareVersions(b.version, a.version))[0];
  const isStranded = (old: Package) => {
    const isReleasedToo = scene.fresh.some((each) => each === old && added.has(each));
    const isTakenWhole = applies(entry, "Replaces", old) || namesIn(entry, "Provides", old.name);
    return isTakenWhole && !isReleasedToo && !dependsOn(old, entry) && !takesPlaceOf(old, entry.name);
  };
  return replacedNames(entry).map(lastOf).filter(isDefined).filter(isStranded);
}

/** Such as hello-nightly, or a second build of the same release. Both names go on. */
function mayBeFlavour(entry: Entry, old: Package): boolean {
  const isSameRelease = splitVersion(entry.version).upstream === splitVersion(old.version).upstream;
  const ending = entry.name.startsWith(`${old.name}-`) ? entry.name.slice(old.name.length + 1) : "";
  return FLAVOURS.includes(ending) || (isSameRelease && ending !== "");
}

function problemOf(entry: Entry, old: Package, { before, after }: Scene): Problem | undefined {
  const isNewName = !before.candidate(entry.name);
  const isStillOffered = after.candidate(old.name) !== undefined;
  const claimsName = namesIn(entry, "Provides", old.name);
  // Another team's package that has long been offered beside it is a different package, and not its old name.
  const isRival = isStillOffered && entry.stanza.get("Maintainer") !== old.stanza.get("Maintainer");
  if (!isNewName && (!claimsName || isRival)) return undefined;
  // A package that is split off replaces only the earlier versions of the other.
  const isSplitOff =
    !claimsName &&
    relationsIn(entry, "Replaces")
      .flat()
      .some(({ name, constraint }) => name === old.name && constraint);
  if (isStillOffered && (isSplitOff || mayBeFlavour(entry, old))) return undefined;
  // Those who have such a library get the new one through the programs that need it.
  const isPulledIn = after
    .dependentsOf([entry])
    .some((each) => before.candidate(each.name) && applies(each, "Depends", entry) && !applies(each, "Depends", old));
  const isHighEnough = compareVersions(entry.version, old.version) > 0;
  const epoch = isHighEnough ? undefined : { epoch: [String(splitVersion(old.version).epoch + 1)] };
  return {
    isFault: isNewName && !isPulledIn && (claimsName || !isStillOffered),
    subject: entry,
    who: `users who have ${old.name}`,
    problem: `It replaces ${old.name}, but apt never upgrades a package to one with another name. These users stay at ${old.version}, and get no more updates.`,
    fix: addOptions(entry.name, { "renamed-from": [old.name], ...epoch }),
  };
}

export const strandedUsers = (scene: Scene): Problem[] =>
  scene.fresh
    .filter((entry) => scene.added.has(entry))
    .flatMap((entry) => strandedBy(entry, scene).map((old) => problemOf(entry, old, scene)))
    .filter(isDefined);
