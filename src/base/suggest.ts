import { closest, distance } from "fastest-levenshtein";
import { quote, UsageError } from "./errors";

export function nearestName(name: string, known: string[]): string | undefined {
  if (known.length === 0) return undefined;
  const plain = name.toLowerCase().replaceAll("_", "-").slice(0, 100);
  const nearest = closest(plain, known);
  if (distance(plain, nearest) <= Math.max(2, plain.length / 3)) return nearest;
  return known.find((other) => plain.length > 2 && (other.includes(plain) || plain.includes(other)));
}

export function unknownName(kind: string, name: string, known: string[], show = (other: string) => other): UsageError {
  const nearest = nearestName(name, known);
  const nextStep = nearest
    ? `Did you mean ${quote(show(nearest))}?`
    : `The choices are: ${known.map(show).join(", ")}.`;
  return new UsageError(`There is no ${kind} ${quote(show(name))}.`, known.length ? nextStep : undefined);
}
