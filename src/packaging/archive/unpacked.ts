// A folder that somebody else's archive is unpacked into. Nothing that it says leads out of the folder.
import { closeSync, ftruncateSync, linkSync, mkdirSync, openSync, rmSync, symlinkSync, writeSync } from "node:fs";
import { join, posix } from "node:path";
import { quote, UserError } from "../../base/errors";
import { formatSize, GiB, KiB } from "../../base/limits";
import { scratchFolder } from "../../base/scratch";
import { FileTree, type Node } from "./tree";

/** docs/importing.md states these. */
export const UNPACK_LIMITS = { entries: 200_000, size: 8 * GiB, sizeOfAnyArchive: 2 * GiB, ratio: 100 };

export function mostBytes(archiveSize: number): number {
  const { size, sizeOfAnyArchive, ratio } = UNPACK_LIMITS;
  return Math.min(size, Math.max(sizeOfAnyArchive, ratio * archiveSize));
}

const ZEROS = Buffer.alloc(1024 * KiB);

/** Refuses what an archive holds or announces, if it is more than `mostBytes` or too many entries. */
export function checkLimits(entries: number, bytes: number, mostBytes: number): void {
  if (entries > UNPACK_LIMITS.entries)
    throw new UserError(`it contains more than the limit of ${UNPACK_LIMITS.entries} entries.`);
  if (bytes > mostBytes) throw new UserError(`it unpacks to more than the limit of ${formatSize(mostBytes)}.`);
}

export function checkStaysInside(name: string): void {
  if (name.split("/").includes("..")) throw new UserError(`it contains ${quote(name)}, which leads out of its folder.`);
}

function toPath(name: string): string {
  checkStaysInside(name);
  const parts = name.split("/").filter((part) => part !== "" && part !== ".");
  if (/[\p{Cc}\ufffd]/u.test(name) || parts.some((part) => Buffer.byteLength(part) > 246) || name.length > 2000)
    throw new UserError(`it contains ${quote(name)}, a name that dpkg cannot install.`);
  return parts.join("/");
}

/** What macOS leaves in the archives that it makes. */
const isLitter = (path: string) => /(^|\/)(__MACOSX(\/|$)|\._[^/]*$|\.DS_Store$)/.test(path);

export class Unpacked extends FileTree {
  /** What was unpacked into, around any wrapping folder. */
  readonly folder = this.top;
  private readonly mostBytes: number;
  private entries = 0;
  private bytes = 0;

  constructor(archiveSize: number) {
    super(scratchFolder());
    this.mostBytes = mostBytes(archiveSize);
  }

  /** Refuses what an archive announces, before any of it is unpacked. */
  expect(entries: number, bytes: number): void {
    checkLimits(this.entries + entries, this.bytes + bytes, this.mostBytes);
  }

  private spend(entries: number, bytes: number): void {
    this.expect(entries, bytes);
    this.entries += entries;
    this.bytes += bytes;
  }

  private makeFolder(path: string): void {
    const node = this.nodes.get(path);
    if (path === "" || path === "." || node?.type === "folder") return;
    if (node) throw new UserError(`it contains a folder ${quote(path)}, and a ${node.type} of the same name.`);
    this.makeFolder(posix.dirname(path));
    this.spend(1, 0);
    mkdirSync(join(this.folder, path));
    this.nodes.set(path, { type: "folder" });
  }

  /** As with tar, a later entry replaces an earlier one. */
  private claim(path: string, node: Node): string {
    const earlier = this.nodes.get(path);
    if (path === "" || earlier?.type === "folder")
      throw new UserError(`it contains a folder ${quote(path)}, and a ${node.type} of the same name.`);
    this.makeFolder(posix.dirname(path));
    this.spend(1, 0);
    if (earlier) rmSync(join(this.folder, path), { force: true });
    this.nodes.set(path, node);
    return join(this.folder, path);
  }

  /** An entry that is skipped counts against the limits too. */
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
    if (mode & 0o6000) this.warnings.push(`${path} has a set-uid or set-gid bit, which is removed.`);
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
    if (node?.type !== "file")
      return this.skip(0, `${path} is left out, because it is a hard link to a file that is not in the archive.`);
    if (path === target) return this.skip(0);
    this.spend(0, node.size);
    linkSync(join(this.folder, target), this.claim(path, node));
  }

  /** Links are made last, so that nothing is written through one. */
  addLink(name: string, target: string): void {
    this.claim(toPath(name), { type: "link", target });
  }

  /** Steps into the folder that wraps the content, and makes the links that stay inside it. */
  finish(): void {
    this.unwrap();
    const links: { path: string; target: string; isInside: boolean }[] = [];
    for (const [path, node] of this.nodes) {
      if (node.type === "link") links.push({ path, target: node.target, isInside: this.resolve(path) !== undefined });
    }
    for (const { path, target, isInside } of links) {
      if (isInside) symlinkSync(target, join(this.top, path));
      else {
        this.nodes.delete(path);
        this.warnings.push(`${path} links to ${quote(target)}, which is not in the archive, so the link is left out.`);
      }
    }
  }
}
