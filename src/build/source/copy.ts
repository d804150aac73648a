// A private copy of the source, so that the user's tree stays as it was.
import { chmodSync, copyFileSync, mkdirSync, readdirSync, symlinkSync, utimesSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { quote, UserError } from "../../base/errors";
import { Folder } from "../../base/folder";
import { isFile, isFolder } from "../../base/paths";
import { writeChunks } from "../../base/payload";
import { run } from "../../base/process";
import { scratchFolder } from "../../base/scratch";
import { contentOf, type Item, writeArchive } from "../../debian/deb-writer";
import { itemsInside } from "../../packaging/draft/disk";
import { listIgnored } from "../../project/git";
import type { Project } from "../../project/project";

export function writeItems(items: Iterable<Item>, folder: string, time: number): void {
  for (const item of items) {
    const path = join(folder, item.path);
    mkdirSync(item.type === "directory" ? path : dirname(path), { recursive: true });
    if (item.target) symlinkSync(item.target, path);
    if (item.type !== "file") continue;
    writeChunks(path, contentOf(item));
    chmodSync(path, item.mode & 0o100 ? 0o755 : 0o644);
    // One time for all, or make would regenerate files by the order in which they were copied.
    utimesSync(path, time, time);
  }
}

async function unpack(tarball: string): Promise<string> {
  const folder = scratchFolder();
  await run("tar", [
    "--extract",
    "--no-same-owner",
    "--force-local",
    "--file",
    resolve(tarball),
    "--directory",
    folder,
  ]);
  const [only, another] = readdirSync(folder);
  return only && !another && isFolder(join(folder, only)) ? join(folder, only) : folder;
}

/** Copies a folder, without what git ignores and without `output`; or unpacks a tarball. */
export async function copySource(project: Project, source: string, output: string, destination: string): Promise<void> {
  if (!project.folder.has(source)) throw new UserError(`${quote(source)} does not exist.`, project.folder.hint);
  project.folder.refuseLfsPointer(source);
  const given = resolve(project.folder.path, source);
  const folder = isFile(given) ? await unpack(given) : given;
  const ignored = isFile(given) ? [] : ((await listIgnored(new Folder(given))) ?? []);
  // A source that is itself ignored, such as one that a step has downloaded, is taken whole.
  const unwanted = ignored[0]?.startsWith("./") ? [] : ignored;
  const skipped = new Set([resolve(project.folder.path, output), ...unwanted.map((path) => resolve(folder, path))]);
  mkdirSync(destination);
  writeItems(
    itemsInside(folder, "", (path) => skipped.has(path)),
    destination,
    project.time,
  );
}

/** The upstream tarball: the user's own if there is one, else the same bytes from every job that makes it. */
export async function writeUpstreamTarball(source: string, tree: string, stem: string, time: number): Promise<void> {
  const ending = isFile(source) ? /\.(?:tar\.|t)(gz|xz|bz2)$/.exec(source)?.[1] : undefined;
  if (ending) return copyFileSync(source, join(dirname(tree), `${stem}.orig.tar.${ending}`));
  const items = [...itemsInside(tree, "", (path) => path === `${tree}/debian` || path === `${tree}/.pc`)];
  const { file } = await writeArchive(items, { format: "gzip" }, time, stem.replace("_", "-"));
  copyFileSync(file, join(dirname(tree), `${stem}.orig.tar.gz`));
}
