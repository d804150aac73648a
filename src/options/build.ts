import { unique } from "../base/collections";
import { UsageError } from "../base/errors";
import { toArchitecture } from "../distro/architectures";
import { type Distro, findDistro } from "../distro/distros";
import { CHECK_OPTIONS } from "./check";
import { CONFIG_OPTION } from "./config-option";
import {
  actionOnly,
  flag,
  line,
  lines,
  mapped,
  off,
  type Option,
  parsed,
  secret,
  text,
  type Values,
  withDefault,
  wordList,
} from "./option";
import { PACKAGE_OPTIONS, relation } from "./package";
import { SETUP_OPTIONS } from "./toolchains";

function buildDistros(help: string): Option<Distro[]> {
  const list = wordList(help);
  const read = (pieces: string[]) => {
    // "Debian 12" is one name.
    const names = list.read(pieces.map((piece) => piece.replace(/\b(debian|ubuntu) +/gi, "$1:")));
    if (!names.some((name) => name.toLowerCase() === "host")) return unique(names.map(findDistro));
    if (names.length > 1)
      throw new UsageError('"host" cannot go with other names.', "Name only releases, or only host.");
    return [];
  };
  return { ...list, read };
}

export const DEFAULT_ARCHITECTURES = ["amd64", "arm64"];

export function readArchitectures(names: string[]): string[] {
  const architectures = unique(names.map(toArchitecture));
  if (architectures.includes("all") && architectures.length > 1) {
    throw new UsageError(
      '"all" cannot go with other architectures.',
      'A package for "all" is built once, and installs on every architecture.',
    );
  }
  return architectures;
}

/** Where a release is built, and for which machines. */
export const TARGET_OPTIONS = {
  "build-in": buildDistros(
    "Debian or Ubuntu releases in a clean root of which `source` is built, or else `build-command` is run, with this machine's toolchains. With several, each gets its own packages and suite. `host` means no clean root.",
  ),
  "build-for": mapped(
    wordList(
      `Architectures that the reusable workflows build, a job for each; \`all\` for a script or data. Default: \`${DEFAULT_ARCHITECTURES.join(" ")}\`.`,
    ),
    readArchitectures,
  ),
  cross: off(
    "Build another architecture with this machine's compilers. Otherwise it is built natively, or under an emulator.",
  ),
};

const SOURCE_OPTIONS = {
  source: line("Folder or tarball to build with Debian's tools. A `debian/` folder is generated if it has none."),
  "build-depends": relation("Packages that `build-command` or a `source` build needs."),
  "primary-architecture": parsed(
    "Only the job of this architecture builds the source package and the `all` packages of `source`. Default: the first job of a matrix (`amd64` with `build-in`).",
    toArchitecture,
  ),
};

export const RUN_OPTIONS = {
  "build-command": text(
    "Bash command that builds the program first. It sees `$ARCHITECTURE`, `$VERSION` and, with `build-in`, `$DISTRO`, and no secret.",
  ),
  debs: lines("Paths or globs of packages that another tool made. Those of this architecture are handed on unchanged."),
  ...SOURCE_OPTIONS,
  ...TARGET_OPTIONS,
  ...SETUP_OPTIONS,
  lint: off("Run lintian on the result; its errors fail the build."),
  ...CHECK_OPTIONS,
  ...CONFIG_OPTION,
  output: withDefault("debs", line("Folder for the results.")),
  "upload-artifact": actionOnly(withDefault("true", flag("Upload the results for the publish job."))),
  "release-assets": actionOnly(off("Attach the packages to the tag's GitHub release.")),
  token: actionOnly(secret("Token for `release-assets`. Default: the workflow's.")),
};

export const BUILD_OPTIONS = { ...PACKAGE_OPTIONS, ...RUN_OPTIONS };

/** Of one build, which is in one distro at most. */
export type SourceValues = Values<typeof SOURCE_OPTIONS> & { "build-in"?: Distro; cross: boolean };
