import { bytesPayload } from "../../base/payload";
import { importCopies, IMPORTS_PATH, readImportsText } from "../model/imports";
import type { Repository } from "../model/repository";
import type { Suite } from "../model/suite";
import type { Index } from "./index-files";

/** The record of imports is listed in the Release file like an index, and so is signed with the rest. */
export async function renderImports(repo: Repository, suite: Suite): Promise<Index[]> {
  const before = suite.published?.releaseFile.files.get(IMPORTS_PATH);
  const isInPlace = suite.published?.isIntact && repo.state.published && !repo.state.problem;
  if (suite.newImports === undefined && (!before || isInPlace)) return before ? [before] : [];
  const text = await readImportsText(repo, suite);
  (await importCopies(repo).load([suite.name])).set(suite.name, text);
  const payload = bytesPayload(text);
  return [{ path: IMPORTS_PATH, size: payload.size, hash: payload.sha256, payload }];
}
