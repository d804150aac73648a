// From a suite to the files that publish it.
import { sha256 } from "../../base/bytes";
import { isDefined } from "../../base/collections";
import { bytesPayload, hasPayload } from "../../base/payload";
import { fold, formatFileList, Stanza } from "../../debian/control";
import { fingerprintOf } from "../../pgp/keys";
import { clearsign, signDetached } from "../../pgp/signatures";
import { packetsOf, type Signer } from "../../pgp/signers";
import type { Write } from "../../store/store";
import { keyOf } from "../model/entry";
import { profileFields } from "../model/profile";
import {
  byHashPath,
  FORMAT,
  fromInRelease,
  generationOf,
  isInRelease,
  isInTheFuture,
  isOurs,
  type ReleaseFile,
  releaseFilePaths,
  timeOf,
} from "../model/release-file";
import type { Repository } from "../model/repository";
import { formatRevision, STATE_FIELD } from "../model/state";
import { listedComponents, type Published, type Suite } from "../model/suite";
import { generationPath } from "../read/load";
import { withAppStream } from "./appstream-files";
import { type Findings, renderDetails } from "./findings";
import { renderImports } from "./imports-file";
import { carriedIndexes, type Index, renderContents, renderPackageIndexes } from "./index-files";

export interface Rendered {
  releaseFile: ReleaseFile;
  /** What it replaces, as a generation. */
  superseded?: ReleaseFile;
  writes: Write[];
  deletions: string[];
}

const formatDate = (time: number) => new Date(time).toUTCString().replace("GMT", "UTC");

/** For each key and subkey that signs now, whether it signed `release`. */
function signedSoFar({ verdict }: ReleaseFile, signers: Signer[]): boolean[] {
  return packetsOf(signers).map((packet) => verdict.issuers.some((issuer) => fingerprintOf(packet).endsWith(issuer)));
}

export function isSignedByAll(releaseFile: ReleaseFile, signers: Signer[]): boolean {
  const { issuers, signedBy } = releaseFile.verdict;
  const marks = signedSoFar(releaseFile, signers);
  return signedBy.length === signers.length && issuers.length === marks.length && marks.every(Boolean);
}

/** Equal for two generations that offer the same packages. */
function contentDigest(repo: Repository, suite: Suite): string {
  return sha256(
    suite.entries
      .filter((entry) => !repo.isKeyring(entry))
      .map(keyOf)
      .sort()
      .join("\n"),
  ).slice(0, 32);
}

function releaseFileText(repo: Repository, suite: Suite, indexes: Index[], generation: number, time: number): string {
  const derived = Stanza.of({
    Date: formatDate(time),
    "Valid-Until": suite.validFor ? formatDate(time + suite.validFor * 1000) : undefined,
    Architectures: suite.architectures.join(" "),
    Components: listedComponents(suite).join(" "),
    "Acquire-By-Hash": "yes",
    "Debship-Format": String(FORMAT),
    [STATE_FIELD]: formatRevision(repo.state.next),
    "Debship-Suite": suite.name,
    "Debship-Generation": String(generation),
    "Debship-Content": contentDigest(repo, suite),
    "Debship-Split": suite.isSplit ? "yes" : undefined,
    "Debship-Frozen": suite.isFrozen ? "yes" : undefined,
    "Debship-Timed": suite.isTimed ? "yes" : undefined,
    "Debship-Overrides": suite.overrides.length ? fold(["", ...suite.overrides]) : undefined,
  });
  return [suite.fields, derived, profileFields(repo.profile), Stanza.of({ SHA256: formatFileList(indexes) })]
    .map(String)
    .join("");
}

async function signed(signers: Signer[], folder: string, path: string, text: string): Promise<ReleaseFile> {
  return fromInRelease(folder, path, Buffer.from(await clearsign(signers, text)), {
    keys: signers.map(({ key }) => key),
    trust: "ever",
  });
}

function byHashWrites(folder: string, indexes: Index[]): Write[] {
  return indexes
    .filter(hasPayload)
    .map(({ payload, ...file }) => ({ path: `${folder}/${byHashPath(file)}`, payload, phase: "immutable" }));
}

export async function signReleaseFile(signers: Signer[], folder: string, text: string): Promise<Rendered> {
  const [inRelease, plain, signature] = releaseFilePaths(folder);
  const releaseFile = await signed(signers, folder, inRelease, text);
  const writes: Write[] = [
    { path: inRelease, payload: bytesPayload(releaseFile.bytes), phase: "switch" },
    { path: plain, payload: bytesPayload(text), phase: "follow" },
    { path: signature, payload: bytesPayload(await signDetached(signers, Buffer.from(text))), phase: "follow" },
  ];
  return { releaseFile, writes, deletions: [] };
}

