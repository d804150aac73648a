import { about } from "../base/errors";
import { readSmallFile } from "../base/text";
import { explicit, lines } from "../options/option";
import { type Key, readKeys } from "../pgp/keys";

export const KEY_OPTION = {
  key: explicit(lines("Public key that the repository must be signed with: a file, or armored text.")),
};

/** The lines of an option that takes files of keys, or the keys themselves. */
export function readPublicKeys(option: string, items: string[]): Promise<Key[]> {
  const isText = items.some((item) => item.includes("-----BEGIN"));
  return about(option, async () =>
    readKeys(isText ? [Buffer.from(items.join("\n"))] : items.map((path) => readSmallFile(path))),
  );
}

/** For a command that only reads: `key`, else the signing key, else none. */
export function keysToCheckWith(values: { key: string[]; "signing-key": string[] }): Promise<Key[]> {
  if (values.key.length) return readPublicKeys("key", values.key);
  return about("signing-key", () => readKeys(values["signing-key"].map((text) => Buffer.from(text))));
}
