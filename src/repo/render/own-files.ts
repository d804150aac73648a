// Which files of the site are the owner's. The tree is asked once; from then on only the signed state counts.
import { sha256 } from "../../base/bytes";
import { unique } from "../../base/collections";
import { LIMITS } from "../../base/limits";
import { JEKYLL_SIGNS } from "../../store/git";
import { MARK } from "../client/site/site";
import { sourcesName } from "../client/sources";
import { keyringName } from "../model/profile";
import type { Repository } from "../model/repository";
import {
  foundFiles,
  isAtRoot,
  matcherOf,
  NAMED_FIELD,
  namedFiles,
  siteRecords,
  STAMP_FIELD,
} from "../model/site-records";
import { findDamage } from "../read/site-damage";
import { CHANGELOG_MARK } from "./changelog-files";
import { usualRootFiles } from "./root-files";
import { SITE_FOLDERS, singleNames } from "./site-places";
import { listOf, SiteWriter } from "./site-writer";

const READ_AT_ONCE = 1000;
/** Each run asks whether this many of the owner's files are still there. */
const MOST_ASKED_ABOUT = 100;

/** What our files in each folder are called. */
const SHAPES = {
  packages: /^[^/]+\/[^/\t\n]+\.html$/,
  badges: /^[^/]+\/[^/\t\n]+\.svg$/,
  changelogs: /^[^\t\n]+_[^/\t\n]+\.txt$/,
};

async function pagesOnTheTree({ profile, stored: { view } }: Repository): Promise<string[]> {
  const paths: string[][] = [Object.values(singleNames(profile.name)).flat()];
  for (const usual of SITE_FOLDERS) {
    for (const folder of [usual, `${profile.name}-${usual}`]) {
      const files = (await view.list(folder)).filter(({ path, target }) => !target && SHAPES[usual].test(path));
      paths.push(files.map(({ path }) => path));
    }
  }
  return paths.flat();
}

/** Sorts what is there: a page with our mark is ours, and one without is the owner's. Gives the owner's pages. */
async function takeStock(repo: Repository): Promise<string[]> {
  const { state, profile, stored } = repo;
  const records = await siteRecords(state);
  const found = await foundFiles(state);
  const signed = new Set(await records.allPaths());
  const suites = unique([...stored.suites.map(({ name }) => name), ...repo.suites.keys()]);
  const usual = usualRootFiles(suites);
  const rootFiles = [...usual, ...usual.map((name) => `${profile.name}-${name}`), `${keyringName(profile)}.deb`];
  // Keys and sources files have no mark.
  const laterSources = ["stable", "testing", "nightly"].map(sourcesName);
  const thereFirst = stored.profile?.foreignFiles ?? [...usual, ...laterSources];
  for (const path of await stored.view.existing([...thereFirst, ...JEKYLL_SIGNS, ...SITE_FOLDERS]))
    found.set(path, true);

  const paths = [...rootFiles, ...(await pagesOnTheTree(repo))].filter((path) => !signed.has(path) && !found.get(path));
  const unmarked: string[] = [];
  await stored.view.prefetch?.(paths);
  for (let at = 0; at < paths.length; at += READ_AT_ONCE) {
    for (const [path, bytes] of await stored.view.read(paths.slice(at, at + READ_AT_ONCE), LIMITS.index)) {
      const isChangelog = !isAtRoot(path) && path.endsWith(".txt");
      const checksum = stored.view.checksums?.of(bytes);
      if (rootFiles.includes(path) || bytes.includes(isChangelog ? CHANGELOG_MARK : MARK))
        records.set(path, { sha256: sha256(bytes), checksum, isTaken: isChangelog || undefined });
      else unmarked.push(path);
    }
  }
  for (const path of unmarked) found.set(path, true);
  return unmarked;
}

/** A file that was found stays the owner's for as long as it is there. One that is named stays so regardless. */
async function updateOwnFiles(repo: Repository, given: string[] | undefined): Promise<void> {
  const { state, stored } = repo;
  const found = await foundFiles(state);
  if (given) state.fields.set(NAMED_FIELD, given.join(" ") || undefined);
  const isNamed = matcherOf(namedFiles(state));
  const rootFirst = found.keys().sort((a, b) => Number(isAtRoot(b)) - Number(isAtRoot(a)));
  const asked = repo.wantsSiteChecked ? rootFirst : rootFirst.slice(0, MOST_ASKED_ABOUT);
  const present = await stored.view.existing(asked);
  for (const path of asked) if (!present.has(path)) found.set(path, undefined);
  for (const path of rootFirst) if (given?.length === 0 || isNamed(path)) found.set(path, undefined);
}

export interface OpenedSite {
  writer: SiteWriter;
  /** Whether every signed file has been checked. */
  isChecked: boolean;
  /** Every path and glob that is the owner's. */
  ownFiles: string[];
  /** To be said once, by the run that signs them as the owner's. */
  warnings: string[];
}

/** `given` is the `own-files` option: absent to leave the list as it is, and empty for `none`. */
export async function openSite(repo: Repository, given?: string[]): Promise<OpenedSite> {
  const { state, profile, stored } = repo;
  const { damage, isComplete } = await findDamage(stored.view, state, repo.wantsSiteChecked);
  const unmarked = state.fields.get(STAMP_FIELD) ? [] : await takeStock(repo);
  const namedBefore = namedFiles(state);
  await updateOwnFiles(repo, given);
  const found = new Set((await foundFiles(state)).keys());
  const named = namedFiles(state);
  const isNamed = matcherOf(named);
  const isOwn = (path: string) => found.has(path) || isNamed(path);
  const records = await siteRecords(state);
  if (String(named) !== String(namedBefore))
    for (const path of (await records.allPaths()).filter(isOwn)) records.set(path, undefined);
  profile.foreignFiles = unique([...profile.foreignFiles, ...usualRootFiles([...repo.suites.keys()])]).filter(isOwn);

  // A site that was there before debship usually has these two, and nobody expects them to be debship's.
  const isExpected = (path: string) => !stored.profile && ["index.html", "feed.xml"].includes(path);
  const kept = unmarked.filter((path) => found.has(path) && !isExpected(path));
  const sentences = kept.slice(0, 5).map((path) => `${path} was not written by debship, so it is not changed.`);
  if (kept.length > 5) sentences.push(`The same is true of ${listOf(kept.slice(5))}.`);
  const advice = 'If you wrote such a file, add it to "own-files". If not, delete it, and debship writes its own.';
  return {
    writer: new SiteWriter(stored.view, records, isOwn, damage),
    isChecked: isComplete,
    ownFiles: [...named, ...found].sort(),
    warnings: kept.length ? [[...sentences, advice].join("\n")] : [],
  };
}
