// A branch, changed through a shallow, blobless fetch and plumbing: the pool is never downloaded.
import { randomBytes } from "node:crypto";
import { posix } from "node:path";
import { isDefined, sum } from "../base/collections";
import { DAY, timestamp } from "../base/duration";
import { quote, UserError } from "../base/errors";
import { KiB, MiB } from "../base/limits";
import { assertContained } from "../base/paths";
import { bytesPayload } from "../base/payload";
import { retrying } from "../base/retry";
import { GitClient, type Remote } from "./git-client";
import { isLostRace } from "./git-failure";
import { blobId, Blobs } from "./git-objects";
import type { Change, Store, View } from "./store";

export interface Branch {
  name: string;
  directory: string;
  squash: boolean;
}

interface Tip {
  commit?: string;
  /** By path from the root of the branch. */
  files: Map<string, { id: string; isLink: boolean }>;
}

/** `.nojekyll` would turn off a site that has one of these. */
export const JEKYLL_SIGNS = ["_config.yml", "index.md"];
const PARKING = "refs/debship/";
const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

export class GitStore implements Store {
  readonly name: string;
  private readonly git: GitClient;
  private readonly blobs: Blobs;
  private readonly ref: string;
  private pushes = 0;
  private parkedAt?: string;

  constructor(
    remote: Remote,
    private readonly branch: Branch,
  ) {
    this.name = `${remote.url} (${branch.name})`;
    this.git = new GitClient(remote);
    this.blobs = new Blobs(this.git);
    this.ref = `refs/heads/${branch.name}`;
  }

