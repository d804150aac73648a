// The packages that compiled code is built with, by the names under which projects ask for them.
import { isDefined, unique } from "../../base/collections";
import { buildPackageFor, buildPackageOfHeader, QT_BASE, QT_MODULES, successorOf } from "../../distro/libraries";
import { captures, either, type ProjectFiles } from "./files";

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

export const isKnownTool = (name: string): boolean => TOOLS.some(([sign]) => sign.test(name));

export const qtPackages = (modules: string[], isQt6: boolean): string[] =>
  modules
    .map((name) => QT_MODULES.get(name.toLowerCase()))
    .filter(isDefined)
    .flatMap(({ qt5, qt6 }) => (isQt6 ? qt6 : qt5));

/** For CMake and Meson. Where either version will do, the older distros have more of Qt 5. */
export function findQt(code: string): { modules: string[]; isQt6: boolean } | undefined {
  if (!/(find_package|dependency)\s*\(\s*'?Qt/i.test(code)) return undefined;
  const isQt6 = !/qt5/i.test(code);
  const modules = captures(code, /(?:find_package|dependency)\s*\(\s*'?qt([^)]*)|\bqt(.*)/gi).flatMap(
    (rest) => rest.match(/[A-Z]\w+/g) ?? [],
  );
  // Keywords and variables are in capitals.
  return { modules: modules.filter((name) => /[a-z]/.test(name) && !/^Qt\d?$/.test(name)), isQt6 };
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

export const SOURCES = /\.(c|cc|cpp|cxx|h|hh|hpp)$/;
export const OTHER_SYSTEM = /(^|[/_-])(darwin|osx|mac(os)?|win(32|dows)?|\w*bsd|solaris|haiku|android)([/_.-]|$)/i;

export const withoutComments = (text: string) => text.replace(/^\s*(#(?!cgo)|dnl ).*/gm, "");

export const isBundled = (files: ProjectFiles, header: string): boolean =>
  files.paths.some((path) => `/${path}`.endsWith(`/${header}`));

/** The packages that the build files in `text` and the project's sources ask for. */
export function findBuildDependencies(files: ProjectFiles, text: string): string[] {
  const code = withoutComments(text);
  const asked = [
    ...ASKING.flatMap((sign) => captures(code, sign)),
    ...captures(code, LISTING).flatMap((list) => list.match(/[A-Za-z][\w.+-]*/g) ?? []),
  ];
  const sources = files.matching(SOURCES).filter((path) => !OTHER_SYSTEM.test(path));
  const headers = unique(sources.flatMap((path) => captures(files.read(path), /^\s*#\s*include\s*<([^>]+)>/gm)));
  const included = headers.filter((header) => buildPackageOfHeader(header) && !isBundled(files, header));
  const named = unique([...asked.map(buildPackageFor), ...included.map(buildPackageOfHeader)].filter(isDefined));
  const libraries = named.filter((name) => !named.includes(successorOf(name) ?? ""));
  const withoutMessages = code.replace(/\becho +"[^"`$\n]*"/g, "");
  const tools = TOOLS.filter(([sign]) => sign.test(withoutMessages)).map(([, name]) => name);
  const asksPkgConfig = libraries.length > 0 || /pkg[-_]?config|PKG_CHECK/i.test(code);
  const qt = findQt(code);
  const forQt = qt ? [qt.isQt6 ? QT_BASE.qt6 : QT_BASE.qt5, ...qtPackages(qt.modules, qt.isQt6)] : [];
  return unique([...(asksPkgConfig ? ["pkg-config"] : []), ...tools, ...libraries.sort(), ...forQt]);
}
