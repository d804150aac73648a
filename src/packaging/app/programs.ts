// Finding the programs in an unpacked asset, and the architecture that they are for.
import { join, posix } from "node:path";
import { withSource } from "../../base/bytes";
import { groupBy, isDefined } from "../../base/collections";
import { about } from "../../base/errors";
import { type Elf, readElf } from "../../distro/elf";
import type { Unpacked } from "../archive/unpacked";

export interface Binary extends Elf {
  path: string;
  isProgram: boolean;
}

export interface Program {
  path: string;
  /** What it is called in /usr/bin. */
  command: string;
}

const IN_PLACE = /^((usr\/(local\/)?)?s?bin\/)?[^/]+$/;
const LIBRARY = /\.(so(\.[\w.]+)?|node|o|ko|debug|dbg|dylib|dll)$/;
const CHORES = /^((un|post|pre)?[-_]?install|setup|update|upgrade|build|configure|autogen|bootstrap)(er)?([-_.].*)?$/i;
const HELPERS = /^(chrome[-_](sandbox|crashpad_handler)|crashpad_handler|createdump)$/;
const OF_SOURCE = /^(Makefile(\.\w+)?|configure(\.ac)?|Cargo\.toml|go\.mod|CMakeLists\.txt|meson\.build|setup\.py)$/;

/** ELF's marks for no particular system, and for Linux. FreeBSD and Solaris set their own. */
const LINUX_ABIS = [0, 3];
const ET_EXEC = 2;
const ET_DYN = 3;

export const startOf = (tree: Unpacked, path: string, length = 4096): Buffer =>
  withSource(join(tree.top, path), (source) => source.read(0, length));

export const isSourceTree = ({ nodes }: Unpacked): boolean => [...nodes.keys()].some((path) => OF_SOURCE.test(path));

function readBinary(tree: Unpacked, path: string): Binary | undefined {
  const start = startOf(tree, path, 1024);
  if (start.toString("latin1", 0, 4) !== "\x7fELF" || !LINUX_ABIS.includes(start.readUInt8(7))) return undefined;
  // These mark themselves only by their loader or a note.
  if (/\/system\/bin\/linker|ld\.elf_so|(Net|Open)BSD\0|DragonFly\0/.test(start.toString("latin1"))) return undefined;
  const elf = about(path, () => withSource(join(tree.top, path), (source) => readElf(source, false)));
  if (!elf?.architectures.length) return undefined;
  const type = start[5] === 1 ? start.readUInt16LE(16) : start.readUInt16BE(16);
  return { ...elf, path, isProgram: [ET_EXEC, ET_DYN].includes(type) && !elf.soname && !LIBRARY.test(path) };
}

export function findBinaries(tree: Unpacked): Binary[] {
  const files = [...tree.nodes].filter(([, node]) => node.type === "file" && node.size >= 52);
  return files.map(([path]) => readBinary(tree, path)).filter(isDefined);
}

/** `guess` if a program is built for it, since an archive may hold helpers for others; else what they are built for. */
export function architectureOf(binaries: Binary[], guess: string): string | undefined {
  const programs = binaries.filter(({ isProgram }) => isProgram);
  const telling = programs.length ? programs : binaries;
  return telling.some(({ architectures }) => architectures.includes(guess)) ? guess : telling[0]?.architectures[0];
}

const depthOf = (path: string) => path.split("/").length;

/** Scripts count where users would look for a program, and are named like one. */
function isCommandScript(tree: Unpacked, path: string, names: string[]): boolean {
  const name = posix.basename(path);
  const isNamedSo = !name.includes(".") || names.includes(name.replace(/\.sh$/, ""));
  return isNamedSo && !CHORES.test(name) && startOf(tree, path, 2).toString() === "#!";
}

/** `binaries` are those of the package's architecture; `names` are what the product is called. */
export function findPrograms(
  tree: Unpacked,
  binaries: Binary[],
  names: string[],
  withoutPlatform: (fileName: string) => string,
): Program[] {
  const native = binaries.filter(({ isProgram }) => isProgram).map(({ path }) => path);
  const inPlace = [...tree.nodes.keys()].filter((path) => {
    const real = IN_PLACE.test(path) ? tree.resolve(path) : undefined;
    if (!real || tree.nodes.get(real)?.type !== "file" || HELPERS.test(path)) return false;
    if (/^(bash|zsh|fish)[-_]|complet/i.test(path) && !native.includes(real)) return false;
    return native.includes(real) || (isCommandScript(tree, path, names) && native.length > 0);
  });
  const depth = Math.min(...native.map(depthOf));
  const paths = inPlace.length ? inPlace : native.filter((path) => depthOf(path) === depth);
  const programs = paths.sort().map((path) => ({
    path,
    command: withoutPlatform(posix.basename(path)).replace(/\.sh$/, ""),
  }));
  const hasOwnName = ({ path, command }: Program) => posix.basename(path) === command;
  const namesakes = [...groupBy(programs, ({ command }) => command).values()];
  return namesakes.map((some) => some.find(hasOwnName) ?? some[0]).filter(isDefined);
}
