// What the control files of two packages say of each other: Policy 7.
import { unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import type { Stanza } from "../../debian/control";
import { type Alternatives, parseRelations, type Relation, satisfies } from "../../debian/relations";
import type { Archive } from "../../distro/archive";

/** An archive may hold a relation that debship would not write. It is left out. */
export function relationsIn(control: Stanza, ...fields: string[]): Alternatives[] {
  const items = fields.flatMap((field) => (control.get(field) ?? "").split(","));
  return items.flatMap((item) => {
    try {
      return parseRelations(item);
    } catch (error) {
      if (error instanceof UserError) return [];
      throw error;
    }
  });
}

function isNamedBy({ name, constraint }: Relation, control: Stanza): boolean {
  return control.get("Package") === name && satisfies(control.require("Version"), constraint);
}

/** By its name, or by one that it provides. Only a Provides with a version meets a relation with one. */
export function answersTo(relation: Relation, control: Stanza): boolean {
  const isProvided = ({ name, constraint }: Relation) =>
    name === relation.name && (constraint ? satisfies(constraint.version, relation.constraint) : !relation.constraint);
  return isNamedBy(relation, control) || relationsIn(control, "Provides").flat().some(isProvided);
}

/** Whether they may have a path in common: one keeps the other out, or takes its files. */
export function mayShareFiles(one: Stanza, other: Stanza): boolean {
  const settles = (from: Stanza, to: Stanza) =>
    relationsIn(from, "Conflicts", "Breaks")
      .flat()
      .some((relation) => answersTo(relation, to)) ||
    // For files, dpkg reads Replaces by real names only.
    relationsIn(from, "Replaces")
      .flat()
      .some((relation) => isNamedBy(relation, to));
  return settles(one, other) || settles(other, one);
}

/** The distro's packages that depend on `name`, with no alternative. `isHit` narrows that by the relation. */
export async function dependantsOf(
  archive: Archive,
  name: string,
  isHit: (relation: Relation) => boolean = () => true,
): Promise<string[]> {
  const needsIt = (item: Alternatives) => item.every((relation) => relation.name === name && isHit(relation));
  const found = (await archive.mentioning(` ${name}`)).filter((each) =>
    relationsIn(each, "Pre-Depends", "Depends").some(needsIt),
  );
  return unique(found.map((each) => each.require("Package"))).sort();
}
