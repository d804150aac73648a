// A repository as apt sees it: at an address, read-only, with no way to list it.
import { fileURLToPath } from "node:url";
import { fetchBytes, fetchToFile, isServed } from "../base/http";
import { assertContained, urlPath } from "../base/paths";
import { scratchPath } from "../base/scratch";
import { conceal } from "../base/secrets";
import { folderStore } from "./folder";
import { remoteReader } from "./remote-reader";
import type { Reader } from "./store";

export function siteReader(base: string): Reader {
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

/** Reads an http, https or file address, or a folder. */
export async function readerAt(address: string): Promise<Reader> {
  if (/^https?:\/\//.test(address) && URL.canParse(address)) return siteReader(address);
  return folderStore(address.startsWith("file:") ? fileURLToPath(address) : address).open("read");
}
