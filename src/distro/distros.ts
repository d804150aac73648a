import { quote, UserError } from "../base/errors";
import { splitVersion } from "../debian/version";

export interface Distro {
  vendor: "Debian" | "Ubuntu";
  number: string;
  codename: string;
  glibc: string;
}

export const DISTROS: Distro[] = [
  { vendor: "Debian", number: "11", codename: "bullseye", glibc: "2.31" },
  { vendor: "Debian", number: "12", codename: "bookworm", glibc: "2.36" },
  { vendor: "Debian", number: "13", codename: "trixie", glibc: "2.41" },
  { vendor: "Ubuntu", number: "20.04", codename: "focal", glibc: "2.31" },
  { vendor: "Ubuntu", number: "22.04", codename: "jammy", glibc: "2.35" },
  { vendor: "Ubuntu", number: "24.04", codename: "noble", glibc: "2.39" },
  { vendor: "Ubuntu", number: "26.04", codename: "resolute", glibc: "2.43" },
];

/** The oldest Debian and the oldest Ubuntu LTS that still get regular updates. What `init` writes runs on them. */
export const OLDEST_SUPPORTED = { debian: "bookworm", ubuntu: "jammy" };

export const distroTitle = (distro: Distro): string => `${distro.vendor} ${distro.number}`;

/** Takes `bookworm`, `debian:12`, `debian-12`, `ubuntu24.04` and the like. */
export function findDistro(name: string): Distro {
  const plain = name.toLowerCase().replace(/[-:/ ]/g, "");
  const found = DISTROS.find(({ vendor, number, codename }) =>
    [codename, vendor.toLowerCase() + number, vendor.toLowerCase() + codename].includes(plain),
  );
  if (found) return found;
  const known = DISTROS.map((distro) => distro.codename).join(", ");
  throw new UserError(`${quote(name)} is not a release that debship knows.`, `Use one of: ${known}.`);
}

/** Ends the version of a package built for one release; a later release of the same vendor sorts higher. */
export function versionSuffix(distro: Distro): string {
  return `~${distro.vendor === "Debian" ? "deb" : "ubuntu"}${distro.number}`;
}

export function distroOfVersion(version: string): Distro | undefined {
  return DISTROS.find((distro) => version.endsWith(versionSuffix(distro)));
}

/** A version such as `1.0~rc.1-1`, or one that debship made for a commit between tags. */
export function isPrerelease(version: string): boolean {
  const distro = distroOfVersion(version);
  const { upstream } = splitVersion(distro ? version.slice(0, -versionSuffix(distro).length) : version);
  return upstream.includes("~") || /\+git\d{14}\./.test(version);
}
