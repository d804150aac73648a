// Learning what the site and AppStream need of the packages that come into the repository, and of no others.
import { mapConcurrently, unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { readDeb } from "../../debian/deb";
import { isDistroSuite } from "../client/following";
import { type Inside, lookInside } from "../intake/look-inside";
import { Details, DETAILS_PATH, hashOf } from "../model/details";
import { describe, type Entry, filesOf, namesakesIn } from "../model/entry";
import { readLog } from "../model/log";
import { isInTheFuture } from "../model/release-file";
import type { Arrival, Repository } from "../model/repository";
import { entryChanges, type Suite } from "../model/suite";
import { forms, type Index } from "./index-files";

const OPENED_AT_ONCE = 4;

export interface Findings {
  details: Details;
  /** What was in the packages that were opened in this run, by their SHA-256. */
  opened: Map<string, Inside & Pick<Arrival, "notes">>;
  /** Entries that were there already, and whose date or facts this run has set. */
  revised: Entry[];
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

/** For a changelog that has to be made again. */
export async function openAgain(repo: Repository, { opened }: Findings, entry: Entry): Promise<void> {
  if (!opened.has(hashOf(entry))) opened.set(hashOf(entry), await open(repo, entry));
}

/** Reads each suite's Details. Where that is lost, gives the entries that no generation or snapshot knows either. */
async function readDetails(repo: Repository, details: Details): Promise<Entry[]> {
  const { view, suites, generations, snapshots } = repo.stored;
  const damaged: Suite[] = [];
  for (const suite of suites)
    if (suite.published && !(await details.read(view, suite.published.releaseFile))) damaged.push(suite);
  const earlier = damaged.length ? [...[...generations.values()].flat(), ...snapshots] : [];
  const verified = earlier.filter(({ doubt, verdict }) => !doubt && verdict.signedBy.length);
  for (const releaseFile of [...repo.consulted(), ...verified]) await details.read(view, releaseFile);
  for (const { name } of damaged)
    repo.warnings.push(
      `dists/${name}/${DETAILS_PATH} is missing, and is rebuilt from earlier generations, the packages and the log.`,
    );
  return damaged.flatMap(({ entries }) => entries).filter((entry) => !details.has(entry));
}

/** Nobody signs the log, so it is asked only where a date has never been signed, or has been lost. */
async function takeDatesFromLog(repo: Repository, { details, revised }: Findings, entries: Entry[]): Promise<void> {
  const undated = entries.filter((entry) => !details.timeOf(entry));
  const logged = new Map<string, number>();
  for (const { date, suites } of undated.length ? (await readLog(repo.stored.view)).reverse() : [])
    for (const added of suites.flatMap((suite) => suite.added)) logged.set(describe(added), Date.parse(date));
  for (const entry of undated) {
    const time = logged.get(describe(entry)) ?? 0;
    if (time > 0 && !isInTheFuture(time)) details.set(entry, Math.floor(time / 1000));
    revised.push(entry);
  }
}

/** Notes the files that now reach everybody, and that before were only in suites such as `testing`. */
function notePromotions(repo: Repository, details: Details, now: number): void {
  const isForEverybody = (suite: Suite) => suite.name === repo.profile.mainSuite || isDistroSuite(suite);
  const suites = [...repo.suites.values()].filter((suite) => isForEverybody(suite) && !suite.isRolledBack);
  const added = suites.flatMap((suite) => entryChanges(suite).added).filter((entry) => !repo.isKeyring(entry));
  const hashesIn = (some: Suite[]) =>
    new Set(some.flatMap(({ published }) => namesakesIn(published?.state.entries ?? [], added)).map(hashOf));
  const released = hashesIn(repo.stored.suites.filter(isForEverybody));
  const known = hashesIn(repo.stored.suites);
  for (const entry of added)
    if (known.has(hashOf(entry)) && !released.has(hashOf(entry)))
      details.set(entry, details.timeOf(entry), { promoted: now });
}

export async function gatherFindings(repo: Repository): Promise<Findings> {
  const findings: Findings = { details: new Details(), opened: new Map(), revised: [] };
  const { details, opened, revised } = findings;
  const lost = await readDetails(repo, details);
  const published = repo.stored.suites.flatMap((suite) => suite.published?.state.entries ?? []);
  await takeDatesFromLog(repo, findings, repo.state.published ? lost : published);
  const now = Math.floor(Date.now() / 1000);
  const early = repo.trustsClock ? published.filter((entry) => isInTheFuture(details.timeOf(entry) * 1000)) : [];
  for (const entry of early) {
    details.set(entry, now);
    revised.push(entry);
  }
  const entries = [...newcomers(repo), ...lost];
  const insides = await mapConcurrently(
    entries,
    OPENED_AT_ONCE,
    async (entry) => [entry, await open(repo, entry)] as const,
  );
  for (const [entry, inside] of insides) {
    const arrival = repo.arrivals.get(hashOf(entry));
    const isNew = arrival !== undefined || repo.newFiles.has(filesOf(entry)[0].path);
    const time = details.timeOf(entry) || Math.floor(arrival?.notes?.time ?? 0) || (isNew ? now : 0);
    const { licence, apps, armLevel } = inside;
    const triedOn = arrival?.triedOn?.map(({ distro, architecture }) => `${distro.codename}/${architecture}`);
    details.set(entry, time, { licence, apps, armLevel, triedOn: triedOn?.length ? unique(triedOn) : undefined });
    opened.set(hashOf(entry), { ...inside, notes: arrival?.notes });
    for (const problem of inside.problems)
      repo.warnings.push(
        `${describe(entry)}: ${problem}\nThe package is published, but its web page and software centres will show less information about it.`,
      );
  }
  notePromotions(repo, details, now);
  return findings;
}

export function renderDetails(suite: Suite, { details }: Findings): Index[] {
  const text = details.format(suite.entries);
  return text ? forms(suite, DETAILS_PATH, text, [""]) : [];
}
