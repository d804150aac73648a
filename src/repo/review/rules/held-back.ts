// A new version asks for a later version of another package than there is. apt then upgrades only by removing that.
import { isDefined } from "../../../base/collections";
import { satisfies } from "../../../debian/relations";
import type { Entry } from "../../model/entry";
import { relationsIn } from "../solve/relations";
import { Solver } from "../solve/solver";
import { leniently } from "./from-distro";
import { type Problem, type Scene, titleOf } from "./scene";

function problemsOf(entry: Entry, scene: Scene, earlier: Solver): Problem[] {
  const { before, after } = scene;
  const previous = before.candidate(entry.name);
  const wentWithPrevious = (other: Entry) => {
    const then = before.candidate(other.name);
    return previous && then && earlier.solve(previous, then).packages;
  };
  return [...relationsIn(entry, "Breaks"), ...relationsIn(entry, "Conflicts")]
    .flat()
    .filter(({ constraint }) => constraint?.operator.startsWith("<"))
    .map(({ name, constraint }) => {
      const other = after.candidate(name);
      return other && other !== entry && satisfies(other.version, constraint) ? other : undefined;
    })
    .filter(isDefined)
    .filter(wentWithPrevious)
    .map((other) => ({
      // That may be how the other package is meant to go.
      isFault: false,
      subject: entry,
      who: `users who also have ${other.name}`,
      problem: `It cannot be installed together with ${titleOf(other)}, and there is no newer version of that package. "apt upgrade" holds it back.`,
      fix: `Publish a newer version of ${other.name} in the same change.`,
    }));
}

export function heldBackUpgrades(scene: Scene): Problem[] {
  const earlier = new Solver(scene.before, leniently(scene));
  return scene.fresh.flatMap((entry) => problemsOf(entry, scene, earlier));
}
