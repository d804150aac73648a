// The distros: the versions of Debian and Ubuntu. Adding one is adding a record.
import { quote, UserError } from "../base/errors";
import { splitVersion } from "../debian/version";

export interface Distro {
  vendor: "Debian" | "Ubuntu";
  /** Debian's unstable has none, so there it is the codename. */
  number: string;
  codename: string;
  /** When it came out, with a fraction where the order needs one. It is also the order of their C libraries. */
  year: number;
  alias?: string;
  /** Its archive has expired or moved, so no root of it can be made without a `mirror`. It is never advised. */
  hasEnded?: true;
  glibc?: string;
  /** It has at least these upstream versions of what most programs depend on; see known-packages.ts. */
  versions?: Record<string, string>;
  /** For a distro that `init` builds in. `clang` is the newest that it offers. */
  buildTools?: { cmake: string; meson: string; clang: string };
}

/** Those with long-term support, whose versions stay. Most claims about them need no network. */
export const DISTROS: (Distro & { glibc: string })[] = [
  {
    vendor: "Debian",
    number: "11",
    codename: "bullseye",
    year: 2021,
    hasEnded: true,
    glibc: "2.31",
    versions: {
      gcc: "10.2.1",
      ncurses: "6.2",
      zlib1g: "1:1.2.11",
      "libssl1.1": "1.1.1",
      python3: "3.9.2",
      nodejs: "12.22.5",
    },
  },
  {
    vendor: "Debian",
    number: "12",
    codename: "bookworm",
    year: 2023,
    glibc: "2.36",
    versions: {
      gcc: "12.2.0",
      ncurses: "6.4",
      zlib1g: "1:1.2.13",
      libssl3: "3.0.9",
      python3: "3.11.2",
      nodejs: "18.20.4",
    },
    buildTools: { cmake: "3.25", meson: "1.0", clang: "19" },
  },
  {
    vendor: "Debian",
    number: "13",
    codename: "trixie",
    year: 2025.5,
    glibc: "2.41",
    versions: {
      gcc: "14.2.0",
      ncurses: "6.5",
      zlib1g: "1:1.3.dfsg",
      libssl3: "3.5.1",
      libssl3t64: "3.5.1",
      python3: "3.13.5",
      nodejs: "20.19.2",
    },
  },
  {
    vendor: "Ubuntu",
    number: "20.04",
    codename: "focal",
    year: 2020,
    glibc: "2.31",
    versions: {
      gcc: "10.5.0",
      ncurses: "6.2",
      zlib1g: "1:1.2.11",
      "libssl1.1": "1.1.1",
      python3: "3.8.2",
      nodejs: "10.19.0",
    },
  },
  {
    vendor: "Ubuntu",
    number: "22.04",
    codename: "jammy",
    year: 2022,
    glibc: "2.35",
    versions: {
      gcc: "12.3.0",
      ncurses: "6.3",
      zlib1g: "1:1.2.11",
      libssl3: "3.0.2",
      python3: "3.10.4",
      nodejs: "12.22.9",
    },
  },
  {
    vendor: "Ubuntu",
    number: "24.04",
    codename: "noble",
    year: 2024,
    glibc: "2.39",
    versions: {
      gcc: "14.2.0",
      ncurses: "6.4",
      zlib1g: "1:1.3.dfsg",
      libssl3: "3.0.13",
      libssl3t64: "3.0.13",
      python3: "3.12.3",
      nodejs: "18.19.1",
    },
  },
  {
    vendor: "Ubuntu",
    number: "26.04",
    codename: "resolute",
    year: 2026,
    glibc: "2.43",
    versions: {
      gcc: "16",
      ncurses: "6.5",
      zlib1g: "1:1.3.dfsg",
      libssl3: "3.5.1",
      libssl3t64: "3.5.1",
      python3: "3.14",
      nodejs: "22.0.0",
    },
  },
];

