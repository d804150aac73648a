// The ar archive around a package: deb(5).
import type { ByteSource } from "../base/bytes";
import { quote, UserError } from "../base/errors";
import { LIMITS } from "../base/limits";

export const AR_MAGIC = Buffer.from("!<arch>\n");
export const AR_HEADER_SIZE = 60;

export interface ArMember {
  name: string;
  /** Where the content starts. */
  offset: number;
  size: number;
}

export function arHeader(name: string, size: number, time: number): Buffer {
  if (size > 9_999_999_999) throw new UserError(`${name} is larger than the 9.3 GiB that a .deb can contain.`);
  const columns = [name.padEnd(16), String(time).padEnd(12), "0     0     100644  ", String(size).padEnd(10)];
  return Buffer.from(`${columns.join("")}\`\n`);
}

export function arPadding(size: number): Buffer {
  return Buffer.from(size % 2 ? "\n" : "");
}

export function arMember(name: string, content: Uint8Array, time: number): Buffer {
  return Buffer.concat([arHeader(name, content.length, time), content, arPadding(content.length)]);
}

export function* arMembers(source: ByteSource): Generator<ArMember> {
  if (!source.read(0, AR_MAGIC.length).equals(AR_MAGIC)) throw new UserError("it is not a Debian package.");
  for (let at = AR_MAGIC.length; at < source.size;) {
    const header = source.read(at, AR_HEADER_SIZE).toString("latin1");
    if (header.length < AR_HEADER_SIZE) throw new UserError("it is truncated.", "Build or download it again.");
    const sizeColumn = header.slice(48, 58).trim();
    if (!header.endsWith("`\n") || !/^\d+$/.test(sizeColumn)) throw new UserError(`it is damaged at byte ${at}.`);
    const name = header.slice(0, 16).trimEnd().replace(/\/$/, "");
    const offset = at + AR_HEADER_SIZE;
    const size = +sizeColumn;
    if (offset + size > source.size) {
      throw new UserError(`it is truncated in ${quote(name)}.`, "Build or download it again.");
    }
    yield { name, offset, size };
    at = offset + size + (size % 2);
  }
}

export function readAr(source: ByteSource): ArMember[] {
  const members: ArMember[] = [];
  for (const member of arMembers(source)) {
    if (members.push(member) > LIMITS.archiveMembers) {
      throw new UserError(`it has more than ${LIMITS.archiveMembers} members.`);
    }
  }
  return members;
}
