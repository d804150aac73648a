// The packages that compiled code is built with, by the names under which projects ask for them.
import { isDefined, unique } from "../../base/collections";
import { oneOf, words } from "../../base/text";
import { buildPackageFor, buildPackageOfHeader, QT_BASE, QT_MODULES, successorOf } from "../../distro/libraries";
import type { Need } from "../proposal/proposal";
import { captures, either, escapeRegExp, type ProjectFiles } from "./files";

/** Programs that build files call, each with its package. */
const TOOLS: [RegExp, string][] = [
  [/\b(bison|yacc|AC_PROG_YACC)\b/i, "bison"],
  [/(?<![-\w])(flex|AC_PROG_LEX)\b/i, "flex"],
  [/\b(msgfmt|AM_GNU_GETTEXT|i18n\.gettext|find_package\(Gettext)/, "gettext"],
  [/\bAM_GNU_GETTEXT/, "autopoint"],
  [/\b(LT_INIT|A[CM]_PROG_LIBTOOL)\b/, "libtool"],
  [/\bAX_[A-Z_]+\(/, "autoconf-archive"],
  [/\bpython3\b/, "python3"],
  [/\bsetup\.py\b/, "python3-setuptools"],
  [/\bsphinx-build\b/, "python3-sphinx"],
  [/\brst2man\b/, "python3-docutils"],
  ...["scdoc", "lowdown", "pandoc", "help2man", "asciidoctor", "gperf", "xxd"].map((tool): [RegExp, string] => [
    new RegExp(`\\b${tool}\\b`),
    tool,
  ]),
];

export const qtPackages = (modules: string[], isQt6: boolean): string[] =>
  modules
    .map((name) => QT_MODULES.get(name.toLowerCase()))
    .filter(isDefined)
    .flatMap(({ qt5, qt6 }) => (isQt6 ? qt6 : qt5));

/** For CMake and Meson. Where either version will do, the older distros have more of Qt 5. */
function findQt(code: string): string[] {
  if (!/(find_package|dependency)\s*\(\s*'?Qt/i.test(code)) return [];
  const isQt6 = !/qt5/i.test(code);
  const modules = captures(code, /(?:find_package|dependency)\s*\(\s*'?qt([^)]*)|\bqt(.*)/gi).flatMap(
    (rest) => rest.match(/[A-Z]\w+/g) ?? [],
  );
  return [isQt6 ? QT_BASE.qt6 : QT_BASE.qt5, ...qtPackages(modules, isQt6)];
}

const ASKING = [
  /(?:^|[\s"'=])-l([\w.+-]+)/gm,
  /\b(?:dependency|find_library)\(\s*'([\w.+-]+)'/g,
  /\bfind_package\s*\(\s*([\w-]+)/gi,
  /\bAC_CHECK_LIB\(\s*\[?([\w-]+)/g,
];
/** What comes before a list of pkg-config's names. */
const BEFORE_LIST = either([
  /pkg[-_]config\W*\s/,
  /pkg_(?:check_modules|search_module)\s*\(/,
  /PKGCONFIG *\+?=/,
  /LIBS *= *\[/,
]);
const LISTING = new RegExp(`(?:${BEFORE_LIST.source})${/([^)\n`]*(?:\n[^)\n`]*\))?)/.source}`, "gi");

/** They come with the compiler or the build system, or are found in another way. */
const NEEDS_NO_PACKAGE = oneOf(
  String.raw`threads pkgconfig git gettext epoll-shim intl iconv python3? qt.* openmp
  c m rt dl pthreads? util resolv crypt nsl anl atomic gomp gcc\w* stdc\+\+\w* c\+\+\w* [atlm]san ubsan gcov`,
  "i",
);
const IN_EVERY_ROOT = oneOf("git sh bash sed awk env cat cp ln perl gzip tar make python cargo rustc");

export const SOURCES = /\.(c|cc|cpp|cxx|h|hh|hpp)$/;
export const OTHER_SYSTEM = /(^|[/_-])(darwin|osx|mac(os)?|win(32|dows)?|\w*bsd|solaris|haiku|android)([/_.-]|$)/i;

const withoutComments = (text: string) => text.replace(/^\s*(#(?!cgo)|dnl ).*/gm, "");

/** The packages that the build files in `text` and the project's sources ask for. */
export function findBuildDependencies(files: ProjectFiles, text: string): string[] {
  const code = withoutComments(text);
  const asked = [
    ...ASKING.flatMap((sign) => captures(code, sign)),
    ...captures(code, LISTING).flatMap((list) => list.match(/[A-Za-z][\w.+-]*/g) ?? []),
  ];
  const sources = files.matching(SOURCES).filter((path) => !OTHER_SYSTEM.test(path));
  const headers = unique(sources.flatMap((path) => captures(files.read(path), /^\s*#\s*include\s*<([^>]+)>/gm)));
  const isBundled = (header: string) => files.paths.some((path) => `/${path}`.endsWith(`/${header}`));
  const included = headers.filter((header) => buildPackageOfHeader(header) && !isBundled(header));
  const named = unique([...asked.map(buildPackageFor), ...included.map(buildPackageOfHeader)].filter(isDefined));
  const libraries = named.filter((name) => !named.includes(successorOf(name) ?? ""));
  const tools = TOOLS.filter(([sign]) => sign.test(code)).map(([, name]) => name);
  const asksPkgConfig = libraries.length > 0 || /pkg[-_]?config|PKG_CHECK/i.test(code);
  return unique([...(asksPkgConfig ? ["pkg-config"] : []), ...tools, ...libraries.sort(), ...findQt(code)]);
}

const LIBRARY_FOLDER = "usr/lib/x86_64-linux-gnu";

/** The files through which a build may find the library `name`. */
function pathsOf(name: string): string[] {
  const stem = name.replace(/^lib/i, "");
  const spellings = unique([name, name.toLowerCase(), `lib${stem.toLowerCase()}`]);
  const folders = [LIBRARY_FOLDER, "usr/share", "usr/lib"];
  return [
    ...spellings.flatMap((each) => folders.map((folder) => `${folder}/pkgconfig/${each}.pc`)),
    ...[...folders.map((folder) => `${folder}/cmake/${name}`), `usr/share/${name}/cmake`].flatMap((folder) => [
      `${folder}/${name}Config.cmake`,
      `${folder}/${name.toLowerCase()}-config.cmake`,
    ]),
    ...unique([stem, stem.toLowerCase()]).map((each) => `${LIBRARY_FOLDER}/lib${each}.so`),
  ];
}

/** The modules in a list for pkg-config, without its keywords and versions. */
const modulesIn = (list: string) =>
  words(list.replace(/[<>=]+ *\S+|["'[\]]/g, " ")).filter(
    (word) => /^[A-Za-z][\w.+-]*$/.test(word) && /[a-z]/.test(word),
  );

function requiredLibraries(code: string): string[] {
  const lists = [
    ...captures(code, /\bPKG_CHECK_MODULES\(\s*\[?\w+\]?,([^,)]*)\)/g),
    ...captures(code, /\bpkg_check_modules\s*\(\s*\w+\s([^)]*\bREQUIRED\b[^)]*)/gi),
    ...captures(code, /\bpkg[-_]config\W?(?: +--(?:cflags|libs)\S*)+ ([^)`|;\n]*)/gi),
  ];
  return [
    ...captures(code, /\bdependency\(\s*'([\w.+-]+)'(?![^)]*(?:required *: *(?!true| )|fallback))/g),
    ...captures(code, /\bfind_package\s*\(\s*([\w-]+)[^)]*REQUIRED/gi),
    ...lists.flatMap(modulesIn),
  ];
}

/** The libraries and tools that the build asks for, and whose package is not known. */
export function unknownLibraries(files: ProjectFiles, text: string): Need[] {
  const code = withoutComments(text);
  const isOwn = (name: string) =>
    files.paths.some((path) => path.startsWith(`subprojects/${name}/`) || path.includes(`/lib${name}/`)) ||
    new RegExp(`\\blib${escapeRegExp(name)}[._](a|la|so)\\b|library\\(\\s*'?${escapeRegExp(name)}['\\s]`).test(
      code.replace(/find_library/g, ""),
    );
  const isUnknown = (name: string) => !buildPackageFor(name) && !NEEDS_NO_PACKAGE.test(name) && !isOwn(name);
  const required = requiredLibraries(code);
  // A Makefile links these on one system or another, so one that Debian does not have is no fault.
  const linked = captures(code, /(?:^|[\s"'=])-l([a-z][\w+-]+)|\bfind_library\(\s*'([\w.+-]+)'\s*\)/gim);
  const libraries = unique([...required, ...linked])
    .filter(isUnknown)
    .map((name): Need => ({
      option: "build-depends",
      name,
      paths: pathsOf(name),
      isRequired: required.includes(name),
    }));
  const tools = captures(code, /\bfind_program\(\s*'([a-z][\w+-]*)'\s*(?:,\s*native *: *true\s*)?\)/g)
    .filter((name) => !IN_EVERY_ROOT.test(name) && !TOOLS.some(([sign]) => sign.test(name)))
    .map((name): Need => ({ option: "build-depends", name, paths: [`usr/bin/${name}`], isRequired: true }));
  return [...libraries, ...tools];
}
