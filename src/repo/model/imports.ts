import { readIndexTexts } from "./indexes";
import type { Repository } from "./repository";
import type { Suite } from "./suite";

/** Below the suite's folder. */
export const IMPORTS_PATH = "Imports";

export async function readImportsText(repo: Repository, { newImports, published }: Suite): Promise<string> {
  if (newImports !== undefined) return newImports;
  if (!published?.releaseFile.files.has(IMPORTS_PATH)) return "";
  const [text = ""] = (await readIndexTexts(repo.stored.view, published.releaseFile, [IMPORTS_PATH])).values();
  return text;
}
