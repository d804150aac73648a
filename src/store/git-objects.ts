// Moving single blobs in and out of a blobless clone.
import { createHash } from "node:crypto";
import { rmSync, statSync } from "node:fs";
import { withSource } from "../base/bytes";
import { unique } from "../base/collections";
import { TransientError } from "../base/errors";
import { checkSize } from "../base/limits";
import { type Payload, toScratchFile } from "../base/payload";
import { scratchPath } from "../base/scratch";
import { linesOf } from "../base/text";
import type { GitClient } from "./git-client";

export function blobId(payload: Pick<Payload, "size" | "chunks">): string {
  const hash = createHash("sha1").update(`blob ${payload.size}\0`);
  for (const chunk of payload.chunks()) hash.update(chunk);
  return hash.digest("hex");
}

export class Blobs {
  private readonly present = new Set<string>();
  private readonly loaded = new Map<string, { file: string; offset: number; size: number }>();
  private readonly idBySha256 = new Map<string, string>();

  constructor(private readonly git: GitClient) {}

  private async download(ids: string[]): Promise<void> {
    const missing = unique(ids).filter((id) => !this.present.has(id));
    if (missing.length === 0) return;
    await this.git.run(["fetch", "--no-tags", "--no-write-fetch-head", "--filter=blob:none", "--stdin", "origin"], {
      input: linesOf(missing),
    });
    for (const id of missing) this.present.add(id);
  }

  /** Downloads in one round trip, and unpacks into a scratch file, so that later reads need no process. */
  async load(wanted: string[]): Promise<void> {
    const ids = unique(wanted).filter((id) => !this.loaded.has(id));
    const outputFile = scratchPath();
    if (ids.length === 0) return;
    await this.download(ids);
    await this.git.run(["cat-file", "--batch=%(objectsize)"], { input: linesOf(ids), outputFile });
    withSource(outputFile, (source) => {
      let at = 0;
      for (const id of ids) {
        const [header] = /^\d+\n/.exec(source.read(at, 24).toString("latin1")) ?? [];
        if (!header) throw new TransientError(`The remote did not send the object ${id}.`);
        const offset = at + header.length;
        const size = Number(header);
        this.loaded.set(id, { file: outputFile, offset, size });
        at = offset + size + 1;
      }
    });
  }

  /** The content of each path, from its blob's id. */
  async read(idByPath: Map<string, string>, limit: number): Promise<Map<string, Buffer>> {
    await this.load([...idByPath.values()]);
    const contents = new Map<string, Buffer>();
    for (const [path, id] of idByPath) {
      const place = this.loaded.get(id);
      if (!place) continue;
      checkSize(path, place.size, limit);
      contents.set(
        path,
        withSource(place.file, (source) => source.read(place.offset, place.size)),
      );
    }
    return contents;
  }

  async save(path: string, id: string, limit: number): Promise<string> {
    const outputFile = scratchPath();
    await this.download([id]);
    await this.git.run(["cat-file", "blob", id], { outputFile });
    checkSize(path, statSync(outputFile).size, limit);
    return outputFile;
  }

  idOf(payload: Payload): string {
    const id = this.idBySha256.get(payload.sha256) ?? blobId(payload);
    this.idBySha256.set(payload.sha256, id);
    return id;
  }

  /** Stores each content once, however many attempts need it. */
  async write(payloads: Payload[]): Promise<void> {
    const fresh = new Map(
      payloads.map((payload) => [this.idOf(payload), payload] as const).filter(([id]) => !this.present.has(id)),
    );
    const files = [...fresh.values()].map(toScratchFile);
    await this.git.run(["hash-object", "-w", "--no-filters", "--stdin-paths"], { input: linesOf(files) });
    for (const file of files) rmSync(file);
    for (const id of fresh.keys()) this.present.add(id);
  }
}
