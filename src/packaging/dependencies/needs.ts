// What the files of a package need of the machine that runs them.
import { bufferSource, type ByteSource } from "../../base/bytes";
import { isDefined, unique } from "../../base/collections";
import { pyInstallerMembers, sealedBy } from "../../debian/carried";
import { type Elf, readElf } from "../../debian/elf";
import { compareVersions } from "../../debian/version";

export interface FileNeeds {
  /** As a message names it. */
  file: string;
  /** The oldest glibc that has every symbol that it uses. */
  glibc?: string;
  /** The libraries that it is linked against, glibc's aside. */
  sonames: string[];
  /** Why its needs cannot be known. */
  doubt?: string;
}

/** The needs of a whole package. */
export interface Needs {
  files: FileNeeds[];
  /** Libraries that are neither in the package nor known to be among its dependencies. */
  unaccounted: string[];
}

export const PART_OF_GLIBC = /^(lib(c|m|dl|rt|pthread|util|resolv|anl|mvec)\.so\.\d|ld(-linux[\w-]*|64)?\.so\.\d)$/;

export const highest = (versions: (string | undefined)[]): string | undefined =>
  versions.filter(isDefined).sort(compareVersions).at(-1);

const glibcOf = ({ versions }: Elf) =>
  highest(versions.map((name) => (name === "GLIBC_ABI_DT_RELR" ? "2.36" : /^GLIBC_(\d[\d.]*)$/.exec(name)?.[1])));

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
        needs.push({ file: `${name} inside ${path}`, glibc: glibcOf(elf), sonames: [] });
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
  const sonames = unique(elf?.needed ?? []).filter((soname) => !PART_OF_GLIBC.test(soname));
  return [
    ...(elf ? [{ file: `/${path}`, glibc: glibcOf(elf), sonames }] : []),
    ...carriedNeeds(`/${path}`, source, elf?.architectures ?? []),
  ];
}
