// What the archive of a Debian or Ubuntu release holds, from its indexes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { groupBy, unique } from "../base/collections";
import type { Reporter } from "../base/reporter";
import { Stanza } from "../debian/control";
import { type Alternatives, formatRelations } from "../debian/relations";
import { realPath, spellingsOf } from "./file-system";
import { AptLists } from "./indexes/apt-lists";
import { searchContents } from "./indexes/contents-blocks";
import type { ArchiveAddress } from "./indexes/sources";

export { archiveFlags } from "./indexes/sources";

/** The paragraphs of a Packages index in which `text` is found. */
function paragraphsWith(index: Buffer, text: string): Stanza[] {
  const found: Stanza[] = [];
  for (let at = index.indexOf(text); at >= 0;) {
    const before = index.lastIndexOf("\n\n", at);
    const after = index.indexOf("\n\n", at);
    const end = after < 0 ? index.length : after + 1;
    found.push(Stanza.restore(index.toString("utf8", before < 0 ? 0 : before + 2, end)));
    at = index.indexOf(text, end);
  }
  return found;
}

/** Each index is fetched when it is first needed, so every method throws a `UserError` if it cannot be had. */
export class Archive {
  private readonly packages: AptLists;
  private readonly contents: AptLists;
  private packageIndexes?: Buffer[];

  constructor(address: ArchiveAddress, reporter: Reporter) {
    this.packages = new AptLists(address, "Packages", reporter);
    this.contents = new AptLists(address, "Contents", reporter);
  }

  /** The packages that ship a file or link at each path, for the paths that any does. /bin is /usr/bin, and so on. */
  async ownersOf(paths: string[]): Promise<Map<string, string[]>> {
    const asked = groupBy(paths, realPath);
    const owners = new Map<string, string[]>();
    await this.searchFiles([...asked.keys()], (path, names) => {
      for (const each of asked.get(path) ?? []) owners.set(each, unique([...(owners.get(each) ?? []), ...names()]));
    });
    return owners;
  }

  /** The real paths that a package ships below `folders`. */
  async filesOf(name: string, folders: string[]): Promise<string[]> {
    const starts = folders.map((folder) => `${folder}/`);
    const paths = new Set<string>();
    await this.searchFiles(starts, (path, owners) => {
      if (starts.some((start) => path.startsWith(start)) && owners().includes(name)) paths.add(path);
    });
    return [...paths];
  }

  /** Each version of a package: the release, its updates and its security fixes may all have one. */
  async versionsOf(name: string): Promise<Stanza[]> {
    return (await this.mentioning(`Package: ${name}\n`)).filter((stanza) => stanza.get("Package") === name);
  }

  /** The packages in whose fields `text` is found. */
  async mentioning(text: string): Promise<Stanza[]> {
    this.packageIndexes ??= await this.packages.use((files) => files.map((file) => readFileSync(file)));
    return this.packageIndexes.flatMap((index) => paragraphsWith(index, text));
  }

  /** The items that apt cannot install there. Where each can be had but not all together, that is all of them. */
  unmet(items: Alternatives[]): Promise<Alternatives[]> {
    const isMet = async (some: Alternatives[]) =>
      (await this.packages.aptGet(["--simulate", "satisfy", formatRelations(some)])).ok;
    return this.packages.use(async () => {
      if (await isMet(items)) return [];
      if (items.length === 1) return items;
      const unmet: Alternatives[] = [];
      for (const item of items) if (!(await isMet([item]))) unmet.push(item);
      return unmet.length ? unmet : items;
    });
  }

  private async searchFiles(starts: string[], onFile: (path: string, owners: () => string[]) => void): Promise<void> {
    if (starts.length === 0) return;
    await this.contents.use((indexes) =>
      searchContents(indexes, join(this.contents.folder, "blocks"), starts.flatMap(spellingsOf), (path, owners) =>
        onFile(realPath(path), owners),
      ),
    );
  }
}

export const openArchive = (address: ArchiveAddress, reporter: Reporter): Promise<Archive> =>
  Promise.resolve(new Archive(address, reporter));
