// The section headers of an ELF file, which tell what stripping would do to it and what it was built for: elf(5).
import type { ByteSource } from "../base/bytes";
import { UserError } from "../base/errors";

export interface Sections {
  names: string[];
  buildId?: string;
  /** Where its initialised variables are in the file. */
  data?: { offset: number; size: number };
  /** Whether it carries a packed program, an archive or a signature, which is found by its place in the file. */
  hasPayload: boolean;
  /** The bytes of a section, if there is one of that name. */
  content(name: string): Buffer | undefined;
}

const SHT_NOBITS = 8;
/** Linkers may pad the end. */
const MOST_PADDING = 4096;
/** Where PyInstaller and Bun keep the program that they run. */
const PAYLOAD_SECTIONS = ["pydata", ".bun"];

/** `source` is known to be an ELF file. */
export function readSections(source: ByteSource): Sections {
  const bytes = (offset: number, length: number) => {
    if (offset + length > source.size) throw new UserError("it is a damaged ELF file.");
    return source.read(offset, length);
  };
  const isWide = bytes(4, 1)[0] === 2;
  const isLittle = bytes(5, 1)[0] === 1;
  const number = (offset: number, length: number) => {
    const digits = Buffer.from(bytes(offset, length));
    return parseInt((isLittle ? digits.reverse() : digits).toString("hex"), 16);
  };
  const word = isWide ? 8 : 4;
  const table = number(24 + 2 * word, word);
  const half = (index: number) => number(34 + 3 * word + 2 * index, 2);
  const entrySize = half(0);
  const entries = half(1);
  const namesIndex = half(2);
  const sections = Array.from({ length: table ? entries : 0 }, (_, index) => {
    const at = table + index * entrySize;
    const size = number(at + 4, 4) === SHT_NOBITS ? 0 : number(at + 8 + 3 * word, word);
    return { name: number(at, 4), offset: number(at + 8 + 2 * word, word), size };
  });
  const strings = sections[namesIndex];
  if (!strings) return { names: [], hasPayload: false, content: () => undefined };
  const text = bytes(strings.offset, strings.size).toString("latin1");
  const names = sections.map(({ name }) => text.slice(name, text.indexOf("\0", name)));
  const note = sections[names.indexOf(".note.gnu.build-id")];
  const end = Math.max(table + entries * entrySize, ...sections.map(({ offset, size }) => (size ? offset + size : 0)));
  const rest = source.read(end, MOST_PADDING);
  return {
    names,
    data: sections[names.indexOf(".data")],
    // After three numbers and "GNU\0".
    buildId: note && note.size > 17 ? bytes(note.offset + 16, note.size - 16).toString("hex") : undefined,
    hasPayload: rest.length === MOST_PADDING || rest.some(Boolean) || PAYLOAD_SECTIONS.some((n) => names.includes(n)),
    content(name) {
      const section = sections[names.indexOf(name)];
      return section && bytes(section.offset, section.size);
    },
  };
}
