// A folder that somebody else's archive is unpacked into. Nothing that it says leads out of the folder.
import { closeSync, ftruncateSync, linkSync, mkdirSync, openSync, rmSync, symlinkSync, writeSync } from "node:fs";
import { join, posix } from "node:path";
import { quote, UserError } from "../../base/errors";
import { formatSize, GiB, KiB } from "../../base/limits";
import { scratchFolder } from "../../base/scratch";

/** docs/importing.md states these. */
export const UNPACK_LIMITS = { entries: 200_000, size: 8 * GiB, sizeOfAnyArchive: 2 * GiB, ratio: 100 };

export function mostBytes(archiveSize: number): number {
  const { size, sizeOfAnyArchive, ratio } = UNPACK_LIMITS;
  return Math.min(size, Math.max(sizeOfAnyArchive, ratio * archiveSize));
}

export type Node = { type: "folder" } | { type: "file"; size: number } | { type: "link"; target: string };

const MOST_HOPS = 40;
const ZEROS = Buffer.alloc(1024 * KiB);

function toPath(name: string): string {
  const parts = name.split("/").filter((part) => part !== "" && part !== ".");
  if (parts.includes("..")) throw new UserError(`it holds ${quote(name)}, which leads out of its folder.`);
  if (/[\p{Cc}\ufffd]/u.test(name) || parts.some((part) => Buffer.byteLength(part) > 246) || name.length > 2000)
    throw new UserError(`it holds ${quote(name)}, a name that dpkg cannot install.`);
  return parts.join("/");
}

/** What macOS leaves in the archives that it makes. */
const isLitter = (path: string) => /(^|\/)(__MACOSX(\/|$)|\._[^/]*$|\.DS_Store$)/.test(path);

export class Unpacked {
  readonly folder = scratchFolder();
  /** The folder that the paths of `nodes` start from. */
  top = this.folder;
  readonly nodes = new Map<string, Node>();
  readonly warnings: string[] = [];
  private readonly mostBytes: number;
  private entries = 0;
  private bytes = 0;

  constructor(archiveSize: number) {
    this.mostBytes = mostBytes(archiveSize);
  }

  /** Refuses what an archive announces, before any of it is unpacked. */
  expect(entries: number, bytes: number): void {
    if (this.entries + entries > UNPACK_LIMITS.entries)
      throw new UserError(`it holds more than the limit of ${UNPACK_LIMITS.entries} entries.`);
    if (this.bytes + bytes > this.mostBytes)
      throw new UserError(`it unpacks to more than the limit of ${formatSize(this.mostBytes)}.`);
  }

  private spend(entries: number, bytes: number): void {
    this.expect(entries, bytes);
    this.entries += entries;
    this.bytes += bytes;
  }

  private makeFolder(path: string): void {
    const node = this.nodes.get(path);
    if (path === "" || path === "." || node?.type === "folder") return;
    if (node) throw new UserError(`it holds a folder ${quote(path)}, and a ${node.type} of the same name.`);
    this.makeFolder(posix.dirname(path));
    this.spend(1, 0);
    mkdirSync(join(this.folder, path));
    this.nodes.set(path, { type: "folder" });
  }

  /** As with tar, a later entry replaces an earlier one. */
  private claim(path: string, node: Node): string {
    const earlier = this.nodes.get(path);
    if (path === "" || earlier?.type === "folder")
      throw new UserError(`it holds a folder ${quote(path)}, and a ${node.type} of the same name.`);
    this.makeFolder(posix.dirname(path));
    this.spend(1, 0);
    if (earlier) rmSync(join(this.folder, path), { force: true });
    this.nodes.set(path, node);
    return join(this.folder, path);
  }

  /** An entry that is passed over counts against the limits too. */
  skip(size: number, warning?: string): void {
    this.spend(1, size);
    if (warning) this.warnings.push(warning);
  }

  addFolder(name: string): void {
    const path = toPath(name);
    if (isLitter(path) || path === "" || this.nodes.get(path)?.type === "folder") this.skip(0);
    else this.makeFolder(path);
  }

  /** `size` is what the archive announces, if it does. */
  async addFile(name: string, mode: number, size: number, content: AsyncIterable<Buffer>): Promise<void> {
    const path = toPath(name);
    const node = { type: "file" as const, size: 0 };
    this.expect(1, size);
    if (mode & 0o6000) this.warnings.push(`${path} is set-id, and loses that.`);
    if (isLitter(path)) {
      this.skip(0);
      for await (const chunk of content) this.spend(0, chunk.length);
      return;
    }
    const file = openSync(this.claim(path, node), "wx", mode & 0o111 ? 0o755 : 0o644);
    try {
      for await (const chunk of content) {
        this.spend(0, chunk.length);
        // Holes take no time and no disk, and are what an archive that means harm is made of.
        const isHole = chunk.equals(ZEROS.subarray(0, chunk.length));
        for (let done = 0; !isHole && done < chunk.length;)
          done += writeSync(file, chunk, done, chunk.length - done, node.size + done);
        node.size += chunk.length;
      }
      ftruncateSync(file, node.size);
    } finally {
      closeSync(file);
    }
  }

  addHardLink(name: string, targetName: string): void {
    const path = toPath(name);
    const target = toPath(targetName);
    const node = this.nodes.get(target);
    if (node?.type !== "file") return this.skip(0, `${path} links to no file of the archive, and is left out.`);
    if (path === target) return this.skip(0);
    this.spend(0, node.size);
    linkSync(join(this.folder, target), this.claim(path, node));
  }

  /** Links are made last, so that nothing is written through one. */
  addLink(name: string, target: string): void {
    this.claim(toPath(name), { type: "link", target });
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

  /** Makes the top of the tree what lies below `top`, for links too. */
  private lift(top: string): void {
    const below = [...this.nodes].filter(([path]) => path.startsWith(`${top}/`));
    this.nodes.clear();
    for (const [path, node] of below) this.nodes.set(path.slice(top.length + 1), node);
    this.top = join(this.top, top);
  }

  /** Steps into the one folder that most archives wrap their content in, and makes the links that stay inside it. */
  finish(): void {
    for (;;) {
      const [only, other] = [...this.nodes.keys()].filter((path) => !path.includes("/"));
      const isWrapper = only && !other && this.nodes.get(only)?.type === "folder" && !/^(s?bin|usr)$/.test(only);
      if (!isWrapper) break;
      this.lift(only);
    }
    const links: { path: string; target: string; isInside: boolean }[] = [];
    for (const [path, node] of this.nodes) {
      if (node.type === "link") links.push({ path, target: node.target, isInside: this.resolve(path) !== undefined });
    }
    for (const { path, target, isInside } of links) {
      if (isInside) symlinkSync(target, join(this.top, path));
      else {
        this.nodes.delete(path);
        this.warnings.push(`${path} links to ${quote(target)}, which is not in the archive, and is left out.`);
      }
    }
  }
}
