// Giving an upload its place in the pool and its paragraph in the index. A pool file never changes once it is there.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import { fileChunks, fileDigest } from "../../base/bytes";
import { mapConcurrently } from "../../base/collections";
import { UserError } from "../../base/errors";
import { filePayload, type Payload, payloadOf } from "../../base/payload";
import { formatFileList, Stanza } from "../../debian/control";
import { readDeb } from "../../debian/deb";
import { isPackageName, packageFileName } from "../../debian/names";
import { contentDigest, type Role, signDeb, verifyDeb } from "../../pgp/debsigs";
import type { Signer } from "../../pgp/signers";
import type { BinaryUpload, SourceUpload, Upload } from "../intake/upload";
import { fieldMatcher, filesOf, sourceOf } from "../model/entry";
import type { Repository } from "../model/repository";
import { promisedHash } from "../model/pool-names";

export interface Signing {
  signers: [Signer, ...Signer[]];
  /** Absent where packages stay as they are. */
  role?: Role;
  /** Mirrored packages are signed only on request. */
  isRoleGiven: boolean;
}

const SIGNED_AT_ONCE = 4;

/** With the weak hashes that an index lists too. */
type PoolFile = Payload & { md5: string; sha1: string };

function hashed(chunks: Payload["chunks"]): PoolFile {
  const md5 = createHash("md5");
  const sha1 = createHash("sha1");
  return { ...payloadOf(chunks, [md5, sha1]), md5: md5.digest("hex"), sha1: sha1.digest("hex") };
}

const hashedFile = (path: string) => hashed(() => fileChunks(path));

/** Outlives an attempt, so that a publisher that lost a race signs nothing twice. */
const finalContent = new WeakMap<BinaryUpload, PoolFile>();

export const signedBefore = (upload: BinaryUpload): Payload | undefined => finalContent.get(upload);

async function payloadFor(upload: BinaryUpload, { signers, role }: Signing): Promise<PoolFile> {
  // The installer's dpkg cannot skip a signature.
  const payload =
    finalContent.get(upload) ??
    (role && upload.kind === "deb" ? hashed(await signDeb(upload.deb, signers[0], role)) : hashedFile(upload.deb.path));
  finalContent.set(upload, payload);
  return payload;
}

function poolFolder(upload: Upload, component: string): string {
  const source = sourceOf({ ...upload, stanza: upload.control }).name;
  const name = isPackageName(source) ? source : upload.name;
  return `pool/${component}/${name.slice(0, name.startsWith("lib") ? 4 : 1)}/${name}`;
}

export function usualPaths(upload: Upload, component: string): string[] {
  const names =
    upload.kind === "source"
      ? upload.files.map((file) => file.path)
      : [packageFileName(upload.name, upload.version, upload.architecture, upload.extension)];
  return names.map((name) => `${poolFolder(upload, component)}/${name}`);
}

/** What only the index may say: a package must not bring its own idea of where it is or what it hashes to. */
const isIndexField = fieldMatcher(
  "Package Filename Directory Size MD5sum SHA[0-9]* Files Checksums-* Description-md5 Status Debship-Original",
);

function indexStanza(upload: Upload, location: Record<string, string | undefined>): Stanza {
  const own = upload.control
    .entries()
    .filter(([field]) => !isIndexField(field) && !(upload.kind === "source" && /^Source$/i.test(field)));
  const isDescription = ([field]: [string, string]) => /^Description$/i.test(field);
  return new Stanza([
    ["Package", upload.name],
    ...own.filter((pair) => !isDescription(pair)),
    ...Object.entries(location),
    ...own.filter(isDescription),
  ]);
}

export class Pool {
  /** `present` tells which of the usual paths hold a file, and `listed` has the hashes of those that suites list. */
  constructor(
    private readonly repo: Repository,
    private readonly signing: Signing,
    private readonly present: Set<string>,
    private readonly listed: Map<string, string>,
  ) {}

  /** The hash that users may have seen at `path`, whether the file is still there or not. */
  private async promisedAt(path: string): Promise<string | undefined> {
    return this.repo.newFiles.get(path)?.sha256 ?? this.listed.get(path) ?? promisedHash(this.repo.state, path);
  }

