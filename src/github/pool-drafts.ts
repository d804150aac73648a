// The drafts that an upload to release assets leaves when it is cut short, as a large one is by the hourly quota.
import { sha256 } from "../base/bytes";
import { DAY, timestamp } from "../base/duration";
import type { Asset, Release } from "./releases";

/** Longer than a running publisher ever waits for a rate limit. */
const IDLE = 20 * 60;

const stampOf = (date?: string | null) => (date ?? "").replace(/\D/g, "").slice(0, 14);

/** Whether nothing has been done to one of our releases for `seconds`. */
export function isIdle({ tag_name, body, published_at, assets }: Release, seconds: number): boolean {
  const stamps = [
    ...(`${tag_name} ${body ?? ""}`.match(/\b\d{14}\b/g) ?? []),
    ...[published_at, ...assets.map((asset) => asset.created_at)].map(stampOf),
  ];
  const since = timestamp(Date.now() - seconds * 1000);
  return stamps.every((stamp) => stamp < since);
}

/** Equal for two runs that upload the very same files. */
export const batchOf = (hashes: string[]): string => `batch-${sha256(hashes.toSorted().join()).slice(0, 16)}`;

export const hashOf = ({ state, digest }: Asset): string =>
  (state === "uploaded" && digest?.replace("sha256:", "")) || "";

/**
 * Which drafts to go on with, and which are of no more use. One that another run may still be filling is taken only if
 * that run has the same `batch`, since neither then adds or deletes anything that the other would not.
 */
export function sortDrafts(drafts: Release[], batch: string, wanted: { hash: string; name: string }[]) {
  const missing = new Set(wanted.map(({ hash }) => hash));
  const names = new Set(wanted.map(({ name }) => name));
  const resumed: Release[] = [];
  const abandoned: Release[] = [];
  for (const draft of drafts.toSorted((a, b) => b.assets.length - a.assets.length)) {
    const isLeft = isIdle(draft, IDLE);
    if (!isLeft && !draft.body?.includes(batch)) continue;
    const isSuperseded = draft.assets.length === 0 || draft.assets.some(({ name }) => names.has(name));
    if (draft.assets.filter((asset) => missing.delete(hashOf(asset))).length > 0) resumed.push(draft);
    else if (isLeft && (isSuperseded || isIdle(draft, DAY))) abandoned.push(draft);
  }
  return { resumed, abandoned };
}
