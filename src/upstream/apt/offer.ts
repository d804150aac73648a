// What another APT repository offers, read as its clients read it.
import { about, quote, UsageError, UserError } from "../../base/errors";
import { displayUrl } from "../../base/http";
import type { Reporter } from "../../base/reporter";
import { words } from "../../base/text";
import { Mirror } from "../../repo/change/mirror";
import { withDependencies } from "../../repo/model/dependencies";
import type { Entry } from "../../repo/model/entry";
import { type IndexName, readEntries } from "../../repo/model/indexes";
import { retained } from "../../repo/model/retention";
import { packageReader, readTrustedReleaseFile } from "../../repo/read/as-client";
import { readerAt } from "../../store/web";
import type { AptSource } from "../upstream";

export interface Offer {
  entries: Entry[];
  mirror: Mirror;
}

/** Takes `ppa:owner/name` as add-apt-repository does. */
export function aptAddress(text: string): string {
  if (!text.startsWith("ppa:")) return text;
  const [, owner, name = "ppa"] =
    /^ppa:([a-z0-9][a-z0-9+.-]*)(?:\/(?:ubuntu\/)?([a-z0-9][a-z0-9+.-]*))?$/.exec(text) ?? [];
  if (!owner) throw new UsageError(`${quote(text)} is not ppa:owner/name.`);
  return `https://ppa.launchpadcontent.net/${owner}/${name}/ubuntu`;
}

export async function readOffer(source: AptSource, reporter: Reporter): Promise<Offer> {
  const { architectures, components, keep, from } = source;
  const reader = await readerAt(source.url);
  const place = displayUrl(source.url);
  const isWantedFor = (name?: string) =>
    !name || architectures.length === 0 || [...architectures, "all", "source"].includes(name);
  const isWanted = ({ kind, component, architecture }: IndexName) =>
    (kind === "deb" || (kind === "source" && source.withSources)) &&
    isWantedFor(architecture) &&
    (components.length === 0 || components.includes(component));
  const releaseFile = await about(place, () => readTrustedReleaseFile(reader, from, source.keys));
  const listed = await about(place, () => readEntries(reader, releaseFile, isWanted));
  // Its keyring package would point clients at the other repository.
  const available = listed.filter(
    (entry) => isWantedFor(entry.architecture) && entry.stanza.get("Keyring-Content") === undefined,
  );
  if (available.length === 0)
    throw new UserError(`${place} has no package in ${from} for these architectures and components.`);
  const chosen = retained(source.select(available, place), keep);
  const offered = words(releaseFile.fields.get("Architectures")).filter((name) => name !== "all" && isWantedFor(name));
  return {
    entries: source.withDependencies ? withDependencies(chosen, available, [], offered) : chosen,
    mirror: new Mirror(packageReader(reader, releaseFile), reporter),
  };
}
