import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parentPort, Worker } from "node:worker_threads";
import { deflateInPool, deflateSegment, type Segment, zlibAgrees } from "./deflate";

/** Few, because each has a heap of its own. */
const THREADS = Math.min(3, availableParallelism());

/** scripts/bundle/ writes it beside the bundle, which is CommonJS. */
const THREAD_ENTRY = "deflate-thread.js";

export function serveSegments(): void {
  parentPort?.on("message", (segment: Segment) => parentPort?.postMessage(deflateSegment(segment)));
}

function startThread() {
  const worker = new Worker(join(__dirname, THREAD_ENTRY));
  const waiting: { resolve: (bytes: Uint8Array) => void; reject: (error: unknown) => void }[] = [];
  worker.on("message", (bytes: Uint8Array) => waiting.shift()?.resolve(bytes));
  worker.on("error", (error) => waiting.shift()?.reject(error));
  return { worker, waiting };
}

/** Deflates in order. pako's threads start only once there is enough work to pay for them. */
export async function* deflateInParallel(
  segments: Iterable<Segment>,
  inPool = zlibAgrees(),
): AsyncGenerator<Uint8Array> {
  const threads: ReturnType<typeof startThread>[] = [];
  const pending: Promise<Uint8Array>[] = [];
  let worked = 0;
  const start = (segment: Segment): Promise<Uint8Array> => {
    if (segment.level === 0) return Promise.resolve(deflateSegment(segment));
    if (inPool) return deflateInPool(segment);
    if (++worked > 3 && threads.length < THREADS) threads.push(startThread());
    const thread = threads[worked % threads.length];
    if (!thread) return Promise.resolve(deflateSegment(segment));
    thread.worker.postMessage(segment);
    return new Promise((resolve, reject) => thread.waiting.push({ resolve, reject }));
  };
  try {
    for (const segment of segments) {
      pending.push(start(segment));
      const oldest = pending.length > 4 * THREADS && pending.shift();
      if (oldest) yield await oldest;
    }
    yield* pending;
  } finally {
    for (const { worker } of threads) void worker.terminate();
  }
}
