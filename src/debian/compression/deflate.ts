// Deflate that gives the same bytes everywhere. The zlib inside Node differs between its builds, so pako is the standard,
// and Node's own, which is four times as fast, is used only where it is seen to agree.
import { promisify } from "node:util";
import { constants, deflateRaw, deflateRawSync } from "node:zlib";
import { constants as pakoConstants, Deflate, type DeflateOptions } from "pako";
import { sha256 } from "../../base/bytes";
import { KiB } from "../../base/limits";

/** A stretch of a deflate stream, which any thread can make. */
export interface Segment {
  bytes: Uint8Array;
  level: number;
  isLast: boolean;
  /** What came just before it, and may be referred to. */
  dictionary?: Uint8Array;
}

export function deflateWithPako({ bytes, level, isLast, dictionary }: Segment): Uint8Array {
  const output: Uint8Array[] = [];
  // Without the legacy hash, pako follows the zlib of Node's official builds.
  const deflate = new Deflate({
    raw: true,
    level,
    legacyHash: false,
    ...(dictionary && { dictionary }),
  } as DeflateOptions);
  deflate.onData = (chunk) => output.push(chunk as Uint8Array);
  deflate.push(bytes, isLast ? pakoConstants.Z_FINISH : pakoConstants.Z_SYNC_FLUSH);
  return Buffer.concat(output);
}

function zlibOptions({ bytes, level, isLast, dictionary }: Segment) {
  const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  // With room for all of the output, a thread of the pool finishes without waiting for the main one.
  return { level, dictionary, finishFlush, chunkSize: bytes.length + 4 * KiB };
}

/** Enough to slide the window and fill several blocks, with matches of many lengths. */
export function probe(): Segment {
  const bytes = new Uint8Array(96 * KiB);
  for (let at = 0, state = 1; at < bytes.length; at++) {
    state = Math.imul(state, 1_103_515_245) + 12_345;
    bytes[at] = (state >>> 16) % (at & 4096 ? 5 : 61);
  }
  return { bytes: bytes.subarray(4 * KiB), dictionary: bytes.subarray(0, 4 * KiB), level: 6, isLast: false };
}

/** Of what pako makes of the probe. To ask pako itself would cost each run more than most gain. */
export const PROBE_DIGEST = "be45e134f7390be888e254f829c9b3df1ea9a886a6c09656946dc412c3ff7ef4";

let agrees: boolean | undefined;

export function zlibAgrees(): boolean {
  if (agrees === undefined) {
    const segment = probe();
    agrees = sha256(deflateRawSync(segment.bytes, zlibOptions(segment))) === PROBE_DIGEST;
  }
  return agrees;
}

/** At level 0 the size of the blocks follows that of the output buffer, so that level is always pako's. */
export function deflateSegment(segment: Segment): Uint8Array {
  return segment.level > 0 && zlibAgrees()
    ? deflateRawSync(segment.bytes, zlibOptions(segment))
    : deflateWithPako(segment);
}

/** With Node's zlib, whether it agrees or not, on a thread of Node's pool. */
export const deflateInPool = (segment: Segment): Promise<Uint8Array> =>
  promisify(deflateRaw)(segment.bytes, zlibOptions(segment));
