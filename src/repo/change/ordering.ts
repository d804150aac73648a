// A new release that apt would take for an older one.
import { compareVersions, splitVersion } from "../../debian/version";
import { describe, type Entry, type Identity } from "../model/entry";

const numbersOf = (version: string) => /^[\d.]*\d/.exec(splitVersion(version).upstream)?.[0] ?? "0";
const startsWithYear = (version: string) => /^20\d\d/.test(splitVersion(version).upstream);

/** Lower numbers are a release of an older series, unless the project has stopped counting by dates. */
function looksLater(version: string, published: string): boolean {
  if (startsWithYear(published) && !startsWithYear(version)) return true;
  return compareVersions(numbersOf(version), numbersOf(published)) >= 0;
}

/** `published` are the suite's earlier versions of the same package. */
export function orderWarning(upload: Identity, published: Entry[], suite: string): string | undefined {
  const versions = published.map(({ version }) => version).sort((a, b) => compareVersions(b, a));
  const higher = versions.find(
    (other) => compareVersions(other, upload.version) > 0 && looksLater(upload.version, other),
  );
  if (!higher) return undefined;
  const { epoch } = splitVersion(higher);
  const needed = epoch + (compareVersions(`${epoch}:${upload.version.replace(/^\d+:/, "")}`, higher) > 0 ? 0 : 1);
  return `${describe(upload)} has a lower version than ${higher} in ${suite}, so apt will not upgrade to it. If it is the newer release, build it and all later releases with "epoch: ${needed}".`;
}
