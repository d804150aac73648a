// The compiled files of an application.
import { withSource } from "../../base/bytes";
import { about, UserError } from "../../base/errors";
import { type Elf, readElf } from "../../distro/elf";
import type { FileTree } from "../archive/tree";

export interface Binary extends Elf {
  path: string;
  isProgram: boolean;
}

const LIBRARY = /\.(so(\.[\w.]+)?|node|o|ko|syso|debug|dbg|dylib|dll)$/;
const TEST_DATA = /(^|\/)(test[-_]?data|fixtures?|__fixtures__)\//i;
/** A damaged file in one of these places is the program itself, and not its data. */
const IN_FRONT = /^((usr\/(local\/)?)?s?bin\/)?[^/.]+$/;

/** ELF's marks for no particular system, and for Linux. FreeBSD and Solaris set their own. */
const LINUX_ABIS = [0, 3];
const ET_EXEC = 2;
const ET_DYN = 3;

export const isElf = (start: Buffer): boolean => start.length >= 52 && start.toString("latin1", 0, 4) === "\x7fELF";

function isForLinux(start: Buffer): boolean {
  // These mark themselves only by their loader or a note.
  const others = /\/system\/bin\/linker|ld\.elf_so|(Net|Open)BSD\0|DragonFly\0/;
  return LINUX_ABIS.includes(start.readUInt8(7)) && !others.test(start.toString("latin1"));
}

/** A linker flag that was meant for a library gives some programs a SONAME, so that alone does not make a library. */
function isProgram(path: string, start: Buffer, { soname, loader, needed }: Elf): boolean {
  const type = start[5] === 1 ? start.readUInt16LE(16) : start.readUInt16BE(16);
  if (LIBRARY.test(path) || ![ET_EXEC, ET_DYN].includes(type)) return false;
  const isStatic = needed.length === 0 && start.readUInt32LE(24) !== 0;
  return !soname || type === ET_EXEC || loader !== undefined || isStatic;
}

function readBinary(tree: FileTree, path: string): Binary | undefined {
  const start = tree.read(path, 1024);
  if (!isElf(start) || !isForLinux(start)) return undefined;
  try {
    const elf = about(path, () => withSource(tree.at(path), (source) => readElf(source, false)));
    return elf?.architectures.length ? { ...elf, path, isProgram: isProgram(path, start, elf) } : undefined;
  } catch (error) {
    if (error instanceof UserError && !IN_FRONT.test(path)) return undefined;
    throw error;
  }
}

/** Its programs and libraries for Linux, of any architecture. */
export function findBinaries(tree: FileTree): Binary[] {
  const binaries: Binary[] = [];
  for (const path of tree.files) {
    const binary = TEST_DATA.test(path) ? undefined : readBinary(tree, path);
    if (binary) binaries.push(binary);
  }
  return binaries;
}

/** Which of `texts` are in a file. It is read in pieces, since a program may be large. */
export function textsIn(tree: FileTree, path: string, texts: string[]): string[] {
  const piece = 1 << 23;
  const overlap = 1024;
  const found = new Set<string>();
  withSource(tree.at(path), (source) => {
    for (let at = 0; at < source.size && found.size < texts.length; at += piece) {
      const bytes = source.read(at, piece + overlap);
      for (const text of texts) if (!found.has(text) && bytes.includes(text)) found.add(text);
    }
  });
  return [...found];
}
