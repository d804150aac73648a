// From a library to its package, without asking any machine: so the answer is the same everywhere.
import { isDefined, unique } from "../base/collections";
import type { Alternatives } from "../debian/relations";
import { highestVersion } from "../debian/version";
import { keepsOldLibraryNames } from "./architectures";
import { LIBRARIES, type LibraryPackage } from "./library-table";

const GLIBC_LIBRARIES = ["libc", "libm", "libdl", "librt", "libpthread", "libutil", "libresolv", "libanl", "libmvec"];
const GLIBC_LOADER = /^ld(-linux[\w-]*|64)?\.so\.\d$/;

export const isGlibcLoader = (fileName: string): boolean => GLIBC_LOADER.test(fileName);

export function isPartOfGlibc(soname: string): boolean {
  const stem = /^(\w+)\.so\.\d$/.exec(soname)?.[1] ?? "";
  return GLIBC_LIBRARIES.includes(stem) || isGlibcLoader(soname);
}

export const isPartOfMusl = (soname: string): boolean => /^(libc\.so|(libc\.|ld-)musl-\w+\.so\.1)$/.test(soname);

/** The oldest glibc that has all of these symbol versions. */
export function glibcNeededFor(symbolVersions: string[]): string | undefined {
  // Packed relocations have a name in place of a number.
  const numbered = symbolVersions.map((name) => name.replace("GLIBC_ABI_DT_RELR", "GLIBC_2.36"));
  return highestVersion(numbered.map((name) => /^GLIBC_(\d[\d.]*)$/.exec(name)?.[1]));
}

/** The first GCC whose libstdc++ has `GLIBCXX_3.4.N`, from N = 21 on. */
const GCC_OF_GLIBCXX = [5, 6, 7, 7, 8, 9, 9, 9, 11, 12, 13, 13, 14, 15, 16];
const FIRST_GLIBCXX = 21;

function libstdcxxNeededFor(symbolVersions: string[]): string | undefined {
  const numbers = symbolVersions.map((name) => Number(/^GLIBCXX_3\.4\.(\d+)$/.exec(name)?.[1] ?? 0));
  const newest = Math.max(0, ...numbers);
  if (newest < FIRST_GLIBCXX) return undefined;
  return String(GCC_OF_GLIBCXX[newest - FIRST_GLIBCXX] ?? GCC_OF_GLIBCXX.at(-1));
}

const GLIBC: LibraryPackage = { name: "libc6", sonames: [] };
const MUSL: LibraryPackage = { name: "musl", sonames: [] };
const PACKAGES = LIBRARIES.flatMap(({ packages = [] }) => packages);

function packageOf(soname: string): LibraryPackage | undefined {
  if (isPartOfGlibc(soname)) return GLIBC;
  if (isPartOfMusl(soname)) return MUSL;
  return PACKAGES.find(({ sonames }) => sonames.includes(soname));
}

export const isKnownLibrary = (soname: string): boolean => packageOf(soname) !== undefined;

/** `t64` follows the library's version, as in libcurl3t64-gnutls. */
export const t64NameOf = (name: string): string => name.replace(/(-gnutls)?$/, "t64$&");

function dependencyOn(library: LibraryPackage, symbolVersions: string[], architecture: string): Alternatives {
  const { name, hasT64Name } = library;
  if (hasT64Name && keepsOldLibraryNames(architecture)) return [{ name: t64NameOf(name) }, { name }];
  let version: string | undefined;
  if (library === GLIBC) version = glibcNeededFor(symbolVersions);
  if (name === "libstdc++6") version = libstdcxxNeededFor(symbolVersions);
  return [version ? { name, constraint: { operator: ">=", version } } : { name }];
}

/** Dependencies on the packages of those `sonames` that are known. */
export function dependenciesOn(sonames: string[], symbolVersions: string[], architecture: string): Alternatives[] {
  const libraries = unique(sonames.map(packageOf).filter(isDefined));
  return libraries.map((library) => dependencyOn(library, symbolVersions, architecture));
}

/** Whether a package holds a library: by the table, else by Debian's way of naming them (Policy 8.1). */
export function holdsLibrary(packageName: string, soname: string): boolean {
  const known = packageOf(soname);
  if (known) return packageName.replace("t64", "") === known.name;
  const stem = soname
    .toLowerCase()
    .replace(/\.so\b.*/, "")
    .replaceAll("_", "-");
  return packageName.startsWith(stem) && /^(-?\d|t64$|$)/.test(packageName.slice(stem.length));
}

const BUILD_PACKAGES = LIBRARIES.map(({ build }) => build).filter(isDefined);

/** The package to build with, for a library as a build file names it. */
export function buildPackageFor(asked: string): string | undefined {
  const named = (name: string) => BUILD_PACKAGES.find(({ names }) => names.includes(name))?.package;
  return named(asked.toLowerCase()) ?? named(asked.toLowerCase().replace(/^lib/, ""));
}

/** The package to build with, for a header as `#include <...>` names it. */
export function buildPackageOfHeader(header: string): string | undefined {
  return BUILD_PACKAGES.find(({ headers = [] }) => headers.some((start) => header.startsWith(start)))?.package;
}

export const QT_BASE = { qt5: "qtbase5-dev", qt6: "qt6-base-dev" };

const buildRecordOf = (buildPackage: string) => BUILD_PACKAGES.find((build) => build.package === buildPackage);

/** Whether what is built with this package may install only on the distro that it was built in. */
export const isTiedToDistro = (buildPackage: string): boolean =>
  buildPackage === QT_BASE.qt6 || buildRecordOf(buildPackage)?.isTiedToDistro === true;

export const successorOf = (buildPackage: string): string | undefined => buildRecordOf(buildPackage)?.successor;

/** The packages of Qt's modules, beyond those of the base. */
export const QT_MODULES = new Map([
  ["linguisttools", { qt5: ["qttools5-dev"], qt6: ["qt6-tools-dev", "qt6-l10n-tools"] }],
  ["svg", { qt5: ["libqt5svg5-dev"], qt6: ["qt6-svg-dev"] }],
  ["qml", { qt5: ["qtdeclarative5-dev"], qt6: ["qt6-declarative-dev"] }],
  ["quick", { qt5: ["qtdeclarative5-dev"], qt6: ["qt6-declarative-dev"] }],
  ["multimedia", { qt5: ["qtmultimedia5-dev"], qt6: ["qt6-multimedia-dev"] }],
  ["serialport", { qt5: ["libqt5serialport5-dev"], qt6: ["qt6-serialport-dev"] }],
  ["websockets", { qt5: ["libqt5websockets5-dev"], qt6: ["qt6-websockets-dev"] }],
  ["charts", { qt5: ["libqt5charts5-dev"], qt6: ["qt6-charts-dev"] }],
  ["webenginewidgets", { qt5: ["qtwebengine5-dev"], qt6: ["qt6-webengine-dev"] }],
]);
