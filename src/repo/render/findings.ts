// Learning what the site and AppStream need of the packages that come into the repository, and of no others.
import { isDefined, mapConcurrently } from "../../base/collections";
import { UserError } from "../../base/errors";
import { readDeb } from "../../debian/deb";
import { type Inside, lookInside } from "../intake/look-inside";
import { Details, DETAILS_PATH, hashOf } from "../model/details";
import { describe, type Entry, filesOf, namesakesIn } from "../model/entry";
import type { Arrival, Repository } from "../model/repository";
import { entryChanges, type Suite } from "../model/suite";
import { forms, type Index } from "./index-files";

const OPENED_AT_ONCE = 4;

export interface Findings {
  details: Details;
  /** What was in the packages that were opened in this run, by their SHA-256. */
  opened: Map<string, Inside & Pick<Arrival, "notes">>;
}

/** Entries of files that no suite held: new ones, and those that a rollback or a snapshot brings back. */
function newcomers(repo: Repository): Entry[] {
  const added = [...repo.suites.values()].flatMap((suite) => entryChanges(suite).added);
  const byHash = new Map(added.map((entry) => [hashOf(entry), entry]));
  for (const { published } of repo.stored.suites)
    for (const entry of namesakesIn(published?.state.entries ?? [], added)) byHash.delete(hashOf(entry));
  return [...byHash.values()];
}

async function open(repo: Repository, entry: Entry): Promise<Inside> {
  if (entry.kind !== "deb") return { problems: [] };
  try {
    const arrival = repo.arrivals.get(hashOf(entry));
    return await lookInside(arrival?.deb ?? (await readDeb(await repo.fetchFile(filesOf(entry)[0]))));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { problems: [error.message] };
  }
}

export async function gatherFindings(repo: Repository): Promise<Findings> {
  const findings: Findings = { details: new Details(), opened: new Map() };
  const { details, opened } = findings;
  const current = repo.stored.suites.map(({ published }) => published?.releaseFile).filter(isDefined);
  for (const releaseFile of [...current, ...repo.consulted()]) await details.read(repo.stored.view, releaseFile);
  const now = Math.floor(Date.now() / 1000);
  const entries = newcomers(repo);
  const insides = await mapConcurrently(
    entries,
    OPENED_AT_ONCE,
    async (entry) => [entry, await open(repo, entry)] as const,
  );
  for (const [entry, inside] of insides) {
    const arrival = repo.arrivals.get(hashOf(entry));
    const isNew = arrival !== undefined || repo.newFiles.has(filesOf(entry)[0].path);
    const time = details.timeOf(entry) || Math.floor(arrival?.notes?.time ?? 0) || (isNew ? now : 0);
    details.set(entry, time, { licence: inside.licence, apps: inside.apps });
    opened.set(hashOf(entry), { ...inside, notes: arrival?.notes });
    for (const problem of inside.problems)
      repo.warnings.push(
        `${describe(entry)}: ${problem}\nIt is published, but its page or software centres will show less.`,
      );
  }
  return findings;
}

export function renderDetails(suite: Suite, { details }: Findings): Index[] {
  const text = details.format(suite.entries);
  return text ? forms(suite, DETAILS_PATH, text, [""]) : [];
}
