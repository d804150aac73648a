// What was chosen from one release, and what the repository has of it already.
import { describe, type Entry } from "../../repo/model/entry";
import type { Repository } from "../../repo/model/repository";
import type { Suite } from "../../repo/model/suite";
import type { Placed } from "../ledger";
import type { Round } from "../round";
import type { ReleaseUpstream } from "../upstream";
import type { Misfit } from "./by-distro/choose-for-distro";
import type { Destination } from "./by-distro/destinations";
import type { Candidate } from "./choice/candidate";
import type { Choice } from "./choice/choose";
import type { Examined } from "./examine";
import type { Asset, Release } from "./release";

/** What one destination gets of a release. */
export interface Chosen extends Destination {
  upstream: ReleaseUpstream;
  key: string;
  upstreamId?: number;
  release: Release;
  choice: Choice<Examined>;
  misfits: Misfit[];
}

export const packageOf = ({ name = "", version = "", architecture = "" }: Partial<Examined>): string =>
  describe({ name, version, architecture });

export const whyLeft = ({ left }: Choice<Examined>, asset: Asset, found: Examined): string | undefined =>
  found.left ?? left.get(asset);

export const takenOf = (choice: Choice<Examined>): [Candidate, Examined][] =>
  [...choice.findings].filter(([{ asset }, found]) => !whyLeft(choice, asset, found));

export const recordsOf = ({ key, release }: Chosen, { ledger }: Round): Placed[] =>
  ledger.recordsOf(key).filter(({ tag }) => tag === release.tag);

export function isRecorded(
  chosen: Chosen,
  round: Round,
  suite: Suite | undefined,
  asset: Asset,
  found: Examined,
): boolean {
  return recordsOf(chosen, round).some(
    (record) =>
      record.suite === suite && !record.distro && record.file === asset.name && packageOf(record) === packageOf(found),
  );
}

export const entriesOf = (suites: Iterable<Suite>, found: Partial<Examined>): Entry[] =>
  [...suites].flatMap(({ entries }) =>
    entries.filter((entry) => entry.kind === "deb" && describe(entry) === packageOf(found)),
  );

/** The published packages that `asset` became: one, or one for each architecture that it holds. */
export function entriesFrom(records: Placed[], repo: Repository, asset: Asset, found: Examined): Entry[] {
  const alike = records.filter(({ left, name, version }) => !left && name === found.name && version === found.version);
  const ofOtherFiles = alike.filter(({ file }) => file !== asset.name);
  const ownSuites = alike.filter(({ file }) => file === asset.name).map(({ suite }) => suite);
  // The files for two distros may have the same name, version and architecture.
  const isAmbiguous = ofOtherFiles.some(({ architecture }) => architecture === found.architecture);
  const source = (isAmbiguous ? ownSuites : [...repo.suites.values()]).find(
    (suite) => entriesOf([suite], found).length,
  );
  const isOwn = ({ architecture }: Entry) =>
    architecture === found.architecture || ofOtherFiles.every((record) => record.architecture !== architecture);
  return (source?.entries ?? []).filter(
    (entry) => entry.kind === "deb" && entry.name === found.name && entry.version === found.version && isOwn(entry),
  );
}

export const knownEntries = (chosen: Chosen, round: Round, asset: Asset, found: Examined): Entry[] =>
  entriesFrom(recordsOf(chosen, round), round.repo, asset, found);
