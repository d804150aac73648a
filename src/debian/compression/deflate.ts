// Deflate in JavaScript: the zlib inside Node differs between its builds, and would change a package's bytes.
import { constants, Deflate } from "pako";

type Level = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** A stretch of a deflate stream that refers to nothing before it, so that any thread can make it. */
export interface Segment {
  bytes: Uint8Array;
  level: number;
  isLast: boolean;
}

export function deflateSegment({ bytes, level, isLast }: Segment): Uint8Array {
  const output: Uint8Array[] = [];
  const deflate = new Deflate({ raw: true, level: level as Level });
  deflate.onData = (chunk) => output.push(chunk as Uint8Array);
  deflate.push(bytes, isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH);
  return Buffer.concat(output);
}
