// Two packages with one path: dpkg stops at "trying to overwrite", unless they say how it is meant. Policy 7.6.
import { isDefined, unique } from "../../../base/collections";
import { compareVersions } from "../../../debian/version";
import { realPath } from "../../../distro/file-system";
import type { Entry } from "../../model/entry";
import type { Held, History, Version } from "../known/history";
import { isShipped } from "../known/item";
import { isShared, resolveLink } from "../known/places";
import { applies, appliesEitherWay, dependenciesIn, namesIn, type Package } from "../solve/relations";
import { Solver } from "../solve/solver";
import { leniently } from "./from-distro";
import { strandedBy } from "./renames";
import { addOptions, installedVersions, type Problem, type Scene, someOf, versionsOf } from "./scene";

/** A version of another package, and the real paths that both have. */
interface Clash {
  other: Version;
  paths: string[];
  isAliased: boolean;
}

const isFile = (item?: Held) => item?.type === "file" || item?.type === "conffile";

/** Such as /bin/x in one and /usr/bin/x in the other. */
const isAliased = (one: Version, other: Version, path: string) => one.shipped(path)?.path !== other.shipped(path)?.path;

/** When `one` is unpacked over `other`. dpkg lets them share a folder, also where either has a link to one in its place. */
function collideAt(one: Version, other: Version, path: string): boolean {
  const ours = one.shipped(path);
  const theirs = other.shipped(path);
  if (!ours || !theirs || [one, other].some((each) => each.find("diversion", path).length > 0)) return false;
  if (isFile(ours) || isFile(theirs)) return true;
  if (theirs.type === "folder") return false;
  const targets = [ours, theirs]
    .filter(({ type }) => type === "link")
    .map(({ detail = "" }) => resolveLink(path, detail));
  if (new Set(targets).size > 1) return true;
  return targets.some((target) => !isShared(target) && (isFile(one.shipped(target)) || isFile(other.shipped(target))));
}

/** Two candidates may be installed in either order. */
function clashOf(one: Version, other: Version, paths: string[], areCandidates: boolean): Clash | undefined {
  if (appliesEitherWay(one, "Conflicts", other)) return undefined;
  // The other one is upgraded before this one is unpacked.
  if (namesIn(one, "Pre-Depends", other.name) && !applies(one, "Pre-Depends", other)) return undefined;
  // Replaces does nothing for a path that dpkg does not know to be the same. A script that names it may protect it.
  const isReplaced = appliesEitherWay(one, "Replaces", other);
  const colliding = paths
    .filter((path) => !isReplaced || (isAliased(one, other, path) && one.find("mention", path).length === 0))
    .filter((path) => collideAt(one, other, path) || (areCandidates && collideAt(other, one, path)));
  if (colliding.length === 0) return undefined;
  return { other, paths: colliding, isAliased: colliding.some((path) => isAliased(one, other, path)) };
}

/** Whether apt has a reason to remove or upgrade `other` in the same run, which it may do first. */
function mayGoFirst(entry: Entry, other: Version, { after }: Scene, solver: Solver): boolean {
  const coming = solver.solve(entry).packages ?? [entry];
  const isShutOut = (one?: Package) =>
    one &&
    coming.some(
      (each) =>
        each.name !== one.name && (appliesEitherWay(each, "Conflicts", one) || appliesEitherWay(each, "Breaks", one)),
    );
  const losesDependency = dependenciesIn(other).some((choices) =>
    choices.every(({ name }) => isShutOut(after.candidate(name))),
  );
  return Boolean(isShutOut(other)) || losesDependency;
}

