// Policy 12 wants manuals compressed with `gzip -9n`. Install targets leave them plain, or use a bare `gzip`.
import { posix } from "node:path";
import { UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { decompress } from "../../debian/compression/decompress";
import { gzip } from "../../debian/compression/gzip";
import { bytesOf, linkItem } from "../../debian/deb-writer";
import type { Draft } from "../draft/draft";

const MANUAL = /^usr\/share\/(man\/([^/]+\/)?man\w+\/[^/]+\.\d[a-z]*|info\/[^/]+\.info(-\d+)?)$/;
const CHANGELOG = /^usr\/share\/doc\/[^/]+\/(changelog|NEWS)(\.Debian)?$/;

const stagedIn = ({ items }: Draft) =>
  [...items.values()].filter(({ origin, type }) => origin === "root" && type !== "directory");

function compressPlain(draft: Draft): void {
  for (const item of stagedIn(draft).filter(({ path }) => MANUAL.test(path))) {
    const path = `${item.path}.gz`;
    draft.items.delete(item.path);
    if (draft.items.has(path)) continue;
    if (item.target) draft.add(linkItem(path, item.target.replace(/(\.gz)?$/, ".gz")));
    else draft.addFile(path, gzip(bytesOf(item)));
  }
  for (const item of draft.items.values()) {
    const target = item.target && posix.resolve("/", posix.dirname(item.path), item.target);
    if (!target || draft.find(target) || !MANUAL.test(target.slice(1)) || !draft.find(`${target}.gz`)) continue;
    draft.items.delete(item.path);
    draft.add(linkItem(`${item.path}.gz`, `${item.target ?? ""}.gz`));
  }
}

/** A header with no name and no time, and the mark of the best compression. */
const isAsPolicyWants = (packed: Buffer) => packed.toString("hex", 3, 9) === "000000000002";

/** The time in its header would also make each build differ from the last. What cannot be read stays as it is. */
async function compressAgain(draft: Draft): Promise<void> {
  for (const item of stagedIn(draft)) {
    const plainPath = /^(.+)\.gz$/.exec(item.path)?.[1] ?? "";
    if (item.target || !(MANUAL.test(plainPath) || CHANGELOG.test(plainPath))) continue;
    const packed = bytesOf(item);
    if (isAsPolicyWants(packed)) continue;
    try {
      draft.addOverStaged(item.path, gzip(await decompress(item.path, packed, LIMITS.textFile)));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
}

export async function compressStagedManuals(draft: Draft): Promise<void> {
  compressPlain(draft);
  await compressAgain(draft);
}
