import { availableParallelism, totalmem } from "node:os";
import { quote, UserError } from "../../base/errors";
import { MiB } from "../../base/limits";
import { filterThrough } from "../../base/process";
import { gzipChunks } from "./gzip";
import { type Shape, xzSettings, zstdSettings } from "./tuning";

const FORMATS = {
  xz: { extension: ".xz", lowest: 0, highest: 9 },
  gzip: { extension: ".gz", lowest: 1, highest: 9 },
  zstd: { extension: ".zst", lowest: 1, highest: 19 },
  none: { extension: "", lowest: 0, highest: 0 },
};

export interface Compression {
  format: keyof typeof FORMATS;
  level?: number;
}

export function parseCompression(text: string): Compression | "auto" {
  const [, name, digits] = /^([a-z]+)(?::(\d+))?$/.exec(text.toLowerCase()) ?? [];
  if (name === "auto") return digits ? parseCompression(`xz:${digits}`) : "auto";
  if (!name || !Object.hasOwn(FORMATS, name)) {
    throw new UserError(`${quote(text)} is not a compression.`, "Use auto, xz, gzip, zstd or none, or one like xz:9.");
  }
  const format = name as Compression["format"];
  const { lowest, highest } = FORMATS[format];
  if (digits && (+digits < lowest || +digits > highest)) {
    throw new UserError(`${quote(text)} is out of range: ${format} has levels ${lowest} to ${highest}.`);
  }
  return { format, level: digits ? Number(digits) : undefined };
}

export function extensionOf(compression: Compression): string {
  return FORMATS[compression.format].extension;
}

/** Twice what a thread of xz takes at most. */
const MEMORY_PER_THREAD = 700 * MiB;

export function compress(
  input: Iterable<Buffer>,
  { format, level }: Compression,
  shape: Shape,
): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  // With two threads or more, xz writes the same bytes however many there are. With one it writes others.
  const threads = `-T${Math.max(2, Math.min(8, availableParallelism(), Math.floor(totalmem() / MEMORY_PER_THREAD)))}`;
  switch (format) {
    case "xz":
      return filterThrough("xz", ["-c", threads, ...(level === undefined ? xzSettings(shape) : [`-${level}`])], input);
    case "zstd":
      return filterThrough(
        "zstd",
        ["-cq", threads, ...(level === undefined ? zstdSettings(shape) : [`-${level}`])],
        input,
      );
    case "gzip":
      return gzipChunks(input, level ?? 6);
    case "none":
      return input;
  }
}
