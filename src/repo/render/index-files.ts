import { isDefined, sum } from "../../base/collections";
import { LIMITS } from "../../base/limits";
import { bytesPayload, type Payload, payloadOf } from "../../base/payload";
import { gzipInPieces } from "../../debian/compression/gzip-pieces";
import { formatContents, parseContents } from "../../debian/contents";
import { type ListedFile, Stanza } from "../../debian/control";
import { listFiles, readDeb } from "../../debian/deb";
import { compareEntries, type Entry, filesOf, isAssetPath, keyOf, type Kind, newest } from "../model/entry";
import { DETAILS_PATH } from "../model/details";
import { IMPORTS_PATH } from "../model/imports";
import { ASSET_COMPONENT, copiesOf, indexesOf, indexName, matches, readIndexTexts } from "../model/indexes";
import { isOurs } from "../model/release-file";
import type { Repository } from "../model/repository";
import { listedComponents, type Suite } from "../model/suite";

/** A line of a Release file. It has no payload where the file is in place already, or is listed and never stored. */
export interface Index extends ListedFile {
  payload?: Payload;
}

const stored = (path: string, payload: Payload): Index => ({ path, size: payload.size, hash: payload.sha256, payload });

export function componentOf(suite: Suite, entry: Entry): string {
  return entry.component + (suite.isSplit && isAssetPath(entry.stanza.get("Filename") ?? "") ? ASSET_COMPONENT : "");
}

function select(suite: Suite, entries: Entry[], kind: Kind, component: string, architecture: string): Entry[] {
  const fits = (entry: Entry) => entry.architecture === architecture || entry.architecture === "all";
  return entries.filter((entry) => entry.kind === kind && fits(entry) && componentOf(suite, entry) === component);
}

/** An index in each of its forms. One that has not changed keeps its files. `content` may come in pieces. */
export function forms(
  { published }: Suite,
  path: string,
  content: string | Buffer | Buffer[],
  endings: string[],
): Index[] {
  const pieces = typeof content === "string" ? [Buffer.from(content)] : [content].flat();
  const payload = payloadOf(() => pieces);
  const plain = { path, size: payload.size, hash: payload.sha256 };
  const before = published?.isIntact ? published.releaseFile.files : undefined;
  const packed = endings.includes(".gz") ? [`${path}.gz`] : [];
  if (before?.get(path)?.hash === plain.hash)
    return [plain, ...packed.map((name) => before.get(name)).filter(isDefined)];
  return [
    endings.includes("") ? { ...plain, payload } : plain,
    ...packed.map((name) => {
      const chunks = gzipInPieces(pieces, published?.packed.get(name));
      return stored(
        name,
        payloadOf(() => chunks),
      );
    }),
  ];
}

const PARAGRAPHS_IN_A_PIECE = 256;

/** Where a piece starts depends on the name there alone, so that a new package changes no piece but its own. */
function startsPiece(name: string): boolean {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x9e3779b1);
  return hash >>> 0 < 2 ** 32 / PARAGRAPHS_IN_A_PIECE;
}

/** Joined as bytes: a string of them all would be garbage at once, and of twice the size with one letter beyond Latin-1. */
function joined(paragraphs: string[]): Buffer {
  const bytes = Buffer.alloc(sum(paragraphs.map((text) => Buffer.byteLength(text) + 1)), "\n");
  paragraphs.reduce((at, text) => at + bytes.write(text, at) + 1, 0);
  return bytes;
}

function inPieces(entries: Entry[]): Buffer[] {
  const pieces: string[][] = [];
  for (const [at, { name, stanza }] of entries.entries()) {
    if (at === 0 || (name !== entries[at - 1]?.name && startsPiece(name))) pieces.push([]);
    pieces.at(-1)?.push(stanza.toString());
  }
  return pieces.map(joined);
}

