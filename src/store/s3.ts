// A bucket has no transactions, only conditional writes to one object. So a change uploads what is new under unused
// names, and commits by replacing one object, the head, with a journal of what remains to be overwritten. Anyone who
// finds a journal may carry it out; each overwrite names the version it replaces, so a late one changes nothing.
import { randomUUID } from "node:crypto";
import { posix } from "node:path";
import type { Response } from "undici";
import { collect, digest } from "../base/bytes";
import { mapConcurrently } from "../base/collections";
import { DAY } from "../base/duration";
import { about, quote, UserError } from "../base/errors";
import { contentType, saveBody } from "../base/http";
import { LIMITS } from "../base/limits";
import { assertContained, urlPath } from "../base/paths";
import { bytesPayload, type Payload } from "../base/payload";
import { announce, asUpload } from "../base/progress";
import { backOff } from "../base/retry";
import { scratchPath } from "../base/scratch";
import { isTextList, parseJournal } from "./journal";
import { PARALLEL_REQUESTS, remoteReader } from "./remote-reader";
import { bodyOf, etagOf, S3Client } from "./s3-client";
import { type Conditions, findConditions } from "./s3-conditions";
import { type Change, PHASES, type Store, type View, type Write } from "./store";

interface Journal {
  id: string;
  overwrites: { path: string; phase: Write["phase"]; source: string; replaces?: string }[];
  deletions: string[];
}

const isJournal = ({ id, overwrites, deletions }: Journal) =>
  isTextList([id, ...overwrites.flatMap(({ path, source }) => [path, source])]) && isTextList(deletions);

interface Head {
  etag?: string;
  journal?: Journal;
}

const HEAD = ".debship/head";
const STAGED = ".debship/staged/";
const MOST_STALLS = 4;
const MOST_JOURNALS = 100;

/** Only these addresses never get other bytes. */
const isForEver = (path: string) => /^pool\/|\/by-hash\//.test(path);

const isPending = ({ journal }: Head) =>
  Boolean(journal?.overwrites.length ?? 0) || Boolean(journal?.deletions.length ?? 0);

export class S3Store implements Store {
  /** Known only on AWS: the endpoint of another store is seldom its public address. */
  readonly publicUrl?: string;
  private readonly client: S3Client;
  private readonly prefix: string;
  private conditions?: Promise<Conditions>;

