// What the build systems for C and C++ have in common.
import { unique } from "../../base/collections";
import { shellWord } from "../../base/text";
import { compareVersions } from "../../debian/version";
import { distroTitle, findDistro, OLDEST_SUPPORTED } from "../../distro/distros";
import { isTiedToDistro } from "../../distro/libraries";
import { alsoGuess, buildInEach, buildInOldest, guess, newestDistros, read, ship, warn } from "../proposal/parts";
import { ROOT, WORK } from "../proposal/places";
import { type BuiltProgram, combine, type Need, type Proposal, type ProposalPart } from "../proposal/proposal";
import { findBuildNeeds } from "../survey/build-needs";
import { captures, either, isPlain, type ProjectFiles } from "../survey/files";
import { findBuildDependencies, SOURCES } from "../survey/libraries";

export const JOBS = '-j"$(nproc)"';
export const DESTINATION = `"$PWD/${ROOT}"`;

/** Those of the clean root that programs are built in. */
const TOOL_VERSIONS = findDistro(OLDEST_SUPPORTED.debian).buildTools;
const CLANG = TOOL_VERSIONS?.clang ?? "";

/** The root has this beside its older GCC. Its C++ library goes into the program, since older distros do not have it. */
const NEW_COMPILER = {
  packages: [
    `clang-${CLANG}`,
    `libc++-${CLANG}-dev`,
    `libc++abi-${CLANG}-dev`,
    `lld-${CLANG}`,
    `llvm-${CLANG}`,
    `clang-tools-${CLANG}`,
  ],
  command: `clang++-${CLANG} -stdlib=libc++ -static-libstdc++ -fuse-ld=lld -Wno-unused-command-line-argument`,
};
/** Clang refuses these in C, where GCC only warns. */
const AS_LENIENT = ["implicit-function-declaration", "implicit-int", "int-conversion"].map((name) => `-Wno-${name}`);
const CXX_LIBRARIES = /qt|boost|fmt/;
const STANDARD = "the C++ standard that it asks for";

/** What comes before the year of a C++ standard, in each build system. */
const BEFORE_STANDARD = [
  /std\W+(?:c|gnu)\+\+/,
  /CXX_STANDARD\s+/,
  /cxx_std_/,
  /CONFIG.*c\+\+/,
  /CXX_COMPILE_STDCXX\(\[?/,
];

/** What a build needs of the clean root. */
export interface NativeNeeds {
  packages: string[];
  /** What is to be looked up in Debian's archive. */
  unknown: Need[];
  needsNewCompiler: boolean;
  hasC: boolean;
}

export interface NativeBuild {
  file: string;
  needs: NativeNeeds;
  programs: BuiltProgram[];
  /** The text of the build files, if they have an install target. */
  installer?: string;
}

function needsNewCompiler(files: ProjectFiles, text: string): boolean {
  const standards = captures(text, new RegExp(`(?:${either(BEFORE_STANDARD).source})(2[0-9a-c])`, "g"));
  return (
    standards.some((year) => !/^2[0a]$/.test(year)) ||
    (standards.length > 0 && files.search(SOURCES, /^\s*#\s*include\s*<format>/m).length > 0)
  );
}

/** `text` is that of the build files, and `tools` are the packages of the build system itself. */
export function findNativeNeeds(files: ProjectFiles, text: string, tools: string[]): NativeNeeds {
  return {
    packages: unique([...tools, ...findBuildDependencies(files, text)]),
    unknown: findBuildNeeds(files, text),
    needsNewCompiler: needsNewCompiler(files, text),
    hasC: files.matching(/\.c$/).length > 0,
  };
}

/** The system's C++ libraries work only with the system's compiler. */
const needsNewDistro = (needs: NativeNeeds) =>
  needs.needsNewCompiler && needs.packages.some((name) => CXX_LIBRARIES.test(name));

/** The C++ compiler, if the usual one is too old. */
export const newCompilerFor = (needs: NativeNeeds): string | undefined =>
  needs.needsNewCompiler && !needsNewDistro(needs) ? NEW_COMPILER.command : undefined;

function inNewDistros(): Proposal {
  const oldest = Object.values(OLDEST_SUPPORTED).map(findDistro).map(distroTitle).join(" or ");
  return combine(
    buildInEach(STANDARD, newestDistros()),
    warn(`The project needs a new compiler and the system's C++ libraries, so it cannot be built for ${oldest}.`),
  );
}

function withNewCompiler({ hasC }: NativeNeeds): Proposal {
  const forC = [`clang-${CLANG}`, ...(hasC ? AS_LENIENT : [])].join(" ");
  return combine(alsoGuess("build-depends", NEW_COMPILER.packages, STANDARD), {
    canCross: false,
    steps: [`export CC=${shellWord(forC)}`, `export CXX=${shellWord(NEW_COMPILER.command)}`],
  });
}

function inOldDistro(needs: NativeNeeds): Proposal {
  const tied = needs.packages.filter(isTiedToDistro);
  return combine(
    needs.needsNewCompiler && withNewCompiler(needs),
    tied.length > 0 ? buildInEach(`${tied.join(", ")}, which differs between distros`) : buildInOldest(),
  );
}

/** Sets the clean root up. */
export function planNative(needs: NativeNeeds): Proposal {
  const { packages, unknown } = needs;
  return combine(
    alsoGuess("build-depends", packages, "the build files and sources"),
    { needs: unknown },
    needsNewDistro(needs) ? inNewDistros() : inOldDistro(needs),
    // These run tools that are built for the target, or ask its libraries for their paths.
    packages.some((name) => /qt|valac|gobject-introspection|python3-dev/.test(name)) && { canCross: false },
    guess("strip", "true", "what is usual in Debian"),
  );
}

/** Takes a build tool from PyPI where the project wants a newer one than the clean root has. */
export function needTool(tool: "cmake" | "meson", wanted: string | undefined): ProposalPart {
  if (!wanted || compareVersions(wanted, TOOL_VERSIONS?.[tool] ?? "0") <= 0) return undefined;
  return combine(alsoGuess("build-depends", "python3-venv", `the version of ${tool} that it asks for`), {
    steps: [`python3 -m venv ${WORK}/tools`, `. ${WORK}/tools/bin/activate`, `pip install '${tool}==${wanted}.*'`],
  });
}

/** The package is what the install target leaves. `installer` is that target, or the files that hold it. */
export function useInstallTarget(file: string, installer: string, names: string[]): Proposal {
  const programs = unique(names)
    .filter(isPlain)
    .map((name) => ({ name }));
  return combine({ installer, programs }, read("root", ROOT, `the install target in ${file}`));
}

/** Ships what the install target installs. A project without one ships its programs from where they are built. */
export function shipBuilt({ file, programs, installer }: NativeBuild): Proposal {
  if (installer === undefined) return ship(programs, file, { isGuess: true });
  return useInstallTarget(
    file,
    installer,
    programs.map(({ name }) => name),
  );
}

/** Without the programs that only test or show the project. */
export const products = (names: string[]): string[] =>
  unique(names).filter(
    (name) => isPlain(name) && !/(^|[-_])(tests?|bench\w*|examples?|demo|fuzz\w*)([-_]|$)/i.test(name),
  );
