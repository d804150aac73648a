// Debian's architectures. Adding one is adding a record.
import { quote, UserError } from "../base/errors";
import type { Machine } from "../debian/elf";
import { isArchitectureName } from "../debian/names";

/** A pattern for what uname, Go, Node, Docker, Rust or a project's release calls it. */
export interface Spelling {
  pattern: string;
  /** Higher for a build that needs a newer processor. */
  level?: number;
}

export interface Architecture {
  name: string;
  multiarch: string;
  /** What the names of its compilers start with, where that is not `multiarch`. */
  toolPrefix?: string;
  /** What the header of an ELF file says, if the file runs there. */
  elf: Partial<Machine>;
  spellings: Spelling[];
  /** Its time_t grew to 64 bits in Debian 13 and Ubuntu 24.04. */
  changedTimeSize?: true;
}

const AMD64 = "(?:amd64|x86[-_.]?64|x64)";
const ARM64 = "(?:arm[-_]?64|aarch[-_]?64)";

/** Spellings are tried in this order, so that `x86_64` is not read as `x86`, nor `arm-v5` as `arm`. */
export const ARCHITECTURES: Architecture[] = [
  {
    name: "amd64",
    multiarch: "x86_64-linux-gnu",
    elf: { number: 62, bits: 64 },
    spellings: [
      { pattern: `${AMD64}[-_.]?v4`, level: 4 },
      { pattern: `${AMD64}[-_.]?v3`, level: 3 },
      { pattern: `${AMD64}[-_.]?v2`, level: 2 },
      { pattern: `(?:${AMD64}|amd[-_]64|intel64|em64t)(?:[-_.]?v1|[-_]?bit)?` },
    ],
  },
  {
    name: "arm64",
    multiarch: "aarch64-linux-gnu",
    elf: { number: 183 },
    spellings: [
      { pattern: `${ARM64}[-_.]?v9(?:\\.\\d)?`, level: 9 },
      { pattern: `(?:${ARM64}|arch64|arm[-_]?v?8[-_]?a?(?:[-_]64)?)(?:[-_.]?v8a?(?:\\.0)?|[-_]?bit)?` },
    ],
  },
  {
    name: "ppc64el",
    multiarch: "powerpc64le-linux-gnu",
    elf: { number: 21, isLittleEndian: true },
    spellings: [{ pattern: "(?:ppc|powerpc)64[-_]?(?:le|el)|ppcle[-_]64" }],
  },
  {
    name: "ppc64",
    multiarch: "powerpc64-linux-gnu",
    elf: { number: 21, isLittleEndian: false },
    spellings: [{ pattern: "(?:ppc|powerpc)64" }],
  },
  {
    name: "s390x",
    multiarch: "s390x-linux-gnu",
    elf: { number: 22, bits: 64 },
    spellings: [{ pattern: "s390x|s390[-_]64" }],
  },
  {
    name: "riscv64",
    multiarch: "riscv64-linux-gnu",
    elf: { number: 243, bits: 64 },
    spellings: [{ pattern: "riscv[-_]?64(?:gc|a23)?|rv64" }],
  },
  {
    name: "loong64",
    multiarch: "loongarch64-linux-gnu",
    elf: { number: 258 },
    spellings: [{ pattern: "loong(?:arch)?[-_]?64" }],
  },
  {
    name: "mips64el",
    multiarch: "mips64el-linux-gnuabi64",
    elf: { number: 8, bits: 64, isLittleEndian: true },
    spellings: [{ pattern: "mips64[-_]?(?:le|el)" }],
  },
  {
    name: "mipsel",
    multiarch: "mipsel-linux-gnu",
    elf: { number: 8, bits: 32, isLittleEndian: true },
    spellings: [{ pattern: "mips(?:32)?[-_]?(?:le|el)" }],
    changedTimeSize: true,
  },
  {
    name: "sparc64",
    multiarch: "sparc64-linux-gnu",
    elf: { number: 43 },
    spellings: [{ pattern: "sparc(?:64|v9)" }],
  },
  {
    name: "mips",
    multiarch: "mips-linux-gnu",
    elf: { number: 8, bits: 32, isLittleEndian: false },
    spellings: [{ pattern: "mips(?:32)?" }],
    changedTimeSize: true,
  },
  {
    name: "powerpc",
    multiarch: "powerpc-linux-gnu",
    elf: { number: 20 },
    spellings: [{ pattern: "ppc(?:32)?|powerpc" }],
    changedTimeSize: true,
  },
  {
    name: "armel",
    multiarch: "arm-linux-gnueabi",
    elf: { number: 40, isHardFloat: false },
    spellings: [{ pattern: "arm(?:32)?[-_]?v?5\\w*|armel|armsf" }],
    changedTimeSize: true,
  },
  {
    name: "armhf",
    multiarch: "arm-linux-gnueabihf",
    // Soft-float programs, such as Go's, also run on a hard-float system.
    elf: { number: 40 },
    spellings: [
      { pattern: "arm(?:32|hf)?[-_]?v?6(?:l|hf|kz|lhf|zk|k|z|j)?" },
      { pattern: "(?:arm(?:32|hf)?[-_]?v?7|thumbv7)(?:l|a|hf|hl|h|ahf|lhf|neon|ve)?|armhf", level: 7 },
      { pattern: "arm(?:[-_]?32(?:[-_]?bit)?)?|aarch32" },
    ],
    changedTimeSize: true,
  },
  {
    name: "i386",
    multiarch: "i386-linux-gnu",
    toolPrefix: "i686-linux-gnu",
    elf: { number: 3 },
    spellings: [{ pattern: "i[345]86|386|x86[-_]32|ia32" }, { pattern: "i686|686|x86", level: 6 }],
  },
];

