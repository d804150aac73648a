// What build files ask for that only Debian's archive can answer: the packages of unknown names, and versions.
import { unique } from "../../base/collections";
import { oneOf, words } from "../../base/text";
import { buildPackageFor, buildPackageOfHeader, QT_BASE, QT_MODULES } from "../../distro/libraries";
import type { Need } from "../proposal/proposal";
import { captures, either, escapeRegExp, type ProjectFiles } from "./files";
import { findQt, isBundled, isKnownTool, OTHER_SYSTEM, SOURCES, withoutComments } from "./libraries";

/** They come with the compiler or the build system, or are found in another way. */
const NEEDS_NO_PACKAGE = oneOf(
  String.raw`threads pkgconfig git gettext epoll-shim intl iconv python3? qt.* openmp
  c m rt dl pthreads? util resolv crypt nsl anl atomic gomp gcc\w* stdc\+\+\w* c\+\+\w* [atlm]san ubsan gcov`,
  "i",
);
const IN_EVERY_ROOT = oneOf(
  "git sh bash sed awk env cat cp ln perl gzip tar make python cargo rustc ar as ld cc gcc grep find",
);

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

interface Asked {
  name: string;
  least?: string;
  isRequired: boolean;
}

const isModule = (word: string) => /^[A-Za-z][\w.+-]*$/.test(word) && /[a-z]/.test(word);

