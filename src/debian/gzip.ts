// gzip output that is the same everywhere. The zlib inside Node differs between its builds, so we deflate in JavaScript.
import crc32 from "crc-32";
import { constants, Deflate } from "pako";
import { KiB } from "../base/limits";
import { looksCompressed } from "./entropy";

const SEGMENT = 512 * KiB;
type Level = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** Each segment is deflated by itself, so that one which is already compressed can be stored as it is. */
function deflateSegment(segment: Buffer, level: number, last: boolean): Uint8Array[] {
  const output: Uint8Array[] = [];
  const deflate = new Deflate({ raw: true, level: looksCompressed(segment) ? 0 : (level as Level) });
  deflate.onData = (chunk) => output.push(chunk as Uint8Array);
  deflate.push(segment, last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH);
  return output;
}

export function* gzipChunks(input: Iterable<Buffer>, level: number): Generator<Uint8Array> {
  // No name and no time; the ninth byte is how lintian recognises the best compression.
  yield Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, level === 9 ? 2 : 0, 3]);
  const segment = Buffer.allocUnsafe(SEGMENT);
  let [filled, checksum, size] = [0, 0, 0];
  for (const chunk of input) {
    checksum = crc32.buf(chunk, checksum);
    size += chunk.length;
    for (let at = 0; at < chunk.length;) {
      const copied = chunk.copy(segment, filled, at);
      at += copied;
      filled = (filled + copied) % SEGMENT;
      if (filled === 0) yield* deflateSegment(segment, level, false);
    }
  }
  yield* deflateSegment(segment.subarray(0, filled), level, true);
  const trailer = Buffer.alloc(8);
  trailer.writeInt32LE(checksum);
  trailer.writeUInt32LE(size % 2 ** 32, 4);
  yield trailer;
}

export function gzip(content: Buffer, level = 9): Buffer {
  return Buffer.concat([...gzipChunks([content], level)]);
}
