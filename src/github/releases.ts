import { TransientError } from "../base/errors";
import { retrying } from "../base/retry";
import type { GitHub } from "./api";
import { isRefusal } from "./refusal";

export interface Asset {
  id: number;
  name: string;
  size: number;
  state: string;
  digest?: string | null;
  created_at: string;
}

export interface Release {
  id: number;
  tag_name: string;
  draft: boolean;
  prerelease: boolean;
  published_at?: string | null;
  body?: string | null;
  upload_url: string;
  assets: Asset[];
}

export interface NewRelease {
  tag_name: string;
  name?: string;
  body?: string;
  draft: boolean;
  prerelease: boolean;
  make_latest?: "false";
}

/** Drafts too, which cannot be looked up by tag. */
export function listReleases(github: GitHub): Promise<Release[]> {
  return github.call("list the releases", (octokit, repository) =>
    octokit.paginate(octokit.rest.repos.listReleases, { ...repository, per_page: 100 }),
  );
}

/** The published release, or else the first draft. */
export async function findRelease(github: GitHub, tag: string): Promise<Release | undefined> {
  const found = await github.find("read a release", ({ rest }, repository) =>
    rest.repos.getReleaseByTag({ ...repository, tag }),
  );
  if (found) return found.data;
  const namesakes = (await listReleases(github)).filter((release) => release.tag_name === tag);
  return namesakes.sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
}

/** Uses an existing release if another run, or our own request whose answer was lost, made one first. */
export function createRelease(github: GitHub, release: NewRelease): Promise<Release> {
  return retrying(async (round) => {
    const existing = round > 0 ? await findRelease(github, release.tag_name) : undefined;
    if (existing) return existing;
    try {
      return (
        await github.once("create a release", ({ rest }, repository) =>
          rest.repos.createRelease({ ...repository, ...release }),
        )
      ).data;
    } catch (error) {
      throw isRefusal(error, 422) && error.message.includes("already_exists")
        ? new TransientError(error.message)
        : error;
    }
  });
}

export async function updateRelease(
  github: GitHub,
  { id, tag_name }: Release,
  change: Partial<NewRelease>,
): Promise<void> {
  await github.call(`${change.draft === false ? "publish" : "change"} a release`, ({ rest }, repository) =>
    rest.repos.updateRelease({ ...repository, release_id: id, tag_name, ...change }),
  );
}

export async function deleteRelease(github: GitHub, release: Release): Promise<void> {
  await github.find("delete a release", ({ rest }, repository) =>
    rest.repos.deleteRelease({ ...repository, release_id: release.id }),
  );
}
