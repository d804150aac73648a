// Another tool's description of a package, put into debship's options.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder, scratchPath } from "../base/scratch";
import { installedPath } from "../options/mapping";
import type { Given } from "../options/option";
import type { PACKAGE_OPTIONS } from "../options/package";

type OptionName = keyof typeof PACKAGE_OPTIONS;

export interface Access {
  mode?: number;
  owner?: string;
  group?: string;
}

function settingsOf({ mode, owner, group }: Access): string {
  const settings = { mode: mode?.toString(8).padStart(4, "0"), owner, group };
  return Object.entries(settings)
    .map(([name, value]) => (value ? ` ${name}=${value}` : ""))
    .join("");
}

export class Translation {
  readonly given: Given = new Map();
  /** One sentence for each key that is not honoured, or not as its author may think. */
  readonly unheeded: string[] = [];
  private linkFolder?: string;

  add(option: OptionName, ...values: (string | undefined)[]): void {
    const kept = values.filter((value) => value !== undefined).filter((value) => value.trim());
    if (kept.length) this.given.set(option, (this.given.get(option) ?? []).concat(kept));
  }

  /** For an option that takes a path, where the other tool takes the text itself. */
  addText(option: OptionName, text: string): void {
    const path = scratchPath();
    writeFileSync(path, text);
    this.add(option, path);
  }

  addFile(source: string, destination: string, access: Access = {}): void {
    this.add("files", `"${source}" -> "/${installedPath(destination)}"${settingsOf(access)}`);
  }

  addFolder(path: string, access: Access = {}): void {
    if (installedPath(path)) this.add("directories", `"/${installedPath(path)}"${settingsOf(access)}`);
  }

  /** The target stays as it is written, which `symlinks` would put into Policy's form. */
  addLink(path: string, target: string): void {
    if (!this.linkFolder) this.add("files", `"${(this.linkFolder = scratchFolder())}" -> /`);
    const link = join(this.linkFolder, installedPath(path));
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(target, link);
  }

  leaveOut(key: string, reason: string): void {
    this.unheeded.push(`${key} is not honoured: ${reason}.`);
  }
}
