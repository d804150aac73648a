// Whatever apt could install before the change, it still can, and what is new can be installed at all.
import { unique } from "../../../base/collections";
import { formatRelations } from "../../../debian/relations";
import type { Entry } from "../../model/entry";
import { meets } from "../solve/relations";
import { type FromDistro, type Obstacle, Solver } from "../solve/solver";
import { leniently, strictly } from "./from-distro";
import { type Problem, type Scene, titleOf } from "./scene";

function explain(
  entry: Entry,
  { dependent, choices, options, rival, isLoop }: Obstacle,
  scene: Scene,
): { cause: string; fix: string } {
  const { after, before, fresh } = scene;
  const needs = `${dependent === entry ? "It" : `It needs ${titleOf(dependent)}, which`} depends on ${formatRelations([choices])}`;
  if (isLoop)
    return {
      cause: `${needs} before it is unpacked, but the dependency also needs this package first.`,
      fix: `In ${dependent.name}, use "depends" in place of "pre-depends".`,
    };
  if (rival && options[0]) {
    const pair = `${titleOf(options[0])} and ${titleOf(rival)}`;
    return {
      cause: `${needs}, and ${pair} conflict with each other.`,
      fix: `Correct "conflicts", "breaks" or "depends" of ${pair}.`,
    };
  }
  const name = choices.find((relation) => after.answeringTo(relation.name).length > 0)?.name ?? choices[0]?.name ?? "";
  const candidate = after.candidate(name);
  const cause = `${needs}, but ${candidate ? `apt considers only ${titleOf(candidate)}` : "there is no such package"}.`;
  const isMetBefore = choices.some((relation) => before.meeting(relation).length > 0);
  if (fresh.some((each) => each === dependent) || !isMetBefore) {
    const isElsewhere = scene.sources.some((shelf) =>
      choices.some((relation) => shelf.answeringTo(relation.name).some((each) => meets(relation, each))),
    );
    const how = isElsewhere
      ? 'Promote with "--with-deps"'
      : `Publish ${formatRelations([choices])} for each architecture in the same change`;
    return { cause, fix: `${how}, or correct "depends" of ${dependent.name}.` };
  }
  if (!candidate || !scene.added.has(candidate))
    return {
      cause,
      fix: `Keep the packages that it needs, or remove ${dependent.name}=${dependent.version} in the same change.`,
    };
  return {
    cause,
    fix: `Publish a version of ${dependent.name} that works with ${titleOf(candidate)} in the same change, for each architecture that has ${dependent.name}.`,
  };
}

function solvers(scene: Scene, fromDistro: FromDistro) {
  return { before: new Solver(scene.before, fromDistro), after: new Solver(scene.after, fromDistro) };
}

export function uninstallables(scene: Scene): Problem[] {
  const { before, after, fresh, former } = scene;
  const strict = solvers(scene, strictly(scene));
  const lenient = solvers(scene, leniently(scene));
  const problems: Problem[] = [];
  for (const entry of unique([...fresh, ...after.dependentsOf(former)])) {
    const doubtful = strict.after.solve(entry).obstacle;
    if (!doubtful) continue;
    const certain = lenient.after.solve(entry).obstacle;
    const previous = before.candidate(entry.name);
    const workedIn = ({ before: solver }: typeof strict) => previous !== undefined && !solver.solve(previous).obstacle;
    const isFault = workedIn(strict) || (certain !== undefined && (!previous || workedIn(lenient)));
    const isWorthAWarning = fresh.includes(entry) && (certain ?? entry.architecture !== "all");
    if (!isFault && !isWorthAWarning) continue;
    const { cause, fix } = explain(entry, certain ?? doubtful, scene);
    const reach = strict.after.reachOf(entry);
    const needed = (certain ?? doubtful).choices.map(({ name }) => name);
    problems.push({
      isFault,
      subject: entry,
      who: fresh.includes(entry) && previous ? "users who install or upgrade it" : "users who install it",
      problem: `apt cannot install it${isFault || certain ? "" : " unless the distro has what it needs"}. ${cause}`,
      fix,
      causes: [...needed, ...fresh.filter((each) => reach.has(each)).map(({ name }) => name)],
    });
  }
  return problems;
}
