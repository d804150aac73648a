// Other projects' releases and tags on GitHub.
import type { Response } from "undici";
import { UserError } from "../../base/errors";
import { saveBody } from "../../base/http";
import { meter } from "../../base/progress";
import { apiUrl, fullName, type GitHubRepository, maintainerFor, webUrl } from "../../github/context";
import { isAssetPath } from "../../repo/model/entry";
import type { About, Asset, Release, ReleaseSource, Tag, TagSource } from "../releases/release";
import { BYTES, type Connection, Refusal, Requests } from "./requests";

interface ApiAsset {
  id: number;
  name: string;
  size: number;
  state?: string;
  updated_at?: string;
  digest?: string | null;
  url: string;
  browser_download_url: string;
}

interface ApiRelease {
  id: number;
  tag_name: string;
  draft?: boolean;
  prerelease?: boolean;
  published_at?: string | null;
  created_at?: string;
  body?: string | null;
  assets: ApiAsset[];
}

interface ApiRepository {
  id?: number;
  private?: boolean;
  description?: string | null;
  homepage?: string | null;
  license?: { spdx_id?: string | null } | null;
}

interface ApiTag {
  name: string;
  commit: { sha: string };
}

/** The list of releases may show no more of each. */
const LISTED_ASSETS = 30;

const secondsOf = (date = "") => Math.floor(Date.parse(date) / 1000) || undefined;

/** With `pool: releases`, debship keeps a repository's packages in releases that are not the project's. */
const isOfPool = (tag: string) => isAssetPath(tag);

const toAsset = (asset: ApiAsset): Asset => ({
  id: asset.id,
  name: asset.name,
  size: asset.size,
  sha256: /^sha256:([0-9a-f]{64})$/.exec(asset.digest?.toLowerCase() ?? "")?.[1],
  isComplete: (asset.state ?? "uploaded") === "uploaded",
  time: secondsOf(asset.updated_at),
  publicUrl: asset.browser_download_url,
  apiUrl: asset.url,
});

const toRelease = (release: ApiRelease): Release => ({
  id: release.id,
  tag: release.tag_name,
  isPrerelease: release.prerelease ?? false,
  time: secondsOf(release.published_at ?? release.created_at) ?? 0,
  notes: release.body ?? "",
  assets: release.assets.map(toAsset),
  mayHaveMoreAssets: release.assets.length >= LISTED_ASSETS,
});

class GitHubProject implements ReleaseSource, TagSource {
  private readonly endpoint: string;

  constructor(
    private readonly repository: GitHubRepository,
    private readonly requests: Requests,
  ) {
    this.endpoint = `${apiUrl()}/repos/${fullName(repository)}`;
  }

  /** Anyone who may push is shown drafts too, which are left out here. */
  async *releases(): AsyncGenerator<Release[]> {
    for await (const page of this.requests.pages<ApiRelease>(`${this.endpoint}/releases`))
      yield page.filter(({ draft, tag_name }) => !draft && !isOfPool(tag_name)).map(toRelease);
  }

  private async listAll<T>(path: string): Promise<T[]> {
    const items: T[] = [];
    for await (const page of this.requests.pages<T>(`${this.endpoint}/${path}`)) items.push(...page);
    return items;
  }

  async assets({ id }: Release): Promise<Asset[]> {
    return (await this.listAll<ApiAsset>(`releases/${id}/assets`)).map(toAsset);
  }

  async tags(): Promise<Tag[]> {
    const tags = await this.listAll<ApiTag>("tags");
    return tags.filter(({ name }) => !isOfPool(name)).map(({ name, commit }) => ({ name, commit: commit.sha }));
  }

  async timeOf({ name, commit }: Tag): Promise<number> {
    const found = await this.requests.findJson<{ committer?: { date?: string } }>(
      `${this.endpoint}/git/commits/${commit}`,
    );
    const time = secondsOf(found?.committer?.date);
    if (time === undefined) throw new UserError(`GitHub gives no date for the commit of ${name}.`);
    return time;
  }

  async about(): Promise<About> {
    const { repository } = this;
    const body = await this.requests.json<ApiRepository>(this.endpoint);
    const license = body.license?.spdx_id ?? undefined;
    return {
      id: body.id,
      isPrivate: body.private ?? false,
      maintainer: maintainerFor(repository),
      description:
        body.description?.replace(/[\p{Cc}\s]+/gu, " ").trim() || `programs released by ${fullName(repository)}`,
      homepage: /^https?:\/\/[!-~]+$/.exec(body.homepage?.trim() ?? "")?.[0] ?? webUrl(repository),
      license: license === "NOASSERTION" ? undefined : license,
    };
  }

  async licenceText(): Promise<Buffer | undefined> {
    try {
      const found = await this.requests.findJson<{ content?: string }>(`${this.endpoint}/license`);
      return found?.content ? Buffer.from(found.content, "base64") : undefined;
    } catch (error) {
      // A token may be allowed to read releases and nothing else.
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  async download(asset: Asset, isPrivate: boolean, file: string): Promise<void> {
    const save = (response: Response) =>
      saveBody(
        response.body as AsyncIterable<Uint8Array>,
        file,
        asset.size,
        meter(`Downloading ${asset.name}`, asset.size),
      );
    if (!(await this.requests.get(isPrivate ? asset.apiUrl : asset.publicUrl, BYTES, save)))
      throw new UserError("it is listed in the release, but cannot be downloaded.");
  }
}

export class ReleaseClient {
  private readonly connection: Connection;

  constructor(token: string | undefined, signal: AbortSignal, isPatient = true) {
    this.connection = { token, signal, isPatient, limits: new Map() };
  }

  sourceOf(repository: GitHubRepository): ReleaseSource & TagSource {
    return new GitHubProject(repository, new Requests(this.connection));
  }
}
