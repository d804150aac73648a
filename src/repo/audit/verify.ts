// An audit of any APT repository that needs only its public key.
import { mapConcurrently } from "../../base/collections";
import { HOUR } from "../../base/duration";
import { TransientError, UserError } from "../../base/errors";
import { isContained } from "../../base/paths";
import type { Reporter } from "../../base/reporter";
import { discard } from "../../base/scratch";
import type { ListedFile } from "../../debian/control";
import { readDeb } from "../../debian/deb";
import { formatRelations } from "../../debian/relations";
import { verifyDeb } from "../../pgp/debsigs";
import { day, keyExpiry } from "../../pgp/health";
import { fingerprintOf, type Key } from "../../pgp/keys";
import { PARALLEL_REQUESTS } from "../../store/remote-reader";
import type { Reader } from "../../store/store";
import { architecturesOf, dependenciesOf, Providers } from "../model/dependencies";
import { describe, type Entry, newest } from "../model/entry";
import { indexesOf, indexName, readEntries } from "../model/indexes";
import {
  futureDate,
  isInRelease,
  isOurs,
  isRecordFile,
  misplacement,
  readReleaseFiles,
  type ReleaseFile,
  timeOf,
} from "../model/release-file";
import { fetchChecked } from "../model/repository";
import { expiry, folderOfSuite, packageReader } from "../read/as-client";
import { auditIndexes } from "../read/tampering";
import { filesByPath } from "../render/clean-up";

export interface Finding {
  suite: string;
  kind:
    | "signature"
    | "expired"
    | "expiring"
    | "future"
    | "index"
    | "missing"
    | "changed"
    | "package-signature"
    | "dependency"
    | "state"
    | "link";
  severity: "fault" | "warning";
  message: string;
}

export interface Audit {
  reader: Reader;
  keys: Key[];
  deep: boolean;
  /** What the base suites offer for these architectures. Without it, only dependencies among the suite's own packages are checked. */
  base?: (architectures: string[]) => Promise<Entry[]>;
  reporter: Reporter;
}

/** A date that is less far ahead may only mean that this machine is set to the wrong zone. */
const WIDEST_TIME_ZONE = 14 * HOUR * 1000;

type Note = (kind: Finding["kind"], message: string, severity?: Finding["severity"]) => void;

/** Turns an error of the repository's into a finding. An unreachable server is not one. */
async function noting<T>(note: Note, kind: Finding["kind"], work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof TransientError) throw error;
    note(kind, error.message.split("\n", 1).join(""));
    return undefined;
  }
}

async function checkReleaseFile(forms: ReleaseFile[], releaseFile: ReleaseFile, note: Note): Promise<void> {
  // Many repositories sign only InRelease, which is all that apt reads.
  const signed = forms.filter((form) => form === releaseFile || form.verdict.issuers.length > 0);
  for (const form of signed) if (form.doubt) note("signature", `${form.path} ${form.doubt}.`);
  if (isOurs(releaseFile) && !isInRelease(releaseFile))
    note("missing", `${releaseFile.folder}/InRelease is missing.`, "warning");
  const misplaced = releaseFile.folder.startsWith("dists/") && misplacement(releaseFile);
  if (misplaced) note("signature", `${releaseFile.path} ${misplaced}.`, "warning");
  const early = futureDate(releaseFile);
  if (early) note("future", early, timeOf(releaseFile) - Date.now() > WIDEST_TIME_ZONE ? "fault" : "warning");
  const expired = expiry(releaseFile);
  const until = timeOf(releaseFile, "Valid-Until");
  if (expired) note("expired", expired);
  else if (until && until - Date.now() < (until - timeOf(releaseFile)) / 4)
    note("expiring", `${releaseFile.path} expires on ${day(new Date(until))}.`, "warning");
  for (const key of releaseFile.verdict.signedBy) {
    const { expires, isSoon } = await keyExpiry(key);
    if (expires && isSoon) note("expiring", `Key ${fingerprintOf(key)} expires on ${day(expires)}.`, "warning");
  }
}

