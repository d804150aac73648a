// The review does not see the user's distro, so it has to tell the repository's own names from the distro's.
import type { Relation } from "../../../debian/relations";
import { isInEveryDistro } from "../solve/distro-names";
import { isFor } from "../solve/offer";
import { meets, type Package } from "../solve/relations";
import type { FromDistro } from "../solve/solver";
import type { Scene } from "./scene";

const isExact = ({ constraint }: Relation) => constraint?.operator === "=";

const answering = ({ before, after }: Scene, name: string) => [...after.answeringTo(name), ...before.answeringTo(name)];

/** Whether `dependent` comes from a suite in which a package of the repository had that name. */
function wasLeftBehind({ sources }: Scene, { name }: Relation, dependent: Package): boolean {
  return sources.some(
    (shelf) =>
      shelf.answeringTo(name).length > 0 &&
      shelf.byName.get(dependent.name)?.some(({ version }) => version === dependent.version),
  );
}

/** A name is the repository's own if these suites have it for any architecture, or if it is built with `dependent`. */
export function strictly(scene: Scene): FromDistro {
  return (relation, dependent) => {
    if (isExact(relation) && relation.constraint?.version === dependent.version) return false;
    if (isInEveryDistro(relation.name) && !isExact(relation)) return true;
    return answering(scene, relation.name).length === 0 && !wasLeftBehind(scene, relation, dependent);
  };
}

/** Only what these suites have for this very architecture is certain not to come from the distro. */
export function leniently(scene: Scene): FromDistro {
  return (relation, dependent) => {
    if (isInEveryDistro(relation.name) && !isExact(relation)) return true;
    const entries = answering(scene, relation.name);
    if (entries.length === 0) return !wasLeftBehind(scene, relation, dependent);
    if (entries.some((entry) => isFor(entry, scene.after.architecture))) return false;
    // A package for all architectures is not meant for those that what it belongs to is not built for.
    return !isExact(relation) || (dependent.architecture === "all" && entries.some((entry) => meets(relation, entry)));
  };
}
