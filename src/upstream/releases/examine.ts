// Looking into one release's assets. What the ledger knows, or an earlier attempt has fetched, is not fetched again.
import { fileChunks } from "../../base/bytes";
import { about, UserError } from "../../base/errors";
import { checkSize } from "../../base/limits";
import { discard } from "../../base/scratch";
import { decompressStream } from "../../debian/compression/decompress";
import { type Deb, readDeb } from "../../debian/deb";
import { readTar } from "../../debian/tar-reader";
import { splitVersion } from "../../debian/version";
import { multiarchTuple } from "../../distro/architectures";
import { mostBytes, UNPACK_LIMITS } from "../../packaging/archive/unpacked";
import { withEpoch, withRevision } from "../../project/tag-version";
import { type BinaryUpload, binaryUpload } from "../../repo/intake/upload";
import type { ImportRecord } from "../../repo/model/imports";
import type { RoundLimit } from "../round";
import { givenName, type ReleaseUpstream } from "../upstream";
import type { Candidate } from "./choice/candidate";
import { isWantedFor, UNWANTED, wishesOf } from "./choice/candidates";
import { type Examiner, type Finding, type Look, mayBeOtherKind, NO_APP } from "./choice/choose";
import { versionOf } from "./choice/releases";
import { Downloader } from "./download";
import type { Origin } from "./package";
import type { Asset, Release, ReleaseSource } from "./release";

export interface Examined extends Finding {
  version?: string;
  sha256: string;
  /** Absent for what an earlier run has examined. A debug package, and one for each old name, may follow the first. */
  uploads?: BinaryUpload[];
}

/** A package that dpkg could not unpack is of no use, and reading it would fail the whole commit later. */
async function checkData({ path, content: [, , { name, offset, size }] }: Deb): Promise<void> {
  let bytes = 0;
  let entries = 0;
  async function* bounded() {
    for await (const chunk of decompressStream(name, fileChunks(path, offset, size))) {
      checkSize("its content", (bytes += chunk.length), mostBytes(size));
      yield chunk;
    }
  }
  for (const walk = readTar(bounded()); !(await walk.next()).done;)
    if (++entries > UNPACK_LIMITS.entries)
      throw new UserError(`it contains more than the limit of ${UNPACK_LIMITS.entries} entries.`);
}

export class ReleaseExaminer implements Examiner<Examined> {
  /** The ledger's, for this release. They differ from one attempt to the next. */
  records: ImportRecord[] = [];
  private readonly fetched = new Map<Asset, Examined>();
  /** Downloads that hold no compiled program. They get a second look if the release has nothing else. */
  private readonly setAside = new Map<Asset, { file: string; sha256: string }>();
  private downloader?: Downloader;

  constructor(
    private readonly upstream: ReleaseUpstream,
    private readonly release: Release,
    private readonly source: ReleaseSource,
    private readonly limit: RoundLimit,
    /** Called before the first download. */
    private readonly begin: () => Promise<Origin>,
  ) {}

  /** Whether a record still answers what is asked now. A new "name" or "revision" makes a new package. */
  private holds({ name, version, architecture, left }: ImportRecord, { form }: Candidate): boolean {
    const { recipe, names } = this.upstream;
    if (left === UNWANTED) return !isWantedFor(wishesOf(this.upstream), architecture);
    if (form === "deb") return true;
    const isNamedNow = recipe.has("app") ? left === NO_APP : recipe.namesContent;
    if (!name || !version) return architecture !== undefined || !isNamedNow;
    const revision = recipe.value("revision");
    const epoch = recipe.value("epoch");
    const hasDebs = this.records.some((each) => /\.deb$/i.test(each.file) && !each.left && each.architecture !== "all");
    const isRenamed = !hasDebs && (givenName(names) ?? name) !== name;
    return (
      !isRenamed &&
      withEpoch(withRevision(version, revision ?? (splitVersion(version).revision || "none")), epoch) === version
    );
  }

