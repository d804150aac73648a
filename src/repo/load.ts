// Reads a repository, and refuses one whose state is not what our keys signed.
import { unique } from "../base/collections";
import { UserError } from "../base/errors";
import { LIMITS } from "../base/limits";
import type { Key } from "../pgp/keys";
import type { Listed, View } from "../store/store";
import { Distributions, DISTRIBUTIONS } from "./distributions";
import { indexesOf, parseIndexes, readIndexTexts, readUnlistedIndexes } from "./read-indexes";
import {
  absentRelease,
  fromInRelease,
  generationOf,
  isOurs,
  type Judge,
  misplacement,
  type Release,
  releaseForms,
  releasePaths,
  suiteNameOf,
  timeOf,
} from "./release";
import type { Stored } from "./repository";
import { siteFrom } from "./site";
import { copyOf, type Suite, suiteFrom } from "./suite";
import { auditIndexes, showDifference } from "./tampering";

export interface Scrutiny {
  /** With none, signatures are not checked: good enough to list a repository, never to change it. */
  keys: Key[];
  adopt: boolean;
  /** Whether every copy of every index is checked, and not only the one that is read. */
  thorough: boolean;
}

const RELEASE_FILE = /^(dists\/.+)\/(?:In)?Release$/;
/** An index has a small Release file of its own beside it. */
const INDEX_FOLDER = /^dists\/[^/]+\/(?!snapshots\/[^/]+$).+\/(?:binary-[^/]+|source)$/;
const INDEX_FILE = /^(dists\/[^/]+)\/[^/]+\/(?:binary-[^/]+\/Packages|source\/Sources)(?:\.\w+)?$/;
const GENERATION_FILE = /^(dists\/.+)\/generations\/\d+$/;

/** The folders of suites and snapshots. Other tools let a suite's name hold slashes, or leave its Release file out. */
export function foldersIn(listing: Listed[]): string[] {
  const files = listing.filter((file) => file.target === undefined);
  const folders = files.flatMap(({ path }) => (RELEASE_FILE.exec(path) ?? INDEX_FILE.exec(path))?.[1] ?? []);
  return unique(folders)
    .filter((folder) => !INDEX_FOLDER.test(folder))
    .sort();
}

export const generationPath = (folder: string, generation: number): string => `${folder}/generations/${generation}`;

function refusal(release: Release, other?: Release): UserError {
  const difference = other && !other.doubt ? showDifference(other.text, release.text) : "";
  const isForeign =
    release.verdict.issuers.length > 0 && release.verdict.signedBy.length === 0 && !release.verdict.forged;
  const rotation = isForeign ? "To change keys, give the old and the new one together. " : "";
  return new UserError(
    `${release.path} ${release.doubt ?? ""}.${difference}`,
    `Nothing was changed. ${rotation}If you trust all that the repository lists, take it over with "adopt: true" (--adopt).`,
  );
}

async function judged(folder: string, files: Map<string, Buffer>, judge: Judge): Promise<Release[]> {
  const forms = await releaseForms(folder, files, judge);
  return (forms.length ? forms : [absentRelease(folder)]).map((form) => ({
    ...form,
    doubt: form.doubt ?? misplacement(form),
  }));
}

