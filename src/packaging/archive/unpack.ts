// Unpacking an asset by what it is, whatever it is called.
import { statSync } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { extract } from "tar-stream";
import { type Entry as ZipEntry, openPromise } from "yauzl";
import { collect, fileChunks, withSource } from "../../base/bytes";
import { sum } from "../../base/collections";
import { errorCode, messageOf, UserError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { discard } from "../../base/scratch";
import { decompressStream } from "../../debian/compression/decompress";
import { headerChecksum } from "../../debian/tar-writer";
import { squashfsOffset } from "./appimage";
import { unsquash } from "./squashfs";
import { Unpacked } from "./unpacked";

const COMPRESSIONS: [magic: RegExp, ending: string][] = [
  [/^1f8b/, ".gz"],
  [/^fd377a585a00/, ".xz"],
  [/^425a68/, ".bz2"],
  [/^(28b52ffd|5.2a4d18)/, ".zst"],
];

const FILE_TYPE = 0o170000;
const LINK = 0o120000;
const REGULAR = 0o100000;
const FOLDER = 0o040000;
const special = (name: string) => `${name} is a device or pipe, and is left out.`;

async function untar(chunks: AsyncIterable<Buffer>, tree: Unpacked): Promise<void> {
  const entries = extract({ allowUnknownFormat: true } as object);
  // A failure of the input ends the iteration below with the same error.
  pipeline(Readable.from(chunks, { objectMode: false }), entries).catch(() => undefined);
  for await (const entry of entries) {
    const { name } = entry.header;
    // The library's types promise more than it gives for a header that it does not know.
    const { type, mode = 0, size = 0, linkname } = entry.header as Partial<typeof entry.header>;
    if (type === "file" || type === "contiguous-file")
      await tree.addFile(name, mode, size, entry as AsyncIterable<Buffer>);
    else if (type === "directory") tree.addFolder(name);
    else if (type === "symlink") tree.addLink(name, linkname ?? "");
    else if (type === "link") tree.addHardLink(name, linkname ?? "");
    else if (type) tree.skip(size, special(name));
    else throw new UserError(`it contains ${name} in a form that debship cannot read, such as a sparse file.`);
    entry.resume();
  }
}

async function unzip(file: string, tree: Unpacked): Promise<void> {
  const zip = await openPromise(file, { autoClose: false });
  try {
    tree.expect(zip.entryCount, 0);
    const entries: ZipEntry[] = [];
    for await (const entry of zip.eachEntry()) entries.push(entry);
    tree.expect(0, sum(entries.map((entry) => entry.uncompressedSize)));
    for (const entry of entries) {
      const name = entry.fileName;
      const mode = entry.externalFileAttributes >>> 16;
      const type = name.endsWith("/") ? FOLDER : mode & FILE_TYPE || REGULAR;
      const content = () => zip.openReadStreamPromise(entry);
      if (type === FOLDER) tree.addFolder(name);
      else if (type === REGULAR) await tree.addFile(name, mode, entry.uncompressedSize, await content());
      else if (type === LINK) tree.addLink(name, (await collect(await content(), LIMITS.tarName)).toString());
      else tree.skip(0, special(name));
    }
  } finally {
    zip.close();
  }
}

/** Gives the first block, and all of the input again. */
async function peek(input: AsyncGenerator<Buffer>): Promise<[Buffer, AsyncGenerator<Buffer>]> {
  let start = Buffer.alloc(0);
  for (let next; start.length < 512 && !(next = await input.next()).done;) start = Buffer.concat([start, next.value]);
  async function* whole() {
    yield start;
    yield* input;
  }
  return [start, whole()];
}

/** An old tar file has no mark but the checksum of its first header. */
const isTar = (start: Buffer) =>
  start.length >= 512 && parseInt(start.toString("latin1", 148, 156), 8) === headerChecksum(start.subarray(0, 512));

/** Zip files that are run as they are. */
const RUNNABLE_ZIP = /\.(jar|war|pyz)$/i;

async function fill(tree: Unpacked, file: string, programName: string): Promise<void> {
  const magic = withSource(file, (source) => source.read(0, 6)).toString("hex");
  if (magic.startsWith("504b") && !RUNNABLE_ZIP.test(programName)) return unzip(file, tree);
  const offset = withSource(file, squashfsOffset);
  tree.isAppImage = offset !== undefined;
  if (offset !== undefined) return unsquash(file, offset, tree);
  const ending = COMPRESSIONS.find(([pattern]) => pattern.test(magic))?.[1] ?? "";
  const input = decompressStream(`the archive${ending}`, fileChunks(file));
  try {
    const [start, chunks] = await peek(input);
    await (isTar(start) ? untar(chunks, tree) : tree.addFile(programName, 0o755, 0, chunks));
  } finally {
    await input.return(undefined);
  }
}

/** `archiveSize` sets the limits. */
async function unpackOnce(file: string, programName: string, archiveSize: number): Promise<Unpacked> {
  const tree = new Unpacked(archiveSize);
  try {
    await fill(tree, file, programName);
  } catch (error) {
    discard(tree.folder);
    if (error instanceof UserError || errorCode(error) === "ENOSPC") throw error;
    throw new UserError(`it cannot be unpacked: ${messageOf(error).replace(/\.?$/, ".")}`);
  }
  tree.finish();
  return tree;
}

/** An asset that is no archive becomes the one file `programName`. An archive around an AppImage gives its content. */
export async function unpack(file: string, programName: string): Promise<Unpacked> {
  const { size } = statSync(file);
  const tree = await unpackOnce(file, programName, size);
  const [only, other] = tree.files;
  if (!only || other || tree.isAppImage || withSource(tree.at(only), squashfsOffset) === undefined) return tree;
  return unpackOnce(tree.at(only), programName, size).finally(() => discard(tree.folder));
}
