import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { collect } from "./bytes";
import { about, messageOf, TransientError, UserError } from "./errors";
import { checkSize } from "./limits";
import { retrying } from "./retry";

/** `url` as it may be shown: no credentials, no query. */
export function displayUrl(url: string): string {
  return url.replace(/\/\/[^/]*@/, "//").replace(/\?.*/, "");
}

/** Runs one exchange with a server; a broken connection becomes a `TransientError`. */
export async function overNetwork<T>(url: string, exchange: () => Promise<T>): Promise<T> {
  try {
    return await exchange();
  } catch (error) {
    if (!(error instanceof TypeError) || !error.cause) throw error;
    throw new TransientError(`Cannot reach ${displayUrl(url)}: ${messageOf(error.cause)}.`);
  }
}

export function isPassingStatus(status: number): boolean {
  return status >= 500 || status === 429 || status === 408;
}

type Body = AsyncIterable<Uint8Array>;

/** GETs `url` with retries. Gives `undefined` where there is no such file. */
async function get<T>(url: string, consume: (body: Body) => Promise<T>): Promise<T | undefined> {
  const { username, password } = new URL(url);
  // Without `identity`, fetch would unpack a .gz that the server labels as gzip-encoded.
  const headers: Record<string, string> = { "accept-encoding": "identity", "cache-control": "no-cache" };
  if (username) headers.authorization = `Basic ${btoa(decodeURIComponent(`${username}:${password}`))}`;
  return retrying(() =>
    overNetwork(url, async () => {
      const response = await fetch(url.replace(/\/\/[^/]*@/, "//"), { headers });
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

export async function saveBody(body: Body, file: string, limit: number): Promise<true> {
  await pipeline(async function* () {
    let size = 0;
    for await (const chunk of body) {
      size += chunk.length;
      checkSize("it", size, limit);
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

const CONTENT_TYPES: [RegExp, string][] = [
  [/\.html$/, "text/html; charset=utf-8"],
  [/\.[du]?deb$/, "application/vnd.debian.binary-package"],
  [/\.gz$/, "application/gzip"],
  [/\.xz$/, "application/x-xz"],
  [/(^|\/)Release\.gpg$/, "application/pgp-signature"],
  [/\.(asc|gpg)$/, "application/pgp-keys"],
  [/(^|\/)(InRelease|Release|Packages|Sources|distributions|log)$|\.(txt|sources|dsc)$/, "text/plain; charset=utf-8"],
];

export function contentType(path: string): string {
  return CONTENT_TYPES.find(([pattern]) => pattern.test(path))?.[1] ?? "application/octet-stream";
}