async function loadSuite(
  view: View,
  paths: string[],
  forms: Release[],
  { keys, adopt, thorough }: Scrutiny,
): Promise<Suite> {
  const [first = absentRelease(""), second] = forms;
  if (first.doubt && keys.length && !adopt) throw refusal(first, second);
  // Adopting still prefers whatever can be verified, so that it repairs an edit rather than signing it.
  const release = forms.find((form) => !form.doubt) ?? first;
  const listed = indexesOf(release).map((index) => index.stem);
  const isVouchedFor = listed.length > 0 && (!release.doubt || keys.length === 0);
  const texts = isVouchedFor
    ? await readIndexTexts(view, release, listed)
    : await readUnlistedIndexes(view, release, paths);
  if (!isVouchedFor && texts.size > 0 && keys.length && !adopt)
    throw refusal({ ...release, doubt: "lists no index by its SHA-256" });
  const { altered, missing } =
    thorough && isVouchedFor ? await auditIndexes(view, release) : { altered: [], missing: [] };
  if (altered.length && !adopt && !(await view.isDisturbed())) {
    throw new UserError(
      altered.join("\n"),
      'Nothing was changed. Revert the edit, or restore what was signed with "debship refresh --adopt".',
    );
  }
  const suite = suiteFrom(suiteNameOf(release), release, [...texts.keys()], parseIndexes(release, texts));
  const isIntact = isVouchedFor && isOurs(release) && altered.length + missing.length === 0;
  const hasBothForms = second?.text === first.text && !second.doubt;
  const isDue = Boolean(first.doubt) || altered.length > 0 || (isOurs(release) && !(isIntact && hasBothForms));
  return { ...suite, isDue, published: { release, state: copyOf(suite), isIntact } };
}

async function loadGenerations(files: Map<string, Buffer>, judge: Judge): Promise<Map<string, Release[]>> {
  const generations = new Map<string, Release[]>();
  for (const [path, bytes] of files) {
    const folder = GENERATION_FILE.exec(path)?.[1];
    if (!folder) continue;
    const release = await fromInRelease(folder, path, bytes, judge);
    const name = suiteNameOf(release);
    const known = [...(generations.get(name) ?? []), { ...release, doubt: release.doubt ?? misplacement(release) }];
    generations.set(
      name,
      known.sort((a, b) => generationOf(b) - generationOf(a)),
    );
  }
  return generations;
}

/** `alsoNeeded` are small files that will be read later; asking for them now saves git a round trip. */
export async function load(
  view: View,
  scrutiny: Scrutiny,
  alsoNeeded: (suites: string[]) => string[] = () => [],
): Promise<Stored> {
  const judge: Judge = { keys: scrutiny.keys, trust: "ever" };
  const listing = await view.list("dists");
  const paths = listing.filter((file) => file.target === undefined).map((file) => file.path);
  const folders = foldersIn(listing);
  const suiteFolders = folders.filter((folder) => !folder.includes("/snapshots/"));
  const wanted = [
    ...folders.flatMap(releasePaths),
    ...paths.filter((path) => GENERATION_FILE.test(path)),
    DISTRIBUTIONS,
  ];
  await view.prefetch?.([...wanted, ...alsoNeeded(suiteFolders.map((folder) => folder.slice("dists/".length)))]);
  const files = await view.read(wanted, LIMITS.releaseFile);
  const [suites, snapshots]: [Suite[], Release[]] = [[], []];
  const formsByFolder = new Map(
    await Promise.all(folders.map(async (folder) => [folder, await judged(folder, files, judge)] as const)),
  );
  const indexPaths = suiteFolders.flatMap((folder) =>
    [...(formsByFolder.get(folder)?.[0]?.files.keys() ?? [])].map((path) => `${folder}/${path}`),
  );
  if (scrutiny.thorough) await view.prefetch?.(indexPaths);
  for (const [folder, forms] of formsByFolder) {
    if (suiteFolders.includes(folder)) suites.push(await loadSuite(view, paths, forms, scrutiny));
    else snapshots.push(...[forms.find((form) => !form.doubt) ?? forms[0] ?? []].flat());
  }
  const generations = await loadGenerations(files, judge);
  if (scrutiny.adopt || scrutiny.keys.length === 0)
    for (const release of [...snapshots, ...[...generations.values()].flat()]) release.doubt = undefined;
  const [latest] = suites
    .flatMap((suite) => suite.published?.release ?? [])
    .filter(isOurs)
    .sort((a, b) => timeOf(b) - timeOf(a));
  const distributions = new Distributions(files.get(DISTRIBUTIONS)?.toString());
  return { view, listing, suites, snapshots, generations, distributions, site: latest && siteFrom(latest.fields) };
}
