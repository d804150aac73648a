// `pool: releases`. Each run uploads into releases of its own, published before the index that names them. That suits
// immutable releases, and no run ever needs an asset of another run that is not listed yet.
import { randomBytes } from "node:crypto";
import { sha256 } from "../base/bytes";
import { mapConcurrently } from "../base/collections";
import { DAY, timestamp } from "../base/duration";
import { UserError } from "../base/errors";
import type { Payload } from "../base/payload";
import type { GitHub } from "./api";
import { isRefusal } from "./refusal";
import { fullName, webUrl } from "./context";
import {
  assetName,
  createRelease,
  deleteAsset,
  deleteRelease,
  listReleases,
  publishDraft,
  uploadAsset,
} from "./releases";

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

export class AssetPool {
  readonly url: string;
  private readonly prefix: string;
  private readonly ownTags = new Set<string>();
  private readonly pathBySha256 = new Map<string, string>();

  /** `scope` tells apart the APT repositories that share one GitHub repository. */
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

  private async fillRelease(files: NamedPayload[]): Promise<void> {
    const tag = `${this.prefix}${timestamp(Date.now())}-${randomBytes(3).toString("hex")}`;
    this.ownTags.add(tag);
    const release = await createRelease(this.github, {
      tag_name: tag,
      name: "APT packages",
      body: NOTE,
      draft: true,
      prerelease: true,
      make_latest: "false",
    });
    const taken = new Set<string>();
    const stored = await mapConcurrently(files, 4, async ({ name, payload }) => {
      // Without "+": whether it survives depends on how each client and server encodes it.
      const plain = assetName(name.replaceAll("+", "."));
      const distinct = taken.has(plain) ? `${payload.sha256.slice(0, 12)}_${plain}` : plain;
      taken.add(distinct);
      return [payload.sha256, `${tag}/${await uploadAsset(this.github, release, distinct, payload)}`] as const;
    });
    await this.tags.pushEmptyTag(tag);
    await publishDraft(this.github, release, "false");
    for (const [hash, path] of stored) this.pathBySha256.set(hash, path);
  }

  /** Uploads what this run has not uploaded yet. Gives each file's `TAG/ASSET` by its SHA-256. */
  async upload(files: NamedPayload[]): Promise<ReadonlyMap<string, string>> {
    const fresh = [...new Map(files.map((file) => [file.payload.sha256, file])).values()].filter(
      ({ payload }) => !this.pathBySha256.has(payload.sha256),
    );
    for (let at = 0; at < fresh.length; at += ASSETS_PER_RELEASE)
      await this.fillRelease(fresh.slice(at, at + ASSETS_PER_RELEASE));
    return this.pathBySha256;
  }

  /**
   * Deletes what is not `listed`. Another run's release may be about to be listed, so it is touched only where our
   * commit `dropped` its assets, or when it is a day old.
   */
  async cleanUp(listed: Set<string>, dropped: Set<string>): Promise<void> {
    const tagsOf = (paths: Set<string>) => new Set([...paths].map((path) => path.split("/", 1).join("")));
    const [inUse, settled] = [tagsOf(listed), tagsOf(dropped)];
    const dayOld = this.prefix + timestamp(Date.now() - DAY * 1000);
    for (const release of await listReleases(this.github)) {
      const tag = release.tag_name;
      if (!tag.startsWith(this.prefix) || !(settled.has(tag) || this.ownTags.has(tag) || tag < dayOld)) continue;
      if (!inUse.has(tag)) {
        await deleteRelease(this.github, release);
        await this.tags.deleteTag(tag);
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