export const withTodaysDate = (text: string): string => text.replace(/^Date: .*/m, `Date: ${formatDate(Date.now())}`);

/** Generations follow a change of keys, so that a rollback still works when the old key is gone. */
export async function signGenerations(generations: ReleaseFile[], signers: Signer[]): Promise<Write[]> {
  const due = generations.filter(
    (each) => !each.doubt && each.verdict.signedBy.length && !isSignedByAll(each, signers),
  );
  return Promise.all(
    due.map(async ({ path, text }) => ({
      path,
      payload: bytesPayload(await clearsign(signers, text)),
      phase: "follow",
    })),
  );
}

/** A generation is the InRelease that was replaced. What another tool wrote is first put into our form. */
async function keepAsGeneration(
  repo: Repository,
  signers: Signer[],
  { releaseFile, state }: Published,
): Promise<{ kept: ReleaseFile; writes: Write[] }> {
  const { folder } = releaseFile;
  const path = generationPath(folder, generationOf(releaseFile));
  const indexes = isOurs(releaseFile) && !releaseFile.doubt ? undefined : renderPackageIndexes(state);
  const text = indexes
    ? releaseFileText(repo, state, indexes, generationOf(releaseFile), timeOf(releaseFile) || Date.now())
    : releaseFile.text;
  const kept =
    !indexes && isInRelease(releaseFile) && isSignedByAll(releaseFile, signers)
      ? { ...releaseFile, path }
      : await signed(signers, folder, path, text);
  return {
    kept,
    writes: [...byHashWrites(folder, indexes ?? []), { path, payload: bytesPayload(kept.bytes), phase: "switch" }],
  };
}

export async function renderSuite(
  repo: Repository,
  signers: Signer[],
  suite: Suite,
  findings: Findings,
): Promise<Rendered> {
  const folder = `dists/${suite.name}`;
  const before = suite.published?.releaseFile;
  const indexes = [
    ...renderPackageIndexes(suite),
    ...(await renderContents(repo, suite)),
    ...(await withAppStream(repo, suite, findings, await carriedIndexes(repo, suite))),
    ...renderDetails(suite, findings),
    ...(await renderImports(repo, suite)),
  ];
  if (before?.verdict.signedBy.length && !signedSoFar(before, signers).includes(true)) {
    repo.warnings.push(
      `The subkey that signed ${suite.name} is no longer used. Users who do not have the new subkey must run the install commands again.`,
    );
  }
  // apt ignores a Release file that is dated before the one it has. It never took one that is still in the future.
  const earliest = before ? timeOf(before) : 0;
  const time = repo.trustsClock && isInTheFuture(earliest) ? Date.now() : Math.max(Date.now(), earliest);
  const earlier = (repo.stored.generations.get(suite.name) ?? []).filter(({ doubt }) => !doubt);
  const generation = Math.max(0, ...[before, ...earlier].filter(isDefined).map(generationOf)) + 1;
  const { releaseFile, writes } = await signReleaseFile(
    signers,
    folder,
    releaseFileText(repo, suite, indexes, generation, time),
  );
  const history = suite.published && (await keepAsGeneration(repo, signers, suite.published));
  const named = indexes
    .filter(hasPayload)
    .map(({ path, payload }): Write => ({ path: `${folder}/${path}`, payload, phase: "follow" }));
  const outdated = [...(before?.files.keys() ?? [])].filter(
    (path) => !releaseFile.files.has(path) && !/^(In)?Release/.test(path),
  );
  // Another tool may have stored the uncompressed form, which we only list.
  const unstored = indexes.filter(
    ({ path, hash, payload }) => !payload && (before?.files.get(path)?.hash ?? hash) !== hash,
  );
  // A bucket takes a file that is named after its hash for sound, unless it is told to replace it.
  const byHash = byHashWrites(folder, indexes).map((write): Write =>
    suite.published?.alteredPaths.includes(write.path) ? { ...write, phase: "switch" } : write,
  );
  return {
    releaseFile,
    superseded: history?.kept,
    writes: [...byHash, ...(history?.writes ?? []), ...writes, ...named],
    deletions: [...outdated, ...unstored.map(({ path }) => path)].map((path) => `${folder}/${path}`),
  };
}
