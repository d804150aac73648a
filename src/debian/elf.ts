// What packaging needs to know of an ELF file: elf(5). Only program headers are used, which stripping does not change.
import type { ByteSource } from "../base/bytes";
import { UserError } from "../base/errors";
import { AR_MAGIC, arMembers } from "./ar";

/** The processor that a file is for. */
export interface Machine {
  /** The header's `e_machine`. */
  number: number;
  bits: 32 | 64;
  isLittleEndian: boolean;
  /** Has a meaning only on ARM. */
  isHardFloat: boolean;
}

export interface ParsedElf {
  machine: Machine;
  soname?: string;
  needed: string[];
  /** Symbol versions it needs, such as `GLIBC_2.34`. */
  versions: string[];
  /** The program that the kernel starts in its place. */
  loader?: string;
  /** The folders of its RUNPATH or RPATH. */
  searchPath?: string[];
}

const MAGIC = Buffer.from("\x7fELF", "latin1");
const PT_LOAD = 1;
const PT_DYNAMIC = 2;
const PT_INTERP = 3;
const DT_NEEDED = 1;
const DT_STRTAB = 5;
const DT_SONAME = 14;
const DT_RPATH = 15;
const DT_RUNPATH = 29;
const DT_VERNEED = 0x6ffffffe;
const ARM_HARD_FLOAT = 0x400;
const MOST_RECORDS = 4096;
/** Bazel writes a folder for each dependency. */
const LONGEST_SEARCH_PATH = 1 << 18;

const damaged = () => new UserError("it is a damaged ELF file.");

class Reader {
  readonly wide: boolean;
  readonly little: boolean;

  constructor(private readonly source: ByteSource) {
    const [width, order] = this.bytes(4, 2);
    if ((width !== 1 && width !== 2) || (order !== 1 && order !== 2)) throw damaged();
    this.wide = width === 2;
    this.little = order === 1;
  }

  private bytes(offset: number, length: number): Buffer {
    if (offset < 0 || offset + length > this.source.size) throw damaged();
    return this.source.read(offset, length);
  }

  number(offset: number, length: 2 | 4): number {
    const bytes = this.bytes(offset, length);
    return this.little ? bytes.readUIntLE(0, length) : bytes.readUIntBE(0, length);
  }

  /** An address or size, at one offset in a 32-bit file and another in a 64-bit one. */
  word(base: number, narrow: number, wide: number): number {
    if (!this.wide) return this.number(base + narrow, 4);
    const bytes = this.bytes(base + wide, 8);
    return Number(this.little ? bytes.readBigUInt64LE() : bytes.readBigUInt64BE());
  }

  text(offset: number, longest = 1024): string {
    const bytes = this.bytes(offset, Math.max(1, Math.min(longest, this.source.size - offset)));
    if (!bytes.includes(0)) throw damaged();
    return bytes.toString("utf8", 0, bytes.indexOf(0));
  }
}

function machineOf(elf: Reader): Machine {
  return {
    number: elf.number(18, 2),
    bits: elf.wide ? 64 : 32,
    isLittleEndian: elf.little,
    isHardFloat: (elf.number(36, 4) & ARM_HARD_FLOAT) !== 0,
  };
}

function segmentsOf(elf: Reader) {
  const table = elf.word(0, 28, 32);
  const entrySize = elf.number(elf.wide ? 54 : 42, 2);
  const entries = elf.number(elf.wide ? 56 : 44, 2);
  if (entries > MOST_RECORDS) throw damaged();
  return Array.from({ length: entries }, (_, index) => {
    const at = table + index * entrySize;
    const offset = elf.word(at, 4, 8);
    const address = elf.word(at, 8, 16);
    const size = elf.word(at, 16, 32);
    return { type: elf.number(at, 4), offset, address, size };
  });
}

function neededVersions(elf: Reader, start: number, strings: number): string[] {
  const versions: string[] = [];
  function* chain(at: number, linkOffset: number) {
    for (let step = -1; step !== 0; at += step) {
      yield at;
      step = elf.number(at + linkOffset, 4);
    }
  }
  for (const library of chain(start, 12)) {
    for (const version of chain(library + elf.number(library + 8, 4), 12)) {
      if (versions.push(elf.text(strings + elf.number(version + 8, 4))) > MOST_RECORDS) throw damaged();
    }
  }
  return versions;
}

function linkageOf(elf: Reader): Omit<ParsedElf, "machine"> {
  const segments = segmentsOf(elf);
  const dynamic = segments.find((segment) => segment.type === PT_DYNAMIC) ?? { offset: 0, size: 0 };
  const tags: [tag: number, value: number][] = [];
  for (let at = dynamic.offset; at < dynamic.offset + dynamic.size && elf.word(at, 0, 0); at += elf.wide ? 16 : 8) {
    if (tags.push([elf.word(at, 0, 0), elf.word(at, 4, 8)]) > MOST_RECORDS) throw damaged();
  }
  const values = (wanted: number) => tags.filter(([tag]) => tag === wanted).map(([, value]) => value);
  const offsets = (tag: number) =>
    values(tag).map((place) => {
      const load = segments.find(
        ({ type, address, size }) => type === PT_LOAD && place >= address && place < address + size,
      );
      if (!load) throw damaged();
      return place - load.address + load.offset;
    });
  const [strings] = offsets(DT_STRTAB);
  const [versionTable] = offsets(DT_VERNEED);
  if (strings === undefined) return { needed: [], versions: [] };
  const loader = segments.find(({ type, size }) => type === PT_INTERP && size > 0);
  const [searchPath] = [...values(DT_RUNPATH), ...values(DT_RPATH)].map((at) =>
    elf.text(strings + at, LONGEST_SEARCH_PATH),
  );
  return {
    loader: loader && elf.text(loader.offset),
    searchPath: searchPath ? searchPath.split(":") : undefined,
    soname: values(DT_SONAME).map((at) => elf.text(strings + at))[0],
    needed: values(DT_NEEDED).map((at) => elf.text(strings + at)),
    versions: versionTable === undefined ? [] : neededVersions(elf, versionTable, strings),
  };
}

/** A static library has the architecture of its first object. */
function readStaticLibrary(source: ByteSource): ParsedElf | undefined {
  for (const { offset, size } of arMembers(source)) {
    if (!source.read(offset, 4).equals(MAGIC)) continue;
    const object = new Reader({ size, read: (at, length) => source.read(offset + at, length) });
    return { machine: machineOf(object), needed: [], versions: [] };
  }
  return undefined;
}

/** Reads a program, shared library, object or static library; gives `undefined` for any other file. */
export function parseElf(source: ByteSource, mayBeArchive = true): ParsedElf | undefined {
  const start = source.read(0, 8);
  if (mayBeArchive && start.equals(AR_MAGIC)) return readStaticLibrary(source);
  if (!start.subarray(0, 4).equals(MAGIC)) return undefined;
  const elf = new Reader(source);
  return { machine: machineOf(elf), ...linkageOf(elf) };
}
