import { UsageError } from "../../base/errors";
import type { Role } from "../../pgp/debsigs";
import { loadSigners } from "../../pgp/signers";
import type { Signing } from "../change/pool";

export interface KeySettings {
  secretKeys: string[];
  /** Fingerprints. */
  gpgKeys: string[];
  passphrase?: string;
  /** `false` leaves packages as they are. */
  role?: Role | false;
}

export async function loadSigning({ secretKeys, gpgKeys, passphrase, role }: KeySettings): Promise<Signing> {
  if (secretKeys.length + gpgKeys.length === 0) {
    throw new UsageError(
      "No signing key is given.",
      'Set the "signing-key" input (and check that its secret exists), or use --signing-key FILE or DEBSHIP_SIGNING_KEY. To create a key, run "debship keygen". To use a key that is stored in gpg, set "gpg-key".',
    );
  }
  const inputs = secretKeys.map((text) => Buffer.from(text));
  const signers = await loadSigners(inputs, passphrase, gpgKeys);
  return { signers, role: role === false ? undefined : (role ?? "origin"), isRoleGiven: role !== undefined };
}
