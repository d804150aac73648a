// Which packages would not run on a Raspberry Pi 1 or Zero, whose armhf is ARMv6.
import { groupBy, unique } from "../../../base/collections";
import { isPackageName } from "../../../debian/names";
import { isVersion } from "../../../debian/version";
import { compareEntries, type Entry } from "../../model/entry";
import { followedWith, type Served, shownVersion } from "../following";
import type { Part } from "./part";

/** Whether a package's own programs need ARMv7. */
export type NeedsArmv7 = (entry: Entry) => boolean;

/** The names that it depends on with no alternative. */
function certainDependencies({ stanza }: Entry): string[] {
  const relations = ["Pre-Depends", "Depends"].flatMap((field) => stanza.get(field)?.split(",") ?? []);
  return relations
    .filter((relation) => !relation.includes("|"))
    .map((relation) => /[\w+.-]+/.exec(relation)?.[0] ?? "");
}

/** The names whose newest version needs ARMv7, itself or through a dependency, and each `NAME=VERSION` that does. */
function requestsNeedingArmv7(entries: Entry[], needsArmv7: NeedsArmv7): string[] {
  const usable = entries.filter(
    ({ kind, name, version, architecture }) =>
      kind === "deb" && ["armhf", "armel", "all"].includes(architecture) && isPackageName(name) && isVersion(version),
  );
  const byName = groupBy(usable.sort(compareEntries), ({ name }) => name);
  const names = new Set<string>();
  const isForArmv7 = (entry: Entry) => needsArmv7(entry) || certainDependencies(entry).some((name) => names.has(name));
  for (let known = -1; known < names.size;) {
    known = names.size;
    for (const [name, [newest]] of byName) if (newest && isForArmv7(newest)) names.add(name);
  }
  const versions = usable.filter(isForArmv7).map((entry) => `${entry.name}=${shownVersion(entry)}`);
  return [...names, ...unique(versions)];
}

/** A shell function. It takes the last suite that a machine follows, and prints what an ARMv6 machine cannot run. */
export function armv7Table(served: Served, needsArmv7: NeedsArmv7): Part | undefined {
  if (!served.suites.some(({ entries }) => entries.some(needsArmv7))) return undefined;
  const requestsBySuite = groupBy(served.suites, (suite) => {
    const entries = followedWith(served, suite).flatMap((each) => each.entries);
    return requestsNeedingArmv7(entries, needsArmv7).join(" ");
  });
  requestsBySuite.delete("");
  const branches = [...requestsBySuite].map(
    ([requests, suites]) => `  ${suites.map(({ name }) => name).join(" | ")}) echo '${requests}' ;;`,
  );
  return {
    name: "needing_armv7",
    purpose: "List the packages and versions in a suite that need ARMv7.",
    body: `case $1 in\n${branches.join("\n")}\nesac`,
  };
}
