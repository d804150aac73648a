import { quote, UserError } from "../base/errors";
import { compareVersions, splitVersion } from "./version";

export interface DistroRelease {
  vendor: "Debian" | "Ubuntu";
  number: string;
  codename: string;
  glibc: string;
}

export const RELEASES: DistroRelease[] = [
  { vendor: "Debian", number: "11", codename: "bullseye", glibc: "2.31" },
  { vendor: "Debian", number: "12", codename: "bookworm", glibc: "2.36" },
  { vendor: "Debian", number: "13", codename: "trixie", glibc: "2.41" },
  { vendor: "Ubuntu", number: "20.04", codename: "focal", glibc: "2.31" },
  { vendor: "Ubuntu", number: "22.04", codename: "jammy", glibc: "2.35" },
  { vendor: "Ubuntu", number: "24.04", codename: "noble", glibc: "2.39" },
  { vendor: "Ubuntu", number: "26.04", codename: "resolute", glibc: "2.43" },
];

export const releaseTitle = (release: DistroRelease): string => `${release.vendor} ${release.number}`;

/** Takes `bookworm`, `debian:12`, `debian-12`, `ubuntu24.04` and the like. */
export function findRelease(name: string): DistroRelease {
  const plain = name.toLowerCase().replace(/[-:/ ]/g, "");
  const found = RELEASES.find(({ vendor, number, codename }) =>
    [codename, vendor.toLowerCase() + number, vendor.toLowerCase() + codename].includes(plain),
  );
  if (found) return found;
  const known = RELEASES.map((release) => release.codename).join(", ");
  throw new UserError(`${quote(name)} is not a release that debship knows.`, `Use one of: ${known}.`);
}

/** Ends the version of a package built for one release; a later release of the same vendor sorts higher. */
export function versionSuffix(release: DistroRelease): string {
  return `~${release.vendor === "Debian" ? "deb" : "ubuntu"}${release.number}`;
}

export function releaseOfVersion(version: string): DistroRelease | undefined {
  return RELEASES.find((release) => version.endsWith(versionSuffix(release)));
}

/** A version such as `1.0~rc.1-1`, or one that debship made for a commit between tags. */
export function isPrerelease(version: string): boolean {
  const release = releaseOfVersion(version);
  const { upstream } = splitVersion(release ? version.slice(0, -versionSuffix(release).length) : version);
  return /~|\+git\d{14}\./.test(upstream);
}

export function releasesWithGlibc(floor: string): DistroRelease[] {
  return RELEASES.filter((release) => compareVersions(release.glibc, splitVersion(floor).upstream) >= 0);
}
