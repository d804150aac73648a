// Another tool's description of a package, in debship's terms.
import { writeFileSync } from "node:fs";
import { scratchPath } from "../base/scratch";
import { installedPath } from "../distro/file-system";
import { type Access, checkAccount } from "../options/mapping";
import type { Given } from "../options/option";
import type { PACKAGE_OPTIONS } from "../options/package";
import { noContents } from "../options/recipe";

type OptionName = keyof typeof PACKAGE_OPTIONS;

/** Without the keys that have no value, which would hide a default. */
function checked({ mode, owner, group }: Access): Access {
  return {
    ...(mode !== undefined && { mode }),
    ...(owner && { owner: checkAccount(owner) }),
    ...(group && { group: checkAccount(group) }),
  };
}

export class Translation {
  /** What is text in both tools. It is the lowest layer of the options. */
  readonly given: Given = new Map();
  readonly contents = noContents();
  /** One sentence for each key that is ignored, or is not used as its author may think. */
  readonly warnings: string[] = [];

  add(option: OptionName, ...values: (string | undefined)[]): void {
    const kept = values.filter((value) => value !== undefined).filter((value) => value.trim());
    if (kept.length) this.given.set(option, [...(this.given.get(option) ?? []), ...kept]);
  }

  /** For an option that takes a path, where the other tool takes the text itself. */
  addText(option: OptionName, text: string): void {
    const path = scratchPath();
    writeFileSync(path, text);
    this.add(option, path);
  }

  addFile(source: string, destination: string, access: Access = {}): void {
    this.contents.files.push({ source, destination: `/${installedPath(destination)}`, ...checked(access) });
  }

  addFolder(path: string, access: Access = {}): void {
    if (installedPath(path)) this.contents.directories.push({ path, ...checked(access) });
  }

  addLink(path: string, target: string): void {
    this.contents.symlinks.push({ path: installedPath(path), target, keepsTarget: true });
  }

  leaveOut(key: string, reason: string): void {
    this.warnings.push(`${key} is ignored: ${reason}.`);
  }
}
