// Whether a bucket honours conditional writes. Stores differ, and those that do not seldom say so: it must be tried.
import { bytesPayload } from "../base/payload";
import { etagOf, NotImplemented, type S3Client } from "./s3-client";

/** The headers that allow a write only over the version `replaces`, or only where nothing is. */
export type Conditions = (replaces?: string) => Record<string, string>;

const spelling =
  (spell: (bare: string) => string): Conditions =>
  (replaces): Record<string, string> =>
    replaces ? { "if-match": spell(replaces.replace(/^W\/|"/g, "")) } : { "if-none-match": "*" };

/** HTTP wants the quotes. Some stores built on Ceph take an ETag only without them. */
const SPELLINGS = [spelling((etag) => `"${etag}"`), spelling((etag) => etag)];

/** Tries them on a throw-away object at `key`. Gives `undefined` for a store that cannot be relied on. */
export async function findConditions(client: S3Client, key: string): Promise<Conditions | undefined> {
  const put = (headers: Record<string, string>) =>
    client.request({ method: "PUT", key, headers, payload: bytesPayload("probe") }, etagOf);
  const etag = await put({});
  try {
    for (const conditions of etag ? SPELLINGS : []) {
      if ((await put(conditions(etag))) === undefined) continue;
      const isHeeded = (await put(conditions("0".repeat(32)))) === undefined && (await put(conditions())) === undefined;
      return isHeeded ? conditions : undefined;
    }
    return undefined;
  } catch (error) {
    if (error instanceof NotImplemented) return undefined;
    throw error;
  } finally {
    await client.request({ method: "DELETE", key }, etagOf);
  }
}
