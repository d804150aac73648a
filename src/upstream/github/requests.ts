// Asking GitHub about other projects. Unlike our own repository's API, this works without a token.
import type { Response } from "undici";
import { collect } from "../../base/bytes";
import { about, SizeError, TransientError, UserError } from "../../base/errors";
import { httpFetch, isPassingStatus, overNetwork } from "../../base/http";
import { LIMITS } from "../../base/limits";
import { announce } from "../../base/progress";
import { giveUpOn, retrying } from "../../base/retry";
import { count } from "../../base/text";
import { apiUrl } from "../../github/context";
import { rateLimitWait } from "../../github/rate-limit";
import { RateLimit } from "../releases/release";

export const BYTES = "application/octet-stream";
const JSON_TYPE = "application/vnd.github+json";

/** A longer wait is better spent by committing what there is. */
const LONGEST_WAIT = 60_000;

/** Each divides the one before, so that a listing can go on with smaller pages from where it is. */
const PAGE_SIZES = [100, 20, 5, 1];

/** GitHub's own listings end here at the latest. */
const MOST_LISTED = 10_000;

/** An answer that another try would not change. */
export class Refusal extends UserError {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** GitHub ran out of time while it made the answer. */
class TooSlow extends TransientError {}

/** What the requests of one run share. */
export interface Connection {
  token?: string;
  signal: AbortSignal;
  /** Whether to try again after a failure that may pass. */
  isPatient: boolean;
  /** The message of each rate limit that was reached. */
  limits: Map<Quota, string>;
}

/** These are limited apart. */
type Quota = "with the token" | "without a token" | "downloads";

type Reader<T> = (response: Response) => Promise<T>;

async function readBody(response: Response): Promise<string> {
  if (!response.body) return "";
  const bytes = await about("GitHub's answer", () =>
    collect(response.body as AsyncIterable<Uint8Array>, LIMITS.apiAnswer),
  );
  return bytes.toString();
}

async function readJson(response: Response): Promise<{ body: object; hasNext: boolean }> {
  const text = await readBody(response);
  const hasNext = (response.headers.get("link") ?? "").includes('rel="next"');
  try {
    const body: unknown = JSON.parse(text);
    if (typeof body === "object" && body !== null) return { body, hasNext };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new TransientError("GitHub's answer is not the JSON that was asked for.");
}

const noSuchRepository = () =>
  new UserError("GitHub has no such repository.", 'Check its name. A private one needs a "token" that may read it.');

/** The requests about one repository. */
export class Requests {
  private isTokenRefused = false;

  constructor(private readonly connection: Connection) {}

  private async failure(response: Response, quota: Quota): Promise<UserError> {
    const { status, headers } = response;
    const message = /"message": *"(.{1,300}?)"/.exec(await readBody(response))?.[1] ?? response.statusText;
    const problem = `GitHub answered ${status}: ${message.replace(/\.$/, "")}.`;
    const wait = status === 403 || status === 429 ? rateLimitWait(Object.fromEntries(headers), message) : undefined;
    if (wait !== undefined && wait >= LONGEST_WAIT) {
      const advice = this.connection.token ? "" : " With a token in GITHUB_TOKEN, the limit is much higher.";
      const minutes = count(Math.ceil(wait / 60_000), "minute");
      const limit = new RateLimit("GitHub's rate limit is reached.", `Run again in ${minutes}, to continue.${advice}`);
      this.connection.limits.set(quota, limit.message);
      return limit;
    }
    if (status === 502 || status === 504) return new TooSlow(problem);
    if (wait === undefined && !isPassingStatus(status)) return new Refusal(problem, status);
    return Object.assign(new TransientError(problem), { retryAfter: wait ?? 0 });
  }

  private send<T>(url: string, accept: string, quota: Quota, read: Reader<T>): Promise<T | undefined> {
    const { token = "", signal, limits } = this.connection;
    const limit = limits.get(quota);
    if (limit) throw new RateLimit(limit);
    const headers = {
      accept,
      ...(accept === BYTES && { "accept-encoding": "identity" }),
      ...(quota === "with the token" && { authorization: `Bearer ${token}` }),
    };
    return overNetwork(url, async () => {
      const response = await httpFetch(url, { headers, signal });
      if (response.ok) return read(response);
      if (response.status !== 404) throw await this.failure(response, quota);
      await response.body?.cancel();
      return undefined;
    });
  }

  /** An organisation with an IP allow list refuses a runner's token, even for what it shows to everybody. */
  private async tryOnce<T>(url: string, accept: string, read: Reader<T>): Promise<T | undefined> {
    if (!url.startsWith(`${apiUrl()}/`)) return this.send(url, accept, "downloads", read);
    if (!this.connection.token || this.isTokenRefused) return this.send(url, accept, "without a token", read);
    try {
      return await this.send(url, accept, "with the token", read);
    } catch (error) {
      if (!(error instanceof Refusal && error.status === 403)) throw error;
      const found = await this.send(url, accept, "without a token", read);
      if (found === undefined) throw error;
      this.isTokenRefused = true;
      return found;
    }
  }

  private patiently<T>(work: () => Promise<T>): Promise<T> {
    return this.connection.isPatient ? retrying(work) : work();
  }

  /** Gives `undefined` where there is no such thing. */
  get<T>(url: string, accept: string, read: Reader<T>): Promise<T | undefined> {
    return this.patiently(() => this.tryOnce(url, accept, read));
  }

  async findJson<T>(url: string): Promise<T | undefined> {
    return (await this.get(url, JSON_TYPE, readJson))?.body as T | undefined;
  }

  async json<T>(url: string): Promise<T> {
    const found = await this.findJson<T>(url);
    if (!found) throw noSuchRepository();
    return found;
  }

  /** With `maySplit`, a page that takes GitHub too long is not asked for again. */
  private async page(url: string, maySplit: boolean): Promise<{ items: unknown[]; hasNext: boolean }> {
    const found = await this.patiently(() =>
      this.tryOnce(url, JSON_TYPE, readJson).catch((error: unknown) => {
        throw maySplit && error instanceof TooSlow ? giveUpOn(error) : error;
      }),
    );
    if (!found) throw noSuchRepository();
    if (!Array.isArray(found.body)) throw new UserError("GitHub's answer is not the list that was asked for.");
    return { items: found.body, hasNext: found.hasNext };
  }

  async *pages<T>(url: string): AsyncGenerator<T[]> {
    const smallerSizes = [...PAGE_SIZES];
    let size = smallerSizes.shift();
    let skipped = 0;
    while (size && skipped < MOST_LISTED) {
      const maySplit = smallerSizes.length > 0;
      try {
        const { items, hasNext } = await this.page(`${url}?per_page=${size}&page=${skipped / size + 1}`, maySplit);
        yield items as T[];
        if (!hasNext) return;
        skipped += size;
      } catch (error) {
        if (skipped > 0 && error instanceof Refusal && error.status === 422) break;
        if (!maySplit || !(error instanceof TooSlow || error instanceof SizeError)) throw error;
        size = smallerSizes.shift();
        announce(`${error.message} Asking for smaller pages.`);
      }
    }
    announce(`GitHub lists only the first ${skipped} of ${url.slice(`${apiUrl()}/repos/`.length)}.`);
  }
}
