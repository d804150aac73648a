// Which version of 32-bit ARM a program needs. Debian's armhf means ARMv7, but Raspberry Pi OS uses the same name for ARMv6,
// so only the program itself can tell. The attributes are defined in "Addenda to the ABI for the Arm Architecture".
import type { ByteSource } from "../base/bytes";
import { UserError } from "../base/errors";
import { parseElf } from "./elf";
import { readSections } from "./elf-sections";

/** The level of a Raspberry Pi 1 or Zero. A program above it dies there with "Illegal instruction". */
export const ARMV6 = 6;

const EM_ARM = 40;
const TAG_FILE = 1;
const TAG_CPU_RAW_NAME = 4;
const TAG_CPU_NAME = 5;
const TAG_CPU_ARCH = 6;
const TAG_CPU_PROFILE = 7;
const TAG_FP_ARCH = 10;
const TAG_NO_DEFAULTS = 64;
const TAG_CONFORMANCE = 67;
const MICROCONTROLLER = "M".charCodeAt(0);
const VFP_V3 = 3;
/** By the value of Tag_CPU_arch; later values are ARMv8. ARMv6T2 counts as 7, because a Pi 1 has no Thumb-2. */
const LEVELS = [4, 4, 4, 5, 5, 5, 6, 6, 7, 6, 7, 6, 6, 7];

/** The attributes of the whole file that are numbers, up to Tag_FP_arch. Linkers write them in order. */
function readAttributes(section: Buffer): Map<number, number> {
  const attributes = new Map<number, number>();
  // "A", a length, "aeabi\0", the tag of the file, a length.
  const header = 16;
  if (section.toString("latin1", 5, 11) !== "aeabi\0" || section[11] !== TAG_FILE) return attributes;
  for (let at = header; at < section.length;) {
    const tag = section[at] ?? 0;
    // Tag_conformance comes first, out of order, and is text.
    const isText = tag === TAG_CPU_RAW_NAME || tag === TAG_CPU_NAME || tag === TAG_CONFORMANCE;
    if (isText) {
      const end = section.indexOf(0, at);
      if (end < 0) break;
      at = end + 1;
      continue;
    }
    // Tag_nodefaults may come early too.
    if (tag > TAG_FP_ARCH && tag !== TAG_NO_DEFAULTS) break;
    attributes.set(tag, section[at + 1] ?? 0);
    at += 2;
  }
  return attributes;
}

function levelOfAttributes(section: Buffer | undefined): number | undefined {
  if (!section) return undefined;
  const attributes = readAttributes(section);
  const processor = attributes.get(TAG_CPU_ARCH);
  // Firmware for a microcontroller is data to the machine that installs it.
  if (processor === undefined || attributes.get(TAG_CPU_PROFILE) === MICROCONTROLLER) return undefined;
  const level = LEVELS[processor] ?? 8;
  return (attributes.get(TAG_FP_ARCH) ?? 0) >= VFP_V3 ? Math.max(level, 7) : level;
}

function levelOfGo(buildInfo: Buffer | undefined): number | undefined {
  const level = /\nbuild\tGOARM=(\d)/.exec(buildInfo?.toString("latin1") ?? "")?.[1];
  return level === undefined ? undefined : Number(level);
}

/** The highest of some levels, or `undefined` where none is known. */
export function highestArmLevel(levels: (number | undefined)[]): number | undefined {
  const known = levels.filter((level) => level !== undefined);
  return known.length > 0 ? Math.max(...known) : undefined;
}

/**
 * The ARM version that a program or shared library needs, such as 6 or 7. Gives `undefined` for any other file, for a damaged
 * one, and for one that does not say, such as a packed program.
 */
export function readArmLevel(source: ByteSource): number | undefined {
  try {
    if (parseElf(source, false)?.machine.number !== EM_ARM) return undefined;
    const sections = readSections(source);
    // A Go program that has C in it has both.
    return highestArmLevel([
      levelOfAttributes(sections.content(".ARM.attributes")),
      levelOfGo(sections.content(".go.buildinfo")),
    ]);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