/** Packages and Sources, each with the small Release file that pinning tools look for beside it. */
export function renderPackageIndexes(suite: Suite): Index[] {
  const entries = suite.entries.toSorted(compareEntries);
  // A kind of index stays once it is there: clients may be asking for it.
  const kinds = new Set(
    [...entries, ...(suite.published ? indexesOf(suite.published.releaseFile) : [])].map(({ kind }) => kind),
  );
  const render = (kind: Kind, component: string, architecture: string, folder: string) => {
    const text = inPieces(select(suite, entries, kind, component, architecture));
    const [Archive, Origin, Label] = ["Suite", "Origin", "Label"].map((field) => suite.fields.get(field));
    const releaseFile = Stanza.of({ Archive, Origin, Label, Component: component, Architecture: architecture });
    return [
      ...forms(suite, `${component}/${folder}/${kind === "source" ? "Sources" : "Packages"}`, text, ["", ".gz"]),
      ...forms(suite, `${component}/${folder}/Release`, releaseFile.toString(), [""]),
    ];
  };
  return listedComponents(suite).flatMap((component) => [
    ...suite.architectures.flatMap((name) => render("deb", component, name, `binary-${name}`)),
    ...(kinds.has("udeb")
      ? suite.architectures.flatMap((name) => render("udeb", component, name, `debian-installer/binary-${name}`))
      : []),
    ...(kinds.has("source") ? render("source", component, "source", "source") : []),
  ]);
}

/** The paths of entries, as far as the published Contents index at `path` tells them. */
async function knownPaths(
  repo: Repository,
  { published }: Suite,
  path: string,
  pick: (suite: Suite) => Entry[],
): Promise<Map<string, string[]>> {
  if (!published?.isIntact || !published.releaseFile.files.has(path)) return new Map();
  const [text = ""] = (await readIndexTexts(repo.stored.view, published.releaseFile, [path])).values();
  const byName = parseContents(text);
  return new Map(pick(published.state).map((entry) => [keyOf(entry), byName.get(entry.name) ?? []]));
}

/** Contents lists the newest version of each package. Only a package that the last index did not cover is opened. */
export async function renderContents(repo: Repository, suite: Suite): Promise<Index[]> {
  const indexes: Index[] = [];
  const opened = new Map<Entry, string[]>();
  for (const component of suite.contents ? listedComponents(suite) : []) {
    for (const architecture of suite.architectures) {
      const path = `${component}/Contents-${architecture}`;
      const pick = (from: Suite) => {
        const candidates = select(from, newest(from.entries), "deb", component, architecture).reverse();
        return [...new Map(candidates.map((entry) => [entry.name, entry])).values()].reverse();
      };
      const known = await knownPaths(repo, suite, path, pick);
      const packages = [];
      for (const entry of pick(suite)) {
        const paths =
          known.get(keyOf(entry)) ??
          opened.get(entry) ??
          (await listFiles(await readDeb(await repo.fetchFile(filesOf(entry)[0]))));
        opened.set(entry, paths);
        packages.push({ name: entry.name, section: entry.stanza.get("Section") ?? "misc", paths });
      }
      indexes.push(...forms(suite, path, formatContents(packages), [".gz"]));
    }
  }
  return indexes;
}

function isMadeByUs(path: string): boolean {
  const isIndex = indexName(path) !== undefined || /(^|\/)(Release|Contents-[^/]+)$/.test(path);
  return isIndex || path === DETAILS_PATH || path === IMPORTS_PATH;
}

/** What we only pass on: another tool's translations and AppStream data, and whatever a later debship has added. */
export async function carriedIndexes(repo: Repository, { published }: Suite): Promise<Index[]> {
  if (!published) return [];
  const { releaseFile } = published;
  const isCarried = (path: string) =>
    /\/(i18n|dep11|cnf)\//.test(path) || (isOurs(releaseFile) && !releaseFile.doubt && !isMadeByUs(path));
  const others = [...releaseFile.files.values()].filter(({ path }) => isCarried(path));
  if (published.isIntact) return others;
  const found = await repo.stored.view.read(
    others.flatMap((file) => copiesOf(releaseFile, file)),
    LIMITS.index,
  );
  const carried = others.map((file) => {
    const copies = copiesOf(releaseFile, file)
      .map((path) => found.get(path))
      .filter(isDefined);
    const sound = copies.find((bytes) => matches(file, bytes));
    // An uncompressed form is often listed and not stored.
    if (copies.length === 0) return file;
    return sound && stored(file.path, bytesPayload(sound));
  });
  return carried.filter(isDefined);
}
