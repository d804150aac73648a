import { mapConcurrently } from "../base/collections";
import type { Reader } from "./store";

export const PARALLEL_REQUESTS = 8;

/** A `Reader` over a server that answers for one file at a time. */
export function remoteReader(one: {
  read(path: string, limit: number): Promise<Buffer | undefined>;
  fetch: Reader["fetch"];
  exists(path: string): Promise<boolean>;
}): Reader {
  return {
    fetch: one.fetch,
    async read(paths, limit) {
      const files = new Map<string, Buffer>();
      await mapConcurrently(paths, PARALLEL_REQUESTS, async (path) => {
        const bytes = await one.read(path, limit);
        if (bytes) files.set(path, bytes);
      });
      return files;
    },
    async existing(paths) {
      const answers = await mapConcurrently(paths, PARALLEL_REQUESTS, (path) => one.exists(path));
      return new Set(paths.filter((_, at) => answers[at]));
    },
  };
}
