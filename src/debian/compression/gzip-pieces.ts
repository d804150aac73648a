// A gzip file that is renewed without compressing again what has stayed the same. Its pieces refer to nothing outside
// themselves, and the header's extra field (RFC 1952, 2.3.1.1), which readers pass over, lists them.
import { createHash } from "node:crypto";
import { constants, deflateRawSync, gzipSync } from "node:zlib";
import { crc32 } from "./crc32";

/** No name and no time, but an extra field. */
const HEADER = Buffer.from([0x1f, 0x8b, 8, 4, 0, 0, 0, 0, 0, 3]);
const FIELD_ID = "Dp";
const TABLE_AT = HEADER.length + 6;
/** A row of the table is the start of a piece's SHA-256, and its compressed size. */
const KEY = 16;
const ROW = 20;
const MOST_ROWS = Math.floor((0xffff - 4) / ROW);
const LAST_BLOCK = Buffer.from([3, 0]);

function piecesOf(file: Buffer): Map<string, Buffer> {
  const pieces = new Map<string, Buffer>();
  const hasTable = HEADER.equals(file.subarray(0, HEADER.length)) && file.toString("latin1", 12, 14) === FIELD_ID;
  const end = hasTable ? TABLE_AT + file.readUInt16LE(14) : 0;
  for (let row = TABLE_AT, at = end; row < end; row += ROW)
    pieces.set(file.toString("hex", row, row + KEY), file.subarray(at, (at += file.readUInt32LE(row + KEY))));
  return pieces;
}

/** `earlier` must be trusted: its pieces are taken unseen. */
export function gzipInPieces(pieces: Buffer[], earlier: Buffer = Buffer.alloc(0)): Buffer[] {
  if (pieces.length < 2 || pieces.length > MOST_ROWS) return [gzipSync(Buffer.concat(pieces))];
  const known = piecesOf(earlier);
  const head = Buffer.alloc(TABLE_AT + pieces.length * ROW);
  const trailer = Buffer.alloc(8);
  HEADER.copy(head);
  head.writeUInt16LE(4 + pieces.length * ROW, 10);
  head.write(FIELD_ID, 12, "latin1");
  head.writeUInt16LE(pieces.length * ROW, 14);
  let checksum = 0;
  let size = 0;
  const packed = pieces.map((piece, at) => {
    const key = createHash("sha256").update(piece).digest().subarray(0, KEY);
    const bytes = known.get(key.toString("hex")) ?? deflateRawSync(piece, { finishFlush: constants.Z_SYNC_FLUSH });
    key.copy(head, TABLE_AT + at * ROW);
    head.writeUInt32LE(bytes.length, TABLE_AT + at * ROW + KEY);
    checksum = crc32(piece, checksum);
    size = size + piece.length;
    return bytes;
  });
  trailer.writeUInt32LE(checksum);
  trailer.writeUInt32LE(size % 2 ** 32, 4);
  return [head, ...packed, LAST_BLOCK, trailer];
}
