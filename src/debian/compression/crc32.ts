import zlib from "node:zlib";
import { buf } from "crc-32";

/** Node has its own from 20.15, which is many times as fast. */
const native = (zlib as Partial<typeof zlib>).crc32;

export function crc32(bytes: Uint8Array, before: number): number {
  // zlib takes an empty buffer for a request to start afresh.
  return native && bytes.length > 0 ? native(bytes, before) : buf(bytes, before | 0) >>> 0;
}
