// The words that projects put in the names of their release assets. Each pattern must match between separators.
import { words } from "../../../base/text";
import { ARCHITECTURES, type Spelling } from "../../../distro/architectures";

const anyOf = (patterns: string) => words(patterns).join("|");

export interface ArchitectureWord extends Spelling {
  architecture: string;
}

export const ARCHITECTURE_WORDS: ArchitectureWord[] = [
  ...ARCHITECTURES.flatMap(({ name, spellings }) => spellings.map((spelling) => ({ ...spelling, architecture: name }))),
  // Those that Debian does not have.
  {
    pattern: anyOf("mips64 s390 riscv(?:32\\w*)? sparc m68k x32 hppa sh4 armeb armbe aarch64[-_]?be"),
    architecture: "other",
  },
];

export const OTHER_MEANINGS = new Map([
  ["arm", "arm64"],
  ["x86", "amd64"],
]);

/** Alone, these mean a PC. */
export const WIDTHS: ArchitectureWord[] = [
  { pattern: "64[-_]?bits?|64|amdx64|intel", architecture: "amd64" },
  { pattern: "32[-_]?bits?|32", architecture: "i386" },
];

export const LINUX = "linux|lin|lnx|(?:many|musl)linux(?:[-_]?\\d+)*";

const SYSTEM_NAMES = anyOf(`
  darwin mac(?:[-_]?osx?|intosh)? osx apple ios iphoneos tvos
  win(?:dows|nt)? mingw(?:[-_]?w64)? msvc msys cygwin w32 w64
  (?:free|net|open|dragonfly)?bsd dragonfly solaris sunos illumos omnios aix plan9 haiku redox zos
  wasm wasi(?:p\\d)? emscripten js`);

export const OTHER_SYSTEMS = `(?:${SYSTEM_NAMES})(?:\\d+|(?:arm|amd|x)64)?`;

/** Linux kernels, with a user land that is not Debian's. */
export const OTHER_LINUXES = "android(?:eabi)?\\d*|termux|ohos|openharmony|openwrt";

export const MUSL = "(?:musl(?:[-_]?libc)?|alpine(?:[-_]?\\d+(?:\\.\\d+)*)?)(?:eabi(?:hf)?|abi64|hf)?";
export const GLIBC = "(?:gnu(?:libc)?|glibc|libc)(?:eabi(?:hf)?|abi64|hf)?(?:[-_.]?2[._]?\\d+)?|dynamic|dyn|shared";
export const STATIC = "static(?:ally[-_]linked)?|no[-_]?cgo|purego";

/** Builds for older processors, and for newer ones. */
export const MODEST = "baseline|compat(?:ible)?|legacy|no[-_]?avx2?|soft[-_]?float|sf";
export const DEMANDING = "avx(?:2|512)?|sse4\\w*|bmi2|modern|haswell|neon";

const DISTRO_NAMES = anyOf(`
  centos rhel redhat el fedora fc rocky alma almalinux amzn amazon amazonlinux suse opensuse sles archlinux nixos`);

export const OTHER_DISTROS = `(?:${DISTRO_NAMES})(?:[-_]?\\d+)?`;

/** Words before the platform that are no part of the product's name. */
export const LEADING_FILLERS = "bin|binary|binaries|release|dist|latest|for|debian|ubuntu";

/** Words after it that tell nothing. */
export const FILLERS = anyOf(`
  unknown pc none generic bin binary binaries exe elf release dist stable latest final build portable standalone
  hard[-_]?float hf eabi eabihf debian ubuntu deb for v`);

/** What build tools add to the name of a jar that holds its libraries too, and to those that cannot be run. */
export const WHOLE_JAR =
  /[-_.](all(-deps)?|fat|uber|shaded|shadow|standalone|assembly|runner|exec(utable)?|(jar-)?with-dependencies)(?![a-z])/i;
export const JAR_BY_PRODUCT = /^original-|-(javadoc|sources|tests?|plain)$/i;

/** A script that fetches or sets up the product, and is not the product. */
export const INSTALLER = /(^|[-_.])((un)?install(er)?|setup|bootstrap)([-_.]|$)|^(get|download)([-_]|$)/i;

/** What is released beside a program, and why it is left out. */
export const BY_PRODUCTS: [pattern: string, reason: string][] = [
  ["(?:sha\\d*|md5|b[23]|check)[-_]?sums?\\d*|sha(?:1|256|512)|hashes|digests?", "checksums"],
  ["sbom|spdx|cyclonedx|cdx|provenance|attestations?|intoto|sigstore", "a statement about the build"],
  ["src|sources?|vendor(?:ed)?|orig", "source code"],
  ["debug(?:info|symbols)?|dbg(?:sym)?|symbols|dsym|pdb|dwp|unstripped|profile", "a debug build or symbols"],
  ["docs?|documentation|man(?:pages?|ual)?|completions?|licen[cs]es?|readme|changelog|notices?", "documentation"],
];
