// Reading what a user asked to publish: packages, source packages, and .changes files that list both.
import { readdirSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { fileDigest } from "../../base/bytes";
import { about, quote, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { expandGlob, isFile, isFolder } from "../../base/paths";
import { bytesPayload, filePayload, type Payload } from "../../base/payload";
import { compareText, readSmallFile, words } from "../../base/text";
import { type ListedFile, parseFileList, parseStanza, type Stanza } from "../../debian/control";
import { readDeb } from "../../debian/deb";
import { checkName, checkPackageName } from "../../debian/names";
import { checkVersion, withoutEpoch } from "../../debian/version";
import { verifyDeb } from "../../pgp/debsigs";
import type { Key } from "../../pgp/keys";
import { objection, splitClearsigned, verifyClearsigned } from "../../pgp/signatures";
import { binaryUpload, type SourceUpload, type Upload } from "./upload";

const PUBLISHABLE = /\.([du]?deb|dsc|changes)$/;

export async function findPackageFiles(patterns: string[]): Promise<string[]> {
  const files: string[] = [];
  for (const pattern of patterns) {
    const matches = await expandGlob(pattern);
    const inside = (folder: string) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" })
        .sort(compareText)
        .map((name) => join(folder, name));
    const found = matches
      .flatMap((match) => (isFolder(match) ? inside(match) : match))
      .filter((path) => PUBLISHABLE.test(path) && isFile(path));
    if (found.length === 0)
      throw new UserError(`${quote(pattern)} matches no .deb, .ddeb, .udeb, .dsc or .changes file.`);
    files.push(...found);
  }
  return [...new Map(files.map((path) => [resolve(path), path])).values()];
}

/** Only the signed part of a signed file counts. With `uploaders`, one of them must have signed it. */
async function readSignedStanza(bytes: Buffer, uploaders?: Key[]): Promise<{ stanza: Stanza; signedBy?: Key[] }> {
  const message = splitClearsigned(bytes.toString());
  if (message?.hasTextOutside)
    throw new UserError("it has text outside its signature.", "Sign it again, and do not edit it afterwards.");
  const verdict = uploaders && message && (await verifyClearsigned(message, uploaders, "current"));
  const doubt = uploaders && (verdict ? objection(verdict, uploaders) : "is not signed");
  if (doubt) throw new UserError(`it ${doubt}.`, 'Only uploads signed by one of the "uploaders" are accepted.');
  return { stanza: parseStanza(message?.text ?? bytes.toString()), signedBy: verdict?.signedBy };
}

function listedFiles(stanza: Stanza): ListedFile[] {
  const files = parseFileList(stanza.require("Checksums-Sha256"));
  const odd = files.find(({ path }) => !/^[A-Za-z0-9][\w.+~-]*$/.test(path));
  if (odd) throw new UserError(`it lists ${quote(odd.path)}, which is not a plain file name.`);
  const unlisted = parseFileList(stanza.get("Files")).find(({ path }) => !files.some((file) => file.path === path));
  if (unlisted) throw new UserError(`it gives no SHA-256 for ${quote(unlisted.path)}.`);
  return files;
}

function checkedPayload(stanza: Stanza, folder: string, listed: ListedFile): Payload {
  const path = join(folder, listed.path);
  if (!isFile(path))
    throw new UserError(`it lists ${listed.path}, which is missing.`, "Keep all files of an upload in one folder.");
  const payload = filePayload(path);
  if (payload.size !== listed.size)
    throw new UserError(`${listed.path} has ${payload.size} bytes, but the listed size is ${listed.size}.`);
  const disagrees = (field: string, algorithm: string) =>
    parseFileList(stanza.get(field)).some(
      (file) => file.path === listed.path && (file.size !== listed.size || file.hash !== fileDigest(algorithm, path)),
    );
  if (payload.sha256 !== listed.hash || disagrees("Files", "md5") || disagrees("Checksums-Sha1", "sha1")) {
    throw new UserError(`${listed.path} does not match the hash listed for it.`, "Build the upload again.");
  }
  return payload;
}

export async function readSource(path: string): Promise<SourceUpload> {
  const bytes = readSmallFile(path, LIMITS.controlFile);
  const { stanza: control } = await readSignedStanza(bytes);
  const name = checkPackageName(control.require("Source"));
  const version = checkVersion(control.require("Version"));
  const dsc = bytesPayload(bytes);
  const parts = listedFiles(control).map((file) => {
    // Later revisions usually leave out the upstream tarball.
    const isLeftOut = file.path.includes(".orig") && !isFile(join(dirname(path), file.path));
    return { ...file, payload: isLeftOut ? undefined : checkedPayload(control, dirname(path), file) };
  });
  const files = [
    { path: `${name}_${withoutEpoch(version)}.dsc`, size: dsc.size, hash: dsc.sha256, payload: dsc },
    ...parts,
  ];
  return { kind: "source", name, version, architecture: "source", control, files, fileName: basename(path) };
}

async function readPackage(path: string, uploaders?: Key[]): Promise<Upload> {
  if (path.endsWith(".dsc")) {
    if (uploaders)
      throw new UserError(
        "it comes without a .changes file.",
        'With "uploaders", a source package needs a signed .changes file.',
      );
    return readSource(path);
  }
  const deb = await readDeb(path);
  const verdict = uploaders && (await verifyDeb(deb, uploaders, "current"));
  const doubt = verdict && objection(verdict, uploaders);
  if (doubt)
    throw new UserError(
      `it ${doubt}.`,
      'Sign it with debsigs, or send it with a .changes file, as one of the "uploaders".',
    );
  return { ...binaryUpload(deb, extname(path).slice(1)), signedBy: verdict?.signedBy };
}

async function readChanges(path: string, uploaders?: Key[]): Promise<Map<string, Upload>> {
  const { stanza, signedBy } = await readSignedStanza(readSmallFile(path, LIMITS.controlFile), uploaders);
  const suites = words(stanza.get("Distribution")).map(checkName);
  const uploads = new Map<string, Upload>();
  for (const file of listedFiles(stanza)) {
    checkedPayload(stanza, dirname(path), file);
    const member = resolve(dirname(path), file.path);
    if (/\.([du]?deb|dsc)$/.test(member))
      uploads.set(member, { ...(await about(file.path, () => readPackage(member))), suites, signedBy });
  }
  return uploads;
}

export async function readUploads(files: string[], uploaders?: Key[]): Promise<Upload[]> {
  const uploads: Upload[] = [];
  const covered = new Set<string>();
  for (const path of files.filter((file) => file.endsWith(".changes"))) {
    for (const [member, upload] of await about(path, () => readChanges(path, uploaders))) {
      uploads.push(upload);
      covered.add(member);
    }
  }
  for (const path of files.filter((file) => !file.endsWith(".changes") && !covered.has(resolve(file)))) {
    uploads.push(await about(path, () => readPackage(path, uploaders)));
  }
  return uploads;
}
