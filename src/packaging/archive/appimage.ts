// An AppImage is a small ELF program, followed by the SquashFS file system that the program would mount.
import type { ByteSource } from "../../base/bytes";
import { UserError } from "../../base/errors";

const ELF_HEADER_SIZE = 64;

/** The section headers are the last part of the program. */
function endOfProgram(header: Buffer): number {
  const isWide = header[4] === 2;
  const table = isWide ? Number(header.readBigUInt64LE(40)) : header.readUInt32LE(32);
  return table + header.readUInt16LE(isWide ? 58 : 46) * header.readUInt16LE(isWide ? 60 : 48);
}

/** Where its file system starts; `undefined` for a file that is no AppImage. */
export function squashfsOffset(source: ByteSource): number | undefined {
  const header = source.read(0, ELF_HEADER_SIZE);
  if (header.length < ELF_HEADER_SIZE || header.toString("latin1", 0, 4) !== "\x7fELF") return undefined;
  const offset = endOfProgram(header);
  // Some take the mark out of the header, since emulators refuse a program that has it.
  if (source.read(offset, 4).toString("latin1") === "hsqs") return offset;
  if (header.toString("latin1", 8, 10) !== "AI") return undefined;
  throw new UserError(
    "it is an AppImage that contains no SquashFS file system. debship cannot read other kinds of AppImage.",
  );
}
