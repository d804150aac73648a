import { bytesPayload } from "../../base/payload";
import { IMPORTS_PATH, readImportsText } from "../model/imports";
import type { Repository } from "../model/repository";
import type { Suite } from "../model/suite";
import type { Index } from "./index-files";

/** The record of imports is listed in the Release file like an index, and so is signed with the rest. */
export async function renderImports(repo: Repository, suite: Suite): Promise<Index[]> {
  const before = suite.published?.releaseFile.files.get(IMPORTS_PATH);
  if (suite.newImports === undefined && (!before || suite.published?.isIntact)) return before ? [before] : [];
  const payload = bytesPayload(await readImportsText(repo, suite));
  return [{ path: IMPORTS_PATH, size: payload.size, hash: payload.sha256, payload }];
}