  private async hashAt(path: string): Promise<string | undefined> {
    const promised = await this.promisedAt(path);
    if (promised !== undefined || !this.present.has(path)) return promised;
    const file = await this.repo.stored.view.fetch(path, Infinity);
    return file && fileDigest("sha256", file);
  }

  /** The file at `path`, if it is this package as we would publish it: from a run that died, or before a removal. */
  private async reusable(upload: BinaryUpload, path: string): Promise<PoolFile | undefined> {
    const file = this.present.has(path) && (await this.repo.stored.view.fetch(path, Infinity));
    const found = file && (await readDeb(file).catch(() => undefined));
    if (!found || contentDigest(found) !== contentDigest(upload.deb)) return undefined;
    const payload = hashedFile(found.path);
    if (((await this.promisedAt(path)) ?? payload.sha256) !== payload.sha256) return undefined;
    if (!this.signing.role) return payload.sha256 === fileDigest("sha256", upload.deb.path) ? payload : undefined;
    const { signedBy, forged } = await verifyDeb(found, [this.signing.signers[0].key], "current");
    return signedBy.length > 0 && !forged ? payload : undefined;
  }

  /** Signs a few at once, since each signature is made on another thread. A card behind gpg takes one at a time. */
  async signAhead(uploads: BinaryUpload[], onSigned: () => void): Promise<void> {
    const width = this.signing.signers[0].inGpg?.size ? 1 : SIGNED_AT_ONCE;
    await mapConcurrently(uploads, width, (upload) => payloadFor(upload, this.signing).then(onSigned));
  }

  private async placeBinary(upload: BinaryUpload, component: string): Promise<Stanza> {
    let [path = ""] = usualPaths(upload, component);
    const reused = await this.reusable(upload, path);
    const payload = reused ?? (await payloadFor(upload, this.signing));
    const isTaken = this.present.has(path) || ((await this.promisedAt(path)) ?? payload.sha256) !== payload.sha256;
    if (!reused && isTaken) path = `${posix.dirname(path)}/${payload.sha256.slice(0, 16)}/${posix.basename(path)}`;
    if (!reused) this.repo.newFiles.set(path, payload);
    this.repo.arrivals.set(payload.sha256, upload);
    return indexStanza(upload, {
      Filename: path,
      Size: String(payload.size),
      MD5sum: payload.md5,
      SHA1: payload.sha1,
      SHA256: payload.sha256,
    });
  }

  private async fromEarlierRevision(upload: SourceUpload, name: string, hash: string): Promise<Payload> {
    const sources = [...this.repo.suites.values()].flatMap((suite) =>
      suite.entries.filter((entry) => entry.kind === "source"),
    );
    const file = sources.flatMap(filesOf).find((each) => each.hash === hash);
    if (!file)
      throw new UserError(
        `${upload.fileName} lists ${name}, which is missing.`,
        "Put that file in the same folder as the .dsc file.",
      );
    return filePayload(await this.repo.fetchFile(file));
  }

  private async placeSource(upload: SourceUpload, component: string): Promise<Stanza> {
    let folder = poolFolder(upload, component);
    const hashes = await Promise.all(upload.files.map(({ path }) => this.hashAt(`${folder}/${path}`)));
    const isTaken = upload.files.some(({ hash }, at) => (hashes[at] ?? hash) !== hash);
    if (isTaken) folder += `/${upload.files[0]?.hash.slice(0, 16) ?? ""}`;
    const md5sums = [];
    for (const file of upload.files) {
      const payload = file.payload ?? (await this.fromEarlierRevision(upload, file.path, file.hash));
      const path = `${folder}/${file.path}`;
      if (isTaken || !this.present.has(path)) this.repo.newFiles.set(path, payload);
      md5sums.push({ ...file, hash: hashed(() => payload.chunks()).md5 });
    }
    return indexStanza(upload, {
      Directory: folder,
      Files: formatFileList(md5sums),
      "Checksums-Sha256": formatFileList(upload.files),
    });
  }

  place(upload: Upload, component: string): Promise<Stanza> {
    return upload.kind === "source" ? this.placeSource(upload, component) : this.placeBinary(upload, component);
  }
}
