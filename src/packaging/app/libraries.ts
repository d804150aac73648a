// What a ready-made app depends on. It comes from the table of libraries, not from this machine's dpkg, so that the
// same files give the same package on any machine and for any architecture.
import { posix } from "node:path";
import type { Alternatives } from "../../debian/relations";
import { dependenciesOn, isKnownLibrary, isPartOfMusl } from "../../distro/libraries";
import type { Binary } from "./programs";

export interface AppLibraries {
  depends: Alternatives[];
  /** Libraries that are neither in the app nor in the table. */
  unknown: string[];
  /** It is linked against musl, and not statically. */
  needsMusl: boolean;
}

/** The programs, and the libraries beside them that they load at the start. A plug-in's needs are optional. */
function loadedWith(programs: Binary[], all: Binary[]): { loaded: Binary[]; lacking: string[] } {
  const loaded = new Set(programs);
  const lacking = new Set<string>();
  for (const { needed } of loaded) {
    for (const soname of needed) {
      const own = all.find((each) => each.soname === soname || posix.basename(each.path) === posix.basename(soname));
      if (own) loaded.add(own);
      else lacking.add(soname);
    }
  }
  return { loaded: [...loaded], lacking: [...lacking].sort() };
}

export function librariesOf(programs: Binary[], all: Binary[], architecture: string): AppLibraries {
  const { loaded, lacking } = loadedWith(programs, all);
  const needsMusl = lacking.some(isPartOfMusl);
  // Debian builds every other library against glibc.
  const known = lacking.filter(needsMusl ? isPartOfMusl : isKnownLibrary);
  const symbolVersions = loaded.flatMap((each) => each.versions);
  return {
    depends: dependenciesOn(known, symbolVersions, architecture),
    unknown: lacking.filter((soname) => !known.includes(soname)),
    needsMusl,
  };
}
