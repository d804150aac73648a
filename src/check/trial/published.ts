// The published packages that a trial needs: those that users upgrade from, and those that are depended on.
import { groupBy, isDefined, unique } from "../../base/collections";
import { type Deb, readDeb } from "../../debian/deb";
import { parseRelations } from "../../debian/relations";
import { compareVersions } from "../../debian/version";
import { withDependencies } from "../../repo/model/dependencies";
import { compareEntries, type Entry, filesOf, toEntry } from "../../repo/model/entry";
import type { Repository } from "../../repo/model/repository";
import { namesOf, type TrialCase } from "./case";

/** The newest of each name. */
function newestOf(entries: Entry[]): Entry[] {
  const byName = groupBy(entries.toSorted(compareEntries), ({ name }) => name);
  return [...byName.values()].map(([first]) => first).filter(isDefined);
}

/** An older version of a new package, or a package whose place one of them takes. */
function earlierAmong(available: Entry[], debs: Deb[]): Entry[] {
  const replaced = debs.flatMap(({ control }) => parseRelations(control.get("Replaces") ?? "").flat());
  const isEarlier = ({ name, version }: Entry) => {
    const successor = debs.find((deb) => deb.name === name);
    return successor ? compareVersions(version, successor.version) < 0 : replaced.some((each) => each.name === name);
  };
  return newestOf(available.filter(isEarlier));
}

/** Adds to `trial` what `suites` have for it. Each file is checked against the index. */
export async function withPublished(trial: TrialCase, repo: Repository, suites: string[]): Promise<TrialCase> {
  const { debs, architecture } = trial;
  const found = unique(suites.map((name) => repo.findSuite(name))).filter(isDefined);
  // As it was read: an import changes the suites in memory while it goes.
  const usable = (entry: Entry) => entry.kind === "deb" && [architecture, "all"].includes(entry.architecture);
  const published = found.flatMap((suite) => suite.published?.state.entries ?? []).filter(usable);
  const earlier = earlierAmong(published, debs);
  const arriving = debs.map(({ control }) => toEntry(control, "deb", "main"));
  const ownNames = [...namesOf(debs), ...earlier.map(({ name }) => name)];
  const others = found
    .flatMap(({ entries }) => entries)
    .filter((entry) => usable(entry) && !ownNames.includes(entry.name));
  const needed = withDependencies([...arriving, ...earlier], others, [], [architecture]).filter(
    ({ name }) => !ownNames.includes(name),
  );
  const fetchAll = async (entries: Entry[]) => {
    const fetched: Deb[] = [];
    for (const entry of entries) fetched.push(await readDeb(await repo.fetchFile(filesOf(entry)[0])));
    return fetched;
  };
  return { ...trial, earlier: await fetchAll(earlier), needed: await fetchAll(unique(needed)) };
}
