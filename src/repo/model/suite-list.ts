// The state lists each suite with its generation, so that one which was deleted or put back does not go unnoticed.
import { words } from "../../base/text";
import { generationOf, type ReleaseFile, suiteNameOf } from "./release-file";
import type { State } from "./state";

const FIELD = "Suites";

export function listSuites({ fields }: State, releaseFiles: ReleaseFile[]): void {
  const pairs = releaseFiles.map((each) => `${encodeURI(suiteNameOf(each))}=${generationOf(each)}`);
  fields.set(FIELD, pairs.sort().join(" ") || undefined);
}

/** A sentence for each listed suite that is not as far as it was. `isComplete` says that `found` are all there are. */
export function setbacks({ fields }: State, found: ReleaseFile[], isComplete: boolean): string[] {
  const sentences: string[] = [];
  for (const pair of words(fields.get(FIELD))) {
    const name = pair.slice(0, pair.lastIndexOf("="));
    const signed = Number(pair.slice(name.length + 1));
    const releaseFile = found.find((each) => encodeURI(suiteNameOf(each)) === name);
    if (!releaseFile && isComplete) sentences.push(`The suite ${name} has been deleted, but not by debship.`);
    else if (releaseFile && generationOf(releaseFile) < signed)
      sentences.push(`The suite ${name} has been reverted from generation ${signed} to ${generationOf(releaseFile)}.`);
  }
  return sentences;
}
