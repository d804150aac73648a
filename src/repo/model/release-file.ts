// Reading a suite's Release file, and checking who signed it.
import { posix } from "node:path";
import { about, quote, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { type ListedFile, parseFileList, parseStanza, Stanza } from "../../debian/control";
import type { Key } from "../../pgp/keys";
import {
  objection,
  splitClearsigned,
  type Trust,
  type Verdict,
  verifyClearsigned,
  verifyDetached,
} from "../../pgp/signatures";
import type { Reader } from "../../store/store";

/** The version of what debship keeps in a repository. docs/architecture.md describes it. */
export const FORMAT = 2;

export class LaterFormatError extends UserError {}

export interface ReleaseFile {
  /** The folder that its paths start from, such as `dists/stable`. */
  folder: string;
  /** The file that it was read from. */
  path: string;
  bytes: Buffer;
  text: string;
  fields: Stanza;
  /** By path, with their SHA-256. */
  files: Map<string, ListedFile>;
  verdict: Verdict;
  /** Why it cannot be trusted, as the end of a sentence. */
  doubt?: string;
}

export interface Judge {
  keys: Key[];
  trust: Trust;
}

const UNSIGNED: Verdict = { signedBy: [], issuers: [], forged: false };

export const suiteNameOf = (releaseFile: ReleaseFile): string => releaseFile.folder.replace(/^dists\//, "");
export const isOurs = (releaseFile: ReleaseFile): boolean => releaseFile.fields.get("Debship-Format") !== undefined;
export const isInRelease = (releaseFile: ReleaseFile): boolean => releaseFile.path.endsWith("InRelease");
export const generationOf = (releaseFile: ReleaseFile): number =>
  Number(releaseFile.fields.get("Debship-Generation") ?? 0);

/** Milliseconds since 1970; 0 if the field is missing. */
export const timeOf = (releaseFile: ReleaseFile, field = "Date"): number =>
  Date.parse(releaseFile.fields.get(field) ?? "") || 0;

/** apt allows ten seconds. A little more saves warnings that are over before anybody reads them. */
const CLOCK_TOLERANCE = 60_000;

export const isInTheFuture = (time: number): boolean => time > Date.now() + CLOCK_TOLERANCE;

/** A sentence, if apt would refuse it as not valid yet. */
export function futureDate(releaseFile: ReleaseFile): string | undefined {
  if (!isInTheFuture(timeOf(releaseFile))) return undefined;
  const problem = `${releaseFile.path} is dated ${releaseFile.fields.get("Date") ?? ""}, so apt refuses it as "not valid yet".`;
  return isOurs(releaseFile) ? `${problem} If this machine's clock is right, run "debship refresh --force".` : problem;
}

/** A file that a suite's Release file lists for debship, and that apt does not read. */
export const isRecordFile = (path: string): boolean => path === "Details" || path.startsWith("debship-");

export function byHashPath({ path, hash }: ListedFile): string {
  return posix.join(posix.dirname(path), "by-hash/SHA256", hash);
}

export function usesByHash(releaseFile: ReleaseFile): boolean {
  return releaseFile.fields.get("Acquire-By-Hash")?.toLowerCase() === "yes";
}

function toReleaseFile(
  source: Pick<ReleaseFile, "folder" | "path" | "bytes" | "text" | "verdict" | "doubt">,
): ReleaseFile {
  return about(source.path, () => {
    const fields = source.text.trim() ? parseStanza(source.text) : new Stanza();
    if (Number(fields.get("Debship-Format")) > FORMAT)
      throw new LaterFormatError("a newer version of debship wrote it.", "Upgrade debship.");
    const files = parseFileList(fields.get("SHA256")).map((file) => ({
      ...file,
      path: file.path.replace(/^\.\//, ""),
    }));
    return { ...source, fields, files: new Map(files.map((file) => [file.path, file])) };
  });
}

export async function fromInRelease(
  folder: string,
  path: string,
  bytes: Buffer,
  { keys, trust }: Judge,
): Promise<ReleaseFile> {
  const message = splitClearsigned(bytes.toString());
  const verdict = message ? await verifyClearsigned(message, keys, trust) : UNSIGNED;
  const doubt = message?.hasTextOutside ? "has text outside its signature" : objection(verdict, keys);
  return toReleaseFile({ folder, path, bytes, text: message?.text ?? bytes.toString(), verdict, doubt });
}

export function releaseFilePaths(folder: string): [inRelease: string, releaseFile: string, signature: string] {
  return [posix.join(folder, "InRelease"), posix.join(folder, "Release"), posix.join(folder, "Release.gpg")];
}

/** Each form of the Release file that `files` holds: InRelease first, which is the one that apt reads. */
export async function releaseFilesIn(folder: string, files: Map<string, Buffer>, judge: Judge): Promise<ReleaseFile[]> {
  const [inReleasePath, path, signaturePath] = releaseFilePaths(folder);
  const inRelease = files.get(inReleasePath);
  const bytes = files.get(path);
  const signature = files.get(signaturePath);
  const forms = inRelease ? [await fromInRelease(folder, inReleasePath, inRelease, judge)] : [];
  if (!bytes) return forms;
  const content = (isText: boolean) => [
    isText ? Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, "\r\n"), "latin1") : bytes,
  ];
  const verdict = signature ? await verifyDetached(signature, content, judge.keys, judge.trust) : UNSIGNED;
  return [
    ...forms,
    toReleaseFile({ folder, path, bytes, text: bytes.toString(), verdict, doubt: objection(verdict, judge.keys) }),
  ];
}

export async function readReleaseFiles(reader: Reader, folder: string, judge: Judge): Promise<ReleaseFile[]> {
  return releaseFilesIn(folder, await reader.read(releaseFilePaths(folder), LIMITS.releaseFile), judge);
}

/** A placeholder for a suite that has indexes and no Release file. */
export function absentReleaseFile(folder: string): ReleaseFile {
  return toReleaseFile({
    folder,
    path: `${folder}/Release`,
    bytes: Buffer.alloc(0),
    text: "",
    verdict: UNSIGNED,
    doubt: "is missing",
  });
}

/** A good signature is not enough: testing's files, copied over stable's, would have one. */
export function misplacement(releaseFile: ReleaseFile): string | undefined {
  const name = suiteNameOf(releaseFile);
  const { fields } = releaseFile;
  const claims = isOurs(releaseFile)
    ? [fields.get("Debship-Suite")]
    : [fields.get("Codename"), fields.get("Suite")].filter(Boolean);
  const fits = (claim?: string) => claim === name || (!isOurs(releaseFile) && name.startsWith(`${claim ?? ""}/`));
  return claims.length === 0 || claims.some(fits) ? undefined : `was signed for the suite ${quote(claims[0] ?? "")}`;
}
