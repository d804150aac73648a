// Looking into a zip file that stays packed, such as a jar: PKWARE's APPNOTE.TXT, section 4.3.
// yauzl, which unpacks assets, cannot read one that has a script in front, nor just the start of an entry.
import { constants, inflateRawSync } from "node:zlib";
import type { ByteSource } from "../../base/bytes";
import { sum } from "../../base/collections";
import { UserError } from "../../base/errors";
import { checkSize, KiB, LIMITS } from "../../base/limits";
import { checkLimits, checkStaysInside, mostBytes } from "./unpacked";

export interface ZipEntry {
  size: number;
  /** At least its first `length` bytes, if it has that many. */
  read(length: number): Buffer;
}

const END = Buffer.from("PK\x05\x06", "latin1");
const END_64 = Buffer.from("PK\x06\x06", "latin1");
const CENTRAL_HEADER = 0x02014b50;
const CENTRAL_HEADER_SIZE = 46;
const LOCAL_HEADER_SIZE = 30;
/** The last records, with the longest comment. */
const LONGEST_TAIL = 66 * KiB;
/** Room for the code tables in front of deflated data. */
const DEFLATE_OVERHEAD = 512;

/** `shift` is the length of what was put in front after the offsets were written. */
function findDirectory(source: ByteSource): { start: number; size: number; shift: number } | undefined {
  const tailAt = Math.max(0, source.size - LONGEST_TAIL);
  const tail = source.read(tailAt, LONGEST_TAIL);
  const end = tail.lastIndexOf(END);
  if (end < 0 || end + 22 > tail.length) return undefined;
  const isWide = end >= 76 && tail.subarray(end - 76, end - 72).equals(END_64);
  const record = isWide ? end - 76 : end;
  const size = isWide ? Number(tail.readBigUInt64LE(record + 40)) : tail.readUInt32LE(record + 12);
  const offset = isWide ? Number(tail.readBigUInt64LE(record + 48)) : tail.readUInt32LE(record + 16);
  const start = tailAt + record - size;
  return start >= offset ? { start, size, shift: start - offset } : undefined;
}

function readStart(source: ByteSource, header: Buffer, shift: number, length: number): Buffer {
  const at = shift + header.readUInt32LE(42);
  try {
    const local = source.read(at, LOCAL_HEADER_SIZE);
    const start = at + LOCAL_HEADER_SIZE + local.readUInt16LE(26) + local.readUInt16LE(28);
    const packed = source.read(start, Math.min(header.readUInt32LE(20), length + DEFLATE_OVERHEAD));
    if (header.readUInt16LE(10) === 0) return packed;
    return inflateRawSync(packed, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: LIMITS.textFile });
  } catch {
    throw new UserError("it contains an entry that is damaged, or much larger than its declared size.");
  }
}

/** Its entries by name, within the limits for unpacking; `undefined` for a file that is no zip. */
export function readZipDirectory(source: ByteSource): Map<string, ZipEntry> | undefined {
  const found = findDirectory(source);
  if (!found) return undefined;
  checkSize("its list of entries", found.size, LIMITS.controlMember);
  const directory = source.read(found.start, found.size);
  const entries: [string, ZipEntry][] = [];
  for (let at = 0; at + CENTRAL_HEADER_SIZE <= directory.length;) {
    const header = directory.subarray(at, at + CENTRAL_HEADER_SIZE);
    if (header.readUInt32LE(0) !== CENTRAL_HEADER) return undefined;
    const nameEnd = at + CENTRAL_HEADER_SIZE + header.readUInt16LE(28);
    const name = directory.toString("latin1", at + CENTRAL_HEADER_SIZE, nameEnd);
    checkStaysInside(name);
    const read = (length: number) => readStart(source, header, found.shift, length);
    checkLimits(entries.push([name, { size: header.readUInt32LE(24), read }]), 0, 0);
    at = nameEnd + header.readUInt16LE(30) + header.readUInt16LE(32);
  }
  checkLimits(0, sum(entries.map(([, { size }]) => size)), mostBytes(source.size));
  return new Map(entries);
}
