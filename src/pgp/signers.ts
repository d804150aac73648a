import * as openpgp from "openpgp";
import { UserError } from "../base/errors";
import { checkHealth, type KeyHealth } from "./health";
import { EXPORT_HINT, fingerprintOf, type Key, readKeys } from "./keys";

/** A healthy, unlocked secret key. */
export interface Signer extends KeyHealth {
  key: Key;
}

export const packetOf = (part: KeyHealth["signingKeys"][0]) => part.keyPacket as openpgp.AnySecretKeyPacket;

/** Every key and subkey that signs an index. */
export const packetsOf = (signers: Signer[]): openpgp.AnySecretKeyPacket[] =>
  signers.flatMap((signer) => signer.signingKeys.map(packetOf));

async function unlock(key: Key, packet: openpgp.AnySecretKeyPacket, passphrase = ""): Promise<void> {
  if (packet.isDecrypted()) return;
  if (!passphrase) {
    throw new UserError(
      `Key ${fingerprintOf(key)} is protected by a passphrase.`,
      'Give it as the "passphrase" input, or in DEBSHIP_PASSPHRASE.',
    );
  }
  // Each line is tried too: keys in rotation may have different passphrases, and pasting adds line ends.
  for (const candidate of new Set([passphrase, ...passphrase.split(/\r?\n/), passphrase.trim()])) {
    await packet.decrypt(candidate).catch(() => undefined);
    if (packet.isDecrypted()) return;
  }
  throw new UserError(`The passphrase is wrong for key ${fingerprintOf(key)}.`);
}

/** The oldest key comes first. It is the one that clients already trust, so it signs the packages. */
export async function loadSigners(inputs: Buffer[], passphrase?: string): Promise<[Signer, ...Signer[]]> {
  const keys = await readKeys(inputs);
  const signers: Signer[] = [];
  for (const key of keys.toSorted((a, b) => Number(a.getCreationTime()) - Number(b.getCreationTime()))) {
    if (!key.isPrivate()) {
      throw new UserError(`${fingerprintOf(key)} is a public key; signing needs the secret one.`, EXPORT_HINT);
    }
    const health = await checkHealth(key);
    for (const part of health.signingKeys) await unlock(key, packetOf(part), passphrase);
    signers.push({ ...health, key });
  }
  const [first, ...others] = signers;
  if (!first) throw new UserError("it holds no key.", EXPORT_HINT);
  return [first, ...others];
}
