// Whether apt will accept what a key signs, and for how long.
import * as openpgp from "openpgp";
import { DAY } from "../base/duration";
import { messageOf, UserError } from "../base/errors";
import { fingerprintOf, type Key } from "./keys";

const WARNING_DAYS = 180;
const KINDS = 'apt accepts version 4 keys: RSA of 2048 bits or more, or the Ed25519 that "debship keygen" makes.';
const { hash, publicKey } = openpgp.enums;

type Part = Key | openpgp.Subkey;

export interface KeyHealth {
  /** The primary key and subkeys that sign, oldest first. All do, since clients may not have a new subkey yet. */
  signingKeys: [Part, ...Part[]];
  expires?: Date;
  warning?: string;
}

export const day = (date: Date): string => date.toISOString().slice(0, 10);

function checkKind(key: Key, { keyPacket }: Part): void {
  const { bits, curve, algorithm } = keyPacket.getAlgorithmInfo();
  const isRsa = [publicKey.rsaEncryptSign, publicKey.rsaSign].includes(keyPacket.algorithm);
  const isGoodCurve =
    [publicKey.eddsaLegacy, publicKey.ecdsa].includes(keyPacket.algorithm) && /^(ed25519|nist)/.test(curve ?? "");
  if (keyPacket.version === 4 && (isRsa ? (bits ?? 0) >= 2048 : isGoodCurve)) return;
  const kind = isRsa
    ? `${bits ?? 0}-bit RSA`
    : keyPacket.algorithm === publicKey.ed25519
      ? "new-format Ed25519"
      : (curve ?? algorithm);
  throw new UserError(
    `Key ${fingerprintOf(key)} is a version ${keyPacket.version} ${kind} key, which apt rejects.`,
    KINDS,
  );
}

function renewal(key: Key): string {
  const id = fingerprintOf(key);
  const then = key.isPrivate() ? "export it and update the secret" : 'run "debship refresh"';
  return `Run "gpg --quick-set-expire ${id} 5y". If the key has subkeys, run it again with '*' added. Then ${then}.`;
}

function newest(signatures: openpgp.SignaturePacket[]): openpgp.SignaturePacket | undefined {
  return signatures.toSorted((a, b) => Number(b.created) - Number(a.created))[0];
}

async function checkBindings(key: Key, signingKey: Part, now: Date): Promise<void> {
  const binding = "bindingSignatures" in signingKey ? newest(signingKey.bindingSignatures) : undefined;
  const signatures = [(await key.getPrimaryUser(now)).selfCertification, binding, binding?.embeddedSignature];
  if (signatures.some((signature) => signature?.hashAlgorithm === hash.sha1)) {
    throw new UserError(
      `Key ${fingerprintOf(key)} is self-signed with SHA-1, which Debian 13 rejects.`,
      'Fix the key with "sq cert lint --fix" (or "sq-keyring-linter --fix"), then update the secret. Its fingerprint stays the same.',
    );
  }
}

async function expiryOf(part: Part): Promise<number> {
  return Number((await part.getExpirationTime()) ?? Infinity);
}

/** A primary key that is kept offline leaves only a stub. */
export const hasSecret = ({ keyPacket }: Part): boolean => "isDummy" in keyPacket && !keyPacket.isDummy();

/** The usable signing keys that are at hand, the newest subkey first. */
async function findSigningKeys(key: Key, isAtHand: typeof hasSecret, now: Date): Promise<[Part, ...Part[]]> {
  const lenient = {
    ...openpgp.config,
    minRSABits: 0,
    rejectPublicKeyAlgorithms: new Set<never>(),
    rejectCurves: new Set<never>(),
  };
  const parts = key.getKeys().toSorted((a, b) => Number(b.getCreationTime()) - Number(a.getCreationTime()));
  const present = parts.filter(isAtHand);
  const usable: Part[] = [];
  let cause = 'its secret part is missing, or is on a smart card, which needs the option "gpg-key"';
  for (const part of [...present.filter((part) => part !== key), ...present.filter((part) => part === key)]) {
    try {
      usable.push(await key.getSigningKey(part.getKeyID(), now, undefined, lenient));
    } catch (error) {
      cause = messageOf(error);
    }
  }
  if (usable[0]) return [usable[0], ...usable.slice(1)];
  for (const part of present) {
    const expiry = await expiryOf(part);
    if (expiry > Number(now)) continue;
    throw new UserError(`A subkey of ${fingerprintOf(key)} expired on ${day(new Date(expiry))}.`, renewal(key));
  }
  throw new UserError(
    `Key ${fingerprintOf(key)} cannot sign: ${cause}.`,
    "Give a key or subkey that is allowed to sign.",
  );
}

/** Throws where the key must not be used, with the fix. */
export async function checkHealth(key: Key, isAtHand = hasSecret, now = new Date()): Promise<KeyHealth> {
  const name = `Key ${fingerprintOf(key)}`;
  checkKind(key, key);
  if (key.getCreationTime() > now)
    throw new UserError(`${name} has a creation date in the future.`, "Check this machine's clock.");
  if (await key.isRevoked(undefined, undefined, now)) {
    throw new UserError(
      `${name} is revoked.`,
      'Create a new key with "debship keygen", and publish with "adopt: true".',
    );
  }
  const primaryExpiry = await expiryOf(key);
  if (primaryExpiry <= Number(now))
    throw new UserError(`${name} expired on ${day(new Date(primaryExpiry))}.`, renewal(key));
  const check = async (part: Part) => {
    checkKind(key, part);
    await checkBindings(key, part, now);
  };
  const [latest, ...earlier] = await findSigningKeys(key, isAtHand, now);
  await check(latest);
  const signingKeys: KeyHealth["signingKeys"] = [latest];
  for (const part of earlier)
    await check(part).then(
      () => signingKeys.unshift(part),
      () => undefined,
    );
  const { expires, isSoon } = await keyExpiry(key, latest, now);
  if (!expires || !isSoon) return { signingKeys, expires };
  return {
    signingKeys,
    expires,
    warning: `${name} expires on ${day(expires)}, and "apt update" will then fail for every user. ${renewal(key)}`,
  };
}

/** When `key` stops being able to sign, and whether it is time to say so. */
export async function keyExpiry(
  key: Key,
  signingKey?: Part,
  now = new Date(),
): Promise<{ expires?: Date; isSoon: boolean }> {
  const expiry = Math.min(
    await expiryOf(key),
    await expiryOf(signingKey ?? (await key.getSigningKey().catch(() => key))),
  );
  return {
    expires: expiry === Infinity ? undefined : new Date(expiry),
    isSoon: expiry - Number(now) < WARNING_DAYS * DAY * 1000,
  };
}
