// Writing and deleting the files for people. Each goes into the signed state, and the owner's own are never touched.
import { sha256 } from "../../base/bytes";
import { MiB } from "../../base/limits";
import { count } from "../../base/text";
import type { View, Write } from "../../store/store";
import { isAtRoot, listingDigest, type SiteRecord, type SiteRecords } from "../model/site-records";
import { type Damage, readSigned } from "../read/site-damage";

const PATHS_SHOWN = 10;
/** To ask a bucket about more new files than this, one by one, would cost more than a warning is worth. */
const MOST_ASKED_ABOUT = 200;

export function listOf(paths: string[]): string {
  const more = paths.length - PATHS_SHOWN;
  return paths.slice(0, PATHS_SHOWN).join(", ") + (more > 0 ? ` and ${count(more, "other file")}` : "");
}

/** Up to here a page is made once. Later ones are made for their hash, and again when they are written. */
const MOST_KEPT_IN_MEMORY = 24 * MiB;

/** Outside `put`, where a closure that names the bytes would keep those of every page. */
const chunksOf = (bytes: Buffer) => () => [bytes];

export class SiteWriter {
  readonly writes: Write[] = [];
  readonly deletions: string[] = [];
  /** All that was put, changed or not. */
  readonly ours = new Map<string, () => Buffer>();
  private readonly kept = new Set<string>();
  private readonly created: string[] = [];
  private bytesToWrite = 0;

  constructor(
    private readonly view: View,
    readonly records: SiteRecords,
    readonly isOwn: (path: string) => boolean,
    readonly damage: Damage,
  ) {}

  /** The text of those of `paths` that are as they were signed. */
  async read(paths: string[]): Promise<Map<string, string>> {
    const texts = new Map<string, string>();
    await this.records.load(paths);
    const signed = paths.filter((path) => this.records.get(path) && !this.damage.has(path));
    await readSigned(this.view, this.records, signed, this.damage, (path, bytes) => texts.set(path, bytes.toString()));
    return texts;
  }

  /** `make` may be called again whenever the content is needed, since thousands of pages would fill memory. */
  put(path: string, make: () => string | Buffer, facts: Partial<SiteRecord> = {}): void {
    if (this.isOwn(path)) return;
    const content = () => Buffer.from(make());
    const bytes = content();
    const before = this.records.get(path);
    const hash = sha256(bytes);
    const isSame = before?.sha256 === hash;
    this.ours.set(path, content);
    this.records.set(path, {
      ...(isSame ? before : { sha256: hash, checksum: this.view.checksums?.of(bytes) }),
      ...facts,
    });
    if (isSame && !this.damage.has(path)) return;
    if (!before) this.created.push(path);
    // A client that sees the new suite must find the mirror list that its packages need.
    const phase = path.endsWith("mirrors.txt") ? "switch" : "follow";
    this.bytesToWrite += bytes.length;
    const chunks = this.bytesToWrite <= MOST_KEPT_IN_MEMORY ? chunksOf(bytes) : () => [content()];
    this.writes.push({ path, phase, payload: { size: bytes.length, sha256: hash, chunks } });
  }

  /** Keeps a file whose content is costly to get, if it is in place with that hash. */
  keep(path: string, hash: string): boolean {
    const isInPlace = this.records.get(path)?.sha256 === hash && !this.damage.has(path);
    if (isInPlace) this.kept.add(path);
    return isInPlace;
  }

  delete(path: string): void {
    if (!this.records.get(path)) return;
    this.records.set(path, undefined);
    this.deletions.push(path);
  }

  /** Deletes what this run was bound to put if it were still wanted: files at the root, or with `isWhole`, all. */
  async deleteUnwanted(isWhole: boolean): Promise<void> {
    const due = isWhole ? await this.records.allPaths() : [...this.records.atRoot.keys(), ...this.damage.keys()];
    for (const path of due) if (!this.ours.has(path) && !this.kept.has(path)) this.delete(path);
  }

  /** What the store will list in `folders` after the change, for the state; nothing where it has no checksums. */
  async listingAfter(folders: string[]): Promise<string | undefined> {
    if (!this.view.checksums) return undefined;
    const listed = await this.view.checksums.listed(folders);
    for (const path of this.deletions) listed.delete(path);
    for (const { path } of this.writes) if (!isAtRoot(path)) listed.set(path, this.records.get(path)?.checksum ?? "");
    return [listingDigest(listed), ...folders].join(" ");
  }

  /** What the run does to files that somebody else has touched. */
  async warnings(): Promise<string[]> {
    const restored = (kind: string) =>
      [...this.damage].filter(([path, found]) => found === kind && this.ours.has(path)).map(([path]) => path);
    const planted = await this.view.existing(this.created.slice(0, MOST_ASKED_ABOUT));
    const changed = [...restored("changed"), ...planted];
    const deleted = restored("deleted");
    const warnings: string[] = [];
    if (changed.length)
      warnings.push(
        `Changed by somebody else, and restored: ${listOf(changed)}. To keep a file of your own there, add it to "own-files".`,
      );
    if (deleted.length) warnings.push(`Deleted by somebody else, and restored: ${listOf(deleted)}.`);
    return warnings;
  }
}
