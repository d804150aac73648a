// Writing binary packages: deb(5).
import { createHash } from "node:crypto";
import { closeSync, openSync, rmSync, statSync, writeFileSync } from "node:fs";
import { bufferSource, type ByteSource, fileChunks, withSource } from "../base/bytes";
import { sum } from "../base/collections";
import { KiB } from "../base/limits";
import { writeChunks } from "../base/payload";
import { meter, metered } from "../base/progress";
import { scratchPath } from "../base/scratch";
import { compareText, linesOf } from "../base/text";
import { AR_MAGIC, arHeader, arMember, arPadding } from "./ar";
import { compress, type Compression, extensionOf } from "./compression/compress";
import type { Shape } from "./compression/tuning";
import type { Stanza } from "./control";
import { BLOCK, TAR_END, tarHeader, type TarHeader, tarPadding } from "./tar-writer";

/** One thing in an archive. Its path has no leading slash. */
export interface Item extends Omit<TarHeader, "time"> {
  /** A file's bytes, or the path of a file that has them. */
  content?: Buffer | string;
}

const BY_ROOT = { owner: "root", group: "root" };

export function fileItem(path: string, content: Buffer, mode = 0o644): Item {
  return { path, type: "file", mode, size: content.length, content, ...BY_ROOT };
}

export function folderItem(path: string): Item {
  return { path, type: "directory", mode: 0o755, size: 0, ...BY_ROOT };
}

export function linkItem(path: string, target: string): Item {
  return { path, type: "symlink", mode: 0o777, size: 0, target, ...BY_ROOT };
}

export function contentOf({ content, size }: Item): Iterable<Buffer> {
  return typeof content === "string" ? fileChunks(content, 0, size) : [content ?? Buffer.alloc(0)];
}

export const bytesOf = (item: Item): Buffer => Buffer.concat([...contentOf(item)]);

export function withContent<T>({ content = Buffer.alloc(0), size }: Item, work: (source: ByteSource) => T): T {
  return typeof content === "string" ? withSource(content, work, size) : work(bufferSource(content));
}

/** With every parent folder, in dpkg's order: links last, so that none is unpacked before its target. */
function inArchiveOrder(items: Item[]): Item[] {
  const byPath = new Map([folderItem(""), ...items].map((item) => [item.path, item]));
  for (const { path } of items) {
    for (
      let end = path.lastIndexOf("/");
      end > 0 && !byPath.has(path.slice(0, end));
      end = path.lastIndexOf("/", end - 1)
    ) {
      byPath.set(path.slice(0, end), folderItem(path.slice(0, end)));
    }
  }
  const isLink = (item: Item) => Number(item.type === "symlink");
  return [...byPath.values()].sort((a, b) => isLink(a) - isLink(b) || compareText(a.path, b.path));
}

function* tarPieces(items: Item[], time: number, top: string, md5sums?: Map<string, string>): Generator<Buffer> {
  for (const item of items) {
    yield* tarHeader({
      ...item,
      time,
      path: `${top}/${item.path}${item.type === "directory" && item.path ? "/" : ""}`,
      sameAs: item.sameAs && `${top}/${item.sameAs}`,
    });
    if (item.sameAs) md5sums?.set(item.path, md5sums.get(item.sameAs) ?? "");
    if (item.type !== "file" || item.sameAs) continue;
    const hash = createHash("md5");
    for (const chunk of contentOf(item)) {
      hash.update(chunk);
      yield chunk;
    }
    md5sums?.set(item.path, hash.digest("hex"));
    yield tarPadding(item.size);
  }
  yield TAR_END;
}

/** Joins small pieces: a write to a pipe costs more than a copy. */
function* batched(pieces: Iterable<Buffer>): Generator<Buffer> {
  let batch: Buffer[] = [];
  let size: number = 0;
  for (const piece of pieces) {
    batch.push(piece);
    if ((size += piece.length) < 256 * KiB) continue;
    yield batch.length === 1 ? piece : Buffer.concat(batch);
    batch = [];
    size = 0;
  }
  yield Buffer.concat(batch);
}

