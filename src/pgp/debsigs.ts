// Signatures inside a package, as debsigs writes them and debsig-verify reads them.
import { createHash } from "node:crypto";
import { fileChunks, withSource } from "../base/bytes";
import type { Payload } from "../base/payload";
import { MiB } from "../base/limits";
import { AR_HEADER_SIZE, AR_MAGIC, arMember, type ArMember, arPadding } from "../debian/ar";
import { type Deb, readMember } from "../debian/deb";
import { fingerprintOf, type Key } from "./keys";
import { signBytes, type Verdict, verifyDetached, type Trust } from "./signatures";
import type { Signer } from "./signers";

export type Role = "origin" | "maint" | "archive";

const isSignature = (member: ArMember) => member.name.startsWith("_gpg");

function* signedContent(deb: Deb): Generator<Buffer> {
  for (const { offset, size } of deb.content) yield* fileChunks(deb.path, offset, size);
}

/** Equal for two copies of a package, however each is signed. */
export function contentDigest(deb: Deb): string {
  const hash = createHash("sha256");
  for (const { name, offset, size } of deb.members.filter((member) => !isSignature(member))) {
    hash.update(`${name} ${size}\n`);
    for (const chunk of fileChunks(deb.path, offset, size)) hash.update(chunk);
  }
  return hash.digest("hex");
}

/**
 * The package's own date, or the key's last change if that is later. With no clock in it, signing again gives the same
 * bytes, so an upload that was cut short can go on in another run.
 */
function signatureDate(deb: Deb, { key, signingKeys: [part] }: Signer): Date {
  const built = withSource(deb.path, (source) => Number(source.read(AR_MAGIC.length + 16, 12).toString()) || 0);
  const bindings = [
    ...key.users.flatMap((user) => user.selfCertifications),
    ...("bindingSignatures" in part ? part.bindingSignatures : []),
  ];
  const times = [built * 1000, part.getCreationTime(), ...bindings.map(({ created }) => created)].map(Number);
  return new Date(Math.min(Date.now(), Math.max(...times)));
}

/** The bytes of `deb` with our signature in `role`, which replaces any other in that role. */
export async function signDeb(deb: Deb, signer: Signer, role: Role): Promise<Payload["chunks"]> {
  const name = `_gpg${role}`;
  const date = signatureDate(deb, signer);
  const signature = arMember(name, await signBytes(signer, signedContent(deb), date), Math.floor(Number(date) / 1000));
  return function* () {
    yield AR_MAGIC;
    for (const { offset, size } of deb.members.filter((member) => member.name !== name)) {
      yield* fileChunks(deb.path, offset - AR_HEADER_SIZE, AR_HEADER_SIZE + size);
      yield arPadding(size);
    }
    yield signature;
  };
}

/** What all of a package's signatures say together. */
export async function verifyDeb(deb: Deb, keys: Key[], trust: Trust): Promise<Verdict> {
  const total: Verdict = { signedBy: [], issuers: [], forged: false };
  for (const member of deb.members.filter(isSignature)) {
    const verdict = await verifyDetached(readMember(deb.path, member, MiB), () => signedContent(deb), keys, trust);
    total.signedBy.push(...verdict.signedBy);
    total.issuers.push(...verdict.issuers);
    total.forged ||= verdict.forged;
  }
  return total;
}

/** The files with which debsig-verify accepts packages that `key`, or any subkey of it, signed as their origin. */
export function debsigPolicyFiles(key: Key, name: string): { path: string; content: Buffer }[] {
  return key.getKeys().flatMap((part) => {
    const id = fingerprintOf(part);
    const policy = `<?xml version="1.0"?>
<!DOCTYPE Policy SYSTEM "https://www.debian.org/debsig/1.0/policy.dtd">
<Policy xmlns="https://www.debian.org/debsig/1.0/">
  <Origin Name="${name}" id="${id}" Description="Packages from ${name}"/>
  <Verification MinOptional="0">
    <Required Type="origin" File="${name}.gpg"/>
  </Verification>
</Policy>
`;
    return [
      { path: `etc/debsig/policies/${id}/${name}.pol`, content: Buffer.from(policy) },
      { path: `usr/share/debsig/keyrings/${id}/${name}.gpg`, content: Buffer.from(key.toPublic().write()) },
    ];
  });
}
