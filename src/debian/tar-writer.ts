// GNU tar headers. The tar libraries write PAX headers for long or non-ASCII names, which `dpkg -i` rejects.

export interface TarHeader {
  path: string;
  type: "file" | "directory" | "symlink";
  mode: number;
  size: number;
  time: number;
  /** User and group by name, or as a number. */
  owner: string;
  group: string;
  target?: string;
  /** Makes a file a hard link to this earlier one. */
  sameAs?: string;
}

export const BLOCK = 512;
const TYPE_FLAGS = { file: "0", symlink: "2", directory: "5" };
const HARD_LINK = "1";
const ZEROS = Buffer.alloc(2 * BLOCK);
export const TAR_END: Buffer = ZEROS;

export function tarPadding(size: number): Buffer {
  return ZEROS.subarray(0, -size & (BLOCK - 1));
}

export function headerChecksum(block: Buffer): number {
  let total = 8 * 0x20;
  for (let at = 0; at < BLOCK; at++) if (at < 148 || at >= 156) total += block[at] ?? 0;
  return total;
}

function writeNumber(block: Buffer, offset: number, width: number, value: number): void {
  const octal = value.toString(8).padStart(width - 1, "0");
  if (octal.length < width) {
    block.write(octal, offset, "latin1");
  } else {
    block[offset] = 0x80;
    block.writeUIntBE(value, offset + width - 6, 6);
  }
}

function writeAccount(block: Buffer, idOffset: number, nameOffset: number, account: string): void {
  const numeric = /^\d+$/.test(account);
  writeNumber(block, idOffset, 8, numeric ? Number(account) : 0);
  if (!numeric) block.write(account, nameOffset, 32);
}

function headerBlock(header: TarHeader, flag: string): Buffer {
  const block = Buffer.alloc(BLOCK);
  Buffer.from(header.path).copy(block, 0, 0, 100);
  writeNumber(block, 100, 8, header.mode);
  writeAccount(block, 108, 265, header.owner);
  writeAccount(block, 116, 297, header.group);
  writeNumber(block, 124, 12, header.size);
  writeNumber(block, 136, 12, header.time);
  block.write(flag, 156, "latin1");
  if (header.target) Buffer.from(header.target).copy(block, 157, 0, 100);
  block.write("ustar  ", 257, "latin1");
  block.write(`${headerChecksum(block).toString(8).padStart(6, "0")}\0 `, 148, "latin1");
  return block;
}

function longName(flag: "L" | "K", name = ""): Buffer[] {
  if (Buffer.byteLength(name) <= 100) return [];
  const content = Buffer.from(`${name}\0`);
  const size = content.length;
  const header = { path: "././@LongLink", mode: 0o644, size, time: 0, owner: "root", group: "root" };
  return [headerBlock({ ...header, type: "file" }, flag), content, tarPadding(size)];
}

/** Everything that goes before an entry's content. */
export function tarHeader(header: TarHeader): Buffer[] {
  const { sameAs, path, type, target = sameAs } = header;
  const block = sameAs ? headerBlock({ ...header, size: 0, target }, HARD_LINK) : headerBlock(header, TYPE_FLAGS[type]);
  return [...longName("K", target), ...longName("L", path), block];
}
