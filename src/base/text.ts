import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { about, quote, UserError } from "./errors";
import { checkSize, LIMITS } from "./limits";
import { pathFrom, statsIfAny, wherePathsStart } from "./stats";

function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes.length < 4) return undefined;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && !bytes[1] && bytes[2] && !bytes[3])) return "utf-16le";
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (!bytes[0] && bytes[1] && !bytes[2] && bytes[3])) return "utf-16be";
  return undefined;
}

/** Text as editors save it (UTF-8 or UTF-16, with or without a mark, any line ending), with plain line feeds. */
export function decodeText(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (!order && !isUtf8(bytes)) {
    const lines = bytes.toString("latin1").split("\n");
    const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
    throw new UserError(
      `line ${line} is not valid UTF-8, and its encoding cannot be detected.`,
      "Save the file as UTF-8.",
    );
  }
  const text = new TextDecoder(order ?? "utf-8").decode(bytes);
  if (text.includes("\0")) throw new UserError("this is not a text file.", "Save it as UTF-8 text.");
  return text.replace(/^\ufeff+/, "").replace(/\r*\n|\r/g, "\n");
}

/** Reads a file that the user named, with a clear error where it is missing or too large. */
export function readSmallFile(path: string, limit = LIMITS.textFile, from = "."): Buffer {
  const file = pathFrom(from, path);
  const stats = statsIfAny(file);
  if (!stats) throw new UserError(`${quote(path)} does not exist.`, wherePathsStart(from));
  if (stats.isDirectory()) throw new UserError(`${quote(path)} is a folder, but a file is needed.`);
  checkSize(quote(path), stats.size, limit);
  return readFileSync(file);
}

export function readText(path: string, limit = LIMITS.textFile, from = "."): string {
  const bytes = readSmallFile(path, limit, from);
  return about(path, () => decodeText(bytes));
}

/** Orders by code unit, so that output is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function words(text: string | undefined): string[] {
  return text?.split(/\s+/).filter(Boolean) ?? [];
}

/** Matches a whole text against any of these regular expressions, which are separated by spaces. */
export function oneOf(patterns: string, flags = ""): RegExp {
  return new RegExp(`^(?:${words(patterns).join("|")})$`, flags);
}

export function linesOf(items: string[]): string {
  return items.map((item) => `${item}\n`).join("");
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** One word for a POSIX shell. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-][\w@%+=:,./~-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** Only XML's own entities: those that a file defines can grow without bound. */
export function unescapeXml(text: string): string {
  return text.replace(/&(#x?)?(\w{1,7});/g, (whole, mark: string | undefined, name: string) => {
    const code = parseInt(name, mark === "#x" ? 16 : 10);
    return mark ? (code <= 0x10ffff ? String.fromCodePoint(code) : whole) : (ENTITIES.get(name) ?? whole);
  });
}
