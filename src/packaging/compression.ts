// What `compression: auto` chooses.
import type { ByteSource } from "../base/bytes";
import { sum } from "../base/collections";
import { KiB, MiB } from "../base/limits";
import { hasTool } from "../base/process";
import type { Compression } from "../debian/compression/compress";
import { deflateSegment } from "../debian/compression/deflate";
import { looksCompressed } from "../debian/compression/entropy";
import { type Item, withContent } from "../debian/deb-writer";
import type { Draft } from "./draft/draft";

const SAMPLE = 32 * KiB;
const STRIDE = 512 * KiB;

/** Where gzip saves less than this share, xz saves little more, in many times the time. */
const LEAST_SAVING = 0.04;

/** What gzip would save, judged by samples. It stops looking at `enough`. */
function savingIn(source: ByteSource, enough: number): number {
  let saving = 0;
  for (let start = 0; start < source.size && saving < enough; start += STRIDE) {
    const bytes = source.read(start, SAMPLE);
    if (looksCompressed(bytes)) continue;
    const share = 1 - deflateSegment({ bytes, level: 1, isLast: true }).length / bytes.length;
    saving += Math.max(0, share) * Math.min(STRIDE, source.size - start);
  }
  return saving;
}

function isIncompressible(items: Item[]): boolean {
  const total = sum(items.map((item) => item.size));
  if (total < MiB) return false;
  // Small files may resemble each other, which no sample of one would show.
  let allowance = total * LEAST_SAVING - sum(items.map(({ size }) => (size < SAMPLE ? size : 0)));
  for (const item of items) {
    if (item.size >= SAMPLE && allowance > 0) allowance -= withContent(item, (source) => savingIn(source, allowance));
  }
  return allowance > 0;
}

export function chooseCompression(draft: Draft): Compression {
  const { compression } = draft.description;
  if (compression !== "auto") {
    if (compression.format === "zstd") draft.warnings.push("compression: dpkg on Debian 11 cannot read zstd.");
    return compression;
  }
  if (isIncompressible([...draft.items.values()])) return { format: "gzip" };
  if (hasTool("xz")) return { format: "xz" };
  draft.warnings.push(
    "xz is not installed, so the package is compressed with gzip. Install xz-utils for a smaller one.",
  );
  return { format: "gzip" };
}
