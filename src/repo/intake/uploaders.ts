// Who may upload what, and where to. The rules come from the publisher's options, never from the repository.
import { UserError } from "../../base/errors";
import { wildcard } from "../../base/paths";
import { fingerprintOf, type Key } from "../../pgp/keys";
import { describe } from "../model/entry";
import type { Upload } from "./upload";

/** Both are globs. */
export interface Grant {
  packages: string[];
  suites: string[];
}

export interface Uploaders {
  keys: Key[];
  /** By fingerprint. A key that has none may upload anything. */
  grants: Map<string, Grant[]>;
}

const isAmong = (globs: string[], name: string) => globs.some((glob) => wildcard(glob)(name));

export function checkGrants({ grants }: Uploaders, upload: Upload, suite: string): void {
  const allows = (grant: Grant) => isAmong(grant.packages, upload.name) && isAmong(grant.suites, suite);
  const signers = (upload.signedBy ?? []).map(fingerprintOf);
  if (signers.some((signer) => grants.get(signer)?.some(allows) ?? true)) return;
  const limits = signers
    .flatMap((signer) => grants.get(signer) ?? [])
    .map(({ packages, suites }) => `packages=${packages.join()} suites=${suites.join()}`);
  throw new UserError(
    `${upload.fileName}: ${signers.join(" and ")} may not upload ${describe(upload)} to ${suite}.`,
    `"uploaders" limits the key to: ${limits.join("; ")}`,
  );
}