  private async fetchTip(): Promise<Tip> {
    const fetched = await this.git.attempt([
      "fetch",
      "--depth=1",
      "--filter=blob:none",
      "--no-tags",
      "origin",
      `+${this.ref}:refs/tip`,
    ]);
    if (/couldn't find remote ref/i.test(fetched.stderr)) return { files: new Map() };
    if (!fetched.ok) throw this.git.failure(fetched);
    const [commit, tree] = await Promise.all([
      this.git.run(["rev-parse", "refs/tip"]),
      this.git.run(["ls-tree", "-rz", "refs/tip"]),
    ]);
    const files: Tip["files"] = new Map();
    for (const [, mode, id = "", path = ""] of tree.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)/g))
      files.set(path, { id, isLink: mode === "120000" });
    return { commit, files };
  }

  private onBranch(path: string): string {
    return posix.join(this.branch.directory, assertContained(path));
  }

  private idsBelow(tip: Tip, folders: string[]): Map<string, string> {
    const ids = new Map<string, string>();
    for (const folder of folders) {
      const prefix = `${this.onBranch(folder)}/`;
      for (const [path, { id }] of tip.files)
        if (path.startsWith(prefix)) ids.set(`${folder}/${path.slice(prefix.length)}`, id);
    }
    return ids;
  }

  async open(): Promise<View> {
    const tip = await this.fetchTip();
    const idOf = (path: string) => tip.files.get(this.onBranch(path))?.id;
    const idsOf = (paths: string[]) => {
      const ids = new Map<string, string>();
      for (const path of paths) {
        const id = idOf(path);
        if (id) ids.set(path, id);
      }
      return ids;
    };
    const read = (paths: string[], limit: number) => this.blobs.read(idsOf(paths), limit);
    return {
      revision: tip.commit,
      read,
      readAtTop: async (name, limit) => {
        const id = tip.files.get(name)?.id;
        return id === undefined ? id : (await this.blobs.read(new Map([[name, id]]), limit)).get(name);
      },
      prefetch: (paths) => this.blobs.load(paths.map((path) => idOf(path)).filter(isDefined)),
      fetch: async (path, limit) => {
        const id = idOf(path);
        return id && (await this.blobs.save(path, id, limit));
      },
      existing: (paths) => Promise.resolve(new Set(paths.filter(idOf))),
      list: async (folder) => {
        const prefix = `${this.onBranch(folder)}/`;
        const below = [...tip.files].filter(([path]) => path.startsWith(prefix));
        const found = below.map(([path, { isLink }]) => ({ path: `${folder}/${path.slice(prefix.length)}`, isLink }));
        const targets = await read(
          found.filter((file) => file.isLink).map((file) => file.path),
          4 * KiB,
        );
        return found.map(({ path }) => ({ path, target: targets.get(path)?.toString() }));
      },
      checksums: {
        listed: (folders) => Promise.resolve(this.idsBelow(tip, folders)),
        of: (bytes) => blobId({ size: bytes.length, chunks: () => [bytes] }),
      },
      isDisturbed: () => Promise.resolve(false),
      commit: (change) => this.commit(tip, change),
      close: () => undefined,
    };
  }

  private async writeTree(tip: Tip, change: Change): Promise<string> {
    const writes = change.writes.map(({ path, payload }) => ({ path: this.onBranch(path), payload }));
    if (this.branch.directory && ![".nojekyll", ...JEKYLL_SIGNS].some((path) => tip.files.has(path))) {
      writes.push({ path: ".nojekyll", payload: bytesPayload("") });
    }
    for (const { path } of writes) {
      for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) {
        if (tip.files.has(folder))
          throw new UserError(
            `${quote(folder)} is a file or link on the branch, but it must be a folder.`,
            "Move or delete it.",
          );
      }
    }
    await Promise.all([
      this.blobs.write(writes.map((write) => write.payload)),
      this.git.run(["read-tree", tip.commit ?? "--empty"]),
    ]);
    const records = [
      ...change.deletions.map((path) => `0 ${"0".repeat(40)}\t${this.onBranch(path)}\0`),
      ...writes.map(({ path, payload }) => `100644 ${this.blobs.idOf(payload)}\t${path}\0`),
    ];
    await this.git.run(["update-index", "-z", "--index-info"], { input: records.join("") });
    return this.git.run(["write-tree", "--missing-ok"]);
  }

  /**
   * A push that loses the race has uploaded its packages for nothing, unless a ref of our own keeps them on the remote.
   * Removing that ref takes another push, so it is used where the race is likely or the upload long.
   */
  private async parkingRefspecs(commit: string, change: Change): Promise<string[]> {
    const size = sum(change.writes.map((write) => write.payload.size));
    if (this.parkedAt || size < (this.pushes++ === 0 ? 16 * MiB : MiB)) return [];
    this.parkedAt = `${PARKING}${timestamp(Date.now())}-${randomBytes(4).toString("hex")}`;
    await this.git.run(["update-ref", this.parkedAt, commit]);
    return [`${commit}:${this.parkedAt}`];
  }

  private async commit(tip: Tip, change: Change): Promise<{ landed: boolean; commit?: string }> {
    const { name, squash } = this.branch;
    if (
      squash &&
      ["main", "master"].includes(name) &&
      [...tip.files.keys()].some((path) => path.startsWith(".github/"))
    ) {
      throw new UserError(
        `"history: squash" would erase the history of your ${name} branch.`,
        "Publish to a separate branch.",
      );
    }
    const parents = tip.commit && !squash ? ["-p", tip.commit] : [];
    const commit = await this.git.run(["commit-tree", await this.writeTree(tip, change), ...parents], {
      input: change.message,
    });
    const refspecs = [`${commit}:${this.ref}`, ...(await this.parkingRefspecs(commit, change))];
    const pushed = await this.git.push([`--force-with-lease=${this.ref}:${tip.commit ?? ""}`, "origin", ...refspecs]);
    const hasMoved = pushed.stdout
      .split("\n")
      .some((line) => /^[ +*=]\t/.test(line) && line.includes(`:${this.ref}\t`));
    if (hasMoved) return { landed: true, commit };
    if (isLostRace(pushed.stdout + pushed.stderr)) return { landed: false };
    throw this.git.failure(pushed);
  }

  /** Removes our parking ref, and any that a killed run left a day ago. */
  async finish(): Promise<void> {
    if (!this.parkedAt) return;
    const parked = (await this.git.attempt(["ls-remote", "origin", `${PARKING}*`])).stdout.match(/refs\/\S+/g) ?? [];
    const stale = parked.filter((ref) => ref === this.parkedAt || ref < PARKING + timestamp(Date.now() - DAY * 1000));
    if (stale.length) await this.git.attempt(["push", "origin", ...stale.map((ref) => `:${ref}`)]);
  }

  /** Tags an empty commit, which neither holds on to old packages nor shows up in `git describe`. */
  async pushEmptyTag(tag: string): Promise<void> {
    const commit = await this.git.run(["commit-tree", EMPTY_TREE], { input: "Packages of the APT repository\n" });
    await retrying(async () => {
      const pushed = await this.git.attempt(["push", "origin", `${commit}:refs/tags/${tag}`]);
      // A run that was cut short may have got this far.
      if (!pushed.ok && !/already exists/.test(pushed.stderr)) throw this.git.failure(pushed);
    });
  }

  async deleteTag(tag: string): Promise<void> {
    await this.git.attempt(["push", "origin", `:refs/tags/${tag}`]);
  }
}
