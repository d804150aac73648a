// The needs of a package that debship did not put together.
import { posix } from "node:path";
import { bufferSource, fileChunks } from "../../base/bytes";
import { unique } from "../../base/collections";
import { SizeError, UserError } from "../../base/errors";
import { GiB } from "../../base/limits";
import { decompressStream } from "../../debian/compression/decompress";
import type { Deb } from "../../debian/deb";
import { readTar } from "../../debian/tar-reader";
import { readElf } from "../../distro/elf";
import { type FileNeeds, mayCarry, type Needs, needsOfFile } from "../../packaging/dependencies/needs";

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
  const sonames = unique(files.flatMap((file) => file.sonames));
  return { files, outside: sonames.filter((soname) => !names.has(soname)) };
}
