// What the small files in dist/ call. A module, and any library that it needs, is loaded only when it is used.
import manifest from "../package.json";
import type { ActionName } from "./action/main";

export async function runCli(words: string[]): Promise<void> {
  if (words[0] === "--version") console.log(manifest.version);
  else await (await import("./cli/main")).main(words);
}

export async function runDeflateThread(): Promise<void> {
  (await import("./debian/compression/deflate-threads")).serveSegments();
}

export async function runAction(name: ActionName): Promise<void> {
  await (await import("./action/main")).main(name);
}
