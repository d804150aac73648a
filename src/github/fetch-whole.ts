import type { Response } from "undici";
import { collect } from "../base/bytes";
import { about } from "../base/errors";
import { httpFetch, overNetwork } from "../base/http";
import { LIMITS } from "../base/limits";

/** Octokit takes a body that breaks off for an empty one, so it gets only answers that have arrived whole. */
export function fetchWhole(url: string, init: RequestInit): Promise<Response> {
  return overNetwork(url, async () => {
    const response = await httpFetch(url, init);
    const body = await about("GitHub's answer", async () =>
      response.body ? collect(response.body as AsyncIterable<Uint8Array>, LIMITS.apiAnswer) : Buffer.alloc(0),
    );
    const { status, statusText } = response;
    // The global one would make Node load its own copy of undici too.
    const { Response } = await import("undici");
    const whole = new Response(body.byteLength ? body : null, { status, statusText, headers: [...response.headers] });
    return Object.defineProperty(whole, "url", { value: response.url });
  });
}
