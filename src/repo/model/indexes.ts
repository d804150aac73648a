// Reading the indexes that a Release file lists, and checking them against it.
import { posix } from "node:path";
import { sha256 } from "../../base/bytes";
import { groupBy, isDefined } from "../../base/collections";
import { about, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { words } from "../../base/text";
import { decompress } from "../../debian/compression/decompress";
import { type ListedFile, parseStanzas, Stanza } from "../../debian/control";
import { isArchitectureName } from "../../debian/names";
import type { Reader } from "../../store/store";
import { type Entry, keyOf, type Kind, toEntry } from "./entry";
import { byHashPath, isOurs, type ReleaseFile, usesByHash } from "./release-file";

export interface IndexName {
  /** Its path without the ending of a compression. */
  stem: string;
  kind: Kind;
  component: string;
  architecture?: string;
}

/** In a suite that switched to release assets, they are listed in a twin of their component. */
export const ASSET_COMPONENT = "-releases";

const CHEAPEST_FIRST = [".gz", "", ".xz", ".zst", ".bz2", ".lzma"];

export function stemOf(path: string): string {
  const ending = CHEAPEST_FIRST.find((each) => each && path.endsWith(each));
  return ending ? path.slice(0, -ending.length) : path;
}

export function indexName(path: string): IndexName | undefined {
  const stem = stemOf(path);
  if (stem === "Packages" || stem === "Sources")
    return { stem, kind: stem === "Sources" ? "source" : "deb", component: "main" };
  const [, component, installer, architecture] =
    /^(.+?)\/(?:(debian-installer\/)?binary-([^/]+)\/Packages|source\/Sources)$/.exec(stem) ?? [];
  if (!component || (architecture && !isArchitectureName(architecture))) return undefined;
  const binaryKind = installer ? "udeb" : "deb";
  return { stem, component, architecture, kind: architecture ? binaryKind : "source" };
}

export function indexesOf(releaseFile: ReleaseFile): IndexName[] {
  return [...new Set([...releaseFile.files.keys()].map(stemOf))].map((stem) => indexName(stem)).filter(isDefined);
}

/** Where a listed file may be found; the by-hash copy first, since only that one never changes. */
export function copiesOf(releaseFile: ReleaseFile, file: ListedFile): string[] {
  return [...(usesByHash(releaseFile) ? [byHashPath(file)] : []), file.path].map((path) =>
    posix.join(releaseFile.folder, path),
  );
}

export const matches = (file: ListedFile, bytes: Buffer): boolean =>
  bytes.length === file.size && sha256(bytes) === file.hash;

function formsOf(releaseFile: ReleaseFile, stem: string): ListedFile[] {
  return CHEAPEST_FIRST.map((ending) => releaseFile.files.get(stem + ending)).filter(isDefined);
}

/** The unpacked content of each index, from the first copy that is what the Release file says, unless `checked` has it. */
export async function readIndexes(
  reader: Reader,
  releaseFile: ReleaseFile,
  stems: string[],
  checked = new Map<string, Buffer>(),
): Promise<Map<string, Buffer>> {
  const texts = new Map<string, Buffer>();
  for (const stem of stems) {
    const bytes = checked.get(stem);
    if (bytes) texts.set(stem, bytes);
  }
  const altered = new Map<string, string>();
  const copies = stems.map((stem) =>
    formsOf(releaseFile, stem).flatMap((file) => copiesOf(releaseFile, file).map((path) => ({ stem, file, path }))),
  );
  for (let round = 0; ; round++) {
    const wanted = copies
      .map((list) => list[round])
      .filter(isDefined)
      .filter(({ stem }) => !texts.has(stem));
    if (wanted.length === 0) break;
    const found = await reader.read(
      wanted.map(({ path }) => path),
      LIMITS.index,
    );
    for (const { stem, file, path } of wanted) {
      const bytes = found.get(path);
      if (bytes && matches(file, bytes)) texts.set(stem, await decompress(file.path, bytes, LIMITS.index));
      else if (bytes) altered.set(stem, path);
    }
  }
  const lost = stems.find((stem) => !texts.has(stem));
  if (lost === undefined) return new Map(stems.map((stem) => [stem, texts.get(stem) ?? Buffer.alloc(0)]));
  const path = altered.get(lost);
  const problem = path
    ? `${path} does not match its hash in ${releaseFile.path}.`
    : `${posix.join(releaseFile.folder, lost)} is listed in ${releaseFile.path}, but missing.`;
  throw new UserError(problem, "It was changed after it was signed. Restore it, for example by reverting the commit.");
}

export async function readIndexTexts(
  reader: Reader,
  releaseFile: ReleaseFile,
  stems: string[],
): Promise<Map<string, string>> {
  return new Map([...(await readIndexes(reader, releaseFile, stems))].map(([stem, bytes]) => [stem, bytes.toString()]));
}

/** Each is decoded by itself, since one letter beyond Latin-1 would double the size of a string of them all. */
function paragraphsOf(index: Buffer): string[] {
  const paragraphs: string[] = [];
  const gap = Buffer.from("\n\n");
  for (let start = 0; start < index.length;) {
    const end = index.indexOf(gap, start) + 1 || index.length;
    paragraphs.push(index.toString("utf8", start, end));
    start = end + 1;
  }
  return paragraphs;
}

/** What debship has signed is as it wrote it. Anything else is checked, and put into that form. */
function stanzasIn(paragraph: string, isTidy: boolean): Stanza[] {
  if (isTidy) return [Stanza.restore(paragraph)];
  return parseStanzas(paragraph)
    .map(String)
    .map((text) => Stanza.restore(text === paragraph ? paragraph : text));
}

export function parseIndexes(releaseFile: ReleaseFile, indexes: Map<string, Buffer>): Entry[] {
  const isSplit = releaseFile.fields.get("Debship-Split") !== undefined;
  const isTidy = isOurs(releaseFile) && !releaseFile.doubt && releaseFile.verdict.signedBy.length > 0;
  const entries: Entry[] = [];
  const names = [...indexes.keys()].map((stem) => indexName(stem)).filter(isDefined);
  for (const group of groupBy(names, (index) => `${index.component} ${index.kind}`).values()) {
    const shared = new Set<string>();
    for (const { stem, kind, component } of group) {
      const logical =
        isSplit && component.endsWith(ASSET_COMPONENT) ? component.slice(0, -ASSET_COMPONENT.length) : component;
      about(posix.join(releaseFile.folder, stem), () => {
        for (const paragraph of paragraphsOf(indexes.get(stem) ?? Buffer.alloc(0))) {
          for (const stanza of stanzasIn(paragraph, isTidy)) {
            const entry = toEntry(stanza, kind, logical);
            // A package for all architectures is in each index.
            if (entry.architecture === "all" && shared.size === shared.add(String(stanza)).size) continue;
            entries.push(entry);
          }
        }
      });
    }
  }
  return isTidy ? entries : [...new Map(entries.map((entry) => [keyOf(entry), entry])).values()];
}

export async function readEntries(
  reader: Reader,
  releaseFile: ReleaseFile,
  wanted: (index: IndexName) => boolean = () => true,
): Promise<Entry[]> {
  const stems = indexesOf(releaseFile)
    .filter(wanted)
    .map((index) => index.stem);
  return parseIndexes(releaseFile, await readIndexes(reader, releaseFile, stems));
}

/** For a tree that is being adopted, where the indexes are what they are: those among `paths`, with no hash to match. */
export async function readUnlistedIndexes(
  reader: Reader,
  releaseFile: ReleaseFile,
  paths: string[],
): Promise<Map<string, Buffer>> {
  const components = words(releaseFile.fields.get("Components"));
  const below = paths
    .filter((path) => path.startsWith(`${releaseFile.folder}/`))
    .map((path) => path.slice(releaseFile.folder.length + 1));
  const isIndex = (path: string) => {
    const component = indexName(path)?.component;
    return component !== undefined && (!component.includes("/") || components.includes(component));
  };
  const texts = new Map<string, Buffer>();
  for (const [stem, forms] of groupBy(below.filter(isIndex), stemOf)) {
    const path = posix.join(
      releaseFile.folder,
      stem + (CHEAPEST_FIRST.find((ending) => forms.includes(stem + ending)) ?? ""),
    );
    const bytes = (await reader.read([path], LIMITS.index)).get(path);
    if (bytes) texts.set(stem, await decompress(path, bytes, LIMITS.index));
  }
  return texts;
}