  constructor(
    readonly name: string,
    private readonly isSinglePublisher = false,
  ) {
    const [, bucket, prefix = ""] = /^s3:\/\/([a-z0-9][\w.-]+)\/?(.*?)\/*$/.exec(name) ?? [];
    if (!bucket) throw new UserError(`${quote(name)} is not s3://bucket or s3://bucket/prefix.`);
    this.client = new S3Client(bucket);
    this.prefix = prefix && assertContained(prefix);
    if (this.client.isAws) this.publicUrl = this.client.bucketUrl + (prefix && `/${urlPath(prefix)}`);
  }

  private key(path: string): string {
    return posix.join(this.prefix, assertContained(path));
  }

  private get<T>(path: string, consume: (response: Response) => Promise<T>): Promise<T | undefined> {
    return this.client.request({ method: "GET", key: this.key(path) }, (response) =>
      about(path, () => consume(response)),
    );
  }

  private stat(path: string): Promise<Response | undefined> {
    return this.client.request({ method: "HEAD", key: this.key(path) }, (response) => response);
  }

  private async chooseConditions(): Promise<Conditions> {
    const found = await findConditions(this.client, this.key(`${STAGED}probe-${randomUUID()}`));
    if (found || this.isSinglePublisher) return found ?? (() => ({}));
    throw new UserError(
      `${this.name} does not support conditional writes (If-Match and If-None-Match), so two publishers at once would lose packages.`,
      'Nothing was changed. If only one run ever writes to it at a time, set "single-publisher: true" (--single-publisher).',
    );
  }

  /** Writes only over the version `replaces`, or where nothing is. Gives the new version. */
  private async put(path: string, payload: Payload, replaces?: string): Promise<string | undefined> {
    const conditions = await (this.conditions ??= this.chooseConditions());
    const headers = {
      "content-type": contentType(path),
      "cache-control": isForEver(path) ? "public, max-age=31536000, immutable" : "no-cache",
      "x-amz-meta-sha256": payload.sha256,
      ...conditions(replaces),
    };
    return this.client.request({ method: "PUT", key: this.key(path), headers, payload }, etagOf);
  }

  private async remove(paths: string[]): Promise<void> {
    await mapConcurrently(paths, PARALLEL_REQUESTS, (path) =>
      this.client.request({ method: "DELETE", key: this.key(path) }, etagOf),
    );
  }

  private async listed(folder: string) {
    const prefix = `${this.key(folder)}/`;
    const objects = (await this.client.list(prefix)).filter(({ key }) => !key.endsWith("/"));
    return objects.map(({ key, ...rest }) => ({ path: `${folder}/${key.slice(prefix.length)}`, ...rest }));
  }

  /** An ETag is the content's MD5, unless the bucket encrypts with a key of its own. Each folder is listed once. */
  private checksums(): View["checksums"] {
    const known = new Map<string, Promise<{ path: string; etag: string }[]>>();
    const listOnce = (folder: string) => {
      const listing = known.get(folder) ?? this.listed(folder);
      known.set(folder, listing);
      return listing;
    };
    return {
      async listed(folders) {
        const objects = await Promise.all(folders.map(listOnce));
        return new Map(objects.flat().map(({ path, etag }) => [path, etag]));
      },
      of: (bytes) => digest("md5", bytes),
    };
  }

  private async readHead(): Promise<Head> {
    return (
      (await this.get(HEAD, async (response) => ({
        etag: etagOf(response),
        journal: parseJournal<Journal>(HEAD, await collect(bodyOf(response), LIMITS.index), isJournal),
      }))) ?? {}
    );
  }

  private async carryOut(head: Required<Head>, atHand = new Map<string, Payload>()): Promise<void> {
    const { id, overwrites, deletions } = head.journal;
    const isCurrent = async () => (await this.readHead()).etag === head.etag;
    for (const phase of PHASES) {
      const due = overwrites.filter((overwrite) => overwrite.phase === phase);
      await mapConcurrently(due, PARALLEL_REQUESTS, async ({ path, source, replaces }) => {
        const payload =
          atHand.get(path) ??
          (await this.get(source, async (response) => bytesPayload(await collect(bodyOf(response), LIMITS.index))));
        // A source goes only after its journal was carried out.
        if (payload) await this.put(path, payload, replaces);
      });
    }
    if (deletions.length && (await isCurrent())) await this.remove(deletions);
    const done: Journal = { id, overwrites: [], deletions: [] };
    if (!(await this.put(HEAD, bytesPayload(JSON.stringify(done)), head.etag))) return;
    const staged = await this.listed(STAGED.slice(0, -1));
    const spent = staged.filter(
      ({ path, modified }) => path.startsWith(STAGED + id) || modified < Date.now() - DAY * 1000,
    );
    await this.remove(spent.map(({ path }) => path));
  }

  /** Whether `path` now holds this content. It may already, from an earlier attempt of ours or from another run. */
  private async upload({ path, payload }: Write): Promise<boolean> {
    let there = await this.stat(path);
    if (!there && (await this.put(path, payload))) return true;
    there ??= await this.stat(path);
    // Another tool's copy has no metadata, but an index named by its hash cannot differ.
    return there?.headers.get("x-amz-meta-sha256") === payload.sha256 || path.endsWith(payload.sha256);
  }

  private async commit(base: Head, change: Change): Promise<{ landed: boolean }> {
    const immutable = change.writes.filter((write) => write.phase === "immutable");
    if ((await mapConcurrently(asUpload(immutable), PARALLEL_REQUESTS, (write) => this.upload(write))).includes(false))
      return { landed: false };
    if ((await this.readHead()).etag !== base.etag) return { landed: false };
    const id = randomUUID();
    const mutable = change.writes.filter((write) => write.phase !== "immutable");
    const overwrites = await mapConcurrently(mutable, PARALLEL_REQUESTS, async ({ path, payload, phase }) => {
      const twin = immutable.find((write) => write.payload.sha256 === payload.sha256);
      const source = twin?.path ?? `${STAGED}${id}/${payload.sha256}`;
      const [before] = await Promise.all([this.stat(path), twin ?? this.put(source, payload)]);
      return { path, phase, source, replaces: before && etagOf(before) };
    });
    const journal: Journal = { id, overwrites, deletions: change.deletions };
    const etag = await this.put(HEAD, bytesPayload(JSON.stringify(journal)), base.etag);
    // A refusal can also answer the repeat of a request that did land, so the staged files must outlive the journal.
    if (!etag) await this.settle();
    if (etag) await this.carryOut({ etag, journal }, new Map(mutable.map(({ path, payload }) => [path, payload])));
    else await this.remove(overwrites.map(({ source }) => source).filter((source) => source.startsWith(STAGED)));
    return { landed: Boolean(etag) };
  }

  private async settle(): Promise<Head> {
    let head = await this.readHead();
    for (let journals = 0, stalls = 0; isPending(head); journals++) {
      if (stalls === MOST_STALLS || journals === MOST_JOURNALS)
        throw new UserError(
          `The last change to ${this.name} cannot be finished: the store refuses to replace ${HEAD}.`,
          "Check that no cache or proxy is in front of its endpoint, and run again.",
        );
      if (journals > 0) {
        announce(`${this.name} still has an unfinished change. Trying again.`);
        await backOff(stalls);
      }
      await this.carryOut(head as Required<Head>);
      const before = head;
      head = await this.readHead();
      stalls = head.etag === before.etag ? stalls + 1 : 0;
    }
    return head;
  }

  async open(purpose: "read" | "write"): Promise<View> {
    const head = await (purpose === "write" ? this.settle() : this.readHead());
    return {
      ...remoteReader({
        read: (path, limit) => this.get(path, (response) => collect(bodyOf(response), limit)),
        exists: async (path) => Boolean(await this.stat(path)),
        fetch: (path, limit) =>
          this.get(path, async (response) => {
            const file = scratchPath();
            await saveBody(bodyOf(response), file, limit);
            return file;
          }),
      }),
      list: (folder) => this.listed(folder),
      checksums: this.checksums(),
      isUnfinished: () => isPending(head),
      isDisturbed: async () => isPending(head) || (await this.readHead()).etag !== head.etag,
      commit: (change) => this.commit(head, change),
      close: () => undefined,
    };
  }
}
