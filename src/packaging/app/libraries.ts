// What a ready-made app depends on. It comes from the table of libraries, not from this machine's dpkg, so that the
// same files give the same package on any machine and for any architecture.
import { posix } from "node:path";
import type { Alternatives } from "../../debian/relations";
import { dependenciesOn, isKnownLibrary, isPartOfGlibc, isPartOfMusl } from "../../distro/libraries";
import type { App } from "./app";
import type { Binary } from "./binaries";

export interface AppLibraries {
  depends: Alternatives[];
  /** What only its plug-ins need, such as the one for X11. */
  recommends: Alternatives[];
  /** Libraries that are neither in the app nor in the table. */
  unknown: string[];
  /** It is linked against musl, and not statically. */
  needsMusl: boolean;
}

/** The programs, and the libraries beside them that they load at the start. A plug-in's needs are optional. */
function loadedWith(programs: Binary[], all: Binary[]): { loaded: Binary[]; missing: string[] } {
  const loaded = new Set(programs);
  const missing = new Set<string>();
  for (const { needed } of loaded) {
    for (const soname of needed) {
      const own = all.find((each) => each.soname === soname || posix.basename(each.path) === posix.basename(soname));
      if (own) loaded.add(own);
      else missing.add(soname);
    }
  }
  return { loaded: [...loaded], missing: [...missing].sort() };
}

/** `started` are the files that are loaded first: its programs, or with none, the libraries that a script loads. */
export function librariesOf({ binaries, architecture }: App, started?: Binary[]): AppLibraries {
  const programs = binaries.filter(({ isProgram }) => isProgram);
  const first = started ?? (programs.length ? programs : binaries);
  // A module comes with a build for musl beside the one for glibc, and only one is loaded.
  const ofGlibc = first.filter(({ needed }) => !needed.some(isPartOfMusl));
  const { loaded, missing } = loadedWith(ofGlibc.some(({ needed }) => needed.length > 0) ? ofGlibc : first, binaries);
  const needsMusl = missing.some(isPartOfMusl);
  // Debian builds every other library against glibc.
  const known = missing.filter(needsMusl ? isPartOfMusl : isKnownLibrary);
  const symbolVersions = loaded.flatMap((each) => each.versions);
  const ofPlugIns = loadedWith(
    binaries.filter(({ needed }) => !needed.some(isPartOfMusl)),
    binaries,
  ).missing;
  const optional = ofPlugIns.filter((soname) => !missing.includes(soname) && !isPartOfGlibc(soname));
  return {
    depends: dependenciesOn(known, symbolVersions, architecture),
    recommends: dependenciesOn(optional, [], architecture),
    unknown: missing.filter((soname) => !known.includes(soname)),
    needsMusl,
  };
}
