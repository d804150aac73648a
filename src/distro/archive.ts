// What the archive of a distro holds, from its indexes.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { groupBy, unique } from "../base/collections";
import type { Reporter } from "../base/reporter";
import { scratchFolder } from "../base/scratch";
import { Stanza } from "../debian/control";
import { type Alternatives, formatRelations } from "../debian/relations";
import { compareVersions } from "../debian/version";
import { realPath, spellingsOf } from "./file-system";
import { AptLists } from "./indexes/apt-lists";
import { searchContents } from "./indexes/contents-blocks";
import type { ArchiveAddress } from "./indexes/mirrors";

export interface OwnedFile {
  /** As it was asked for. */
  path: string;
  owner: string;
  /** The owner's name for it, such as bin/ls for usr/bin/ls. */
  shippedAs: string;
}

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
    const byPath = groupBy(await this.filesAt(paths), ({ path }) => path);
    return new Map([...byPath].map(([path, files]) => [path, unique(files.map(({ owner }) => owner))]));
  }

  async filesAt(paths: string[]): Promise<OwnedFile[]> {
    const asked = groupBy(paths, realPath);
    const files: OwnedFile[] = [];
    await this.searchFiles([...asked.keys()], (shippedAs, owners) => {
      for (const path of asked.get(realPath(shippedAs)) ?? [])
        files.push(...owners().map((owner) => ({ path, owner, shippedAs })));
    });
    return files;
  }

  /** The real paths that a package ships below `folders`. */
  async filesOf(name: string, folders: string[]): Promise<string[]> {
    const starts = folders.map((folder) => `${folder}/`);
    const paths = new Set<string>();
    await this.searchFiles(starts, (shippedAs, owners) => {
      const path = realPath(shippedAs);
      if (starts.some((start) => path.startsWith(start)) && owners().includes(name)) paths.add(path);
    });
    return [...paths];
  }

  /** Each version of a package, the highest first: the distro, its updates and its security fixes may all have one. */
  async versionsOf(name: string): Promise<Stanza[]> {
    const found = await this.mentioning(`Package: ${name}\n`);
    return found
      .filter((stanza) => stanza.get("Package") === name)
      .sort((a, b) => compareVersions(b.require("Version"), a.require("Version")));
  }

  /** The packages in whose fields `text` is found. */
  async mentioning(text: string): Promise<Stanza[]> {
    return (await this.readPackages()).flatMap((index) => paragraphsWith(index, text));
  }

  /** Whether the distro has this architecture at all. */
  async hasPackages(): Promise<boolean> {
    return (await this.readPackages()).some((index) => index.length > 0);
  }

  /** Whether apt can install `packages`, which are not in the archive, together with its own `others`. */
  canInstall(packages: Stanza[], others: string[]): Promise<boolean> {
    const index = join(scratchFolder(), "Packages");
    const entries = packages.map((each) => each.copy().set("Filename", "./none.deb").set("Size", "1").toString());
    writeFileSync(index, entries.join("\n"));
    const wanted = packages.map((each) => `${each.require("Package")}=${each.require("Version")}`);
    const args = [`--with-source=${index}`, "install", ...wanted, ...others];
    return this.packages.simulate(args, [...entries, ...others].join("\n"));
  }

  /** The items that apt cannot install there. Where each can be had but not all together, that is all of them. */
  async unmet(items: Alternatives[]): Promise<Alternatives[]> {
    const isMet = (some: Alternatives[]) => this.packages.simulate(["satisfy", formatRelations(some)]);
    if (await isMet(items)) return [];
    if (items.length === 1) return items;
    const unmet: Alternatives[] = [];
    for (const item of items) if (!(await isMet([item]))) unmet.push(item);
    return unmet.length ? unmet : items;
  }

  private async readPackages(): Promise<Buffer[]> {
    return (this.packageIndexes ??= await this.packages.use((files) => files.map((file) => readFileSync(file))));
  }

  private async searchFiles(starts: string[], onFile: (path: string, owners: () => string[]) => void): Promise<void> {
    if (starts.length === 0) return;
    await this.contents.use((indexes) =>
      searchContents(indexes, join(this.contents.folder, "blocks"), starts.flatMap(spellingsOf), onFile),
    );
  }
}
