import { createHash } from "node:crypto";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { UserError } from "./errors";
import { checkSize, KiB } from "./limits";

/** Bytes that can be read at any offset. A read past the end comes back short. */
export interface ByteSource {
  size: number;
  read(offset: number, length: number): Buffer;
}

export function bufferSource(bytes: Buffer): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** `knownSize` saves a system call, which counts over many small files. */
function openSource(path: string, knownSize?: number): ByteSource & { close(): void } {
  const file = openSync(path, "r");
  const size = knownSize ?? fstatSync(file).size;
  return {
    size,
    read(offset, length) {
      if (offset >= size) return Buffer.alloc(0);
      const bytes = Buffer.allocUnsafe(Math.min(length, size - offset));
      return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
    },
    close: () => closeSync(file),
  };
}

export function withSource<T>(path: string, work: (source: ByteSource) => T, knownSize?: number): T {
  const source = openSource(path, knownSize);
  try {
    return work(source);
  } finally {
    source.close();
  }
}

const CHUNK = 256 * KiB;

/** A file, or a range of it, in pieces. Synchronous, which is several times faster over many small files. */
export function* fileChunks(path: string, start = 0, length?: number): Generator<Buffer> {
  const source = openSource(path, length === undefined ? undefined : start + length);
  try {
    for (let at = start; at < source.size;) {
      const chunk = source.read(at, CHUNK);
      if (chunk.length === 0) throw new UserError(`${path} shrank while it was being read.`);
      at += chunk.length;
      yield chunk;
    }
  } finally {
    source.close();
  }
}

export function digest(algorithm: string, bytes: Uint8Array | string): string {
  return createHash(algorithm).update(bytes).digest("hex");
}

export function sha256(bytes: Uint8Array | string): string {
  return digest("sha256", bytes);
}

export function fileDigest(algorithm: string, path: string): string {
  const hash = createHash(algorithm);
  for (const chunk of fileChunks(path)) hash.update(chunk);
  return hash.digest("hex");
}

/** Gathers pieces in memory, and refuses to go past `limit`. */
export class BoundedBuffer {
  private readonly chunks: Uint8Array[] = [];
  private size = 0;

  constructor(private readonly limit: number) {}

  add(chunk: Uint8Array): void {
    this.size += chunk.length;
    checkSize("it", this.size, this.limit);
    this.chunks.push(chunk);
  }

  finish(): Buffer {
    return Buffer.concat(this.chunks);
  }
}

export async function collect(chunks: AsyncIterable<Uint8Array>, limit: number): Promise<Buffer> {
  const gathered = new BoundedBuffer(limit);
  for await (const chunk of chunks) gathered.add(chunk);
  return gathered.finish();
}
