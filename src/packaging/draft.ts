import { posix } from "node:path";
import { about, quote, UserError } from "../base/errors";
import { Stanza } from "../debian/control";
import { fileItem, type Item } from "../debian/deb-writer";
import type { PackageValues } from "../options/package";
import { installedPath } from "./content/mapping";

export const SCRIPTS = ["preinst", "postinst", "prerm", "postrm"] as const;
export type ScriptName = (typeof SCRIPTS)[number];

export interface Planned extends Item {
  /** The option that put it there. */
  origin: string;
  /** Whether its mode is the user's word, and not ours to improve. */
  isModeChosen?: boolean;
}

type ListOption = {
  [Name in keyof PackageValues]: PackageValues[Name] extends string[] ? Name : never;
}[keyof PackageValues];

/** A package being put together. Each helper adds its files, script fragments and relations. */
export class Draft {
  name = "";
  version = "";
  /** The full path of the folder for the results, which is never packaged along with the folder around it. */
  output = "";
  readonly items = new Map<string, Planned>();
  /** The staged control file's fields. */
  staged = new Stanza();
  /** The user's own scripts and other files of the control archive. */
  readonly controlFiles = new Map<string, Buffer>();
  readonly fragments: Record<ScriptName, string[]> = { preinst: [], postinst: [], prerm: [], postrm: [] };
  readonly needs: Record<"Depends" | "Pre-Depends", string[]> = { Depends: [], "Pre-Depends": [] };
  /** lintian's tags for what is deliberate. */
  readonly overrides = new Set<string>();
  readonly warnings: string[] = [];
  private origin = "debship";

  constructor(readonly values: PackageValues) {}

  get docFolder(): string {
    return `usr/share/doc/${this.name}`;
  }

  /** Runs `work` in the name of an option, which errors and added files then carry. */
  async on(option: string, work: () => void | Promise<void>): Promise<void> {
    this.origin = option;
    await about(option, work);
    this.origin = "debship";
  }

  each(option: ListOption, work: (line: string) => void | Promise<void>): Promise<void> {
    return this.on(option, async () => {
      for (const line of this.values[option]) await work(line);
    });
  }

  add(item: Omit<Planned, "origin">): void {
    const path = installedPath(item.path);
    if (path === "" && item.type === "directory") return;
    if (path === "") throw new UserError("the destination / needs a file name.");
    const other = this.items.get(path);
    const isSame = other?.type === item.type && other.target === item.target && other.content === item.content;
    if (other && !isSame) {
      const source = ({ content, origin = this.origin }: Partial<Planned>) =>
        typeof content === "string" ? `${quote(content)} (${origin})` : origin;
      throw new UserError(
        `/${path} has two sources: ${source(other)} and ${source(item)}.`,
        item.type === "symlink"
          ? "A link comes first, then its target."
          : 'For several files, end the destination in "/".',
      );
    }
    const isSpecific = item.isModeChosen === true || item.owner !== "root" || item.group !== "root";
    if (!other || isSpecific) this.items.set(path, { ...item, path, origin: this.origin });
  }

  addFile(path: string, content: Buffer | string, mode?: number): void {
    this.add(fileItem(path, Buffer.from(content), mode));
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
            `${origin}: /${path} lies below /${folder}, which ${parent.origin} makes a ${parent.type}.`,
          );
      }
    }
  }
}
