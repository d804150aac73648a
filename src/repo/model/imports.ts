// What was imported from upstreams. Each suite's Release file lists its record like an index, so it is signed too.
import { TransientError, UserError } from "../../base/errors";
import { linesOf } from "../../base/text";
import { readIndexTexts } from "./indexes";
import type { ReleaseFile } from "./release-file";
import type { Repository } from "./repository";
import type { Suite } from "./suite";

/** Below the suite's folder. It holds a JSON line for each record. */
export const IMPORTS_PATH = "debship-imports";

/** One file of an upstream, which was downloaded once and is not to be downloaded again. */
export interface ImportRecord {
  /** `owner/name` on GitHub, in lower case, or the address of an APT repository. */
  upstream: string;
  /** GitHub's number for it, which outlives a new name. */
  upstreamId?: number;
  tag?: string;
  file: string;
  fileId?: number;
  size: number;
  sha256: string;
  /** The package that it is, or became. */
  name?: string;
  version?: string;
  architecture?: string;
  /** Why it was not published. */
  left?: string;
  /** The codename of the one distro that `left` speaks of, which may have no suite. */
  distro?: string;
  /** It comes from a suite that was dropped, and only says whose name this is. */
  isInherited?: true;
}

/** `undefined` if no copy is as it was signed. */
async function listedText(repo: Repository, releaseFile: ReleaseFile): Promise<string | undefined> {
  if (!releaseFile.files.has(IMPORTS_PATH)) return "";
  try {
    return (await readIndexTexts(repo.stored.view, releaseFile, [IMPORTS_PATH])).get(IMPORTS_PATH);
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof TransientError) throw error;
    return undefined;
  }
}

/** The state keeps a copy of each suite's record, by the suite's name: nothing else tells whose each package is. */
export const importCopies = ({ state }: Repository) => state.table<string>("imports");

async function rebuiltText(repo: Repository, { name }: Suite): Promise<string> {
  const lost = `dists/${name}/${IMPORTS_PATH} is missing`;
  const copy = (await importCopies(repo).load([name])).get(name);
  if (copy !== undefined) {
    repo.warnings.push(`${lost}, and is restored from the signed state.`);
    return copy;
  }
  let text: string | undefined;
  for (const generation of repo.stored.generations.get(name) ?? [])
    if (generation.verdict.signedBy.length && !generation.doubt) text ??= await listedText(repo, generation);
  repo.warnings.push(
    `${lost}. Earlier generations are used in its place, so the next import may download files again.`,
  );
  return text ?? "";
}

export async function readImportsText(repo: Repository, suite: Suite): Promise<string> {
  if (suite.newImports !== undefined || !suite.published) return suite.newImports ?? "";
  const text = await listedText(repo, suite.published.releaseFile);
  return text ?? (suite.newImports = await rebuiltText(repo, suite));
}

export async function readImports(repo: Repository, suite: Suite): Promise<ImportRecord[]> {
  const lines = (await readImportsText(repo, suite)).split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line) as ImportRecord);
}

export function writeImports(suite: Suite, records: ImportRecord[]): void {
  suite.newImports = linesOf(records.map((record) => JSON.stringify(record)));
}

/** Before `dropped` goes: what was promoted out of it must stay its upstream's. */
export async function handOverImports(repo: Repository, dropped: Suite): Promise<void> {
  const published = (await readImports(repo, dropped)).filter(({ name, left }) => name && !left);
  for (const suite of published.length ? [...repo.suites.values()].filter((each) => each !== dropped) : []) {
    const own = await readImports(repo, suite);
    const unclaimed = new Set(suite.entries.map(({ name }) => name));
    for (const { name = "", left } of own) if (!left) unclaimed.delete(name);
    const inherited = published.filter(({ name = "" }) => unclaimed.delete(name));
    if (inherited.length)
      writeImports(suite, [...own, ...inherited.map((record) => ({ ...record, isInherited: true as const }))]);
  }
}
