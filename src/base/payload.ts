import { createHash, type Hash } from "node:crypto";
import { closeSync, openSync, writeFileSync } from "node:fs";
import { fileChunks } from "./bytes";
import { scratchPath } from "./scratch";

/** Content of any size that can be read again and again without being held in memory. */
export interface Payload {
  size: number;
  sha256: string;
  chunks(): Iterable<Uint8Array>;
}

export function hasPayload<T extends { payload?: Payload }>(file: T): file is T & { payload: Payload } {
  return file.payload !== undefined;
}

/** `others` are fed in the same pass. */
export function payloadOf(chunks: () => Iterable<Uint8Array>, others: Hash[] = []): Payload {
  const hash = createHash("sha256");
  let size = 0;
  for (const chunk of chunks()) {
    for (const each of [hash, ...others]) each.update(chunk);
    size += chunk.length;
  }
  return { size, sha256: hash.digest("hex"), chunks };
}

export function bytesPayload(content: Buffer | string): Payload {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return payloadOf(() => [bytes]);
}

export function filePayload(path: string): Payload {
  return payloadOf(() => fileChunks(path));
}

export function writeChunks(path: string, chunks: Iterable<Uint8Array>): void {
  const file = openSync(path, "w");
  try {
    for (const chunk of chunks) writeFileSync(file, chunk);
  } finally {
    closeSync(file);
  }
}

export function toScratchFile(payload: Payload): string {
  const path = scratchPath();
  writeChunks(path, payload.chunks());
  return path;
}

/** What `fetch` needs to stream a payload. It keeps a copy of any body that it might have to send to a redirect. */
export function streamedBody(payload: Payload) {
  const chunks = payload.chunks()[Symbol.iterator]();
  const body = new ReadableStream<Uint8Array>({
    pull(controller) {
      const next = chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: () => void chunks.return?.(),
  });
  return { body, duplex: "half", redirect: "error", window: null } as const;
}
