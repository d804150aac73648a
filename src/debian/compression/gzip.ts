// gzip output that is the same everywhere, with any number of threads: RFC 1952.
import { KiB } from "../../base/limits";
import { crc32 } from "./crc32";
import { deflateSegment, type Segment } from "./deflate";
import { deflateInParallel } from "./deflate-threads";
import { looksCompressed } from "./entropy";

const SEGMENT = 512 * KiB;
const WINDOW = 32 * KiB;

/** No name and no time; the ninth byte is how lintian recognises the best compression. */
const header = (level: number) => Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, level === 9 ? 2 : 0, 3]);

/** What is compressed already is stored as it is. `trailer` is filled in at the end. */
function* segmentsOf(input: Iterable<Buffer>, level: number, trailer: Buffer): Generator<Segment> {
  let dictionary: Uint8Array | undefined;
  const segment = (bytes: Buffer, isLast: boolean): Segment => {
    const made = looksCompressed(bytes) ? { bytes, isLast, level: 0 } : { bytes, isLast, level, dictionary };
    dictionary = new Uint8Array(bytes.subarray(-WINDOW));
    return made;
  };
  let gathered = Buffer.allocUnsafe(SEGMENT);
  let filled = 0;
  let checksum = 0;
  let size = 0;
  for (const chunk of input) {
    checksum = crc32(chunk, checksum);
    size += chunk.length;
    for (let at = 0; at < chunk.length;) {
      const copied = chunk.copy(gathered, filled, at);
      at += copied;
      filled = (filled + copied) % SEGMENT;
      if (filled > 0) continue;
      yield segment(gathered, false);
      gathered = Buffer.allocUnsafe(SEGMENT);
    }
  }
  yield segment(gathered.subarray(0, filled), true);
  trailer.writeUInt32LE(checksum);
  trailer.writeUInt32LE(size % 2 ** 32, 4);
}

export async function* gzipChunks(input: Iterable<Buffer>, level: number): AsyncGenerator<Uint8Array> {
  const trailer = Buffer.alloc(8);
  yield header(level);
  yield* deflateInParallel(segmentsOf(input, level, trailer));
  yield trailer;
}

export function gzip(content: Buffer, level = 9): Buffer {
  const trailer = Buffer.alloc(8);
  return Buffer.concat([header(level), ...Array.from(segmentsOf([content], level, trailer), deflateSegment), trailer]);
}
