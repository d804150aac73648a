// Reading SquashFS 4.0, as the Linux kernel's Documentation/filesystems/squashfs.rst describes it.
// Nothing is mounted, and every entry goes through `Unpacked`, with its limits.
import { inflateSync } from "node:zlib";
import { withSource } from "../../base/bytes";
import { UserError } from "../../base/errors";
import { KiB, LIMITS, MiB } from "../../base/limits";
import { decompress } from "../../debian/compression/decompress";
import type { Unpacked } from "./unpacked";

type Decompressor = (bytes: Buffer, limit: number) => Buffer | Promise<Buffer>;

/** By the number in the superblock. */
const DECOMPRESSORS = new Map<number, Decompressor>([
  [1, (bytes, limit) => inflateSync(bytes, { maxOutputLength: limit })],
  [4, (bytes, limit) => decompress("a block.xz", bytes, limit)],
  [6, (bytes, limit) => decompress("a block.zst", bytes, limit)],
]);

const SUPERBLOCK_SIZE = 96;
const METADATA_BLOCK_SIZE = 8 * KiB;
const METADATA_IS_STORED = 0x8000;
const DATA_IS_STORED = 1 << 24;
const NO_FRAGMENT = 0xffffffff;
const FRAGMENT_ENTRY_SIZE = 16;
/** Neighbours share their blocks, so a few are worth keeping. */
const KEPT_BLOCKS = 64;

const FOLDER = 1;
const FILE = 2;
const LINK = 3;
/** Added to the type of an inode that has wider fields. */
const EXTENDED = 7;

const damaged = () => new UserError("its file system is damaged.");

const wideNumber = (bytes: Buffer, at: number) => Number(bytes.readBigUInt64LE(at));

class Image {
  readonly blockSize: number;
  readonly rootInode: { block: number; offset: number };
  readonly inodeTable: number;
  readonly folderTable: number;
  readonly fragmentTable: number;
  private readonly decompressor: Decompressor;
  private readonly kept = new Map<number, Buffer>();

  constructor(
    private readonly file: string,
    private readonly start: number,
  ) {
    const superblock = this.bytes(0, SUPERBLOCK_SIZE);
    const decompressor = DECOMPRESSORS.get(superblock.readUInt16LE(20));
    if (!decompressor)
      throw new UserError("its file system is not compressed with gzip, xz or zstd, so debship cannot read it.");
    this.decompressor = decompressor;
    this.blockSize = superblock.readUInt32LE(12);
    this.rootInode = { block: superblock.readUInt32LE(34), offset: superblock.readUInt16LE(32) };
    this.inodeTable = wideNumber(superblock, 64);
    this.folderTable = wideNumber(superblock, 72);
    this.fragmentTable = wideNumber(superblock, 80);
    if (superblock.readUInt16LE(28) !== 4 || this.blockSize < 4 * KiB || this.blockSize > MiB) throw damaged();
  }

  bytes(at: number, length: number): Buffer {
    const bytes = withSource(this.file, (source) => source.read(this.start + at, length));
    if (bytes.length < length) throw damaged();
    return bytes;
  }

  private async block(at: number, length: number, isStored: boolean, limit: number): Promise<Buffer> {
    if (length === 0 || length > limit) throw damaged();
    const known = this.kept.get(at);
    if (known) return known;
    const bytes = this.bytes(at, length);
    const content = isStored ? bytes : await this.decompressor(bytes, limit);
    if (content.length === 0) throw damaged();
    if (this.kept.size === KEPT_BLOCKS) this.kept.clear();
    this.kept.set(at, content);
    return content;
  }

  /** `word` is its size on disk, with the flag. */
  dataBlock(at: number, word: number): Promise<Buffer> {
    return this.block(at, word % DATA_IS_STORED, word >= DATA_IS_STORED, this.blockSize);
  }

  async metadataBlock(at: number): Promise<{ content: Buffer; next: number }> {
    const word = this.bytes(at, 2).readUInt16LE();
    const length = word % METADATA_IS_STORED;
    const content = await this.block(at + 2, length, word >= METADATA_IS_STORED, METADATA_BLOCK_SIZE);
    return { content, next: at + 2 + length };
  }
}

/** Reads records, which run on from one metadata block into the next. */
class Cursor {
  private rest: Buffer = Buffer.alloc(0);

  constructor(
    private readonly image: Image,
    private nextBlock: number,
    private skipped: number,
  ) {}

  async read(length: number): Promise<Buffer> {
    while (this.rest.length < length) {
      const { content, next } = await this.image.metadataBlock(this.nextBlock);
      this.rest = Buffer.concat([this.rest, content.subarray(this.skipped)]);
      this.nextBlock = next;
      this.skipped = 0;
    }
    const record = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(length);
    return record;
  }
}

