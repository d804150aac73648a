// Git LFS pointers that have got into a package.
import { posix } from "node:path";
import { gunzipSync } from "node:zlib";
import { fileChunks } from "../../base/bytes";
import { isLfsPointer, lfsPointerError, LONGEST_POINTER } from "../../base/lfs";
import { decompressStream } from "../../debian/compression/decompress";
import type { Deb } from "../../debian/deb";
import { bytesOf } from "../../debian/deb-writer";
import { readTar } from "../../debian/tar-reader";
import type { Draft } from "../draft/draft";

/** A pointer here was published so by somebody else, and the maintainer cannot fetch its file. */
const OF_OTHERS = /\/(node_modules\/.*\/node_modules|site-packages)\//;

/** Manuals are compressed on their way into a package. */
function unpacked(path: string, bytes: Buffer): Buffer {
  if (posix.extname(path) !== ".gz") return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LONGEST_POINTER });
  } catch {
    return bytes;
  }
}

export function refuseLfsPointers({ items, folder, warnings }: Draft): void {
  for (const item of items.values()) {
    const { type, size, path, content, origin } = item;
    if (type !== "file" || !isLfsPointer(size, () => unpacked(path, bytesOf(item)))) continue;
    const source = typeof content === "string" ? folder.shown(content) : `/${path}`;
    if (!OF_OTHERS.test(path)) throw lfsPointerError(`${origin}: ${source.startsWith("/") ? `/${path}` : source}`);
    warnings.push(`${origin}: /${path} is a Git LFS pointer. The dependency was published without that file.`);
  }
}

/** For a package that another tool has made. */
export async function refuseLfsPointersIn(deb: Deb): Promise<void> {
  const data = deb.content[2];
  for await (const entry of readTar(decompressStream(data.name, fileChunks(deb.path, data.offset, data.size)))) {
    const { path, size } = entry;
    if (size > LONGEST_POINTER || OF_OTHERS.test(path)) continue;
    const bytes = await entry.content(size);
    if (isLfsPointer(size, () => unpacked(path, bytes))) throw lfsPointerError(`/${path} in ${deb.name}`);
  }
}
