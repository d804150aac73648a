// Reads a repository, and refuses one whose state is not what our keys signed.
import { isDefined, unique } from "../../base/collections";
import { UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import type { Key } from "../../pgp/keys";
import type { Listed, View } from "../../store/store";
import { trustedAliases } from "../model/aliases";
import { Distributions, DISTRIBUTIONS } from "../model/distributions";
import { indexesOf, parseIndexes, readIndexes, readUnlistedIndexes } from "../model/indexes";
import { profileFrom } from "../model/profile";
import {
  absentReleaseFile,
  fromInRelease,
  generationOf,
  isOurs,
  type Judge,
  misplacement,
  type ReleaseFile,
  releaseFilePaths,
  releaseFilesIn,
  suiteNameOf,
  timeOf,
} from "../model/release-file";
import type { Stored } from "../model/repository";
import { revisionOf } from "../model/state";
import { copyOf, type Suite, suiteFrom } from "../model/suite";
import { STATE_PATH } from "../model/table";
import { loadState, salvage } from "./load-state";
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
  const folders = files.map(({ path }) => (RELEASE_FILE.exec(path) ?? INDEX_FILE.exec(path))?.[1]).filter(isDefined);
  return unique(folders)
    .filter((folder) => !INDEX_FOLDER.test(folder))
    .sort();
}

export const generationPath = (folder: string, generation: number): string => `${folder}/generations/${generation}`;

function refusal(releaseFile: ReleaseFile, other?: ReleaseFile): UserError {
  const difference = other && !other.doubt ? showDifference(other.text, releaseFile.text) : "";
  const isForeign =
    releaseFile.verdict.issuers.length > 0 && releaseFile.verdict.signedBy.length === 0 && !releaseFile.verdict.forged;
  const rotation = isForeign ? "To change keys, give the old and the new key together. " : "";
  return new UserError(
    `${releaseFile.path} ${releaseFile.doubt ?? ""}.${difference}`,
    `Nothing was changed. ${rotation}If you trust everything that the repository lists, take it over with "adopt: true" (--adopt).`,
  );
}

async function judged(folder: string, files: Map<string, Buffer>, judge: Judge): Promise<ReleaseFile[]> {
  const forms = await releaseFilesIn(folder, files, judge);
  return (forms.length ? forms : [absentReleaseFile(folder)]).map((form) => ({
    ...form,
    doubt: form.doubt ?? misplacement(form),
  }));
}

async function loadSuite(
  view: View,
  paths: string[],
  forms: ReleaseFile[],
  { keys, adopt, thorough }: Scrutiny,
): Promise<Suite> {
  const [first = absentReleaseFile(""), second] = forms;
  if (first.doubt && keys.length && !adopt) throw refusal(first, second);
  // Adopting still prefers whatever can be verified, so that it repairs an edit rather than signing it.
  const releaseFile = forms.find((form) => !form.doubt) ?? first;
  const listed = indexesOf(releaseFile).map((index) => index.stem);
  const isVouchedFor = listed.length > 0 && (!releaseFile.doubt || keys.length === 0);
  const audit = thorough && isVouchedFor ? await auditIndexes(view, releaseFile) : undefined;
  const { altered = [], alteredPaths = [], missing = [], checked } = audit ?? {};
  const texts = isVouchedFor
    ? await readIndexes(view, releaseFile, listed, checked)
    : await readUnlistedIndexes(view, releaseFile, paths);
  if (!isVouchedFor && texts.size > 0 && keys.length && !adopt)
    throw refusal({ ...releaseFile, doubt: "lists no index by its SHA-256" });
  if (altered.length && !adopt && !(await view.isDisturbed())) {
    throw new UserError(
      altered.join("\n"),
      'Nothing was changed. Revert the edit, or restore what was signed with "debship refresh --adopt".',
    );
  }
  const suite = suiteFrom(suiteNameOf(releaseFile), releaseFile, [...texts.keys()], parseIndexes(releaseFile, texts));
  const isIntact = isVouchedFor && isOurs(releaseFile) && altered.length + missing.length === 0;
  const hasBothForms = second?.text === first.text && !second.doubt;
  const isDue = Boolean(first.doubt) || altered.length > 0 || (isOurs(releaseFile) && !(isIntact && hasBothForms));
  const packed = new Map([...(checked ?? [])].filter(([path]) => path.endsWith(".gz") && !releaseFile.doubt));
  return { ...suite, isDue, published: { releaseFile, state: copyOf(suite), isIntact, missing, alteredPaths, packed } };
}

async function loadGenerations(files: Map<string, Buffer>, judge: Judge): Promise<Map<string, ReleaseFile[]>> {
  const generations = new Map<string, ReleaseFile[]>();
  for (const [path, bytes] of files) {
    const folder = GENERATION_FILE.exec(path)?.[1];
    if (!folder) continue;
    const releaseFile = await fromInRelease(folder, path, bytes, judge);
    const name = suiteNameOf(releaseFile);
    const known = [
      ...(generations.get(name) ?? []),
      { ...releaseFile, doubt: releaseFile.doubt ?? misplacement(releaseFile) },
    ];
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
    ...folders.flatMap(releaseFilePaths),
    ...paths.filter((path) => GENERATION_FILE.test(path)),
    DISTRIBUTIONS,
    STATE_PATH,
  ];
  await view.prefetch?.([...wanted, ...alsoNeeded(suiteFolders.map((folder) => folder.slice("dists/".length)))]);
  const files = await view.read(wanted, LIMITS.releaseFile);
  const suites: Suite[] = [];
  const snapshots: ReleaseFile[] = [];
  const formsByFolder = new Map(
    await Promise.all(folders.map(async (folder) => [folder, await judged(folder, files, judge)] as const)),
  );
  const indexPaths = suiteFolders.flatMap((folder) =>
    [...(formsByFolder.get(folder)?.[0]?.files.keys() ?? [])].map((path) => `${folder}/${path}`),
  );
  if (scrutiny.thorough) await view.prefetch?.(indexPaths);
  for (const [folder, forms] of formsByFolder) {
    if (suiteFolders.includes(folder)) suites.push(await loadSuite(view, paths, forms, scrutiny));
    else snapshots.push(forms.find((form) => !form.doubt) ?? forms[0] ?? absentReleaseFile(folder));
  }
  const generations = await loadGenerations(files, judge);
  if (scrutiny.adopt || scrutiny.keys.length === 0)
    for (const releaseFile of [...snapshots, ...[...generations.values()].flat()]) releaseFile.doubt = undefined;
  const ours = suites
    .map((suite) => suite.published?.releaseFile)
    .filter(isDefined)
    .filter(isOurs);
  const serialOf = (releaseFile: ReleaseFile) => revisionOf(releaseFile)?.serial ?? 0;
  const [latest] = ours.toSorted((a, b) => serialOf(b) - serialOf(a) || timeOf(b) - timeOf(a));
  const state = await loadState(view, files.get(STATE_PATH), ours, judge);
  if (scrutiny.adopt) await salvage(view, state);
  const distributions = new Distributions(files.get(DISTRIBUTIONS)?.toString());
  return {
    view,
    listing,
    suites,
    snapshots,
    generations,
    distributions,
    state,
    aliases: trustedAliases(state, suites, listing, scrutiny.adopt),
    isAdopted: scrutiny.adopt,
    profile: latest && profileFrom(latest.fields),
  };
}
