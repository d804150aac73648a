// Relationships between packages: Policy 7.1.
import { quote, UserError } from "../base/errors";
import { checkPackageName } from "./names";
import { checkVersion, compareVersions } from "./version";

export type Operator = "<<" | "<=" | "=" | ">=" | ">>";

export interface Relation {
  name: string;
  /** What follows a colon, such as `any`. */
  qualifier?: string;
  constraint?: { operator: Operator; version: string };
  /** `[amd64 !i386]`, without the brackets. */
  architectures?: string[];
}

/** Any one of these satisfies it. */
export type Alternatives = Relation[];

// To dpkg a lone < or > is an obsolete spelling of <= or >=; people who type them mean "strictly".
const SPELLINGS: Record<string, Operator> = { "<": "<<", ">": ">>", "==": "=" };

export function toOperator(text: string): Operator | undefined {
  return SPELLINGS[text] ?? (["<<", "<=", "=", ">=", ">>"] as const).find((operator) => operator === text);
}

const RELATION =
  /^([^ (:<=>![]+)(?::([a-z0-9-]+))? ?(?:(\(?) ?([<=>]+) ?([^ ()[\]<=>]+) ?(\)?))? ?(?:\[([a-z0-9! -]+)\])?$/;

function parseRelation(text: string): Relation {
  const [, name, qualifier, open, sign, version, close, architectures] =
    RELATION.exec(text.trim().replace(/\s+/g, " ")) ?? [];
  const operator = toOperator(sign ?? "");
  if (!name || (sign && !operator) || Boolean(open) !== Boolean(close)) {
    throw new UserError(
      `${quote(text.trim())} is not a valid package relation.`,
      'Write "name", "name (>= 1.2)" or "one | other", with commas or line breaks between them.',
    );
  }
  return {
    name: checkPackageName(name),
    ...(qualifier && { qualifier }),
    ...(operator && version && { constraint: { operator, version: checkVersion(version) } }),
    ...(architectures && { architectures: architectures.trim().split(" ") }),
  };
}

export function parseRelations(text: string): Alternatives[] {
  return text
    .split(",")
    .filter((item) => item.trim())
    .map((item) => item.split("|").map(parseRelation));
}

export function formatRelations(relations: Alternatives[]): string {
  const format = ({ name, qualifier, constraint, architectures }: Relation) =>
    name +
    (qualifier ? `:${qualifier}` : "") +
    (constraint ? ` (${constraint.operator} ${constraint.version})` : "") +
    (architectures ? ` [${architectures.join(" ")}]` : "");
  return relations.map((alternatives) => alternatives.map(format).join(" | ")).join(", ");
}

export function satisfies(version: string, constraint: Relation["constraint"]): boolean {
  if (!constraint) return true;
  const order = compareVersions(version, constraint.version);
  return { "<<": order < 0, "<=": order <= 0, "=": order === 0, ">=": order >= 0, ">>": order > 0 }[
    constraint.operator
  ];
}

/** Settles `[architecture]` lists, which a binary package may not hold. */
export function forArchitecture(relations: Alternatives[], architecture: string): Alternatives[] {
  const named = (list: string[], mark: string) =>
    [architecture, "any", "linux-any", `any-${architecture}`].some((name) => list.includes(mark + name));
  const applies = ({ architectures: list }: Relation) =>
    !list || (list[0]?.startsWith("!") ? !named(list, "!") : named(list, ""));
  return relations
    .map((alternatives) => alternatives.filter(applies).map((relation) => ({ ...relation, architectures: undefined })))
    .filter((alternatives) => alternatives.length > 0);
}

function implies(strong: Relation, weak: Relation): boolean {
  if (strong.name !== weak.name || strong.qualifier !== weak.qualifier) return false;
  if (!weak.constraint) return true;
  if (!strong.constraint) return false;
  const { operator, version } = strong.constraint;
  if (operator === weak.constraint.operator && version === weak.constraint.version) return true;
  return (operator === "=" || operator[0] === weak.constraint.operator[0]) && satisfies(version, weak.constraint);
}

/** Drops each dependency that another one already demands. */
export function simplifyDependencies(relations: Alternatives[]): Alternatives[] {
  const covers = (strong: Alternatives, weak: Alternatives) =>
    strong.every((one) => weak.some((other) => implies(one, other)));
  return relations.filter(
    (item, at) => !relations.some((other, place) => covers(other, item) && (place < at || !covers(item, other))),
  );
}

/** One relation to a line is as good as commas; a line that ends or starts in "|" goes on. */
export function parseRelationLines(lines: string[]): Alternatives[] {
  const text = lines.join(",").replace(/\|\s*,|,\s*\|/g, "|");
  // What these variables stand for in a debian/control file is added anyway.
  return parseRelations(text.replace(/\$\{(shlibs|misc):[\w-]+\}/g, ""));
}
