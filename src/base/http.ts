import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import type { RequestInit, Response } from "undici";
import { collect } from "./bytes";
import { about, errorCode, messageOf, TransientError, UserError } from "./errors";
import { checkSize } from "./limits";
import { basicAuthorization, proxyFor } from "./proxy";
import { giveUpOn, retrying, silenceAllowed, SilenceError } from "./retry";

/** `url` as it may be shown: no credentials, no query. */
export function displayUrl(url: string): string {
  return url.replace(/\/\/[^/]*@/, "//").replace(/\?.*/, "");
}

/** Whether what comes from `url` could be changed on the way. */
export function isPlainHttp(url: string): boolean {
  return url.startsWith("http:") && !/^(127\.[\d.]+|\[::1\]|(.+\.)?localhost)$/.test(new URL(url).hostname);
}

/** Whether it is https, or on this machine. */
export const isSafeAddress = (url: string): boolean => {
  const { href, protocol } = new URL(url);
  return /^https?:$/.test(protocol) && !isPlainHttp(href);
};

/**
 * `fetch`, through the proxy that the environment names, and giving up on a server that falls silent. Every request
 * goes through here. Call it, and read the body, inside `overNetwork`.
 */
export async function httpFetch(url: string, init: RequestInit = {}): Promise<Response> {
  const { send } = await import("./http-client");
  return send(url, init);
}

const rootCause = (error: unknown): unknown => (error instanceof Error && error.cause ? rootCause(error.cause) : error);

function networkFailure(url: string, cause: unknown): UserError {
  if (cause instanceof UserError) return cause;
  const proxy = proxyFor(new URL(url));
  const problem = `Cannot reach ${displayUrl(url)}${proxy ? ` through the proxy ${proxy.origin}` : ""}`;
  if (/^UND_ERR_\w+_TIMEOUT$/.test(errorCode(cause) ?? ""))
    return new SilenceError(`${problem}: timed out after ${silenceAllowed() / 1000} s with no data.`);
  // fetch gives no reason for a 407 where the request had a body.
  const said = messageOf(cause) || (errorCode(cause) ?? (proxy ? "proxy authentication required" : "no reason given"));
  if (!/proxy authentication required|Proxy response \(40[37]\)/.test(said))
    return new TransientError(`${problem}: ${said}.`);
  return giveUpOn(new TransientError(`${problem}: ${said}.`, "Check the user and password in the proxy's URL."));
}

/** Runs one exchange with a server; a broken connection becomes a `TransientError`. */
export async function overNetwork<T>(url: string, exchange: () => Promise<T>): Promise<T> {
  try {
    return await exchange();
  } catch (error) {
    if (!(error instanceof TypeError) || !error.cause) throw error;
    throw networkFailure(url, rootCause(error));
  }
}

export function isPassingStatus(status: number): boolean {
  return status >= 500 || status === 429 || status === 408;
}

type Body = AsyncIterable<Uint8Array>;

/** GETs `url` with retries. Gives `undefined` where there is no such file. */
async function get<T>(url: string, consume: (body: Body) => Promise<T>): Promise<T | undefined> {
  const authorization = basicAuthorization(new URL(url));
  // Without `identity`, fetch would unpack a .gz that the server labels as gzip-encoded.
  const headers: Record<string, string> = { "accept-encoding": "identity", "cache-control": "no-cache" };
  if (authorization) headers.authorization = authorization;
  return retrying(() =>
    overNetwork(url, async () => {
      const response = await httpFetch(url.replace(/\/\/[^/]*@/, "//"), { headers });
      if (response.ok && response.body) return about(displayUrl(url), () => consume(response.body as Body));
      await response.body?.cancel();
      // Buckets that forbid listing answer 403 for a missing file.
      if ([403, 404, 410].includes(response.status)) return undefined;
      const Failure = isPassingStatus(response.status) ? TransientError : UserError;
      throw new Failure(`${displayUrl(url)} answered ${response.status}.`);
    }),
  );
}

export function fetchBytes(url: string, limit: number): Promise<Buffer | undefined> {
  return get(url, (body) => collect(body, limit));
}

export async function saveBody(
  body: Body,
  file: string,
  limit: number,
  advance?: (bytes: number) => void,
): Promise<true> {
  await pipeline(async function* () {
    let size = 0;
    for await (const chunk of body) {
      size += chunk.length;
      checkSize("it", size, limit);
      advance?.(chunk.length);
      yield chunk;
    }
  }, createWriteStream(file));
  return true;
}

/** Whether the file exists, and so was saved. */
export async function fetchToFile(url: string, file: string, limit: number): Promise<boolean> {
  return (await get(url, (body) => saveBody(body, file, limit))) ?? false;
}

/** Whether the file exists; its content is not downloaded. */
export async function isServed(url: string): Promise<boolean> {
  return (await get(url, (body) => (body as ReadableStream).cancel().then(() => true))) ?? false;
}

const PLAIN_TEXT = "text/plain; charset=utf-8";
const TEXT_NAMES = ["InRelease", "Release", "Packages", "Sources", "distributions", "log", "retired"];

const TYPE_BY_NAME = new Map<string, string>([
  ["feed.xml", "application/atom+xml"],
  ["Release.gpg", "application/pgp-signature"],
  ...TEXT_NAMES.map((name) => [name, PLAIN_TEXT] as const),
]);

const TYPES_BY_ENDING: [endings: string[], type: string][] = [
  [[".html"], "text/html; charset=utf-8"],
  [[".svg"], "image/svg+xml"],
  [[".png"], "image/png"],
  [[".json"], "application/json"],
  [[".tar"], "application/x-tar"],
  [[".deb", ".ddeb", ".udeb"], "application/vnd.debian.binary-package"],
  [[".gz"], "application/gzip"],
  [[".xz"], "application/x-xz"],
  [[".asc", ".gpg"], "application/pgp-keys"],
  [[".txt", ".sources", ".dsc", ".sh", ".yml"], PLAIN_TEXT],
];

export function contentType(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const [, byEnding] = TYPES_BY_ENDING.find(([endings]) => endings.some((ending) => name.endsWith(ending))) ?? [];
  const byFolder = path.startsWith("changelogs/") ? PLAIN_TEXT : undefined;
  return TYPE_BY_NAME.get(name) ?? byEnding ?? byFolder ?? "application/octet-stream";
}
