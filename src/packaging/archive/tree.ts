// The files of an application, in a folder on disk. Whoever reads them changes nothing there.
import { statSync } from "node:fs";
import { join } from "node:path";
import { withSource } from "../../base/bytes";
import { KiB } from "../../base/limits";
import { compareText } from "../../base/text";
import { itemsInside } from "../draft/disk";

export type Node = { type: "folder" } | { type: "file"; size: number } | { type: "link"; target: string };

const MOST_HOPS = 40;

/** Folders whose name says where their content belongs, so that they are no mere wrapping. */
const MEANINGFUL_FOLDER = /^(s?bin|usr)$/;

export class FileTree {
  readonly nodes = new Map<string, Node>();
  readonly warnings: string[] = [];
  /** The name of the folder that holds it all, where it came with one. */
  folderName?: string;
  /** It was the content of an AppImage. */
  isAppImage = false;

  /** `top` is the folder that the paths of `nodes` start from. */
  constructor(public top: string) {}

  /** The paths of its regular files, in a fixed order. */
  get files(): string[] {
    const files = [...this.nodes].filter(([, { type }]) => type === "file");
    return files.map(([path]) => path).sort(compareText);
  }

  /** Where `path` ends after every link, as the kernel would find it; `undefined` if that is outside or nowhere. */
  resolve(path: string): string | undefined {
    const reached: string[] = [];
    const ahead: string[] = path.split("/");
    for (let hops = 0, part = ahead.shift(); part !== undefined; part = ahead.shift()) {
      if (part === ".." && reached.pop() === undefined) return undefined;
      if (["", ".", ".."].includes(part)) continue;
      const node = this.nodes.get([...reached, part].join("/"));
      if (!node) return undefined;
      if (node.type !== "link") reached.push(part);
      else if (/^(\/|$)|\p{Cc}/u.test(node.target) || ++hops > MOST_HOPS) return undefined;
      else ahead.unshift(...node.target.split("/"));
    }
    return reached.join("/");
  }

  /** Whether it is a file, or a link that leads to one. */
  isFile(path: string): boolean {
    return this.nodes.get(this.resolve(path) ?? "")?.type === "file";
  }

  /** The absolute path. */
  at(path: string): string {
    return join(this.top, path);
  }

  /** The first bytes of a file. Empty where there is no such file. */
  read(path: string, length = 4 * KiB): Buffer {
    return this.isFile(path) ? withSource(this.at(path), (source) => source.read(0, length)) : Buffer.alloc(0);
  }

  /** The start of a file, a character for each byte. */
  text(path: string, length?: number): string {
    return this.read(path, length).toString("latin1");
  }

  /** Steps into the one folder that most archives wrap their content in. */
  unwrap(): void {
    for (;;) {
      const [only, other] = [...this.nodes.keys()].filter((path) => !path.includes("/"));
      if (!only || other || this.nodes.get(only)?.type !== "folder" || MEANINGFUL_FOLDER.test(only)) return;
      const below = [...this.nodes].filter(([path]) => path !== only);
      this.nodes.clear();
      for (const [path, node] of below) this.nodes.set(path.slice(only.length + 1), node);
      this.top = join(this.top, only);
      this.folderName = only;
    }
  }
}

/** A folder of the user's own. `skip` is asked about absolute paths. */
export function readFolder(folder: string, skip: (path: string) => boolean): FileTree {
  const tree = new FileTree(folder);
  for (const { path, type, size, target } of itemsInside(folder, "", skip)) {
    if (target !== undefined) tree.nodes.set(path, { type: "link", target });
    else tree.nodes.set(path, type === "directory" ? { type: "folder" } : { type: "file", size });
  }
  tree.unwrap();
  return tree;
}

/** Some of the files of a folder. `paths` start from it, and do not leave it. */
export function readFiles(folder: string, paths: string[]): FileTree {
  const tree = new FileTree(folder);
  for (const path of paths) {
    for (const { index } of path.matchAll(/\//g)) tree.nodes.set(path.slice(0, index), { type: "folder" });
    tree.nodes.set(path, { type: "file", size: statSync(tree.at(path)).size });
  }
  return tree;
}
