// The option `app`: finding the files that it names, and joining the user's other options with them.
import { basename, dirname, join, posix, relative, resolve } from "node:path";
import { about, quote, UserError } from "../../base/errors";
import { Folder } from "../../base/folder";
import { isContained, isFile } from "../../base/paths";
import type { Description, Source } from "../../options/description";
import { readJar } from "../archive/jar";
import { type FileTree, readFiles, readFolder } from "../archive/tree";
import type { Command } from "./commands";
import { isJarName } from "./kinds/java";

/** What a checkout holds for its own workflows. */
const OF_CHECKOUT = [".github", "debship.yml", "debship.yaml"];

/** A glob such as target/*.jar also matches sources, tests and the jar from before shading. */
async function findOne(pattern: string, folder: Folder): Promise<string> {
  const matches = await folder.matching(pattern);
  const isStartable = (path: string) =>
    isJarName(path) && !basename(path).startsWith("original-") && readJar(folder.at(path))?.mainClass !== undefined;
  const startable = matches.length > 1 ? matches.filter(isStartable) : [];
  const [only, other] = startable.length ? startable : matches;
  if (only !== undefined && other === undefined) return only;
  throw new UserError(`${quote(pattern)} matches ${matches.join(", ")}.`, "Name one of them.");
}

/** With the jars that its manifest loads from its folder. */
function readWithClassPath(jar: string): FileTree {
  const folder = dirname(jar);
  const named = readJar(jar)?.classPath.map((path) => posix.normalize(path)) ?? [];
  return readFiles(folder, [basename(jar), ...named.filter((path) => isContained(path) && isFile(join(folder, path)))]);
}

/** `output` is the folder for the results, which is never packaged. */
export async function openApp(pattern: string, folder: Folder, output?: string): Promise<FileTree> {
  const path = await findOne(pattern, folder);
  const place = resolve(folder.at(path));
  const skipped = [...OF_CHECKOUT, ...(output ? [output] : [])].map((each) => resolve(folder.path, each));
  if (folder.isFolder(path)) {
    const tree = readFolder(place, (each) => skipped.includes(each));
    // A checkout's folder may be called anything.
    if (place !== folder.path) tree.folderName ??= basename(place);
    return tree;
  }
  if (isJarName(path)) return about(path, () => readWithClassPath(place));
  const { unpack } = await import("../archive/unpack");
  return about(path, () => unpack(place, basename(path)));
}

/** Whether it is laid out for / already, as `make install DESTDIR=...` leaves it. */
export function isStagedRoot({ nodes }: FileTree): boolean {
  const tops = [...nodes.keys()].filter((path) => !path.includes("/"));
  return tops.includes("usr") && tops.every((name) => ["usr", "etc", "var", "opt", "lib"].includes(name));
}

async function matchesIn(folder: Folder, pattern: string): Promise<string[]> {
  try {
    return (await folder.matching(pattern)).map((path) => resolve(folder.at(path)));
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** A path that the project does not have may be one inside the application, such as in its archive. */
async function locate<Entry extends Source>(entry: Entry, folder: Folder, tree: FileTree): Promise<Entry> {
  const isOnlyInside =
    (await matchesIn(folder, entry.source)).length === 0 &&
    (await matchesIn(new Folder(tree.top), entry.source)).length > 0;
  return isOnlyInside ? { ...entry, source: tree.at(entry.source) } : entry;
}

/**
 * Takes those of `binaries` out of the description that are files of the application. They become its commands, since
 * a copy in /usr/bin would not find its files.
 */
export async function takeCommands(description: Description, folder: Folder, tree: FileTree): Promise<Command[]> {
  description.files = await Promise.all(description.files.map((entry) => locate(entry, folder, tree)));
  const commands: Command[] = [];
  const others: Source[] = [];
  for (const entry of description.binaries) {
    const matches = await matchesIn(folder, (await locate(entry, folder, tree)).source);
    const inside = matches.map((path) => relative(tree.top, path)).filter((path) => tree.isFile(path));
    if (inside.length === 0) others.push(entry);
    for (const path of inside) {
      commands.push({ name: entry.name ?? basename(path).replace(/\.[jw]ar$/, ""), path });
    }
  }
  description.binaries = others;
  return commands;
}
