// A few small files out of a package, at the least cost.
import { fileChunks } from "../base/bytes";
import { SizeError, UserError } from "../base/errors";
import { KiB, MiB } from "../base/limits";
import { hasTool } from "../base/process";
import { decompress, decompressStream } from "./compression/decompress";
import { type Deb, readMember, summedPaths } from "./deb";
import { readTar, type TarEntry } from "./tar-reader";

/** Up to here, unpacking in memory is quicker than starting a program. */
const SMALL = 256 * KiB;
const MOST_IN_MEMORY = 64 * MiB;
const MOST_KEPT = 32 * MiB;
const MOST_LISTED = 500_000;
const LARGEST_FILE = 4 * MiB;
const LARGEST_PROGRAM = 512 * MiB;

const TOOLS: Record<string, string> = { xz: "xz", zst: "zstd", bz2: "bzip2" };

async function dataOf({ path, content: [, , member] }: Deb): Promise<Iterable<Buffer> | AsyncIterable<Buffer>> {
  const { name, offset, size } = member;
  const tool = TOOLS[name.slice("data.tar.".length)];
  if (size <= SMALL || (tool && !hasTool(tool))) {
    try {
      return [await decompress(name, readMember(path, member, MOST_IN_MEMORY), MOST_IN_MEMORY)];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  return decompressStream(name, fileChunks(path, offset, size));
}

async function contentWithin(entry: TarEntry, limit: number): Promise<Buffer | undefined> {
  try {
    return await entry.content(limit);
  } catch (error) {
    if (error instanceof SizeError) return undefined;
    throw error;
  }
}

export type Listed = Omit<TarEntry, "content">;

/**
 * The files that `isWanted` picks, apart from links and large ones. Unpacking stops after the last of them, unless a
 * `listing` is to be filled with all that the package holds, or `onOther` is to see each of the other files.
 */
export async function readFiles(
  deb: Deb,
  isWanted: (path: string) => boolean,
  listing?: Listed[],
  onOther?: (content: Buffer) => void,
): Promise<Map<string, Buffer>> {
  const listed = listing || onOther ? undefined : await summedPaths(deb);
  const awaited = listed && new Set(listed.filter(isWanted));
  const files = new Map<string, Buffer>();
  if (awaited?.size === 0) return files;
  let room = MOST_KEPT;
  let pathBytes = 0;
  for await (const entry of readTar(await dataOf(deb))) {
    const { path, isDirectory, target } = entry;
    listing?.push({ path, isDirectory, target });
    pathBytes += path.length + (target?.length ?? 0);
    if (listing && (listing.length > MOST_LISTED || pathBytes > MOST_IN_MEMORY))
      throw new UserError("it contains too many files to list.");
    if (isDirectory) continue;
    if (!isWanted(path)) {
      const other = onOther && (await contentWithin(entry, LARGEST_PROGRAM));
      if (other) onOther(other);
      continue;
    }
    const content = await contentWithin(entry, Math.min(LARGEST_FILE, room));
    if (content?.length) files.set(entry.path, content);
    room -= content?.length ?? 0;
    if (awaited?.delete(entry.path) && awaited.size === 0) break;
  }
  return files;
}