const recordOf = (architecture: string) => ARCHITECTURES.find(({ name }) => name === architecture);

function spelledAs(text: string): string | undefined {
  if (/darwin|windows|bsd/.test(text)) return undefined;
  if (/^arm.*eabi$/.test(text)) return "armel";
  // A triple's tail may make any ARM version more exact, as in armv7s.
  const start = text.replaceAll("/", "-").replace(/^(armv[67]|thumbv7)\w*/, "$1");
  const startsWith = ({ pattern }: Spelling) => new RegExp(`^(?:${pattern})\\b`).test(start);
  return ARCHITECTURES.find(({ spellings }) => spellings.some(startsWith))?.name;
}

/** Debian's name for an architecture. A leading `=` takes the rest literally. */
export function toArchitecture(text: string): string {
  if (text.startsWith("=") && isArchitectureName(text.slice(1))) return text.slice(1);
  const plain = text.toLowerCase().replace(/^linux[/_-]/, "");
  if (plain === "all" || plain === "noarch") return "all";
  const found = recordOf(plain)?.name ?? spelledAs(plain);
  if (found) return found;
  const known = ARCHITECTURES.map(({ name }) => name).sort();
  throw new UserError(
    `${quote(text)} is not a Debian architecture.`,
    `Use all, ${known.join(", ")}. To use another name exactly as you wrote it, put "=" before it.`,
  );
}

export function hostArchitecture(): string {
  // Node says ppc64 for both byte orders, and is only built for the little-endian one on Linux.
  return toArchitecture(process.arch === "ppc64" ? "ppc64el" : process.arch);
}

export const multiarchTuple = (architecture: string): string | undefined => recordOf(architecture)?.multiarch;

/** What the names of the compilers and binutils for an architecture start with. */
export function toolPrefix(architecture: string): string {
  const record = recordOf(architecture);
  return record?.toolPrefix ?? record?.multiarch ?? architecture;
}

/** Whether a library that got `t64` in its name still serves programs that were built against the old one. */
export const keepsOldLibraryNames = (architecture: string): boolean => !recordOf(architecture)?.changedTimeSize;

/** Where an ELF file runs, likeliest first. Nowhere for firmware, BPF and the like. */
export function architecturesOf(machine: Machine): string[] {
  const fits = ({ elf }: Architecture) =>
    Object.entries(elf).every(([key, value]) => machine[key as keyof Machine] === value);
  // Only ARM has two, and armhf is the usual one.
  return ARCHITECTURES.filter(fits)
    .map(({ name }) => name)
    .reverse();
}