  private recordOf(candidate: Candidate): ImportRecord | undefined {
    const holding = this.records.filter((each) => each.file === candidate.asset.name && this.holds(each, candidate));
    // The verdict of a second look replaces that of the first.
    return holding.find(({ left }) => !mayBeOtherKind(left)) ?? holding[0];
  }

  isPublished(candidate: Candidate): boolean {
    const record = this.recordOf(candidate);
    return record !== undefined && !record.left;
  }

  private async examine(
    candidate: Candidate,
    open: (file: string, origin: Origin) => Promise<Finding | string[]>,
    takesAnyKind = false,
  ): Promise<Examined> {
    const { asset } = candidate;
    const isAnswer = (each?: Examined) => each && !(takesAnyKind && mayBeOtherKind(each.left));
    const known = [this.recordOf(candidate), this.fetched.get(asset)].find(isAnswer);
    if (known) return known;
    const origin = await this.begin();
    this.downloader ??= new Downloader(this.source, this.release.assets, origin.about.isPrivate);
    const { downloader } = this;
    const examined = await about(asset.name, async (): Promise<Examined> => {
      const { file, sha256 } = this.setAside.get(asset) ?? (await downloader.download(asset));
      if (!this.setAside.delete(asset)) this.limit.spend(asset.size);
      const found = await open(file, origin);
      if (!Array.isArray(found)) {
        if (mayBeOtherKind(found.left)) this.setAside.set(asset, { file, sha256 });
        else discard(file);
        return { ...found, sha256, uploads: [] };
      }
      const notes = candidate.form === "deb" ? { text: this.release.notes, time: this.release.time } : undefined;
      const debs = await Promise.all(found.map(readDeb));
      const uploads = debs.map((deb) => ({ ...binaryUpload(deb, "deb", asset.name), notes }));
      return { name: debs[0]?.name, version: debs[0]?.version, architecture: debs[0]?.architecture, sha256, uploads };
    });
    this.fetched.set(asset, examined);
    return examined;
  }

  examineDeb(candidate: Candidate): Promise<Examined> {
    return this.examine(candidate, async (file) => {
      const deb = await readDeb(file);
      const { architecture } = deb;
      if (architecture !== "all" && !multiarchTuple(architecture))
        return { architecture, left: `it is for ${architecture}, which is not a Debian architecture` };
      if (!isWantedFor(wishesOf(this.upstream), architecture)) return { architecture, left: UNWANTED };
      await checkData(deb);
      return [file];
    });
  }

  examineBuild(candidate: Candidate, { name, reasonToSkip, takesAnyKind }: Look): Promise<Examined> {
    const open = async (file: string, origin: Origin): Promise<Finding | string[]> => {
      const version = versionOf(this.release);
      if (!version) return { left: "the tag of its release contains no version" };
      const { openAsset, packageBuild } = await import("./package");
      const order = { candidate, name, version, recipe: this.upstream.recipe, origin };
      const opened = await openAsset(file, order, takesAnyKind);
      if (typeof opened === "string") return { left: opened };
      discard(file);
      try {
        const packages: string[] = [];
        let refusal: Finding = {};
        for (const build of opened.builds) {
          const { architecture, libraries } = build;
          const isRunnable = libraries.unknown.length === 0;
          const left = reasonToSkip({ architecture, needsMusl: libraries.needsMusl, isRunnable });
          if (!left) packages.push(...(await packageBuild(opened.tree, build, order, this.limit.reporter)));
          else if (!refusal.left) refusal = { architecture, left };
        }
        return packages.length ? packages : refusal;
      } finally {
        discard(opened.tree.folder);
      }
    };
    return this.examine(candidate, open, takesAnyKind);
  }

  /** Frees the space of what is published by now. */
  forget(): void {
    for (const { uploads = [] } of this.fetched.values()) for (const { deb } of uploads) discard(deb.path);
    for (const { file } of this.setAside.values()) discard(file);
    this.fetched.clear();
    this.setAside.clear();
  }
}