async function checkContent(packages: Reader, file: ListedFile, keys: Key[], note: Note): Promise<void> {
  const local = await noting(note, "changed", () => fetchChecked(packages, file));
  if (!local) return;
  const verdict = /\.d?deb$/.test(file.path)
    ? await noting(note, "changed", async () => verifyDeb(await readDeb(local), keys, "ever"))
    : undefined;
  if (verdict?.forged) note("package-signature", `${file.path} has a bad embedded signature.`);
  else if (verdict?.issuers.length && !verdict.signedBy.length) {
    note(
      "package-signature",
      `${file.path} is signed by ${verdict.issuers.join(", ")}, which is not one of the given keys.`,
      "warning",
    );
  }
  discard(local);
}

async function checkDependencies(
  entries: Entry[],
  architectures: string[],
  { base }: Audit,
  note: Note,
): Promise<void> {
  const providers = new Providers([...entries, ...((await base?.(architectures)) ?? [])]);
  const current = new Set(newest(entries));
  for (const entry of entries) {
    for (const alternatives of dependenciesOf(entry)) {
      if (!base && !alternatives.every(({ name }) => providers.knows(name))) continue;
      const unmet = architecturesOf(entry, architectures).filter(
        (architecture) => !providers.satisfy(alternatives, architecture),
      );
      const message = `${describe(entry)} depends on ${formatRelations([alternatives])}, which nothing satisfies on ${unmet.join(", ")}.`;
      // Without the base suites, the distribution may well have what is missing here.
      if (unmet.length) note("dependency", message, base && current.has(entry) ? "fault" : "warning");
    }
  }
}

/** `seen` holds the files that an earlier suite has had checked. */
export async function verifySuite(
  audit: Audit,
  suite: string,
  seen: Set<string>,
): Promise<{ packages: number; findings: Finding[]; releaseFile?: ReleaseFile }> {
  const { reader, keys, deep, reporter } = audit;
  const findings: Finding[] = [];
  const note: Note = (kind, message, severity = "fault") => findings.push({ suite, kind, severity, message });
  const folder = folderOfSuite(suite);
  const forms = await noting(note, "index", () => readReleaseFiles(reader, folder, { keys, trust: "current" }));
  const releaseFile = forms?.[0];
  if (forms && !releaseFile) note("missing", `${folder || "."}/InRelease is missing, and so is Release.`);
  if (!forms || !releaseFile) return { packages: 0, findings };
  await checkReleaseFile(forms, releaseFile, note);
  const copies = await noting(note, "index", () =>
    auditIndexes(reader, releaseFile, (path) => deep || indexName(path) !== undefined || isRecordFile(path)),
  );
  for (const sentence of copies?.altered ?? []) note("index", sentence);
  for (const path of copies?.missing ?? []) note("missing", `${path} is missing.`, "warning");
  const records = isOurs(releaseFile) ? [...releaseFile.files.keys()].filter(isRecordFile) : [];
  for (const path of records)
    if (copies && !copies.checked.has(path)) note("missing", `No copy of ${folder}/${path} matches the signed hash.`);
  if (indexesOf(releaseFile).length === 0) note("index", `${releaseFile.path} lists no index by its SHA-256.`);
  const entries =
    (await noting(copies?.altered.length ? () => undefined : note, "missing", () =>
      readEntries(reader, releaseFile),
    )) ?? [];

  const unseen = [...filesByPath(entries).values()].filter(
    ({ path, hash }) => !seen.has(path + hash) && seen.add(path + hash),
  );
  for (const { path } of unseen.filter((file) => !isContained(file.path)))
    note("index", `The path ${JSON.stringify(path)} leads out of the repository.`);
  const files = unseen.filter((file) => isContained(file.path));
  const packages = packageReader(reader, releaseFile);
  const present = await packages.existing(files.map((file) => file.path));
  for (const { path } of files) if (!present.has(path)) note("missing", `${path} is listed in the index, but missing.`);
  let done = 0;
  await mapConcurrently(deep ? files.filter(({ path }) => present.has(path)) : [], PARALLEL_REQUESTS, async (file) => {
    await checkContent(packages, file, keys, note);
    reporter.progress(`Checking ${suite}`, ++done, present.size);
  });
  const architectures = [...new Set(entries.map((entry) => entry.architecture))].filter(
    (name) => name !== "all" && name !== "source",
  );
  const indexed = indexesOf(releaseFile)
    .map(({ architecture }) => architecture ?? "all")
    .filter((architecture) => architecture !== "all");
  await checkDependencies(entries, architectures.length ? architectures : indexed.slice(0, 1), audit, note);
  return { packages: entries.length, findings, releaseFile };
}
