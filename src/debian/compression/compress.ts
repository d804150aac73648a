import { availableParallelism } from "node:os";
import { quote, UserError } from "../../base/errors";
import { filterThrough } from "../../base/process";
import { gzipChunks } from "./gzip";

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

// A hash-chain match finder and small blocks: several times faster than level 6, for a few percent in size.
const TUNED_XZ = ["--block-size=7MiB", "--lzma2=preset=6,mf=hc4,nice=32,depth=8"];

export function compress(
  input: Iterable<Buffer>,
  { format, level }: Compression,
): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  // With two threads or more, xz writes the same bytes however many there are. With one it writes others.
  const threads = `-T${Math.min(8, Math.max(2, availableParallelism()))}`;
  switch (format) {
    case "xz":
      return filterThrough("xz", ["-c", threads, ...(level === undefined ? TUNED_XZ : [`-${level}`])], input);
    case "zstd":
      return filterThrough("zstd", ["-cq", threads, `-${level ?? 12}`], input);
    case "gzip":
      // A fifth faster than level 6, for about a percent in size.
      return gzipChunks(input, level ?? 5);
    case "none":
      return input;
  }
}
