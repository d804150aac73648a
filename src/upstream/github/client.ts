// Reading other projects' releases. Unlike our own repository's API, this works without a token.
import type { Response } from "undici";
import { TransientError, UserError } from "../../base/errors";
import { httpFetch, isPassingStatus, overNetwork, saveBody } from "../../base/http";
import { meter } from "../../base/progress";
import { retrying } from "../../base/retry";
import { count } from "../../base/text";
import { apiUrl, fullName, type GitHubRepository, maintainerFor, webUrl } from "../../github/context";
import { rateLimitWait } from "../../github/rate-limit";
import { type About, type Asset, RateLimit, type Release, type ReleaseSource } from "../releases/release";

interface ApiAsset {
  id: number;
  name: string;
  size: number;
  state?: string;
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

const BYTES = "application/octet-stream";
const endpoint = (repository: GitHubRepository) => `${apiUrl()}/repos/${fullName(repository)}`;

/** The list of releases may show no more of each. */
const LISTED_ASSETS = 30;

/** A longer wait is better spent by committing what there is. */
const LONGEST_WAIT = 60_000;

const toAsset = (asset: ApiAsset): Asset => ({
  id: asset.id,
  name: asset.name,
  size: asset.size,
  sha256: /^sha256:([0-9a-f]{64})$/.exec(asset.digest?.toLowerCase() ?? "")?.[1],
  isComplete: (asset.state ?? "uploaded") === "uploaded",
  publicUrl: asset.browser_download_url,
  apiUrl: asset.url,
});

const toRelease = (release: ApiRelease): Release => ({
  id: release.id,
  tag: release.tag_name,
  isPrerelease: release.prerelease ?? false,
  time: Math.floor(Date.parse(release.published_at ?? release.created_at ?? "") / 1000) || 0,
  notes: release.body ?? "",
  assets: release.assets.map(toAsset),
  mayHaveMoreAssets: release.assets.length >= LISTED_ASSETS,
});

export class ReleaseClient {
  /** The API and the downloads are limited apart. */
  private readonly limits = new Map<boolean, string>();

  constructor(
    private readonly token: string | undefined,
    private readonly signal: AbortSignal,
    /** Whether to try again after a failure that may pass. */
    private readonly isPatient = true,
  ) {}

  sourceOf(repository: GitHubRepository): ReleaseSource {
    return {
      releases: () => this.releases(repository),
      assets: (release) => this.assets(repository, release),
      about: () => this.about(repository),
      licenceText: () => this.licenceText(repository),
      download: (asset, isPrivate, file) => this.download(asset, isPrivate, file),
    };
  }

  private async failure(response: Response, isApi: boolean): Promise<UserError> {
    const { status, headers } = response;
    const message = /"message": *"(.{1,200}?)"/.exec(await response.text())?.[1] ?? response.statusText;
    const problem = `GitHub answered ${status}: ${message.replace(/\.$/, "")}.`;
    const wait = status === 403 || status === 429 ? rateLimitWait(Object.fromEntries(headers), message) : undefined;
    if (wait !== undefined && wait >= LONGEST_WAIT) {
      const cure = this.token ? "" : " With a token in GITHUB_TOKEN, the limit is much higher.";
      const minutes = count(Math.ceil(wait / 60_000), "minute");
      const limit = new RateLimit(
        "GitHub's rate limit is reached.",
        `Run again in ${minutes}, to go on from here.${cure}`,
      );
      this.limits.set(isApi, limit.message);
      return limit;
    }
    if (wait === undefined && !isPassingStatus(status)) return new UserError(problem);
    return Object.assign(new TransientError(problem), { retryAfter: wait ?? 0 });
  }

  /** Gives `undefined` where there is no such thing. */
  private async get<T>(url: string, accept: string, read: (response: Response) => Promise<T>): Promise<T | undefined> {
    const isApi = url.startsWith(`${apiUrl()}/`);
    const limit = this.limits.get(isApi);
    if (limit) throw new RateLimit(limit);
    const headers = {
      accept,
      ...(accept === BYTES && { "accept-encoding": "identity" }),
      ...(isApi && this.token && { authorization: `Bearer ${this.token}` }),
    };
    const exchange = () =>
      overNetwork(url, async () => {
        const response = await httpFetch(url, { headers, signal: this.signal });
        if (response.ok) return read(response);
        if (response.status !== 404) throw await this.failure(response, isApi);
        await response.body?.cancel();
        return undefined;
      });
    return this.isPatient ? retrying(exchange) : exchange();
  }

  private async json(url: string): Promise<{ body: unknown; next?: string }> {
    const found = await this.get(url, "application/vnd.github+json", async (response) => ({
      body: await response.json(),
      next: /<([^>]+)>; *rel="next"/.exec(response.headers.get("link") ?? "")?.[1],
    }));
    if (found) return found;
    throw new UserError(
      "GitHub has no such repository.",
      'Check its name. A private one needs a "token" that may read it.',
    );
  }

  private async *pages<T>(repository: GitHubRepository, path: string): AsyncGenerator<T[]> {
    for (let url: string | undefined = `${endpoint(repository)}${path}?per_page=100`; url;) {
      const { body, next } = await this.json(url);
      yield body as T[];
      url = next;
    }
  }

  /** Anyone who may push is shown drafts too, which are left out here. */
  private async *releases(repository: GitHubRepository): AsyncGenerator<Release[]> {
    for await (const page of this.pages<ApiRelease>(repository, "/releases"))
      yield page.filter(({ draft }) => !draft).map(toRelease);
  }

  private async assets(repository: GitHubRepository, { id }: Release): Promise<Asset[]> {
    const assets: Asset[] = [];
    for await (const page of this.pages<ApiAsset>(repository, `/releases/${id}/assets`))
      assets.push(...page.map(toAsset));
    return assets;
  }

  async about(repository: GitHubRepository): Promise<About> {
    const body = (await this.json(endpoint(repository))).body as ApiRepository;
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

  private async licenceText(repository: GitHubRepository): Promise<Buffer | undefined> {
    const read = (response: Response) => response.json() as Promise<{ content?: string }>;
    const found = await this.get(`${endpoint(repository)}/license`, "application/vnd.github+json", read).catch(
      (error: unknown) => {
        // A token may be allowed to read releases and nothing else.
        if (error instanceof Error && error.constructor === UserError) return undefined;
        throw error;
      },
    );
    return found?.content ? Buffer.from(found.content, "base64") : undefined;
  }

  private async download(asset: Asset, isPrivate: boolean, file: string): Promise<void> {
    const save = (response: Response) =>
      saveBody(
        response.body as AsyncIterable<Uint8Array>,
        file,
        asset.size,
        meter(`Downloading ${asset.name}`, asset.size),
      );
    if (!(await this.get(isPrivate ? asset.apiUrl : asset.publicUrl, BYTES, save)))
      throw new UserError("it is listed in the release, but cannot be downloaded.");
  }
}
