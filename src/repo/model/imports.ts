// What was imported from upstreams. Each suite's Release file lists its record like an index, so it is signed too.
import { linesOf } from "../../base/text";
import { readIndexTexts } from "./indexes";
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
  /** It comes from a suite that was dropped, and only says whose name this is. */
  isInherited?: true;
}

export async function readImportsText(repo: Repository, { newImports, published }: Suite): Promise<string> {
  if (newImports !== undefined) return newImports;
  if (!published?.releaseFile.files.has(IMPORTS_PATH)) return "";
  const [text = ""] = (await readIndexTexts(repo.stored.view, published.releaseFile, [IMPORTS_PATH])).values();
  return text;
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
