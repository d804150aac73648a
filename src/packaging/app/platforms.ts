// One archive with a folder, or a file, for each platform. Each package gets only its own.
import { posix } from "node:path";
import { groupBy } from "../../base/collections";
import { ARCHITECTURES } from "../../distro/architectures";
import type { FileTree } from "../archive/tree";
import { type Binary, isElf } from "./binaries";

const ARCHITECTURE = ARCHITECTURES.flatMap(({ spellings }) => spellings.map(({ pattern }) => pattern)).join("|");
const OTHER_SYSTEM =
  "(?:win(?:dows)?|darwin|mac(?:[-_ ]?osx?)?|osx|(?:free|net|open)bsd|solaris|sunos|android)(?:32|64)?";
const DETAIL = "unknown|pc|apple|msvc|mingw|universal2?|intel|static|alpine|(?:gnu|musl)(?:eabi(?:hf)?)?";
const WIDTH = "(?:linux)?(?:32|64)(?:[-_]?bit)?";

const asWord = (...patterns: string[]) => `[-_. ]?(?<![a-z0-9])(?:${patterns.join("|")})(?![a-z0-9])`;
const PLATFORM = new RegExp(asWord(ARCHITECTURE, OTHER_SYSTEM, "linux", DETAIL, WIDTH), "gi");
/** Folders called linux or static may be for all of the packages. */
const ONE_PLATFORM = new RegExp(asWord(ARCHITECTURE, OTHER_SYSTEM, "linux(?:32|64)"), "i");

/** How the programs of Windows and macOS start. */
const OTHER_PROGRAM = /^(4d5a|c[ef]faedfe|cafebabe)/;

/** What is the same in the paths of one program's builds. */
function shapeOf(path: string): string {
  const plain = path.replace(/\.exe$/i, "").replace(PLATFORM, "");
  return plain.replace(/(^|\/)\/+/g, "$1");
}

/** `tool-1.2-linux-x64` is `tool`, if that is the product. Other names may well have such words: `arm-gcc`. */
export function withoutPlatformWords(fileName: string, product: string): string {
  const rest = fileName.slice(product.length);
  const isOnlyPlatform = /linux|\d\.\d/.test(rest) && shapeOf(rest).replace(/^[-_]v?\d[\d.]*/, "") === "";
  return fileName.toLowerCase().startsWith(product) && isOnlyPlatform ? fileName.slice(0, product.length) : fileName;
}

const depthOf = (path: string) => shapeOf(path).split("/").length;

function isProgramOfAnySystem(tree: FileTree, path: string): boolean {
  const start = tree.read(path, 64);
  return isElf(start) || OTHER_PROGRAM.test(start.toString("hex"));
}

/**
 * For each program at the front of the tree that is there for several platforms, the paths of its builds. What lies
 * deeper is never divided: a compiler has folders for other platforms too, and needs them.
 */
export function findBuilds(tree: FileTree, binaries: Binary[]): string[][] {
  const programs = binaries.filter(({ isProgram }) => isProgram).map(({ path }) => path);
  const front = Math.min(...programs.map(depthOf));
  const shapes = new Set(programs.filter((path) => depthOf(path) === front).map(shapeOf));
  const alike = tree.files.filter((path) => shapes.has(shapeOf(path)) && isProgramOfAnySystem(tree, path));
  // Two programs that differ in such a word, like tool and tool-static, are both for this platform.
  const differ = (paths: string[]) => {
    const kinds = paths.map((path) => binaries.find((each) => each.path === path)?.architectures[0]);
    return new Set(kinds).size > 1;
  };
  const groups = [...groupBy(alike, shapeOf).values()];
  // Beside a program that is for this platform only, they are what it installs on other machines.
  const isForOnePlatform = groups.some((paths) => !differ(paths) && paths.some((path) => shapeOf(path) === path));
  return isForOnePlatform ? [] : groups.filter(differ);
}

/** The first folder or file on the way to `path` that is not on the way to `other`. */
function branchOf(path: string, other: string): string {
  const parts = path.split("/");
  const otherParts = other.split("/");
  return parts.slice(0, parts.findIndex((part, at) => part !== otherParts[at]) + 1).join("/");
}

/** The other platforms' folders beside each that is called like one on the way to `chosen`, as in bin/ and lib/. */
function siblingFolders(tree: FileTree, chosen: string[]): string[] {
  const ownNames = new Set(
    chosen.flatMap((path) => path.split("/").slice(0, -1)).filter((name) => shapeOf(name) !== name),
  );
  const folders = [...tree.nodes].filter(([, { type }]) => type === "folder").map(([path]) => path);
  const placeOf = (path: string) => `${posix.dirname(path)}/${shapeOf(posix.basename(path))}`;
  const ownPlaces = new Set(folders.filter((path) => ownNames.has(posix.basename(path))).map(placeOf));
  return folders.filter((path) => {
    const name = posix.basename(path);
    return (
      path.split("/").length <= 3 && !ownNames.has(name) && ONE_PLATFORM.test(name) && ownPlaces.has(placeOf(path))
    );
  });
}

/** A build that loads musl runs on fewer machines. */
const loadsMusl = ({ loader }: Binary) => Number(loader?.includes("musl") ?? false);

export interface Division {
  /** The folders and files of the other platforms. */
  others: string[];
  /** A path as it would be in an archive for this platform alone. */
  plainPath: (path: string) => string;
}

/** `own` are the binaries of the package's architecture. */
export function divide(tree: FileTree, builds: string[][], own: Binary[]): Division {
  const chosen: string[] = [];
  const others = new Set<string>();
  for (const paths of builds) {
    const [best] = own.filter(({ path }) => paths.includes(path)).sort((a, b) => loadsMusl(a) - loadsMusl(b));
    if (!best) continue;
    chosen.push(best.path);
    for (const path of paths) if (path !== best.path) others.add(branchOf(path, best.path));
  }
  // A folder such as linux-amd64 or tool-1.0-linux-amd64.
  const isOwnFolder = (parts: string[], at: number) =>
    shapeOf(parts[at] ?? "") !== parts[at] &&
    chosen.some((path) => path.startsWith(`${parts.slice(0, at + 1).join("/")}/`));
  const plainPath = (path: string) => {
    if (chosen.includes(path) && !path.includes("/")) return shapeOf(path) || path;
    return path
      .split("/")
      .filter((_, at, parts) => !isOwnFolder(parts, at))
      .join("/");
  };
  return { others: [...others, ...siblingFolders(tree, chosen)], plainPath };
}
