// What the build systems for C and C++ have in common.
import { unique } from "../../base/collections";
import { shellWord } from "../../base/text";
import { compareVersions } from "../../debian/version";
import { OLDEST_SUPPORTED } from "../../distro/distros";
import { type Plan, type Program, ROOT, WORK } from "../plan";
import { captures, type Files, isPlain } from "../survey/files";
import { findBuildDependencies, SOURCES, unknownLibraries } from "../survey/libraries";

export const JOBS = '-j"$(nproc)"';
export const DESTINATION = `"$PWD/${ROOT}"`;

/** Debian 12 has this beside GCC 12. Its C++ library goes into the program, since older distros lack it. */
const NEW_COMPILER = {
  packages: ["clang-19", "libc++-19-dev", "libc++abi-19-dev", "lld-19", "llvm-19", "clang-tools-19"],
  command: "clang++-19 -stdlib=libc++ -static-libstdc++ -fuse-ld=lld -Wno-unused-command-line-argument",
};
/** Clang refuses these in C, where the GCC that it stands in for only warns. */
const AS_LENIENT = ["implicit-function-declaration", "implicit-int", "int-conversion"].map((name) => `-Wno-${name}`);
const CXX_LIBRARIES = /qt|boost|fmt/;

/** Each distro has these under another name, or in a version that a program built elsewhere does not accept. */
const TIED_TO_DISTRO = /^(libjpeg|libfmt|libpcre3|libmpv|qt6-base)-dev$/;

function needsNewCompiler(files: Files, text: string): boolean {
  const standards = captures(
    text,
    /(?:std\W+(?:c|gnu)\+\+|CXX_STANDARD\s+|cxx_std_|CONFIG.*c\+\+|CXX_COMPILE_STDCXX\(\[?)(2[0-9a-c])/g,
  );
  return (
    standards.some((year) => !/^2[0a]$/.test(year)) ||
    (standards.length > 0 && files.search(SOURCES, /^\s*#\s*include\s*<format>/m).length > 0)
  );
}

/** Sets the clean root up for the build files in `text`. Gives the C++ compiler, if the usual one will not do. */
export function prepareNative(files: Files, plan: Plan, text: string, tools: string[]): string | undefined {
  const packages = unique([...tools, ...findBuildDependencies(files, text)]);
  plan.add("build-depends", packages, "the build files and sources");
  const unknown = unknownLibraries(text).filter(
    (name) => !files.paths.some((path) => path.endsWith(`/Find${name}.cmake`)),
  );
  if (unknown.length)
    plan.warnings.push(
      `The build asks for ${unknown.join(", ")}. If it needs them on Linux, add their packages to "build-depends".`,
    );
  const isNew = needsNewCompiler(files, text);
  const isBound = isNew && packages.some((name) => CXX_LIBRARIES.test(name));
  if (isBound) {
    plan.guess("build-in", "trixie", "the C++ standard that it asks for");
    plan.guess("supports", "trixie", "the C++ standard that it asks for");
    plan.warnings.push(
      "It needs a new compiler and the system's C++ libraries, so it cannot be built for Debian 12 or Ubuntu 22.04.",
    );
  } else if (isNew) {
    plan.add("build-depends", NEW_COMPILER.packages, "the C++ standard that it asks for");
    const forC = ["clang-19", ...(files.matching(/\.c$/).length ? AS_LENIENT : [])].join(" ");
    plan.steps.push(`export CC=${shellWord(forC)}`, `export CXX=${shellWord(NEW_COMPILER.command)}`);
  }
  const tied = packages.filter((name) => TIED_TO_DISTRO.test(name));
  if (tied.length && !isBound) {
    plan.guess("supports", OLDEST_SUPPORTED.debian, "the libraries that it uses");
    plan.warnings.push(
      `What is built with ${tied.join(", ")} may install only on the distro that it is built in. For others, build once in each, and publish with "suite: by-release".`,
    );
  }
  plan.buildInOldest();
  plan.guess("strip", "true", "Debian's custom");
  return isNew && !isBound ? NEW_COMPILER.command : undefined;
}

/** Takes a build tool from PyPI where the project wants a newer one than the clean root has. */
export function needTool(plan: Plan, tool: string, wanted: string | undefined, offered: string): void {
  if (!wanted || compareVersions(wanted, offered) <= 0) return;
  plan.add("build-depends", "python3-venv", `the version of ${tool} that it asks for`);
  plan.steps.push(`python3 -m venv ${WORK}/tools`, `. ${WORK}/tools/bin/activate`, `pip install '${tool}>=${wanted}'`);
}

/** The package is what the install target leaves. `text` is that target, or the files that hold it. */
export function useInstallTarget(plan: Plan, text: string, programs: (string | undefined)[]): void {
  plan.installer = text;
  plan.read("root", ROOT, `the install target in ${plan.manifest ?? ""}`);
  plan.programs.push(
    ...unique(programs)
      .filter((name) => name !== undefined)
      .filter(isPlain)
      .map((name) => ({ name })),
  );
}

/** Ships what `installer` installs. A project without one ships its programs from where they are built. */
export function shipBuilt(plan: Plan, programs: Required<Program>[], installer: string | undefined): void {
  const names = programs.map(({ name }) => name);
  if (installer === undefined) plan.ship(programs, plan.manifest ?? "", true);
  else useInstallTarget(plan, installer, names);
}

/** Without the programs that only test or show the project. */
export const products = (names: string[]): string[] =>
  unique(names).filter(
    (name) => isPlain(name) && !/(^|[-_])(tests?|bench\w*|examples?|demo|fuzz\w*)([-_]|$)/i.test(name),
  );