/** A list for pkg-config, such as `REQUIRED glib-2.0 >= 2.70 zlib`. */
function modulesIn(list: string, isRequired: boolean): Asked[] {
  const items = words(list.replace(/["'[\]]/g, " ").replace(/ *([<>=]+) */g, "$1"));
  const modules = items.map((item) => ({
    name: item.replace(/[<>=].*/, ""),
    least: />=(\d[\d.]*)$/.exec(item)?.[1],
    isRequired,
  }));
  return modules.filter(({ name }) => isModule(name));
}

function askedByMeson(code: string): Asked[] {
  const calls = [...code.matchAll(/\b(?:dependency|find_library)\(\s*'([\w.+-]+)'([^)]*)/g)];
  return calls.map(([call, name = "", rest = ""]) => ({
    name,
    least: /version *: *\[?'>= *(\d[\d.]*)'/.exec(rest)?.[1],
    isRequired: call.startsWith("dependency") && !/required *: *(?!true| )|fallback/.test(rest),
  }));
}

function askedByCMake(code: string): Asked[] {
  const valueOf = (name: string) => new RegExp(`\\bset\\s*\\(\\s*${name}\\s+"?([\\d.]+)`, "i").exec(code)?.[1];
  const filled = code.replace(/\$\{(\w*(?:VERSION|MIN)\w*)\}/g, (whole, name: string) => valueOf(name) ?? whole);
  const packages = [...filled.matchAll(/\bfind_package\s*\(\s*([\w-]+)(?:\s+"?(\d[\d.]*))?[^)]*REQUIRED/gi)];
  const lists = captures(filled, /\bpkg_check_modules\s*\(\s*\w+\s([^)]*)/g);
  return [
    ...packages.map(([, name = "", least]) => ({ name, least, isRequired: true })),
    ...lists.flatMap((list) => modulesIn(list, /\bREQUIRED\b/.test(list))),
  ];
}

function askedByMakeOrAutoconf(code: string): Asked[] {
  const checks = [...code.matchAll(/\bPKG_CHECK_MODULES\(\s*\[?\w+\]?,([^,)]*)([,)])/g)];
  const lists = captures(code, /\bpkg[-_]config\W?(?: +--(?:cflags|libs)\S*)+ ([^)`|;\n]*)/gi);
  // These are linked on one system or another, so one that Debian does not have is no fault.
  const linked = captures(code, /(?:^|[\s"'=])-l([A-Za-z][\w+-]+)|\bAC_CHECK_LIB\(\s*\[?([\w-]+)/gm);
  return [
    ...checks.flatMap(([, list = "", end]) => modulesIn(list, end === ")")),
    ...lists.flatMap((list) => modulesIn(list, true)),
    ...linked.map((name) => ({ name, isRequired: false })),
  ];
}

function isOwnLibrary(files: ProjectFiles, code: string, name: string): boolean {
  const word = escapeRegExp(name);
  return (
    files.paths.some((path) => path.startsWith(`subprojects/${name}/`) || path.includes(`/lib${name}/`)) ||
    new RegExp(`\\blib${word}[._](a|la|so)\\b|(?<!find_)library\\(\\s*'?${word}['\\s]`).test(code)
  );
}

const knownPackageOf = (name: string) => (/^qt6/i.test(name) ? QT_BASE.qt6 : buildPackageFor(name));

const IN_QT_BASE = oneOf(
  "concurrent core dbus gui network opengl(widgets)? printsupport sql test(lib)? widgets xml",
  "i",
);

/** As qmake or CMake spells them. Some are for other systems, so one that Debian does not have is no fault. */
export function qtNeeds(modules: string[], isQt6: boolean): Need[] {
  const major = isQt6 ? 6 : 5;
  const unknown = unique(modules).filter((name) => !IN_QT_BASE.test(name) && !QT_MODULES.has(name.toLowerCase()));
  return unknown.map((name) => ({
    option: "build-depends",
    name: `Qt ${name}`,
    isRequired: false,
    paths: [
      `${LIBRARY_FOLDER}/qt${major}/mkspecs/modules/qt_lib_${name.toLowerCase().replace("-", "_")}.pri`,
      `${LIBRARY_FOLDER}/cmake/Qt${major}${name}/Qt${major}${name}Config.cmake`,
    ],
  }));
}

/** In Meson, in CMake, and in Autoconf, where a check is required if an error follows it. */
const REQUIRED_PROGRAM = either(
  [
    /\bfind_program\(\s*'([a-z][\w+-]*)'\s*(?:,\s*native *: *true\s*)?\)/,
    /\bfind_program\s*\(\s*\w+\s+(?:NAMES\s+)?"?([a-z][\w+-]*)[^)]*\bREQUIRED/,
    /\bAC_(?:CHECK|PATH)_PROGS?\(\[?\w+\]?, *\[?([a-z][\w+-]*)(?=(?:.*\n){0,2}.*AC_MSG_ERROR)/,
  ],
  "g",
);

const SYSTEM_HEADER = /^(sys|linux|net\w*|arpa|asm[\w-]*|bits|gnu|rpc\w*|scsi|sound|mtd|drm|video|misc|protocols)\//;

/** The headers in a library's own folder, such as `unicode/utf8.h`, that a source includes before any condition. */
function unknownHeaders(files: ProjectFiles): string[] {
  const sources = files.matching(SOURCES).filter((path) => !OTHER_SYSTEM.test(path));
  const headers = sources.flatMap((path) => {
    const withoutGuard = files.read(path).replace(/^#ifndef (\w+)\s+#define \1\b/m, "");
    const [unconditional = ""] = withoutGuard.split(/^\s*#\s*if/m, 1);
    return captures(unconditional, /^\s*#\s*include\s*<([\w+-]+\/[\w./+-]+)>/gm);
  });
  return unique(headers).filter(
    (header) => !SYSTEM_HEADER.test(header) && !buildPackageOfHeader(header) && !isBundled(files, header),
  );
}

/** `text` is that of the build files. */
export function findBuildNeeds(files: ProjectFiles, text: string): Need[] {
  const code = withoutComments(text);
  const option = "build-depends";
  const qt = findQt(code);
  const needs = qt ? qtNeeds(qt.modules, qt.isQt6) : [];
  for (const asked of [...askedByMeson(code), ...askedByCMake(code), ...askedByMakeOrAutoconf(code)]) {
    const { name, isRequired } = asked;
    const least = isRequired ? asked.least : undefined;
    const known = knownPackageOf(name);
    if (known && least) needs.push({ option, name, least, isRequired, package: known, paths: [] });
    if (known || NEEDS_NO_PACKAGE.test(name) || isOwnLibrary(files, code, name)) continue;
    needs.push({ option, name, least, isRequired, paths: pathsOf(name) });
  }
  for (const header of unknownHeaders(files))
    needs.push({ option, name: header, isRequired: false, paths: [`usr/include/${header}`] });
  for (const name of captures(code, REQUIRED_PROGRAM)) {
    if (!IN_EVERY_ROOT.test(name) && !isKnownTool(name))
      needs.push({ option, name, isRequired: true, paths: [`usr/bin/${name}`] });
  }
  return needs.toSorted((a, b) => Number(b.isRequired) - Number(a.isRequired));
}
