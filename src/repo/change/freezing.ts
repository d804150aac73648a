// A frozen suite keeps its packages and settings. It is still signed again when its keys or its expiry call for it.
import { UserError } from "../../base/errors";
import { listFiles, readDeb } from "../../debian/deb";
import { fingerprintOf } from "../../pgp/keys";
import { packetsOf } from "../../pgp/signers";
import { compareEntries, type Entry, filesOf } from "../model/entry";
import type { Repository } from "../model/repository";
import { copyOf, differs, type Suite } from "../model/suite";
import type { Signing } from "./pool";

const thawing = ({ name }: Suite) => `debship refresh --thaw --suite ${name}`;

/** For work that is about to change `suite`, and had better not begin. */
export function refuseIfFrozen(suite: Suite | undefined): void {
  if (suite?.isFrozen) throw new UserError(`${suite.name} is frozen.`, `To change it, first run: ${thawing(suite)}`);
}

/** The guard that no operation gets past, whether it knows of freezing or not. */
export function refuseChanges(suite: Suite): void {
  const state = suite.isFrozen && (suite.frozenAs ?? suite.published?.state);
  if (state && differs(suite, state)) refuseIfFrozen(suite);
}

export function setFrozen(suite: Suite, isFrozen: boolean): void {
  if (suite.isFrozen === isFrozen) return;
  refuseChanges(suite);
  suite.isFrozen = isFrozen;
  suite.frozenAs = isFrozen ? copyOf(suite) : undefined;
}

/** A keyring package has a debsig policy for each key and subkey that it holds. */
async function holdsAnyOf(repo: Repository, keyring: Entry, fingerprints: string[]): Promise<boolean> {
  const paths = (await listFiles(await readDeb(await repo.fetchFile(filesOf(keyring)[0])))).join();
  return fingerprints.some((fingerprint) => paths.includes(fingerprint));
}

/** Takes a new keyring package out of the suites that were frozen before this run, and stay so. */
export async function keepKeyringsFrozen(repo: Repository, { signers }: Signing): Promise<void> {
  const fingerprints = packetsOf(signers).map(fingerprintOf);
  const isGone = (issuer: string) => !fingerprints.some((fingerprint) => fingerprint.endsWith(issuer));
  const keyringOf = ({ entries }: Suite) => entries.filter((entry) => repo.isKeyring(entry)).sort(compareEntries)[0];
  for (const suite of repo.suites.values()) {
    if (!suite.isFrozen || suite.frozenAs || !suite.published) continue;
    const { state, releaseFile } = suite.published;
    const current = keyringOf(suite);
    const own = keyringOf(state);
    suite.entries = [...state.entries];
    if (current?.stanza.get("Keyring-Content") === own?.stanza.get("Keyring-Content")) continue;
    const isKeyRetired = !releaseFile.doubt && releaseFile.verdict.issuers.some(isGone);
    if (own && isKeyRetired && !(await holdsAnyOf(repo, own, fingerprints)))
      throw new UserError(
        `${suite.name} is frozen, so its users never got the new key, and "apt update" would fail for them.`,
        `Give the old key too, run "${thawing(suite)}", and let those users upgrade before you stop using the old key.`,
      );
    repo.warnings.push(
      `${suite.name} is frozen, so it does not get the current keyring package. To update it, run "${thawing(suite)}", and then freeze the suite again.`,
    );
  }
}
