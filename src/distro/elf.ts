// An ELF file, with its processor in Debian's words.
import type { ByteSource } from "../base/bytes";
import { type ParsedElf, parseElf } from "../debian/elf";
import { architecturesOf } from "./architectures";

export interface Elf extends Omit<ParsedElf, "machine"> {
  /** The architectures that it runs on, likeliest first. None for firmware, BPF and the like. */
  architectures: string[];
}

/** Reads a program, shared library, object or static library; gives `undefined` for any other file. */
export function readElf(source: ByteSource, mayBeArchive = true): Elf | undefined {
  const parsed = parseElf(source, mayBeArchive);
  if (!parsed) return undefined;
  const { machine, ...linkage } = parsed;
  return { architectures: architecturesOf(machine), ...linkage };
}
