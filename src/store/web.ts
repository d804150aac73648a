// A repository as apt sees it: at an address, read-only, with no way to list it.
import { fileURLToPath } from "node:url";
import { quote, UsageError } from "../base/errors";
import { displayUrl, fetchBytes, fetchToFile, isServed } from "../base/http";
import { assertContained, urlPath } from "../base/paths";
import { scratchPath } from "../base/scratch";
import { conceal } from "../base/secrets";
import { folderStore } from "./folder";
import { remoteReader } from "./remote-reader";
import type { Reader } from "./store";

export function webReader(base: string): Reader {
  conceal(new URL(base).password);
  const urlOf = (path: string) => `${base.replace(/\/+$/, "")}/${urlPath(assertContained(path))}`;
  return remoteReader({
    read: (path, limit) => fetchBytes(urlOf(path), limit),
    exists: (path) => isServed(urlOf(path)),
    async fetch(path, limit) {
      const file = scratchPath();
      return (await fetchToFile(urlOf(path), file, limit)) ? file : undefined;
    },
  });
}

/** The folder that an address names; `undefined` for one on the web. */
export function localPath(address: string): string | undefined {
  if (/^https?:\/\//.test(address) && URL.canParse(address)) return undefined;
  const path = address.startsWith("file:") && URL.canParse(address) ? fileURLToPath(address) : address;
  if (/^[a-z+]+:\/\//.test(path))
    throw new UsageError(`${quote(displayUrl(address))} is not an http, https or file URL.`);
  return path;
}

export async function readerAt(address: string): Promise<Reader> {
  const folder = localPath(address);
  return folder === undefined ? webReader(address) : folderStore(folder).open("read");
}