function fixFor(
  entry: Entry,
  name: string,
  clashes: Clash[],
  isCurrentToo: boolean,
  scene: Scene,
  solver: Solver,
): string {
  const current = scene.after.candidate(name);
  const isBelow = (top: Entry) => clashes.every(({ other }) => compareVersions(other.version, top.version) < 0);
  const needsConflict = clashes.some((clash) => clash.isAliased);
  if (current && !isCurrentToo && isBelow(current)) {
    const earlier = [`${name} (<< ${current.version})`];
    return addOptions(entry.name, needsConflict ? { conflicts: earlier } : { replaces: earlier, breaks: earlier });
  }
  const belongTogether = current && (solver.reachOf(entry).has(current) || solver.reachOf(current).has(entry));
  const line = addOptions(
    entry.name,
    needsConflict || (isCurrentToo && !belongTogether) ? { conflicts: [name] } : { replaces: [name] },
  );
  return isCurrentToo
    ? `Put each file in only one package, or declare which package replaces the other's files.\n${line}`
    : line;
}

function problemWith(
  entry: Entry,
  one: Version,
  history: History,
  paths: string[],
  scene: Scene,
  solver: Solver,
): Problem | undefined {
  const { before, after, fresh, added, arriving, records } = scene;
  const versionOf = (each?: Entry) => each && records.versionOf(each);
  const current = after.candidate(history.name);
  const currentVersion = versionOf(current);
  // Where both are new, the one that came last answers for it, or else the one that is newer to the suite.
  const rank = (each: Entry) => `${arriving.has(each) ? 1 : 0} ${before.candidate(each.name) ? 0 : 1} ${each.name}`;
  const isOthersTurn = current && fresh.includes(current) && rank(current) > rank(entry);
  const mayMeet = (other: Version) => {
    if (!current || other !== currentVersion) return true;
    return !isOthersTurn && (!solver.solve(entry, current).obstacle || solver.solve(current).obstacle !== undefined);
  };
  const clashes = unique([...installedVersions(scene, history), currentVersion].filter(isDefined))
    .map((other) => clashOf(one, other, paths, other === currentVersion))
    .filter(isDefined)
    .filter(({ other }) => mayMeet(other));
  if (clashes.length === 0) return undefined;

  const previous = versionOf(before.candidate(entry.name));
  const wasSo = (other: Version, path: string) => {
    const then = other === currentVersion ? versionOf(before.candidate(history.name)) : other;
    return previous && then && clashOf(previous, then, [path], other === currentVersion);
  };
  const isCertain = ({ other }: Clash) =>
    other === currentVersion || (added.has(entry) && !mayGoFirst(entry, other, scene, solver));
  const shared = clashes.flatMap((clash) => clash.paths);
  const isCurrentToo = currentVersion !== undefined && clashOf(one, currentVersion, paths, true) !== undefined;
  return {
    isFault: clashes.some((clash) => isCertain(clash) && clash.paths.some((path) => !wasSo(clash.other, path))),
    subject: entry,
    who: `users who have ${history.name} ${versionsOf(clashes.map(({ other }) => other))}`,
    problem: `${history.name} also has ${someOf(shared.map((path) => `/${path}`))}. ${
      clashes.every((clash) => clash.isAliased)
        ? "One of the two packages has the path without /usr. dpkg treats the paths as two different files, so one package overwrites or deletes the other's file."
        : 'dpkg stops with "trying to overwrite".'
    }`,
    fix: fixFor(entry, history.name, clashes, isCurrentToo, scene, solver),
  };
}

export function overwrites(scene: Scene): Problem[] {
  const solver = new Solver(scene.after, leniently(scene));
  const problems: (Problem | undefined)[] = [];
  for (const entry of scene.fresh) {
    const one = scene.records.versionOf(entry);
    const neighbours = scene.neighbours.get(entry.name) ?? [];
    if (!one || neighbours.length === 0) continue;
    const own = one
      .items()
      .filter(isShipped)
      .map(({ path }) => realPath(path));
    // The fix for a rename fixes this too.
    const renamed = scene.before.candidate(entry.name)
      ? []
      : strandedBy(entry, scene).filter(({ name }) => namesIn(entry, "Provides", name));
    for (const history of neighbours.filter(({ name }) => !renamed.some((old) => old.name === name))) {
      const paths = own.filter((path) => history.at(path).length > 0);
      if (paths.length) problems.push(problemWith(entry, one, history, paths, scene, solver));
    }
  }
  return problems.filter(isDefined);
}
