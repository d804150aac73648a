// What one package's control file says about another: Policy 7.
import { isDefined } from "../../../base/collections";
import { UserError } from "../../../base/errors";
import { type Alternatives, parseRelations, type Relation, satisfies } from "../../../debian/relations";
import type { Entry } from "../../model/entry";

/** An entry of a suite, or a version that only the history still knows. */
export type Package = Pick<Entry, "name" | "version" | "architecture" | "stanza">;

export const RELATION_FIELDS = ["Pre-Depends", "Depends", "Conflicts", "Breaks", "Replaces", "Provides"] as const;
type Field = (typeof RELATION_FIELDS)[number];

/** dpkg takes some that debship would not write. The review cannot tell what they mean, and leaves them out. */
function parseItem(text: string): Alternatives | undefined {
  try {
    return parseRelations(text)[0];
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

const parsed = new Map<string, Alternatives[]>();

export function relationsIn({ stanza }: Package, field: Field): Alternatives[] {
  const text = stanza.get(field) ?? "";
  const relations = parsed.get(text) ?? text.split(",").map(parseItem).filter(isDefined);
  parsed.set(text, relations);
  return relations;
}

export const dependenciesIn = (one: Package): Alternatives[] => [
  ...relationsIn(one, "Pre-Depends"),
  ...relationsIn(one, "Depends"),
];

const isItself = ({ name, constraint }: Relation, other: Package) =>
  name === other.name && satisfies(other.version, constraint);

/** By its own name, or by one that it provides. A provided name with no version meets no relation that has one. */
export function meets(relation: Relation, other: Package): boolean {
  const { name, constraint } = relation;
  const isProvided = ({ name: provided, constraint: offered }: Relation) =>
    provided === name && (!constraint || (offered !== undefined && satisfies(offered.version, constraint)));
  return isItself(relation, other) || relationsIn(other, "Provides").flat().some(isProvided);
}

/** Whether `field` of `one` applies to `other`. Replaces never applies to a provided name. */
export function applies(one: Package, field: Field, other: Package): boolean {
  const fits = field === "Replaces" ? isItself : meets;
  return relationsIn(one, field).some((choices) => choices.some((relation) => fits(relation, other)));
}

export const appliesEitherWay = (one: Package, field: Field, other: Package): boolean =>
  applies(one, field, other) || applies(other, field, one);

/** Whether `field` of `one` has that name, with whatever version. */
export const namesIn = (one: Package, field: Field, name: string): boolean =>
  relationsIn(one, field).some((choices) => choices.some((relation) => relation.name === name));
