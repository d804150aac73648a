// Downloading a release's assets, and checking them against all that the release says of them.
import { readFileSync, statSync } from "node:fs";
import { fileDigest } from "../../base/bytes";
import { about, SizeError, UserError } from "../../base/errors";
import { checkSize, GiB, LIMITS } from "../../base/limits";
import { scratchPath } from "../../base/scratch";
import { checksumFilesFor, checksumText, listedHashes, matchesOneOf } from "./checksums";
import type { Asset, ReleaseSource } from "./release";

/** GitHub's own. */
export const LARGEST_ASSET = 2 * GiB;

export interface Download {
  file: string;
  sha256: string;
}

export class Downloader {
  private readonly lists = new Map<Asset, string>();

  constructor(
    private readonly source: ReleaseSource,
    private readonly assets: Asset[],
    private readonly isPrivate: boolean,
  ) {}

  private async fetch(asset: Asset, limit: number): Promise<Download> {
    checkSize("it", asset.size, limit);
    const file = scratchPath();
    const wrongSize = () => new UserError(`its size is not the ${asset.size} bytes that GitHub lists for it.`);
    await this.source.download(asset, this.isPrivate, file).catch((error: unknown) => {
      // A file on a vendor's server has no size until it is here.
      throw error instanceof SizeError && asset.size > 0 ? wrongSize() : error;
    });
    if (statSync(file).size !== asset.size) throw wrongSize();
    const sha256 = fileDigest("sha256", file);
    if ((asset.sha256 ?? sha256) !== sha256) throw new UserError("it does not match the digest that GitHub gives.");
    return { file, sha256 };
  }

  private async textOf(list: Asset): Promise<string> {
    const known = this.lists.get(list);
    if (known !== undefined) return known;
    const { file } = await about(list.name, () => this.fetch(list, LIMITS.textFile));
    const text = checksumText(readFileSync(file));
    this.lists.set(list, text);
    return text;
  }

  async download(asset: Asset): Promise<Download> {
    const download = await this.fetch(asset, LARGEST_ASSET);
    for (const list of checksumFilesFor(asset, this.assets)) {
      const hashes = listedHashes(asset, list, await this.textOf(list));
      if (hashes.length === 0) continue;
      if (matchesOneOf(hashes, download.file)) break;
      throw new UserError(`it does not match its checksum in ${list.name}.`);
    }
    return download;
  }
}