/** These change, or are soon gone, so only their archives can say what they have. */
const SHORT_TERM_DISTROS: Distro[] = [
  { vendor: "Debian", number: "14", codename: "forky", year: 2027, alias: "testing" },
  { vendor: "Debian", number: "sid", codename: "sid", year: 2099, alias: "unstable" },
  { vendor: "Ubuntu", number: "23.10", codename: "mantic", year: 2023.8 },
  { vendor: "Ubuntu", number: "24.10", codename: "oracular", year: 2024.8 },
  { vendor: "Ubuntu", number: "25.04", codename: "plucky", year: 2025 },
  { vendor: "Ubuntu", number: "25.10", codename: "questing", year: 2025.8 },
  { vendor: "Ubuntu", number: "26.10", codename: "stonking", year: 2026.8 },
  { vendor: "Ubuntu", number: "27.04", codename: "tenacious", year: 2027 },
];

/** Too old to build for. The names of other projects' files still mention them. */
const ENDED_DISTROS: Distro[] = [
  { vendor: "Debian", number: "9", codename: "stretch", year: 2017 },
  { vendor: "Debian", number: "10", codename: "buster", year: 2019 },
  { vendor: "Ubuntu", number: "16.04", codename: "xenial", year: 2016 },
  { vendor: "Ubuntu", number: "18.04", codename: "bionic", year: 2018 },
];

const USABLE_DISTROS: Distro[] = [...DISTROS, ...SHORT_TERM_DISTROS];

export const ALL_DISTROS: Distro[] = [...USABLE_DISTROS, ...ENDED_DISTROS];

/** Those that a machine names as its own, and that can therefore each have a suite. Unstable goes by testing's name. */
export const SUITE_DISTROS: Distro[] = USABLE_DISTROS.filter(({ alias }) => alias !== "unstable");

/** The oldest Debian and the oldest Ubuntu LTS that still get regular updates. What `init` writes runs on them. */
export const OLDEST_SUPPORTED = { debian: "bookworm", ubuntu: "jammy" };

/** The stable Debian, for what cannot be built in the oldest. */
export const NEWEST_DEBIAN = DISTROS.filter(({ vendor }) => vendor === "Debian").reduce((a, b) =>
  b.year > a.year ? b : a,
).codename;

export const distroTitle = (distro: Distro): string => `${distro.vendor} ${distro.number}`;

function namesOf({ vendor, number, codename, alias = codename }: Distro): string[] {
  const prefix = vendor.toLowerCase();
  return [codename, alias, prefix + number, prefix + codename, prefix + alias];
}

/** Takes `bookworm`, `debian:12`, `debian-12`, `ubuntu24.04`, `testing` and the like. */
export function findDistro(name: string): Distro {
  const plain = name.toLowerCase().replace(/[-:/ ]/g, "");
  const found = USABLE_DISTROS.find((distro) => namesOf(distro).includes(plain));
  if (found) return found;
  const known = USABLE_DISTROS.filter(({ hasEnded }) => !hasEnded)
    .map((distro) => distro.codename)
    .join(", ");
  throw new UserError(`${quote(name)} is not a distro that debship knows.`, `Use one of: ${known}.`);
}

/** Ends the version of a package built for one distro; a later distro of the same vendor sorts higher. */
export function versionSuffix(distro: Distro): string {
  return `~${distro.vendor === "Debian" ? "deb" : "ubuntu"}${distro.number}`;
}

export function distroOfVersion(version: string): Distro | undefined {
  return USABLE_DISTROS.find((distro) => version.endsWith(versionSuffix(distro)));
}

/** A version such as `1.0~rc.1-1`, or one that debship made for a commit between tags. */
export function isPrerelease(version: string): boolean {
  const distro = distroOfVersion(version);
  const { upstream } = splitVersion(distro ? version.slice(0, -versionSuffix(distro).length) : version);
  return upstream.includes("~") || /\+git\d{14}\./.test(version);
}
