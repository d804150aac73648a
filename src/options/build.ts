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
      throw new UsageError('"host" cannot be combined with other names.', "Name only distros, or only host.");
    return [];
  };
  return { ...list, read };
}

export const DEFAULT_ARCHITECTURES = ["amd64", "arm64"];

export function readArchitectures(names: string[]): string[] {
  const architectures = unique(names.map(toArchitecture));
  if (architectures.includes("all") && architectures.length > 1) {
    throw new UsageError(
      '"all" cannot be combined with other architectures.',
      'A package for "all" is built once, and installs on every architecture.',
    );
  }
  return architectures;
}

/** Where a release is built, and for which machines. */
export const TARGET_OPTIONS = {
  "build-in": buildDistros(
    "The distros to build in, such as `bookworm` or `ubuntu:24.04`. The build (`source` or `build-command`) runs in a clean root of that distro, which is a fresh, minimal system. `build-command` can still use this machine's toolchains there. If you name several distros, each gets its own packages and its own suite. `host` builds directly on this machine.",
  ),
  "build-for": mapped(
    wordList(
      `The architectures that the reusable workflows build for, with one job for each. Use \`all\` for a package of scripts or data. Default: \`${DEFAULT_ARCHITECTURES.join(" ")}\`.`,
    ),
    readArchitectures,
  ),
  cross: off(
    "Cross-compile: build for another architecture with compilers that run on this machine. Without this option, the build runs on a machine of that architecture, or under an emulator.",
  ),
};

const SOURCE_OPTIONS = {
  source: line(
    "A source folder or tarball to build with Debian's own tools, such as `.`. If it has no `debian/` folder, debship generates one.",
  ),
  "build-depends": relation(
    "Packages that must be installed for `build-command` or a `source` build, such as `libssl-dev`.",
  ),
  "primary-architecture": parsed(
    "In a matrix of jobs, only one job produces the files that are the same for every architecture. This option names the architecture of that job. The files are the source package and the `all` packages of `source`, and the `all` packages of `debs`. Default: the first job of the matrix (`amd64` for `source` with `build-in`).",
    toArchitecture,
  ),
};

export const RUN_OPTIONS = {
  "build-command": text(
    "A Bash command that builds the program before it is packaged, such as `make`. It gets the variables `$ARCHITECTURE`, `$VERSION` and, with `build-in`, `$DISTRO`. It gets no secrets.",
  ),
  debs: lines(
    "Paths or globs of packages that another tool has built, such as `dist/*.deb`. The packages for this job's architecture become the result, unchanged. For `all` packages, see `primary-architecture`.",
  ),
  ...SOURCE_OPTIONS,
  ...TARGET_OPTIONS,
  ...SETUP_OPTIONS,
  lint: off("Run lintian on the packages. The build fails if lintian reports an error."),
  ...CHECK_OPTIONS,
  ...CONFIG_OPTION,
  output: withDefault("debs", line("The folder that the packages are written to.")),
  "upload-artifact": actionOnly(
    withDefault("true", flag("Upload the packages as an artifact, so that the publish job can use them.")),
  ),
  "release-assets": actionOnly(off("Attach the packages to the tag's GitHub release.")),
  token: actionOnly(secret("The GitHub token for `release-assets`. Default: the workflow's token.")),
};

export const BUILD_OPTIONS = { ...PACKAGE_OPTIONS, ...RUN_OPTIONS };

/** Of one build, which is in one distro at most. */
export type SourceValues = Values<typeof SOURCE_OPTIONS> & { "build-in"?: Distro; cross: boolean };