const ELF_MAGIC = 0x7f454c46;
const MACHINE_AT = 18;
const X86_MACHINES = [3, 62];

/** Only large files are looked into: programs that matter are among them, and there are few. */
function shapeOf(items: Item[]): Shape {
  const stored = items.filter((item) => !item.sameAs);
  // Rounded up, with room for long names.
  const headers = sum(items.map(({ path }) => (path.length < 90 ? BLOCK : 3 * BLOCK))) + 4 * BLOCK;
  const size = headers + sum(stored.map((item) => item.size + tarPadding(item.size).length));
  const shares = { x86: 0, programs: 0 };
  for (const item of stored.filter((each) => each.size >= 64 * KiB)) {
    const start = withContent(item, (source) => source.read(0, MACHINE_AT + 2));
    if (start.readUInt32BE() === ELF_MAGIC)
      shares[X86_MACHINES.includes(start.readUInt16LE(MACHINE_AT)) ? "x86" : "programs"] += item.size;
  }
  return { size, mostly: shares.x86 > size / 2 ? "x86" : shares.programs > size / 2 ? "programs" : "text" };
}

export interface Archive {
  file: string;
  compression: Compression;
  items: Item[];
  md5sums: Map<string, string>;
  time: number;
}

/** Streams `items` into a compressed tar file, below the folder `top`. */
export async function writeArchive(
  unordered: Item[],
  compression: Compression,
  time: number,
  top = ".",
): Promise<Archive> {
  const archive = {
    file: scratchPath(),
    compression,
    items: inArchiveOrder(unordered),
    md5sums: new Map<string, string>(),
    time,
  };
  const shape = shapeOf(archive.items);
  const advance = meter("Compressing", shape.size);
  const tar = metered(batched(tarPieces(archive.items, time, top, archive.md5sums)), advance);
  const file = openSync(archive.file, "w");
  try {
    for await (const chunk of compress(tar, compression, shape)) writeFileSync(file, chunk);
    advance(shape.size);
  } finally {
    closeSync(file);
  }
  return archive;
}

export interface ControlData {
  control: Stanza;
  /** Lines of the conffiles list. */
  conffiles: string[];
  /** Maintainer scripts and the like. */
  files: Item[];
}

/** Puts a data archive and its control data together as a package at `path`. */
export async function writeDeb(path: string, data: Archive, { control, conffiles, files }: ControlData): Promise<void> {
  // As dpkg-gencontrol counts: files rounded up to a KiB and counted once, and one for anything else.
  const installedSize = sum(
    data.items.map((item) => (item.sameAs ? 0 : item.type === "file" ? Math.ceil(item.size / KiB) : 1)),
  );
  const description = control.get("Description");
  const complete = control
    .copy()
    .set("Description", undefined)
    .set("Installed-Size", String(installedSize))
    .set("Description", description);
  const isConffile = new Set(conffiles);
  const md5sums = [...data.md5sums]
    .filter(([name]) => !isConffile.has(`/${name}`))
    .map(([name, hash]) => `${hash}  ${name}`);
  const lists = Object.entries({ md5sums, conffiles }).filter(([, items]) => items.length > 0);
  const members = [
    fileItem("control", Buffer.from(complete.toString())),
    ...lists.map(([name, items]) => fileItem(name, Buffer.from(linesOf(items)))),
    ...files,
  ];
  const controlArchive = await writeArchive(
    members,
    { format: data.compression.format === "none" ? "none" : "gzip" },
    data.time,
  );
  function* member(name: string, { file, compression, time }: Archive) {
    const { size } = statSync(file);
    yield arHeader(name + extensionOf(compression), size, time);
    yield* fileChunks(file);
    yield arPadding(size);
    rmSync(file);
  }
  writeChunks(
    path,
    (function* () {
      yield AR_MAGIC;
      yield arMember("debian-binary", Buffer.from("2.0\n"), data.time);
      yield* member("control.tar", controlArchive);
      yield* member("data.tar", data);
    })(),
  );
}
