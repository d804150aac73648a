// Programs that unpack other programs and libraries from themselves when they start.
import { inflateSync } from "node:zlib";
import type { ByteSource } from "../base/bytes";
import { GiB, KiB, MiB } from "../base/limits";

/** PyInstaller's archive ends in a record that starts with this, and is followed by ELF's section table at most. */
const COOKIE = Buffer.from("MEI\f\v\n\v\x0e", "latin1");
const COOKIE_SIZE = 88;
const ENTRY_HEAD = 18;
const SEARCHED = 256 * KiB;

export interface Member {
  name: string;
  content: Buffer;
}

function tailOf(source: ByteSource): { tail: Buffer; at: number } {
  const at = Math.max(0, source.size - SEARCHED);
  return { tail: source.read(at, SEARCHED), at };
}

function* members(source: ByteSource, cookieAt: number): Generator<Member> {
  const cookie = source.read(cookieAt, COOKIE_SIZE);
  const start = cookieAt + COOKIE_SIZE - cookie.readUInt32BE(8);
  const table = source.read(start + cookie.readUInt32BE(12), cookie.readUInt32BE(16));
  for (let at = 0; at < table.length;) {
    const entry = table.subarray(at, (at += table.readUInt32BE(at)));
    const offset = entry.readUInt32BE(4);
    const size = entry.readUInt32BE(8);
    const isPacked = entry.readUInt8(16);
    // Binaries; and data, as which older versions file the libraries that a project adds.
    if (!"bx".includes(entry.toString("latin1", 17, 18))) continue;
    const stored = source.read(start + offset, size);
    yield {
      name: entry.toString("utf8", ENTRY_HEAD).replace(/\0[^]*/, ""),
      content: isPacked ? inflateSync(stored, { maxOutputLength: GiB }) : stored,
    };
  }
}

/** The files inside a PyInstaller program, which throw as they are read if it is damaged. */
export function pyInstallerMembers(source: ByteSource): Iterable<Member> | undefined {
  const { tail, at } = tailOf(source);
  const found = tail.lastIndexOf(COOKIE);
  return found < 0 ? undefined : members(source, at + found);
}

/** The name of the packer, if a file holds native code that cannot be read from here. */
export function sealedBy(source: ByteSource): string | undefined {
  const head = source.read(0, 4 * KiB);
  if (head.toString("latin1", 0, 4) === "\x7fELF") {
    if (head.toString("latin1", 8, 10) === "AI") return "AppImage";
    if (head.includes("UPX!")) return "UPX";
    return source.read(0, MiB).includes("NUITKA_ONEFILE_PARENT") ? "Nuitka" : undefined;
  }
  if (!["#!", "PK"].includes(head.toString("latin1", 0, 2))) return undefined;
  if (head.includes("Makeself")) return "Makeself";
  // A jar, wheel or Python zipapp lists its files at its end.
  const list = tailOf(source).tail.toString("latin1");
  return list.includes("PK\x05\x06") && /\.so(\.\d+)*(PK|UT|ux)/.test(list) ? "zip" : undefined;
}
