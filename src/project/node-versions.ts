// The versions of Node that `engines.node` in a package.json allows.
import minVersion from "semver/ranges/min-version";
import validRange from "semver/ranges/valid";
import satisfies from "semver/functions/satisfies";

/** The oldest, such as `18.3`. None where the range sets no lower limit, or cannot be read. */
export function leastNode(range: string | undefined): string | undefined {
  const least = range && validRange(range) ? minVersion(range)?.version.replace(/(\.0)+$/, "") : undefined;
  return least === "0" ? undefined : least;
}

/** Whether it allows the last release of that major version. */
export function allowsNode(range: string | undefined, major: string): boolean {
  return !range || !validRange(range) || satisfies(`${major}.999.0`, range);
}
