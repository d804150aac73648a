// What the files of a package need of the machine that runs them.
import { bufferSource, type ByteSource } from "../../base/bytes";
import { unique } from "../../base/collections";
import { pyInstallerMembers, sealedBy } from "../../debian/carried";
import { readArmLevel } from "../../debian/elf-arm-level";
import { type Elf, readElf } from "../../distro/elf";
import { glibcNeededFor, isPartOfGlibc } from "../../distro/libraries";

export interface FileNeeds {
  /** As a message names it. */
  file: string;
  /** The oldest glibc that has every symbol that it uses. */
  glibc?: string;
  /** The libraries that it is linked against, glibc's aside. */
  sonames: string[];
  /** The version of 32-bit ARM that it was compiled for. */
  armLevel?: number;
  /** Why its needs cannot be known. */
  doubt?: string;
}

/** The needs of a whole package. */
export interface Needs {
  files: FileNeeds[];
  /** The libraries that are not in the package, and for which no dependency was worked out. */
  outside: string[];
}

function carriedNeeds(path: string, source: ByteSource, architectures: string[]): FileNeeds[] {
  const doubting = (doubt: string) => [{ file: path, sonames: [], doubt }];
  const packer = sealedBy(source);
  if (packer) return doubting(`carries native code packed with ${packer}`);
  const needs: FileNeeds[] = [];
  try {
    for (const { name, content } of (architectures.length ? pyInstallerMembers(source) : undefined) ?? []) {
      const elf = readElf(bufferSource(content), false);
      // PyInstaller packs the other libraries that they need, and leaves glibc out.
      if (elf?.architectures.some((each) => architectures.includes(each)))
        needs.push({ file: `${name} inside ${path}`, glibc: glibcNeededFor(elf.versions), sonames: [] });
    }
  } catch {
    return doubting("carries an archive of PyInstaller's that cannot be read");
  }
  return needs;
}

/** Whether a file that is not ELF is worth opening: scripts and archives can carry native code too. */
export const mayCarry = (path: string): boolean => /(^|\/)s?bin\/[^/]+$|\.(jar|war|pyz|pex|whl|run)$/.test(path);

/** The needs of one file, and of each that it carries. */
export function needsOfFile(path: string, source: ByteSource, elf: Elf | undefined): FileNeeds[] {
  const sonames = unique(elf?.needed ?? []).filter((soname) => !isPartOfGlibc(soname));
  return [
    ...(elf
      ? [{ file: `/${path}`, glibc: glibcNeededFor(elf.versions), sonames, armLevel: readArmLevel(source) }]
      : []),
    ...carriedNeeds(`/${path}`, source, elf?.architectures ?? []),
  ];
}
