import { createHash } from "node:crypto";
import * as openpgp from "openpgp";
import { MiB } from "../base/limits";
import { signWithGpg } from "./gpg";
import { armor, fingerprintOf, type Key } from "./keys";
import { packetOf, packetsOf, type Signer } from "./signers";

const { enums } = openpgp;

/**
 * What we use of SignaturePacket beyond its typings. openpgp buffers a stream several times over, so we hash with
 * node:crypto and let the packet add only its trailer. The version is pinned, and gpg checks the result in the tests.
 */
interface PacketInternals {
  toHash(type: number, data: object, detached: boolean): Uint8Array | undefined;
  hash(): Promise<Uint8Array>;
  sign(key: object, data: object, date: Date, detached: boolean, config: object): Promise<void>;
}

const NO_DATA = { getBytes: () => new Uint8Array(), text: null };

/** Given the message, openpgp signs RSA and ECDSA natively; given only a digest, in slow JavaScript. */
const LARGEST_KEPT = 8 * MiB;

function withContent(
  packet: openpgp.SignaturePacket,
  algorithm: string,
  content: Iterable<Uint8Array>,
): PacketInternals {
  const hash = createHash(algorithm);
  let kept: Uint8Array[] | undefined = [];
  let size: number = 0;
  for (const chunk of content) {
    hash.update(chunk);
    if ((size += chunk.length) > LARGEST_KEPT) kept = undefined;
    kept?.push(chunk);
  }
  const internals = packet as unknown as PacketInternals;
  const trailerOf = internals.toHash.bind(internals);
  internals.toHash = (...args) => {
    const trailer = trailerOf(...args) ?? new Uint8Array();
    internals.hash = () => Promise.resolve(hash.copy().update(trailer).digest());
    return kept && Buffer.concat([...kept, trailer]);
  };
  return internals;
}

function hashFor(secret: openpgp.AnySecretKeyPacket): "sha256" | "sha512" {
  return /^nistP(384|521)/.test(secret.getAlgorithmInfo().curve ?? "") ? "sha512" : "sha256";
}

async function sign(
  { inGpg }: Signer,
  secret: openpgp.AnySecretKeyPacket,
  type: openpgp.enums.signature,
  content: Iterable<Uint8Array>,
  date = new Date(),
): Promise<Buffer> {
  const held = inGpg?.get(fingerprintOf(secret));
  if (held) return signWithGpg(held, { isText: type === enums.signature.text, hash: hashFor(secret), date, content });
  const packet = new openpgp.SignaturePacket();
  packet.signatureType = type;
  packet.publicKeyAlgorithm = secret.algorithm;
  packet.hashAlgorithm = enums.hash[hashFor(secret)];
  await withContent(packet, hashFor(secret), content).sign(secret, NO_DATA, date, true, {
    ...openpgp.config,
    nonDeterministicSignaturesViaNotation: false,
  });
  const packets = new openpgp.PacketList<openpgp.SignaturePacket>();
  packets.push(packet);
  return Buffer.from(packets.write());
}

/** A binary detached signature by the key's oldest part, in constant memory. */
export function signBytes(signer: Signer, content: Iterable<Uint8Array>, date?: Date): Promise<Buffer> {
  return sign(signer, packetOf(signer.signingKeys[0]), enums.signature.binary, content, date);
}

async function signByAll(signers: Signer[], type: openpgp.enums.signature, content: Buffer): Promise<string> {
  const signatures = await Promise.all(
    signers.flatMap((signer) => packetsOf([signer]).map((secret) => sign(signer, secret, type, [content]))),
  );
  return armor(enums.armor.signature, Buffer.concat(signatures));
}

export function signDetached(signers: Signer[], content: Buffer): Promise<string> {
  return signByAll(signers, enums.signature.binary, content);
}

/** The form of a text that a cleartext signature covers: RFC 9580, 7.2. */
function canonical(text: string): Buffer {
  const trimmed = (line: string) => {
    let end = line.length;
    while (end > 0 && " \t\r".includes(line.charAt(end - 1))) end--;
    return line.slice(0, end);
  };
  return Buffer.from(text.replace(/\n$/, "").split("\n").map(trimmed).join("\r\n"));
}

/** `text` must end in a line feed. */
export async function clearsign(signers: Signer[], text: string): Promise<string> {
  const hashes = [...new Set(packetsOf(signers).map(hashFor))].join(",").toUpperCase();
  const signature = await signByAll(signers, enums.signature.text, canonical(text));
  return `-----BEGIN PGP SIGNED MESSAGE-----\nHash: ${hashes}\n\n${text.replace(/(^|\n)-/g, "$1- -")}${signature}`;
}

