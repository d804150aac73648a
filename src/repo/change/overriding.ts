// Overrides belong to a suite, so they are settled once, after packages have come into it by whatever way.
import { isDefined } from "../../base/collections";
import type { Entry } from "../model/entry";
import { overridden, parseOverride } from "../model/overrides";
import type { Repository } from "../model/repository";
import { overridesIn, type Suite } from "../model/suite";

/** Whether any entry can need a change, which is known without looking at one. */
function areInUse(repo: Repository, suites: Suite[]): boolean {
  const origins = [
    ...repo.stored.suites.map(({ published }) => published?.releaseFile).filter(isDefined),
    ...repo.consulted(),
  ];
  return suites.some(({ overrides }) => overrides.length) || origins.some((each) => overridesIn(each).length);
}

/** Gives the entries that it has changed. The keyring package is skipped: it must reach every client at once. */
export function applyOverrides(repo: Repository, suites: Suite[]): Entry[] {
  const changed: Entry[] = [];
  for (const suite of areInUse(repo, suites) ? suites : []) {
    const overrides = suite.overrides.map(parseOverride);
    suite.entries = suite.entries.map((entry) => {
      const result = overridden(entry, repo.isKeyring(entry) ? [] : overrides);
      if (result !== entry) changed.push(result);
      return result;
    });
  }
  return changed;
}

/** Says what a new list of overrides loses, and which of its lines do nothing. */
export function reviewOverrides(repo: Repository): void {
  for (const { name, overrides, entries, published } of repo.suites.values()) {
    const before = published?.state.overrides ?? [];
    if (overrides.length === 0 || String(overrides) === String(before)) continue;
    const subjects = new Set(overrides.map((line) => parseOverride(line).subject));
    for (const line of before.filter((each) => !subjects.has(parseOverride(each).subject)))
      repo.warnings.push(`"overrides" replaces the whole list of ${name}, so this override is removed: ${line}`);
    for (const line of overrides.filter((each) => !before.includes(each))) {
      const { matches } = parseOverride(line);
      if (!entries.some((entry) => matches(overridden(entry, []))))
        repo.warnings.push(`This override matches no package in ${name} yet: ${line}`);
    }
  }
}
