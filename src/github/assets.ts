import { TransientError, UserError } from "../base/errors";
import { contentType } from "../base/http";
import { formatSize, GiB } from "../base/limits";
import { type Payload, streamedBody } from "../base/payload";
import { retrying } from "../base/retry";
import type { GitHub } from "./api";
import { fetchWhole } from "./fetch-whole";
import { isRefusal } from "./refusal";
import type { Asset, Release } from "./releases";

export async function deleteAsset(github: GitHub, asset: Asset): Promise<void> {
  await github.find("delete an asset", ({ rest }, repository) =>
    rest.repos.deleteReleaseAsset({ ...repository, asset_id: asset.id }),
  );
}

/** GitHub turns other characters into dots; doing so first lets us find an asset again by name. */
export function assetName(fileName: string): string {
  return fileName.replace(/[^\w.+-]+/g, ".").replace(/\.+/g, ".");
}

function holds(asset: Asset, payload: Payload): boolean {
  return (
    asset.state === "uploaded" &&
    asset.size === payload.size &&
    (!asset.digest || asset.digest === `sha256:${payload.sha256}`)
  );
}

export function listAssets(github: GitHub, release: Release): Promise<Asset[]> {
  return github.call("list the assets", (octokit, repository) =>
    octokit.paginate(octokit.rest.repos.listReleaseAssets, { ...repository, release_id: release.id, per_page: 100 }),
  );
}

async function findAsset(github: GitHub, release: Release, name: string): Promise<Asset | undefined> {
  return (await listAssets(github, release)).find((asset) => asset.name === name);
}

async function sendAsset(github: GitHub, release: Release, name: string, payload: Payload): Promise<Asset> {
  const url = `${release.upload_url.replace(/\{.*/, "")}?name=${encodeURIComponent(name)}`;
  const headers = { "content-type": contentType(name), "content-length": String(payload.size) };
  const streaming = (address: string, init: RequestInit) => fetchWhole(address, { ...init, ...streamedBody(payload) });
  const sent = await github.once(`upload ${name} to a release`, (octokit) =>
    octokit.request({ method: "POST", url, headers, request: { fetch: streaming } }),
  );
  return sent.data as Asset;
}

/** Gives the name that GitHub stored it under. An asset that already holds this content is left as it is. */
export async function uploadAsset(
  github: GitHub,
  release: Release,
  fileName: string,
  payload: Payload,
): Promise<string> {
  if (payload.size >= 2 * GiB)
    throw new UserError(
      `${fileName} is ${formatSize(payload.size)}; a release asset must be under 2 GiB.`,
      "Publish to S3.",
    );
  const name = assetName(fileName);
  return retrying(async (round) => {
    const existing =
      round === 0 ? release.assets.find((asset) => asset.name === name) : await findAsset(github, release, name);
    if (existing && holds(existing, payload)) return existing.name;
    if (existing?.state === "uploaded") {
      throw new UserError(
        `Release ${release.tag_name} already has a different file named ${name}.`,
        "Delete that asset, or release a new version.",
      );
    }
    if (existing) await deleteAsset(github, existing);
    const asset = await sendAsset(github, release, name, payload).catch(async (error: unknown) => {
      if (!isRefusal(error, 422)) throw error;
      if (error.message.includes("already_exists")) throw new TransientError(error.message);
      // A run with the same files may have finished the release meanwhile.
      const rival = await findAsset(github, release, name);
      if (rival && holds(rival, payload)) return rival;
      throw new UserError(
        error.message,
        "An immutable release accepts assets only while it is a draft. Create the release as a draft, or let the publish action attach all packages at once.",
      );
    });
    if (holds(asset, payload)) return asset.name;
    await deleteAsset(github, asset);
    throw new TransientError(`${name} was damaged during the upload to GitHub.`);
  });
}
