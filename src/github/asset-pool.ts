// `pool: releases`. Each run uploads into releases of its own, published before the index that names them. That suits
// immutable releases, and no run ever needs a published asset of another run that is not listed yet.
import { randomBytes } from "node:crypto";
import { sha256 } from "../base/bytes";
import { mapConcurrently } from "../base/collections";
import { DAY, timestamp } from "../base/duration";
import { UserError } from "../base/errors";
import type { Payload } from "../base/payload";
import { asUpload } from "../base/progress";
import type { GitHub } from "./api";
import { assetName, deleteAsset, uploadAsset } from "./assets";
import { fullName, webUrl } from "./context";
import { batchOf, hashOf, isIdle, sortDrafts } from "./pool-drafts";
import { isRefusal } from "./refusal";
import { createRelease, deleteRelease, listReleases, type Release, updateRelease } from "./releases";

const ASSETS_PER_RELEASE = 1000;
const NOTE =
  "Packages of this project's APT repository. debship manages this release; deleting it breaks `apt install`.";

export interface Tags {
  pushEmptyTag(tag: string): Promise<void>;
  deleteTag(tag: string): Promise<void>;
}

export interface NamedPayload {
  name: string;
  payload: Payload;
}

// Without "+": whether it survives depends on how each client and server encodes it.
const plainName = ({ name }: NamedPayload) => assetName(name.replaceAll("+", "."));

export class AssetPool {
  readonly url: string;
  private readonly prefix: string;
  private readonly ownTags = new Set<string>();
  private readonly pathBySha256 = new Map<string, string>();

  /** `scope` distinguishes the APT repositories that share one GitHub repository. */
  constructor(
    private readonly github: GitHub,
    private readonly tags: Tags,
    scope: string,
  ) {
    this.url = `${webUrl(github.repository)}/releases/download`;
    this.prefix = `apt-pool-${sha256(scope).slice(0, 6)}-`;
  }

  async assertPublic(): Promise<void> {
    const { data } = await this.github.call("read the settings", ({ rest }, repository) => rest.repos.get(repository));
    if (!data.private) return;
    throw new UserError(
      `${fullName(this.github.repository)} is private, so apt could not fetch its release assets.`,
      'Publish to a public repository or to S3, or use "pool: branch".',
    );
  }

  private async ownReleases(): Promise<Release[]> {
    return (await listReleases(this.github)).filter(({ tag_name }) => tag_name.startsWith(this.prefix));
  }

  private async discard(release: Release): Promise<void> {
    await deleteRelease(this.github, release);
    await this.tags.deleteTag(release.tag_name);
  }

  private startDraft(body: string): Promise<Release> {
    const tag_name = `${this.prefix}${timestamp(Date.now())}-${randomBytes(3).toString("hex")}`;
    const kind = { draft: true, prerelease: true, make_latest: "false" } as const;
    return createRelease(this.github, { tag_name, name: "APT packages", body, ...kind });
  }

  /** Notes each file's path in `paths`. */
  private async fill(draft: Release, files: NamedPayload[], paths: Map<string, string>): Promise<void> {
    const taken = new Set(draft.assets.filter(({ state }) => state === "uploaded").map(({ name }) => name));
    await mapConcurrently(files, 4, async (file) => {
      const { payload } = file;
      const plain = plainName(file);
      const distinct = taken.has(plain) ? `${payload.sha256.slice(0, 12)}_${plain}` : plain;
      taken.add(distinct);
      paths.set(payload.sha256, `${draft.tag_name}/${await uploadAsset(this.github, draft, distinct, payload)}`);
    });
  }

  /** Nothing is published before everything is in, since only a draft can be taken over by a later run. */
  private async store(files: NamedPayload[], paths: Map<string, string>): Promise<void> {
    const wanted = files.map((file) => ({ hash: file.payload.sha256, name: plainName(file) }));
    const batch = batchOf(wanted.map(({ hash }) => hash));
    const body = `${NOTE}\n\n<!-- ${batch} ${timestamp(Date.now())} -->`;
    const found = (await this.ownReleases()).filter(({ draft }) => draft);
    const { resumed: drafts, abandoned } = sortDrafts(found, batch, wanted);
    for (const draft of abandoned) await this.discard(draft);
    for (const draft of drafts) {
      if (!draft.body?.includes(batch)) await updateRelease(this.github, draft, { body });
      for (const asset of draft.assets) paths.set(hashOf(asset), `${draft.tag_name}/${asset.name}`);
    }
    const missing = asUpload(files.filter(({ payload }) => !paths.has(payload.sha256)));
    for (let at = 0; missing.length > 0; at++) {
      const draft = (drafts[at] ??= await this.startDraft(body));
      await this.fill(draft, missing.splice(0, ASSETS_PER_RELEASE - draft.assets.length), paths);
    }
    for (const draft of drafts) {
      this.ownTags.add(draft.tag_name);
      await this.tags.pushEmptyTag(draft.tag_name);
      await updateRelease(this.github, draft, { draft: false, make_latest: "false" });
    }
  }

  /** Uploads what is not uploaded yet. Gives each file's `TAG/ASSET` by its SHA-256. */
  async upload(files: NamedPayload[]): Promise<ReadonlyMap<string, string>> {
    const fresh = [...new Map(files.map((file) => [file.payload.sha256, file])).values()].filter(
      ({ payload }) => !this.pathBySha256.has(payload.sha256),
    );
    const paths = new Map<string, string>();
    try {
      if (fresh.length) await this.store(fresh, paths);
    } catch (error) {
      const done = fresh.filter(({ payload }) => paths.has(payload.sha256)).length;
      if (error instanceof UserError && done > 0)
        error.message += `\n${done} of ${fresh.length} files are uploaded, and the next run continues from there.`;
      throw error;
    }
    for (const [hash, path] of paths) this.pathBySha256.set(hash, path);
    return this.pathBySha256;
  }

  /**
   * Deletes what is not `listed`. Another run's release may be about to be listed, so it is touched only where our
   * commit `dropped` its assets, or when it has been left for a day.
   */
  async cleanUp(listed: Set<string>, dropped: Set<string>): Promise<void> {
    const tagsOf = (paths: Set<string>) => new Set([...paths].map((path) => path.split("/", 1).join("")));
    const inUse = tagsOf(listed);
    const settled = tagsOf(dropped);
    for (const release of await this.ownReleases()) {
      const tag = release.tag_name;
      if (!(settled.has(tag) || this.ownTags.has(tag) || isIdle(release, DAY))) continue;
      if (!inUse.has(tag)) {
        await this.discard(release);
        continue;
      }
      for (const asset of release.assets.filter(({ name }) => !listed.has(`${tag}/${name}`))) {
        await deleteAsset(this.github, asset).catch((error: unknown) => {
          // An immutable release can only go whole.
          if (!isRefusal(error, 422)) throw error;
        });
      }
    }
  }
}
