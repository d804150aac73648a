// The published tree, as far as the keys vouch for it.
import { isDefined, mapConcurrently } from "../../base/collections";
import { UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { bytesPayload, filePayload, type Payload } from "../../base/payload";
import type { ListedFile } from "../../debian/control";
import type { Key } from "../../pgp/keys";
import { PARALLEL_REQUESTS } from "../../store/remote-reader";
import type { View } from "../../store/store";
import { DISTRIBUTIONS } from "../model/distributions";
import { isAssetPath } from "../model/entry";
import { copiesOf, matches } from "../model/indexes";
import { LOG } from "../model/log";
import { readReleaseFiles, type ReleaseFile, releaseFilePaths } from "../model/release-file";
import type { Repository } from "../model/repository";
import { OLD_RETIRED } from "../model/pool-names";
import { partProblem, STATE_FOLDER } from "../model/table";
import { filesByPath } from "../render/clean-up";

/** Files by their path. */
export type Tree = Map<string, Payload>;

const refusal = (problem: string) =>
  new UserError(
    problem,
    'Nothing was exported. Revert the edit, or restore what was signed with "debship refresh --adopt".',
  );

async function addReleaseFiles(tree: Tree, view: View, releaseFile: ReleaseFile, keys: Key[]): Promise<void> {
  const forms = await readReleaseFiles(view, releaseFile.folder, { keys, trust: "ever" });
  for (const { path, doubt, text, bytes } of [releaseFile, ...forms]) {
    if (doubt) throw refusal(`${path} ${doubt}.`);
    if (text.trim() !== releaseFile.text.trim()) throw refusal(`${path} differs from ${releaseFile.path}.`);
    tree.set(path, bytesPayload(bytes));
  }
  const [, plain, signature] = releaseFilePaths(releaseFile.folder);
  for (const [path, bytes] of await view.read(tree.has(plain) ? [signature] : [], LIMITS.releaseFile))
    tree.set(path, bytesPayload(bytes));
}

/** Of an earlier generation's indexes, only the copies under their hashes are still its own. */
async function addIndexes(tree: Tree, view: View, releaseFile: ReleaseFile, isCurrent: boolean): Promise<void> {
  const copies = [...releaseFile.files.values()]
    .filter(({ path }) => !/^(In)?Release(\.gpg)?$/.test(path))
    .flatMap((file) => copiesOf(releaseFile, file).map((path) => [path, file] as const))
    .filter(([path]) => !tree.has(path) && (isCurrent || path.includes("/by-hash/")));
  const found = await view.read(
    copies.map(([path]) => path),
    LIMITS.index,
  );
  for (const [path, file] of copies) {
    const bytes = found.get(path);
    if (bytes && !matches(file, bytes)) throw refusal(`${path} does not match its hash in ${releaseFile.path}.`);
    if (bytes) tree.set(path, bytesPayload(bytes));
  }
}

/** Each file, checked against its hash. */
export async function fetchAll(repo: Repository, files: ListedFile[]): Promise<Payload[]> {
  await repo.stored.view.prefetch?.(files.map(({ path }) => path));
  return mapConcurrently(files, PARALLEL_REQUESTS, async (file) => filePayload(await repo.fetchFile(file)));
}

/** Pages takes no links, so a suite's other name becomes a copy. */
function addAliases(tree: Tree, { stored }: Repository): void {
  for (const [alias, suite] of stored.aliases) {
    const folder = `dists/${suite}/`;
    for (const [path, payload] of [...tree])
      if (path.startsWith(folder)) tree.set(`dists/${alias}/${path.slice(folder.length)}`, payload);
  }
}

async function addState(tree: Tree, { state, stored: { view } }: Repository): Promise<void> {
  if (state.problem) throw refusal(state.problem);
  if (!state.published) return;
  const parts = await view.read(
    state.listed.map(({ path }) => `${STATE_FOLDER}/${path}`),
    LIMITS.index,
  );
  for (const file of state.listed) {
    const problem = partProblem(file, parts.get(`${STATE_FOLDER}/${file.path}`));
    if (problem) throw refusal(problem);
  }
  for (const [path, bytes] of parts) tree.set(path, bytesPayload(bytes));
  tree.set(state.published.path, bytesPayload(state.published.bytes));
}

/**
 * dists/, pool/ and conf/. Earlier generations come too, for the clients that still hold one. Release assets stay where
 * they are.
 */
export async function signedTree(repo: Repository, keys: Key[]): Promise<Tree> {
  const { view, suites, snapshots, generations } = repo.stored;
  const current = [...suites.map(({ published }) => published?.releaseFile).filter(isDefined), ...snapshots];
  const earlier = [...generations.values()].flat().filter(({ doubt }) => !doubt);
  const tree: Tree = new Map();
  for (const releaseFile of current) await addReleaseFiles(tree, view, releaseFile, keys);
  for (const { path, bytes } of earlier) tree.set(path, bytesPayload(bytes));
  const listed = new Map<string, ListedFile>();
  for (const releaseFile of [...earlier, ...current]) {
    await addIndexes(tree, view, releaseFile, current.includes(releaseFile));
    const files = filesByPath((await repo.stateOf(releaseFile)).entries);
    const needed = current.includes(releaseFile) ? files.keys() : await view.existing([...files.keys()]);
    for (const file of [...needed].map((path) => files.get(path)).filter(isDefined)) listed.set(file.path, file);
  }
  addAliases(tree, repo);
  await addState(tree, repo);
  const pool = [...listed.values()].filter(({ path }) => !isAssetPath(path));
  for (const [at, payload] of (await fetchAll(repo, pool)).entries()) tree.set(pool[at]?.path ?? "", payload);
  // These are only records: apt does not read them.
  for (const [path, bytes] of await view.read([DISTRIBUTIONS, LOG, OLD_RETIRED], LIMITS.index))
    tree.set(path, bytesPayload(bytes));
  return tree;
}