interface FileInode {
  start: number;
  size: number;
  fragment: number;
  offsetInFragment: number;
}

async function readFileInode(cursor: Cursor, isExtended: boolean): Promise<FileInode> {
  const fields = await cursor.read(isExtended ? 40 : 16);
  return {
    start: isExtended ? wideNumber(fields, 0) : fields.readUInt32LE(0),
    size: isExtended ? wideNumber(fields, 8) : fields.readUInt32LE(12),
    fragment: fields.readUInt32LE(isExtended ? 28 : 4),
    offsetInFragment: fields.readUInt32LE(isExtended ? 32 : 8),
  };
}

/** The block that holds the ends of several files. */
async function fragmentBlock(image: Image, index: number): Promise<Buffer> {
  const place = index * FRAGMENT_ENTRY_SIZE;
  const pointer = image.bytes(image.fragmentTable + 8 * Math.floor(place / METADATA_BLOCK_SIZE), 8);
  const entry = await new Cursor(image, wideNumber(pointer, 0), place % METADATA_BLOCK_SIZE).read(FRAGMENT_ENTRY_SIZE);
  return image.dataBlock(wideNumber(entry, 0), entry.readUInt32LE(8));
}

/** `cursor` is at the list of its blocks' sizes. */
async function* contentOf(image: Image, cursor: Cursor, inode: FileInode): AsyncGenerator<Buffer> {
  let at = inode.start;
  for (let done = 0; done < inode.size; done += image.blockSize) {
    const length = Math.min(image.blockSize, inode.size - done);
    let piece: Buffer;
    if (length < image.blockSize && inode.fragment !== NO_FRAGMENT) {
      piece = (await fragmentBlock(image, inode.fragment)).subarray(inode.offsetInFragment);
    } else {
      const word = (await cursor.read(4)).readUInt32LE();
      piece = word === 0 ? Buffer.alloc(length) : await image.dataBlock(at, word);
      at += word % DATA_IS_STORED;
    }
    if (piece.length < length) throw damaged();
    yield piece.subarray(0, length);
  }
}

async function* entriesOf(image: Image, inode: Cursor, isExtended: boolean): AsyncGenerator<[string, Cursor]> {
  const fields = await inode.read(isExtended ? 24 : 16);
  const block = image.folderTable + fields.readUInt32LE(isExtended ? 8 : 0);
  const listing = new Cursor(image, block, fields.readUInt16LE(isExtended ? 18 : 10));
  // The size counts three bytes for "." and "..", which are not stored.
  let left = (isExtended ? fields.readUInt32LE(4) : fields.readUInt16LE(8)) - 3;
  while (left > 0) {
    const header = await listing.read(12);
    left -= header.length;
    for (let count = header.readUInt32LE(0) + 1; count > 0; count--) {
      const entry = await listing.read(8);
      const name = await listing.read(entry.readUInt16LE(6) + 1);
      left -= entry.length + name.length;
      if (left < 0) throw damaged();
      yield [name.toString(), new Cursor(image, image.inodeTable + header.readUInt32LE(4), entry.readUInt16LE(0))];
    }
  }
}

/** A folder that holds itself ends at the limit on the length of a path. */
async function extract(image: Image, inode: Cursor, path: string, tree: Unpacked): Promise<void> {
  const header = await inode.read(16);
  const isExtended = header.readUInt16LE(0) > EXTENDED;
  const type = header.readUInt16LE(0) - (isExtended ? EXTENDED : 0);
  if (type === FOLDER) {
    tree.addFolder(path);
    for await (const [name, child] of entriesOf(image, inode, isExtended))
      await extract(image, child, path ? `${path}/${name}` : name, tree);
  } else if (type === FILE) {
    const file = await readFileInode(inode, isExtended);
    await tree.addFile(path, header.readUInt16LE(2), file.size, contentOf(image, inode, file));
  } else if (type === LINK) {
    const length = (await inode.read(8)).readUInt32LE(4);
    if (length > LIMITS.tarName) throw damaged();
    tree.addLink(path, (await inode.read(length)).toString());
  } else {
    tree.skip(0, `${path} is a device or pipe, and is left out.`);
  }
}

/** Unpacks the file system that starts at `offset` in `file`. */
export async function unsquash(file: string, offset: number, tree: Unpacked): Promise<void> {
  const image = new Image(file, offset);
  const { block, offset: offsetInBlock } = image.rootInode;
  await extract(image, new Cursor(image, image.inodeTable + block, offsetInBlock), "", tree);
}
