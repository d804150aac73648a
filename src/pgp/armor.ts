import { decodeText } from "../base/text";

const BLOCK = /-----BEGIN PGP (PUBLIC|PRIVATE) KEY BLOCK-----([^]*?)-----END PGP \1 KEY BLOCK-----/g;

/** Every key block's bytes. Line structure is not relied on: secrets arrive indented, joined or with literal `\n`. */
function armoredBlocks(text: string): Buffer[] {
  return [...text.replace(/\\[rn]/g, "\n").matchAll(BLOCK)].map(([, , body = ""]) => {
    const lines = body.split(/[\r\n]+/).filter((line) => line.trim());
    const payload = lines.length > 1 ? lines.filter((line) => !line.includes(":")).join(" ") : body;
    // With the line breaks gone, header words stand among the data, which starts at its first full-length line.
    const data = payload.slice(Math.max(0, payload.search(/[A-Za-z0-9+/]{60}/)));
    return Buffer.from(data.replace(/\s/g, "").replace(/=[A-Za-z0-9+/]{4}$/, ""), "base64");
  });
}

/** The OpenPGP packets in whatever a user gave as a key: binary, armored, or either of those in base64. */
export function keyPackets(input: Buffer, mayBeBase64 = true): Buffer[] {
  const [first = 0] = input;
  const startsWithKeyPacket = [0xc5, 0xc6].includes(first) || [0x94, 0x98].includes(first & 0xfc);
  if (startsWithKeyPacket) return [input];
  let text: string;
  try {
    text = decodeText(input);
  } catch {
    return [];
  }
  if (text.includes("-----BEGIN")) return armoredBlocks(text);
  return mayBeBase64 ? keyPackets(Buffer.from(text.replace(/\\[rn]/g, ""), "base64"), false) : [];
}
