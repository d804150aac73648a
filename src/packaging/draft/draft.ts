import { posix, resolve } from "node:path";
import { about, quote, UserError } from "../../base/errors";
import type { Folder } from "../../base/folder";
import { Stanza } from "../../debian/control";
import { fileItem, type Item } from "../../debian/deb-writer";
import { type Alternatives, parseRelations } from "../../debian/relations";
import { installedPath, linkTarget, realPath } from "../../distro/file-system";
import type { Description, Entries } from "../../options/description";

export const SCRIPTS = ["preinst", "postinst", "prerm", "postrm"] as const;
export type ScriptName = (typeof SCRIPTS)[number];

export interface Planned extends Item {
  /** The option that put it there. */
  origin: string;
  /** Whether its mode is the user's word, and not ours to improve. */
  isModeChosen?: boolean;
  /** It may look like a program or library, but this package does not run it: test data, or another system's helper. */
  isData?: boolean;
  modeOnDisk?: number;
  inode?: string;
}

const sourceOf = ({ content }: Item) => (typeof content === "string" ? resolve(content) : content);

/** A package being put together. Each helper adds its files, script fragments and relations. */
export class Draft {
  readonly items = new Map<string, Planned>();
  /** Paths that were given through one of the system's links, such as `lib/x`. Their items have the real path. */
  readonly aliases = new Set<string>();
  /** The staged control file's fields. */
  staged = new Stanza();
  /** The user's own scripts and other files of the control archive. */
  readonly controlFiles = new Map<string, Buffer>();
  readonly fragments: Record<ScriptName, string[]> = { preinst: [], postinst: [], prerm: [], postrm: [] };
  /** What the helpers and the libraries add to the relations. */
  readonly needs: Record<"depends" | "pre-depends", Alternatives[]> = { depends: [], "pre-depends": [] };
  /** lintian's tags for what is deliberate. */
  readonly overrides = new Set<string>();
  readonly warnings: string[] = [];
  private origin = "debship";

  constructor(
    readonly description: Description,
    /** Where the description's paths start from. */
    readonly folder: Folder,
    /** Of its files, in seconds since 1970. */
    readonly time = 0,
  ) {}

  get name(): string {
    return this.description.name;
  }

  get version(): string {
    return this.description.version;
  }

  get docFolder(): string {
    return `usr/share/doc/${this.name}`;
  }

  /** Runs `work` in the name of an option, which errors and added files then carry. */
  async on(option: string, work: () => void | Promise<void>): Promise<void> {
    this.origin = option;
    await about(option, work);
    this.origin = "debship";
  }

  each<Name extends keyof Entries>(
    option: Name,
    work: (entry: Entries[Name][number]) => void | Promise<void>,
  ): Promise<void> {
    return this.on(option, async () => {
      for (const entry of this.description[option]) await work(entry);
    });
  }

  /** `relations` are written as in a control file. */
  need(relations: string, field: keyof Draft["needs"] = "depends"): void {
    this.needs[field].push(...parseRelations(relations));
  }

  add(item: Omit<Planned, "origin">): void {
    const given = installedPath(item.path);
    const path = realPath(given);
    if (path === "" && item.type === "directory") return;
    if (path === "") throw new UserError("the destination / needs a file name.");
    if (path !== given && item.type !== "directory") this.aliases.add(given);
    const target = item.target && path !== given ? linkTarget(given, item.target) : item.target;
    // Such as /bin/x -> /usr/bin/x, which are one place.
    if (target && realPath(posix.resolve("/", posix.dirname(path), target).slice(1)) === path) return;
    // What the user names takes the place of what was only recognised.
    if (this.items.get(path)?.origin === "app") this.items.delete(path);
    const other = this.items.get(path);
    const isSame = other?.type === item.type && other.target === target && sourceOf(other) === sourceOf(item);
    if (other && !isSame) {
      const source = ({ content, origin = this.origin }: Partial<Planned>) =>
        typeof content === "string" ? `${quote(this.folder.shown(content))} (${origin})` : origin;
      throw new UserError(
        `/${path} has two sources: ${source(other)} and ${source(item)}.`,
        item.type === "symlink"
          ? "Write the link first, then its target."
          : 'For several files, end the destination in "/".',
      );
    }
    const isSpecific = item.isModeChosen === true || item.owner !== "root" || item.group !== "root";
    if (!other || isSpecific) this.items.set(path, { ...item, path, target, origin: this.origin });
  }

  /** The item at a path as a user writes it. */
  find(path: string): Planned | undefined {
    return this.items.get(realPath(installedPath(path)));
  }

  addFile(path: string, content: Buffer | string, mode?: number): void {
    this.add(fileItem(path, Buffer.from(content), mode));
  }

  /** Takes the place of what the install target behind `root` has put there, if anything. */
  addOverStaged(path: string, content: Buffer | string): void {
    const staged = this.find(path);
    if (staged?.origin === "root" && staged.type !== "directory") this.items.delete(staged.path);
    this.addFile(path, content);
  }

  appendToControlFile(name: string, line: string): void {
    const before = this.controlFiles.get(name)?.toString() ?? "";
    if (!before.split("\n").includes(line)) this.controlFiles.set(name, Buffer.from(`${before}${line}\n`));
  }

  assertTree(): void {
    for (const { path, origin } of this.items.values()) {
      for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) {
        const parent = this.items.get(folder);
        if (parent?.type === "directory") break;
        if (parent)
          throw new UserError(
            `${origin}: /${path} is below /${folder}, but ${parent.origin} makes that path a ${parent.type}.`,
          );
      }
    }
  }
}
