// Putting an export into a folder that may hold a site. Only what an earlier export wrote is replaced or deleted.
import { fileDigest } from "../../base/bytes";
import { quote, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { isContained } from "../../base/paths";
import { bytesPayload } from "../../base/payload";
import { linesOf } from "../../base/text";
import { folderStore } from "../../store/folder";
import { readOne, type View, type Write } from "../../store/store";
import type { Tree } from "./tree";

/** The paths that the last export wrote. */
const MANIFEST = ".debship-export";

function phaseOf(path: string): Write["phase"] {
  return /^pool\/|\/by-hash\/|\.[du]?deb$/.test(path) ? "immutable" : path.endsWith("InRelease") ? "switch" : "follow";
}

async function commitInto(view: View, folder: string, tree: Tree): Promise<void> {
  const before = new Set(
    String((await readOne(view, MANIFEST, LIMITS.index)) ?? "")
      .split("\n")
      .filter(isContained),
  );
  const isSiteOwn = async (path: string) => !before.has(path) && (await view.existing([path])).has(path);
  const page = tree.get("index.html");
  if (page && (await isSiteOwn("index.html"))) tree.set("apt.html", page).delete("index.html");
  const writes: Write[] = [];
  const ours: string[] = [];
  for (const [path, payload] of tree) {
    const there = await view.fetch(path, Infinity);
    const isSame = there !== undefined && fileDigest("sha256", there) === payload.sha256;
    if (there && !isSame && !before.has(path))
      throw new UserError(
        `${quote(folder)} already contains ${path}, which was not written by an export.`,
        "Nothing was exported. Choose a separate folder, such as site/apt.",
      );
    if (!isSame) writes.push({ path, payload, phase: phaseOf(path) });
    if (!there || before.has(path)) ours.push(path);
  }
  writes.push({ path: MANIFEST, payload: bytesPayload(linesOf(ours.sort())), phase: "follow" });
  await view.commit({ message: "export", writes, deletions: [...before].filter((path) => !tree.has(path)) });
}

export async function writeExport(folder: string, tree: Tree): Promise<void> {
  const view = await folderStore(folder).open("write");
  try {
    await commitInto(view, folder, new Map(tree));
  } finally {
    view.close();
  }
}
