// Putting an application's files into its package.
import { posix } from "node:path";
import { withSource } from "../../base/bytes";
import { UserError } from "../../base/errors";
import { linesOf, shellWord } from "../../base/text";
import { fileItem, folderItem, linkItem } from "../../debian/deb-writer";
import { readElf } from "../../distro/elf";
import { linkTarget } from "../../distro/file-system";
import { refuseSecretKey } from "../content/files";
import { itemOnDisk } from "../draft/disk";
import type { Draft, Planned } from "../draft/draft";
import type { App } from "./app";
import type { Binary } from "./binaries";
import type { Command } from "./commands";
import { librariesOf } from "./libraries";

export class Layout {
  /** Where the tree is installed, if it is kept. */
  readonly home: string;
  /** The files that are in the package in some form. */
  readonly used = new Set<string>();
  private readonly folders = new Set<string>();
  private readonly binaries: Set<string>;

  constructor(
    readonly app: App,
    readonly draft: Draft,
    readonly commands: Command[],
  ) {
    this.home = `usr/lib/${draft.name}`;
    this.binaries = new Set(app.binaries.map(({ path }) => path));
  }

  /** Where a file of the kept tree is on the user's machine. */
  installed(path: string): string {
    return `/${this.home}/${path}`;
  }

  /** The first that asks for a place gets it. Tells whether this one did. */
  add(item: Omit<Planned, "origin">): boolean {
    const { items } = this.draft;
    const parents = [...item.path.matchAll(/\//g)].map(({ index }) => item.path.slice(0, index));
    const isBelowFile = parents.some((parent) => (items.get(parent)?.type ?? "directory") !== "directory");
    if (items.has(item.path) || isBelowFile || (this.folders.has(item.path) && item.type !== "directory")) return false;
    for (const parent of parents) this.folders.add(parent);
    this.draft.add(item);
    return true;
  }

  /** A static library is one if it can be read, and is for this architecture. */
  private isCompiledForPackage(path: string): boolean {
    if (!path.endsWith(".a")) return this.binaries.has(path);
    try {
      return withSource(this.app.tree.at(path), readElf)?.architectures.includes(this.app.architecture) ?? false;
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  }

  /** Copies a file, a link or an empty folder. With `mode`, a link is followed. */
  copy(source: string, path: string, mode?: number): void {
    const { tree } = this.app;
    const node = tree.nodes.get(source);
    if (node?.type === "folder") this.add(folderItem(path));
    else if (node?.type === "link" && mode === undefined) {
      if (this.add(linkItem(path, node.target))) this.used.add(source);
    } else {
      const real = tree.resolve(source) ?? source;
      const item = itemOnDisk(tree.at(real), path, true);
      refuseSecretKey(this.draft, item);
      if (this.add({ ...item, mode: mode ?? item.mode, isData: !this.isCompiledForPackage(real) })) this.used.add(real);
    }
  }

  write(path: string, content: Buffer | string, mode?: number): boolean {
    return this.add(fileItem(path, Buffer.from(content), mode));
  }

  /** A link to a file of the kept tree. */
  link(path: string, source: string): void {
    this.add(linkItem(path, linkTarget(path, this.installed(source))));
  }

  /** The package's item for a file of the kept tree. */
  itemOf(source: string): Planned | undefined {
    return this.draft.items.get(posix.join(this.home, this.app.tree.resolve(source) ?? source));
  }

  /**
   * A compiled program finds its files through /proc/self/exe, which follows a link. A script looks beside `$0`, which
   * does not, so it is started by its real path.
   */
  addCommand({ name, path, runner = [], environment = {} }: Command): void {
    const item = this.itemOf(path);
    if (item && runner.length === 0) item.mode = 0o755;
    const exports = Object.entries(environment).map(([key, value]) => `export ${key}=${shellWord(value)}`);
    const isCompiled = this.binaries.has(this.app.tree.resolve(path) ?? path);
    if (isCompiled && exports.length === 0) return this.link(`usr/bin/${name}`, path);
    const line = [...runner, this.installed(path)].map(shellWord).join(" ");
    this.write(`usr/bin/${name}`, linesOf(["#!/bin/sh", ...exports, `exec ${line} "$@"`]), 0o755);
  }

  /** Adds a dependency, unless the user's `depends` names a package that matches `same`. */
  dependOn(relation: string, same: RegExp): void {
    const given = this.draft.description.relations.depends?.flat() ?? [];
    if (!given.some(({ name }) => same.test(name))) this.draft.need(relation);
  }

  /** For libraries that are opened while it runs, so that no program's header leads to them. */
  dependOnLibrariesOf(binaries: Binary[]): void {
    const { depends } = librariesOf(this.app, binaries);
    if (this.draft.description.shlibdeps === "auto") this.draft.needs.depends.push(...depends);
  }

  warn(message: string): void {
    this.draft.warnings.push(`app: ${message}`);
  }
}
