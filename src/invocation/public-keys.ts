import { existsSync } from "node:fs";
import { about } from "../base/errors";
import { isFile } from "../base/paths";
import { readSmallFile } from "../base/text";
import { explicit, lines } from "../options/option";
import { readGpgKeys } from "../pgp/gpg";
import { type Key, readKeys } from "../pgp/keys";
import { joinKeys } from "../pgp/signers";

export const KEY_OPTION = {
  key: explicit(lines("The public key that the repository must be signed with, as a file or as ASCII-armored text.")),
};

const ARMOR = /-----BEGIN PGP [^]*?-----END PGP [A-Z ]*-----/g;

export function splitOffArmor(items: string[]): { armored: string[]; rest: string[] } {
  const text = items.join("\n");
  const rest = text.replace(ARMOR, "\n").match(/\S.*/g) ?? [];
  return { armored: text.match(ARMOR) ?? [], rest: rest.map((line) => line.trim()) };
}

/** The lines of an option that takes files of keys, the keys themselves, or both. */
export function readPublicKeys(option: string, items: string[]): Promise<Key[]> {
  const isText = items.some((item) => item.includes("-----BEGIN"));
  // Beside armored text may stand whatever its owner wrote there.
  const files = isText ? splitOffArmor(items).rest.filter((line) => existsSync(line) && isFile(line)) : items;
  const pasted = isText ? [Buffer.from(items.join("\n"))] : [];
  return about(option, async () => readKeys([...pasted, ...files.map((path) => readSmallFile(path))]));
}

/** For a command that only reads: `key`, else the signing keys, else none. */
export async function keysToCheckWith(values: Record<"key" | "signing-key" | "gpg-key", string[]>): Promise<Key[]> {
  if (values.key.length) return readPublicKeys("key", values.key);
  return joinKeys(
    await about("signing-key", () => readKeys(values["signing-key"].map((text) => Buffer.from(text)))),
    await about("gpg-key", () => readGpgKeys(values["gpg-key"])),
  );
}
