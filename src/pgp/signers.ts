import * as openpgp from "openpgp";
import { about, UserError } from "../base/errors";
import { compareText } from "../base/text";
import { findSecrets, type GpgSecret, readGpgKeys, unlockInGpg } from "./gpg";
import { checkHealth, hasSecret, type KeyHealth } from "./health";
import { EXPORT_HINT, fingerprintOf, type Key, readKeys } from "./keys";

/** A healthy, unlocked secret key. */
export interface Signer extends KeyHealth {
  key: Key;
  /** The parts that sign through gpg, by fingerprint. */
  inGpg?: Map<string, GpgSecret>;
}

export const packetOf = (part: KeyHealth["signingKeys"][0]) => part.keyPacket as openpgp.AnySecretKeyPacket;

/** Every key and subkey that signs an index. */
export const packetsOf = (signers: Signer[]): openpgp.AnySecretKeyPacket[] =>
  signers.flatMap((signer) => signer.signingKeys.map(packetOf));

/** Each line is tried too: keys in rotation may have different passphrases, and pasting adds line ends. */
const candidatesIn = (passphrase = "") =>
  [...new Set([passphrase, ...passphrase.split(/\r?\n/), passphrase.trim()])].filter(Boolean);

async function unlock(key: Key, packet: openpgp.AnySecretKeyPacket, passphrase = ""): Promise<void> {
  if (packet.isDecrypted()) return;
  if (!passphrase) {
    throw new UserError(
      `Key ${fingerprintOf(key)} is protected by a passphrase.`,
      'Give it as the "passphrase" input, or in DEBSHIP_PASSPHRASE.',
    );
  }
  for (const candidate of candidatesIn(passphrase)) {
    await packet.decrypt(candidate).catch(() => undefined);
    if (packet.isDecrypted()) return;
  }
  throw new UserError(`The passphrase is wrong for key ${fingerprintOf(key)}.`);
}

async function readSecretKeys(inputs: Buffer[]): Promise<Key[]> {
  const keys = await readKeys(inputs);
  const open = keys.find((key) => !key.isPrivate());
  if (open)
    throw new UserError(`${fingerprintOf(open)} is a public key, but signing needs the secret key.`, EXPORT_HINT);
  if (inputs.length && keys.length === 0) throw new UserError("it contains no key.", EXPORT_HINT);
  return keys;
}

/** A key may be in both lists, while its signing moves from a subkey in a file to one on a card. */
export async function joinKeys(given: Key[], fromGpg: Key[]): Promise<Key[]> {
  const keys = new Map(given.map((key) => [fingerprintOf(key), key]));
  for (const key of fromGpg) {
    const known = keys.get(fingerprintOf(key));
    keys.set(fingerprintOf(key), known && key instanceof openpgp.PublicKey ? await known.update(key) : key);
  }
  return [...keys.values()];
}

/** The oldest key comes first. It is the one that clients already trust, so it signs the packages. */
export async function loadSigners(
  inputs: Buffer[],
  passphrase?: string,
  gpgKeys: string[] = [],
): Promise<[Signer, ...Signer[]]> {
  const given = await about("signing-key", () => readSecretKeys(inputs));
  const keys = await joinKeys(given, await about("gpg-key", () => readGpgKeys(gpgKeys)));
  const secrets = (await about("gpg-key", () => Promise.all(gpgKeys.map(findSecrets)))).flat();
  const inGpg = new Map(secrets.map((secret) => [secret.fingerprint, secret]));
  const lines = candidatesIn(passphrase).filter((candidate) => !/[\r\n]/.test(candidate));
  // A card blocks its PIN after three wrong tries, so it gets none that may be meant for another key.
  const pins = keys.length === 1 && given.length === 0 && lines.length === 1 ? lines : [];
  const load = async (key: Key): Promise<Signer> => {
    const health = await checkHealth(key, (part) => hasSecret(part) || inGpg.has(fingerprintOf(part)));
    for (const part of health.signingKeys) {
      const secret = inGpg.get(fingerprintOf(part));
      await (secret ? unlockInGpg(secret, secret.isOnCard ? pins : lines) : unlock(key, packetOf(part), passphrase));
    }
    return { ...health, key, inGpg };
  };
  const signers: Signer[] = [];
  for (const key of keys.toSorted(
    (a, b) =>
      Number(a.getCreationTime()) - Number(b.getCreationTime()) || compareText(fingerprintOf(a), fingerprintOf(b)),
  ))
    signers.push(await about(key.isPrivate() ? "signing-key" : "gpg-key", () => load(key)));
  const [first, ...others] = signers;
  if (!first) throw new UserError("No key is given.", EXPORT_HINT);
  return [first, ...others];
}
