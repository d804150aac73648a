import * as openpgp from "openpgp";
import { messageOf, UserError } from "../base/errors";
import { compareText } from "../base/text";
import { keyPackets } from "./armor";

export type Key = openpgp.Key;

export function fingerprintOf(key: { getFingerprint(): string }): string {
  return key.getFingerprint().toUpperCase();
}

export const EXPORT_HINT =
  'Create a key with "debship keygen", or export your own: gpg --armor --export-secret-keys KEY-ID';

/** Public or secret keys in any form, ordered by fingerprint so that output does not depend on how they were given. */
export async function readKeys(inputs: Buffer[]): Promise<Key[]> {
  const keys = new Map<string, Key>();
  for (const input of inputs) {
    const blocks = keyPackets(input);
    if (blocks.length === 0) throw new UserError("this is not a complete OpenPGP key.", EXPORT_HINT);
    for (const binaryKeys of blocks) {
      const found = await openpgp.readKeys({ binaryKeys }).catch((error: unknown) => {
        throw new UserError(`the key is damaged (${messageOf(error)}).`, EXPORT_HINT);
      });
      for (const key of found) {
        const known = keys.get(fingerprintOf(key));
        keys.set(fingerprintOf(key), known && key instanceof openpgp.PublicKey ? await known.update(key) : key);
      }
    }
  }
  return [...keys].sort(([a], [b]) => compareText(a, b)).map(([, key]) => key);
}

export function publicKeyring(keys: Key[]): Buffer {
  return Buffer.concat(keys.map((key) => key.toPublic().write()));
}

/** With the checksum line: gpg 2.2 and older misread armor that has none. */
export function armor(type: openpgp.enums.armor, bytes: Uint8Array): string {
  return openpgp.armor(type, bytes, undefined, undefined, undefined, true);
}

export function armoredPublicKeyring(keys: Key[]): string {
  return armor(openpgp.enums.armor.publicKey, publicKeyring(keys));
}

export interface KeyRequest {
  name: string;
  email?: string;
  algorithm: "ed25519" | "rsa";
  /** Seconds until it expires; 0 for never. */
  lifetime: number;
  passphrase?: string;
}

interface Certification {
  sign(key: object, subject: object, date: Date, detached: boolean, config: object): Promise<void>;
}

/** openpgp lists SHA-3 among a new key's preferences, at which `gpg --import` stops to ask a question. */
async function certifyForGnuPG({ keyPacket, users }: openpgp.PrivateKey): Promise<void> {
  for (const { userID, selfCertifications } of users) {
    for (const signature of selfCertifications) {
      signature.preferredHashAlgorithms = [openpgp.enums.hash.sha512, openpgp.enums.hash.sha256];
      signature.rawNotations = [];
      const subject = { key: keyPacket, userID };
      await (signature as unknown as Certification).sign(keyPacket, subject, keyPacket.created, false, openpgp.config);
    }
  }
}

export async function generateKey({ name, email, algorithm, lifetime, passphrase }: KeyRequest) {
  const { privateKey } = await openpgp
    .generateKey({
      userIDs: { name, email },
      ...(algorithm === "rsa" ? { type: "rsa", rsaBits: 4096 } : { type: "ecc", curve: "ed25519Legacy" }),
      subkeys: [],
      keyExpirationTime: lifetime,
      // A runner whose clock is a little behind must still be able to sign.
      date: new Date(Date.now() - 60_000),
      format: "object",
    })
    .catch((error: unknown) => {
      throw new UserError(`The key cannot be made: ${messageOf(error)}.`, "Check the name and the e-mail address.");
    });
  await certifyForGnuPG(privateKey);
  const key = passphrase ? await openpgp.encryptKey({ privateKey, passphrase }) : privateKey;
  return { fingerprint: fingerprintOf(key), secret: armor(openpgp.enums.armor.privateKey, key.write()) };
}
