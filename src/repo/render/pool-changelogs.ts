// Ubuntu's Software Updater ignores a suite's Changelogs field. It asks for the package's own address with ".changelog"
// in place of ".deb". Such a copy comes and goes with its pool file, and debship never reads it.
import { isContained } from "../../base/paths";
import { bytesPayload } from "../../base/payload";
import type { View, Write } from "../../store/store";
import type { Offered } from "../client/site/site";
import { filesOf } from "../model/entry";
import { changesIn } from "./changelog-files";

const ENDING = ".changelog";

export const isPoolChangelog = (poolPath: string): boolean => poolPath.endsWith(ENDING);

function pathBeside(poolPath: string): string | undefined {
  const isInPool = /^pool\/.*\.deb$/.test(poolPath) && isContained(poolPath);
  return isInPool ? poolPath.replace(/\.deb$/, ENDING) : undefined;
}

/** By path, for those of `offers` whose changelog says something. */
export function poolChangelogs(offers: Offered[], textOf: (offer: Offered) => string | undefined): Map<string, string> {
  const copies = new Map<string, string>();
  for (const offer of offers) {
    const text = textOf(offer);
    const path = text && changesIn(text) && pathBeside(filesOf(offer.entry)[0].path);
    if (text && path) copies.set(path, text);
  }
  return copies;
}

export async function missingPoolChangelogs(view: View, copies: Map<string, string>): Promise<Write[]> {
  const present = await view.existing([...copies.keys()]);
  return [...copies]
    .filter(([path]) => !present.has(path))
    .map(([path, text]) => ({ path, payload: bytesPayload(text), phase: "follow" }));
}

/** The copies that go with these pool files. */
export async function poolChangelogsBeside(view: View, poolPaths: string[]): Promise<string[]> {
  return [...(await view.existing(poolPaths.map(pathBeside).filter((path) => path !== undefined)))];
}
