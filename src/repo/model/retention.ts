// Which versions a `keep` rule keeps.
import { compareVersions, splitVersion } from "../../debian/version";
import { type Entry, lineages } from "./entry";

export interface Retention {
  versions: number;
  /** With it, `versions` counts upstream versions, and this many revisions of each stay. */
  revisions?: number;
}

/** What to keep of the package with this name. */
export type KeepRule = (name: string) => Retention;

function upstreamOf({ version }: Entry): string {
  const { epoch, upstream } = splitVersion(version);
  return `${epoch}:${upstream}-0`;
}

function keptOf(newestFirst: Entry[], { versions, revisions }: Retention): Entry[] {
  if (revisions === undefined) return newestFirst.slice(0, versions);
  let version = 0;
  let revision = 0;
  return newestFirst.filter((entry, at) => {
    const newer = newestFirst[at - 1];
    if (newer && compareVersions(upstreamOf(newer), upstreamOf(entry)) === 0) revision++;
    else {
      version = version + 1;
      revision = 1;
    }
    return version <= versions && revision <= revisions;
  });
}

export function retained(entries: Entry[], keep: KeepRule = () => ({ versions: Infinity })): Entry[] {
  return lineages(entries).flatMap((versions) => keptOf(versions, keep(versions[0]?.name ?? "")));
}
