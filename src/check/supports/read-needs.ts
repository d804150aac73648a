// The needs of a package that debship did not put together.
import { posix } from "node:path";
import { bufferSource, fileChunks } from "../../base/bytes";
import { unique } from "../../base/collections";
import { SizeError, UserError } from "../../base/errors";
import { GiB } from "../../base/limits";
import { decompressStream } from "../../debian/compression/decompress";
import type { Deb } from "../../debian/deb";
import { readElf } from "../../debian/elf";
import { readTar } from "../../debian/tar-reader";
import { type FileNeeds, mayCarry, type Needs, needsOfFile } from "../../packaging/dependencies/needs";

/** Whether one of the dependencies is the package of a library, by Debian's way of naming those: Policy 8.1. */
function isDependedOn(soname: string, depends: string): boolean {
  const stem = soname
    .toLowerCase()
    .replace(/\.so\b.*/, "")
    .replaceAll("_", "-");
  return depends.split(/[,|]\s*/).some((name) => name.startsWith(stem === "libz" ? "zlib" : stem));
}

export async function readNeeds(deb: Deb): Promise<Needs> {
  const { name, offset, size } = deb.content[2];
  const files: FileNeeds[] = [];
  const names: Set<string> = new Set();
  for await (const entry of readTar(decompressStream(name, fileChunks(deb.path, offset, size)))) {
    names.add(posix.basename(entry.path));
    try {
      const source = bufferSource(await entry.content(GiB));
      const elf = readElf(source, false);
      if (elf ? elf.architectures.includes(deb.architecture) : mayCarry(entry.path))
        files.push(...needsOfFile(entry.path, source, elf));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      files.push({
        file: `/${entry.path}`,
        sonames: [],
        doubt: error instanceof SizeError ? "is too large" : "is damaged",
      });
    }
  }
  const depends = deb.control.get("Depends") ?? "";
  const sonames = unique(files.flatMap((file) => file.sonames));
  return { files, unaccounted: sonames.filter((soname) => !names.has(soname) && !isDependedOn(soname, depends)) };
}