async function readPackets(signature: Buffer): Promise<openpgp.SignaturePacket[]> {
  try {
    const armored = signature
      .toString("latin1")
      .match(/-----BEGIN PGP SIGNATURE-----[^]*?-----END PGP SIGNATURE-----/g);
    const read = armored?.map((armoredSignature) => openpgp.readSignature({ armoredSignature }));
    const signatures = await Promise.all(read ?? [openpgp.readSignature({ binarySignature: signature })]);
    return signatures.flatMap(({ packets }) => [...packets]);
  } catch {
    return [];
  }
}

export interface Verdict {
  /** The given keys that made a good signature. */
  signedBy: Key[];
  /** The key or subkey that each signature names, good or not. */
  issuers: string[];
  /** Whether a signature names one of the given keys and still does not hold. */
  forged: boolean;
}

/** `current` also demands that the key could still sign today. */
export type Trust = "ever" | "current";

async function isUsable(key: Key, packet: openpgp.SignaturePacket, trust: Trust): Promise<boolean> {
  if (trust === "ever") {
    const subkey = key.getSubkeys(packet.issuerKeyID)[0];
    // A stolen subkey is revoked; what it signed can no longer be told from forgery.
    const { keyCompromised } = enums.reasonForRevocation;
    return !subkey?.revocationSignatures.some((revocation) => revocation.reasonForRevocationFlag === keyCompromised);
  }
  return key.getSigningKey(packet.issuerKeyID).then(Boolean, () => false);
}

/** Checks a detached signature, binary or armored. `content` is called once for each signature by a given key. */
export async function verifyDetached(
  signature: Buffer,
  content: (isText: boolean) => Iterable<Uint8Array>,
  keys: Key[],
  trust: Trust,
): Promise<Verdict> {
  const verdict: Verdict = { signedBy: [], issuers: [], forged: false };
  for (const packet of await readPackets(signature)) {
    const { issuerKeyID, issuerFingerprint, signatureType, hashAlgorithm } = packet;
    verdict.issuers.push(
      (issuerFingerprint ? Buffer.from(issuerFingerprint).toString("hex") : issuerKeyID.toHex()).toUpperCase(),
    );
    const key = keys.find((candidate) => candidate.getKeys(issuerKeyID).length > 0);
    const part = key?.getKeys(issuerKeyID)[0];
    if (!key || !part || !(await isUsable(key, packet, trust))) continue;
    try {
      if (signatureType !== enums.signature.binary && signatureType !== enums.signature.text)
        throw new Error("Not of data");
      const algorithm = Object.entries(enums.hash).find(([, id]) => id === hashAlgorithm)?.[0] ?? "";
      withContent(packet, algorithm, content(signatureType === enums.signature.text));
      // Checked as of its own date, since the signer's clock may be ahead of ours.
      const date = trust === "ever" || Number(packet.created) > Date.now() ? (packet.created ?? undefined) : undefined;
      await packet.verify(part.keyPacket, signatureType, NO_DATA, date, true);
      if (!verdict.signedBy.includes(key)) verdict.signedBy.push(key);
    } catch {
      verdict.forged = true;
    }
  }
  return verdict;
}

export interface Clearsigned {
  text: string;
  signature: Buffer;
  /** Whether anything stands before or after the signed message. */
  hasTextOutside: boolean;
}

export function splitClearsigned(message: string): Clearsigned | undefined {
  const lines = message.split(/\r?\n/);
  const begin = lines.indexOf("-----BEGIN PGP SIGNED MESSAGE-----");
  const body = lines.indexOf("", begin) + 1;
  const signature = lines.indexOf("-----BEGIN PGP SIGNATURE-----", body);
  const end = lines.indexOf("-----END PGP SIGNATURE-----", signature) + 1;
  if (begin < 0 || body === 0 || signature < 0 || end === 0) return undefined;
  const headers = lines.slice(begin + 1, body - 1).filter((line) => !/^Hash: [\w, -]+$/.test(line));
  return {
    text: `${lines
      .slice(body, signature)
      .map((line) => line.replace(/^- /, ""))
      .join("\n")}\n`,
    signature: Buffer.from(lines.slice(signature, end).join("\n")),
    hasTextOutside: [...lines.slice(0, begin), ...headers, ...lines.slice(end)].some((line) => line.trim()),
  };
}

export function verifyClearsigned(message: Clearsigned, keys: Key[], trust: Trust): Promise<Verdict> {
  return verifyDetached(message.signature, () => [canonical(message.text)], keys, trust);
}

/** Why a verdict is not good enough, as the end of a sentence; `undefined` if it is. */
export function objection({ signedBy, issuers, forged }: Verdict, keys: Key[]): string | undefined {
  if (signedBy.length > 0) return undefined;
  if (forged) return "has a bad signature: it was changed after it was signed";
  if (issuers.length === 0) return "is not signed";
  const given = keys.map(fingerprintOf).join(", ");
  const isOurs = keys.some((key) => key.getKeys().some((part) => issuers.includes(fingerprintOf(part))));
  const signer = `is signed by ${issuers.join(", ")}`;
  return isOurs ? `${signer}, which has expired or is revoked` : `${signer}, not by the given key (${given})`;
}
