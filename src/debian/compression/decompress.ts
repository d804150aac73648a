import { pipeline, Readable } from "node:stream";
import { createGunzip, gunzipSync } from "node:zlib";
import { BoundedBuffer, collect } from "../../base/bytes";
import { errorCode, messageOf, UserError } from "../../base/errors";
import { formatSize, KiB, MiB } from "../../base/limits";
import { filterThrough, hasTool } from "../../base/process";
import { unxzInMemory } from "./unxz";

const TOOLS: Record<string, string> = { xz: "xz", lzma: "xz", zst: "zstd", bz2: "bzip2" };

const FORMATS = ["gz", ...Object.keys(TOOLS)];

const extension = (name: string) => FORMATS.find((format) => name.endsWith(`.${format}`));

/** Unpacks a stream of any size, by the ending of `name`. All but gzip need their tool installed. */
export async function* decompressStream(name: string, input: Iterable<Buffer>): AsyncGenerator<Buffer> {
  const format = extension(name);
  const tool = TOOLS[format ?? ""];
  if (tool) yield* filterThrough(tool, ["-dc"], input);
  else if (format) yield* gunzipStream(name, input);
  else yield* input;
}

async function* gunzipStream(name: string, input: Iterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    // Failures come out of the iteration. The callback only takes the abort that a reader causes by leaving early.
    yield* pipeline(
      Readable.from(input),
      createGunzip({ chunkSize: 256 * KiB }),
      () => undefined,
    ) as AsyncIterable<Buffer>;
  } catch (error) {
    throw new UserError(`${name} is damaged (${messageOf(error)}).`);
  }
}

async function unxz(bytes: Buffer, limit: number): Promise<Buffer> {
  try {
    return await unxzInMemory(bytes, limit);
  } catch (error) {
    // The library knows no SHA-256 check and few filters; the tool knows them all.
    if (error instanceof UserError || !hasTool("xz")) throw error;
    return collect(decompressStream(".xz", [bytes]), limit);
  }
}

const ZSTD_MAGIC = Buffer.from([0x28, 0xb5, 0x2f, 0xfd]);
const LARGEST_ZSTD_WINDOW = 128 * MiB;

/** The library allocates whatever window a frame asks for (RFC 8878, 3.1.1.1), so look before it does. */
function checkZstdWindows(bytes: Buffer): void {
  for (let at = bytes.indexOf(ZSTD_MAGIC); at >= 0; at = bytes.indexOf(ZSTD_MAGIC, at + 4)) {
    const descriptor = bytes.readUInt8(at + 4);
    const sizeAt = at + 5 + ((1 << (descriptor & 3)) >> 1);
    const isOneSegment = descriptor & 0x20;
    const declared = descriptor >> 6 < 2 ? 0 : bytes.readUInt32LE(sizeAt);
    const window = isOneSegment ? declared : 2 ** (10 + (bytes.readUInt8(at + 5) >> 3));
    if (window > LARGEST_ZSTD_WINDOW) throw new Error(`it needs a window of ${formatSize(window)}`);
  }
}

async function unzstd(bytes: Buffer, limit: number): Promise<Buffer> {
  checkZstdWindows(bytes);
  const { Decompress } = await import("fzstd");
  const output = new BoundedBuffer(limit);
  new Decompress((chunk) => output.add(chunk)).push(bytes, true);
  return output.finish();
}

async function bunzip(bytes: Buffer, limit: number): Promise<Buffer> {
  const { default: bzip2 } = await import("seek-bzip");
  const output = new BoundedBuffer(limit);
  let page = Buffer.allocUnsafe(64 * KiB);
  let filled = 0;
  const writeByte = (byte: number) => {
    page[filled++] = byte;
    if (filled < page.length) return;
    output.add(page);
    page = Buffer.allocUnsafe(page.length);
    filled = 0;
  };
  bzip2.decode(bytes, { writeByte }, true);
  output.add(page.subarray(0, filled));
  return output.finish();
}

/** Unpacks in memory, by the ending of `name`, with no tool installed. */
export async function decompress(name: string, bytes: Buffer, limit: number): Promise<Buffer> {
  try {
    switch (extension(name)) {
      case "gz":
        return gunzipSync(bytes, { maxOutputLength: limit });
      case "xz":
        return await unxz(bytes, limit);
      case "zst":
        return await unzstd(bytes, limit);
      case "bz2":
        return await bunzip(bytes, limit);
      default:
        return await collect(decompressStream(name, [bytes]), limit);
    }
  } catch (error) {
    const tooLarge = errorCode(error) === "ERR_BUFFER_TOO_LARGE";
    const cause = tooLarge ? `it is larger than the limit of ${formatSize(limit)}.` : messageOf(error);
    throw new UserError(`${name} cannot be unpacked: ${cause}`);
  }
}
