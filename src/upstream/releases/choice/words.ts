// The words that projects put in the names of their release assets. Each pattern must match between separators.

/** `level` is higher for a build that needs a newer processor. */
export type ArchitectureWord = [pattern: string, architecture: string, level?: number];

/** In this order, so that `x86_64` is not read as `x86`. */
export const ARCHITECTURES: ArchitectureWord[] = [
  ["(?:amd64|x86[-_.]?64|x64)[-_.]?v4", "amd64", 4],
  ["(?:amd64|x86[-_.]?64|x64)[-_.]?v3", "amd64", 3],
  ["(?:amd64|x86[-_.]?64|x64)[-_.]?v2", "amd64", 2],
  ["(?:amd[-_]?64|x86[-_.]?64|x64|intel64|em64t)(?:[-_.]?v1|[-_]?bit)?", "amd64"],
  ["(?:arm[-_]?64|aarch[-_]?64)[-_.]?v9(?:\\.\\d)?", "arm64", 9],
  ["(?:arm[-_]?64|aarch[-_]?64|arch64|arm[-_]?v?8[-_]?a?(?:[-_]64)?)(?:[-_.]?v8a?(?:\\.0)?|[-_]?bit)?", "arm64"],
  ["(?:ppc|powerpc)64[-_]?(?:le|el)|ppcle[-_]64", "ppc64el"],
  ["(?:ppc|powerpc)64", "ppc64"],
  ["s390x|s390[-_]64", "s390x"],
  ["riscv[-_]?64(?:gc|a23)?|rv64", "riscv64"],
  ["loong(?:arch)?[-_]?64", "loong64"],
  ["mips64[-_]?(?:le|el)", "mips64el"],
  ["mips(?:32)?[-_]?(?:le|el)", "mipsel"],
  ["sparc(?:64|v9)", "sparc64"],
  ["mips64|s390|riscv(?:32\\w*)?|sparc|m68k|x32|hppa|sh4|arm(?:eb|be)|aarch64[-_]?be", "other"],
  ["mips(?:32)?", "mips"],
  ["ppc(?:32)?|powerpc", "powerpc"],
  ["arm(?:32)?[-_]?v?5\\w*|armel|armsf", "armel"],
  ["arm(?:32|hf)?[-_]?v?6(?:l|hf|kz|lhf)?", "armhf"],
  ["(?:arm(?:32|hf)?[-_]?v?7|thumbv7)(?:l|a|hf|hl|h|ahf|lhf|neon)?|armhf", "armhf", 7],
  ["arm(?:[-_]?32(?:[-_]?bit)?)?|aarch32", "armhf"],
  ["i[345]86|386|x86[-_]32|ia32", "i386"],
  ["i686|686|x86", "i386", 6],
];

export const OTHER_MEANINGS = new Map([
  ["arm", "arm64"],
  ["x86", "amd64"],
]);

/** Alone, these mean a PC. */
export const WIDTHS: ArchitectureWord[] = [
  ["64[-_]?bits?|64|intel", "amd64"],
  ["32[-_]?bits?|32", "i386"],
];

export const LINUX = "linux|lin|lnx|(?:many|musl)linux(?:[-_]?\\d+)*";

export const OTHER_SYSTEMS =
  "(?:darwin|mac(?:[-_]?osx?|intosh)?|osx|apple|win(?:dows|nt)?|mingw(?:[-_]?w64)?|msvc|msys|cygwin|w(?:32|64)|(?:free|net|open|dragonfly)?bsd|dragonfly|solaris|sunos|illumos|omnios|ios|iphoneos|tvos|wasm|wasi(?:p\\d)?|emscripten|aix|plan9|haiku|redox|zos|js)(?:\\d+|(?:arm|amd|x)64)?";

/** Linux kernels, with a user land that is not Debian's. */
export const OTHER_LINUXES = "android(?:eabi)?\\d*|termux|ohos|openharmony|openwrt";

export const MUSL = "(?:musl(?:[-_]?libc)?|alpine(?:[-_]?\\d+(?:\\.\\d+)*)?)(?:eabi(?:hf)?|abi64|hf)?";
export const GLIBC = "(?:gnu(?:libc)?|glibc|libc)(?:eabi(?:hf)?|abi64|hf)?(?:[-_.]?2[._]?\\d+)?|dynamic|dyn|shared";
export const STATIC = "static(?:ally[-_]linked)?|no[-_]?cgo|purego";

/** Builds for older processors, and for newer ones. */
export const MODEST = "baseline|compat(?:ible)?|legacy|no[-_]?avx2?|soft[-_]?float|sf";
export const DEMANDING = "avx(?:2|512)?|sse4\\w*|bmi2|modern|haswell|neon";

/** Codenames by the year of their release, which is also the order of their C libraries. */
export const CODENAMES: Record<string, number> = {
  xenial: 2016,
  stretch: 2017,
  bionic: 2018,
  buster: 2019,
  focal: 2020,
  bullseye: 2021,
  jammy: 2022,
  bookworm: 2023,
  mantic: 2023.8,
  noble: 2024,
  oracular: 2024.8,
  plucky: 2025,
  trixie: 2025.5,
  questing: 2025.8,
  resolute: 2026,
  forky: 2027,
  sid: 2099,
};

export const OTHER_DISTROS =
  "(?:centos|rhel|redhat|el|fedora|fc|rocky|alma(?:linux)?|amzn|amazon(?:linux)?|(?:open)?suse|sles|archlinux|nixos)(?:[-_]?\\d+)?";

/** Words before the platform that are no part of the product's name. */
export const LEADING_FILLERS = "bin|binary|binaries|release|dist|latest|for|debian|ubuntu";

/** Words after it that tell nothing. */
export const FILLERS =
  "unknown|pc|none|generic|bin|binary|binaries|exe|elf|release|dist|stable|latest|final|build|portable|standalone|hard[-_]?float|hf|eabi(?:hf)?|debian|ubuntu|deb|for|v";

/** What is released beside a program, and why it is left out. */
export const BY_PRODUCTS: [pattern: string, reason: string][] = [
  ["(?:sha\\d*|md5|b[23]|check)[-_]?sums?\\d*|sha(?:1|256|512)|hashes|digests?", "checksums"],
  ["sbom|spdx|cyclonedx|cdx|provenance|attestations?|intoto|sigstore", "a statement about the build"],
  ["src|sources?|vendor(?:ed)?|orig", "source code"],
  ["debug(?:info|symbols)?|dbg(?:sym)?|symbols|dsym|pdb|dwp|unstripped|profile", "a debug build or symbols"],
  ["docs?|documentation|man(?:pages?|ual)?|completions?|licen[cs]es?|readme|changelog|notices?", "documentation"],
];
